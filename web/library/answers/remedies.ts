// The fewest changes of each sort that give a matching or a factor a solution. Each sort is itself a factor problem, in
// which extra edges stand for the changes, so the solver finds the fewest and its verifier confirms that.
import { range, total } from "../base/collections.ts";
import { BlossomLabError } from "../base/error.ts";
import { listed } from "../base/words.ts";
import { patched } from "../model/editable.ts";
import { edgesOf } from "../model/figure.ts";
import { listedGraph } from "../model/matrix.ts";
import type { Degree, NodeObject, ProblemDocument } from "../model/schema.ts";
import type { Model } from "../model/solving.ts";
import { checkSolution, readProblem, type Subgraph, solveVariation } from "../solver/internal.ts";
import { namesOf, sidesOf } from "./sides.ts";

export interface Remedy {
  sort: "raise" | "allow" | "lower";
  /** The places that are added, the pairs that are allowed, or the places that are given up. No fewer would do. */
  changes: number;
  sentence: string;
  nodes: number[];
  /** The problem with the changes made. */
  document: ProblemDocument;
}

/** New pairs are looked for only among so many. */
const MOST_PAIRS = 1_000_000;

/** A remedy is of use only if it is told whole, so its lists are cut late. */
const inFull = (items: string[]) => listed(items, 50);

interface Extras {
  source: number[];
  target: number[];
  capacity: number[];
  /** What a use of an extra edge gains. The graph's own edges gain nothing. */
  gain: number;
}

/** The best counts of the graph's own edges and of the extra ones. Those may end at one more node, which takes any number. */
async function solveWith(
  model: Model,
  extras: Extras,
  signal?: AbortSignal,
  { low, high }: Pick<Model, "low" | "high"> = model,
) {
  const own = model.source.length;
  const joined = <List extends Int32Array | Float64Array>(list: List, first: List, second: number[]) => {
    list.set(first);
    list.set(second, own);
    return list;
  };
  const all = own + extras.source.length;
  const graph = {
    nodeCount: low.length + 1,
    source: joined<Int32Array>(new Int32Array(all), model.source, extras.source),
    target: joined<Int32Array>(new Int32Array(all), model.target, extras.target),
    capacity: joined<Float64Array>(new Float64Array(all), model.capacity, extras.capacity),
    weight: new Float64Array(all).fill(extras.gain, own),
  };
  const factor = {
    graph,
    low: Float64Array.from([...low, 0]),
    high: Float64Array.from([...high, total(extras.capacity)]),
  };
  const problem = { ...(model.core as Subgraph), factor, cardinality: false, sizeFirst: false };
  const counts = await solveVariation(model, problem, signal);
  return counts && { own: counts.slice(0, own), extra: counts.slice(own) };
}

const atEachNode = (capacity: Float64Array, gain: number): Extras => ({
  source: range(capacity.length),
  target: Array(capacity.length).fill(capacity.length),
  capacity: Array.from(capacity),
  gain,
});

/** The same problem as a factor, with other degrees at some nodes. A method that was named might not suit that. */
function withDegrees(model: Model, changed: Map<number, [number, number]>): ProblemDocument {
  const { method: _method, graph, problem, ...rest } = model.document;
  const { perfect, ...statement } = { perfect: false, ...problem };
  const ownDegrees = model.kind.nodeFields.includes("degree");
  const given = new Map<number, NodeObject>();
  for (const node of listedGraph(graph).nodes ?? [])
    if (typeof node === "object") given.set(model.indexOf(node.id), node);
  const nodes = model.ids.map((id, v) => {
    const node = given.get(v) ?? { id };
    return patched(node, { degree: changed.get(v) ?? (ownDegrees ? node.degree : undefined) });
  });
  const degree: Degree = perfect ? 1 : [0, 1];
  return {
    ...rest,
    graph: { ...graph, nodes },
    problem: { ...statement, kind: "factor", ...(!ownDegrees && { degree }) } as ProblemDocument["problem"],
  };
}

/** Confirms that the counts solve the mended problem, as it will be handed on. */
async function verified(remedy: Remedy, counts: Float64Array): Promise<Remedy> {
  const { reason } = await checkSolution(readProblem(remedy.document), counts);
  if (reason) throw new BlossomLabError("internal", `Blossom Lab has a bug in a remedy: ${reason.message}`);
  return remedy;
}

const positiveAt = (amounts: Float64Array) => range(amounts.length).filter((i) => amounts[i] > 0);

