// The files that a class handed in: loose, in folders or in zips, and which part of each path names its student.

import { strFromU8, strToU8, unzipSync } from "fflate";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { cached } from "../base/collections.ts";
import { BlossomLabError } from "../base/error.ts";
import { LIMITS } from "../base/limits.ts";
import { toText } from "../formats/text.ts";
import { readDownload } from "./course-sites/index.ts";
import { idInPath } from "./file-name.ts";
import { normalId } from "./generator-1.ts";
import { MOST_SUBMISSION_BYTES } from "./submission.ts";

/** A file that is read only if it is wanted and small enough. */
export interface HandedIn {
  /** With `/` between its parts. */
  path: string;
  /** The first part of the path is a folder or zip that the teacher chose, and seldom a student's own. */
  wrapped?: boolean;
  size: number;
  read(): Uint8Array | Promise<Uint8Array>;
}

const isJson = ({ path }: HandedIn) => /\.json$/i.test(path);
export const isLitter = ({ path }: HandedIn) => /(^|\/)(\.|__MACOSX\/|Thumbs\.db$|desktop\.ini$)/.test(path);

/** The files that may be one student's submission: those that end in .json, or else the first. */
export function likelySubmissions(files: HandedIn[]): HandedIn[] {
  const real = files.filter((file) => !isLitter(file));
  return real.some(isJson) ? real.filter(isJson) : real.slice(0, 1);
}

/** The id that a file was saved under. Its sender can write anything there. */
export const savedId = cached(async (file: HandedIn): Promise<string | undefined> => {
  if (file.size > MOST_SUBMISSION_BYTES || isLitter(file)) return undefined;
  try {
    const { student } = JSON.parse(await toText(await file.read()));
    return typeof student === "string" ? student.slice(0, 200).trim() || undefined : undefined;
  } catch {
    // Grading says what is wrong with the file.
    return undefined;
  }
});

/** The ids that the class typed, as far as a sample of its files shows. */
export async function typedIds(files: HandedIn[]): Promise<string[]> {
  const sample = likelySubmissions(files).slice(0, 100);
  return (await Promise.all(sample.map(savedId))).flatMap((id) => id ?? []);
}

/** Many programs write names in UTF-8 without saying so, and those are read byte by byte. */
function nameInZip(name: string): string {
  if (/[\u0100-\uffff]/.test(name)) return name;
  const decoded = strFromU8(strToU8(name, true));
  return decoded.includes("\ufffd") ? name : decoded;
}

/** The files in a zip, without a folder that wraps them all. Each is inflated only when it is read. */
export function filesInZip(zip: Uint8Array): HandedIn[] {
  const files: HandedIn[] = [];
  const list = ({ name, originalSize }: { name: string; originalSize: number }) => {
    const read = () =>
      unzipSync(zip, { filter: (entry) => entry.name === name && entry.originalSize === originalSize })[name];
    const file = { path: nameInZip(name).replaceAll("\\", "/"), size: originalSize, read };
    if (!file.path.endsWith("/") && !isLitter(file)) files.push(file);
    return false;
  };
  try {
    unzipSync(zip, { filter: list });
  } catch (error) {
    throw new BlossomLabError("invalid-input", `The zip file is damaged: ${messageOf(error)}.`);
  }
  const wrapper = `${files[0]?.path.split("/")[0]}/`;
  if (files.length < 2 || !files.every(({ path }) => path.startsWith(wrapper))) return files;
  // The folder that a course site made for the only student says whose the files are.
  if (readDownload([`${wrapper}file`])) return files;
  return files.map((file) => ({ ...file, path: file.path.slice(wrapper.length) }));
}

const partsOf = ({ path }: HandedIn) => path.split("/");
const stemOf = (file: HandedIn) => normalId(idInPath(partsOf(file).at(-1) ?? ""));

/** Names that say what a file is, not whose. */
const NAMELESS =
  /^(?:(?:my|submissions?|answers?|solutions?|work|homework|hw|sheet|exercises?|assignment|final|draft|v|version|attempt)[\s\d_-]*)+$/;

async function isCopy(a: HandedIn, b: HandedIn): Promise<boolean> {
  if (a.path !== b.path || a.size !== b.size) return false;
  if (a.size > MOST_SUBMISSION_BYTES) return true;
  const [first, second] = await Promise.all([a.read(), b.read()]);
  return first.every((byte, i) => byte === second[i]);
}

/** The files so far and those of one more drop, with its zips opened. Only an exact copy is left out. */
export async function withDropped(earlier: HandedIn[], dropped: HandedIn[]): Promise<HandedIn[]> {
  const found: HandedIn[] = [];
  for (const file of dropped) {
    const zip = /^([^/]+)\.zip$/i.exec(file.path)?.[1];
    if (!zip) found.push(file);
    else if (file.size > LIMITS.fileBytes)
      throw new Error(`${file.path} is too large. Unpack it and drop the folder.`);
    else
      for (const inner of filesInZip(await file.read()))
        found.push({ ...inner, path: `${zip}/${inner.path}` });
  }
  // Where each of several folders holds a file of the same name, the folders are the students'.
  const answers = found.filter((file) => isJson(file) && !isLitter(file));
  const own =
    new Set(answers.map((file) => partsOf(file)[0])).size > 1 && new Set(answers.map(stemOf)).size === 1;
  const files = [...earlier];
  for (const file of found) {
    const copies = earlier
      .filter(({ path }) => path === file.path)
      .map((other) => isCopy(other, file).catch(() => false));
    if (!(await Promise.all(copies)).includes(true))
      files.push({ ...file, wrapped: !own && file.path.includes("/") });
  }
  return files;
}

/**
 * Gives the tails of a path that may start with its student's name, the likeliest first. A folder names a student
 * unless it gathers several, as a section does, or most of those beside it do.
 */
export function nameFinder(files: HandedIn[], isId: (name: string) => boolean): (file: HandedIn) => string[] {
  const namesIn = new Map<string, Set<string>>();
  for (const file of files.filter(isJson)) {
    const parts = partsOf(file);
    for (let depth = 1; depth < parts.length; depth++) {
      const [folder, name] = [
        parts.slice(0, depth).join("/"),
        normalId(idInPath(parts.slice(depth).join("/"))),
      ];
      if (!NAMELESS.test(name)) namesIn.set(folder, (namesIn.get(folder) ?? new Set()).add(name));
    }
  }
  const parentOf = (folder: string) => folder.slice(0, folder.lastIndexOf("/") + 1);
  const isOwn = (folder: string) => {
    const name = normalId(folder.slice(parentOf(folder).length));
    return isId(name) || namesIn.get(folder)?.has(name);
  };
  const tally = new Map<string, number>();
  for (const [folder, { size }] of namesIn)
    tally.set(parentOf(folder), (tally.get(parentOf(folder)) ?? 0) + (size > 1 && !isOwn(folder) ? 1 : -1));
  return (file) => {
    const parts = partsOf(file);
    const tails = parts.map((_, depth) => parts.slice(depth).join("/"));
    const first = parts.findIndex((_, depth) => {
      const folder = parts.slice(0, depth + 1).join("/");
      if (depth === parts.length - 1 || !namesIn.has(folder) || isOwn(folder)) return true;
      // One student with two files among many with one does not make a section.
      return !(depth === 0 && file.wrapped) && (tally.get(parentOf(folder)) ?? 0) < 0;
    });
    return [...tails.slice(first), ...tails.slice(0, first)];
  };
}
