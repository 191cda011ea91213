// Shortest paths and their lengths as a student's answers.

import { Rational } from "../../base/rational.ts";
import type { Answer } from "../../model/answer.ts";
import type { Answering, Asked } from "../../model/asking.ts";
import { edgeSetField, type Field, numberField } from "../../model/fields.ts";
import type { Given, Grade } from "../../model/grading.ts";
import { claimsNone, correct, incorrect, readNumber, suboptimal, UNREACHABLE } from "../../model/grading.ts";
import { toExact } from "../../model/numbers.ts";
import type { Path, Result } from "../../model/result.ts";
import type { NodeId } from "../../model/schema.ts";
import type { Model } from "../../model/solving.ts";
import { Malformed, readList, readNode, readObject } from "../../model/untrusted.ts";
import { edgesGroup, valueAnswer } from "../by-hand/counts.ts";
import type { Swap } from "../by-hand/swap.ts";
import { otherEnd, readWalk, type Walk } from "../by-hand/trails.ts";

type Paths = Asked<"shortest-paths">;

/** The nodes that are asked about. */
export function targetsOf({ problem, model }: Paths): number[] {
  if (Array.isArray(problem.targets)) return [...new Set(problem.targets.map(model.indexOf))];
  const source = model.indexOf(problem.source);
  return [...model.ids.keys()].filter((v) => v !== source);
}

/** The solver's paths to those of the targets that can be reached. */
export function askedPaths(question: Paths, { paths = [] }: Result): Path[] {
  const asked = new Set(targetsOf(question));
  return paths.filter(({ target }) => asked.has(question.model.indexOf(target)));
}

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

function gradePath(question: Paths, target: number, value: unknown, best?: Path): Grade {
  const { model, names } = question;
  const source = model.indexOf(question.problem.source);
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
  const swap = shortcut(model, walk, best.edges ?? []);
  return suboptimal(question.credit.suboptimal, `${yours}, and a shorter one exists.`, swap);
}

/** What the answer says of each target: from the list under `many`, or from `one` if there is just one target. */
function byTarget(question: Paths, given: Given, one: string, many: string, field: string) {
  const [{ model }, targets] = [question, targetsOf(question)];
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
function combine(question: Paths, grades: Grade[], praise: string): Grade {
  if (grades.length === 1) return grades[0];
  const wrong = grades.filter(({ verdict }) => verdict !== "correct");
  if (wrong.length === 0) return correct(praise);
  const right = grades.length - wrong.length;
  const least = Math.min(...wrong.map(({ score }) => score));
  const score = Math.max(least, (question.credit.progress * right) / grades.length);
  return {
    ...wrong[0],
    score,
    feedback: `${wrong[0].feedback} ${right} of ${grades.length} targets are right.`,
  };
}

/** Settles the answer if it says "there is none", or if a negative cycle makes that the only right one. */
async function gradeExistence(question: Paths, none: boolean, proving?: boolean): Promise<Grade | undefined> {
  const best = await question.optimum();
  if (best.status === "negative-cycle") {
    const feedback = "The source can reach a negative cycle.";
    // Where a proof is asked for, the cycle is the answer.
    const witness = proving ? undefined : { edges: best.cycle };
    return none ? correct(feedback) : incorrect("negative-cycle", feedback, witness);
  }
  if (!none) return undefined;
  return askedPaths(question, best).length > 0
    ? incorrect("solution-exists", "There is a shortest path. Keep looking.")
    : correct("No path leads there from the source.");
}

async function gradePaths(question: Paths, given: Given, proving?: boolean): Promise<Grade> {
  const settled = await gradeExistence(question, claimsNone(given, "edges", "paths"), proving);
  if (settled) return settled;
  const said = byTarget(question, given, "edges", "paths", "edges");
  const best = pathsByTarget(question.model, await question.optimum());
  const grades = targetsOf(question).map((v) => gradePath(question, v, said.get(v), best.get(v)));
  return combine(question, grades, "Every path is a shortest one.");
}

async function gradeDistances(question: Paths, given: Given): Promise<Grade> {
  const settled = await gradeExistence(question, claimsNone(given, "value", "distances"));
  if (settled) return settled;
  const said = byTarget(question, given, "value", "distances", "distance");
  const result = await question.optimum();
  const best = pathsByTarget(question.model, result);
  const grades = targetsOf(question).map((v) => {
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

const hasOneTarget = (question: Paths) => targetsOf(question).length === 1;

/** A field for each target, from its own entry in `list` and the entries of the others. */
function targetFields<T extends { target: NodeId }>(
  question: Paths,
  list: T[] = [],
  field: (v: number, own: T | undefined, others: T[]) => Field,
): Field[] {
  return targetsOf(question).map((v) => {
    const isOwn = ({ target }: T) => question.model.indexOf(target) === v;
    const others = list.filter((entry) => !isOwn(entry));
    return field(v, list.find(isOwn), others);
  });
}

async function solveWith(question: Paths, answer: (paths: Path[]) => Answer): Promise<Answer> {
  const best = await question.optimum();
  const paths = best.status === "optimal" ? askedPaths(question, best) : [];
  return paths.length > 0 ? answer(paths) : { infeasible: true };
}

export const pathsAnswer: Answering<Paths> = {
  blank: (question) => (hasOneTarget(question) ? { edges: [] } : { paths: [] }),
  fields(question, answer) {
    if (hasOneTarget(question)) return edgesGroup("Edges of the path", answer);
    const { model, names } = question;
    const fields = targetFields(question, answer.paths, (v, own, others) =>
      edgeSetField(`path ${v}`, `Path to ${names[v]}`, own?.edges, (edges) => ({
        ...answer,
        paths: [...others, { target: model.ids[v], edges }],
      })),
    );
    return { help: "Leave a path empty if there is none.", fields };
  },
  grade: gradePaths,
  solve: (question) =>
    solveWith(question, (paths) => ({ paths: paths.map(({ target, edges = [] }) => ({ target, edges })) })),
};

export const distancesAnswer: Answering<Paths> = {
  blank: (question) => (hasOneTarget(question) ? { value: "" } : { distances: [] }),
  fields(question, answer) {
    if (hasOneTarget(question)) return valueAnswer.fields(question, answer);
    const { model, names } = question;
    const fields = targetFields(question, answer.distances, (v, own, others) => {
      const set = (distance: string) => ({ distances: [...others, { target: model.ids[v], distance }] });
      return { ...numberField(`distance ${v}`, names[v], own?.distance ?? "", set), node: v, blank: "∞" };
    });
    return { title: "Distances", help: "Leave a node blank if no path leads to it.", fields };
  },
  grade: gradeDistances,
  solve: (question) =>
    solveWith(question, (paths) => ({
      distances: paths.map(({ target, exactDistance }) => ({ target, distance: exactDistance })),
    })),
};
