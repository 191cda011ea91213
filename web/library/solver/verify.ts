import { readProblem } from "../kinds/solving.ts";
import type { Reason, Verdict, Worth } from "../model/result.ts";
import type { ProblemDocument } from "../model/schema.ts";
import type { Model, Wording } from "../model/solving.ts";
import { Malformed, readObject } from "../model/untrusted.ts";
import { ask } from "./ask.ts";
import { worthOf } from "./decode.ts";
import { encodeAnswer, misstatedFigure } from "./encode.ts";
import { toReason } from "./remark.ts";

/** `verify` for a problem that has been read already. */
export async function verifyModel(model: Model, result: unknown, wording?: Wording): Promise<Verdict> {
  const reasons: Reason[] = [];
  try {
    const given = readObject(result, "The result");
    const { flaw, totals } = await ask(
      "verify",
      { problem: model.core, answer: encodeAnswer(given, model) },
      model,
    );
    if (flaw) reasons.push(toReason(flaw, model, wording));
    const figure = (totals || !flaw) && misstatedFigure(given, totals && worthOf(totals, model));
    if (figure)
      reasons.push({ code: "wrong-value", message: `${figure} is not what the edges given add up to.` });
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    reasons.push({ code: "malformed-result", message: error.message });
  }
  return { valid: reasons.length === 0, reasons };
}

/** Checks anyone's result and its certificate, trusting nothing in it. Rejects only if the problem is at fault. */
export async function verify(problem: ProblemDocument, result: unknown): Promise<Verdict> {
  return verifyModel(readProblem(problem), result);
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
