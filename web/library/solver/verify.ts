import type { CoreVerdict } from "../../../wasm/runtime/protocol.ts";
import type { ProblemInput } from "../model/input.ts";
import type { Reason, Verdict, Worth } from "../model/result.ts";
import type { Model, Wording } from "../model/solving.ts";
import { Malformed, readObject } from "../model/untrusted.ts";
import { ask } from "./ask.ts";
import { worthOf } from "./decode.ts";
import { encodeAnswer, misstatedFigure } from "./encode.ts";
import { withInput } from "./input.ts";
import { toReason } from "./remark.ts";

/** What to ask the core and how to read its reply, or the verdict at once if the result is malformed. */
export function prepareVerify(model: Model, result: unknown, wording?: Wording) {
  try {
    // The figures are read again once the core has replied.
    const given = { ...readObject(result, "The result") };
    const finish = ({ flaw, totals }: CoreVerdict): Verdict => {
      const reasons: Reason[] = flaw ? [toReason(flaw, model, wording)] : [];
      const figure = (totals || !flaw) && misstatedFigure(given, totals && worthOf(totals, model));
      if (figure)
        reasons.push({ code: "wrong-value", message: `${figure} is not what the edges given add up to.` });
      return { valid: reasons.length === 0, reasons };
    };
    return { request: { problem: model.core, answer: encodeAnswer(given, model) }, finish };
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    return { valid: false, reasons: [{ code: "malformed-result", message: error.message }] } as Verdict;
  }
}

/** `verify` for a problem that has been read already. */
export async function verifyModel(model: Model, result: unknown, wording?: Wording): Promise<Verdict> {
  const check = prepareVerify(model, result, wording);
  return "valid" in check ? check : check.finish(await ask("verify", check.request, model));
}

/** Checks anyone's result and its certificate, trusting nothing in it. Rejects only if the problem is at fault. */
export async function verify(problem: ProblemInput, result: unknown): Promise<Verdict> {
  return withInput(problem, (model) => verifyModel(model, result));
}

/** Whether the counts are a solution, with the reason if not and their worth if so. */
export async function checkSolution(
  model: Model,
  counts: Float64Array,
  wording?: Wording,
): Promise<{ reason?: Reason } & Partial<Worth>> {
  const { flaw, totals } = await ask("checkSolution", { problem: model.core, counts }, model);
  return flaw ? { reason: toReason(flaw, model, wording) } : { ...(totals && worthOf(totals, model)) };
}
