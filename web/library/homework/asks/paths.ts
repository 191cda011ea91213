// Shortest paths: the paths themselves, their lengths, and node potentials as their proof.

import { Rational } from "../../base/rational.ts";
import { toExact } from "../../model/numbers.ts";
import type { Path, Result } from "../../model/result.ts";
import type { Model } from "../../model/solving.ts";
import { Malformed, readList, readNode, readObject } from "../../model/untrusted.ts";
import type { Question } from "../question.ts";
import { claimsNone, correct, type Given, type Grade, incorrect, readNumber } from "../verdict.ts";
import type { Swap } from "./swap.ts";
import { otherEnd, readWalk, type Walk } from "./trails.ts";

const sourceOf = ({ core }: Model) => (core.type === "paths" ? core.source : 0);
const unitsOf = (model: Model, edges: number[]) =>
  edges.reduce((sum, e) => sum + BigInt(model.weight[e]), 0n);

function pathsByTarget(model: Model, { paths = [] }: Result): Map<number, Path> {
  return new Map(paths.map((path) => [model.indexOf(path.target), path]));
}

/** Replaces one stretch of `own` by a detour of the shortest path, where a single one gains. */
function shortcut(model: Model, own: Walk, shortest: number[]): Swap {
  const position = new Map(own.nodes.map((v, i) => [v, i]));
  const swaps: Swap[] = [];
  let [v, left, add] = [own.nodes[0], 0, [] as number[]];
  for (const e of shortest) {
    v = otherEnd(model, e, v);
    add.push(e);
    const met = position.get(v);
    if (met === undefined) continue;
    swaps.push({ add, remove: own.edges.slice(Math.min(left, met), Math.max(left, met)) });
    [left, add] = [met, []];
  }
  const gaining = swaps.filter((swap) => unitsOf(model, swap.add) < unitsOf(model, swap.remove));
  const size = (swap: Swap) => swap.add.length + swap.remove.length;
  return (
    gaining.sort((a, b) => size(a) - size(b))[0] ?? {
      add: shortest.filter((e) => !own.edges.includes(e)),
      remove: own.edges.filter((e) => !shortest.includes(e)),
    }
  );
}

function gradePath(question: Question, target: number, value: unknown, best?: Path): Grade {
  const { model, names } = question;
  const source = sourceOf(model);
  if (readList(value, "answer.edges").length === 0) {
    if (!best) return correct(`No path leads to ${names[target]}.`);
    if (target === source) return correct("The empty path is the shortest.");
  }
  const walk = readWalk(question, value, "path", source);
  if ("verdict" in walk)
    return { ...walk, verdict: "infeasible", feedback: `To ${names[target]}. ${walk.feedback}` };
  const ends = [walk.nodes[0], walk.nodes[walk.edges.length]];
  if (!best || ends[0] !== source || ends[1] !== target) {
    const feedback = `This path joins ${names[ends[0]]} and ${names[ends[1]]}, not ${names[source]} and ${names[target]}.`;
    const witness = { nodes: ends.map((v) => model.ids[v]) };
    return { verdict: "infeasible", score: 0, feedback, witness, reason: "wrong-ends" };
  }
  const length = toExact(unitsOf(model, walk.edges), model.exponent);
  const yours = `Your path to ${names[target]} has length ${length}`;
  if (Rational.of(length).compare(Rational.of(best.exactDistance)) <= 0)
    return correct(`${yours}, which is the least.`);
  return {
    verdict: "suboptimal",
    score: question.credit.suboptimal,
    feedback: `${yours}, and a shorter one exists.`,
    witness: shortcut(model, walk, best.edges ?? []),
    reason: "not-optimal",
  };
}

/** What the answer says of each target: from the list under `many`, or from `one` if there is just one target. */
function byTarget(question: Question, given: Given, one: string, many: string, field: string) {
  const { targets, model } = question;
  if (given[many] === undefined) {
    if (targets.length !== 1) throw new Malformed(`With several targets, the answer needs "${many}".`);
    return new Map([[targets[0], given[one]]]);
  }
  const said = new Map<number, unknown>();
  readList(given[many], `answer.${many}`).forEach((item, i) => {
    const place = `answer.${many}[${i}]`;
    const entry = readObject(item, place);
    const target = readNode(entry.target, `${place}.target`, model);
    if (said.has(target)) throw new Malformed(`${place} names its target a second time.`);
    said.set(target, entry[field]);
  });
  return said;
}

/** One grade from those of the targets: the first fault, with credit for the share that is right. */
function combine(question: Question, grades: Grade[], praise: string): Grade {
  if (grades.length === 1) return grades[0];
  const wrong = grades.filter(({ verdict }) => verdict !== "correct");
  if (wrong.length === 0) return correct(praise);
  const right = grades.length - wrong.length;
  return {
    ...wrong[0],
    score: Math.max(
      Math.min(...wrong.map(({ score }) => score)),
      (question.credit.progress * right) / grades.length,
    ),
    feedback: `${wrong[0].feedback} ${right} of ${grades.length} targets are right.`,
  };
}

/** Settles the answer if it says "there is none", or if a negative cycle makes that the only right one. */
async function gradeExistence(question: Question, none: boolean): Promise<Grade | undefined> {
  const best = await question.optimum();
  if (best.status === "negative-cycle") {
    const feedback = "The source can reach a negative cycle.";
    // Where a proof is asked for, the cycle is the answer.
    const witness = question.settings.ask === "proof" ? undefined : { edges: best.cycle };
    return none ? correct(feedback) : incorrect("negative-cycle", feedback, witness);
  }
  if (!none) return undefined;
  const reached = pathsByTarget(question.model, best);
  return question.targets.some((v) => reached.has(v))
    ? incorrect("solution-exists", "There is a shortest path. Keep looking.")
    : correct("No path leads there from the source.");
}

export async function gradePaths(question: Question, given: Given): Promise<Grade> {
  const settled = await gradeExistence(question, claimsNone(given, "edges", "paths"));
  if (settled) return settled;
  const said = byTarget(question, given, "edges", "paths", "edges");
  const best = pathsByTarget(question.model, await question.optimum());
  const grades = question.targets.map((v) => gradePath(question, v, said.get(v), best.get(v)));
  return combine(question, grades, "Every path is a shortest one.");
}

/** How people say that a node cannot be reached. */
export const UNREACHABLE = /^\s*(none|unreachable|inf|infinity|∞)?\s*$/i;

export async function gradeDistances(question: Question, given: Given): Promise<Grade> {
  const settled = await gradeExistence(question, claimsNone(given, "value", "distances"));
  if (settled) return settled;
  const said = byTarget(question, given, "value", "distances", "distance");
  const result = await question.optimum();
  const best = pathsByTarget(question.model, result);
  const grades = question.targets.map((v) => {
    const [name, typed, path] = [question.names[v], said.get(v) ?? "", best.get(v)];
    const blank = typeof typed === "string" && UNREACHABLE.test(typed);
    const distance = blank ? undefined : readNumber(typed, `The distance to ${name}`);
    const witness = { nodes: [question.model.ids[v]] };
    if (!distance)
      return path
        ? incorrect("wrong-value", `${name} can be reached.`, witness)
        : correct(`No path leads to ${name}.`);
    return path && distance.compare(Rational.of(path.exactDistance)) === 0
      ? correct(`The distance to ${name} is ${path.exactDistance}.`)
      : incorrect("wrong-value", `${distance} is not the distance to ${name}.`, witness);
  });
  return combine(question, grades, "Every distance is right.");
}
