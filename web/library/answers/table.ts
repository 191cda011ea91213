// Just the answer, as a table of names: the chosen pairs, the flows, the legs of a walk, or the paths.
import { indicesBy } from "../base/collections.ts";
import { figureOf } from "../kinds/drawing.ts";
import { provingOf } from "../kinds/proving.ts";
import { solvingOf } from "../kinds/solving.ts";
import { edgesOf, listOf } from "../model/figure.ts";
import { listedGraph } from "../model/matrix.ts";
import type { Path, Result } from "../model/result.ts";
import type { ProblemDocument } from "../model/schema.ts";
import { nodesAlong, stopsOf } from "../model/walk.ts";
import { namesOf, type Sides, sidesOf } from "./sides.ts";

export interface AnswerTable {
  columns: { name: string; numeric: boolean }[];
  /** `edges` has the indices of the edges that a row is about. */
  rows: { cells: string[]; edges: number[] }[];
}

/** A result, or one of `solutions`. */
export type Chosen = Pick<Result, "edges"> &
  Partial<Pick<Result, "status" | "size" | "paths" | "cycle" | "walk">>;

export const hasSolution = ({ status = "optimal", size }: Chosen) =>
  status === "optimal" || (status === "stopped" && size !== undefined);

const words = (...names: string[]) => names.map((name) => ({ name, numeric: false }));

function pathTable(document: ProblemDocument, paths: Path[]): AnswerTable {
  const { edges, indexOf } = figureOf(document);
  const names = namesOf(document);
  const asked = paths.filter((path) => path.edges);
  const rows = (asked.length > 0 ? asked : [...paths].sort((a, b) => a.distance - b.distance)).map((path) => {
    const end = indexOf(path.target);
    const back = path.edges && nodesAlong([...path.edges].reverse(), end, edges);
    const route = back
      ? [
          back
            .reverse()
            .map((v) => names[v])
            .join(" – "),
        ]
      : [];
    return { cells: [names[end], path.exactDistance, ...route], edges: path.edges ?? [] };
  });
  const columns = [...words("Node"), { name: "Distance", numeric: true }];
  return { columns: asked.length > 0 ? [...columns, ...words("Path")] : columns, rows };
}

/** The columns after the two names. The kind says what they are, and a table has better words for them. */
function numberColumns(document: ProblemDocument, repeats: boolean, sides?: Sides) {
  const { problem } = document;
  const edges = edgesOf(document);
  const unweighted = edges.every(({ weight }) => weight === undefined);
  const renamed: Record<string, string> = sides
    ? { times: "Amount", ...(sides.ranks && { weight: "Choice" }) }
    : {};
  const shown = provingOf(problem.kind)
    .columns(problem, repeats)
    .filter((column) => column !== false)
    .filter(([name]) => name !== "weight" || !unweighted);
  return {
    columns: shown.map(([name]) => ({
      name: renamed[name] ?? name[0].toUpperCase() + name.slice(1),
      numeric: true,
    })),
    cells: (e: number, count: number) => shown.map(([, cell]) => String(cell(edges[e], count))),
  };
}

/** Every row of a table has a line, in the table's order, so that nobody is missing from the list. */
function pairTable(document: ProblemDocument, { edges: used }: Chosen, sides: Sides): AnswerTable {
  const { edges } = figureOf(document);
  const names = namesOf(document);
  const numbers = numberColumns(
    document,
    used.some(({ count }) => count > 1),
    sides,
  );
  const byRow = indicesBy(
    used,
    ({ index }) => edges[index][sides.isRow[edges[index].source] ? "source" : "target"],
  );
  const rows = sides.rows.flatMap(
    (v) =>
      byRow.get(v)?.map((i) => {
        const { index, count } = used[i];
        const partner = edges[index].source ^ edges[index].target ^ v;
        return { cells: [names[v], names[partner], ...numbers.cells(index, count)], edges: [index] };
      }) ?? { cells: [names[v], "", ...numbers.columns.map(() => "")], edges: [] },
  );
  return { columns: [...words(sides.rowName, sides.columnName), ...numbers.columns], rows };
}

function edgeTable(document: ProblemDocument, chosen: Chosen): AnswerTable {
  const { edges } = figureOf(document);
  const names = namesOf(document);
  const walk = chosen.walk ?? chosen.cycle;
  const stops = stopsOf(walk ?? [], edges);
  const used = walk?.map((index) => ({ index, count: 1 })) ?? chosen.edges;
  const numbers = numberColumns(
    document,
    used.some(({ count }) => count > 1),
  );
  const rows = used.map(({ index, count }, i) => {
    const ends = stops.length > 0 ? stops.slice(i, i + 2) : [edges[index].source, edges[index].target];
    return { cells: [...ends.map((v) => names[v]), ...numbers.cells(index, count)], edges: [index] };
  });
  return { columns: [...words("From", "To"), ...numbers.columns], rows };
}

/** The sides of a matching or factor whose document says which they are. */
export function statedSides(document: ProblemDocument): Sides | undefined {
  // This spares a large graph the search for its sides.
  const mayState = listOf(listedGraph(document.graph).nodes).some(
    (node) => typeof node === "object" && node.side,
  );
  const sides = mayState && solvingOf(document.problem.kind).isSubgraph ? sidesOf(document) : undefined;
  return sides?.stated ? sides : undefined;
}

export function answerTable(document: ProblemDocument, chosen: Chosen): AnswerTable {
  if (chosen.paths) return pathTable(document, chosen.paths);
  const sides = statedSides(document);
  const table = sides ? pairTable(document, chosen, sides) : edgeTable(document, chosen);
  return hasSolution(chosen) || chosen.cycle ? table : { ...table, rows: [] };
}
