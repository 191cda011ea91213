// "Find an augmenting path" and "find a blossom", for a matching that the exercise gives.

import { edgesGroup } from "../../kinds/by-hand/counts.ts";
import { edgesAt, otherEnd, readWalk, type Walk } from "../../kinds/by-hand/trails.ts";
import { claimsNone, correct, type Given, type Grade, incorrect } from "../../model/grading.ts";
import type { ProblemStatement } from "../../model/schema.ts";
import type { Question } from "../question.ts";
import { needsMatchings, type QuestionType } from "./type.ts";

/** The given matching's edge at each node, or -1. */
function matchedEdges({ model, settings }: Question): Int32Array {
  const matched = new Int32Array(model.ids.length).fill(-1);
  for (const e of settings.matching ?? []) matched[model.source[e]] = matched[model.target[e]] = e;
  return matched;
}

/** A largest subgraph of the graph with these degree ranges. */
function largest(question: Question, degrees: [number, number][]) {
  const { source, target } = question.model;
  const nodes = degrees.map((degree, id) => ({ id, degree }));
  const edges = Array.from(source, (v, e) => ({ source: v, target: target[e] }));
  const problem: ProblemStatement = { kind: "factor", objective: "max-cardinality", degree: [0, 1] };
  return question.about({ graph: { nodes, edges }, problem }).optimum();
}

/** The edges of some augmenting path, if there is one. */
async function findAugmentingPath(question: Question): Promise<number[] | undefined> {
  const { model } = question;
  const matched = matchedEdges(question);
  const best = await largest(
    question,
    Array.from(matched, (e) => [e < 0 ? 0 : 1, 1]),
  );
  const at = edgesAt(
    model,
    best.edges.map(({ index }) => index),
  );
  // The larger matching covers all that the given one does, so following both from a new node ends at another.
  let v = matched.findIndex((e, node) => e < 0 && at[node].length > 0);
  if (v < 0) return undefined;
  const path: number[] = [];
  for (;;) {
    path.push(at[v][0]);
    v = otherEnd(model, at[v][0], v);
    if (matched[v] < 0) return path;
    path.push(matched[v]);
    v = otherEnd(model, matched[v], v);
  }
}

/**
 * The cycle of some blossom, if there is one. A blossom with its stem holds just one free node, so each is searched
 * from alone; the search meets a blossom exactly if an edge joins two of its outer nodes.
 */
function findBlossom(question: Question): number[] | undefined {
  const { model } = question;
  const matched = matchedEdges(question);
  const at = edgesAt(model, model.source.keys());
  for (const root of model.ids.keys()) {
    if (matched[root] >= 0) continue;
    const toRoot = new Map<number, number[]>([[root, []]]);
    const inner = new Set<number>();
    for (const [v, way] of toRoot) {
      for (const e of at[v]) {
        const w = otherEnd(model, e, v);
        if (w === v || inner.has(w)) continue;
        const back = toRoot.get(w);
        if (back)
          return [...way.filter((f) => !back.includes(f)), e, ...back.filter((f) => !way.includes(f))];
        if (matched[w] < 0) continue;
        inner.add(w);
        toRoot.set(otherEnd(model, matched[w], w), [...way, e, matched[w]]);
      }
    }
  }
  return undefined;
}

async function gradeAugmentingPath(question: Question, given: Given): Promise<Grade> {
  if (claimsNone(given, "edges")) {
    return (await findAugmentingPath(question))
      ? incorrect("solution-exists", "There is an augmenting path. Keep looking.")
      : correct("No augmenting path exists, so this matching is a largest one.");
  }
  const walk = readWalk(question, given.edges, "path");
  if ("verdict" in walk) return walk;
  return (
    whyNotAugmenting(question, walk) ??
    correct("This is an augmenting path: flipping it gives a matching with one more edge.")
  );
}

