// "Run Ford-Fulkerson": any augmenting path may be taken, and gets as much as it has room for.

import { cached } from "../../../base/collections.ts";
import { Rational } from "../../../base/rational.ts";
import { counted, listed, signed } from "../../../base/words.ts";
import { readWalk, type Walk } from "../../../kinds/by-hand/trails.ts";
import { stepOf } from "../../../methods/augmenting-paths/frame.ts";
import { ResidualNetwork } from "../../../methods/augmenting-paths/residual.ts";
import type { Exact } from "../../../model/duals.ts";
import type { Frame } from "../../../model/frame.ts";
import { type Grade, incorrect } from "../../../model/grading.ts";
import type { ResidualArc } from "../../../model/methods/augmenting-paths.ts";
import type { Question } from "../../question.ts";
import { type Progress, playedBy, type Rules } from "../moves.ts";
import { optimumLines } from "../optimum.ts";
import type { QuestionType } from "../type.ts";
import { confirmed, idsOf, namesOf } from "./bipartite.ts";
import { arcsOf, needsDirections, needsMaximumFlow, networkOf } from "./network.ts";
import { pathPick } from "./paths.ts";

/** A filter gives up on a variant after looking at so many arcs in all the runs that it tries. */
const MOST_FILTER_STEPS = 200_000;

type Move = { type: "send"; edges: number[]; amount: Exact } | { type: "stop" };

interface Position extends Progress {
  flow: number[];
}

const residualOf = cached(
  (question: Question) =>
    new ResidualNetwork(
      { method: "augmenting-paths", split: [], arcs: arcsOf(question), events: [] },
      networkOf(question).subject,
    ),
);

/** By node: the residual arcs that can leave it, each with the node that it leads to. */
const exitsOf = cached((question: Question) => {
  const exits = question.model.ids.map((): (ResidualArc & { to: number })[] => []);
  arcsOf(question).forEach(({ tail, head }, arc) => {
    exits[tail].push({ arc, backward: false, to: head });
    exits[head].push({ arc, backward: true, to: tail });
  });
  return exits;
});

const roomOf = (question: Question, flow: number[], arc: ResidualArc) =>
  residualOf(question).offer(arc, { flow }).room;

const bottleneckOf = (question: Question, flow: number[], arcs: ResidualArc[]) =>
  Math.min(...arcs.map((arc) => roomOf(question, flow, arc)));

function sent(question: Question, flow: number[], arcs: ResidualArc[]): number[] {
  const [next, amount] = [[...flow], bottleneckOf(question, flow, arcs)];
  for (const { arc, backward } of arcs) next[arc] += backward ? -amount : amount;
  return next;
}

/** A shortest path of the residual network to each node that the source reaches, by arcs with at least so much room. */
function reach(question: Question, flow: number[], least = 1): Map<number, ResidualArc[]> {
  const ways = new Map<number, ResidualArc[]>([[networkOf(question).source, []]]);
  for (const [v, way] of ways)
    for (const exit of exitsOf(question)[v])
      if (!ways.has(exit.to) && roomOf(question, flow, exit) >= least) ways.set(exit.to, [...way, exit]);
  return ways;
}

const shortestPath = (question: Question, flow: number[]) =>
  reach(question, flow).get(networkOf(question).sink);

const walkInWords = ({ names }: Question, { nodes }: Walk) => nodes.map((v) => names[v]).join("→");

function pathInWords(question: Question, edges: number[]): string {
  const walk = readWalk(question, edges, "path", networkOf(question).source);
  return "verdict" in walk
    ? listed(edges.map((e) => question.edgeName(e))) || "no edge"
    : walkInWords(question, walk);
}

function whyNoRoom(question: Question, flow: number[], { arc, backward }: ResidualArc): Grade {
  const name = question.edgeName(arc);
  if (backward)
    return incorrect(
      "nothing-to-undo",
      `The path goes against ${name}, which carries no flow that could be undone.`,
      {
        edges: [arc],
      },
    );
  const arcs = arcsOf(question);
  const opposite = arcs.findIndex(
    ({ tail, head }, e) => flow[e] > 0 && tail === arcs[arc].head && head === arcs[arc].tail,
  );
  const other =
    opposite < 0
      ? ""
      : ` To undo flow on ${question.edgeName(opposite)}, give the path by its edges, with that one among them.`;
  return incorrect("edge-full", `${name} is full, so the residual network has no such arc.${other}`, {
    edges: [arc],
  });
}