/** Each use of an extra edge stands in for an edge that its node does without. This always succeeds. */
export async function lowerLeasts(model: Model, signal?: AbortSignal): Promise<Remedy> {
  const { low, high, document } = model;
  const { own, extra } = (await solveWith(model, atEachNode(low, -1), signal)) as Record<
    string,
    Float64Array
  >;
  const nodes = positiveAt(extra);
  const names = namesOf(document);
  const [gone, cut] = [true, false].map((whole) => nodes.filter((v) => (extra[v] === low[v]) === whole));
  const parts = [
    gone.length > 0 && `leave out ${inFull(gone.map((v) => names[v]))}`,
    cut.length > 0 &&
      `lower the least for ${inFull(cut.map((v) => `${names[v]} from ${low[v]} to ${low[v] - extra[v]}`))}`,
  ];
  const sentence = `L${parts.filter(Boolean).join(", and ").slice(1)}.`;
  const mended = withDegrees(model, new Map(nodes.map((v) => [v, [low[v] - extra[v], high[v]]])));
  return verified({ sort: "lower", changes: total([...extra]), sentence, nodes, document: mended }, own);
}

/**
 * Every node's bounds go up by `lacking`, and an extra edge takes up as much of that as it can. What it cannot take is
 * added room. No node needs more, since one added place makes good one place that is lacking. `least` is as it was given.
 */
export async function raiseMosts(
  model: Model,
  lacking: number,
  least: Float64Array,
  signal?: AbortSignal,
): Promise<Remedy | undefined> {
  const { low, high, document } = model;
  const raised = { low: low.map((x) => x + lacking), high: high.map((x) => x + lacking) };
  const found = await solveWith(
    model,
    atEachNode(
      low.map(() => lacking),
      1,
    ),
    signal,
    raised,
  );
  if (!found) return undefined;
  const added = found.extra.map((count) => lacking - count);
  const nodes = positiveAt(added);
  const names = namesOf(document);
  const sentence = `Raise the most for ${inFull(nodes.map((v) => `${names[v]} from ${high[v]} to ${high[v] + added[v]}`))}.`;
  const mended = withDegrees(model, new Map(nodes.map((v) => [v, [least[v], high[v] + added[v]]])));
  return verified(
    { sort: "raise", changes: total([...added]), sentence, nodes, document: mended },
    found.own,
  );
}

/** The pairs that have no usable edge, across the sides if the graph has two. */
function missingPairs({ document, ids, source, target, capacity }: Model): Extras | undefined {
  const sides = sidesOf(document);
  const [firsts, seconds] = sides ? [sides.rows, sides.columns] : [range(ids.length), range(ids.length)];
  if (firsts.length * seconds.length > MOST_PAIRS) return undefined;
  const neighbours = ids.map(() => new Set<number>());
  source.forEach((a, e) => {
    if (capacity[e] === 0) return;
    neighbours[a].add(target[e]);
    neighbours[target[e]].add(a);
  });
  const pairs: Extras = { source: [], target: [], capacity: [], gain: -1 };
  for (const a of firsts) {
    for (const b of seconds) {
      if (neighbours[a].has(b) || (!sides && a >= b)) continue;
      pairs.source.push(a);
      pairs.target.push(b);
      pairs.capacity.push(1);
    }
  }
  return pairs;
}

/** Only where each pair is used once at most. A new pair gets the worst weight that there is. */
export async function allowPairs(model: Model, signal?: AbortSignal): Promise<Remedy | undefined> {
  const { document, ids, source, target, weight } = model;
  const pairs = model.capacity.every((capacity) => capacity <= 1) ? missingPairs(model) : undefined;
  const found = pairs && (await solveWith(model, pairs, signal));
  if (!pairs || !found) return undefined;
  const chosen = positiveAt(found.extra).map((i) => [pairs.source[i], pairs.target[i]]);
  const edges = edgesOf(document).map((edge) => patched(edge, { weight: edge.weight }));
  const worst =
    edges[range(edges.length).reduce((worse, e) => (weight[e] < weight[worse] ? e : worse), 0)]?.weight;
  const counts = Array.from(found.own);
  const barred = new Map(
    counts.flatMap((_, e) => (model.capacity[e] ? [] : [[`${source[e]} ${target[e]}`, e]])),
  );
  for (const [a, b] of chosen) {
    const e = barred.get(`${a} ${b}`) ?? barred.get(`${b} ${a}`) ?? edges.length;
    edges[e] = patched(edges[e] ?? { source: ids[a], target: ids[b] }, {
      weight: edges[e] ? edges[e].weight : worst,
      capacity: undefined,
    });
    counts[e] = 1;
  }
  const names = namesOf(document);
  const sentence = `Allow ${inFull(chosen.map(([a, b]) => `${names[a]} with ${names[b]}`))}.`;
  const { links: _links, ...graph } = listedGraph(document.graph);
  const mended = { ...document, graph: { ...graph, edges } };
  return verified(
    { sort: "allow", changes: chosen.length, sentence, nodes: [...new Set(chosen.flat())], document: mended },
    Float64Array.from(counts),
  );
}
