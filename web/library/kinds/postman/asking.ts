// The postman as homework. A student says how often the walk takes each edge, and starts from once.
import type { KindAsking } from "../../model/asking.ts";
import { joinAnswer, joinAsking } from "../join/asking.ts";
import { joinProofs } from "../join/hand-proofs.ts";

const MOATS =
  "A moat must hold an odd number of the nodes of odd degree. The moats that an edge crosses may add up to at most its weight, and all widths together must give the weight of your repeats.";

export const asking: KindAsking<"postman"> = {
  ...joinAsking,
  goal: () => "a closed walk of least weight that takes every edge",
  solution: {
    ...joinAnswer("walk", true),
    blank: ({ model: { capacity } }) => ({ edges: [...capacity.keys()].filter((e) => capacity[e] > 0) }),
  },
  proofs: joinProofs(
    () => MOATS,
    "Give a set of nodes that no edge leaves, with an edge inside it and another outside.",
  ),
};
