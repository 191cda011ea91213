// A matching as homework. Its barrier is one set, and by Tutte and Berge also proves that a matching is largest.

import type { Asked, KindAsking, ProofForm } from "../../model/asking.ts";
import type { OddSetCover } from "../../model/certificate.ts";
import { nodesField } from "../../model/fields.ts";
import type { Model } from "../../model/solving.ts";
import { readList, readNodes } from "../../model/untrusted.ts";
import { valueAnswer } from "../by-hand/counts.ts";
import { components, oddComponents } from "../by-hand/trails.ts";
import { bestInWords, SUBGRAPH_FILTERS, sizeOrWeight, subgraphAnswer } from "../subgraph/asking.ts";
import { dualForm } from "../subgraph/hand-dual.ts";
import { barrierForm, coverForm, searchTreeForm } from "../subgraph/hand-proofs.ts";

/** The odd-set cover whose capacity is the Tutte-Berge bound of `barrier`. */
function coverOfBarrier(model: Model, barrier: number[]): OddSetCover {
  const nodes = [...barrier];
  const sets = components(model, barrier);
  for (const set of sets) if (set.length % 2 === 0) nodes.push(...set.splice(0, 1));
  const named = (list: number[]) => list.map((v) => model.ids[v]);
  return { type: "odd-set-cover", nodes: named(nodes), oddSets: sets.map(named) };
}

const barrier: ProofForm<"barrier"> = {
  ...barrierForm,
  groups(_, proof, set, none) {
    const need = none
      ? "more odd components than S has nodes"
      : "one odd component for each node of S, and one more for each node that you leave free";
    const field = nodesField("S", "Nodes of S", proof.S, (S) => set({ S }));
    return [{ help: `S is your barrier. Removing it must leave ${need}. S may be empty.`, fields: [field] }];
  },
  async judge({ model, problem }: Asked<"matching">, proof, { best, verify }) {
    const boundsSize = problem.objective === "max-cardinality" && best.status === "optimal";
    if (!boundsSize || readList(proof.T, "T").length > 0) return verify(proof);
    const S = [...new Set(readNodes(proof.S, "certificate.S", model))];
    if (!(await verify(coverOfBarrier(model, S)))) return undefined;
    const odd = oddComponents(model, S).length;
    const bound = (model.ids.length + S.length - odd) / 2;
    const message = `Without the ${S.length} nodes of S, ${odd} odd components are left. That shows only that a matching has at most ${bound} edges.`;
    return { code: "bound-not-tight", message, witness: { nodes: S.map((v) => model.ids[v]) } };
  },
};

export const asking: KindAsking<"matching"> = {
  goal({ problem }) {
    if (!problem.perfect) return `a matching ${bestInWords(problem)}`;
    return problem.objective === "max-cardinality"
      ? "a perfect matching"
      : `a perfect matching ${bestInWords(problem)}`;
  },
  quantity: sizeOrWeight,
  alwaysSolvable: ({ perfect }) => !perfect,
  matchings: ({ objective, maxCardinalityFirst = false }) => ({
    weighted: objective !== "max-cardinality",
    sizeFirst: maxCardinalityFirst,
  }),
  solution: subgraphAnswer("matching", false),
  value: valueAnswer,
  proofs: { dual: dualForm(), "odd-set-cover": coverForm, barrier, json: searchTreeForm },
  offered({ objective }, _, none) {
    if (none) return ["barrier"];
    return objective === "max-cardinality" ? ["odd-set-cover", "barrier", "dual"] : ["dual"];
  },
  filters: () => SUBGRAPH_FILTERS,
};
