/** Input past one of these is refused as `too-large`. docs/limits.md explains each. */
export const LIMITS = {
  nodes: 5_000_000,
  edges: 10_000_000,
  /** A degree, capacity or lower bound. */
  count: 1_000_000_000,
  /** The characters of one number, and the size of its exponent. */
  numberLength: 1_000,
  exponent: 1_000,
  /** How deep JSON, XML, DOT or GML may nest. */
  nesting: 200,
  fileBytes: 256 * 2 ** 20,
  inflatedLinkBytes: 16 * 2 ** 20,
  traceEvents: 200_000,
  /** Listed triangles, and listed squares, counting each choice among parallel edges. */
  listedCycles: 1_000_000,
  /** The nodes of a table of distances between all pairs. */
  distanceNodes: 3_000,
  /** The edges of all the paths in one result. */
  pathEdges: 20_000_000,
} as const;
