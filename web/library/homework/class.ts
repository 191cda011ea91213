// Grades a whole class. Whatever is wrong with one file stays in that file's row.

import { messageOf } from "../../../wasm/runtime/message.ts";
import { BlossomLabError } from "../base/error.ts";
import { toText } from "../formats/text.ts";
import type { Grade } from "../model/grading.ts";
import { normalId } from "./generator-1.ts";
import { gradeSubmission, type Marks, totalMarks, unreadableMarks } from "./grade.ts";
import { type HandedIn, isLitter, likelySubmissions } from "./handed-in.ts";
import { findOwners } from "./owners.ts";
import { Assigner } from "./question.ts";
import type { Student } from "./roster.ts";
import type { Sheet } from "./sheet.ts";
import { MOST_SUBMISSION_BYTES } from "./submission.ts";

export interface Row extends Partial<Marks> {
  student: string;
  name?: string;
  file?: string;
  /** `unmatched`: the file belongs to nobody on the roster. `failed`: the grader broke. `pending`: it is not done. None has marks. */
  status: "graded" | "unreadable" | "missing" | "unmatched" | "failed" | "pending";
  notes: string[];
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
    const marks = totalMarks(assigner, new Array(assigner.sheet.exercises.length).fill(nothing));
    return [{ student: id, name, status: "missing", ...marks }];
  }
  const rows: Row[] = [];
  for (const file of files) {
    const row = { student: id, name, file: file.path };
    try {
      const { unreadable, ...marks } = await gradeFile(assigner, id, file);
      if (unreadable) marks.notes.push(unreadable);
      if (files.length > 1)
        marks.notes.push(
          `This student has ${files.length} files, each in its own row. This is ${file.path}.`,
        );
      rows.push({ ...row, status: unreadable ? "unreadable" : "graded", ...marks });
    } catch (error) {
      rows.push({ ...row, status: "failed", notes: [messageOf(error)] });
    }
  }
  return rows;
}

/** Rows in the roster's order, or by file name. Without a roster, the files give the ids. */
export async function gradeClass(
  sheet: Sheet,
  handedIn: HandedIn[],
  options: { roster?: Student[]; signal?: AbortSignal; onProgress?(done: number, total: number): void } = {},
): Promise<Row[]> {
  const { roster, signal, onProgress } = options;
  const files = handedIn.filter((file) => !isLitter(file)).sort((a, b) => (a.path < b.path ? -1 : 1));
  const folders = new Map(
    roster?.map((student) => [normalId(student.id), { student, files: [] as HandedIn[] }]),
  );
  const strays: Row[] = [];
  const doubts = new Map<string | undefined, string[]>();
  for (const [file, { student, notes }] of await findOwners(files, roster)) {
    if (!student) {
      strays.push({ student: "", file: file.path, status: "unmatched", notes });
      continue;
    }
    doubts.set(file.path, notes);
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
  for (const row of rows) row.notes.push(...(doubts.get(row.file) ?? []));
  return [...rows, ...strays];
}
