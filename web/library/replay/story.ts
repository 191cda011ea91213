// All the steps of a solve, from the first run's start to the answer.
import { isLoaded } from "#extras";
import { cached, range } from "../base/collections.ts";

import { summaryOf } from "../kinds/drawing.ts";
import { provingOf } from "../kinds/proving.ts";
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
 * Some steps lie in between, such as those that only shrunk blossoms need: 6.1 and 6.2 lead up to 7, or 6.01 and on if
 * there are ten or more. Links hold positions, so steps that are added to a released story must be of that sort.
 */
export class Story {
  readonly chapters: Chapter[];
  readonly length: number;
  readonly #details: Detail[];
  readonly #levels = new Map<string, number[]>();

  constructor(chapters: Chapter[]) {
    this.chapters = chapters;
    this.#details = this.chapters.flatMap(({ details }) => details);
    this.length = this.#details.length;
  }

  /** The positions of the steps that a level of detail shows. */
  positions(detail: Detail, view: BlossomView = "outlined"): number[] {
    const levels = DETAILS.slice(0, DETAILS.indexOf(detail) + 1);
    const leading = (position: number) => (detail === "phase" ? [] : this.#leads(position, view));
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
    return this.#leads(next, view).includes(position) ? position : next;
  }

  step(position: number, view: BlossomView = "outlined"): Step & { chapter: Chapter } {
    const [chapter, index] = this.#find(Math.ceil(position));
    const leads = this.#leads(Math.ceil(position), view);
    const stage = leads.indexOf(position);
    if (view === "shrunk" && chapter.shrunk)
      return { ...chapter.shrunk.step(index, stage < 0 ? leads.length : stage), chapter };
    const leadIn = stage < 0 ? undefined : chapter.leadIn?.(index);
    if (!leadIn) return { ...chapter.step(index), chapter };
    return { ...leadIn.steps[stage](), chapter: { ...chapter, ...leadIn.heading } };
  }

  /** The positions of the steps that lead up to a whole one. */
  #leads(position: number, view: BlossomView): number[] {
    const [{ shrunk, leadIn }, index] = this.#find(position);
    const count = view === "shrunk" && shrunk ? shrunk.leads(index) : (leadIn?.(index)?.steps.length ?? 0);
    const parts = 10 ** String(count).length;
    return range(count).map((stage) => (parts * (position - 1) + stage + 1) / parts);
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

function tell(subject: Subject): Chapter[] {
  const { document, result } = subject;
  const runs = (result.trace?.runs ?? []).flatMap((run) => chaptersOf(run, subject));
  const hasNoBonus = () => isLoaded(assignmentOf) && assignmentOf(subject)?.full;
  const step = () => ({
    frame: answerFrame(document, result),
    title: "Answer",
    sentence: `${summaryOf(subject).sentence} ${hasNoBonus() ? "" : bonusNote(subject)}`.trim(),
  });
  const finish = runs.length > 0 ? provingOf(document.problem.kind).finishing : undefined;
  const finishing = isLoaded(finish) ? finish?.(subject) : undefined;
  const code = runs.at(-1)?.code ?? [];
  return [...runs, { title: "Answer", code, details: ["phase"], step, leadIn: () => finishing }];
}

/** Without a trace in the result, the answer is the only step. Made once for each result. */
export const storyOf = cached(
  (document: ProblemDocument, result: Result) => new Story(tell(subjectOf(document, result))),
  (_, result) => result,
);
