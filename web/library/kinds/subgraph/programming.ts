// A matching or a factor as a linear program: a variable for each edge, and a constraint for each node's degree.
import { Rational } from "../../base/rational.ts";
import { listOf } from "../../model/figure.ts";
import { listedGraph } from "../../model/matrix.ts";
import {
  addTerm,
  type KindProgramming,
  type Program,
  type Row,
  rowAt,
  subscripts,
  type Variable,
} from "../../model/program.ts";
import { degreeRange, type Statement, type SubgraphKind } from "../../model/schema.ts";
import type { Subject } from "../../model/step.ts";
import { forbidsAnything } from "./forbid.ts";
import { brokenSubgraphs } from "./forbidden-rows.ts";

type Problem = Statement<SubgraphKind>;

/** The greatest degrees as they were asked for. The solver puts a number in place of "unbounded". */
function statedHighs({ document, terms, indexOf }: Subject, problem: Problem): number[] {
  const common = "degree" in problem ? problem.degree : undefined;
  const highs = terms.high.map((high) => (common === undefined ? high : degreeRange(common)[1]));
  if (!terms.model.kind.nodeFields.includes("degree")) return highs;
  for (const node of listOf(listedGraph(document.graph).nodes))
    if (typeof node === "object" && node.degree !== undefined)
      highs[indexOf(node.id)] = degreeRange(node.degree)[1];
  return highs;
}

function program(subject: Subject, problem: Problem, size?: number): Program {
  const { figure, terms, result } = subject;
  const at = subscripts(figure);
  const highs = statedHighs(subject, problem);
  const balances = terms.low.map((low, v) =>
    rowAt(v, "Degrees", { letter: "y", index: at(v) }, low > 0 || highs[v] === 0 ? low : -Infinity, highs[v]),
  );
  const variables = figure.edges.map(({ source, target }, edge): Variable => {
    for (const v of [source, target]) addTerm(balances[v].terms, edge, 1);
    // As in a textbook, a capacity that a degree already enforces is left out.
    const implied = terms.capacity[edge] >= Math.min(highs[source], highs[target]);
    const high = implied ? Infinity : terms.capacity[edge];
    return { name: { letter: "x", index: at(source, target) }, cost: terms.weight(edge), low: 0, high, edge };
  });
  const sizeRow = (edges: number): Row => ({
    family: "As many edges as possible",
    dual: { letter: "λ", index: "" },
    terms: new Map(variables.map((_, e) => [e, 1])),
    low: edges,
    high: edges,
    highlight: { edges: [...variables.keys()] },
  });
  const { core } = terms.model;
  const forbid = core.type === "subgraph" && forbidsAnything(core.forbid) ? core.forbid : undefined;
  return {
    sense: terms.sense,
    variables,
    balances,
    others: size === undefined ? [] : [sizeRow(size)],
    start: "degree constraints",
    meaning: "Each edge has a variable x, which says how often it is chosen.",
    optimum: result.status === "optimal" ? Rational.parse(result.exactValue) : undefined,
    forbidden: forbid && ((point) => brokenSubgraphs(figure, forbid, point)),
  };
}

export const subgraphProgramming = <K extends SubgraphKind>(): KindProgramming<K> => ({
  first(problem) {
    const { maxCardinalityFirst, objective } = problem as Problem;
    return maxCardinalityFirst && objective !== "max-cardinality"
      ? { ...problem, objective: "max-cardinality" }
      : undefined;
  },
  program,
});
