// A problem from a file and the flags, for every command that needs one.

import { readGraphs } from "../../library/formats/index.ts";
import { checkStatement, type Problem, problemOf } from "../../library/formats/statement.ts";
import { KINDS, METHODS, STATEMENTS } from "../../library/model/schema.ts";
import { describeFlags, type Flags, usageError, type Values } from "./arguments.ts";
import { readBytes } from "./input.ts";
import { READING_FLAGS, readOptions, TABLE_FLAGS } from "./reading-flags.ts";

const STATEMENT_FLAGS = {
  kind: { value: "KIND", choices: KINDS, help: "inferred from the other options if left out" },
  objective: {
    value: "GOAL",
    choices: [...new Set([...STATEMENTS.values()].flatMap(({ objectives }) => objectives))],
    help: "what is best (default max-weight, or max-flow)",
  },
  perfect: { negatable: true, help: "match every node" },
  "max-cardinality-first": { negatable: true, help: "the best among the solutions with the most edges" },
  degree: { value: "F", help: "every node's degree: 2, or a range such as 0..2" },
  forbid: {
    value: "CYCLES",
    repeats: true,
    help: "triangles, squares, cycles=K or bicliques=T; several with commas",
  },
  source: { value: "NODE", help: "where paths or a flow start" },
  sink: { value: "NODE", help: "where a flow ends" },
  targets: { value: "NODES", repeats: true, help: "the nodes whose paths to list, with commas, or all" },
  terminals: { value: "NODES", repeats: true, help: "the nodes of odd degree in a T-join, with commas" },
  boundary: { value: "NODES", repeats: true, help: "the nodes of a T-join that may have any degree" },
  method: { value: "NAME", choices: METHODS, help: "the algorithm" },
  seed: { value: "N", help: "repeat a run of a randomised method" },
  "time-limit": { value: "SECONDS", help: "stop a search with its best solution and a bound" },
} as const satisfies Flags;

export const PROBLEM_FLAGS = { ...STATEMENT_FLAGS, ...READING_FLAGS, ...TABLE_FLAGS };
export type ProblemValues = Values<typeof PROBLEM_FLAGS>;

export const PROBLEM_HELP = `${describeFlags("The problem (these win over what the file states)", STATEMENT_FLAGS)}
${describeFlags("Reading the file", READING_FLAGS)}
${describeFlags("Reading a table", TABLE_FLAGS)}`;

/** The one problem in a file of any format, or in standard input for `-`. */
export async function loadProblem(path: string, values: ProblemValues = {}): Promise<Problem> {
  checkStatement(values);
  const files = await readGraphs(await readBytes(path), readOptions(path, values));
  if (files.length > 1)
    throw usageError(`The input holds ${files.length} graphs, but this command takes one.`);
  return problemOf(files[0], values);
}
