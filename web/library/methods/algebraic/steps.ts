// A run of the algebraic engine, step by step.
import { Rational, whole } from "../../base/rational.ts";
import { counted, listed, shown } from "../../base/words.ts";
import type { NodeMark } from "../../model/frame.ts";
import type { AlgebraicRun, PerturbedDegrees } from "../../model/methods/algebraic.ts";
import type { RunGraph } from "../../model/methods/blossom.ts";
import type { Chapter, CodeLine, Subject } from "../../model/step.ts";
import { blossomBeats } from "./blossoms.ts";
import { matrixPainter } from "./matrix.ts";
import type { Beat, Script } from "./script.ts";
import { type RunMarks, type Stage, stageOf } from "./stage.ts";

const CODE: CodeLine[] = [
  { id: "matrix", text: "give each edge a random block of the matrix" },
  { id: "rank", text: "find the matrix's rank" },
  { id: "barrier", text: "read a barrier off its kernel" },
  { id: "basis", text: "match the nodes of a row basis" },
  { id: "weights", text: "multiply each block by z to the edge's weight" },
  { id: "perturb", text: "read perturbed weights off one linear system" },
  { id: "levels", text: "for each level ζ, from the best:" },
  { id: "lower", text: "add the edges of that level", indent: 1 },
  { id: "shrink", text: "shrink each new 2-edge-connected component", indent: 1 },
  { id: "duals", text: "read off the duals" },
  { id: "fix", text: "fix the edges that are not tight" },
  { id: "extract", text: "choose among the tight edges, from the outside in" },
  { id: "verify", text: "verify, or start again with new random numbers" },
];

const TITLES: Record<RunGraph["purpose"], string> = {
  solve: "The algebraic method",
  size: "The greatest size, by matrices",
  gadget: "The gadget, by matrices",
  distances: "Distances, by matrices",
  cycle: "A negative cycle, by matrices",
  "lower-bounds": "The lower bounds, by matrices",
  ray: "An unbounded direction, by matrices",
  amount: "The greatest amount, by matrices",
  cost: "The least cost, by matrices",
  join: "The join, by matrices",
};

function matrixBeats({ run, matrix, stage, paint }: Script): Beat[] {
  const { hubs } = stage;
  const bipartite = matrix.nodes[0]?.side !== undefined;
  const layout = bipartite
    ? "The graph is bipartite: each left node gets a row for each unit of its degree, and each right node a column."
    : "Each node gets a row and a column for each unit of its degree.";
  const slack =
    hubs.length === 0
      ? ""
      : ` The matrix alone has ${hubs.length === 1 ? "a hub" : "the hubs"} ${listed(hubs)}, to take up the degree that a node leaves unused.`;
  const loops = ["distances", "cycle"].includes(run.graph.purpose)
    ? " Every node has degree 2 and an added loop of weight 0, which is not drawn."
    : "";
  const sentence = `${layout}${slack}${loops} Each edge puts random numbers, modulo a prime, where its ends meet.`;
  const facts = [{ name: "prime", value: String(run.prime) }];
  const beats: Beat[] = [
    ["phase", "Matrix", "matrix", () => ({ sentence, marks: { matrix: paint() }, facts })],
  ];
  matrix.edges.forEach(({ source, target, edge }, e) => {
    if (edge === undefined || !stage.isDrawn(edge)) return;
    const tell = () => {
      const block = `${matrix.nodes[source].slots} × ${matrix.nodes[target].slots}`;
      const mirror = bipartite ? "" : ", and subtracts its mirror image";
      return {
        sentence: `Each copy of ${stage.edgeName(edge)} adds a random ${block} block of rank 1${mirror}.`,
        marks: {
          focus: { edges: [edge] },
          matrix: paint({ upTo: e + 1, tone: (f) => (f === e ? "focus" : undefined) }),
        },
      };
    };
    beats.push(["edge", "Block", "matrix", tell]);
  });
  return beats;
}

function rankBeat({ run, matrix, paint }: Script): Beat {
  const { rank, order } = matrix;
  const sentence =
    run.task === "largest-matching"
      ? `The matrix has rank ${rank}, so a largest matching has ${counted(rank / 2, "edge")}.`
      : rank === order
        ? `The matrix has full rank, ${order}, so some choice of edges gives every node its degree.`
        : `The matrix has rank ${rank}, less than its order, ${order}: no choice of edges gives every node its degree.`;
  return ["phase", "Rank", "rank", () => ({ sentence, marks: { matrix: paint({ ranked: true }) } })];
}

