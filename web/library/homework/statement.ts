// A question in words, and an answer in the notation that students type.

import { listed } from "../base/words.ts";
import { figureOf } from "../kinds/drawing.ts";
import { edgesOf } from "../model/figure.ts";
import type { NodeId, ProblemStatement } from "../model/schema.ts";
import type { Question } from "./question.ts";
import type { Ask, Settings } from "./sheet.ts";

export const ASK_TITLES: Record<Ask, string> = {
  solution: "Give an optimal solution",
  value: "Give the optimal value",
  proof: "Solve it and prove it",
  "augmenting-path": "Find an augmenting path",
  blossom: "Find a blossom",
  run: "Run Edmonds’ algorithm",
};

export const titleOf = (title: string | undefined, { ask }: Settings) => title || ASK_TITLES[ask];

type Problem<K> = Extract<ProblemStatement, { kind: K }>;

export const nameOf = ({ names, model }: Question, id: NodeId) => names[model.indexOf(id)] ?? String(id);

function degreeRule({ model }: Question, { degree }: Problem<"factor">): string {
  if (degree === undefined) return "every node has the degree written beside it";
  const [low, high] = Array.isArray(degree) ? degree : [degree, degree];
  const range = low === high ? `exactly ${low}` : low === 0 ? `at most ${high}` : `from ${low} to ${high}`;
  const excepted = figureOf(model.document).nodes.some(({ note }) => note);
  return `every node has degree ${range}${excepted ? ", unless another is written beside it" : ""}`;
}

function forbidRule(question: Question, { forbid = {} }: Problem<"factor">): string {
  const { triangles = [], squares, bicliques } = forbid;
  const named = (triangles === "all" ? [] : triangles).map((triangle) =>
    Array.isArray(triangle)
      ? `{${triangle.map((id) => nameOf(question, id)).join(", ")}}`
      : `{${triangle.edges.map((e) => question.edgeName(e)).join(", ")}}`,
  );
  const shapes = [
    triangles === "all" && "no triangle",
    named.length > 0 && `no triangle on ${named.join(" or ")}`,
    squares && "no cycle on four nodes",
    bicliques && `no complete bipartite subgraph with ${bicliques} nodes on each side`,
  ].filter((shape) => typeof shape === "string");
  return shapes.length > 0 ? `, and that holds ${listed(shapes)}` : "";
}

/** Such as "a perfect matching of least weight". */
function goal(question: Question): string {
  const { problem } = question.document;
  if (problem.kind === "shortest-paths") {
    const targets = question.targets.map((v) => question.names[v]);
    const each = Array.isArray(problem.targets) ? `each of ${listed(targets, Infinity)}` : "every other node";
    return `a shortest path from ${nameOf(question, problem.source)} to ${targets.length === 1 ? targets[0] : each}`;
  }
  if (problem.kind === "flow") {
    const cost = problem.objective === "min-cost-max-flow" ? " of least cost" : "";
    return `a maximum flow${cost} from ${nameOf(question, problem.source)} to ${nameOf(question, problem.sink)}`;
  }
  const weight = problem.objective === "min-weight" ? "least" : "greatest";
  const size = problem.maxCardinalityFirst ? "with the most edges and then " : "";
  const best = problem.objective === "max-cardinality" ? "with the most edges" : `${size}of ${weight} weight`;
  if (problem.kind === "factor")
    return `a subgraph, ${best}, in which ${degreeRule(question, problem)}${forbidRule(question, problem)}`;
  if (!problem.perfect) return `a matching ${best}`;
  return problem.objective === "max-cardinality" ? "a perfect matching" : `a perfect matching ${best}`;
}

export function quantityOf({ problem }: Question["document"]): string {
  if (problem.kind === "shortest-paths") return "length";
  if (problem.kind === "flow") return problem.objective === "min-cost-max-flow" ? "cost" : "amount";
  return problem.objective === "max-cardinality" ? "size" : "weight";
}

/** Whether "there is none" could be right. It depends on the kind of problem alone, so it gives nothing away. */
export function mayHaveNone({ document: { problem }, settings: { ask } }: Question): boolean {
  if (ask === "augmenting-path" || ask === "blossom") return true;
  return ask !== "run" && (problem.kind !== "matching" || problem.perfect === true);
}

/** How to read a network, as far as this one needs. */
function flowKey({ document }: Question): string {
  const edges = edgesOf(document);
  const bounds = edges.some(({ lower }) => lower)
    ? "capacity, or the least and the most that it may carry"
    : "capacity";
  const priced = quantityOf(document) === "cost";
  const sentences = [
    `An edge shows its ${bounds}.`,
    priced &&
      `After @ comes the cost of a unit${edges.some(({ costs }) => costs) ? ", or that of each unit in turn" : ""}.`,
    figureOf(document).nodes.some(({ note }) => note?.startsWith("≤")) &&
      "A node with ≤ lets at most that much through.",
    edges.some(({ ends }) => ends && ends[0] === ends[1]) &&
      "A unit on an edge with two heads enters both ends, or leaves both, as they point.",
  ];
  return sentences.filter(Boolean).join(" ");
}

/** The task, said precisely. It stands under the teacher's own prompt. */
export function taskOf(question: Question): string {
  const { problem } = question.document;
  const orNone = mayHaveNone(question) ? ", or say that there is none" : "";
  const notes: Partial<Record<string, string>> = {
    "shortest-paths": question.model.weight.some((length: number | bigint) => length < 0)
      ? " A path repeats no node. If the source can reach a negative cycle, say that there is none."
      : "",
    flow: problem.kind === "flow" ? ` ${flowKey(question)}` : "",
  };
  const note = notes[problem.kind] ?? "";
  switch (question.settings.ask) {
    case "solution":
      return `Find ${goal(question)}${orNone}.${note}`;
    case "value":
      return `Give the ${quantityOf(question.document)} of ${goal(question)}${orNone}.${note}`;
    case "proof":
      return `Find ${goal(question)}${orNone}. Prove your answer.${note}`;
    case "augmenting-path":
      return "The thick edges are a matching. Find an augmenting path, or say that there is none.";
    case "blossom":
      return "The thick edges are a matching. Find a blossom, or say that there is none: an odd cycle that alternates except at its base, which is free or is reached from a free node by an even alternating path.";
    case "run":
      return `Run Edmonds’ algorithm to find ${goal(question)}, one move at a time${question.settings.matching?.length ? ", from the thick edges" : ""}. Every legal move counts as right.`;
  }
}
