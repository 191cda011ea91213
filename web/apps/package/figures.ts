// `blossom-lab/figures`. What is exported here keeps working in every later release.
import { invalid, show } from "../../library/base/wording.ts";
import { drawSvg, drawTikz } from "../../library/drawing/export.ts";
import { problemFrame, solutionFrame } from "../../library/kinds/drawing.ts";
import type { Optional, ProblemInput } from "../../library/model/input.ts";
import type { Result } from "../../library/model/result.ts";
import { checkChoice } from "../../library/model/shape.ts";
import { BLOSSOM_VIEWS } from "../../library/model/step.ts";
import { storyOf } from "../../library/replay/story.ts";
import { readOptions } from "../../library/solver/internal.ts";
import { checkedCopies } from "./copies.ts";

export interface FigureOptions {
  theme?: "light" | "dark";
  /** Whether to write the duals. True by default. */
  duals?: boolean;
  /** A step of a result that has a trace, counted from 1 as the player does. By default the answer is drawn. */
  step?: number;
  /** How a step draws blossoms: `outlined` by default, or `shrunk`, which adds the steps that lift a path. */
  blossoms?: "shrunk" | "outlined";
}

type Drawn = Result | Pick<Result, "edges"> | null;

function draw(
  write: typeof drawSvg,
  problem: ProblemInput,
  given: Drawn | undefined,
  { step, blossoms, ...options }: FigureOptions,
): string {
  const [document, result] = checkedCopies(problem, given);
  if (options.theme) checkChoice(options.theme, ["light", "dark"], "theme");
  if (blossoms) checkChoice(blossoms, BLOSSOM_VIEWS, "blossoms");
  const proved = result && "certificate" in result ? (result as Result) : undefined;
  if (step !== undefined && !proved?.trace)
    throw invalid("step", "A step needs listed edges, and a result of solving with { trace: true }.");
  if (!proved)
    return write(document, result ? solutionFrame(document, result.edges) : problemFrame(document), options);
  const story = storyOf(document, { ...proved, trace: step === undefined ? undefined : proved.trace });
  const positions = story.positions("event", blossoms);
  const position = positions[(step ?? positions.length) - 1];
  if (position === undefined)
    throw invalid(
      "step",
      `This run has ${positions.length} steps, counted from 1. There is no step ${show(step)}.`,
    );
  const { frame, sentence } = story.step(position, blossoms);
  return write(document, frame, { ...options, description: sentence });
}

const OPTIONS = ["theme", "duals", "step", "blossoms"];

/** The problem as an SVG file, with its answer if one is given. */
export function toSvg(problem: ProblemInput, result?: Drawn, options?: Optional<FigureOptions>): string {
  return draw(drawSvg, problem, result, readOptions(options, "toSvg", OPTIONS));
}

/** The same as a TikZ picture or, with `standalone`, as a whole LaTeX document. */
export function toTikz(
  problem: ProblemInput,
  result?: Drawn,
  options?: Optional<FigureOptions & { standalone?: boolean }>,
): string {
  return draw(drawTikz, problem, result, readOptions(options, "toTikz", [...OPTIONS, "standalone"]));
}
