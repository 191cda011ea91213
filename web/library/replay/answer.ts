// The frame that shows an answer with its certificate.
import { isLoaded } from "#extras";
import { cached } from "../base/collections.ts";

import { drawingOf, figureOf, problemFrame, solutionFrame } from "../kinds/drawing.ts";
import { termsOf } from "../kinds/terms.ts";
import { blossomNumbers } from "../methods/blossom/numbering.ts";
import { methodFrame } from "../methods/solving.ts";
import type { Certificate } from "../model/certificate.ts";
import type { CertificateMarks } from "../model/drawing.ts";
import type { Frame } from "../model/frame.ts";
import type { MethodCertificate } from "../model/methods/index.ts";
import type { Result } from "../model/result.ts";
import type { ProblemDocument } from "../model/schema.ts";
import type { Subject } from "../model/step.ts";
import { withTable } from "./assignment/table.ts";

export function subjectOf(document: ProblemDocument, result: Result): Subject {
  const figure = figureOf(document);
  const subject: Subject = {
    document,
    result,
    figure,
    indexOf: figure.indexOf,
    get terms() {
      return termsOf(document);
    },
    blossomNumbers: (dual) => blossomNumbers(dual, subject),
  };
  return subject;
}

function certificateFrame(subject: Subject): Frame {
  const { document, result } = subject;
  const { certificate } = result;
  const solution =
    result.status === "infeasible" ? problemFrame(document) : solutionFrame(document, result.edges);
  if (!certificate) return solution;
  const own = drawingOf(document).certificates[certificate.type] as CertificateMarks<Certificate> | undefined;
  if (!own) return methodFrame(certificate as MethodCertificate, subject, solution);
  const marks = own(certificate, subject, (uses) => solutionFrame(document, uses));
  return { ...solution, ...marks, regions: [...(marks.regions ?? []), ...(solution.regions ?? [])] };
}

/** Made once for each result, which moving nodes does not change. */
export const answerFrame = cached(
  (document: ProblemDocument, result: Result): Frame => {
    const subject = subjectOf(document, result);
    const frame = certificateFrame(subject);
    if (result.walk?.length) frame.walk = result.walk;
    return isLoaded(withTable) ? withTable(frame, subject) : frame;
  },
  (_, result) => result,
);
