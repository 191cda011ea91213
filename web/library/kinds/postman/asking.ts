// The postman as homework. A student says how often the walk takes each edge, and starts from once.

import type { KindAsking } from "../../model/asking.ts";
import type { EdgesField } from "../../model/fields.ts";
import { joinAnswer, joinAsking } from "../join/asking.ts";
import { joinProofs } from "../join/hand-proofs.ts";

const MOATS =
  "A moat must hold an odd number of the nodes of odd degree. The moats that an edge crosses may add up to at most its weight, and all widths together must give the weight of your repeats.";

export const asking: KindAsking<"postman"> = {
  ...joinAsking,
  goal: () => "a closed walk of least weight that takes every edge",
  solution: {
    ...joinAnswer("walk", true),
    fields(_, answer) {
      const field: EdgesField = {
        kind: "edges",
        key: "edges",
        label: "Edges of the walk",
        repeats: true,
        range: [1, 2],
        value: answer.edges ?? [],
        with: (edges) => ({ ...answer, edges }),
      };
      return {
        help: "Pick an edge to walk it twice, and pick it again to walk it once. The order does not matter.",
        fields: [field],
      };
    },
    blank: ({ model: { capacity } }) => ({ edges: [...capacity.keys()].filter((e) => capacity[e] > 0) }),
  },
  proofs: joinProofs(
    () => MOATS,
    "Give a set of nodes that no edge leaves, with an edge inside it and another outside.",
  ),
};
