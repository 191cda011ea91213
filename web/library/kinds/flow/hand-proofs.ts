// The proofs that students give of flows: a cut with potentials, an overloaded set, a ray, or duals as JSON.

import * as v from "valibot";
import { signed } from "../../base/words.ts";
import { countsOf, type Uses } from "../../model/answer.ts";
import type { Asked, ProofForm } from "../../model/asking.ts";
import { edgesField, type Group, type NodesField, nodesField } from "../../model/fields.ts";
import { edgesOf } from "../../model/figure.ts";
import type { Region } from "../../model/frame.ts";
import type { NodeId } from "../../model/schema.ts";
import type { Model } from "../../model/solving.ts";
import {
  clipped,
  DUAL_FORMAT,
  EMPTY_DUAL_JSON,
  jsonForm,
  nodeFields,
  nodeSet,
  numbersLine,
} from "../by-hand/forms.ts";
import { isPriced } from "./drawing.ts";
import { judgePrices } from "./hand-prices.ts";

type Flow = Asked<"flow">;

function cappedNodes({ model: { core, ids } }: Asked): number[] {
  return core.type === "flow" ? [...ids.keys()].filter((v) => Number.isFinite(core.nodeCapacity[v])) : [];
}

/** The field for the nodes that a cut runs through, where any node has a capacity. */
const throughFields = (question: Asked, ids: NodeId[] | undefined, set: NodesField["with"]) =>
  cappedNodes(question).length > 0 ? [nodesField("through", "Nodes that are cut", ids, set)] : [];

const cutInWords = (question: Asked, side: NodeId[], through: NodeId[] = []) =>
  nodeSet(question, side) + (through.length > 0 ? `, cutting through ${nodeSet(question, through)}` : "");

const outlined = ({ model }: Asked, ids: NodeId[]): Region[] => [
  { key: "cut", kind: "cut", nodes: ids.map(model.indexOf) },
];

const minimumCut: ProofForm<"flow"> = {
  title: "Cut",
  shape: ({ nodes, numbers }) =>
    v.strictObject({
      type: v.literal("flow"),
      cut: v.object({ sourceSide: nodes, cutNodes: v.optional(nodes) }),
      potentials: v.optional(numbers),
      tolls: v.optional(numbers),
    }),
  beyond: ["amount", "cost", "lowerBounds"],
  empty: ({ problem }: Flow) => ({
    type: "flow",
    cut: { sourceSide: [] },
    ...(isPriced(problem) && { potentials: [] }),
  }),
  groups(question: Flow, { cut = { sourceSide: [] }, potentials = [], tolls = [] }, set) {
    const capped = cappedNodes(question);
    const fields = [
      nodesField("side", "The source’s side", cut.sourceSide, (sourceSide) =>
        set({ cut: { ...cut, sourceSide } }),
      ),
      ...throughFields(question, cut.cutNodes, (cutNodes) => set({ cut: { ...cut, cutNodes } })),
    ];
    const bounded = edgesOf(question.document).some(({ lower }) => lower);
    const back = bounded ? ", less the lower bounds of the edges that lead back," : "";
    const groups: Group[] = [
      { help: `The capacity of the cut${back} must equal the amount of your flow.`, fields },
    ];
    if (!isPriced(question.problem)) return groups;
    groups.push({
      title: "Potentials π",
      help: "The reduced cost of u→v is its cost + π(u) − π(v). It must be ≥ 0 if the edge could carry more, and ≤ 0 if it could carry less.",
      fields: nodeFields(question, "potential", potentials, (list) => set({ potentials: list })),
    });
    if (capped.length > 0)
      groups.push({
        title: "Tolls",
        help: "A full node may charge a toll, which adds to the cost of every edge that leaves it.",
        fields: nodeFields(question, "toll", tolls, (list) => set({ potentials, tolls: list }), capped),
      });
    return groups;
  },
  draw(question, { cut, potentials = [] }, mark) {
    if (!cut) return {};
    mark(cut.cutNodes, { role: "barrier" });
    for (const { node, dual } of potentials) mark([node], { dual: signed(clipped(dual)) });
    return { sets: outlined(question, cut.sourceSide) };
  },
  lines: (question, { cut, potentials, tolls }) =>
    cut && [
      `Source’s side of a minimum cut: ${cutInWords(question, cut.sourceSide, cut.cutNodes)}`,
      ...numbersLine(question, "Potentials", potentials),
      ...numbersLine(question, "Tolls", tolls),
    ],
  judge: (question, proof, claim) =>
    proof.potentials !== undefined && claim.best.status === "optimal"
      ? judgePrices(question, proof, claim)
      : claim.verify(proof),
};

