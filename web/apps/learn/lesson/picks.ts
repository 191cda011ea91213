// What some picked nodes or edges amount to in a graph. The tasks and the tests of the lessons' claims both ask.
import { range } from "../../../library/base/collections.ts";
import type { Question } from "../../../library/homework/question.ts";
import { edgesAt, otherEnd } from "../../../library/kinds/by-hand/trails.ts";
import { countsOf } from "../../../library/model/answer.ts";

/** The edges that are in just one of two sets. */
export const swapped = (these: number[], those: number[]) => [
  ...these.filter((e) => !those.includes(e)),
  ...those.filter((e) => !these.includes(e)),
];

export function neighboursOf({ model }: Question, nodes: number[]): number[] {
  const at = edgesAt(model, model.source.keys());
  return [...new Set(nodes.flatMap((v) => at[v].map((e) => otherEnd(model, e, v))))].sort((a, b) => a - b);
}

export const uncoveredBy = ({ model: { source, target } }: Question, nodes: number[]) =>
  range(source.length).filter((e) => !nodes.includes(source[e]) && !nodes.includes(target[e]));

export const coveredBy = (question: Question, nodes: number[]) =>
  swapped(range(question.model.source.length), uncoveredBy(question, nodes));

/** The least and the most chosen edges at each node. The terms of a tour state none. */
export function degreesOf({ problem, terms, names }: Question): { low: number[]; high: number[] } {
  const twos = names.map(() => 2);
  return problem.kind === "tour" ? { low: twos, high: twos } : terms;
}

/** Whether no further edge fits between two nodes that have room for it. */
export function cannotGrow(question: Question, edges: number[]): boolean {
  const { model, terms } = question;
  const [at, counts] = [edgesAt(model, edges), countsOf(edges)];
  const hasRoom = (v: number) => at[v].length < degreesOf(question).high[v];
  return !model.source.some(
    (u, e) => (counts.get(e) ?? 0) < terms.capacity[e] && hasRoom(u) && hasRoom(model.target[e]),
  );
}
