// Where the nodes of an overview go.
import { seeded } from "../base/random.ts";
import type { GraphDocument } from "../model/schema.ts";
import type { Model } from "../model/solving.ts";
import { boxAround, heightOf, widthOf } from "./geometry.ts";
import { layOutComponent } from "./layout.ts";
import { EDGE_LENGTH } from "./settle.ts";

export interface Places {
  x: Float64Array;
  y: Float64Array;
}

/** The sizes at which the largest component gets a layout. A smaller one is a speck, and a larger one takes too much memory. */
const LAID_OUT = { least: 1000, most: 500_000 };

/** The neighbours of node v are `other[first[v]]` up to just before `other[first[v + 1]]`. */
function adjacencyOf({ ids, source, target }: Model) {
  const first = new Int32Array(ids.length + 1);
  for (const end of [source, target]) for (let e = 0; e < end.length; e++) first[end[e]]++;
  for (let v = 0; v < ids.length; v++) first[v + 1] += first[v];
  const other = new Int32Array(2 * source.length);
  for (let e = source.length - 1; e >= 0; e--) {
    other[--first[source[e]]] = target[e];
    other[--first[target[e]]] = source[e];
  }
  return { first, other };
}

/** The nodes as a depth-first search meets them, which keeps most of them beside a neighbour, and the stretch of the largest component. */
function searchOrder({ first, other }: ReturnType<typeof adjacencyOf>) {
  const count = first.length - 1;
  const [order, stack, next] = [new Int32Array(count), new Int32Array(count), first.slice()];
  const seen = new Uint8Array(count);
  let [met, largest] = [0, { start: 0, size: 0 }];
  for (let root = 0; root < count; root++) {
    const start = met;
    for (let depth = 0, v = root; depth >= 0; ) {
      if (!seen[v]) {
        seen[v] = 1;
        order[met++] = v;
        stack[depth++] = v;
      }
      while (depth > 0 && next[stack[depth - 1]] === first[stack[depth - 1] + 1]) depth--;
      if (depth === 0) break;
      v = other[next[stack[depth - 1]]++];
    }
    if (met - start > largest.size) largest = { start, size: met - start };
  }
  return { order, largest };
}

/** The largest component has its usual layout, and all other nodes stand below it, in rows that wind back and forth. */
function layOut(model: Model, { x, y }: Places): void {
  const { first, other } = adjacencyOf(model);
  const { order, largest } = searchOrder({ first, other });
  const fits = largest.size >= LAID_OUT.least && largest.size <= LAID_OUT.most;
  const members = order.subarray(largest.start, largest.start + (fits ? largest.size : 0));
  let [width, top] = [Math.ceil(Math.sqrt(order.length)), 0];
  if (fits) {
    const local = new Int32Array(order.length);
    for (const [i, v] of members.entries()) local[v] = i;
    const lists = Array.from(members, (v) =>
      Array.from(other.subarray(first[v], first[v + 1]), (u) => local[u]),
    );
    const points = layOutComponent(lists, seeded(1), 1);
    const box = boxAround(points);
    for (const [i, v] of members.entries()) [x[v], y[v]] = [points[i].x - box.left, points[i].y - box.top];
    [width, top] = [Math.max(width, Math.ceil(widthOf(box) / EDGE_LENGTH)), heightOf(box) + 10 * EDGE_LENGTH];
  }
  for (let i = 0, placed = 0; i < order.length; i++) {
    if (i >= largest.start && i < largest.start + members.length) continue;
    const row = Math.floor(placed / width);
    const column = placed++ % width;
    x[order[i]] = (row % 2 === 0 ? column : width - 1 - column) * EDGE_LENGTH;
    y[order[i]] = top + row * EDGE_LENGTH;
  }
}

/** The nodes' own positions, if all have one and not the same. */
export function placesOf(model: Model, nodes: NonNullable<GraphDocument["nodes"]>): Places {
  const { length } = model.ids;
  const places = { x: new Float64Array(length), y: new Float64Array(length) };
  const placed = nodes.every((node, v) => {
    if (typeof node !== "object" || typeof node.x !== "number" || typeof node.y !== "number") return false;
    [places.x[v], places.y[v]] = [node.x, node.y];
    return Math.abs(node.x) < 1e15 && Math.abs(node.y) < 1e15;
  });
  const apart = () => [places.x, places.y].some((axis) => axis.some((value) => value !== axis[0]));
  if (!placed || nodes.length < length || !apart()) layOut(model, places);
  return places;
}
