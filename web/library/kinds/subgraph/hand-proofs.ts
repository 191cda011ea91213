// The proofs besides duals that students give of matchings and factors: covers, barriers and search trees.

import * as v from "valibot";
import type { ProofForm } from "../../model/asking.ts";
import { nodesField, replaced } from "../../model/fields.ts";
import type { NodeId } from "../../model/schema.ts";
import { DUAL_FORMAT, EMPTY_DUAL_JSON, jsonForm, nodeSet } from "../by-hand/forms.ts";

export const coverForm: ProofForm<"odd-set-cover"> = {
  title: "Odd-set cover",
  shape: ({ nodes }) => v.object({ type: v.literal("odd-set-cover"), nodes, oddSets: v.array(nodes) }),
  empty: () => ({ type: "odd-set-cover", nodes: [], oddSets: [] }),
  groups(_, { nodes, oddSets }, set) {
    const withSet = (i: number, ids?: NodeId[]) => set({ oddSets: replaced(oddSets, i, ids) });
    const help =
      "Every edge needs an end among the single nodes, or both ends in one odd set. A node counts 1, and a set of 2k + 1 nodes counts k.";
    const more = {
      label: "Add an odd set",
      key: `set ${oddSets.length}`,
      with: () => withSet(oddSets.length, []),
    };
    return [
      { help, fields: [nodesField("cover", "Single nodes", nodes, (ids) => set({ nodes: ids }))] },
      ...oddSets.map((own, i) => ({
        title: `Odd set ${i + 1}`,
        fields: [nodesField(`set ${i}`, `Nodes of set ${i + 1}`, own, (ids) => withSet(i, ids))],
        without: () => withSet(i),
      })),
      { fields: [], more },
    ];
  },
  draw({ model }, { nodes, oddSets }, mark) {
    mark(nodes, { role: "barrier" });
    return {
      sets: oddSets.map((ids, i) => ({
        key: `set${i}`,
        name: `Set ${i + 1}`,
        nodes: ids.map(model.indexOf),
      })),
    };
  },
  lines(question, { nodes, oddSets }) {
    const sets = oddSets.map((ids) => nodeSet(question, ids)).join(", ");
    return [`Cover: nodes ${nodeSet(question, nodes)}, odd sets ${sets || "none"}`];
  },
};

export const barrierForm: ProofForm<"barrier"> = {
  title: "Barrier",
  shape: ({ nodes }) => v.object({ type: v.literal("barrier"), S: nodes, T: nodes }),
  empty: () => ({ type: "barrier", S: [], T: [] }),
  groups(_, proof, set) {
    const fields = (["S", "T"] as const).map((key) =>
      nodesField(key, `Nodes of ${key}`, proof[key], (ids) => set({ [key]: ids })),
    );
    return [
      { help: "Two disjoint sets that break the Tutte–Lovász condition. Either may be empty.", fields },
    ];
  },
  draw(_, { S, T }, mark) {
    mark(S, { role: "barrier", value: "S" });
    mark(T, { role: "outer", value: "T" });
    return {};
  },
  lines: (question, { S, T }) => [
    `Barrier: S = ${nodeSet(question, S)}${T.length > 0 ? `, T = ${nodeSet(question, T)}` : ""}`,
  ],
};

const JSON_FORMAT = [
  '"tree" lists cases, each parent before its children. A case with "branch": […] names the edges of a forbidden subgraph, and has a child {"parent": its position from 0, "without": edge} for each that it does not already use. That child avoids the edge and uses those before it.',
  'A leaf has a "dual" that allows nothing better than your solution, or a "barrier": {"S": […], "T": […]}. Both are for the graph without the decided edges, with degrees lowered by the used ones. A dual may come with "penalties": [{"edges": […], "price": 1}].',
  'Where the most edges come first, a "bonus" beside "parts" must exceed all the weights together.',
  DUAL_FORMAT,
];

export const searchTreeForm = jsonForm(
  JSON_FORMAT,
  ({ ids }) =>
    `{"type": "branch-and-bound",\n "parts": [{\n  "nodes": ${JSON.stringify(ids)},\n  "tree": [\n   {"dual": ${EMPTY_DUAL_JSON}}\n  ]}]}`,
);
