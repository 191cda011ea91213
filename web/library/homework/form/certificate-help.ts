// What a student needs in order to type a certificate. The page links to nothing, so the format is told here.
import type { Question } from "../question.ts";
import type { Group } from "./field.ts";

const DUAL =
  'A dual is {"nodeDuals": [{"node": …, "dual": "1/2"}], "blossoms": [{"nodes": […], "dual": 1, "edges": […]}]}. A node that is left out has 0. A blossom’s "edges" leave it and count for it.';

const FORMATS = {
  paths: [
    'Each of "parts" is a {"node": …}, a cycle of parts, or the root, which comes last. Each has a "dual" z, at most 0 except at the root, and all but the root have a "parent": a position in the list, from 0.',
    'A part without the source has an "exit", the edge by which the way to the source leaves it. In a cycle, each child has "next" and "nextEdge".',
    "Twice a node’s distance d is the sum of z over the parts that hold it. For each edge uv, d(u) + d(v) + its length is at least the sum of z over the parts that hold it or have it as their exit, and equal to it on exits and cycles.",
  ],
  flow: [
    "Node number v is split into 2v, where entering ends attach, and 2v + 1, where leaving ends do. Split edge v joins the two. The graph’s edges follow in order, each with its units above the lower bound. Ends at the source and the sink attach to nothing.",
    '"amount" is a dual of that network in which a unit weighs what it adds to the source’s outflow. Where cost matters, "cost" is a minimising dual in which the source is split too and sends exactly your amount; an edge with several costs is one edge for each.',
    'To show that there is no flow, give only "lowerBounds": a dual that allows fewer required units than there are. Each edge is then one of weight 1 for its required units, if it has any, and one of weight 0 for the rest.',
    DUAL,
  ],
  subgraph: [
    '"tree" lists cases, each parent before its children. A case with "branch": […] names the edges of a forbidden subgraph, and has a child {"parent": its position from 0, "without": edge} for each that it does not already use. That child avoids the edge and uses those before it.',
    'A leaf has a "dual" that allows nothing better than your solution, or a "barrier": {"S": […], "T": […]}. Both are for the graph without the decided edges, with degrees lowered by the used ones. A dual may come with "penalties": [{"edges": […], "price": 1}].',
    'Where the most edges come first, a "bonus" beside "parts" must exceed all the weights together.',
    DUAL,
  ],
};

/** The shape of a certificate, which depends on nothing that the student cannot see. */
export function certificateOutline({ model: { core, ids } }: Question): string {
  const dual = '{"nodeDuals": [], "blossoms": []}';
  if (core.type === "flow")
    return `{"type": "flow",\n "amount": ${dual}${core.minCost ? `,\n "cost": ${dual}` : ""}}`;
  if (core.type === "subgraph")
    return `{"type": "branch-and-bound",\n "parts": [{\n  "nodes": ${JSON.stringify(ids)},\n  "tree": [\n   {"dual": ${dual}}\n  ]}]}`;
  const parts = ids.map((id) => `  {"node": ${JSON.stringify(id)}, "dual": 0, "parent": ${ids.length}},\n`);
  return `{"type": "path-tree", "parts": [\n${parts.join("")}  {"dual": 0}\n]}`;
}

export function certificateHelp(question: Question): Group["references"] {
  const { model, names } = question;
  const nodes = model.ids.map(
    (id, v) => `${names[v]} is ${model.core.type === "flow" ? v : JSON.stringify(id)}`,
  );
  const edges = Array.from(model.source, (_, e) => `${question.edgeName(e)} is ${e}`);
  return [
    { title: "How to write it", lines: FORMATS[model.core.type] },
    {
      title: "What nodes and edges are called",
      lines: [`Nodes: ${nodes.join(", ")}.`, `Edges: ${edges.join(", ")}.`],
    },
  ];
}
