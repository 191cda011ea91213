// The forms in which students give moats and islands. They list all the nodes of each moat, and say nothing of nesting.
import * as v from "valibot";
import type { Asked, KindAsking, ProofForm } from "../../model/asking.ts";
import type { Moat, Moats } from "../../model/certificate.ts";
import { nodesField, numberField, replaced } from "../../model/fields.ts";
import { RegionForest } from "../../model/regions.ts";
import type { Model } from "../../model/solving.ts";
import { Malformed, readNodes } from "../../model/untrusted.ts";
import { clipped, jsonForm, nodeSet, tidyList } from "../by-hand/forms.ts";

/** The same moats, each with all its nodes and without a parent, the smallest first. */
export function spelledOut({ moats }: Moats, { ids, indexOf }: Model): Moats {
  const forest = new RegionForest(
    moats.map(({ parent, nodes }) => ({ key: "", parent, nodes: nodes.map(indexOf) })),
  );
  const whole = moats.map(({ width }, i) => ({
    nodes: forest
      .members(i)
      .sort((a, b) => a - b)
      .map((node) => ids[node]),
    width,
  }));
  return { type: "moats", moats: whole.sort((a, b) => a.nodes.length - b.nodes.length) };
}

/** Finds how whole sets nest. Throws `Malformed` if two of them cross. */
function nested(sets: number[][], { ids }: Model): Pick<Moat, "parent" | "nodes">[] {
  const home = ids.map(() => -1);
  const parents = sets.map(() => -1);
  for (const i of [...sets.keys()].sort((a, b) => sets[b].length - sets[a].length)) {
    parents[i] = home[sets[i][0]] ?? -1;
    const stray = sets[i].find((node) => home[node] !== parents[i]);
    if (stray !== undefined) {
      const size = (j: number) => sets[j]?.length ?? Infinity;
      const other = size(home[stray]) < size(parents[i]) ? home[stray] : parents[i];
      throw new Malformed(
        `Moats ${Math.min(i, other) + 1} and ${Math.max(i, other) + 1} cross. Two moats must lie apart, or one inside the other.`,
      );
    }
    for (const node of sets[i]) home[node] = i;
  }
  return sets.map((set, i) => ({
    ...(parents[i] >= 0 && { parent: parents[i] }),
    nodes: set.flatMap((node) => (home[node] === i ? ids[node] : [])),
  }));
}

const moatsForm = (help: (question: Asked) => string): ProofForm<"moats"> => ({
  title: "Moats",
  shape: ({ nodes, text }) =>
    v.object({ type: v.literal("moats"), moats: v.array(v.object({ nodes, width: text })) }),
  beyond: ["parent"],
  empty: () => ({ type: "moats", moats: [] }),
  groups(question, { moats }, set) {
    const withMoat = (i: number, moat?: Moat) => set({ moats: replaced(moats, i, moat) });
    const more = {
      label: "Add a moat",
      key: `moat ${moats.length}`,
      with: () => withMoat(moats.length, { nodes: [], width: "" }),
    };
    return [
      { help: help(question), fields: [] },
      ...moats.map((moat, i) => ({
        title: `Moat ${i + 1}`,
        fields: [
          nodesField(`moat ${i}`, `Nodes inside moat ${i + 1}`, moat.nodes, (nodes) =>
            withMoat(i, { ...moat, nodes }),
          ),
          numberField(`width ${i}`, `Width of moat ${i + 1}`, moat.width, (width) =>
            withMoat(i, { ...moat, width }),
          ),
        ],
        without: () => withMoat(i),
      })),
      { fields: [], more },
    ];
  },
  draw: ({ model }, { moats }) => ({
    sets: moats.map(({ nodes, width }, i) => ({
      key: `moat${i}`,
      kind: "moat",
      name: `Moat ${i + 1}`,
      value: clipped(width) || undefined,
      nodes: nodes.map(model.indexOf),
    })),
  }),
  lines: (question, { moats }) => [
    `Moats: ${moats.map(({ nodes, width }) => `${nodeSet(question, nodes)} of width ${width}`).join(", ") || "none"}`,
  ],
  async judge({ model }, proof, { verify }) {
    const moats = tidyList(proof, "moats", "width", (_, i) => `The width of moat ${i + 1}`);
    if (moats.some(({ parent }) => parent !== undefined)) return verify({ ...proof, moats });
    const sets = moats.map(({ nodes }, i) => [
      ...new Set(readNodes(nodes, `certificate.moats[${i}].nodes`, model)),
    ]);
    return verify({
      ...proof,
      moats: nested(sets, model).map((moat, i) => ({ ...moat, width: moats[i].width })),
    });
  },
});

const islandForm = (help: string): ProofForm<"island"> => ({
  title: "Island",
  shape: ({ nodes }) => v.object({ type: v.literal("island"), nodes }),
  empty: () => ({ type: "island", nodes: [] }),
  groups: (_, proof, set) => [
    { help, fields: [nodesField("island", "Nodes of the island", proof.nodes, (nodes) => set({ nodes }))] },
  ],
  draw: ({ model }, { nodes }) => ({
    sets: [{ key: "island", kind: "set", name: "Island", nodes: nodes.map(model.indexOf) }],
  }),
  lines: (question, { nodes }) => [`Island: ${nodeSet(question, nodes)}`],
});

const JSON_FORMAT = [
  'Each of "moats" is {"nodes": […], "width": "1/2"}. A moat inside another may name it as its "parent", by its position from 0. A node is then listed only at the smallest moat around it.',
];

/** The two texts say what each form must show. */
export const joinProofs = (moats: (question: Asked) => string, island: string): KindAsking["proofs"] => ({
  moats: moatsForm(moats),
  island: islandForm(island),
  json: jsonForm(JSON_FORMAT, () => '{"type": "moats", "moats": []}'),
});
