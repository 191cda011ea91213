// How the certificates that methods bring with them are drawn. Every figure loads this, so the steps are kept apart.
import type { Frame } from "../model/frame.ts";
import type { Certificates } from "../model/methods/index.ts";
import type { Subject } from "../model/step.ts";
import { certificateFrame as bicliques } from "./biclique-shrinking/drawing.ts";
import { certificateFrame as branching } from "./branch-and-bound/drawing.ts";
import { certificateFrame as cuttingPlanes } from "./cutting-planes/drawing.ts";
import { certificateFrame as halfEdges } from "./half-edges/drawing.ts";

const FRAMES: {
  [T in keyof Certificates]: (certificate: Certificates[T], subject: Subject, solution: Frame) => Frame;
} = {
  "biclique-shrinking": bicliques,
  "half-edges": halfEdges,
  "cutting-planes": cuttingPlanes,
  "branch-and-bound": branching,
};

/** Adds a method's certificate to `solution`, which shows the chosen edges. */
export function methodFrame<T extends keyof Certificates>(
  certificate: Certificates[T] & { type: T },
  subject: Subject,
  solution: Frame,
): Frame {
  return FRAMES[certificate.type as T](certificate, subject, solution);
}