function send(question: Question, { flow }: Position, edges: number[], amount: Exact): Position | Grade {
  const network = networkOf(question);
  const { source, sink } = network;
  const walk = readWalk(question, edges, "path", source);
  if ("verdict" in walk) return walk;
  const ends = [walk.nodes[0], walk.nodes[walk.edges.length]];
  if (ends[0] !== source || ends[1] !== sink) {
    const feedback = `An augmenting path leads from ${question.names[source]} to ${question.names[sink]}, but this one joins ${namesOf(question, ends)}.`;
    const nodes = ends.filter((v) => v !== source && v !== sink);
    return incorrect("wrong-ends", feedback, { nodes: idsOf(question, nodes) });
  }
  const arcs = walk.edges.map((arc, i) => ({ arc, backward: arcsOf(question)[arc].tail !== walk.nodes[i] }));
  const bottleneck = bottleneckOf(question, flow, arcs);
  const narrowest = arcs.find((arc) => roomOf(question, flow, arc) === bottleneck) as ResidualArc;
  if (bottleneck === 0) return whyNoRoom(question, flow, narrowest);
  const excess = Rational.of(amount).compare(Rational.of(bottleneck));
  if (excess > 0) {
    const limit = `${question.edgeName(narrowest.arc)} ${narrowest.backward ? "can give back" : "has room for"}`;
    return incorrect("over-bottleneck", `${limit} only ${signed(bottleneck)}.`, { edges: [narrowest.arc] });
  }
  if (excess < 0) {
    const feedback = `Every arc of the path has room for more than ${signed(amount)}. The method sends as much as fits.`;
    return incorrect("under-bottleneck", feedback, {
      instead: { nodes: idsOf(question, walk.nodes), edges: walk.edges },
    });
  }
  const next = sent(question, flow, arcs);
  const undone = arcs.filter(({ backward }) => backward).map(({ arc }) => question.edgeName(arc));
  const undoing = undone.length > 0 ? `, which undoes flow on ${listed(undone)}` : "";
  const sentence = `You send ${counted(bottleneck, "unit")} along ${walkInWords(question, walk)}${undoing}. The flow is now ${signed(network.amount(next))}.`;
  return { flow: next, sentence };
}

function stop(question: Question, { flow }: Position): Position | Grade {
  const arcs = shortestPath(question, flow);
  if (!arcs)
    return {
      flow,
      over: true,
      sentence: "No augmenting path is left. What the source still reaches is a minimum cut.",
    };
  const edges = arcs.map(({ arc }) => arc);
  const reached = arcs.map(({ arc, backward }) => arcsOf(question)[arc][backward ? "tail" : "head"]);
  const nodes = idsOf(question, [networkOf(question).source, ...reached]);
  const feedback = `The residual network still has a path, such as ${pathInWords(question, edges)}.`;
  return incorrect("path-left", feedback, { instead: { nodes, edges } });
}

function frame(question: Question, { flow, over }: Position): Frame {
  const side = over ? [...reach(question, flow).keys()] : [];
  const limiting = arcsOf(question).flatMap(({ tail, head }, e) =>
    side.includes(tail) && !side.includes(head) ? e : [],
  );
  const set = over ? { name: "minimum cut", nodes: side, limiting } : undefined;
  return stepOf(residualOf(question), { flow }, { title: "", sentence: "", set }).frame;
}

const RULES: Rules<Position, Move> = {
  tools: [
    {
      type: "send",
      title: "Send",
      pick: pathPick("Augmenting path"),
      number: { key: "amount", label: "Its bottleneck" },
    },
  ],
  stop: "Stop: no path is left",
  unjudged: "Keep track of the flow on paper.",
  start: ({ model }) => ({ flow: Array.from(model.source, () => 0) }),
  play: (question, position, move) =>
    move.type === "stop" ? stop(question, position) : send(question, position, move.edges, move.amount),
  describe: (question, move) =>
    move.type === "stop" ? "stop" : `send ${signed(move.amount)} along ${pathInWords(question, move.edges)}`,
  frame,
  noted: () => ({}),
  share: async (question, { flow }) =>
    networkOf(question).amount(flow) / Math.max(1, (await question.optimum()).flow ?? 0),
  confirm: (question, { flow }) =>
    confirmed(question, {
      status: "optimal",
      edges: flow.flatMap((count, index) => (count > 0 ? { index, count } : [])),
      certificate: { type: "flow", cut: { sourceSide: idsOf(question, reach(question, flow).keys()) } },
    }),
};

