// What each method supplies to the player and the proof panel.

import type { Dual } from "./duals.ts";
import type { Figure, Frame, Highlight, MatrixPicture } from "./frame.ts";
import type { Result } from "./result.ts";
import type { NodeId, ProblemDocument } from "./schema.ts";
import type { Model } from "./solving.ts";
import type { Terms } from "./terms.ts";

/** From coarse to fine. The player shows the steps of the chosen level and of the coarser ones. */
export const DETAILS = ["phase", "event", "edge"] as const;
export type Detail = (typeof DETAILS)[number];

/** How the player draws a blossom: as one node, or as an outline around its nodes. */
export const BLOSSOM_VIEWS = ["shrunk", "outlined"] as const;
export type BlossomView = (typeof BLOSSOM_VIEWS)[number];
/** The most stages that may lead up to a step with shrunk blossoms, so that they are numbered in tenths. */
export const MOST_LEADS = 9;

export interface CodeLine {
  id: string;
  text: string;
  indent?: number;
}

export interface Step {
  frame: Frame;
  /** A word or two: "Shrink". */
  title: string;
  /** What happens and why, with the real numbers. Plain text. */
  sentence: string;
  /** The id of the line of pseudocode that runs. */
  line?: string;
  /** Numbers to keep in sight, such as the weight so far and the bound. */
  facts?: { name: string; value: string }[];
}

/** The steps of one run. Frames are made on demand, in any order, and each must take well under 100 ms. */
export interface Chapter {
  title: string;
  code: CodeLine[];
  /** The level of each step. The first and the last should be `phase`. */
  details: Detail[];
  step(index: number): Step;
  /** Steps that lead up to step `index` in every view, and take no whole numbers. The coarsest level skips them. */
  leadIn?(index: number): LeadIn | undefined;
  /** The same run with its blossoms shrunk. Step `index` comes in the stages 0 to `leads(index)`. */
  shrunk?: { leads(index: number): number; step(index: number, stage: number): Step };
}

export interface LeadIn {
  steps: (() => Step)[];
  /** If they are not told under the title and the pseudocode of the step that they lead to. */
  heading?: Pick<Chapter, "title" | "code">;
}

/** A solved problem. */
export interface Subject {
  document: ProblemDocument;
  result: Result;
  figure: Figure;
  /** The number of a node, or -1. */
  indexOf(id: NodeId): number;
  /** Read when first asked for, since a large drawing can do without. */
  readonly terms: Terms & { model: Model };
  /** The numbers under which a dual's blossoms are shown, counted from 0. */
  blossomNumbers(dual: Dual): number[];
}

/** As much of a subject as is known before it is solved. */
export type Unsolved = Pick<Subject, "document" | "figure" | "terms">;

export interface ProofLine {
  text: string;
  /** What it adds to a sum, or the two sides that it compares. */
  value?: string;
  /** For a condition: whether it holds, worked out from the numbers. */
  holds?: boolean;
  highlight?: Highlight;
  /** Its cases or terms, made when the reader opens the line. */
  lines?: () => ProofLine[];
}

export interface Proof {
  /** Why a certificate of this kind proves the answer, in a sentence or two. */
  idea: string;
  /** The two numbers that meet, such as primal and dual value. */
  sides?: { left: Side; relation: "=" | "<" | ">" | "≤" | "≥"; right: Side };
  /** For an assignment: its table with the potentials, and what those add up to. */
  table?: MatrixPicture & { total: string };
  lines: ProofLine[];
}

export interface Side {
  name: string;
  value: string;
}

/** A step with its level, before it is made. */
export type Moment = [Detail, () => Step];

export function chapterOf(title: string, code: CodeLine[], moments: Moment[]): Chapter {
  return { title, code, details: moments.map(([detail]) => detail), step: (index) => moments[index][1]() };
}

/** What the reader has chosen in the panel of the linear program or of the reductions. */
export interface AsideView {
  /** How many constraints have been added to the program. */
  added?: number;
  dual?: boolean;
  reduction?: string;
}
