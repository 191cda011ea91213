// "Prove it": a solution and a certificate, which go to the same verifier as the solver's own.

import { BlossomLabError } from "../../base/error.ts";
import { parseJson } from "../../formats/json-text.ts";
import { askingOf } from "../../kinds/asking.ts";
import type { StudentProof } from "../../model/answer.ts";
import type { Claim, ProofForm, ProofType } from "../../model/asking.ts";
import { correct, type Given, incorrect } from "../../model/grading.ts";
import type { Reason, Result } from "../../model/result.ts";
import { Malformed, readCounts, readObject } from "../../model/untrusted.ts";
import { plainGraph } from "../generator-1.ts";
import type { Question } from "../question.ts";
import { optimumLines, solution, taskAbout } from "./optimum.ts";
import type { QuestionType } from "./type.ts";

/** A longer certificate is of no use on paper. */
const MOST_PRINTED = 3000;

/** The kind's form for a type of proof, which may be anything that a student wrote. */
export const proofForm = ({ kind: { proofs } }: Question, type: unknown) =>
  typeof type === "string" && Object.hasOwn(proofs, type)
    ? (proofs[type as ProofType] as ProofForm)
    : undefined;

/** The solver's result with the student's solution and certificate in the place of its own. */
function claimedResult({ model }: Question, best: Result, given: Given, certificate: unknown) {
  // Without `cycle`, the edges of a negative cycle may come in any order.
  if (best.status !== "optimal" || best.paths) return { ...best, certificate, cycle: undefined };
  const counts = readCounts(given.edges, "answer.edges", model.source.length);
  const edges = [...counts.keys()]
    .filter((e) => counts[e] > 0)
    .map((index) => ({
      index,
      source: model.ids[model.source[index]],
      target: model.ids[model.target[index]],
      count: counts[index],
    }));
  return {
    ...best,
    edges,
    walk: undefined,
    size: counts.reduce((sum, count) => sum + count, 0),
    certificate,
  };
}

function parsed(text: unknown): unknown {
  if (typeof text !== "string" || text.trim() === "") throw new Malformed("The certificate is empty.");
  try {
    return parseJson(text);
  } catch (error) {
    throw error instanceof BlossomLabError ? new Malformed(error.message) : error;
  }
}

/** What is wrong with the proof of a right answer, if anything. */
async function findFlaw(question: Question, given: Given): Promise<Reason | undefined> {
  const best = await question.optimum();
  // A right "there is none" of a problem that has an optimum, as where no path leads, needs no more than the graph.
  if (given.infeasible && best.status === "optimal") return undefined;
  if (given.certificate === undefined) return { code: "no-proof", message: "The proof is missing." };
  const outer = readObject(given.certificate, "answer.certificate");
  const stated = outer.type === "json" ? readObject(parsed(outer.text), "The certificate") : outer;
  const verify: Claim["verify"] = (certificate, sentences) =>
    question.faultIn(claimedResult(question, best, given, certificate), sentences);
  const judge = proofForm(question, stated.type)?.judge;
  return judge ? judge(question, stated, { best, edges: given.edges, verify }) : verify(stated);
}

function proofLines(question: Question, certificate: StudentProof): string[] {
  const lines = proofForm(question, certificate.type)?.lines?.(question, certificate);
  if (lines) return lines;
  const text = JSON.stringify(certificate);
  return [text.length > MOST_PRINTED ? "The certificate is too long to print." : `Certificate: ${text}`];
}

export const proof: QuestionType = {
  ...solution,
  title: "Solve it and prove it",
  task: (question) => taskAbout(question, "Find", "Prove your answer."),
  credits: ["suboptimal", "solution"],
  proves: true,
  async grade(question, given) {
    const grade = await solution.grade(question, given, true);
    const score = question.credit.solution;
    if (grade.verdict !== "correct") return { ...grade, score: Math.min(grade.score, score) };
    const flaw = await findFlaw(question, given).catch((error: unknown): Reason => {
      // A slip of the pen in the proof must not cost the credit for the solution.
      if (error instanceof Malformed) return { code: "malformed-result", message: error.message };
      throw error;
    });
    if (!flaw) return correct(`${grade.feedback} Your proof holds.`);
    const feedback = `${grade.feedback} But that is not proved yet. ${flaw.message}`;
    return { ...incorrect(flaw.code, feedback, flaw.witness), score };
  },
  async solve(question) {
    const [answer, best] = [await solution.solve(question), await question.optimum()];
    if (answer.infeasible && best.status === "optimal") return answer;
    return { ...answer, certificate: question.kind.byHand?.(question, best) ?? best.certificate };
  },
  keyLines: async (question, answer) => [
    ...(await optimumLines(question, answer)),
    ...(answer.certificate ? proofLines(question, answer.certificate) : []),
  ],
  caution({ graph, problem, exercise: { variants } }) {
    const kind = askingOf(problem.kind);
    const edges = plainGraph({ graph }).edges.map((edge) => ({
      ...edge,
      weight: variants?.weights?.[0] ?? edge.weight,
    }));
    if (!kind.offered(problem, edges, false).includes("json")) return undefined;
    return (
      kind.caution ??
      "Students must type this proof as a JSON certificate, which is hard by hand. Keep the graph very small."
    );
  },
};
