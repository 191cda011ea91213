// Replays each trace by the textbook's rules, from the document alone.
import { expect, test } from "vitest";
import { range, total } from "../../../web/library/base/collections.ts";
import type { Runs } from "../../../web/library/model/methods/index.ts";
import type { NodeObject, ProblemDocument } from "../../../web/library/model/schema.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { assignment, edgesIn, largestMatching, network } from "./problems.ts";

async function traced<M extends keyof Runs>(document: ProblemDocument, _method: M) {
  const result = await solve(document, { trace: true });
  const { nodes, runs } = result.trace!;
  expect(JSON.parse(JSON.stringify(runs))).toEqual(runs);
  const ends = edgesIn(document).map(({ source, target }) => [nodes.indexOf(source), nodes.indexOf(target)]);
  return { result, run: runs[0] as Runs[M], ends, size: nodes.length };
}

const sorted = (items: Iterable<number>) => [...items].sort((a, b) => a - b);

class Matching {
  readonly chosen = new Set<number>();
  readonly ends: number[][];
  constructor(ends: number[][]) {
    this.ends = ends;
  }

  isFree = (v: number) => ![...this.chosen].some((e) => this.ends[e].includes(v));

  neighbours = (set: number[]) =>
    sorted(new Set(this.ends.flatMap(([u, v]) => (set.includes(u) ? v : set.includes(v) ? u : []))));

  flip({ nodes, edges }: { nodes: number[]; edges: number[] }) {
    expect(this.isFree(nodes[0])).toBe(true);
    edges.forEach((e, i) => {
      expect(sorted(this.ends[e])).toEqual(sorted(nodes.slice(i, i + 2)));
      expect(this.chosen.delete(e)).toBe(i % 2 === 1);
      if (i % 2 === 0) this.chosen.add(e);
    });
    expect(new Set([...this.chosen].flatMap((e) => this.ends[e])).size).toBe(2 * this.chosen.size);
  }
}

test("Hopcroft-Karp: the layers are distances, and paths are disjoint and lengthen from phase to phase", async () => {
  let longest = 0;
  for (const seed of range(200)) {
    const { result, run, ends } = await traced(largestMatching(seed, 9), "hopcroft-karp");
    const matching = new Matching(ends);
    let length = 0;
    for (const { layers, paths } of run.phases) {
      expect(layers[0] ?? []).toEqual(run.left.filter(matching.isFree));
      for (let k = 1; k < layers.length; k++) {
        const onward = new Matching(ends.filter((_, e) => matching.chosen.has(e) === (k % 2 === 0)));
        const earlier = layers.slice(0, k).flat();
        expect(sorted(layers[k])).toEqual(
          onward.neighbours(layers[k - 1]).filter((v) => !earlier.includes(v)),
        );
        if (k < layers.length - 1) expect(layers[k].some(matching.isFree)).toBe(false);
      }
      if (paths.length > 0) expect(layers.length - 1).toBeGreaterThan(length);
      length = layers.length - 1;
      const used = paths.flatMap(({ nodes }) => nodes);
      expect(new Set(used).size).toBe(used.length);
      for (const path of paths) {
        expect(path.nodes.map((v) => layers.findIndex((layer) => layer.includes(v)))).toEqual(
          range(length + 1),
        );
        matching.flip(path);
        longest = Math.max(longest, length);
      }
    }
    expect(run.cover).toHaveLength(matching.chosen.size);
    expect(ends.every((both) => both.some((v) => run.cover.includes(v)))).toBe(true);
    const short = [run.left, run.right].map((side) => side.length - matching.chosen.size).filter(Boolean);
    expect(run.hallSets.map(({ nodes, neighbours }) => nodes.length - neighbours.length)).toEqual(short);
    for (const { nodes, neighbours } of run.hallSets) expect(neighbours).toEqual(matching.neighbours(nodes));
    if (result.status === "optimal")
      expect(result.edges.map(({ index }) => index)).toEqual(sorted(matching.chosen));
  }
  expect(longest).toBeGreaterThanOrEqual(5);
});

