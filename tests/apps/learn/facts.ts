// What a claim can ask of a figure. lessons/README.md lists these.
import { LessonFigure } from "../../../scripts/lessons/figure.ts";
import { numbersIn } from "../../../scripts/lessons/lesson.ts";
import { cannotGrow, neighboursOf, swapped, uncoveredBy } from "../../../web/apps/learn/lesson/picks.ts";
import { total } from "../../../web/library/base/collections.ts";
import { sum } from "../../../web/library/base/rational.ts";
import { plainGraph } from "../../../web/library/homework/generator-1.ts";
import { gradeAnswer } from "../../../web/library/homework/grade.ts";
import { Question } from "../../../web/library/homework/question.ts";
import { whyNotAugmenting } from "../../../web/library/homework/questions/structures.ts";
import { components, edgesAt, oddComponents, readWalk } from "../../../web/library/kinds/by-hand/trails.ts";
import { forestOf } from "../../../web/library/model/regions.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";

type List = string | string[];

const joined = (list: List) => [list].flat().join(" ");

function numberIn(text: string | undefined, what: string): number {
  const [number] = numbersIn(text ?? "").slice(-1);
  if (!number) throw new Error(`The figure shows no ${what}.`);
  return number.value;
}

/** `later` takes what only the solver can tell, which is a promise. A claim is tried again once those are known. */
export async function factsOf(figure: LessonFigure, later: <T>(key: string, ask: () => Promise<T>) => T) {
  const { document, names, marking } = figure;
  const question = new Question({ ...document, exercise: { ask: "solution", matching: marking.chosen } });
  const { model, terms } = question;
  const [result, frame, step] = [await figure.result(), await figure.frame(), await figure.step()];
  const steps = await figure.steps();
  const E = (list?: List) => (list === undefined ? (marking.chosen ?? []) : names.readEdges(joined(list)));
  const N = (list: List = "") => names.readNodes(joined(list));
  const nodeNames = (nodes: number[]) => nodes.map((v) => names.nodes[v]);
  const edgeNames = (edges: number[]) => edges.map((e) => names.edges[e]);
  const isMatching = (list?: List) => edgesAt(model, E(list)).every(({ length }) => length < 2);
  const verdict = (list?: List) =>
    later(JSON.stringify([document, E(list)]), () => gradeAnswer(question, { edges: E(list) })).verdict;
  const varied = (other: ProblemDocument): Promise<unknown> => factsOf(new LessonFigure({}, other), later);
  const dual = (node: string) => {
    const [v] = N(node);
    const { rows = [], columns = [] } = frame.matrix?.margins ?? {};
    const inMargin = [...rows, ...columns].find((margin) => margin.node === v);
    return numberIn(
      frame.nodes?.[v]?.dual ?? inMargin?.value ?? frame.nodes?.[v]?.value,
      `number at ${node}`,
    );
  };
  return {
    value: result.value,
    size: result.size,
    flow: result.flow,
    status: result.status,
    result,
    document,
    frame,
    steps,
    sentence: step.sentence,
    nodes: names.nodes,
    edges: names.edges,
    answer: edgeNames(result.edges.flatMap(({ index, count }) => Array(count).fill(index))),
    chosen: edgeNames(E()),
    weight: (list?: List) => numberIn(String(sum(E(list).map(terms.weight))), "weight"),
    free: (list?: List) => names.nodes.filter((_, v) => edgesAt(model, E(list))[v].length === 0),
    swap: (these: List, those?: List) => edgeNames(swapped(E(these), E(those))),
    isMatching,
    isMaximal: (list?: List) => isMatching(list) && cannotGrow(question, E(list)),
    isAllowed: (list?: List) => ["correct", "suboptimal"].includes(verdict(list)),
    isBest: (list?: List) => verdict(list) === "correct",
    isAugmenting(list: List) {
      const walk = readWalk(question, E(list), "path");
      return !("verdict" in walk) && !whyNotAugmenting(question, walk);
    },
    neighbours: (list: List) => nodeNames(neighboursOf(question, N(list))),
    isCover: (list: List) => uncoveredBy(question, N(list)).length === 0,
    capacity(list: List) {
      const side = N(list);
      const leaves = (e: number) => side.includes(model.source[e]) && !side.includes(model.target[e]);
      return total(terms.capacity.filter((_, e) => leaves(e)));
    },
    components: (list?: List) => components(model, N(list)).map(nodeNames),
    oddComponents: (list?: List) => oddComponents(model, N(list)).map(nodeNames),
    dual,
    /** From the numbers on show: those of the edge's ends, and of each set that holds both. */
    slack(edge: string) {
      const [e] = E(edge);
      const ends = [model.source[e], model.target[e]];
      const forest = forestOf(frame.regions);
      const sets = forest.regions.filter((_, r) => ends.every((v) => forest.members(r).includes(v)));
      const paid = [
        ...nodeNames(ends).map(dual),
        ...sets.map((set) => numberIn(set.dual ?? set.value ?? "0", "")),
      ];
      return terms.sense * (total(paid) - numberIn(String(terms.weight(e)), "weight")) + 0;
    },
    distance: (node: string) => result.paths?.find(({ target }) => String(target) === node)?.distance,
    with: (changes: object) => varied({ ...document, problem: { ...document.problem, ...changes } }),
    without(list: List) {
      const gone = names.readBoth(joined(list));
      const graph = plainGraph(document);
      const stays = (e: number) => !gone.edges.includes(e) && uncoveredBy(question, gone.nodes).includes(e);
      const nodes = graph.nodes.filter((_, v) => !gone.nodes.includes(v));
      return varied({
        ...document,
        graph: { ...graph, nodes, edges: graph.edges.filter((_, e) => stays(e)) },
      });
    },
  };
}

export type Facts = Awaited<ReturnType<typeof factsOf>>;