function barrierMarks({ barrier }: AlgebraicRun): RunMarks {
  const marks = new Map<number, NodeMark>();
  for (const v of barrier?.S ?? []) marks.set(v, { role: "barrier", value: "S" });
  for (const v of barrier?.T ?? []) marks.set(v, { role: "outer", value: "T" });
  return { node: (v) => marks.get(v) };
}

const setOf = (nodes: number[], stage: Stage) => `{${listed(nodes.map(stage.nodeName))}}`;

function barrierBeats({ run, stage, paint }: Script): Beat[] {
  if (!run.barrier) return [];
  const { S, T } = run.barrier;
  const short = T.length > 0 ? ` Those that can only fall short are T = ${setOf(T, stage)}.` : "";
  const claim = run.counts ? "no matching is larger" : "the degrees cannot be met";
  const tell = () => ({
    sentence:
      "A random vector of the kernel is nonzero just at the nodes that can fall short of their degree. " +
      `${S.length > 0 ? `The other nodes that these could overfill are S = ${setOf(S, stage)}` : "These could overfill no other node, so the set S is empty"}.${short} This barrier proves that ${claim}.`,
    marks: {
      ...barrierMarks(run),
      focus: { nodes: S.length + T.length > 0 ? [...S, ...T] : [...run.graph.nodes.keys()] },
      matrix: paint({ ranked: true }),
    },
  });
  return [["phase", "Barrier", "barrier", tell]];
}

function basisBeat({ run, matrix, stage, paint }: Script, counts: number[]): Beat {
  const tell = () => {
    const chosen = counts.flatMap((count, e) => (count > 0 ? [stage.edgeName(e)] : []));
    const tone = (e: number) => (counts[matrix.edges[e].edge ?? -1] > 0 ? "chosen" : undefined);
    return {
      sentence:
        "The nodes of a row basis have a perfect matching. The inverse of their matrix tells whether an edge is in one, " +
        `and is updated after each edge taken: ${listed(chosen) || "there is none"}.`,
      marks: { ...barrierMarks(run), edge: (e: number) => ({ count: counts[e] }), matrix: paint({ tone }) },
    };
  };
  return ["phase", "Extract", "basis", tell];
}

function weightBeats(script: Script, degrees: PerturbedDegrees): Beat[] {
  const { run, matrix, stage, paint } = script;
  const { lowered, raised, anchor } = degrees;
  const { number } = stage;
  const polynomial = matrix.nodes[0]?.side ? "determinant" : "Pfaffian";
  const route =
    degrees.route === "lifting" ? "lifted to a power series" : "solved at many points and interpolated";
  const best = [{ name: "best weight", value: number(degrees.optimum) }];
  const effort = { name: degrees.route === "lifting" ? "terms" : "points", value: String(degrees.steps) };
  const added = "An extra node, which is not drawn, is joined to";
  const meaning =
    anchor !== undefined
      ? `${added} ${stage.nodeName(anchor)} alone. Then w(Fᵥ), the best weight when a node's degree is one lower, is the distance to it.`
      : raised.some((weight) => weight !== null)
        ? `${added} all. Each node shows w(Fᵥ) / w(Fᵛ): the best weight when its degree is one lower, or one higher.`
        : `${added} the left side. Each right node shows w(Fᵥ): the best weight when its degree is one lower.`;

  const known = (v: number) => lowered[v] !== null && v !== anchor;
  const values = run.graph.nodes.flatMap((_, v) => (known(v) ? [Number(lowered[v])] : []));
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const node = (v: number): NodeMark | undefined => {
    if (!known(v)) return undefined;
    const value = [lowered[v], raised[v]]
      .flatMap((weight) => (weight === null ? [] : [number(weight)]))
      .join(" / ");
    return { value, heat: most > least ? (most - Number(lowered[v])) / (most - least) : 0 };
  };
  const weighted = () => paint({ weighted: true });
  const weighing = () => ({
    sentence:
      `Each block is multiplied by z to the power of its edge's weight${stage.sense < 0 ? ", negated because the method maximises" : ""}. ` +
      `The cells show only that power. Every term of the ${polynomial} is a solution, and the highest power gives the best weight, ${number(degrees.optimum)}.`,
    marks: { matrix: weighted() },
    facts: best,
  });
  const one = (v: number) => {
    const higher = raised[v] === null ? "" : `, and with one more it is ${number(raised[v])}`;
    const sentence = `With one edge end fewer at ${stage.nodeName(v)}, the best weight is ${number(lowered[v] ?? "0")}${higher}.`;
    return { sentence, marks: { node, focus: { nodes: [v] }, matrix: weighted() } };
  };
  const all = () => ({
    sentence: `One linear system, ${route}, gives all perturbed weights. ${meaning}`,
    marks: { node, focus: { nodes: anchor === undefined ? [] : [anchor] }, matrix: weighted() },
    facts: [...best, effort],
  });
  return [
    ["phase", "Weights", "weights", weighing],
    ...[...run.graph.nodes.keys()]
      .filter(known)
      .map((v): Beat => ["edge", "Perturb", "perturb", () => one(v)]),
    ["phase", "Perturb", "perturb", all],
  ];
}

