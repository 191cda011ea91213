import type { NodeId } from "./schema.ts";

export function isId(value: unknown): value is NodeId {
  return typeof value === "string" || Number.isInteger(value);
}

/** Numbers the nodes. Small integer ids, which large graphs mostly have, are looked up in an array. */
export class NodeTable {
  readonly ids: NodeId[] = [];
  /** One more than the number of the node with each small id. */
  readonly #small: Int32Array;
  readonly #named = new Map<string, number>();

  constructor(expectedIds: number) {
    this.#small = new Int32Array(expectedIds + 64);
  }

  /** The slot in the array for an id, or -1. */
  #slot(id: NodeId): number {
    const number = typeof id === "number" ? id : id.length < 9 && String(Number(id)) === id ? Number(id) : -1;
    return number >>> 0 === number && number < this.#small.length ? number : -1;
  }

  indexOf(id: unknown): number {
    if (typeof id === "string") {
      const known = this.#named.get(id);
      if (known !== undefined) return known;
    } else if (!Number.isInteger(id)) {
      return -1;
    }
    const slot = this.#slot(id as NodeId);
    return slot >= 0 ? this.#small[slot] - 1 : (this.#named.get(String(id)) ?? -1);
  }

  /** The number of a node, which is added if it is new. -1 for what is no id. */
  ensure(id: unknown): number {
    if (typeof id === "number" && id >>> 0 === id && id < this.#small.length) {
      if (this.#small[id] === 0) this.#small[id] = this.ids.push(id);
      return this.#small[id] - 1;
    }
    const known = this.indexOf(id);
    if (known >= 0 || !isId(id)) return known;
    const index = this.ids.push(id) - 1;
    const slot = this.#slot(id);
    if (slot >= 0) this.#small[slot] = index + 1;
    this.#named.set(String(id), index);
    return index;
  }
}
