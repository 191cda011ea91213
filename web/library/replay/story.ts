// All the steps of a solve, from the first run's start to the answer.
import { isLoaded } from "#extras";
import { cached, range } from "../base/collections.ts";

import { summaryOf } from "../kinds/drawing.ts";
import { bonusNote } from "../kinds/subgraph/lines.ts";
import { chaptersOf } from "../methods/explaining.ts";
import type { Result } from "../model/result.ts";
import type { ProblemDocument } from "../model/schema.ts";
import {
  type BlossomView,
  type Chapter,
  DETAILS,
  type Detail,
  type Step,
  type Subject,
} from "../model/step.ts";
import { answerFrame, subjectOf } from "./answer.ts";
import { assignmentOf } from "./assignment/table.ts";

/**
 * A position counts the steps of every level of detail from 0, so it means the same at each level and in each view.
 * The steps that only shrunk blossoms need lie in between: 6.1 and 6.2 lead up to 7.
 */
export class Story {
  readonly chapters: Chapter[];
  readonly length: number;
  readonly #details: Detail[];
  readonly #levels = new Map<string, number[]>();

  constructor(subject: Subject) {
    const { document, result } = subject;
    const runs = (result.trace?.runs ?? []).flatMap((run) => chaptersOf(run, subject));
    const hasNoBonus = () => isLoaded(assignmentOf) && assignmentOf(subject)?.full;
    const step = () => ({
      frame: answerFrame(document, result),
      title: "Answer",
      sentence: `${summaryOf(subject).sentence} ${hasNoBonus() ? "" : bonusNote(subject)}`.trim(),
    });
    this.chapters = [...runs, { title: "Answer", code: runs.at(-1)?.code ?? [], details: ["phase"], step }];
    this.#details = this.chapters.flatMap(({ details }) => details);
    this.length = this.#details.length;
  }

  /** The positions of the steps that a level of detail shows. */
  positions(detail: Detail, view: BlossomView = "outlined"): number[] {
    const levels = DETAILS.slice(0, DETAILS.indexOf(detail) + 1);
    const leading = (position: number) =>
      range(detail === "phase" ? 0 : this.#leads(position, view)).map((stage) =>
        leadPosition(position, stage),
      );
    const known =
      this.#levels.get(detail + view) ??
      this.#details.flatMap((each, i) => (levels.includes(each) ? [...leading(i), i] : []));
    this.#levels.set(detail + view, known);
    return known;
  }

  /** The coarsest level that shows a step. */
  detailAt(position: number): Detail {
    return this.#details[position] ?? "event";
  }

  /** The position itself if the view has such a step, or else the next whole one. */
  nearest(position: number, view: BlossomView): number {
    const next = Math.ceil(position);
    return range(this.#leads(next, view)).some((stage) => leadPosition(next, stage) === position)
      ? position
      : next;
  }

  step(position: number, view: BlossomView = "outlined"): Step & { chapter: Chapter } {
    const [chapter, index] = this.#find(Math.ceil(position));
    if (view !== "shrunk" || !chapter.shrunk) return { ...chapter.step(index), chapter };
    const tenths = Math.round(position * 10) % 10;
    return { ...chapter.shrunk.step(index, tenths > 0 ? tenths - 1 : chapter.shrunk.leads(index)), chapter };
  }

  #leads(position: number, view: BlossomView): number {
    if (view !== "shrunk") return 0;
    const [chapter, index] = this.#find(position);
    return chapter.shrunk?.leads(index) ?? 0;
  }

  #find(position: number): [Chapter, number] {
    let index = position;
    for (const chapter of this.chapters) {
      if (index >= 0 && index < chapter.details.length) return [chapter, index];
      index -= chapter.details.length;
    }
    throw new RangeError(`There is no step ${position}; the last is ${this.length - 1}.`);
  }
}

const leadPosition = (position: number, stage: number) => (10 * position - 9 + stage) / 10;

/** Without a trace in the result, the answer is the only step. Made once for each result. */
export const storyOf = cached(
  (document: ProblemDocument, result: Result) => new Story(subjectOf(document, result)),
  (_, result) => result,
);
