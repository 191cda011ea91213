// What the packages for teaching platforms have in common.

import { strToU8, type Zippable, zipSync } from "fflate";
import { escapeHtml } from "../../base/words.ts";
import type { Mark } from "../grade.ts";
import type { Question } from "../question.ts";
import { forStudent } from "../sight.ts";

/** Contents by path. A text that starts with `#!` becomes an executable. */
export type Files = Record<string, string | Uint8Array>;

export const STANDALONE = "blossom-lab.standalone.js";
/** What a page needs in order to check any answer. The first loads the others only on need. */
export const PAGE_SCRIPTS = [STANDALONE, "blossom-lab.wide.js", "blossom-lab.extras.js"];

const UNIX = 3;

export function zipFiles(files: Files): Uint8Array {
  const entries: Zippable = {};
  for (const [path, content] of Object.entries(files)) {
    const isText = typeof content === "string";
    const mode = isText && content.startsWith("#!") ? 0o100755 : 0o100644;
    entries[path] = [isText ? strToU8(content) : content, { os: UNIX, attrs: mode * 2 ** 16 }];
  }
  return zipSync(entries);
}

export function inFolder(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
}

/** For XML and HTML. Control characters, which XML cannot hold, become spaces. */
export function escapeMarkup(text: string): string {
  return escapeHtml(text.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, " "));
}

/** The feedback that the teacher allows, in words alone. */
export function feedbackText(question: Question, mark: Mark, settings = question.settings): string {
  const { feedback, witness: { add = [], remove = [] } = {} } = forStudent(mark, settings);
  const names = (edges: number[]) => edges.map((e) => question.edgeName(e)).join(", ");
  const steps = [
    add.length > 0 && `add ${names(add)}`,
    remove.length > 0 && `remove ${names(remove)}`,
  ].filter(Boolean);
  return steps.length > 0 ? `${feedback} To improve it, ${steps.join(" and ")}.` : feedback;
}