function choose(question: Question, { flow }: Position): Move {
  const arcs = shortestPath(question, flow);
  if (!arcs) return { type: "stop" };
  return {
    type: "send",
    edges: arcs.map(({ arc }) => arc),
    amount: String(bottleneckOf(question, flow, arcs)),
  };
}

/**
 * How the runs end that use only forward arcs, and only shortest augmenting paths if `shortest`: on a maximum flow, or
 * stuck before it. A search that takes too long ends with "unknown".
 */
function* forwardRuns(question: Question, shortest: boolean): Generator<"maximum" | "stuck" | "unknown"> {
  const { source, sink } = networkOf(question);
  let steps = 0;
  function* paths(
    flow: number[],
    most: number,
    nodes: number[],
    arcs: ResidualArc[],
  ): Generator<ResidualArc[]> {
    const v = nodes[arcs.length];
    if (v === sink) yield arcs;
    else if (arcs.length < most)
      for (const exit of exitsOf(question)[v]) {
        if (++steps > MOST_FILTER_STEPS) return;
        if (!exit.backward && !nodes.includes(exit.to) && roomOf(question, flow, exit) > 0)
          yield* paths(flow, most, [...nodes, exit.to], [...arcs, exit]);
      }
  }
  const seen = new Set<string>();
  const open = [RULES.start(question).flow];
  for (let flow = open.pop(); flow; flow = open.pop()) {
    const length = shortestPath(question, flow)?.length;
    let stuck = true;
    for (const arcs of length ? paths(flow, shortest ? length : Infinity, [source], []) : []) {
      stuck = false;
      const next = sent(question, flow, arcs);
      if (!seen.has(String(next))) open.push(next);
      seen.add(String(next));
    }
    if (steps > MOST_FILTER_STEPS) return yield "unknown";
    if (stuck) yield length ? "stuck" : "maximum";
  }
}

function unfitGraph(question: Question): string | undefined {
  const { lower, nodeCapacity, source, sink } = networkOf(question);
  if (
    lower.some(Boolean) ||
    nodeCapacity.some((most, v) => Number.isFinite(most) && v !== source && v !== sink)
  )
    return "A run by hand starts from no flow and has capacities on the edges alone. Leave out the lower bounds and the nodes’ capacities.";
  const endless = () => reach(question, RULES.start(question).flow, Infinity).has(sink);
  return (
    needsDirections(question) ??
    (endless() ? "A path of unbounded edges leads to the sink, so no run can end." : undefined)
  );
}

export const fordFulkerson: QuestionType = {
  ...playedBy(RULES, choose),
  title: "Run Ford–Fulkerson",
  task: (question) =>
    `Run Ford and Fulkerson’s method to find ${question.kind.goal(question)}. Give one augmenting path after another, each with its bottleneck, and stop when none is left. Any augmenting path counts as right.`,
  keyLines: optimumLines,
  misfit: needsMaximumFlow,
  unfitGraph,
  filters: {
    "needs-backward-arc": {
      title: "Needs a backward arc, even with shortest paths",
      advice:
        "No capacities will do unless a shortest path blocks longer ones. Draw a path s→a→b→t, with a detour of three edges from s to b and another from a to t.",
      async passes(question) {
        for (const end of forwardRuns(question, true)) if (end !== "stuck") return false;
        return true;
      },
    },
    "can-need-backward-arc": {
      title: "Needs a backward arc after some choice of paths",
      advice: "Let the capacities vary, and draw an edge across from one path to another.",
      async passes(question) {
        for (const end of forwardRuns(question, false)) if (end === "stuck") return true;
        return false;
      },
    },
  },
};
