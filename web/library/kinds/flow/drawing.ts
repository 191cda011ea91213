// How a flow problem and its answers are drawn and named.

import { counted, listed, signed } from "../../base/words.ts";
import type { FlowCertificate } from "../../model/certificate.ts";
import type { CertificateMarks, KindDrawing, Summary } from "../../model/drawing.ts";
import type { Dual } from "../../model/duals.ts";
import { capacityText, edgesOf } from "../../model/figure.ts";
import type { EdgeMark, Marks, NodeMark } from "../../model/frame.ts";
import type { EdgeObject, Statement } from "../../model/schema.ts";
import type { Subject } from "../../model/step.ts";
import { overloadInWords } from "./flaws.ts";
import { overloadOf } from "./overload.ts";

export const isPriced = ({ objective }: Statement<"flow">) => objective === "min-cost-max-flow";

/** `used/capacity`, with the lower bound and the price of a unit where they matter. */
export function flowLabel(edge: EdgeObject, priced: boolean, used?: number): string {
  const costs = Array.isArray(edge.costs) ? edge.costs : undefined;
  const most = capacityText(costs?.length ?? edge.capacity ?? 1);
  const range = edge.lower ? `${edge.lower}–${most}` : most;
  const price = priced ? ` @ ${(costs ?? [edge.weight ?? 1]).map(signed).join(", ")}` : "";
  return `${used === undefined ? "" : `${used}/`}${range}${price}`;
}

/** The set that the lower bounds overload, with the edges that force flow across its border and those that limit it. */
function noFlowMarks(lowerBounds: Dual, { document, terms }: Subject): Marks {
  const overload = overloadOf(terms.model, lowerBounds);
  if (!overload)
    return { highlights: [{ edges: edgesOf(document).flatMap(({ lower }, e) => (lower ? e : [])) }] };
  const { inward, required, room } = overload;
  const nodes: NodeMark[] = [];
  const edges: EdgeMark[] = [];
  for (const v of overload.cutNodes) nodes[v] = { role: "barrier" };
  for (const e of overload.limiting) edges[e] = { role: "cut" };
  const name = inward ? `in ≥ ${required}, out ≤ ${room}` : `out ≥ ${required}, in ≤ ${room}`;
  const members = [...overload.nodes, ...overload.cutNodes];
  return {
    nodes,
    edges,
    regions: [{ key: "cut", name, kind: "cut", nodes: members }],
    highlights: [{ edges: overload.forced }],
  };
}

const cutMarks: CertificateMarks<FlowCertificate> = ({ cut, lowerBounds }, subject, choose) => {
  const { figure, indexOf, result } = subject;
  if (lowerBounds) return noFlowMarks(lowerBounds, subject);
  if (!cut) return {};
  const solution = choose(result.edges);
  const through = new Set(cut.cutNodes?.map(indexOf));
  const inside = new Set(cut.sourceSide.map(indexOf).filter((v) => !through.has(v)));
  const nodes: NodeMark[] = [];
  for (const v of through) nodes[v] = { role: "barrier" };
  const edges = figure.edges.map(({ source, target, ends }, e): EdgeMark | undefined => {
    const [tail, head] = ends?.[0] === "in" ? [target, source] : [source, target];
    const leaves = inside.has(tail) && !inside.has(head) && !through.has(head);
    return leaves ? { ...solution.edges?.[e], role: "cut" } : solution.edges?.[e];
  });
  return { nodes, edges, regions: [{ key: "cut", name: "minimum cut", kind: "cut", nodes: [...inside] }] };
};

function whyNoFlow({ terms, result: { certificate }, figure }: Subject): string {
  const dual = certificate.type === "flow" ? certificate.lowerBounds : undefined;
  const overload = dual && overloadOf(terms.model, dual);
  if (!overload) return "";
  const names = [...overload.nodes, ...overload.cutNodes].map((v) => figure.nodes[v].name);
  return ` At ${listed(names)}${names.length > 1 ? " together" : ""}, ${overloadInWords(overload)}.`;
}

function flowSummary(subject: Subject, problem: Statement<"flow">): Summary {
  const { result } = subject;
  if (result.status === "infeasible")
    return { headline: "No flow", sentence: `No flow meets all the lower bounds.${whyNoFlow(subject)}` };
  if (result.status === "unbounded")
    return {
      headline: "Unbounded",
      sentence: "The flow can be improved without end along the marked edges.",
    };
  const value = signed(result.exactValue ?? "");
  const [from, to] = [problem.source, problem.sink].map(
    (id) => subject.figure.nodes[subject.indexOf(id)].name,
  );
  const amount = `The greatest flow from ${from} to ${to} carries ${counted(result.flow ?? 0, "unit")}`;
  if (isPriced(problem))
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

export const drawing: KindDrawing<"flow"> = {
  terminals: ["source", "sink"],
  nodeNote: ({ capacity }) => (capacity === undefined ? undefined : `≤ ${capacityText(capacity)}`),
  edge: (edge, _, problem) => ({
    label: flowLabel(edge, isPriced(problem)),
    ends: Array.isArray(edge.ends) ? edge.ends : ["out", "in"],
  }),
  title: (problem) => (isPriced(problem) ? "Minimum-cost maximum flow" : "Maximum flow"),
  carrying: {
    label: (edge, count, problem) => flowLabel(edge, isPriced(problem), count),
    list: "Edges with flow",
    legend: "carries flow",
  },
  summary: flowSummary,
  certificates: {
    flow: cutMarks,
    ray: ({ start, direction }, _, choose) => ({
      ...choose(start),
      highlights: [{ edges: direction.map(({ index }) => index), tone: "good" }],
    }),
  },
};
