// Grades a whole class. Whatever is wrong with one file stays in that file's row.
import { unzipSync } from "fflate";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { BlossomLabError } from "../base/error.ts";
import { toText } from "../formats/text.ts";
import { normalId } from "./generator-1.ts";
import { gradeSubmission, type Marks, totalMarks, unreadableMarks } from "./grade.ts";
import { Assigner } from "./question.ts";
import { idInPath, ownerFinder, type Student } from "./roster.ts";
import type { Sheet } from "./sheet.ts";
import { MOST_SUBMISSION_BYTES } from "./submission.ts";
import type { Grade } from "./verdict.ts";

/** A file that is read only if it is wanted and small enough. */
export interface HandedIn {
  /** Relative to the folder of submissions, with `/` between its parts. */
  path: string;
  size: number;
  read(): Uint8Array | Promise<Uint8Array>;
}

export interface Row extends Partial<Marks> {
  student: string;
  name?: string;
  file?: string;
  /** `unmatched`: the file belongs to nobody on the roster. `failed`: the grader broke. Neither has marks. */
  status: "graded" | "unreadable" | "missing" | "unmatched" | "failed";
  notes: string[];
}

const isJson = ({ path }: HandedIn) => /\.json$/i.test(path);
const isLitter = ({ path }: HandedIn) => /(^|\/)(\.|__MACOSX\/|Thumbs\.db$|desktop\.ini$)/.test(path);

/** The files that may be one student's submission: those that end in .json, or else the first. */
export function likelySubmissions(files: HandedIn[]): HandedIn[] {
  const real = files.filter((file) => !isLitter(file));
  return real.some(isJson) ? real.filter(isJson) : real.slice(0, 1);
}

/** The files in a zip, without a folder that wraps them all. Each is inflated only when it is read. */
export function filesInZip(zip: Uint8Array): HandedIn[] {
  const files: HandedIn[] = [];
  const list = ({ name, originalSize }: { name: string; originalSize: number }) => {
    const read = () =>
      unzipSync(zip, { filter: (entry) => entry.name === name && entry.originalSize === originalSize })[name];
    const file = { path: name.replaceAll("\\", "/"), size: originalSize, read };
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
  return files.map((file) => ({ ...file, path: file.path.slice(wrapper.length) }));
}

export async function gradeFile(assigner: Assigner, student: string, file: HandedIn): Promise<Marks> {
  if (file.size > MOST_SUBMISSION_BYTES) return unreadableMarks(assigner, "The file is larger than 1 MB.");
  let text: string;
  try {
    text = await toText(await file.read());
  } catch (error) {
    const why = error instanceof BlossomLabError ? "it is not text" : messageOf(error);
    return unreadableMarks(
      assigner,
      `The file cannot be read: ${why}. Hand in the file that the page saves.`,
    );
  }
  return gradeSubmission(assigner, student, text);
}

async function rowsFor(assigner: Assigner, { id, name }: Student, handedIn: HandedIn[]): Promise<Row[]> {
  const files = likelySubmissions(handedIn);
  if (files.length === 0) {
    const nothing: Grade = { verdict: "unanswered", score: 0, feedback: "No file was handed in." };
    const marks = totalMarks(
      assigner,
      assigner.sheet.exercises.map(() => nothing),
    );
    return [{ student: id, name, status: "missing", ...marks }];
  }
  const rows: Row[] = [];
  for (const file of files) {
    const row = { student: id, name, file: file.path };
    try {
      const { unreadable, ...marks } = await gradeFile(assigner, id, file);
      if (unreadable) marks.notes.push(unreadable);
      if (files.length > 1) marks.notes.push(`This student has ${files.length} files, each in its own row.`);
      rows.push({ ...row, status: unreadable ? "unreadable" : "graded", ...marks });
    } catch (error) {
      rows.push({ ...row, status: "failed", notes: [messageOf(error)] });
    }
  }
  return rows;
}

/** Rows in the roster's order, or by file name. Without a roster, a file's name is its student's id. */
export async function gradeClass(
  sheet: Sheet,
  handedIn: HandedIn[],
  options: { roster?: Student[]; signal?: AbortSignal; onProgress?(done: number, total: number): void } = {},
): Promise<Row[]> {
  const { roster, signal, onProgress } = options;
  const ownerOf = roster ? ownerFinder(roster) : (path: string) => ({ id: idInPath(path) });
  const folders = new Map(
    roster?.map((student) => [normalId(student.id), { student, files: [] as HandedIn[] }]),
  );
  const strays: Row[] = [];
  const files = handedIn.filter((file) => !isLitter(file)).sort((a, b) => (a.path < b.path ? -1 : 1));
  for (const file of files) {
    const student = ownerOf(file.path);
    if (!student) {
      const notes = ["The file's name fits nobody on the roster, or more than one."];
      strays.push({ student: "", file: file.path, status: "unmatched", notes });
      continue;
    }
    const folder = folders.get(normalId(student.id)) ?? { student, files: [] as HandedIn[] };
    folder.files.push(file);
    folders.set(normalId(student.id), folder);
  }
  const assigner = new Assigner(sheet);
  const rows: Row[] = [];
  let done = 0;
  for (const { student, files: own } of folders.values()) {
    if (signal?.aborted) throw new BlossomLabError("cancelled", "Grading was cancelled.");
    rows.push(...(await rowsFor(assigner, student, own)));
    onProgress?.(++done, folders.size);
  }
  return [...rows, ...strays];
}
