// The proof of a result, line by line, worked out again from the certificate's numbers.

import { flowProof, rayProof } from "../kinds/flow/proof.ts";
import { negativeCycleProof, pathTreeProof } from "../kinds/paths/proof.ts";
import { barrierProof } from "../kinds/subgraph/barrier.ts";
import { coverProof, dualProof } from "../kinds/subgraph/dual.ts";
import { methodProof } from "../methods/explaining.ts";
import type { Result } from "../model/result.ts";
import type { ProblemDocument } from "../model/schema.ts";
import type { Proof } from "../model/step.ts";
import { subjectOf } from "./answer.ts";

export function proofOf(document: ProblemDocument, result: Result): Proof {
  const subject = subjectOf(document, result);
  const { certificate } = result;
  switch (certificate.type) {
    case "dual":
      return dualProof(certificate, subject);
    case "odd-set-cover":
      return coverProof(certificate, subject);
    case "barrier":
      return barrierProof(certificate, subject);
    case "path-tree":
      return pathTreeProof(certificate, subject);
    case "negative-cycle":
      return negativeCycleProof(certificate, subject);
    case "flow":
      return flowProof(certificate, subject);
    case "ray":
      return rayProof(certificate, subject);
    default:
      return methodProof(certificate, subject);
  }
}
