// Each event of a blossom search in words, with the numbers as they stand.
import { Rational, sum, whole } from "../../base/rational.ts";
import { counted, listed, shown, signed, sumText } from "../../base/words.ts";
import { indices } from "../../kinds/subgraph/lines.ts";
import type { Highlight } from "../../model/frame.ts";
import type { BlossomEvent, Candidate, Labelling, Move } from "../../model/methods/blossom.ts";
import type { Voice } from "./frame.ts";
import type { Search } from "./search.ts";
import { endsOf } from "./shrunk.ts";
import { Survey, weightOf } from "./survey.ts";

/** `line` is the id of a line of pseudocode. */
export function told(title: string, line: string, sentence: string, ...highlights: Highlight[]) {
  return { title, line, sentence, highlights };
}

export type Telling = ReturnType<typeof told>;

type Event<Type> = Extract<BlossomEvent, { type: Type }>;

const edgesIn = (moves: readonly (Move | undefined)[]) => moves.flatMap((move) => move?.edge ?? []);
const nodeOf = (move?: Move) => move?.from ?? move?.to ?? 0;
const MOST_IN_TRAIL = 14;

/** Tells one event, given the search just before it. */
export class Narrator {
  readonly #voice: Voice;
  readonly #search: Search;
  readonly #survey: Survey;

  constructor(voice: Voice, before: Search) {
    this.#voice = voice;
    this.#search = before;
    this.#survey = new Survey(before);
  }

  /** `outer node a`, `inner blossom B1`. */
  #holder(node: number): string {
    const part = this.#search.top(node);
    const label = ["inner", "unlabelled", "outer"][this.#search.label[part] + 1];
    return `${label} ${part === node ? "node" : "blossom"} ${this.#voice.part(part)}`;
  }

