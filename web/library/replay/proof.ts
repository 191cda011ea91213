// The proof of a result, line by line, worked out again from the certificate's numbers.
import { isLoaded } from "#extras";
import { sum } from "../base/rational.ts";
import { shown } from "../base/words.ts";
import { readingOf } from "../kinds/proving.ts";
import { methodProof } from "../methods/explaining.ts";
import { worksOnTable } from "../methods/solving.ts";
import type { MethodCertificate } from "../model/methods/index.ts";
import type { Result } from "../model/result.ts";
import type { ProblemDocument } from "../model/schema.ts";
import type { Proof, Subject } from "../model/step.ts";
import { subjectOf } from "./answer.ts";
import { assignmentProof } from "./assignment/proof.ts";
import { assignmentOf } from "./assignment/table.ts";

function certificateProof(subject: Subject): Proof {
  const { certificate } = subject.result;
  const reading = readingOf(subject.document.problem.kind, certificate);
  return reading
    ? reading.proof(certificate, subject)
    : methodProof(certificate as MethodCertificate, subject);
}

export function proofOf(document: ProblemDocument, result: Result): Proof {
  const subject = subjectOf(document, result);
  const assignment = isLoaded(assignmentOf) && assignmentOf(subject);
  if (!assignment) return certificateProof(subject);
  const table = { ...assignment.picture, total: shown(sum(assignment.potentials)) };
  const inTextbookForm = worksOnTable(result.method) && assignment.sufficient;
  return { ...(inTextbookForm ? assignmentProof(assignment, subject) : certificateProof(subject)), table };
}
