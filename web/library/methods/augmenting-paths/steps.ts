// The player's steps for augmenting paths, and what each says.

import { total } from "../../base/collections.ts";
import { whole } from "../../base/rational.ts";
import { counted, listed, signed, sumText } from "../../base/words.ts";
import { edgeNames } from "../../model/figure.ts";
import type {
  AugmentingPathsEvent,
  AugmentingPathsRun,
  ResidualArc,
} from "../../model/methods/augmenting-paths.ts";
import { type Chapter, chapterOf, type Moment, type Step, type Subject } from "../../model/step.ts";
import { codeFor } from "./code.ts";
import { stepOf, type Telling } from "./frame.ts";
import { amountText, ResidualNetwork, type State } from "./residual.ts";

type EventOf<Kind> = AugmentingPathsEvent & { kind: Kind };
type PathEvent = EventOf<"augment" | "balance">;

/** A longer path is written with a gap, and a longer sum by its total alone. */
const MOST_NAMED = 10;

const forward = (arc: number): ResidualArc => ({ arc, backward: false });

function addedUp(terms: number[]): string {
  const written = terms.length > 1 && terms.length <= MOST_NAMED;
  return `${written ? `${sumText(terms.map((term) => whole(term)))} = ` : ""}${signed(total(terms))}`;
}

class Narrator {
  readonly #run: AugmentingPathsRun;
  readonly #subject: Subject;
  readonly residual: ResidualNetwork;

  constructor(run: AugmentingPathsRun, subject: Subject) {
    this.#run = run;
    this.#subject = subject;
    this.residual = new ResidualNetwork(run, subject);
  }

  readonly #step = (state: State, telling: Telling) => stepOf(this.residual, state, telling);

  readonly #name = (v: number) => this.residual.nodes[v].name;
  readonly #names = (nodes: readonly number[]) => listed(nodes.map(this.#name));

  #walk(nodes: readonly number[]): string {
    const names = nodes.map(this.#name);
    if (names.length > MOST_NAMED) names.splice(MOST_NAMED / 2, names.length - MOST_NAMED, "…");
    return names.join("→");
  }

  /** Such as "on a→b and through c". */
  #places(arcs: readonly number[]): string {
    const { figure } = this.#subject;
    const edges = edgeNames(figure, arcs.filter(this.residual.isEdge), 6);
    const nodes = arcs.flatMap((arc) =>
      this.residual.isEdge(arc) ? [] : figure.nodes[this.#run.arcs[arc].tail].name,
    );
    return edges ? `on ${edges}` : nodes.length > 0 ? `through ${listed(nodes)}` : "";
  }

