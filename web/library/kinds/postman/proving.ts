// How a postman's walk is explained: first which edges to repeat, and then the walk itself.
import type { KindProving } from "../../model/proving.ts";
import { joinProving } from "../join/proving.ts";
import { MOAT_CODE, moatChapter } from "../join/steps.ts";
import { walkChapter } from "../walk/steps.ts";

const CODE = [
  { id: "start", text: "take every edge once" },
  ...MOAT_CODE,
  { id: "walk", text: "follow an Euler walk through the edges and their repeats" },
];

const OPENING =
  "The postman takes every edge once. A closed walk leaves each node as often as it arrives, so every degree must become even.";
const EULER =
  "Every degree is even and the edges hang together, so one closed walk takes them all, with the repeats.";

export const proving: KindProving<"postman"> = {
  ...joinProving,
  lacking: "the edges do not hang together",
  chapters: (run, subject, view) => [
    moatChapter(run, subject, view, CODE, OPENING),
    ...(subject.result.size ? [walkChapter(subject, CODE, "walk", EULER)] : []),
  ],
};
