import { mkdir, readdir, readFile, stat } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { toText } from "../../../library/formats/text.ts";
import { gradeClass, gradeFile } from "../../../library/homework/class.ts";
import { idInPath } from "../../../library/homework/file-name.ts";
import { type Marks, unreadableMarks } from "../../../library/homework/grade.ts";
import { GRADEBOOK_FILES, gradebookFile } from "../../../library/homework/gradebook.ts";
import {
  filesInZip,
  type HandedIn,
  likelySubmissions,
  savedId,
  typedIds,
} from "../../../library/homework/handed-in.ts";
import { gradescopeResults, gradescopeStudents } from "../../../library/homework/platforms/gradescope.ts";
import { feedbackText } from "../../../library/homework/platforms/package.ts";
import {
  prairieLearnResults,
  prairieLearnStudent,
} from "../../../library/homework/platforms/prairielearn.ts";
import { Assigner } from "../../../library/homework/question.ts";
import { readSheet } from "../../../library/homework/read-sheet.ts";
import { describeCounts, makeReport, type Report, reportCsv } from "../../../library/homework/report.ts";
import { readRoster, rosterColumns } from "../../../library/homework/roster.ts";
import { hasVariants, isSheet, type Sheet } from "../../../library/homework/sheet.ts";
import { describeFlags, expectFiles, parseArguments, usageError, type Values } from "../arguments.ts";
import { fileError, readBytes, readJson } from "../input.ts";
import { EXIT, print, printable, printJson, styled, writeOutput } from "../output.ts";

const FLAGS = {
  roster: { value: "FILE", help: "the class: a course site's gradebook export, or CSV with a column of ids" },
  "id-column": { value: "NAME", help: "the roster's column whose ids pick the variants" },
  "mark-column": { value: "NAME", help: "the gradebook's column for the marks (default: the sheet's title)" },
  output: { value: "FOLDER", short: "o", help: "where the files of marks go (default: here)" },
  student: { value: "ID", help: "whose variant one submission answers (default: its file name)" },
  platform: {
    value: "NAME",
    choices: ["gradescope", "prairielearn"],
    help: "FOLDER is a platform's grading root, as in an exported package",
  },
  json: { help: "print JSON" },
} as const;

export const help = `Usage: blossom-lab grade SHEET FOLDER [options]
       blossom-lab grade SHEET SUBMISSION [options]

Grades a folder or a zip of submissions, or one of them. SHEET may be a single
exercise. Every answer is graded afresh, against the variant of the student whom
the roster or the file's name gives. No score within a file is trusted.

Downloads from Canvas, Moodle, Blackboard and Brightspace are read as they are.
If the roster is that site's export, a file for it to import is written too.

${describeFlags("Options", FLAGS)}`;

type Options = Values<typeof FLAGS>;

const DEEPEST = 8;

/** Regular files only: a link could lead anywhere, and a pipe never ends. */
async function filesIn(folder: string, skipped: string[] = [], within: string[] = []): Promise<HandedIn[]> {
  const entries = await readdir(join(folder, ...within), { withFileTypes: true }).catch((error: unknown) => {
    if (within.length > 0) return [];
    throw fileError("read", folder, error);
  });
  const files: HandedIn[] = [];
  for (const entry of entries) {
    const parts = [...within, entry.name];
    const full = resolve(folder, ...parts);
    if (entry.isDirectory() && parts.length < DEEPEST) files.push(...(await filesIn(folder, skipped, parts)));
    if (!entry.isFile() || skipped.includes(full)) continue;
    const { size } = await stat(full).catch(() => ({ size: 0 }));
    files.push({ path: parts.join("/"), size, read: () => readFile(full) });
  }
  return files;
}

async function writeInto(folder: string, name: string, text: string): Promise<void> {
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw fileError("write", folder, error);
  });
  await writeOutput(join(folder, name), text);
}

function describeReport({ summary, rows }: Report): string[] {
  const { statuses, points, maxPoints, exercises } = summary;
  const noted = rows.filter(({ notes }) => notes.length > 0);
  return [
    describeCounts(statuses),
    ...(points
      ? [
          `Points out of ${maxPoints}: mean ${+points.mean.toFixed(2)}, median ${points.median}, from ${points.least} to ${points.most}`,
        ]
      : []),
    ...exercises.map(
      ({ title, verdicts }, i) => `${i + 1}. ${title}: ${describeCounts(verdicts) || "no answers"}`,
    ),
    ...noted.slice(0, 10).map(({ file, notes }) => `${file}: ${notes.join(" ")}`),
    ...(noted.length > 10 ? [`${noted.length - 10} more rows have notes.`] : []),
  ];
}