const violatedCut: ProofForm<"violated-cut"> = {
  title: "No flow exists",
  shape: ({ nodes }) => v.object({ type: v.literal("violated-cut"), nodes, cutNodes: v.optional(nodes) }),
  empty: () => ({ type: "violated-cut", nodes: [] }),
  groups: (question, proof, set) => [
    {
      help: "More must enter the set than can leave it, or the reverse. It holds both the source and the sink, or neither.",
      fields: [
        nodesField("overloaded", "The overloaded set", proof.nodes, (nodes) => set({ nodes })),
        ...throughFields(question, proof.cutNodes, (cutNodes) => set({ cutNodes })),
      ],
    },
  ],
  draw(question, { nodes, cutNodes }, mark) {
    mark(cutNodes, { role: "barrier" });
    return { sets: outlined(question, nodes) };
  },
  lines: (question, { nodes, cutNodes }) => [`Overloaded set: ${cutInWords(question, nodes, cutNodes)}`],
  judge: (_, proof, { verify }) =>
    verify(proof, { "wrong-certificate": () => "A violated cut can only prove that no flow exists at all." }),
};

const withCounts = (uses: Uses) => Array.from(countsOf(uses), ([index, count]) => ({ index, count }));

const ray: ProofForm<"ray"> = {
  title: "No flow is best",
  shape: ({ use }) => v.object({ type: v.literal("ray"), start: v.array(use), direction: v.array(use) }),
  empty: () => ({ type: "ray", start: [], direction: [] }),
  groups: (_, { start, direction }, set) => [
    {
      help: "Give any flow, and unbounded edges that can be added to it again and again, each time for the better. Type a count after a star.",
      fields: [
        edgesField("start", "A flow", start, (uses) => set({ start: withCounts(uses) }), true),
        edgesField("direction", "What can be added", direction, (uses) =>
          set({ direction: withCounts(uses) }),
        ),
      ],
    },
  ],
  draw: (_, { start }) => ({ edges: start }),
  lines: ({ notation }, { start, direction }) => [
    `A flow: ${notation.writeEdges(start) || "none"}`,
    `What can be added for ever: ${notation.writeEdges(direction)}`,
  ],
};

const JSON_FORMAT = [
  "Node number v is split into 2v, where entering ends attach, and 2v + 1, where leaving ends do. Split edge v joins the two. The graph’s edges follow in order, each with its units above the lower bound. Ends at the source and the sink attach to nothing.",
  '"amount" is a dual of that network in which a unit weighs what it adds to the source’s outflow. Where cost matters, "cost" is a minimising dual in which the source is split too and sends exactly your amount; an edge with several costs is one edge for each.',
  'To show that there is no flow, give only "lowerBounds": a dual that allows fewer required units than there are. Each edge is then one of weight 1 for its required units, if it has any, and one of weight 0 for the rest.',
  DUAL_FORMAT,
];

function jsonOutline({ core }: Model): string {
  const cost = core.type === "flow" && core.minCost ? `,\n "cost": ${EMPTY_DUAL_JSON}` : "";
  return `{"type": "flow",\n "amount": ${EMPTY_DUAL_JSON}${cost}}`;
}

export const FLOW_PROOFS = {
  flow: minimumCut,
  "violated-cut": violatedCut,
  ray,
  json: jsonForm(JSON_FORMAT, jsonOutline, true),
};