  #name({ part }: Labelling): string {
    return this.#voice.part(this.#search.partOf(part));
  }

  #parts(labels: readonly Labelling[]): Highlight {
    return {
      nodes: labels.flatMap(({ part }) => ("node" in part ? part.node : [])),
      regions: labels.flatMap(({ part }) => ("blossom" in part ? `b${part.blossom}` : [])),
    };
  }

  /** `a becomes inner and b outer`. */
  #becomes(labels: readonly Labelling[]): string {
    const groups = (["inner", "outer"] as const)
      .map((label) => ({
        label,
        names: labels.filter((each) => each.label === label).map((each) => this.#name(each)),
      }))
      .filter(({ names }) => names.length > 0);
    const verb = (names: string[]) => (names.length > 1 ? "become" : "becomes");
    return groups.map(({ label, names }) => `${listed(names)} ${verb(names)} ${label}`).join(", and ");
  }

  /** `the tight edge a–b`, `the matched edge a–b`. */
  #edge({ edge, change, from, to }: Move): string {
    const { weighted, matching } = this.#voice;
    if (edge === undefined) return `the degree range of ${this.#voice.node(from ?? to ?? 0)}`;
    const kind = change < 0 ? (matching ? "matched " : "used ") : weighted ? "tight " : "";
    return `the ${kind}${from === to ? "loop" : "edge"} ${this.#voice.edge(edge)}`;
  }

  /** `y(a) + y(b) = 2 + 3 = 5 against its weight 4`. */
  arithmetic(edge: number): string {
    const { sense } = this.#voice;
    const { source, target } = this.#search.graph.edges[edge];
    const { z } = this.#survey.cover(edge);
    const duals = [this.#survey.y(source), this.#survey.y(target), ...(z.sign === 0 ? [] : [z])];
    const terms = duals.map((term) => term.times(whole(sense)));
    const blossoms = z.sign === 0 ? "" : sense > 0 ? " + Σz" : " − Σz";
    const names = `y(${this.#voice.node(source)}) + y(${this.#voice.node(target)})${blossoms}`;
    const weight = shown(weightOf(this.#search.graph, edge), sense);
    return `${names} = ${sumText(terms)} = ${shown(sum(terms))} against its weight ${weight}`;
  }

  #trail(trail: readonly Move[]): string {
    const nodes = [trail[0]?.from, ...trail.map(({ to }) => to)].filter((v) => v !== null && v !== undefined);
    const voice = this.#voice;
    const moved = (v: number, i: number) =>
      i === 0 || !voice.hides(v) || voice.standIn(v) !== voice.standIn(nodes[i - 1]);
    const names = nodes.filter(moved).map((v) => voice.node(v));
    return (names.length > MOST_IN_TRAIL ? [...names.slice(0, 6), "…", ...names.slice(-6)] : names).join("–");
  }

  /** The look at an edge that leads to a grow, shrink or augment step. */
  scan({ move }: Event<"grow" | "shrink" | "augment">): Telling {
    const { edge, from, to } = move as { [Key in keyof Move]-?: number };
    const [here, there] = [from, to].map((v) => this.#search.root[this.#search.top(v)]);
    const where = there < 0 ? "outside the forest" : here === there ? "in the same tree" : "in another tree";
    const leads = `Edge ${this.#voice.edge(edge)} leads from ${this.#holder(from)} to ${this.#holder(to)}, ${where}.`;
    const sum = () => (this.#voice.hides(from) || this.#voice.hides(to) ? "" : `: ${this.arithmetic(edge)}`);
    const tight = this.#voice.weighted ? ` It is tight${sum()}.` : "";
    return told("Look at an edge", "scan", leads + tight, { edges: [edge], nodes: [from, to] });
  }

  /** Why a dual change can be no larger than this candidate's delta. */
  limit({ kind, move, blossom = 0 }: Candidate): string {
    if (kind === "expand")
      return `inner blossom B${blossom + 1} has z = ${shown(this.#search.z(blossom))}, which falls by 2δ and must not go below 0`;
    if (move?.edge === undefined || move.from === null || move.to === null) {
      const v = nodeOf(move);
      const [y, { z, slack, owners }] = [this.#survey.y(v), this.#survey.groundCover(v)];
      const terms = [y, z].map((term) => term.times(whole(this.#voice.sense)));
      const sums = owners.length === 0 ? "" : ` ${this.#voice.sense > 0 ? "+" : "−"} Σz = ${sumText(terms)}`;
      const twice = kind === "meet" ? ", which moves by 2δ," : "";
      return `y(${this.#voice.node(v)})${sums} = ${shown(slack, this.#voice.sense)}${twice} must not pass 0`;
    }
    const ends = `${this.#holder(move.from)} to ${this.#holder(move.to)}`;
    const { slack } = this.#survey.cover(move.edge);
    const both = kind === "meet" ? `, which ${slack.sign < 0 ? "rises" : "falls"} from both ends` : "";
    return `edge ${this.#voice.edge(move.edge)}, from ${ends}, has slack ${shown(slack)}${both}`;
  }

  lights({ move, blossom }: Candidate): Highlight {
    if (blossom !== undefined && !move) return { regions: [`b${blossom}`] };
    return move?.edge === undefined ? { nodes: [nodeOf(move)] } : { edges: [move.edge] };
  }

  candidate(candidate: Candidate): Telling {
    const sentence = `One limit on the dual change is δ ≤ ${signed(candidate.delta)}: ${this.limit(candidate)}.`;
    return told("Find δ", "delta", sentence, this.lights(candidate));
  }

  /** The trail, before anything changes. */
  found({ move, trail }: Event<"augment">): Telling {
    const { matching } = this.#voice;
    const [first, last] = [trail[0]?.from ?? null, trail.at(-1)?.to ?? null];
    const ends = [first, last].flatMap((v) => v ?? []);
    const name = matching ? "path" : "trail";
    const through = trail.some(({ from }) => from !== null && this.#search.parent[from] >= 0);
    const why =
      ends.length < 2
        ? `it ends at ${this.#voice.node(nodeOf(trail.find(({ edge }) => edge === undefined)))}, ${matching ? "which may be free at no cost" : "whose degree may change at no cost"}`
        : `${this.#edge(move)} completes it between ${first === last ? `${this.#voice.node(ends[0])} and itself` : `${matching ? "the free nodes " : ""}${listed(ends.map((v) => this.#voice.node(v)))}`}`;
    const inside = through ? " Inside a blossom it takes the way round that keeps it alternating." : "";
    const sentence = `${this.#trail(trail)} is an augmenting ${name}: ${why}.${inside}`;
    return told(`Augmenting ${name}`, "path", sentence, { edges: edgesIn(trail), nodes: ends });
  }

  /** The trail as far as it can be seen, once the blossoms `opened` have been opened for it. */
  lifted({ trail }: Event<"augment">, opened: readonly number[]): Telling {
    const voice = this.#voice;
    const name = voice.matching ? "path" : "trail";
    const ends = [trail[0].from, trail.at(-1)?.to].flatMap((v) => v ?? []);
    const lit: Highlight[] = [{ edges: edgesIn(trail) }, { nodes: ends, tone: "good" }];
    const walk = this.#trail(trail);
    const shrunk = [...new Set(endsOf(trail).flatMap((v) => (voice.hides(v) ? voice.node(v) : [])))];
    const next = shrunk.length > 0 ? ` It has yet to be lifted through ${listed(shrunk)}.` : "";
    if (opened.length === 0) {
      const where = shrunk.includes(walk)
        ? `An augmenting ${name} lies inside ${walk}`
        : `In the shrunk graph, ${walk} is an augmenting ${name}`;
      return told(`Augmenting ${name}`, "path", `${where}.${next}`, ...lit);
    }
    const inside = trail.some(
      ({ from, to }) =>
        from !== null &&
        to !== null &&
        (voice.standIn(from) !== voice.standIn(to) || !voice.hides(from)) &&
        opened.some((part) =>
          [from, to].every((v) => this.#search.parent[this.#search.top(v, part)] === part),
        ),
    );
    const [blossoms, several] = [listed(opened.map((part) => voice.part(part))), opened.length > 1];
    const way = inside
      ? `takes the way round that keeps it alternating`
      : `needs no edge of ${several ? "their cycles" : "its cycle"}`;
    const sentence = `${blossoms} ${several ? "are" : "is"} opened, and the ${name} ${way}: ${walk}.${next}`;
    return told(`Lift the ${name}`, "path", sentence, ...lit);
  }

  /** The cycle, before it shrinks. */
  cycle(event: Event<"shrink">): Telling {
    const title = this.#voice.matching ? "Odd cycle" : "Cycle";
    return told(title, "shrink", `${this.#closes(event)} This is the blossom B${event.blossom + 1}.`, {
      edges: edgesIn(event.cycle),
    });
  }

  /** The cycle, once it is one node. */
  contracted({ blossom }: Event<"shrink">): Telling {
    const z = this.#voice.weighted ? ", with z = 0" : "";
    const sentence = `The cycle shrinks to one node, the outer blossom B${blossom + 1}${z}. It keeps every edge that left the cycle, and the search goes on from it.`;
    return told("Shrink", "shrink", sentence, { regions: [`b${blossom}`] });
  }

  #closes({ move, children }: Event<"shrink">): string {
    const { matching } = this.#voice;
    const names = children.map((child) => this.#voice.part(this.#search.partOf(child)));
    const why = matching ? "" : " An alternating trail can now leave it by a used or an unused edge alike.";
    return `Within one tree, ${this.#edge(move)} closes ${matching ? "an odd cycle" : "a cycle"} through ${listed(names)}.${why}`;
  }

  /** `counts` are those after this move of the trail. */
  flip({ trail, amount }: Event<"augment">, index: number, counts: readonly number[]): Telling {
    const { edge, change } = trail[index];
    const common = { title: "Swap an edge", line: "augment" };
    const rest = { edges: edgesIn(trail.slice(index + 1)) };
    if (edge === undefined) {
      const v = nodeOf(trail[index]);
      const sentence = `Node ${this.#voice.node(v)} ${change > 0 ? "settles for" : "takes"} ${counted(amount, "edge")} ${change > 0 ? "fewer" : "more"}, as its degree range allows.`;
      return { ...common, sentence, highlights: [rest, { nodes: [v] }] };
    }
    const what = this.#voice.matching
      ? `${change > 0 ? "joins" : "leaves"} the matching`
      : `is used ${counted(amount, "time")} ${change > 0 ? "more" : "less"}, which makes ${counts[edge]}`;
    const sentence = `Edge ${this.#voice.edge(edge)} ${what} (${index + 1} of ${trail.length} along the way).`;
    return { ...common, sentence, highlights: [rest, { edges: [edge], tone: change > 0 ? "good" : "bad" }] };
  }

  /** The event itself, shown with the state after it. */
  event(event: BlossomEvent): Telling {
    const { weighted, matching } = this.#voice;
    switch (event.type) {
      case "plant": {
        const { deficiency } = this.#survey;
        const roots = event.labels.map(({ root }) => root);
        const states = [1, -1].flatMap((sign) => {
          const names = roots.flatMap((v) => (Math.sign(deficiency[v]) === sign ? this.#voice.node(v) : []));
          const [is, has] = names.length > 1 ? ["are", "have"] : ["is", "has"];
          const state =
            sign < 0 ? `${has} too many edges` : matching ? `${is} free` : `${has} room for more edges`;
          return names.length > 0 ? `${listed(names)} ${state}` : [];
        });
        const sentence = `${states.join(", and ")}, so ${roots.length > 1 ? "each" : "it"} is the root of an alternating tree.`;
        return told(
          "Plant trees",
          "plant",
          states.length > 0 ? sentence : "No node is free, so no tree grows.",
        );
      }
      case "grow": {
        const [first, second] = event.labels;
        const partner = second?.toParent
          ? ` It goes on along ${this.#edge(second.toParent)}: ${this.#becomes([second])}.`
          : "";
        const sentence = `The tree of ${this.#voice.node(first.root)} grows along ${this.#edge(event.move)}: ${this.#becomes([first])}.${partner}`;
        return told("Grow", "grow", sentence, {
          ...this.#parts(event.labels),
          edges: edgesIn([event.move, second?.toParent]),
        });
      }
      case "shrink": {
        const base = event.bases.find(({ blossom }) => blossom === event.blossom)?.node;
        const facts = listed([
          ...(base === undefined ? [] : [`base ${this.#voice.node(base)}`]),
          ...(weighted ? ["z = 0"] : []),
        ]);
        const sentence = `${this.#closes(event)} It shrinks to the outer blossom B${event.blossom + 1}${facts && `, with ${facts}`}, and the search goes on from all its nodes.`;
        return told("Shrink", "shrink", sentence, { edges: edgesIn(event.cycle) });
      }
      case "augment":
        return this.#augment(event);
      case "dual-change":
        return this.#dualChange(event);
      case "expand": {
        const name = `B${event.blossom + 1}`;
        const part = this.#search.nodeCount + event.blossom;
        const rest = (this.#search.blossomOf(part)?.children.length ?? 0) - event.labels.length;
        const why = `${this.#search.label[part] < 0 ? "Inner blossom" : "Blossom"} ${name} ${weighted ? "has z = 0, so it" : "has served its purpose and"} is expanded.`;
        const stay =
          event.labels.length > 0
            ? ` On the way through it to its base, ${this.#becomes(event.labels)}.`
            : "";
        const leave =
          stay && rest > 0
            ? ` The other ${rest === 1 ? "part leaves" : `${rest} parts leave`} the tree.`
            : "";
        return told("Expand", "expand", why + stay + leave, this.#parts(event.labels));
      }
      case "turn-outer": {
        const sentence = `Inner blossom B${event.blossom + 1} has z = 0, but the tree enters it at its base, so that the alternating way through it is its whole cycle. It stays whole and turns outer.`;
        return told("Turn outer", "expand", sentence, { regions: [`b${event.blossom}`] });
      }
      case "demand":
        throw new RangeError("A run for distances is told by kinds/paths/steps.ts.");
      case "stop": {
        const after = this.#search.clone().apply(event);
        const edges = indices(after.counts).filter((e) => after.counts[e] > 0);
        const lit = edges.length > 0 ? { edges } : { nodes: indices(after.graph.nodes) };
        return told("Stop", "stop", this.#stop(new Survey(after)), lit);
      }
    }
  }

  #augment({ trail, amount }: Event<"augment">): Telling {
    const { weighted, matching, sense } = this.#voice;
    const survey = this.#survey;
    const real = trail.flatMap(({ edge, change }) => (edge === undefined ? [] : { edge, change }));
    const edges = (sign: number) => real.filter(({ change }) => change === sign).map(({ edge }) => edge);
    const size = survey.size + amount * (edges(1).length - edges(-1).length);
    const gain = sum(
      real.map(({ edge, change }) => weightOf(this.#search.graph, edge).times(whole(change * amount))),
    );
    const [from, to] = [survey.weight, survey.weight.plus(gain)].map((value) => shown(value, sense));
    const weight = !weighted
      ? ""
      : `, and its weight ${from === to ? `stays ${to}` : `goes from ${from} to ${to}`}`;
    const times = amount > 1 ? ` ${amount} times` : "";
    const v = nodeOf(trail[0]);
    const did =
      real.length === 0
        ? `Node ${this.#voice.node(v)} ${trail[0].change > 0 ? `leaves room for ${counted(amount, "edge")} unused` : `keeps ${counted(amount, "more edge")}`}, as its degree range allows`
        : real.length === 1
          ? `Edge ${this.#voice.edge(real[0].edge)} is ${real[0].change > 0 ? "taken" : "given up"}${times}`
          : `Along ${this.#trail(trail)}, ${matching ? "matched and unmatched edges swap" : `edges are taken and given up in turn${times && `,${times} each`}`}`;
    const sentence = `${did}. The ${matching ? "matching" : "solution"} ${size === survey.size ? "still" : "now"} has ${counted(size, "edge")}${weight}.`;
    return told(
      real.length === 0 ? "Settle a degree" : "Augment",
      "augment",
      sentence,
      { edges: edges(1), nodes: real.length === 0 ? [v] : [], tone: "good" },
      { edges: edges(-1), tone: "bad" },
    );
  }

  #dualChange({ delta, candidates, winner }: Event<"dual-change">): Telling {
    const { sense } = this.#voice;
    const won = candidates[winner];
    const labelled = this.#search.label.some((label, part) => label !== 0 && part >= this.#search.nodeCount);
    const twice = shown(Rational.of(delta).times(whole(2)));
    const z = labelled ? `; z rises by ${twice} at outer blossoms and falls at inner ones` : "";
    const change = `The trees cannot grow, so the duals change by δ = ${signed(delta)}: y ${sense > 0 ? "falls" : "rises"} at outer nodes and ${sense > 0 ? "rises" : "falls"} at inner ones${z}.`;
    const effect =
      won?.kind === "expand"
        ? ` That brings z of B${(won.blossom ?? 0) + 1} to 0.`
        : won?.move?.edge !== undefined
          ? ` That makes ${this.#voice.edge(won.move.edge)} tight.`
          : won && this.#grounded(nodeOf(won.move));
    return told("Change the duals", "dual", change + (effect ?? ""), won ? this.lights(won) : {});
  }

  /** What it means that a node's degree has become free of charge. */
  #grounded(node: number): string {
    const name = this.#voice.node(node);
    const plain = this.#survey.groundCover(node).owners.length === 0;
    const zero = `That brings y(${name})${plain ? "" : ", with the z of its blossoms,"} to 0`;
    return ` ${zero}, so ${name} may ${this.#voice.matching ? "be free" : "have any degree in its range"}.`;
  }

  #stop(survey: Survey): string {
    const { weighted, matching } = this.#voice;
    const names = (nodes: number[]) => listed(nodes.map((v) => this.#voice.node(v)));
    const { nodes } = this.#search.graph;
    const { low } = this.#voice;
    const short = nodes.flatMap(({ high }, v) =>
      survey.degree[v] < low[v] || survey.degree[v] > high ? v : [],
    );
    if (short.length > 0) {
      const [one, many] = matching ? ["stays free", "stay free"] : ["lacks its degree", "lack their degrees"];
      const verdict =
        matching && low.every(Boolean) ? "no matching is perfect" : "the degrees cannot all be met";
      return `${names(short)} ${short.length > 1 ? many : one}, and there is no augmenting ${matching ? "path" : "trail"}${weighted ? ", whatever the duals" : ""}. So ${verdict}.`;
    }
    const free = nodes.flatMap(({ high }, v) => (survey.degree[v] < high ? v : []));
    const met = weighted ? ", and the weight has met the dual bound" : "";
    if (!matching) return `Every node has a degree that it may have${met}.`;
    if (free.length === 0) return `Every node is matched${met}.`;
    const who = `${names(free)} ${free.length > 1 ? "stay" : "stays"} free`;
    return weighted && free.every((v) => survey.y(v).sign === 0)
      ? `${who}, with y = 0, so no augmenting path would gain anything: the weight has met the dual bound.`
      : `${who}. There is no augmenting path, so no matching is larger.`;
  }
}
