// A run on the split network of a flow, told on the user's network: each augmentation pushes units along a path.

import { total } from "../../base/collections.ts";
import { Rational } from "../../base/rational.ts";
import { counted, listed, shown, signed } from "../../base/words.ts";
import { edgeName, edgesOf } from "../../model/figure.ts";
import type { EdgeMark, Highlight, NodeMark } from "../../model/frame.ts";
import type { BlossomRun } from "../../model/methods/blossom.ts";
import type { Chapter, CodeLine, Step, Subject } from "../../model/step.ts";
import { countsOf, indices } from "../subgraph/lines.ts";
import {
  endsOf,
  lightsOf,
  type Push,
  plainChapter,
  pushed,
  pushesOf,
  RELAXED,
  type Stride,
  startCounts,
  walkName,
} from "../subgraph/projection.ts";
import { flowLabel } from "./drawing.ts";
import { FlowNetwork } from "./network.ts";

/** What one of a flow's runs is after. */
interface Stage {
  title: string;
  aim: string;
  /** What makes one path better than another, for the pseudocode. */
  best: string;
  /** The units that the run does not decide. */
  base: number[];
  priced: boolean;
  /** What the source has to send, if that is fixed. */
  supply?: number;
  /** The edges that take no part. */
  idle?(edge: number): boolean;
  facts(counts: number[]): Record<string, string | number>;
  ending(counts: number[]): [string, Highlight];
}

function stageOf(purpose: string, network: FlowNetwork): Stage {
  const { lower, terms, source, sink, subject } = network;
  const [s, t] = [source, sink].map((v) => subject.figure.nodes[v].name);
  const edges = (test: (edge: number) => unknown) => indices(lower).filter(test);
  const none = lower.map(() => 0);
  const floor = total(lower) > 0 ? " Each edge starts with its lower bound." : "";
  const cost = (counts: number[]) => shown(network.totalCost(counts));
  if (purpose === "lower-bounds") {
    const met = (counts: number[]) => total(counts.map((count, e) => Math.min(count, lower[e])));
    const short = (counts: number[]) => edges((e) => counts[e] < lower[e]);
    return {
      title: "Meeting the lower bounds",
      aim: `The lower bounds ask for ${counted(total(lower), "unit")} in all. This run looks for a flow that carries them.`,
      best: "gives up the fewest required units",
      base: none,
      priced: false,
      facts: (counts) => ({ Required: total(lower), Carried: met(counts) }),
      ending: (counts) =>
        short(counts).length === 0
          ? ["and every lower bound is met", { edges: edges((e) => lower[e]) }]
          : [
              `but no flow carries more than ${met(counts)} of the ${counted(total(lower), "required unit")}`,
              { edges: short(counts) },
            ],
    };
  }
  if (purpose === "amount")
    return {
      title: "Greatest flow",
      aim: `This run sends as much as it can out of ${s}${terms.weighted ? ", whatever the cost" : ""}.${floor}`,
      best: "keeps the most flow leaving the source",
      base: lower,
      priced: false,
      facts: (counts) => ({ "Out of the source": network.amount(counts) }),
      ending: (counts) => [
        `and no path has room for more. The greatest flow from ${s} to ${t} is ${signed(network.amount(counts))}`,
        { nodes: [source, sink], edges: edges((e) => counts[e] > 0 && counts[e] === terms.capacity[e]) },
      ],
    };
  if (purpose === "cost") {
    const supply = subject.result.flow ?? 0;
    return {
      title: "Cheapest flow",
      aim: `Now costs count. This run starts afresh, and looks for the cheapest way to send a flow of ${signed(supply)} from ${s}.${floor}`,
      best: "costs least",
      base: lower,
      priced: true,
      supply,
      facts: (counts) => ({ "To send": supply, Cost: cost(counts) }),
      ending: (counts) => [
        `and no way round is cheaper. The cost is ${cost(counts)}`,
        { nodes: [source], edges: edges((e) => counts[e]) },
      ],
    };
  }
  return {
    title: "Looking for an endless gain",
    aim: "This run uses only the edges without a limit, and those for a trial of a few units. Whatever it gains can be repeated without end.",
    best: "gains most",
    base: none,
    priced: terms.weighted,
    idle: (e) => terms.capacity[e] < Infinity,
    facts: (counts) => ({
      "Out of the source": network.amount(counts),
      ...(terms.weighted && { Cost: cost(counts) }),
    }),
    ending: (counts) => [
      network.amount(counts) > 0
        ? `and each repeat would add ${network.amount(counts)} to the flow`
        : `and each repeat would change the cost by ${cost(counts)}`,
      { edges: edges((e) => counts[e]) },
    ],
  };
}

