// The runs for shortest paths, told on the user's graph and with its weights. The engine gives every node degree 2 and
// a loop of weight 0, which here is just a node that lies on no chosen cycle.

import { sum } from "../../base/rational.ts";
import { listed, shown, sumText } from "../../base/words.ts";
import type { PathTree } from "../../model/certificate.ts";
import { edgeName } from "../../model/figure.ts";
import type { EdgeMark, Highlight, NodeMark } from "../../model/frame.ts";
import type { BlossomRun } from "../../model/methods/blossom.ts";
import type { RunView } from "../../model/proving.ts";
import type { Chapter, CodeLine, Step, Subject } from "../../model/step.ts";
import { degreesOf, totalOf } from "../subgraph/lines.ts";
import {
  changedBy,
  endsOf,
  lightsOf,
  plainChapter,
  pushed,
  pushesOf,
  RELAXED,
  type Stride,
  startCounts,
  walkName,
} from "../subgraph/projection.ts";
import { pathTreeMarks } from "./drawing.ts";
import { pathReader } from "./reader.ts";

const MOST_TERMS = 8;

const CODE: CodeLine[] = [
  { id: "start", text: "look for the lightest set of disjoint cycles:" },
  { id: "swap", indent: 1, text: "swap edges along an alternating trail that costs least" },
  { id: "stop", indent: 1, text: "until each node has two chosen edges or none" },
  { id: "source", text: "if they weigh 0, grow one alternating tree from the source:" },
  { id: "reach", indent: 1, text: "a node gets its distance when the tree makes it outer" },
];

function cycleChapter(run: BlossomRun, subject: Subject): Chapter {
  const { figure, terms, result } = subject;
  const start = startCounts(
    run,
    figure.edges.map(() => 0),
  );
  const pushes = pushesOf(run);
  const step = (title: string, line: string, done: number, words: string, lit: readonly Highlight[] = []) => {
    const counts = pushed(start, pushes.slice(0, done));
    const weight = shown(totalOf(counts, terms));
    const nodes = degreesOf(subject, counts).map((degree) => ({ free: degree !== 0 && degree !== 2 }));
    const loose = nodes.flatMap(({ free }, v) => (free ? figure.nodes[v].name : []));
    const ends = loose.length > 0 ? `, and do not yet form cycles at ${listed(loose, 5)}` : "";
    const state = counts.some(Boolean) ? `The chosen edges weigh ${weight}${ends}.` : "No edge is chosen.";
    const frame = { nodes, edges: counts.map((count) => ({ count })), highlights: [...lit] };
    const sentence = line === "stop" ? words : `${words} ${state}`;
    return { title, line, sentence, frame, facts: [{ name: "Weight", value: weight }] };
  };
  const from = run.start.relaxed
    ? ` ${RELAXED}`
    : start.some(Boolean)
      ? " It starts with every negative edge, and must close them into cycles or give them up."
      : "";
  const aim = `Distances need a graph without a negative cycle, so the search first looks for the lightest set of disjoint cycles.${from}`;
  const swap = (i: number): Step => {
    const did = [1, -1].flatMap((sign) => {
      const names = changedBy(pushes[i], sign).map((e) => edgeName(figure, e));
      return names.length > 0 ? `${sign > 0 ? "takes" : "gives up"} ${listed(names, 6)}` : [];
    });
    return step("Swap edges", "swap", i + 1, `The search ${did.join(", and ")}.`, lightsOf(pushes[i]));
  };
  const least = shown(totalOf(pushed(start, pushes), terms));
  const verdict = `The lightest set of cycles weighs ${least}, so ${result.cycle ? "it holds a negative cycle" : "no cycle is negative"}.`;
  return plainChapter("Looking for a negative cycle", CODE, [
    () => step("Start", "start", 0, aim),
    ...pushes.map((_, i) => () => swap(i)),
    () => step("Stop", "stop", pushes.length, verdict),
  ]);
}

function distanceChapter(tree: PathTree, subject: Subject, settled: number[]): Chapter {
  const { figure } = subject;
  const { weight, model } = subject.terms;
  const answer = pathTreeMarks(tree, subject);
  const pathTo = pathReader(tree, () => model);
  const source = figure.nodes.findIndex(({ terminal }) => terminal);
  const order = [source, ...settled.filter((v) => v !== source)];
  const name = (v: number) => figure.nodes[v].name;
  const reach = (index: number): Step => {
    const v = order[index];
    const nodes: NodeMark[] = [];
    for (const u of order.slice(0, index + 1)) nodes[u] = { value: answer.nodes?.[u]?.value };
    const edges = figure.edges.map(({ source: a, target: b }, e): EdgeMark => {
      const { role, count } = answer.edges?.[e] ?? {};
      return nodes[a] && nodes[b] && (role || count) ? { role: "tree" } : {};
    });
    const path = pathTo(figure.nodes[v].id ?? "") ?? [];
    const frame = { nodes, edges, highlights: [{ nodes: [v], edges: path }] };
    if (index === 0) {
      const sentence = `A search from the source ${name(v)}, which has distance 0, now settles the other nodes one by one.`;
      return { title: "Start", line: "source", sentence, frame };
    }
    let at = source;
    const strides = path.map((edge): Stride => {
      const stride = { edge, forward: figure.edges[edge].source === at };
      at = endsOf(figure, stride)[1];
      return stride;
    });
    const weights = path.map(weight);
    const terms = path.length > 1 && path.length <= MOST_TERMS ? `${sumText(weights)} = ` : "";
    const open = strides.map((stride) => endsOf(figure, stride)[1]).find((u) => !nodes[u]);
    const note = open === undefined ? "" : ` It passes ${name(open)}, whose own distance is not settled yet.`;
    const sentence = `Node ${name(v)} gets its distance: the path ${walkName(figure, strides)} weighs ${terms}${shown(sum(weights))}, and none is shorter.${note}`;
    return { title: "Settle a node", line: "reach", sentence, frame };
  };
  return plainChapter(
    "Distances",
    CODE,
    order.map((_, index) => () => reach(index)),
  );
}

/** If there is a negative cycle, the engine runs twice, and it is the second run whose cycle is the answer. */
export function pathChapters(run: BlossomRun, subject: Subject, { settled }: RunView): Chapter[] {
  const { certificate } = subject.result;
  if (certificate.type !== "path-tree")
    return run.graph.purpose === "cycle" ? [cycleChapter(run, subject)] : [];
  const negative = run.graph.edges.some(({ weight }) => weight !== "0" && !weight.startsWith("-"));
  return [
    ...(negative ? [cycleChapter(run, subject)] : []),
    distanceChapter(certificate, subject, settled()),
  ];
}
