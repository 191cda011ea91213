// What the verifier can find wrong with a result's `walk`.
import { counted } from "../../base/words.ts";
import type { Sentences } from "../../model/solving.ts";

export const walkSentences = {
  "walk-broken": ({ edges }) => `The walk cannot go on from edge ${edges[0]} to edge ${edges[1]}.`,
  "walk-miscounted": ({ edges, numbers: [taken, count] }) =>
    `The walk takes edge ${edges[0]} ${counted(taken, "time")}, but its count is ${count}.`,
} satisfies Sentences;