const pseudocode = ({ best }: Stage): CodeLine[] => [
  { id: "start", text: "a node is over if more enters it than leaves, and short if less" },
  { id: "loop", text: "repeat" },
  { id: "path", indent: 1, text: `search the alternating trees for a path that ${best}` },
  { id: "push", indent: 1, text: "push along it: more with the arrows, less against them" },
  { id: "stop", text: "until every node is balanced and no path gains" },
];

/** How many units a trial for an endless gain may put on an edge, as in `recessionOf` of core/flows/split.h. */
const TRIAL = 2;

class FlowTelling {
  readonly network: FlowNetwork;
  readonly stage: Stage;
  readonly run: BlossomRun;

  constructor(run: BlossomRun, subject: Subject) {
    this.run = run;
    this.network = new FlowNetwork(subject);
    this.stage = stageOf(run.graph.purpose, this.network);
  }

  /** Edges with no end at which flow is conserved are filled before the search, as far as that gains anything. */
  filled(): Map<number, number> {
    const { graph } = this.run;
    const { lower, terms } = this.network;
    const changes = new Map<number, number>();
    for (const { source, target, origin: e, weight } of graph.edges) {
      const free = source === target && graph.nodes[source].origin === undefined;
      if (e === undefined || !free || Rational.of(weight).sign <= 0) continue;
      const room = graph.purpose === "cost" && terms.costs?.(e).length ? 1 : terms.capacity[e] - lower[e];
      const trial = this.stage.idle && (this.stage.idle(e) ? 0 : TRIAL);
      const units = trial ?? (graph.purpose === "lower-bounds" ? lower[e] : room);
      if (units > 0) changes.set(e, (changes.get(e) ?? 0) + units);
    }
    return changes;
  }

  /** By node: how much more enters it than leaves. It is 0 where flow may start or stop. */
  surplus(counts: number[]): number[] {
    const { source, sink } = this.network;
    const { supply } = this.stage;
    const { into, out } = this.network.traffic(counts);
    return into.map((units, v) =>
      v === sink || (v === source && supply === undefined)
        ? 0
        : units - out[v] + (v === source ? (supply ?? 0) : 0),
    );
  }

  step(title: string, line: string, sentence: string, counts: number[], lit: readonly Highlight[]): Step {
    const { priced, idle, facts } = this.stage;
    const edges = edgesOf(this.network.subject.document).map(
      (edge, e): EdgeMark => ({
        count: counts[e],
        label: flowLabel(edge, priced, counts[e]),
        role: idle?.(e) ? "muted" : undefined,
      }),
    );
    const nodes = this.surplus(counts).map((units): NodeMark => (units ? { value: stateOf(units) } : {}));
    return {
      title,
      line,
      sentence,
      frame: { nodes, edges, highlights: [...lit] },
      facts: Object.entries(facts(counts)).map(([name, value]) => ({ name, value: signed(value) })),
    };
  }

  /** A trail falls into several paths where it passes the source or the sink. Each is turned to run with the flow. */
  paths({ strides, changes }: Push, sign: number): string[] {
    const { figure } = this.network.subject;
    const paths: Stride[][] = [];
    strides.forEach((stride, i) => {
      if (i === 0 || endsOf(figure, strides[i - 1])[1] !== endsOf(figure, stride)[0]) paths.push([]);
      paths[paths.length - 1].push(stride);
    });
    return paths.map((path) => {
      const { edge, forward } = path[0];
      const withArrow = !this.network.ends[edge][forward ? 0 : 1].enters;
      const turned = path.map((stride) => ({ ...stride, forward: !stride.forward })).reverse();
      return walkName(figure, withArrow === (changes.get(edge) ?? 0) * sign > 0 ? path : turned);
    });
  }

