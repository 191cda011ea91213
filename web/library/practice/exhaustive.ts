// Every solution of a small question. Hints must hold for all the best answers, and not just the solver's one.

import { cached, total } from "../base/collections.ts";
import type { Question } from "../homework/question.ts";
import { edgesAt, otherEnd } from "../kinds/by-hand/trails.ts";
import { forbiddenIn, forbidsEvery } from "../model/schema.ts";

export interface Solution {
  edges: number[];
  /** Its size, weight or length. */
  value: number;
}

/** Practice has only small whole weights. */
export const weightOf = ({ terms }: Question, e: number) =>
  terms.weighted ? Number(String(terms.weight(e))) : 1;

export const solutionWith = (question: Question, edges: number[]): Solution => ({
  edges,
  value: total(edges.map((e) => weightOf(question, e))),
});

/** Positive if `a` is the better one. */
export const gain = ({ problem, terms }: Question, a: Solution, b: Solution) =>
  (problem.kind === "shortest-paths" ? -1 : terms.sense) * (a.value - b.value);

const bestFirst = (question: Question, sets: number[][]) =>
  sets.map((edges) => solutionWith(question, edges)).sort((a, b) => gain(question, b, a));

export const edgesAtNodes = cached(({ model }: Question) => edgesAt(model, model.source.keys()));

/** The paths from a node, as their edges in order, that `mayTake` allows and that end where `isEnd` says. */
export function pathsFrom(
  question: Question,
  start: number,
  isEnd: (node: number) => boolean,
  mayTake: (edge: number, taken: number) => boolean = () => true,
): number[][] {
  const extend = (nodes: number[], edges: number[]): number[][] => {
    const v = nodes[edges.length];
    if (edges.length > 0 && isEnd(v)) return [edges];
    return edgesAtNodes(question)[v].flatMap((e) => {
      const w = otherEnd(question.model, e, v);
      return nodes.includes(w) || !mayTake(e, edges.length) ? [] : extend([...nodes, w], [...edges, e]);
    });
  };
  return extend([start], []);
}

/** The sets of edges that give every node a degree in its range, whatever cycles they hold. The best comes first. */
export const relaxedSolutions = cached((question: Question): Solution[] => {
  const { model, problem } = question;
  const [low, high] =
    problem.kind === "tour" ? [2, 2].map((d) => model.ids.map(() => d)) : [model.low, model.high];
  const degree = model.ids.map(() => 0);
  const last = edgesAtNodes(question).map((edges) => edges.at(-1));
  const found: number[][] = [];
  const decide = (e: number, edges: number[]): void => {
    if (e === model.source.length) return void found.push(edges);
    const ends = [model.source[e], model.target[e]];
    const fits = () => ends.every((v) => degree[v] <= high[v] && (last[v] !== e || degree[v] >= low[v]));
    for (const v of ends) degree[v]++;
    if (fits()) decide(e + 1, [...edges, e]);
    for (const v of ends) degree[v]--;
    if (fits()) decide(e + 1, edges);
  };
  decide(0, []);
  return bestFirst(question, found);
});

/** The cycles among edges of which no node has more than two, each with its nodes in order. */
function cyclesIn({ model }: Question, edges: number[]): { nodes: number[]; edges: number[] }[] {
  const at = edgesAt(model, edges);
  const left = new Set(edges);
  return edges.flatMap((first) => {
    const cycle = { nodes: [] as number[], edges: [] as number[] };
    let v = model.source[first];
    for (
      let e: number | undefined = first;
      e !== undefined && left.delete(e);
      e = at[v].find((f) => left.has(f))
    ) {
      cycle.nodes.push(v);
      cycle.edges.push(e);
      v = otherEnd(model, e, v);
    }
    return v === cycle.nodes[0] ? [cycle] : [];
  });
}

/** The cycles that the question does not allow, the shortest first. */
export function forbiddenCycles(question: Question, edges: number[]) {
  const { problem, model } = question;
  const forbid = forbiddenIn(problem);
  const longest =
    problem.kind === "tour" ? model.ids.length - 1 : forbidsEvery(forbid, "squares") ? 4 : forbid ? 3 : 0;
  if (longest === 0) return [];
  return cyclesIn(question, edges)
    .filter(({ nodes }) => nodes.length <= longest)
    .sort((a, b) => a.nodes.length - b.nodes.length);
}

/** The best comes first. */
export const solutionsOf = cached((question: Question): Solution[] => {
  const { problem, model } = question;
  if (problem.kind !== "shortest-paths")
    return relaxedSolutions(question).filter(({ edges }) => forbiddenCycles(question, edges).length === 0);
  const target = model.indexOf(String(problem.targets?.[0]));
  return bestFirst(
    question,
    pathsFrom(question, model.indexOf(problem.source), (v) => v === target),
  );
});

/** Those of some solutions, the best first, that are as good as the first. */
export const bestOf = (solutions: Solution[]) =>
  solutions.filter(({ value }) => value === solutions[0].value);

export const optimaOf = (question: Question) => bestOf(solutionsOf(question)).map(({ edges }) => edges);

/** The first of the sets that shares the most with `own`. */
export function nearest(sets: number[][], own: number[]): number[] {
  const shared = (set: number[]) => set.filter((item) => own.includes(item)).length;
  return sets.reduce((best, set) => (shared(set) > shared(best) ? set : best));
}

export const without = (items: readonly number[], others: readonly number[]) =>
  items.filter((item) => !others.includes(item));

/** Every choice of `size` items. */
export function subsets(items: readonly number[], size: number): number[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
}