async function gradeMany(sheet: Sheet, sheetPath: string, path: string, isZip: boolean, options: Options) {
  const { output = ".", json } = options;
  if (options.student) throw usageError("--student is for one submission. For a class, give --roster.");
  const listed = options.roster ? await toText(await readBytes(options.roster)) : undefined;
  const [csvPath, jsonPath] = [join(output, "marks.csv"), join(output, "marks.json")];
  const written = [csvPath, jsonPath, ...GRADEBOOK_FILES.map((name) => join(output, name))];
  const own = [sheetPath, options.roster ?? sheetPath, ...written].map((file) => resolve(file));
  const files = isZip ? filesInZip(await readBytes(path)) : await filesIn(path, own);
  const choice = {
    idColumn: options["id-column"],
    markColumn: options["mark-column"],
    idLabel: sheet.idLabel,
    typed: listed ? await typedIds(files) : [],
  };
  const { titles, chosen } = rosterColumns(listed ?? "", choice);
  if (titles.length > 0 && !chosen && !choice.idColumn)
    throw usageError(
      `The roster has no column "id". Name one of ${titles.join(", ")} with --id-column.`,
      "roster",
    );
  const roster = listed === undefined ? undefined : readRoster(listed, choice);
  const guessed = hasVariants(sheet) && titles.length > 1 && !choice.idColumn;
  const report = makeReport(sheet, await gradeClass(sheet, files, { roster }));
  if (report.rows.length === 0) throw usageError(`${path} holds no submission.`, path);
  const gradebook = listed === undefined ? undefined : gradebookFile(report, listed, choice);
  if (choice.markColumn && !gradebook)
    throw usageError("--mark-column needs a course site's gradebook export as the --roster.");
  if (gradebook) await writeInto(output, gradebook.fileName, gradebook.text);
  await writeInto(output, "marks.csv", reportCsv(report));
  await writeInto(output, "marks.json", `${JSON.stringify(report, null, 1)}\n`);
  const column = guessed
    ? [`The roster's column "${chosen}" picks the variants. --id-column names another.`]
    : [];
  const lines = [...describeReport(report), ...column, `Wrote ${csvPath} and ${jsonPath}`];
  if (gradebook) {
    const other =
      gradebook.columns.length > 1 && !choice.markColumn ? " --mark-column names another column." : "";
    lines.push(`Wrote ${join(output, gradebook.fileName)}. ${gradebook.advice}${other}`);
  }
  if (!roster && report.summary.statuses.unmatched)
    lines.push("--roster can say whose the unmatched files are.");
  await (json ? printJson(report) : print(`${lines.map(printable).join("\n")}\n`));
  return report.summary.statuses.failed ? EXIT.failure : EXIT.answer;
}

async function gradeOne(sheet: Sheet, alone: boolean, path: string, size: number, options: Options) {
  if (options.roster || options.output)
    throw usageError("--roster and --output are for a folder of submissions.");
  if (path === "-" && !options.student && hasVariants(sheet))
    throw usageError("The sheet has variants. Say whose this is with --student.");
  const student = options.student ?? (hasVariants(sheet) ? idInPath(basename(path)) : "");
  const assigner = new Assigner(sheet);
  const marks = await gradeFile(assigner, student, { path, size, read: () => readBytes(path) });
  if (options.json || !process.stdout.isTTY) {
    const { verdict, score, feedback, witness, reason } = marks.exercises[0];
    // With one exercise, a file that answers something else is not a submission to it.
    const grade = {
      verdict: verdict === "unanswered" ? "unreadable" : verdict,
      score,
      feedback,
      witness,
      reason,
    };
    await printJson(alone ? grade : marks);
    return EXIT.answer;
  }
  const questions = assigner.questionsFor(student);
  const lines = marks.exercises.map((mark, i) => {
    const verdict = styled(mark.verdict === "correct" ? "green" : "red", mark.verdict);
    const feedback = printable(
      feedbackText(questions[i], mark, { ...questions[i].settings, hints: "drawing" }),
    );
    return `${i + 1}. ${verdict}, ${mark.points} of ${mark.maxPoints}. ${feedback}`;
  });
  await print(
    `${[...lines, ...marks.notes.map(printable), `Points: ${marks.points} of ${marks.maxPoints}`].join("\n")}\n`,
  );
  return EXIT.answer;
}

/** The platform says who handed in. A group answers the variant of any one of its members. */
async function gradeOnPlatform(sheet: Sheet, root: string, platform: NonNullable<Options["platform"]>) {
  const isGradescope = platform === "gradescope";
  const students = isGradescope
    ? gradescopeStudents(await readJson(join(root, "submission_metadata.json")))
    : [prairieLearnStudent(await readJson(join(root, "data", "data.json")))];
  const handedIn = await filesIn(join(root, isGradescope ? "submission" : "student")).catch(() => []);
  const files = likelySubmissions(handedIn);
  const assigner = new Assigner(sheet);
  let best: { student: string; marks: Marks } | undefined;
  // A teacher's trial run on Gradescope has no users. Only then does the file say whose variant it answers.
  const trial = students.length === 0 ? [(files[0] && (await savedId(files[0]))) ?? ""] : [];
  for (const student of [...students, ...trial]) {
    const marks =
      files.length === 1
        ? await gradeFile(assigner, student, files[0])
        : unreadableMarks(assigner, `Hand in just the one file that the page saves, not ${files.length}.`);
    if (trial.length > 0 && hasVariants(sheet))
      marks.notes.push(
        `The platform named no student, so the id in the file, "${student}", picked the variants.`,
      );
    if (!best || marks.points > best.marks.points) best = { student, marks };
  }
  const results =
    best &&
    (isGradescope ? gradescopeResults : prairieLearnResults)(assigner.questionsFor(best.student), best.marks);
  await writeInto(join(root, "results"), "results.json", JSON.stringify(results));
  return EXIT.answer;
}

export async function run(args: string[]): Promise<number> {
  const { values, files } = parseArguments(args, FLAGS);
  const [sheetPath, path] = expectFiles(files, "SHEET", "FOLDER or SUBMISSION");
  const source = await readJson(sheetPath);
  const sheet = readSheet(source);
  if (values.platform) return gradeOnPlatform(sheet, path, values.platform);
  const found =
    path === "-"
      ? undefined
      : await stat(path).catch((error: unknown) => {
          throw fileError("read", path, error);
        });
  if (found?.isDirectory() || /\.zip$/i.test(path))
    return gradeMany(sheet, sheetPath, path, !found?.isDirectory(), values);
  return gradeOne(sheet, !isSheet(source), path, found?.size ?? 0, values);
}
