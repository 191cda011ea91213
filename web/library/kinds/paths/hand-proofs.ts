// The proofs that students give of shortest paths: potentials, a negative cycle, or the tree as JSON.

import * as v from "valibot";
import { signed } from "../../base/words.ts";
import type { ProofForm } from "../../model/asking.ts";
import { edgeSetField } from "../../model/fields.ts";
import { clipped, jsonForm, nodeFields, tidyNodeDuals } from "../by-hand/forms.ts";

/** Potentials exist only where no length is negative. They are stored as a dual that has no blossoms. */
const potentials: ProofForm<"dual"> = {
  title: "Duals",
  shape: ({ numbers }) => v.object({ type: v.literal("dual"), nodeDuals: numbers, blossoms: v.tuple([]) }),
  empty: () => ({ type: "dual", nodeDuals: [], blossoms: [] }),
  groups: (question, proof, set) => [
    {
      title: "Node duals y",
      help: "Along each edge, y may change by at most its length. Each target’s y must exceed the source’s by the length of its path. Fractions such as 1/2 are fine.",
      fields: nodeFields(question, "y", proof.nodeDuals, (nodeDuals) => set({ nodeDuals })),
    },
  ],
  draw(_, { nodeDuals }, mark) {
    for (const { node, dual } of nodeDuals) mark([node], { dual: signed(clipped(dual)) });
    return {};
  },
  judge(question, proof, { best, verify }) {
    const nodeDuals = tidyNodeDuals(question, proof);
    if (!best.paths) return verify({ ...proof, nodeDuals });
    // The student's paths are known to be shortest, so the solver's stand in for them.
    const paths = best.paths.filter(({ edges }) => edges);
    return question.faultIn({ status: "optimal", paths, certificate: { type: "potentials", nodeDuals } });
  },
};

const cycle: ProofForm<"negative-cycle"> = {
  title: "Negative cycle",
  shape: ({ edges }) => v.object({ type: v.literal("negative-cycle"), edges }),
  empty: () => ({ type: "negative-cycle", edges: [] }),
  groups: (_, proof, set) => [
    {
      help: "Needed only if a negative cycle is why there is none.",
      fields: [edgeSetField("cycle", "Edges of the cycle", proof.edges, (edges) => set({ edges }))],
    },
  ],
  draw: (_, { edges }) => ({ edges: [...new Set(edges)] }),
  lines: ({ notation }, { edges }) => [`Negative cycle: ${notation.writeEdges(edges)}`],
};

const JSON_FORMAT = [
  'Each of "parts" is a {"node": …}, a cycle of parts, or the root, which comes last. Each has a "dual" z, at most 0 except at the root, and all but the root have a "parent": a position in the list, from 0.',
  'A part without the source has an "exit", the edge by which the way to the source leaves it. In a cycle, each child has "next" and "nextEdge".',
  "Twice a node’s distance d is the sum of z over the parts that hold it. For each edge uv, d(u) + d(v) + its length is at least the sum of z over the parts that hold it or have it as their exit, and equal to it on exits and cycles.",
];

const json = jsonForm(JSON_FORMAT, ({ ids }) => {
  const parts = ids.map((id) => `  {"node": ${JSON.stringify(id)}, "dual": 0, "parent": ${ids.length}},\n`);
  return `{"type": "path-tree", "parts": [\n${parts.join("")}  {"dual": 0}\n]}`;
});

export const PATH_PROOFS = { dual: potentials, "negative-cycle": cycle, json };
