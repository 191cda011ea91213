import type { Call, Operation, Reply } from "./protocol.ts";

export const overflowed = (reply: Reply<Operation>) =>
  "refusal" in reply && reply.refusal.remark.reason === "weights-overflow";

/**
 * Asks the solver whose weights have 128 bits and, only if they do not suffice, the same solver built for weights of any
 * size. That one is slower, and is not loaded until then.
 */
export function widening(narrow: Call, wide: Call): Call {
  return async (operation, request, options) => {
    const reply = await narrow(operation, request, options);
    return overflowed(reply) ? wide(operation, request, options) : reply;
  };
}
