// The steps of a run of the blossom engine.
import type { BlossomRun } from "../../model/methods/blossom.ts";
import type { Chapter, Subject } from "../../model/step.ts";
import { blossomChapter } from "./chapter.ts";
import { flowChapters } from "./flow-chapter.ts";
import { pathChapters } from "./path-chapters.ts";

const searchChapters = (run: BlossomRun, subject: Subject) => [blossomChapter(run, subject)];

/** Each kind is told on the user's own graph. */
const BLOSSOM_CHAPTERS = {
  matching: searchChapters,
  factor: searchChapters,
  "shortest-paths": pathChapters,
  flow: flowChapters,
};

export function chapters(run: BlossomRun, subject: Subject): Chapter[] {
  return BLOSSOM_CHAPTERS[subject.document.problem.kind](run, subject);
}
