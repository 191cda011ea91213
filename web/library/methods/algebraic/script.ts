// What the parts of the algebraic method's chapter share.
import type { MatrixPicture } from "../../model/frame.ts";
import type { AlgebraicRun, TutteMatrix } from "../../model/methods/algebraic.ts";
import type { Detail, Step } from "../../model/step.ts";
import type { MatrixLook } from "./matrix.ts";
import type { RunMarks, Stage } from "./stage.ts";

/** A step before it is drawn. */
export type Beat = [Detail, title: string, line: string, tell: () => Telling];

export interface Telling {
  sentence: string;
  marks: RunMarks;
  facts?: Step["facts"];
}

/** What every part of the chapter works from. */
export interface Script {
  run: AlgebraicRun;
  matrix: TutteMatrix;
  stage: Stage;
  paint(look?: MatrixLook): MatrixPicture;
}