function starvedBeat(run: AlgebraicRun, stage: Stage): Beat {
  const [v] = run.barrier?.T ?? [];
  const tell = () => ({
    sentence: `No matrix is needed: ${stage.nodeName(v)} must have degree ${run.graph.nodes[v].low}, and its edges cannot supply that much.`,
    facts: [{ name: "degree needed", value: String(run.graph.nodes[v].low) }],
    marks: barrierMarks(run),
  });
  return ["phase", "Barrier", "barrier", tell];
}

function beatsOf(run: AlgebraicRun, stage: Stage): Beat[] {
  const { matrix, degrees, counts } = run;
  if (!matrix) return [starvedBeat(run, stage)];
  const script: Script = { run, matrix, stage, paint: matrixPainter(run, matrix, stage) };
  return [
    ...matrixBeats(script),
    rankBeat(script),
    ...barrierBeats(script),
    ...(run.task === "largest-matching" && counts ? [basisBeat(script, counts)] : []),
    ...(degrees ? weightBeats(script, degrees) : []),
    ...blossomBeats(script),
  ];
}

/** How the graph of a run differs from the user's. */
function preface(run: AlgebraicRun, stage: Stage, { terms }: Subject): string {
  const { purpose, edges } = run.graph;
  if (stage.isDerived)
    return "In the split network, ⁻ marks where flow enters a node and ⁺ where it leaves. Starred nodes close it from the sink to the source. ";
  if (purpose === "join")
    return "Each edge weighs |w| and may be used often, and each node has a degree of the right parity and a loop, which is not drawn. The edges that are used an odd number of times make the join. ";
  if (purpose === "size") return "Weights are ignored at first, to find out how many edges are possible. ";
  if (purpose !== "solve" || !run.degrees || edges.length === 0) return "";
  const bonus = Rational.of(edges[0].weight).minus(terms.weight(0).times(whole(stage.sense)));
  return bonus.sign === 0
    ? ""
    : `Now every weight is ${stage.sense > 0 ? "raised" : "lowered"} by ${shown(bonus)}, in favour of more edges. `;
}

export function chapters(run: AlgebraicRun, subject: Subject): Chapter[] {
  const { purpose } = run.graph;
  const stage = stageOf(run, subject);
  const beats = beatsOf(run, stage);
  const why = preface(run, stage, subject);
  const lines = new Set(beats.map(([, , line]) => line));
  if (lines.has("levels")) lines.add("lower");

  const step = (index: number) => {
    const [, title, line, tell] = beats[index];
    const { sentence, marks, facts: own = [] } = tell();
    const facts = [
      ...(run.matrix ? [{ name: "order", value: String(run.matrix.order) }] : []),
      ...(run.attempts > 1 ? [{ name: "attempt", value: String(run.attempts) }] : []),
      ...own,
    ];
    return { frame: stage.frame(marks), title, sentence: (index === 0 ? why : "") + sentence, line, facts };
  };
  const code = CODE.filter(({ id }) => lines.has(id));
  return [{ title: TITLES[purpose], code, details: beats.map(([detail]) => detail), step }];
}
