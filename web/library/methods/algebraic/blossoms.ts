// The steps from perturbed weights to a factor: the falling threshold, the duals and the unweighted problems.
import { Rational } from "../../base/rational.ts";
import { counted, listed, signed } from "../../kinds/figure.ts";
import type { EdgeMark, Region } from "../../model/frame.ts";
import type { EdgeDecision, ThresholdForest } from "../../model/methods/algebraic.ts";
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

  holdsS(b: number): boolean {
    return this.#members[b].includes(this.#script.matrix.nodes.length);
  }

  describe(b: number): string {
    const nodes = listed([...this.#members[b]].sort((u, v) => u - v).map(this.#script.stage.nodeName));
    return this.#names[b] ? `${this.#names[b]} (${nodes})` : `a blossom of ${nodes}`;
  }

  /** The blossoms that `shown` picks, with their level, or with z once the duals are known. */
  regions(shown: (b: number) => boolean, duals: boolean): Region[] {
    const picked = this.list.map((_, b) => b).filter((b) => this.#names[b] && shown(b));
    const position = new Map(picked.map((b, i) => [b, i]));
    return picked.map((b) => {
      const { level, parent, nodes } = this.list[b];
      const above = parent === undefined ? "0" : this.list[parent].level;
      const number = duals
        ? { dual: Rational.of(level).minus(Rational.of(above)).toString() }
        : { value: `ζ = ${signed(level)}` };
      const edges = this.#leaving(b);
      return {
        key: `b${b}`,
        name: this.#names[b],
        parent: position.get(parent ?? -1),
        nodes,
        edges,
        ...number,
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
}

/** Turns a mark for each edge of the matrix into one for each edge of the run. */
function byRunEdge({ matrix }: Script, mark: (e: number) => EdgeMark): (edge: number) => EdgeMark {
  const inMatrix = new Map(matrix.edges.map(({ edge }, e) => [edge, e]));
  return (edge) => {
    const e = inMatrix.get(edge);
    return e === undefined ? { role: "muted" } : mark(e);
  };
}

function runEdges({ matrix }: Script, picked: (e: number) => boolean): number[] {
  return matrix.edges.flatMap(({ edge }, e) => (edge !== undefined && picked(e) ? [edge] : []));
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
      label: signed(edgeLevels[e]),
    }));

  const opening: Beat = {
    detail: "phase",
    title: "Levels",
    line: "levels",
    tell: () => ({
      sentence:
        "Each edge uv now shows its level: the lesser of w(Fᵤ) + w(Fᵥ) + w(uv) and w(Fᵘ) + w(Fᵛ) − w(uv). " +
        "A threshold ζ falls, and each edge appears when ζ reaches its level.",
      marks: { edge: edgeMarks(-1), matrix: paint({ weighted: true }) },
    }),
  };
  const falling = levels.slice(0, last + 1).map((level, i): Beat => {
    const formed = blossoms.list.flatMap((blossom, b) => (blossom.level === level ? [b] : []));
    const tell = () => {
      const edges = runEdges(script, (e) => edgeLevels[e] === level);
      const arrival =
        edges.length > 0
          ? `${listed(edges.map(stage.edgeName))} ${edges.length === 1 ? "appears" : "appear"}`
          : "edges at the added nodes appear";
      const outcome =
        formed.length === 0
          ? "No new cycle closes."
          : i === last
            ? "The whole graph is now 2-edge-connected, which makes it the last blossom."
            : `What is now 2-edge-connected shrinks: ${listed(formed.map((b) => blossoms.describe(b)))}.`;
      const marks = {
        edge: edgeMarks(i),
        regions: blossoms.regions((b) => rankOf(blossoms.list[b].level) <= i, false),
        focus: { edges },
        matrix: paint({ weighted: true, tone: (e) => (edgeLevels[e] === level ? "focus" : undefined) }),
      };
      return { sentence: `At ζ = ${signed(level)}, ${arrival}. ${outcome}`, marks, threshold: level };
    };
    return formed.length > 0
      ? { detail: "event", title: "Shrink", line: "shrink", tell }
      : { detail: "edge", title: "Lower ζ", line: "lower", tell };
  });
  return [opening, ...falling];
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
  const turns = decisions.map(turnOf);
  const marksAfter = (turn: number) => ({
    node: (v: number) => ({ dual: signed(duals[v]) }),
    edge: byRunEdge(script, (e) => {
      if (turns[e] > turn) return { role: turns[e] === 0 ? "loose" : "tight" };
      return decisions[e].count > 0 ? { count: decisions[e].count } : { role: "loose" };
    }),
    regions: blossoms.regions((b) => !blossoms.holdsS(b), true),
    matrix: paint({
      weighted: true,
      tone: (e) => (turns[e] <= turn && decisions[e].count > 0 ? "chosen" : undefined),
    }),
  });
  const choice = (turn: number) => {
    const edges = runEdges(script, (e) => turns[e] === turn && decisions[e].count > 0);
    const names = edges.length > 0 ? listed(edges.map(stage.edgeName)) : "none";
    return { names, marks: { ...marksAfter(turn), focus: { edges } } };
  };

  const dualSentence = run.forest
    ? `Each node's dual y is −w(Fᵥ) plus half the level at which it joins ${stage.nodeName(script.matrix.nodes.length)}. ` +
      "Each blossom without that node keeps as z the drop from its level to its parent's."
    : "On the right, y is −w(Fᵥ) plus a constant. A left node u takes the f(u)-th largest w(uv) − y(v) among its edges.";
  const beats: Beat[] = [
    {
      detail: "phase",
      title: "Duals",
      line: "duals",
      tell: () => ({ sentence: dualSentence, marks: marksAfter(-1) }),
    },
    {
      detail: "event",
      title: "Fix",
      line: "fix",
      tell() {
        const { names, marks } = choice(0);
        const sentence = `An edge that weighs more than the duals pay is in every optimum, and one that weighs less is in no optimum. This takes ${names}. Only the tight edges are still open.`;
        return { sentence, marks };
      },
    },
  ];
  const open = (turn: number) => runEdges(script, (e) => turns[e] === turn).length;
  for (const turn of [...new Set(turns)].filter((t) => t > 0 && open(t) > 0).sort((a, b) => a - b)) {
    const tell = () => {
      const { names, marks } = choice(turn);
      const inner = `Within ${turn > 1 ? blossoms.describe(blossoms.list.length + 1 - turn) : ""}, the`;
      const place = turn > 1 ? inner : marks.regions.length > 0 ? "With the blossoms shrunk, the" : "The";
      const sentence = `${place} inverse of a Tutte matrix without weights decides ${counted(open(turn), "tight edge")}. It takes ${names}.`;
      return { sentence, marks };
    };
    beats.push({ detail: "event", title: "Extract", line: "extract", tell });
  }
  const closing = () => ({
    sentence: `The chosen edges weigh ${signed(run.degrees?.optimum ?? "")}, and the verifier finds that the duals allow no more.`,
    marks: marksAfter(Infinity),
  });
  return [...beats, { detail: "phase", title: "Optimal", line: "verify", tell: closing }];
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