test("Hungarian: reduced costs stay non-negative, matched cells are zeros, and the lines cover all zeros", async () => {
  const seen = new Set<string>();
  for (const seed of range(240)) {
    const document = assignment(seed);
    // Half of the least assignments have no negative cost, and so have their columns reduced.
    const weights = edgesIn(document).map(
      (edge) => (edge.weight = Number(edge.weight) + (seed % 4 === 1 ? 3 : 0)),
    );
    const { result, run, ends, size } = await traced(document, "hungarian");
    const matching = new Matching(ends);
    let p = range(size).map(() => 0);
    let cover = { lines: [0], reached: [0] };
    const sense = seed % 2 ? -1 : 1;
    const reduced = (e: number) => sense * (p[ends[e][0]] + p[ends[e][1]] - weights[e]) + 0;
    const uncovered = () => range(ends.length).filter((e) => !ends[e].some((v) => cover.lines.includes(v)));
    for (const event of run.events) {
      seen.add(event.kind);
      if (event.kind === "hall") {
        expect(event.neighbours).toEqual(matching.neighbours(event.nodes));
        expect(event.nodes.length).toBeGreaterThan(event.neighbours.length);
        continue;
      }
      if (event.kind === "match") for (const e of event.edges) matching.chosen.add(e);
      if (event.kind === "augment" || event.kind === "swap") matching.flip(event);
      if (event.kind === "cover") {
        cover = event;
        expect(uncovered().every((e) => reduced(e) > 0)).toBe(true);
      }
      if (event.kind === "shift") {
        const delta = Number(event.delta);
        expect(delta).toBeGreaterThan(0);
        if (event.edge !== undefined) expect(delta).toBe(Math.min(...uncovered().map(reduced)));
        const moves = (v: number) =>
          cover.reached.includes(v) ? (run.rows.includes(v) ? -delta : delta) : 0;
        expect(event.potentials).toEqual(p.map((old, v) => String(old + sense * moves(v))));
      }
      if ("potentials" in event) p = event.potentials.map(Number);
      expect(p.every(Number.isInteger) && ends.every((_, e) => reduced(e) >= 0)).toBe(true);
      expect([...matching.chosen].every((e) => reduced(e) === 0)).toBe(true);
    }
    if (result.status !== "optimal") continue;
    expect(result.edges.map(({ index }) => index)).toEqual(sorted(matching.chosen));
    if (run.goal !== "size-then-weight") expect(total(p)).toBe(result.value);
  }
  expect(seen.size).toBe(10);
});

test("augmenting paths: flow is conserved, no reduced cost is negative, and paths never get shorter", async () => {
  const seen = new Set<string>();
  for (const seed of range(400)) {
    const document = network(seed, 5 + (seed % 5));
    const { result, run, size } = await traced(document, "augmenting-paths");
    const through = run.split.map((v) => ({
      capacity: (document.graph.nodes![v] as NodeObject).capacity,
      weight: 0,
    }));
    const arcs = [...edgesIn(document), ...through].map(({ lower = 0, capacity, costs, weight }: any) => ({
      lower,
      flow: lower,
      capacity: costs?.length ?? (capacity === "unbounded" ? Infinity : capacity),
      unit: (k: number): number => costs?.[k] ?? weight,
    }));
    const nodes = range(size + run.split.length);
    const surplus = (v: number) =>
      total(run.arcs.map(({ tail, head }, a) => arcs[a].flow * (Number(head === v) - Number(tail === v))));
    const imbalance = () => total(nodes.map((v) => (v === 0 || v === size - 1 ? 0 : Math.abs(surplus(v)))));
    let p = nodes.map(() => 0);
    let priced = seed % 2 === 1;
    let last = [-Infinity, 0];
    for (const event of run.events) {
      seen.add(event.kind);
      if ("potentials" in event) p = event.potentials!.map(Number);
      if (event.kind === "cycle") {
        expect(total(event.arcs.map((a) => arcs[a].unit(arcs[a].flow)))).toBe(Number(event.cost));
        expect(Number(event.cost)).toBeLessThan(0);
        priced = !event.endless;
      }
      if (event.kind === "cycle" || event.kind === "potentials") continue;
      if (event.kind === "fill") for (const [i, a] of event.arcs.entries()) arcs[a].flow += event.units[i];
      if ("bottleneck" in event && event.bottleneck !== "unbounded") {
        const before = imbalance();
        for (const [i, { arc, backward }] of event.arcs.entries()) {
          const { tail, head } = run.arcs[arc];
          expect(event.nodes.slice(i, i + 2)).toEqual(backward ? [head, tail] : [tail, head]);
          arcs[arc].flow += backward ? -event.bottleneck : event.bottleneck;
          if (backward) seen.add("backward");
        }
        if (event.kind === "balance") expect(imbalance()).toBeLessThan(before);
        else {
          expect([before, imbalance()]).toEqual([0, 0]);
          const length = [Number(event.cost ?? 0), event.arcs.length];
          expect(length[0] - last[0] || length[1] - last[1]).toBeGreaterThanOrEqual(0);
          last = length;
        }
      }
      const lawful = arcs.every(({ lower, flow, capacity, unit }, a) => {
        const reduced = (k: number) => unit(k) + p[run.arcs[a].tail] - p[run.arcs[a].head];
        const cheapest =
          (flow === capacity || reduced(flow) >= 0) && (flow === lower || reduced(flow - 1) <= 0);
        return lower <= flow && flow <= capacity && (cheapest || !priced);
      });
      expect(lawful, `seed ${seed}`).toBe(true);
    }
    seen.add(result.status);
    if (result.status !== "optimal") continue;
    const used = edgesIn(document).flatMap((_, index) =>
      arcs[index].flow ? { index, count: arcs[index].flow } : [],
    );
    expect(result.edges).toMatchObject(used);
  }
  expect([...seen].sort().join(" ")).toBe(
    "augment backward balance cut cycle fill infeasible optimal potentials shortage surplus unbounded",
  );
});
