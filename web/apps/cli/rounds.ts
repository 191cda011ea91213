// The round of a linear program that --added asks for.
import { refuseLargeGraph, roundsOf } from "../../library/program/rounds.ts";
import { numberFlag, usageError } from "./arguments.ts";
import { solveAloud } from "./solving.ts";

export async function roundAfter(problem: Parameters<typeof solveAloud>[0], added = "all") {
  const asked = added === "all" ? undefined : numberFlag("--added", added);
  refuseLargeGraph(problem.document);
  const { document, result } = await solveAloud(problem);
  const all = await roundsOf(document, result);
  const round = asked ?? all.cuts.length;
  if (!all.rounds[round])
    throw usageError(
      `--added takes all, or a whole number from 0 to ${all.cuts.length} for this problem.`,
      "--added",
    );
  return { all, round };
}
