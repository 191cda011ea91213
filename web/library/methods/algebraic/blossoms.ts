// The steps from perturbed weights to a factor: the falling threshold, the duals and the unweighted problems.
import { Rational } from "../../base/rational.ts";
import { counted, listed, signed } from "../../base/words.ts";
import type { EdgeMark, Region } from "../../model/frame.ts";
import type { EdgeDecision, ThresholdForest } from "../../model/methods/algebraic.ts";
import { forestOf } from "../../model/regions.ts";
import type { Beat, Script } from "./script.ts";

const NO_FOREST: ThresholdForest = { blossoms: [], edgeLevels: [] };

/** The forest of a run, with what its steps ask of it. */
class Blossoms {
  readonly list: ThresholdForest["blossoms"];
  readonly #script: Script;
  /** All nodes of each blossom, added ones included. */
  readonly #members: number[][];
  /** Blossoms of added nodes alone cannot be drawn and get no name. */
  readonly #names: (string | undefined)[];

  constructor(script: Script) {
    this.#script = script;
    this.list = (script.run.forest ?? NO_FOREST).blossoms;
    const members = this.list.map(({ nodes }) => [...nodes]);
    this.list.forEach(({ parent }, b) => {
      if (parent !== undefined) members[parent].push(...members[b]);
    });
    let named = 0;
    this.#members = members;
    this.#names = members.map((nodes) =>
      nodes.some((v) => v < script.run.graph.nodes.length) ? `B${++named}` : undefined,
    );
  }

  /** Whether it has any of the nodes that the method adds. */
  isHelped(b: number): boolean {
    return this.#members[b].some((v) => v >= this.#script.run.graph.nodes.length);
  }

  describe(b: number): string {
    const { run, stage } = this.#script;
    const drawn = this.#members[b].filter((v) => v < run.graph.nodes.length).sort((u, v) => u - v);
    return `${this.#names[b]} (${listed(drawn.map(stage.nodeName))})`;
  }

  /** The blossoms that `wanted` picks, with their level. */
  regions(wanted: (b: number) => boolean): Region[] {
    const picked = this.list.map((_, b) => b).filter((b) => this.#names[b] && wanted(b));
    const position = new Map(picked.map((b, i) => [b, i]));
    return picked.map((b) => {
      const { level, parent = -1, nodes } = this.list[b];
      const value = `ζ = ${this.#script.stage.number(level)}`;
      return {
        key: `${this.#names[b]}`,
        name: this.#names[b],
        parent: position.get(parent),
        nodes,
        edges: this.#leaving(b),
        value,
      };
    });
  }

  /** I(B), as the run's edges. */
  #leaving(b: number): number[] {
    const inside = new Set(this.#members[b]);
    return this.list
      .filter(({ nodes, edges }) => edges.length > 0 && inside.has(nodes[0]))
      .flatMap(({ edges }) => edges.map((e) => this.#script.matrix.edges[e]))
      .filter(({ source, target }) => inside.has(source) !== inside.has(target))
      .flatMap(({ edge }) => edge ?? []);
  }

  /** The blossoms of the dual solution. Those that were in the forest keep their names. */
  withDuals(): Region[] {
    const regions = (this.#script.run.blossoms ?? []).map(({ parent, nodes, edges, dual }) => ({
      ...{ key: "", parent, edges },
      nodes: nodes.map(Number),
      dual: signed(dual),
    }));
    const forest = forestOf(regions);
    const print = (nodes: number[]) => String([...nodes].sort());
    const known = new Map(this.#members.map((nodes, b) => [print(nodes), this.#names[b]]));
    let named = this.#names.filter(Boolean).length;
    return regions.map((region, r) => {
      const members = print(forest.members(r));
      const name = known.get(members) ?? `B${++named}`;
      known.delete(members);
      return { ...region, key: name, name };
    });
  }

  nameOf(b: number): string | undefined {
    return this.#names[b];
  }
}

/** Turns a mark for each edge of the matrix into one for each edge of the run. */
function byRunEdge({ matrix }: Script, mark: (e: number) => EdgeMark): (edge: number) => EdgeMark {
  const inMatrix = new Map(matrix.edges.map(({ edge }, e) => [edge, e]));
  return (edge) => {
    const e = inMatrix.get(edge);
    return e === undefined ? { role: "muted" } : mark(e);
  };
}

function runEdges({ matrix, stage }: Script, picked: (e: number) => boolean): number[] {
  return matrix.edges.flatMap(({ edge }, e) =>
    edge !== undefined && stage.isDrawn(edge) && picked(e) ? [edge] : [],
  );
}

function thresholdBeats(script: Script, blossoms: Blossoms, { edgeLevels }: ThresholdForest): Beat[] {
  const { stage, paint, matrix } = script;
  const drawnLevels = edgeLevels.filter((_, e) => matrix.edges[e].edge !== undefined);
  const levels = [...new Set([...drawnLevels, ...blossoms.list.map(({ level }) => level)])]
    .map((level) => ({ level, exact: Rational.of(level) }))
    .sort((a, b) => b.exact.compare(a.exact))
    .map(({ level }) => level);
  const rank = new Map(levels.map((level, i) => [level, i]));
  const rankOf = (level: string) => rank.get(level) ?? Infinity;
  const last = rankOf(blossoms.list[blossoms.list.length - 1].level);
  const edgeMarks = (reached: number) =>
    byRunEdge(script, (e) => ({
      role: rankOf(edgeLevels[e]) <= reached ? undefined : "muted",
      label: stage.number(edgeLevels[e]),
    }));

  const opening = () => ({
    sentence:
      `Each edge uv now shows its level: the ${stage.sense > 0 ? "lesser" : "greater"} of w(Fᵤ) + w(Fᵥ) + w(uv) and w(Fᵘ) + w(Fᵛ) − w(uv). ` +
      `A threshold ζ ${stage.sense > 0 ? "falls" : "rises"}, and each edge appears when ζ reaches its level.`,
    marks: { edge: edgeMarks(-1), matrix: paint({ weighted: true }) },
  });
  const falling = levels.slice(0, last + 1).flatMap((level, i): Beat[] => {
    const formed = blossoms.list.flatMap((blossom, b) =>
      blossom.level === level && blossoms.nameOf(b) ? b : [],
    );
    const edges = runEdges(script, (e) => edgeLevels[e] === level);
    if (formed.length + edges.length === 0) return [];
    const tell = () => {
      const arrival =
        edges.length > 0
          ? `${listed(edges.map(stage.edgeName))} ${edges.length === 1 ? "appears" : "appear"}`
          : "only edges of the undrawn nodes appear";
      const shrinking = (helped: boolean, reason: string) => {
        const names = formed.filter((b) => blossoms.isHelped(b) === helped).map((b) => blossoms.describe(b));
        return names.length === 0
          ? []
          : `${listed(names)} ${names.length > 1 ? "shrink" : "shrinks"}, ${reason}.`;
      };
      const outcome =
        [
          shrinking(false, "now being 2-edge-connected"),
          shrinking(true, "being 2-edge-connected through nodes that the method adds and that are not drawn"),
          i === last ? "That is the last blossom." : [],
        ]
          .flat()
          .join(" ") || "Nothing more is 2-edge-connected.";
      const marks = {
        edge: edgeMarks(i),
        regions: blossoms.regions((b) => rankOf(blossoms.list[b].level) <= i),
        focus: { edges },
        matrix: paint({ weighted: true, tone: (e) => (edgeLevels[e] === level ? "focus" : undefined) }),
      };
      const value = stage.number(level);
      return { sentence: `At ζ = ${value}, ${arrival}. ${outcome}`, marks, facts: [{ name: "ζ", value }] };
    };
    return [formed.length > 0 ? ["event", "Shrink", "shrink", tell] : ["edge", "Move ζ", "lower", tell]];
  });
  return [["phase", "Levels", "levels", opening], ...falling];
}

function assemblyBeats(
  script: Script,
  blossoms: Blossoms,
  duals: string[],
  decisions: EdgeDecision[],
): Beat[] {
  const { run, stage, paint } = script;
  // Slack decides first, then the outermost problem, then the blossoms from the last to the first.
  const turnOf = ({ by }: EdgeDecision) =>
    by === "slack" ? 0 : by === "outermost" ? 1 : 1 + blossoms.list.length - by.blossom;
  const regions = blossoms.withDuals();
  const turns = decisions.map(turnOf);
  const marksAfter = (turn: number) => ({
    node: (v: number) => ({ dual: stage.number(duals[v]) }),
    edge: byRunEdge(script, (e) => {
      if (turns[e] <= turn && decisions[e].count > 0) return { count: decisions[e].count };
      return turn < 0 ? {} : { role: turns[e] === 0 ? "loose" : "tight" };
    }),
    regions,
    matrix: paint({
      weighted: true,
      tone: (e) => (turns[e] <= turn && decisions[e].count > 0 ? "chosen" : undefined),
    }),
  });
  const decidedIn = (turn: number) => runEdges(script, (e) => turns[e] === turn);
  const choice = (turn: number) => {
    const edges = runEdges(script, (e) => turns[e] === turn && decisions[e].count > 0);
    const names = edges.length > 0 ? listed(edges.map(stage.edgeName)) : "none";
    return { names, marks: { ...marksAfter(turn), focus: { edges: decidedIn(turn) } } };
  };

  const dualSentence = run.forest
    ? `Each node's dual y is −w(Fᵥ) plus half the level at which it shrinks together with the extra node. ` +
      "A blossom without that node keeps as z the gap between its level and its parent's." +
      (script.matrix.nodes.length > run.graph.nodes.length
        ? " Then the hubs' duals are shared out among the nodes and blossoms."
        : "")
    : `On the right, y is −w(Fᵥ) plus a constant. A left node u takes the f(u)-th ${stage.sense > 0 ? "largest" : "smallest"} w(uv) − y(v) among its edges.`;
  const beats: Beat[] = [
    ["phase", "Duals", "duals", () => ({ sentence: dualSentence, marks: marksAfter(-1) })],
  ];
  if (decidedIn(0).length > 0) {
    const tell = () => {
      const { names, marks } = choice(0);
      const [better, worse] = stage.sense > 0 ? ["more", "less"] : ["less", "more"];
      const sentence = `The lit edges are not tight. One that weighs ${better} than the duals pay is in every optimum, and one that weighs ${worse} is in no optimum. This takes ${names}.`;
      return { sentence, marks };
    };
    beats.push(["event", "Fix", "fix", tell]);
  }
  for (const turn of [...new Set(turns)]
    .filter((t) => t > 0 && decidedIn(t).length > 0)
    .sort((a, b) => a - b)) {
    const tell = () => {
      const { names, marks } = choice(turn);
      const b = blossoms.list.length + 1 - turn;
      const inner = regions.some(({ name }) => name === blossoms.nameOf(b));
      const place = inner
        ? `Within ${blossoms.describe(b)}, the`
        : marks.regions.length > 0
          ? "With the blossoms shrunk, the"
          : "The";
      const sentence = `${place} inverse of a Tutte matrix without weights decides ${counted(decidedIn(turn).length, "tight edge")}. It takes ${names}.`;
      return { sentence, marks };
    };
    beats.push(["event", "Extract", "extract", tell]);
  }
  const closing = () => ({
    sentence: `The chosen edges weigh ${stage.number(run.degrees?.optimum ?? "0")}, and the verifier finds that the duals allow no ${stage.sense > 0 ? "more" : "less"}.`,
    marks: { ...marksAfter(Infinity), solved: true },
    facts: [{ name: "best weight", value: stage.number(run.degrees?.optimum ?? "0") }],
  });
  return [...beats, ["phase", "Optimal", "verify", closing]];
}

export function blossomBeats(script: Script): Beat[] {
  const { forest, duals, decisions } = script.run;
  if (!duals || !decisions) return [];
  const blossoms = new Blossoms(script);
  return [
    ...(forest ? thresholdBeats(script, blossoms, forest) : []),
    ...assemblyBeats(script, blossoms, duals, decisions),
  ];
}
