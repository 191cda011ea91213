// TSPLIB's distance rules. They are defined in double arithmetic, down to the short value of π, and published
// optima depend on each rounding.

export type Point = readonly [number, number, number];
type Distance = (a: Point, b: Point) => number;

const nearest = (x: number) => Math.floor(x + 0.5);
const squared: Distance = (a, b) => (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
const gaps = (a: Point, b: Point) => a.map((x, i) => Math.abs(x - b[i]));

const euclidean: Distance = (a, b) => nearest(Math.sqrt(squared(a, b)));
const manhattan: Distance = (a, b) => nearest(gaps(a, b).reduce((sum, gap) => sum + gap));
const maximum: Distance = (a, b) => nearest(Math.max(...gaps(a, b)));

const PI = Number("3.141592");
const EARTH_RADIUS = 6378.388;

/** From DDD.MM, degrees and minutes. */
function radians(x: number): number {
  const degrees = Math.trunc(x);
  return (PI * (degrees + (5 * (x - degrees)) / 3)) / 180;
}

const geographical: Distance = (a, b) => {
  const q1 = Math.cos(radians(a[1]) - radians(b[1]));
  const q2 = Math.cos(radians(a[0]) - radians(b[0]));
  const q3 = Math.cos(radians(a[0]) + radians(b[0]));
  const cosine = Math.max(-1, Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3)));
  return Math.trunc(EARTH_RADIUS * Math.acos(cosine) + 1);
};

export const DISTANCES = new Map<string, Distance>([
  ["EUC_2D", euclidean],
  ["EUC_3D", euclidean],
  ["CEIL_2D", (a, b) => Math.ceil(Math.sqrt(squared(a, b)))],
  ["MAN_2D", manhattan],
  ["MAN_3D", manhattan],
  ["MAX_2D", maximum],
  ["MAX_3D", maximum],
  ["ATT", (a, b) => Math.ceil(Math.sqrt(squared(a, b) / 10))],
  ["GEO", geographical],
]);
