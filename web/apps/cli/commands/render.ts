import { extname } from "node:path";
import { sheetOf } from "../../../library/drawing/export.ts";
import { type Sheet, svgLines } from "../../../library/drawing/svg.ts";
import { FULL_SIZE, tikzLines } from "../../../library/drawing/tikz.ts";
import { problemFrame } from "../../../library/kinds/drawing.ts";
import type { Frame } from "../../../library/model/frame.ts";
import { isFolded } from "../../../library/model/regions.ts";
import type { ProblemDocument } from "../../../library/model/schema.ts";
import { BLOSSOM_VIEWS, DETAILS, type Step } from "../../../library/model/step.ts";
import { roundStep } from "../../../library/program/telling.ts";
import { REDUCTION_NAMES, reductionStep } from "../../../library/reductions/reductions.ts";
import { storyOf } from "../../../library/replay/story.ts";
import { readProblem } from "../../../library/solver/internal.ts";
import {
  describeFlags,
  expectFiles,
  type Flags,
  numberFlag,
  parseArguments,
  usageError,
  type Values,
} from "../arguments.ts";
import { EXIT, print, printable, printWarnings, writeOutput } from "../output.ts";
import { needsOverview, overviewOf } from "../overview.ts";
import { loadProblem, PROBLEM_FLAGS, PROBLEM_HELP } from "../problem.ts";
import { roundAfter } from "../rounds.ts";
import { solveAloud } from "../solving.ts";

const PICTURE_FLAGS = {
  output: { value: "FILE", short: "o", help: "by default, standard output" },
  to: { value: "FORMAT", choices: ["svg", "tikz"], help: "by default the output's extension, or else svg" },
  step: { value: "N", help: "a step as the player counts it, from 1; or all, for one numbered file each" },
  detail: { value: "LEVEL", choices: DETAILS, help: "which steps count; by default event" },
  blossoms: { value: "VIEW", choices: BLOSSOM_VIEWS, help: "how steps draw them; by default outlined" },
  list: { help: "print the steps with their numbers, and draw nothing" },
  unsolved: { help: "draw the problem without its answer" },
  added: { value: "N", help: "draw the linear program's optimum with N added constraints, or all" },
  reduction: {
    value: "NAME",
    choices: REDUCTION_NAMES,
    help: "draw the answer beside a flow network or Tutte's gadget",
  },
  fold: { value: "NAMES", repeats: true, help: "blossoms to draw as one node, such as B1,B3; or all" },
  duals: { negatable: true, help: "whether to write the duals; by default yes" },
  theme: { value: "NAME", choices: ["light", "dark"], help: "the colours" },
  standalone: { help: "TikZ as a whole LaTeX document" },
} as const satisfies Flags;

const FLAGS = { ...PROBLEM_FLAGS, ...PICTURE_FLAGS };
type Given = Values<typeof FLAGS>;

export const help = `Usage: blossom-lab render FILE [options]

Draws the answer to the problem in FILE (- is standard input), or any step on the
way to it, as SVG or TikZ.

  blossom-lab render problem.json -o answer.svg
  blossom-lab render pairs.csv --perfect --list
  blossom-lab render pairs.csv --perfect --step 7 -o step.tex
  blossom-lab render problem.json --step all --detail phase -o slide.svg

${describeFlags("The picture", PICTURE_FLAGS)}
${PROBLEM_HELP}`;

/** `--step all` refuses to write more files than this. */
const MOST_FILES = 1000;

function formatOf({ to, output = "-", standalone }: Given): "svg" | "tikz" {
  const extension = extname(output).toLowerCase();
  const named = extension === ".svg" ? "svg" : /^\.(tex|tikz)$/.test(extension) ? "tikz" : undefined;
  const format = to ?? named ?? (output !== "-" ? undefined : standalone ? "tikz" : "svg");
  if (!format)
    throw usageError(`The name ${output} ends in neither .svg nor .tex. Add --to svg or --to tikz.`, "--to");
  if (standalone && format === "svg") throw usageError("--standalone is for TikZ.", "--standalone");
  return format;
}

