// The shape of a forest of regions, found in linear time and without recursion: blossoms nest very deeply.
import { cached } from "../base/collections.ts";
import type { Region } from "./frame.ts";

export class RegionForest {
  readonly regions: readonly Region[];
  readonly roots: number[] = [];
  readonly children: number[][];
  /** Parents before children. Regions on a cycle of parents are left out. */
  readonly order: number[] = [];
  readonly depth: Int32Array;
  /** 1 for a region with none inside. */
  readonly height: Int32Array;
  readonly #nodes: number[] = [];
  readonly #start: Int32Array;
  readonly #size: Int32Array;
  #keys?: Map<string, number>;

  constructor(regions: readonly Region[]) {
    this.regions = regions;
    this.children = regions.map(() => []);
    this.depth = new Int32Array(regions.length);
    this.height = new Int32Array(regions.length).fill(1);
    this.#start = new Int32Array(regions.length);
    this.#size = new Int32Array(regions.length);
    regions.forEach(({ parent }, r) => {
      (this.children[parent ?? -1] ?? this.roots).push(r);
    });
    const stack = [...this.roots].reverse();
    for (let r = stack.pop(); r !== undefined; r = stack.pop()) {
      this.order.push(r);
      this.#start[r] = this.#nodes.length;
      for (const v of regions[r].nodes) this.#nodes.push(v);
      for (let i = this.children[r].length - 1; i >= 0; i--) {
        this.depth[this.children[r][i]] = this.depth[r] + 1;
        stack.push(this.children[r][i]);
      }
    }
    for (let i = this.order.length - 1; i >= 0; i--) {
      const r = this.order[i];
      this.#size[r] += regions[r].nodes.length;
      const parent = this.parent(r);
      if (parent < 0) continue;
      this.#size[parent] += this.#size[r];
      this.height[parent] = Math.max(this.height[parent], this.height[r] + 1);
    }
  }

  /** -1 for a root. */
  parent(region: number): number {
    return this.depth[region] > 0 ? (this.regions[region].parent ?? -1) : -1;
  }

  size(region: number): number {
    return this.#size[region];
  }

  /** Its nodes, those of its descendants included. */
  members(region: number, most = Number.POSITIVE_INFINITY): number[] {
    const start = this.#start[region];
    return this.#nodes.slice(start, start + Math.min(most, this.#size[region]));
  }

  /** The index of the region with this key, or -1. */
  find(key: string): number {
    this.#keys ??= new Map(this.regions.map((region, r) => [region.key, r]));
    return this.#keys.get(key) ?? -1;
  }

  /** The smallest region that holds a node, or -1. */
  around(node: number): number {
    return this.regions.findIndex(({ nodes }) => nodes.includes(node));
  }
}

const NONE: readonly Region[] = [];
const forestFor = cached((regions: readonly Region[]) => new RegionForest(regions));

export const forestOf = (regions = NONE) => forestFor(regions);

/** `toggled` holds the keys that the reader has folded, or opened if the frame folds them. */
export function isFolded(region: Region, toggled?: ReadonlySet<string>): boolean {
  return Boolean(region.folded) !== Boolean(toggled?.has(region.key));
}

export function toggle(keys: ReadonlySet<string> | undefined, key: string): Set<string> {
  const next = new Set(keys);
  if (!next.delete(key)) next.add(key);
  return next;
}
