// An answer in words.

import type { Subject } from "../model/step.ts";
import { counted, listed, signed } from "./figure.ts";
import { overloadInWords, overloadOf } from "./flow/overload.ts";
import { shown, sum, termsOf } from "./terms.ts";

export interface Summary {
  /** What the headline is: "Weight". Absent if the headline speaks for itself. */
  name?: string;
  headline: string;
  sentence: string;
}

function pathsSummary({ document, result, figure, indexOf }: Subject): Summary {
  if (result.cycle) {
    const weight = shown(sum(result.cycle.map(termsOf(document).weight)));
    const sentence = `A cycle of ${counted(result.cycle.length, "edge")} weighs ${weight}, so the distances are not defined.`;
    return { headline: "Negative cycle", sentence };
  }
  const paths = result.paths ?? [];
  const source = figure.nodes.find(({ terminal }) => terminal)?.name;
  const named = paths.filter(({ edges }) => edges);
  const missing = figure.nodes.length - paths.length;
  const others = missing > 0 ? ` ${counted(missing, "node")} cannot be reached.` : "";
  if (named.length === 1) {
    const [{ target, exactDistance, edges = [] }] = named;
    const sentence = `A shortest path from ${source} to ${figure.nodes[indexOf(target)].name} has ${counted(edges.length, "edge")} and weighs ${signed(exactDistance)}.`;
    return { name: "Distance", headline: signed(exactDistance), sentence: sentence + others };
  }
  const sentence = `The bold number beside each node is its distance from ${source}.${others}`;
  return { name: "Distances to", headline: counted(paths.length, "node"), sentence };
}

function whyNoFlow({ document, result: { certificate }, figure }: Subject): string {
  const dual = certificate.type === "flow" ? certificate.lowerBounds : undefined;
  const overload = dual && overloadOf(document, dual);
  if (!overload) return "";
  const names = [...overload.nodes, ...overload.cutNodes].map((v) => figure.nodes[v].name);
  return ` At ${listed(names)}${names.length > 1 ? " together" : ""}, ${overloadInWords(overload)}.`;
}

function flowSummary(subject: Subject): Summary {
  const { document, result } = subject;
  const priced = document.problem.kind === "flow" && document.problem.objective === "min-cost-max-flow";
  if (result.status === "infeasible")
    return { headline: "No flow", sentence: `No flow meets all the lower bounds.${whyNoFlow(subject)}` };
  if (result.status === "unbounded")
    return {
      headline: "Unbounded",
      sentence: "The flow can be improved without end along the marked edges.",
    };
  const value = signed(result.exactValue ?? "");
  const amount = `The greatest flow carries ${counted(result.flow ?? 0, "unit")}`;
  if (priced)
    return {
      name: "Cost",
      headline: value,
      sentence: `${amount}, and the cheapest way to send that much costs ${value}.`,
    };
  const cut = result.certificate.type === "flow" && result.certificate.cut;
  return {
    name: "Flow",
    headline: value,
    sentence: `${amount}${cut ? ", and the cut lets no more through" : ""}.`,
  };
}

export function summaryOf(subject: Subject): Summary {
  const { document, result } = subject;
  const { problem } = document;
  if (problem.kind === "shortest-paths") return pathsSummary(subject);
  if (problem.kind === "flow") return flowSummary(subject);
  const noun = problem.kind === "matching" ? `${problem.perfect ? "perfect " : ""}matching` : "solution";
  if (result.status === "infeasible") {
    const forbidden = problem.kind === "factor" && problem.forbid ? " and avoids what is forbidden" : "";
    const sentence =
      problem.kind === "matching"
        ? "No matching covers every node."
        : `No set of edges gives every node its degree${forbidden}.`;
    return { headline: `No ${noun}`, sentence };
  }
  if (result.status === "unbounded") return { headline: "Unbounded", sentence: "There is no best solution." };
  const { sense, weighted } = termsOf(document);
  const bound =
    result.exactBound === undefined ? "" : ` No solution is better than ${signed(result.exactBound)}.`;
  if (result.exactValue === undefined)
    return { headline: "Stopped", sentence: `The time ran out before a solution was found.${bound}` };
  const value = signed(result.exactValue);
  const size = counted(result.size ?? 0, "edge");
  const name = weighted ? "Weight" : "Edges";
  if (result.status === "stopped")
    return {
      name: `${name} so far`,
      headline: value,
      sentence: `The time ran out. The best solution found has ${size}.${bound}`,
    };
  const among = problem.maxCardinalityFirst ? " among those with the most edges" : "";
  const sentence = weighted
    ? `A ${sense > 0 ? "heaviest" : "lightest"} ${noun}${among} has ${size} and weighs ${value}.`
    : `A largest ${noun} has ${size}.`;
  return { name, headline: value, sentence };
}
