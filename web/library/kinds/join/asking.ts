// What T-joins and the postman share as homework.
import { disjointSets, indicesBy } from "../../base/collections.ts";
import type { KindAsking } from "../../model/asking.ts";
import type { Model } from "../../model/solving.ts";
import { compareValues, countsAnswer, valueAnswer } from "../by-hand/counts.ts";
import type { Change } from "../by-hand/swap.ts";
import { spelledOut } from "./hand-proofs.ts";

/** Each connected piece of the difference between two solutions keeps every parity. */
function pieces({ ids, source, target }: Model, changes: Change[]): Change[][] {
  const { find, unite } = disjointSets(ids.length);
  for (const { edge } of changes) unite(source[edge], target[edge]);
  return [...indicesBy(changes, ({ edge }) => find(source[edge])).values()].map((some) =>
    some.map((i) => changes[i]),
  );
}

export const joinAnswer = (noun: string, repeats: boolean) =>
  countsAnswer({
    noun,
    repeats,
    compare: (_, a, b) => compareValues(b, a),
    describe: (_, { exactValue }) => `weight ${exactValue}`,
    trails: (model) => ({ stretches: (_, trails) => pieces(model, trails.flat()) }),
  });

export const joinAsking: Pick<KindAsking, "quantity" | "value" | "offered" | "byHand" | "filters"> = {
  quantity: () => "weight",
  value: valueAnswer,
  offered: (_, __, none) => [none ? "island" : "moats"],
  byHand: ({ model }, { certificate }) =>
    certificate.type === "moats" ? spelledOut(certificate, model) : undefined,
  filters: () => ({
    "has-answer": {
      title: "“There is none” is wrong",
      passes: async (question) => (await question.optimum()).status === "optimal",
    },
  }),
};
