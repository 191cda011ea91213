// The proof of a result, line by line, worked out again from the certificate's numbers.
import { readingOf } from "../kinds/proving.ts";
import { methodProof } from "../methods/explaining.ts";
import type { MethodCertificate } from "../model/methods/index.ts";
import type { Result } from "../model/result.ts";
import type { ProblemDocument } from "../model/schema.ts";
import type { Proof } from "../model/step.ts";
import { subjectOf } from "./answer.ts";

export function proofOf(document: ProblemDocument, result: Result): Proof {
  const subject = subjectOf(document, result);
  const { certificate } = result;
  const reading = readingOf(document.problem.kind, certificate);
  return reading
    ? reading.proof(certificate, subject)
    : methodProof(certificate as MethodCertificate, subject);
}
