// The form of a question: the fields of its answer, and those of the proof if it asks for one.

import type { Answer } from "../../model/answer.ts";
import type { ProofType } from "../../model/asking.ts";
import type { Group } from "../../model/fields.ts";
import { edgesOf } from "../../model/figure.ts";
import type { Question } from "../question.ts";
import { typeOf } from "../questions/index.ts";
import { proofForm } from "../questions/proof.ts";

export interface Form {
  solution: Group[];
  proof: Group[];
}

/** The types of proof that the page offers, of a solution or of "there is none". The grader takes any certificate. */
export const offeredProofs = (question: Question, none: boolean) =>
  typeOf(question).proves ? question.kind.offered(question.problem, edgesOf(question.document), none) : [];

export const emptyProof = (question: Question, type?: ProofType) =>
  proofForm(question, type)?.empty(question);

export function blankAnswer(question: Question, none: boolean): Answer {
  const certificate = emptyProof(question, offeredProofs(question, none)[0]);
  return {
    ...(none ? { infeasible: true } : typeOf(question).blank(question)),
    ...(certificate && { certificate }),
  };
}

export function formOf(question: Question, answer: Answer): Form {
  const { certificate, infeasible = false } = answer;
  const set = (part: object) => ({ ...answer, certificate: certificate && { ...certificate, ...part } });
  const proof =
    certificate && proofForm(question, certificate.type)?.groups(question, certificate, set, infeasible);
  return { solution: infeasible ? [] : [typeOf(question).fields(question, answer)], proof: proof ?? [] };
}

export const fieldsOf = ({ solution, proof }: Form) =>
  [...solution, ...proof].flatMap(({ fields }) => fields);
