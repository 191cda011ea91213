import type { Call, Operation, Reply } from "./protocol.ts";

/** The weights outgrow 128 bits, or the method or the kind of problem is one that the compact solver leaves out. */
export const needsWide = (reply: Reply<Operation>) =>
  "refusal" in reply && ["weights-overflow", "method-left-out"].includes(reply.refusal.remark.reason);

/**
 * Asks the solver whose weights have 128 bits and, only if it does not suffice, the same solver built for weights of any
 * size. That one is slower, and is not loaded until then.
 */
export function widening(narrow: Call, wide: Call): Call {
  return async (operation, request, options) => {
    const reply = await narrow(operation, request, options);
    return needsWide(reply) ? wide(operation, request, options) : reply;
  };
}
