// A graph may say that all its points are joined, each pair by its distance, instead of listing millions of edges.
import { LIMITS } from "../base/limits.ts";
import { invalid, show, tooLarge } from "../base/wording.ts";
import type { GraphDocument } from "./schema.ts";

type Distances = NonNullable<GraphDocument["distances"]>;
export type Coordinates = [number, number];

/** The mean radius, in kilometres. */
const EARTH_RADIUS = 6371.0088;
/** As many as have no more pairs than a graph may have edges. */
export const MOST_POINTS = Math.floor((1 + Math.sqrt(1 + 8 * LIMITS.edges)) / 2);

export const pairCount = (points: number) => (points * (points - 1)) / 2;

/** The rounded distance between two of the points, by their places in the list. It is the exact weight of their edge. */
function measure(points: Coordinates[], { metric, decimals }: Distances): (a: number, b: number) => number {
  const power = 10 ** decimals;
  const sphere = metric === "great-circle";
  const inSpace = points.map(([first, second]) => {
    const [latitude, longitude] = [(first * Math.PI) / 180, (second * Math.PI) / 180];
    const ring = Math.cos(latitude);
    return sphere
      ? [ring * Math.cos(longitude), ring * Math.sin(longitude), Math.sin(latitude)]
      : [first, second, 0];
  });
  const [x, y, z] = [0, 1, 2].map((axis) => Float64Array.from(inSpace, (point) => point[axis]));
  return (a, b) => {
    const dx = x[a] - x[b];
    const dy = y[a] - y[b];
    const dz = z[a] - z[b];
    const straight = Math.sqrt(dx * dx + dy * dy + dz * dz);
    const distance = sphere ? 2 * EARTH_RADIUS * Math.asin(Math.min(1, straight / 2)) : straight;
    return Math.round(distance * power) / power;
  };
}

/** The numbers of the nodes that have `at`, and the distances between them. Nothing, unless the graph has `distances`. */
export function pointsOf({ nodes, distances }: GraphDocument) {
  if (distances?.metric === undefined || !Array.isArray(nodes)) return undefined;
  const { metric, decimals } = distances;
  if (!["euclidean", "great-circle"].includes(metric) || !(decimals >>> 0 === decimals && decimals <= 15))
    throw invalid(
      "graph.distances",
      'graph.distances needs a "metric", "euclidean" or "great-circle", and "decimals" from 0 to 15.',
    );
  const numbers: number[] = [];
  const points = nodes.flatMap((node, v) => {
    const at = typeof node === "object" ? node?.at : undefined;
    if (at === undefined) return [];
    if (
      !Array.isArray(at) ||
      at.length !== 2 ||
      !at.every((x) => typeof x === "number" && Math.abs(x) < 1e100)
    )
      throw invalid(`graph.nodes[${v}].at`, `A point must be at two numbers, not ${show(at)}.`);
    numbers.push(v);
    return [at as Coordinates];
  });
  if (points.length > MOST_POINTS)
    throw tooLarge("graph.nodes", `The graph has ${points.length} points; the limit is ${MOST_POINTS}.`);
  return { numbers, distance: measure(points, distances) };
}

type Points = NonNullable<ReturnType<typeof pointsOf>>;

/** Visits each pair of points that no listed edge joins, in the order in which their edges are numbered. */
export function eachUnlistedPair(
  { numbers, distance }: Points,
  listed: { source: ArrayLike<number>; target: ArrayLike<number> },
  visit: (u: number, v: number, distance: number) => void,
): void {
  const partners: number[][] = [];
  for (let e = 0; e < listed.source.length; e++) {
    const [u, v] = [listed.source[e], listed.target[e]].sort((a, b) => a - b);
    partners[u] ??= [];
    partners[u].push(v);
  }
  const joinedTo = new Int32Array((numbers.at(-1) ?? 0) + 1).fill(-1);
  numbers.forEach((u, a) => {
    for (const v of partners[u] ?? []) joinedTo[v] = u;
    for (let b = a + 1; b < numbers.length; b++)
      if (joinedTo[numbers[b]] !== u) visit(u, numbers[b], distance(a, b));
  });
}
