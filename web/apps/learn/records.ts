// The names under which lessons keep a reader's progress.
import * as v from "valibot";
import { progress } from "./progress.ts";

export const lessonRecords = (slug: string) => `lesson/${slug}/`;

/** A lesson stays finished even if its questions change later. */
export const finishedRecord = (slug: string) => `${lessonRecords(slug)}finished`;

export const isFinished = (slug: string) => progress.read(finishedRecord(slug), v.literal(true)) ?? false;