/** With `strict`, a name that the frame does not have is an error. */
function foldedKeys(frame: Frame, names: string | undefined, strict: boolean): Set<string> {
  const regions = [...(frame.regions ?? []), ...(frame.derived?.regions ?? [])].filter(({ name }) => name);
  const wanted = names?.split(",").map((name) => name.trim().toUpperCase()) ?? [];
  const missing = wanted.find(
    (name) => name !== "ALL" && !regions.some((region) => region.name?.toUpperCase() === name),
  );
  if (strict && missing !== undefined) {
    const there =
      regions
        .slice(0, 12)
        .map(({ name }) => name)
        .join(", ") || "none";
    throw usageError(`This picture has no blossom ${missing}. It has ${there}.`, "--fold");
  }
  const chosen = regions.filter(
    ({ name = "" }) => wanted.includes("ALL") || wanted.includes(name.toUpperCase()),
  );
  return new Set(chosen.filter((region) => !isFolded(region)).map(({ key }) => key));
}

const linesOf = (sheet: Sheet, values: Given) =>
  formatOf(values) === "svg" ? svgLines(sheet) : tikzLines(sheet, values.standalone);

function draw(
  document: ProblemDocument,
  { frame, sentence }: Partial<Step> & { frame: Frame },
  values: Given,
): Iterable<string> {
  const { theme, duals } = values;
  const folded = foldedKeys(frame, values.fold, values.step !== "all");
  const width = formatOf(values) === "svg" ? undefined : FULL_SIZE;
  return linesOf(sheetOf(document, frame, { theme, duals, folded, description: sentence }, width), values);
}

export async function run(args: string[]): Promise<number> {
  const { values, files } = parseArguments(args, FLAGS);
  const [path] = expectFiles(files, "FILE");
  const { step, list, unsolved, blossoms, output = "-", detail = "event" } = values;
  if ([step, list, unsolved, values.added, values.reduction].filter(Boolean).length > 1)
    throw usageError("Give only one of --step, --list, --unsolved, --added and --reduction.");
  if (step === "all" && output === "-")
    throw usageError("--step all writes many files. Name them with --output.", "--step");
  const number = step === undefined || step === "all" ? undefined : numberFlag("--step", step);
  formatOf(values);
  const problem = await loadProblem(path, values);
  if (!(step ?? list ?? values.added ?? values.reduction ?? values.fold) && needsOverview(problem.document)) {
    const sheet = await overviewOf(problem, unsolved);
    await writeOutput(output, linesOf({ ...sheet, theme: values.theme }, values));
    return EXIT.answer;
  }
  if (unsolved) {
    const { document, warnings } = problem;
    printWarnings([...warnings, ...readProblem(document).warnings]);
    await writeOutput(output, draw(document, { frame: problemFrame(document) }, values));
    return EXIT.answer;
  }
  if (values.added) {
    const { all, round } = await roundAfter(problem, values.added);
    await writeOutput(output, draw(all.subject.document, roundStep(all, round), values));
    return EXIT.answer;
  }

  const { document, result } = await solveAloud(problem, step !== undefined || list);
  if (values.reduction) {
    await writeOutput(output, draw(document, reductionStep(document, result, values.reduction), values));
    return EXIT.answer;
  }
  const story = storyOf(document, result);
  const positions = story.positions(detail, blossoms);
  const counted = `This run has ${positions.length} steps with --detail ${detail}`;
  if (list) {
    for (const [i, position] of positions.entries()) {
      const { title, sentence } = story.step(position, blossoms);
      await print(`${String(i + 1).padStart(4)}  ${printable(`${title}. ${sentence}`)}\n`);
    }
  } else if (step === "all") {
    if (positions.length > MOST_FILES)
      throw usageError(`${counted}, but --step all writes at most ${MOST_FILES} files.`, "--step");
    const extension = extname(output);
    for (const [i, position] of positions.entries()) {
      const suffix = String(i + 1).padStart(String(positions.length).length, "0");
      const name = `${output.slice(0, output.length - extension.length)}-${suffix}${extension}`;
      await writeOutput(name, draw(document, story.step(position, blossoms), values));
    }
  } else {
    const position = positions[(number ?? positions.length) - 1];
    if (position === undefined)
      throw usageError(`${counted}, counted from 1. There is no step ${number}.`, "--step");
    await writeOutput(output, draw(document, story.step(position, blossoms), values));
  }
  return EXIT.answer;
}
