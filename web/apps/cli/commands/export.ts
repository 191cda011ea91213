import { readFile } from "node:fs/promises";
import { parse } from "node:path";
import { BlossomLabError } from "../../../library/base/error.ts";
import { gradescopePackage } from "../../../library/homework/platforms/gradescope.ts";
import { type Files, inFolder, PAGE_SCRIPTS, zipFiles } from "../../../library/homework/platforms/package.ts";
import { prairieLearnPackage } from "../../../library/homework/platforms/prairielearn.ts";
import { scormPackage } from "../../../library/homework/platforms/scorm.ts";
import { readSheet } from "../../../library/homework/read-sheet.ts";
import type { Sheet } from "../../../library/homework/sheet.ts";
import { describeFlags, expectFiles, parseArguments, usageError } from "../arguments.ts";
import { readJson } from "../input.ts";
import { EXIT, print, printable, writeOutput } from "../output.ts";

const FLAGS = {
  to: { value: "PLATFORM", choices: ["gradescope", "prairielearn", "scorm"], help: "the package to make" },
  output: { value: "FILE", short: "o", help: "the zip to write (default: SHEET-PLATFORM.zip, here)" },
} as const;

export const help = `Usage: blossom-lab export SHEET --to PLATFORM [options]

Packages a sheet, or a single exercise, as a zip:

  gradescope     an autograder, which regrades the file that a student uploads
  prairielearn   a question's folder, to unpack under a course's questions/
  scorm          a SCORM 1.2 page, for practice: its score can be forged

${describeFlags("Options", FLAGS)}`;

/** A file of the built package. The command line is bundled into one file, which stands at its top. */
async function built(path: string): Promise<Uint8Array> {
  const bundle = import.meta.url;
  try {
    return await readFile(new URL(path, bundle));
  } catch {
    throw new BlossomLabError(
      "solver-unavailable",
      `This build of Blossom Lab lacks ${path}. Run npm run build.`,
    );
  }
}

/** This very command line, without the LP solver. */
async function grader(): Promise<Files> {
  return {
    "cli.mjs": await built(import.meta.url),
    "runtime/thread.mjs": await built("runtime/thread.mjs"),
    "runtime/solver.wasm": await built("runtime/solver.wasm"),
    "runtime/wide.wasm": await built("runtime/wide.wasm"),
  };
}

async function pageScripts(): Promise<Files> {
  return Object.fromEntries(await Promise.all(PAGE_SCRIPTS.map(async (name) => [name, await built(name)])));
}

const PACKAGES = {
  gradescope: async (sheet: Sheet) => gradescopePackage(sheet, await grader()),
  prairielearn: async (sheet: Sheet, name: string) =>
    inFolder(name.replace(/[^\w-]+/g, "-"), prairieLearnPackage(sheet, await grader(), await pageScripts())),
  scorm: async (sheet: Sheet) => scormPackage(sheet, await pageScripts()),
};

export async function run(args: string[]): Promise<number> {
  const { values, files } = parseArguments(args, FLAGS);
  const [path] = expectFiles(files, "SHEET");
  if (!values.to) throw usageError(`--to is missing. It is one of ${FLAGS.to.choices.join(", ")}.`, "--to");
  const sheet = readSheet(await readJson(path));
  const name = path === "-" ? "sheet" : parse(path).name;
  const output = values.output ?? `${name}-${values.to}.zip`;
  await writeOutput(output, zipFiles(await PACKAGES[values.to](sheet, name)));
  if (output !== "-") await print(`Wrote ${printable(output)}\n`);
  return EXIT.answer;
}