  start(): Step {
    const state = this.residual.after(0);
    const [first] = this.#run.split;
    const unbalanced = this.residual.surpluses(state).flatMap((surplus, v) => (surplus === 0 ? [] : v));
    const sentences = [
      !state.flow.some(Boolean)
        ? "No edge carries anything yet."
        : `Each edge starts at its lower bound${unbalanced.length > 0 ? `, which leaves ${this.#names(unbalanced)} out of balance` : ""}.`,
      "The residual network has an arc wherever more can be sent, or flow can be sent back, and says how much.",
      first !== undefined &&
        `A node’s capacity is an arc too, as from ${this.#name(first)} to ${this.#name(this.#subject.figure.nodes.length)}.`,
      state.potentials &&
        "The slanted numbers are potentials. An arc’s reduced cost is its cost, plus the potential where it starts, less that where it ends.",
    ];
    return this.#step(state, {
      title: "Start",
      line: "start",
      sentence: sentences.filter(Boolean).join(" "),
    });
  }

  price(index: number): Step {
    const sentence =
      index === 0
        ? "Some costs are negative. Each node’s potential becomes the least cost of any path that ends there (Bellman–Ford), and then no reduced cost is negative."
        : "Each node’s potential becomes the least cost of any path of arcs without a limit that ends there, so that none of those has a negative reduced cost.";
    return this.#step(this.residual.after(index + 1), { title: "Potentials", line: "price", sentence });
  }

  cycle(index: number, { arcs, cost, endless }: EventOf<"cycle">): Step {
    const nodes = [this.#run.arcs[arcs[0]].tail, ...arcs.map((arc) => this.#run.arcs[arc].head)];
    const so = endless
      ? "It has no limit, so if there is any flow at all, none is cheapest."
      : "So no potentials can keep all reduced costs from being negative, until some arcs are full.";
    return this.#step(this.residual.after(index), {
      title: "Negative cycle",
      line: "price",
      sentence: `A unit that goes round ${this.#walk(nodes)} costs ${signed(cost)}. ${so}`,
      arcs: arcs.map(forward),
    });
  }

  fill(index: number, { arcs }: EventOf<"fill">): Step {
    return this.#step(this.residual.after(index + 1), {
      title: "Fill",
      line: "fill",
      sentence: `Every unit with a negative reduced cost is sent, ${this.#places(arcs)}. Now no reduced cost is negative.`,
      arcs: arcs.map(forward),
      sent: true,
    });
  }

  path(index: number, { kind, nodes, arcs, bottleneck, cost }: PathEvent): Step {
    const state = this.residual.after(index);
    const surplus = this.residual.surpluses(state);
    const [from, to] = [nodes[0], nodes[nodes.length - 1]];
    const rooms = arcs.map((arc) => this.residual.offer(arc, state).room);
    const room = rooms.reduce((least, each) => Math.min(least, each));
    const goal =
      kind === "augment"
        ? "To reach the sink"
        : surplus[from] > 0
          ? `To take away what ${this.#name(from)} has over`
          : `To bring what ${this.#name(to)} is short of`;
    const found =
      cost === undefined
        ? `${goal}, a path with the fewest arcs is ${this.#walk(nodes)}.`
        : `${goal}, a path of the least reduced cost is ${this.#walk(nodes)}, on which a unit costs ${signed(cost)}.`;
    const back = arcs.flatMap(({ backward }, i) => (backward ? this.#walk(nodes.slice(i, i + 2)) : []));
    const undoes =
      back.length > 0
        ? ` It undoes flow by the backward ${back.length > 1 ? "arcs" : "arc"} ${listed(back, 4)}.`
        : "";
    const least =
      rooms.length > 1 && rooms.length <= MOST_NAMED
        ? `, the least of ${listed(rooms.map(amountText), MOST_NAMED)}`
        : "";
    const limit =
      bottleneck === "unbounded"
        ? "No arc of it has a limit, so the flow can grow without end."
        : room === bottleneck
          ? `Its bottleneck is ${room}${least}.`
          : `It has room for the ${counted(bottleneck, "unit")} that ${bottleneck === 1 ? "is" : "are"} needed.`;
    const line = kind === "augment" ? "path" : "balance";
    return this.#step(state, { title: "Path", line, sentence: `${found}${undoes} ${limit}`, arcs });
  }

  reprice(index: number, { kind, arcs, potentials }: PathEvent): Step {
    return this.#step(
      { ...this.residual.after(index), potentials },
      {
        title: "Potentials",
        line: kind === "augment" ? "potentials" : "balance",
        sentence:
          "Each potential rises by its node’s distance in reduced costs, or by the greatest distance if the node is out of reach. The arcs of the path now have the reduced cost 0, and so will the arcs that undo them.",
        arcs,
      },
    );
  }

  send(index: number, { kind, arcs, bottleneck }: PathEvent): Step {
    const state = this.residual.after(index + 1);
    const [rises, falls] = [false, true].map((way) =>
      this.#places(arcs.flatMap(({ arc, backward }) => (backward === way ? arc : []))),
    );
    const changes = [rises && `rises by ${bottleneck} ${rises}`, falls && `falls by ${bottleneck} ${falls}`];
    const balanced = this.residual.surpluses(state).every((surplus) => surplus === 0);
    const amount = this.residual.network.amount(state.flow.slice(0, this.residual.network.lower.length));
    const outcome =
      kind === "augment"
        ? ` The source now sends ${counted(amount, "unit")}.`
        : balanced
          ? " Every node is now in balance."
          : "";
    return this.#step(state, {
      title: kind === "augment" ? "Augment" : "Balance",
      line: kind === "augment" ? "send" : "balance",
      sentence: `The flow ${changes.filter(Boolean).join(", and ")}.${outcome}`,
      arcs,
      sent: true,
    });
  }

  /** The arcs that leave a set and those that enter it. */
  #border(nodes: readonly number[]): { out: number[]; into: number[] } {
    const inside = new Set(nodes);
    const [out, into] = [true, false].map((leaves) =>
      this.#run.arcs.flatMap(({ tail, head }, arc) =>
        inside.has(tail) === leaves && inside.has(head) !== leaves ? arc : [],
      ),
    );
    return { out, into };
  }

  cut(index: number, nodes: number[]): Step {
    const { capacity, lower } = this.residual;
    const state = this.residual.after(index);
    const { out, into } = this.#border(nodes);
    const forcedBack = into.filter((arc) => lower[arc] > 0);
    const terms = [...out.map((arc) => capacity[arc]), ...forcedBack.map((arc) => -lower[arc])];
    const reach =
      nodes.length > 1
        ? `only ${this.#names(nodes)} can be reached from the source`
        : "no arc leads away from the source";
    const back = forcedBack.length > 0 ? "carries its lower bound" : "is empty";
    const cheapest = state.potentials
      ? " No reduced cost is negative, so no flow of this amount is cheaper."
      : "";
    return this.#step(state, {
      title: "Cut",
      line: "cut",
      sentence: `In the residual network ${reach}. Every way out of the outline is full and every way in ${back}, so the flow meets this cut’s capacity, ${addedUp(terms)}.${cheapest}`,
      set: { name: "minimum cut", nodes, limiting: out },
    });
  }

  stuck(index: number, { kind, nodes }: EventOf<"surplus" | "shortage">): Step {
    const { capacity, lower } = this.residual;
    const { out, into } = this.#border(nodes);
    const [forced, limiting] = kind === "surplus" ? [into, out] : [out, into];
    const [leaves, must, can] = kind === "surplus" ? ["leaves", "in", "out"] : ["enters", "out", "in"];
    const required = addedUp(forced.map((arc) => lower[arc]).filter(Boolean));
    const room = addedUp(limiting.map((arc) => capacity[arc]));
    return this.#step(this.residual.after(index), {
      title: "No flow",
      line: "balance",
      sentence: `No residual arc ${leaves} the set of ${this.#names(nodes)}, which is still out of balance. The lower bounds force ${required} ${must}, and the capacities let ${room} ${can}, so there is no flow (Hoffman).`,
      set: { name: kind === "surplus" ? "over" : "short", nodes, limiting },
    });
  }
}