  /** `a→b and b→c carry 2 more, and a→c carries 2 less`. */
  changes({ changes }: Pick<Push, "changes">): string {
    const { figure } = this.network.subject;
    const sizes = [...new Set(changes.values())].sort((a, b) => b - a);
    const clauses = sizes.map((size) => {
      const names = [...changes].flatMap(([e, change]) => (change === size ? edgeName(figure, e) : []));
      const verb = names.length > 1 ? "carry" : "carries";
      return `${listed(names, 5)} ${verb} ${Math.abs(size)} ${size > 0 ? "more" : "less"}`;
    });
    return clauses.join(", and ");
  }

  push(push: Push, before: number[]): Step {
    const { figure } = this.network.subject;
    const after = pushed(before, [push]);
    const sizes = new Set(push.changes.values());
    const back = sizes.size === 1 && sizes.has(-push.amount);
    const plain = back || (sizes.size === 1 && sizes.has(push.amount));
    const units = `${counted(push.amount, "unit")} ${push.amount === 1 ? "is" : "are"}`;
    const paths = listed(this.paths(push, back ? -1 : 1), 3);
    const did = `${units} ${back ? "taken back" : "pushed"} along ${paths}${plain ? "" : `, so ${this.changes(push)}`}.`;
    const [was, is] = [before, after].map((counts) => this.surplus(counts));
    const states = indices(is).flatMap((v) =>
      was[v] === is[v] ? [] : `${figure.nodes[v].name} is ${stateOf(is[v])}`,
    );
    const [from, to] = [before, after].map((counts) => shown(this.network.totalCost(counts)));
    const cost = this.stage.priced && from !== to ? ` The cost goes from ${from} to ${to}.` : "";
    const sentence = `${did}${states.length > 0 ? ` Now ${listed(states)}.` : ""}${cost}`;
    return this.step(back ? "Take back" : "Push", "push", sentence, after, lightsOf(push));
  }

  chapter(last: boolean): Chapter {
    const { stage, run } = this;
    const start = startCounts(run, stage.base);
    const filled = { changes: this.filled(), strides: [], amount: 0 };
    const first = pushed(start, [filled]);
    const pushes = pushesOf(run);
    const end = pushed(first, pushes);
    const how = run.start.relaxed
      ? ` ${RELAXED}`
      : pushes.length > 0
        ? " A push need not start at the source, so for a while a node may be over, with more entering than leaving, or short."
        : "";
    const steps = [() => this.step("Start", "start", stage.aim + how, start, [])];
    if (filled.changes.size > 0) {
      const sentence = `An edge that touches only the source or the sink needs no search, so ${this.changes(filled)}.`;
      steps.push(() => this.step("Push", "push", sentence, first, lightsOf(filled)));
    }
    for (const [i, push] of pushes.entries())
      steps.push(() => this.push(push, pushed(first, pushes.slice(0, i))));
    const [words, lit] = stage.ending(end);
    steps.push(() => this.step("Stop", "stop", `Every node is balanced, ${words}.`, end, [lit]));

    const answer = last ? countsOf(this.network.subject) : end;
    const circling = new Map(end.flatMap((count, e) => (count > answer[e] ? [[e, answer[e] - count]] : [])));
    if (circling.size > 0) {
      const sentence = `Some units only go round in a circle and gain nothing. Without them, ${this.changes({ changes: circling })}.`;
      steps.push(() => this.step("Tidy up", "stop", sentence, answer, lightsOf({ changes: circling })));
    }
    return plainChapter(stage.title, pseudocode(stage), steps);
  }
}

const stateOf = (surplus: number) =>
  surplus === 0 ? "balanced" : `${Math.abs(surplus)} ${surplus > 0 ? "over" : "short"}`;

/** A trial for an endless gain is told only if it finds one. */
export function flowChapters(run: BlossomRun, subject: Subject): Chapter[] {
  const { status, trace } = subject.result;
  const last = run === trace?.runs.at(-1);
  if (run.graph.purpose === "ray" && !(last && status === "unbounded")) return [];
  return [new FlowTelling(run, subject).chapter(last && status === "optimal")];
}
