// Shortest paths as a linear program, whose value is the sum of the distances to the targets.
import { disjointSets } from "../../base/collections.ts";
import { Rational, sum } from "../../base/rational.ts";
import {
  addTerm,
  checkProgramSize,
  type KindProgramming,
  type Program,
  type Row,
  rowAt,
  subscripts,
  type Variable,
} from "../../model/program.ts";
import type { Statement } from "../../model/schema.ts";
import type { Subject } from "../../model/step.ts";

/** The part of the graph that the source reaches. */
interface Reach {
  subject: Subject;
  source: number;
  nodes: number[];
  edges: number[];
  targets: number[];
}

type Body = Pick<Program, "variables" | "balances" | "start" | "meaning">;

/** The source sends one unit to each target, and each edge is an arc in both directions. */
function asFlow({ subject: { figure, terms }, source, nodes, edges, targets }: Reach): Body {
  const links = edges.filter((e) => figure.edges[e].source !== figure.edges[e].target);
  checkProgramSize(nodes.length, 2 * links.length);
  const at = subscripts(figure);
  const rowOf = (v: number) =>
    rowAt(v, "Conservation", { letter: "d", index: at(v) }, Number(targets.includes(v)));
  const rows = new Map(nodes.filter((v) => v !== source).map((v) => [v, rowOf(v)]));
  const variables: Variable[] = [];
  for (const edge of links) {
    const ends = [figure.edges[edge].source, figure.edges[edge].target];
    for (const [from, to] of [ends, ends.toReversed()]) {
      rows.get(to)?.terms.set(variables.length, 1);
      rows.get(from)?.terms.set(variables.length, -1);
      variables.push({
        name: { letter: "x", index: at(from, to) },
        cost: terms.weight(edge),
        low: 0,
        high: Infinity,
        edge,
      });
    }
  }
  const meaning =
    "One unit flows from the source to each target, so the least cost is the sum of their distances. Each edge has a variable x for each direction.";
  return { variables, balances: [...rows.values()], start: "conservation constraints", meaning };
}

/**
 * A flow would go to and fro on a negative edge. So each path is a factor: its ends have degree 1, and any other node
 * has degree 2 or is skipped. Without a target, such a factor is a set of cycles.
 */
function asFactors(
  { subject: { figure, terms }, source, nodes, edges }: Reach,
  targets: (number | undefined)[],
): Body {
  checkProgramSize(nodes.length * targets.length, (nodes.length + edges.length) * targets.length);
  const at = subscripts(figure);
  const [variables, balances]: [Variable[], Row[]] = [[], []];
  for (const target of targets) {
    const tag = target !== undefined && targets.length > 1 ? `→${at(target)}` : "";
    const family = target === undefined ? "Degrees" : `Degrees on the path to ${at(target)}`;
    const isEnd = (v: number) => target !== undefined && (v === source || v === target);
    const rows = new Map(
      nodes.map((v) => [v, rowAt(v, family, { letter: "y", index: at(v) + tag }, isEnd(v) ? 1 : 2)]),
    );
    const add = (variable: Variable, ends: number[]) => {
      for (const v of ends) addTerm((rows.get(v) as Row).terms, variables.length, 1);
      variables.push(variable);
    };
    for (const edge of edges) {
      const ends = [figure.edges[edge].source, figure.edges[edge].target];
      add(
        { name: { letter: "x", index: at(...ends) + tag }, cost: terms.weight(edge), low: 0, high: 1, edge },
        ends,
      );
    }
    for (const node of nodes.filter((v) => !isEnd(v)))
      add(
        { name: { letter: "s", index: at(node) + tag }, cost: Rational.ZERO, low: 0, high: Infinity, node },
        [node, node],
      );
    balances.push(...rows.values());
  }
  const aim = targets.includes(undefined)
    ? "A negative cycle leaves no distances, so this program finds the lightest set of disjoint cycles."
    : "An edge is negative, so each target's path is chosen by its degrees. The least weight is the sum of the targets' distances.";
  const meaning = `${aim} The variable x says whether an edge is taken, and s whether a node is skipped.`;
  return { variables, balances, start: "degree constraints", meaning };
}

function program(subject: Subject, problem: Statement<"shortest-paths">): Program {
  const { figure, terms, result, indexOf } = subject;
  const source = indexOf(problem.source);
  const parts = disjointSets(figure.nodes.length);
  const usable = [...figure.edges.keys()].filter((e) => terms.capacity[e] > 0);
  for (const e of usable) parts.unite(figure.edges[e].source, figure.edges[e].target);
  const isReached = (v: number) => parts.find(v) === parts.find(source);
  const nodes = [...figure.nodes.keys()].filter(isReached);
  const edges = usable.filter((e) => isReached(figure.edges[e].source));
  const named =
    Array.isArray(problem.targets) && problem.targets.length > 0 ? problem.targets.map(indexOf) : nodes;
  const targets = [...new Set(named)].filter((v) => v !== source && isReached(v));
  const reach = { subject, source, nodes, edges, targets };
  const common = { sense: -1 as const, others: [] };
  if (result.status !== "optimal") return { ...common, ...asFactors(reach, [undefined]) };
  const body = edges.some((e) => terms.weight(e).sign < 0) ? asFactors(reach, targets) : asFlow(reach);
  const paths = (result.paths ?? []).filter(({ target }) => targets.includes(indexOf(target)));
  return { ...common, ...body, optimum: sum(paths.map(({ exactDistance }) => Rational.of(exactDistance))) };
}

export const programming: KindProgramming<"shortest-paths"> = { program };
