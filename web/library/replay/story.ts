// All the steps of a solve, from the first run's start to the answer.
import { cached } from "../base/collections.ts";

import { summaryOf } from "../kinds/drawing.ts";
import { bonusNote } from "../kinds/subgraph/lines.ts";
import { chaptersOf } from "../methods/explaining.ts";
import type { Result } from "../model/result.ts";
import type { ProblemDocument } from "../model/schema.ts";
import { type Chapter, DETAILS, type Detail, type Step, type Subject } from "../model/step.ts";
import { answerFrame, subjectOf } from "./answer.ts";

/** A position counts the steps of every level of detail from 0, so it means the same at each level. */
export class Story {
  readonly chapters: Chapter[];
  readonly length: number;
  readonly #details: Detail[];
  readonly #levels = new Map<Detail, number[]>();

  constructor(subject: Subject) {
    const { document, result } = subject;
    const runs = (result.trace?.runs ?? []).flatMap((run) => chaptersOf(run, subject));
    const step = () => ({
      frame: answerFrame(document, result),
      title: "Answer",
      sentence: `${summaryOf(subject).sentence} ${bonusNote(subject)}`.trim(),
    });
    this.chapters = [...runs, { title: "Answer", code: runs.at(-1)?.code ?? [], details: ["phase"], step }];
    this.#details = this.chapters.flatMap(({ details }) => details);
    this.length = this.#details.length;
  }

  /** The positions of the steps that a level of detail shows. */
  positions(detail: Detail): number[] {
    const levels = DETAILS.slice(0, DETAILS.indexOf(detail) + 1);
    const known =
      this.#levels.get(detail) ?? this.#details.flatMap((each, i) => (levels.includes(each) ? i : []));
    this.#levels.set(detail, known);
    return known;
  }

  /** The coarsest level that shows a step. */
  detailAt(position: number): Detail {
    return this.#details[position];
  }

  step(position: number): Step & { chapter: Chapter } {
    let index = position;
    for (const chapter of this.chapters) {
      if (index >= 0 && index < chapter.details.length) return { ...chapter.step(index), chapter };
      index -= chapter.details.length;
    }
    throw new RangeError(`There is no step ${position}; the last is ${this.length - 1}.`);
  }
}

/** Without a trace in the result, the answer is the only step. Made once for each result. */
export const storyOf = cached(
  (document: ProblemDocument, result: Result) => new Story(subjectOf(document, result)),
  (_, result) => result,
);
