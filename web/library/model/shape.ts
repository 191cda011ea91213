// Checks values against the schema, and words what is wrong for a person.

import * as v from "valibot";
import { LIMITS } from "../base/limits.ts";
import { defined, isObject } from "../base/objects.ts";
import { didYouMean, invalid, show, tooLarge } from "../base/wording.ts";
import { documentSchema, forbidSchema, KINDS, METHODS, type ProblemDocument, STATEMENTS } from "./schema.ts";

const ID = "a string or an integer";
const COUNT = "a whole number, at least 0";
const FLAG = "true or false";

const EXPECTED: Record<string, string> = {
  graph: 'an object with "edges" or "matrix"',
  problem: 'an object such as { "kind": "matching" }',
  id: ID,
  source: `a node id: ${ID}`,
  target: `a node id: ${ID}`,
  sink: `a node id: ${ID}`,
  weight: "a number or a decimal string",
  capacity: `${COUNT}, or "unbounded"`,
  lower: COUNT,
  seed: COUNT,
  costs: "a list of numbers or decimal strings",
  ends: 'a pair of "in" and "out"',
  degree: `${COUNT}, or a range [low, high] of two, where high may be "unbounded"`,
  perfect: FLAG,
  maxCardinalityFirst: FLAG,
  targets: '"all" or a list of node ids',
  terminals: "a list of node ids",
  boundary: "a list of node ids",
  forbid: 'an object with "triangles", "squares", "bicliques" or "cycles"',
  triangles: '"all", or a list of triangles, each three node ids or { "edges": [i, j, k] }',
  squares: '"all", or a list of squares, each four node ids in order or { "edges": [i, j, k, l] }',
  cycles: "a whole number of edges, at least 1",
  bicliques: "a whole number t, at least 2",
  timeLimit: "a number of seconds, at least 0",
  title: "text",
  description: "text",
  $schema: "text",
  exercise: "an object",
};

const join = (path: string, key: string) => (path ? `${path}.${key}` : key);

function overLimit(issue: v.BaseIssue<unknown>): boolean {
  return issue.type === "max_value" || (issue.issues ?? []).some(overLimit);
}

/** Throws unless the object at `path` fits the schema. The message is about the first field that does not. */
export function checkShape<Schema extends v.GenericSchema>(
  schema: Schema,
  value: Record<string, unknown>,
  path: string,
): v.InferOutput<Schema> {
  const [issue] = v.safeParse(schema, value, { abortEarly: true }).issues ?? [];
  if (!issue) return value;
  let place = path;
  let key = "";
  let given: unknown = value;
  for (const item of issue.path ?? []) {
    if (typeof item.key !== "string" || !Object.hasOwn(EXPECTED, item.key)) break;
    [place, key, given] = [join(place, item.key), item.key, item.value];
  }
  if (given === undefined) throw invalid(place, `${place} is missing. It must be ${EXPECTED[key]}.`);
  if (overLimit(issue)) {
    throw tooLarge(
      place,
      `${place} is ${show(given)}; the limit is ${key === "bicliques" ? LIMITS.nodes : LIMITS.count}.`,
    );
  }
  throw invalid(
    place,
    `${place} must be ${EXPECTED[key]}, not ${show(given)}.${didYouMean(given, ["unbounded", "all"])}`,
  );
}

function checkKeys(value: Record<string, unknown>, known: string[], path: string, what: string): void {
  const key = Object.keys(value).find((name) => value[name] !== undefined && !known.includes(name));
  if (key === undefined) return;
  const hint = didYouMean(key, known) || ` It has ${known.filter((name) => name !== "$schema").join(", ")}.`;
  throw invalid(join(path, key), `${what} has no field ${show(key)}.${hint}`);
}

export function checkChoice(value: unknown, choices: readonly string[], path: string): void {
  if (typeof value === "string" && choices.includes(value)) return;
  const problem = value === undefined ? `${path} is missing.` : `${path} cannot be ${show(value)}.`;
  throw invalid(path, `${problem}${didYouMean(value, choices)} The choices are ${choices.join(", ")}.`);
}

function checkStatement(problem: Record<string, unknown>): void {
  if (problem.kind === undefined)
    checkKeys(
      problem,
      [...new Set([...STATEMENTS.values()].flatMap(({ fields }) => fields))],
      "problem",
      "A problem",
    );
  checkChoice(problem.kind, KINDS, "problem.kind");
  const { fields = [], objectives = [] } = STATEMENTS.get(String(problem.kind)) ?? {};
  checkKeys(problem, fields, "problem", `A ${problem.kind} problem`);
  if (problem.objective !== undefined) checkChoice(problem.objective, objectives, "problem.objective");
  if (isObject(problem.forbid))
    checkKeys(problem.forbid, Object.keys(forbidSchema.entries), "problem.forbid", "forbid");
}

/** Checks everything but the nodes and edges, which are read one by one on a leaner path. */
export function checkDocument(value: unknown): ProblemDocument {
  if (!isObject(value))
    throw invalid("", `A problem must be an object with "graph" and "problem", not ${show(value)}.`);
  if (value.version !== undefined && value.version !== 1) {
    const newer = typeof value.version === "number" && value.version > 1;
    throw invalid(
      "version",
      `This release reads version 1, not ${show(value.version)}.${newer ? " Update Blossom Lab to open it." : ""}`,
    );
  }
  if (value.graph === undefined && (value.edges ?? value.links ?? value.matrix)) {
    throw invalid("graph", 'graph is missing. Put the edges or the matrix under "graph", beside "problem".');
  }
  checkKeys(value, Object.keys(documentSchema.entries), "", "A problem document");
  for (const key of ["graph", "problem"]) {
    if (value[key] === undefined) throw invalid(key, `${key} is missing. It must be ${EXPECTED[key]}.`);
    if (!isObject(value[key]))
      throw invalid(key, `${key} must be ${EXPECTED[key]}, not ${show(value[key])}.`);
  }
  const problem = value.problem as Record<string, unknown>;
  checkStatement(problem);
  if (value.method !== undefined) checkChoice(value.method, METHODS, "method");
  checkShape(documentSchema, { ...defined(value), graph: {}, problem: defined(problem) }, "");
  return value as ProblemDocument;
}