/** Why a path does not augment the given matching, if it does not. */
export function whyNotAugmenting(question: Question, { nodes, edges }: Walk): Grade | undefined {
  const { model, names } = question;
  const matched = matchedEdges(question);
  const covered = [nodes[0], nodes[edges.length]].find((v) => matched[v] >= 0);
  if (covered !== undefined) {
    const feedback = `An augmenting path ends at free nodes, but ${names[covered]} is matched.`;
    return incorrect("end-not-free", feedback, { nodes: [model.ids[covered]], edges: [matched[covered]] });
  }
  for (let i = 1; i < edges.length; i++) {
    const [v, pair] = [nodes[i], [edges[i - 1], edges[i]]];
    if (pair.includes(matched[v])) continue;
    const feedback = `The path does not alternate at ${names[v]}: neither of its edges there is matched.`;
    return incorrect("not-alternating", feedback, { nodes: [model.ids[v]], edges: pair });
  }
  return undefined;
}

/** Whether an even alternating path that avoids the cycle leads to its base from a free node. */
async function hasStem(question: Question, cycle: number[], base: number): Promise<boolean> {
  const matched = matchedEdges(question);
  if (matched[base] < 0) return true;
  // Without the cycle, the base's mate can be covered again, at no other node's cost, exactly along such a path.
  const degrees = Array.from(matched, (e): [number, number] => [e < 0 ? 0 : 1, 1]);
  for (const v of cycle) degrees[v] = [0, 0];
  return (await largest(question, degrees)).status === "optimal";
}

async function gradeBlossom(question: Question, given: Given): Promise<Grade> {
  if (claimsNone(given, "edges")) {
    return findBlossom(question)
      ? incorrect("solution-exists", "There is a blossom. Keep looking.")
      : correct("This matching has no blossom.");
  }
  const walk = readWalk(question, given.edges, "cycle");
  if ("verdict" in walk) return walk;
  const { model, names } = question;
  const { edges } = walk;
  if (edges.length % 2 === 0 || edges.length < 3) {
    const feedback = `A blossom is an odd cycle of three or more edges, but this one has ${edges.length}.`;
    return incorrect("not-odd", feedback, { edges });
  }
  const matched = matchedEdges(question);
  const nodes = walk.nodes.slice(1);
  const bases = nodes.filter((v) => !edges.includes(matched[v]));
  const witness = { nodes: bases.map((v) => model.ids[v]) };
  if (bases.length > 1) {
    const list = bases.map((v) => names[v]).join(", ");
    const feedback = `A blossom alternates at every node but its base. This cycle fails to at ${list}.`;
    return incorrect("not-alternating", feedback, witness);
  }
  const base = names[bases[0]];
  return (await hasStem(question, nodes, bases[0]))
    ? correct(`This is a blossom with base ${base}.`)
    : incorrect(
        "no-stem",
        `The cycle alternates, but has no stem: no even alternating path leads from a free node to its base ${base}.`,
        witness,
      );
}

/** A question whose answer is a set of edges, such as `find` gives. */
function findIn(
  label: string,
  find: (question: Question) => Promise<number[] | undefined> | number[] | undefined,
): Omit<QuestionType, "title" | "task" | "grade"> {
  return {
    blank: () => ({ edges: [] }),
    fields: (_, answer) => edgesGroup(label, answer),
    async solve(question) {
      const edges = await find(question);
      return edges ? { edges } : { infeasible: true };
    },
    mayHaveNone: () => true,
    misfit: needsMatchings,
    givesMatching: () => true,
    filters: {
      "needs-blossom": {
        title: "Needs a blossom",
        passes: async (question) => Boolean(findBlossom(question)),
      },
    },
  };
}

export const augmentingPath: QuestionType = {
  ...findIn("Edges of the path", findAugmentingPath),
  title: "Find an augmenting path",
  task: () => "The thick edges are a matching. Find an augmenting path, or say that there is none.",
  grade: gradeAugmentingPath,
};

export const blossom: QuestionType = {
  ...findIn("Edges of the cycle", findBlossom),
  title: "Find a blossom",
  task: () =>
    "The thick edges are a matching. Find a blossom, or say that there is none: an odd cycle that alternates except at its base, which is free or is reached from a free node by an even alternating path.",
  grade: gradeBlossom,
};
