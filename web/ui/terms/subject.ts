// What the element around a sentence knows about it: the kind of problem, and the names that the user gave to its nodes.
import { ancestorsOf } from "./term.ts";

interface Problem {
  graph?: Partial<Record<"nodes" | "edges" | "rows" | "columns", unknown>>;
  problem?: { kind?: string };
}

/** Every node of a graph that large is in `nodes` too, or is not spoken of by name. */
const MOST_EDGES_READ = 5000;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const knownNames = new WeakMap<object, string[]>();

/** Only those with enough letters to hold a term. */
function namesIn(graph: NonNullable<Problem["graph"]>): string[] {
  const { nodes, rows, columns, edges } = graph;
  const items = [nodes, rows, columns, listOf(edges).slice(0, MOST_EDGES_READ)].flatMap(listOf);
  const values = items.flatMap((item) => (item && typeof item === "object" ? Object.values(item) : item));
  return [
    ...new Set(
      values.filter((value): value is string => typeof value === "string" && /\p{L}{3}/u.test(value)),
    ),
  ];
}

/** The panels and the player hold a `document`, and an exercise a `question`. */
export function subjectOf(scope: Node): { words: string; names(): string[] } {
  for (const host of ancestorsOf(scope)) {
    const { document, question } = host as { document?: Problem; question?: { shown?: Problem } };
    const { graph, problem } = question?.shown ?? document ?? {};
    if (!graph) continue;
    const names = () => knownNames.get(graph) ?? knownNames.set(graph, namesIn(graph)).get(graph) ?? [];
    return { words: `nodes, edges, ${problem?.kind ?? "matching"}`, names };
  }
  return { words: document.querySelector("h1")?.textContent ?? "", names: () => [] };
}
