// Generator 1 of variants. FROZEN: handed-out sheets name it, and their students' graphs are whatever this file
// computes, with each kind's `renamed` and `neededEdges`. It therefore uses no other code and only exact arithmetic. To
// vary in another way, add a generator 2.

import { askingOf } from "../kinds/asking.ts";
import { listedGraph } from "../model/matrix.ts";
import type { EdgeObject, NodeId, NodeObject, ProblemDocument } from "../model/schema.ts";
import type { Exercise, Variants } from "./sheet.ts";

/** Ids that differ only in case, in spaces around them or in Unicode composition are one student. */
export const normalId = (student: string) => student.normalize("NFC").trim().toLowerCase();

function mix(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return (x ^ (x >>> 16)) >>> 0;
}

/** FNV-1a over UTF-16 code units, then MurmurHash3's finaliser. */
export function hash(text: string): number {
  let state = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  return mix(state);
}

/** The seed of one student's variant. */
export function seedFor({ seeds }: Variants, sheetSeed: number, exerciseId: string, student: string): number {
  const drawn = hash(`${sheetSeed}\n${exerciseId}\n${normalId(student)}`);
  return seeds ? seeds[drawn % seeds.length] : drawn;
}

class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = mix(seed);
  }

  between(low: number, high: number): number {
    this.#state = (this.#state + 0x9e3779b9) >>> 0;
    return low + (mix(this.#state) % (high - low + 1));
  }

  shuffled<T>(items: readonly T[]): T[] {
    const order = [...items];
    for (let i = order.length - 1; i > 0; i--) {
      const j = this.between(0, i);
      [order[i], order[j]] = [order[j], order[i]];
    }
    return order;
  }
}

export interface PlainGraph {
  nodes: NodeObject[];
  edges: EdgeObject[];
}

/** Every node and edge as a fresh object, with the nodes that only edges name listed last. */
export function plainGraph(document: Pick<ProblemDocument, "graph">): PlainGraph {
  const graph = listedGraph(document.graph);
  const nodes = (graph.nodes ?? []).map((node) => (typeof node === "object" ? { ...node } : { id: node }));
  const edges = (graph.edges ?? graph.links ?? []).map((edge): EdgeObject => {
    if (!Array.isArray(edge)) return { ...edge };
    const [source, target, weight] = edge;
    return weight === undefined ? { source, target } : { source, target, weight };
  });
  const listed = new Set(nodes.map(({ id }) => String(id)));
  for (const id of edges.flatMap(({ source, target }) => [source, target])) {
    if (!listed.has(String(id))) nodes.push({ id });
    listed.add(String(id));
  }
  return { nodes, edges };
}

/** A maximal matching, taken greedily in a random order. */
function drawMatching(edges: EdgeObject[], random: Random): number[] {
  const covered = new Set<string>();
  const matching: number[] = [];
  for (const e of random.shuffled([...edges.keys()])) {
    const [a, b] = [String(edges[e].source), String(edges[e].target)];
    if (a === b || covered.has(a) || covered.has(b)) continue;
    covered.add(a).add(b);
    matching.push(e);
  }
  return matching.sort((a, b) => a - b);
}

/** One variant, as an exercise without `variants`. Nodes stay where they are drawn; the edges change order. */
export function generate(base: Exercise, seed: number): Exercise {
  const { variants, ...settings } = base.exercise;
  if (!variants) return base;
  const random = new Random(seed);
  const { nodes, edges: all } = plainGraph(base);

  const kind = askingOf(base.problem.kind);
  const kept = variants.matching ? [] : (settings.matching ?? []);
  const needed = new Set([...kept, ...(kind.neededEdges?.(base.problem, all) ?? [])]);
  const spare = random.shuffled([...all.keys()].filter((e) => !needed.has(e)));
  const dropped = new Set(spare.slice(0, variants.dropEdges ?? 0));
  const order = random.shuffled([...all.keys()].filter((e) => !dropped.has(e)));
  const position = new Map(order.map((e, i) => [e, i]));
  const moved = (e: number) => position.get(e) ?? e;

  const donors = variants.names ? random.shuffled(nodes) : nodes;
  const names = new Map(nodes.map(({ id }, v) => [String(id), donors[v].id]));
  const name = (id: NodeId) => names.get(String(id)) ?? id;

  const edges = order.map((e) => {
    const edge = { ...all[e], source: name(all[e].source), target: name(all[e].target) };
    if (edge.costs) return edge;
    if (variants.weights) edge.weight = random.between(...variants.weights);
    if (variants.capacities)
      edge.capacity = Math.max(edge.lower ?? 0, random.between(...variants.capacities));
    return edge;
  });
  const matching = variants.matching ? drawMatching(edges, random) : settings.matching?.map(moved);
  return {
    ...base,
    graph: {
      nodes: nodes.map(({ label: _own, ...node }, v) => {
        const { id, label } = donors[v];
        return label === undefined ? { ...node, id } : { ...node, id, label };
      }),
      edges,
    },
    problem: kind.renamed?.(base.problem, name, moved) ?? base.problem,
    exercise: matching ? { ...settings, matching } : settings,
  };
}
