// A graph with millions of parts, as dots and lines. It is drawn from the solver's arrays, a few shapes at a time, since an
// object for each node and edge would take gigabytes.
import { counted } from "../base/words.ts";
import { isMatrix } from "../model/matrix.ts";
import type { Result } from "../model/result.ts";
import type { Model } from "../model/solving.ts";
import { MOST_PLAIN_EDGES, PIECE } from "./bulk.ts";
import { type Box, grown, heightOf, widthOf } from "./geometry.ts";
import { type Places, placesOf } from "./overview-places.ts";
import { EDGE_LENGTH } from "./settle.ts";
import type { Paint, Shape } from "./shapes.ts";
import { fadeOf } from "./styles.ts";
import type { Sheet } from "./svg.ts";

/** Pixels along the longer side. */
const SIDE = 1200;

function boxOf({ x, y }: Places): Box {
  const least = (values: Float64Array) => values.reduce((a, b) => Math.min(a, b));
  const most = (values: Float64Array) => values.reduce((a, b) => Math.max(a, b));
  return { left: least(x), top: least(y), right: most(x), bottom: most(y) };
}

/** Scales the places so that nodes are about an edge's length apart, and whole numbers are fine enough. */
function spreadOut(places: Places): Box {
  const box = boxOf(places);
  const scale = (EDGE_LENGTH * Math.sqrt(places.x.length)) / (Math.max(widthOf(box), heightOf(box)) || 1);
  for (let v = 0; v < places.x.length; v++) {
    places.x[v] = Math.round((places.x[v] - box.left) * scale);
    places.y[v] = Math.round((places.y[v] - box.top) * scale);
  }
  return boxOf(places);
}

/** `item` gives the course of each of `count` items, or nothing for one that is not drawn. */
function* paths(
  part: string,
  paint: Paint,
  count: number,
  item: (i: number) => string | false,
): Iterable<Shape> {
  let [d, items] = ["", 0];
  for (let i = 0; i < count; i++) {
    const course = item(i);
    if (course) [d, items] = [d + course, items + 1];
    if (items < PIECE && (i + 1 < count || items === 0)) continue;
    yield { key: `${part}${i}`, part, kind: "path", d, ...paint };
    [d, items] = ["", 0];
  }
}

/** Its shapes can be gone through once. `result` has the edges to mark. */
export function overviewSheet(model: Model, result?: Pick<Result, "edges" | "cycle" | "paths">): Sheet {
  const { document, ids, source, target } = model;
  const places = placesOf(model, (!isMatrix(document.graph) && document.graph.nodes) || []);
  const extent = spreadOut(places);
  const pixel = Math.max(1, widthOf(extent) / SIDE, heightOf(extent) / SIDE);
  const used = new Uint8Array(source.length);
  for (const { index } of result?.edges ?? []) used[index] = 1;
  for (const { edges = [] } of [{ edges: result?.cycle }, ...(result?.paths ?? [])])
    for (const e of edges) used[e] = 1;

  const at = (v: number) => `${places.x[v]} ${places.y[v]}`;
  const line = (e: number) => `M${at(source[e])}L${at(target[e])}`;
  function* shapes(): Iterable<Shape> {
    const stride = Math.ceil(source.length / MOST_PLAIN_EDGES);
    const plain: Paint = {
      stroke: "line",
      width: 0.55 * pixel,
      opacity: fadeOf(ids.length, source.length),
      cap: "butt",
    };
    yield* paths("edge", plain, source.length, (e) => e % stride === 0 && !used[e] && line(e));
    // Dots that keep their true size show where the nodes are dense, and come apart under a zoom.
    const dots: Paint = { stroke: "ink", width: 0.3 * EDGE_LENGTH, cap: "square" };
    yield* paths("node", dots, ids.length, (v) => `M${at(v)}L${at(v)}`);
    // A few chosen edges must stand out among the millions, and many must not run together.
    const width =
      used.reduce((sum, one) => sum + one, 0) > MOST_PLAIN_EDGES ? 0.3 * EDGE_LENGTH : 1.8 * pixel;
    yield* paths("edge chosen", { stroke: "chosen", width }, source.length, (e) => used[e] > 0 && line(e));
  }
  const size = `A graph with ${counted(ids.length, "node")} and ${counted(source.length, "edge")}`;
  return { shapes: shapes(), box: grown(extent, 20 * pixel), pixel, title: document.title || size };
}
