// What the verifier found wrong with a flow or its proof. None of these gives the optimum away, since students read them too.
import type { Sentences } from "../../model/solving.ts";

/** Such as "at least 3 must enter, and at most 2 can leave". */
export function overloadInWords({
  inward,
  required,
  room,
}: {
  inward: boolean;
  required: bigint;
  room?: bigint;
}): string {
  const [must, can] = inward ? ["enter", "leave"] : ["leave", "enter"];
  return `at least ${required} must ${must}, and ${room === undefined ? "any amount" : `at most ${room}`} can ${can}`;
}

export const sentences = {
  "under-lower-bound": ({ edges, numbers }) =>
    `Edge ${edges[0]} carries ${numbers[0]}, but must carry at least ${numbers[1]}.`,
  "flow-not-conserved": ({ nodes, numbers }) =>
    `Flow is not conserved at ${nodes[0]}: ${numbers[0]} in, ${numbers[1]} out.`,
  "node-over-capacity": ({ nodes, numbers }) =>
    `Node ${nodes[0]} receives ${numbers[0]}, but its capacity is ${numbers[1]}.`,
  "cut-node-twice": ({ nodes }) => `Node ${nodes[0]} is listed twice in the cut.`,
  "cut-not-separating": () =>
    "The source must be on the source's side of the cut, and the sink on the other.",
  "cut-unbounded": ({ nodes, edges }) =>
    `The cut crosses ${nodes[0] ? `node ${nodes[0]}` : `edge ${edges[0]}`}, which is unbounded.`,
  "cut-too-large": ({ numbers }) => `The cut lets ${numbers[0]} through, but the flow is ${numbers[1]}.`,
  "amount-unproved": () => "The certificate does not prove that no flow is greater.",
  "cost-unproved": () => "The certificate does not prove that no flow of this amount is cheaper.",
  "no-flow-unproved": () => "The certificate does not prove that the lower bounds cannot be met.",
  "ray-bounded": ({ nodes, edges }) =>
    `The direction uses ${nodes[0] ? `node ${nodes[0]}` : `edge ${edges[0]}`}, which has a capacity.`,
  "ray-no-gain": () => "The direction neither raises the amount nor lowers the cost.",
  "cut-separating": () =>
    "The set must hold both the source and the sink, or neither: flow is not conserved there.",
  "cut-not-violated": ({ numbers: [required, room, inward] }) =>
    `Your set is not overloaded: ${overloadInWords({ inward: inward > 0, required, room: room < 0 ? undefined : room })}.`,
} satisfies Sentences;