export function chapters(run: AugmentingPathsRun, subject: Subject): Chapter[] {
  const tell = new Narrator(run, subject);
  const priced = tell.residual.after(0).potentials !== undefined;
  let potentials: string[] = [];
  const moments = run.events.flatMap((event, index): Moment[] => {
    const before = potentials;
    if ("potentials" in event) potentials = event.potentials ?? [];
    switch (event.kind) {
      case "potentials":
        return [["phase", () => tell.price(index)]];
      case "cycle":
        return [["phase", () => tell.cycle(index, event)]];
      case "fill":
        return [["phase", () => tell.fill(index, event)]];
      case "cut":
        return [["phase", () => tell.cut(index, event.nodes)]];
      case "surplus":
      case "shortage":
        return [["phase", () => tell.stuck(index, event)]];
      default: {
        if (event.bottleneck === "unbounded") return [["phase", () => tell.path(index, event)]];
        const moved = potentials.some((potential, v) => potential !== (before[v] ?? "0"));
        return [
          ["event", () => tell.path(index, event)],
          ...(moved ? [["event", () => tell.reprice(index, event)] satisfies Moment] : []),
          ["phase", () => tell.send(index, event)],
        ];
      }
    }
  });
  const title = priced ? "Successive shortest paths" : "Augmenting paths";
  return [
    chapterOf(title, codeFor(run, priced, tell.residual.lower.some(Boolean)), [
      ["phase", () => tell.start()],
      ...moments,
    ]),
  ];
}
