// The picture of a step: the network with its flow, beside the residual network.

import { shown, signed } from "../../base/words.ts";
import { solutionFrame } from "../../kinds/drawing.ts";
import type { Highlight, NodeMark, Tone } from "../../model/frame.ts";
import type { ResidualArc } from "../../model/methods/augmenting-paths.ts";
import type { Step } from "../../model/step.ts";
import type { ResidualNetwork, State } from "./residual.ts";

/** What a step says, and what it points at in the residual network. */
export interface Telling extends Pick<Step, "title" | "line" | "sentence"> {
  /** These light their edges in the user's graph too. */
  arcs?: readonly ResidualArc[];
  /** Whether flow has just been sent along them. What then lights up is the way to undo it. */
  sent?: boolean;
  nodes?: readonly number[];
  /** A set to outline, with the arcs that limit what crosses its border. */
  set?: { name: string; nodes: number[]; limiting: number[] };
}

const reversed = ({ arc, backward }: ResidualArc) => ({ arc, backward: !backward });

export function stepOf(
  residual: ResidualNetwork,
  state: State,
  { arcs = [], sent, nodes = [], set, ...words }: Telling,
): Step {
  const { network, isEdge, userNode } = residual;
  const counts = state.flow.slice(0, network.lower.length);
  const uses = counts.flatMap((count, index) => (count > 0 ? { index, count } : []));
  const frame = solutionFrame(network.subject.document, uses);
  const { edgesOf, ...derived } = residual.picture(state);
  const lit = (backward: boolean, tone?: Tone): Highlight => ({
    edges: arcs.flatMap((each) => (each.backward === backward && isEdge(each.arc) ? each.arc : [])),
    tone: sent ? tone : undefined,
  });
  frame.highlights = [lit(false, "good"), lit(true, "bad"), { nodes: nodes.map(userNode) }];
  derived.highlights = [{ edges: edgesOf(sent ? arcs.map(reversed) : arcs), nodes }];
  if (set) {
    const marks: NodeMark[] = [];
    for (const arc of set.limiting) {
      if (frame.edges && isEdge(arc)) frame.edges[arc] = { ...frame.edges[arc], role: "cut" };
      else marks[residual.arcs[arc].tail] = { role: "barrier" };
    }
    const inside = [...new Set(set.nodes.map(userNode))].filter((v) => !marks[v]);
    frame.nodes = marks;
    frame.regions = [{ key: "cut", name: set.name, kind: "cut", nodes: inside }];
    derived.regions = [{ key: "cut", kind: "cut", nodes: set.nodes }];
  }
  const facts = [{ name: "Flow", value: signed(network.amount(counts)) }];
  if (network.terms.weighted) facts.push({ name: "Cost", value: shown(network.totalCost(counts)) });
  return { ...words, facts, frame: { ...frame, derived } };
}
