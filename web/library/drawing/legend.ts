// A key to the marks that a frame uses, drawn with the same paints.
import type { EdgeMark, Frame, NodeMark } from "../model/frame.ts";
import type { Shape } from "./shapes.ts";
import { edgePaint, nodeForm, nodePaint } from "./styles.ts";

export interface LegendEntry {
  name: string;
  /** Within a box 26 wide and 18 high. */
  shape: Shape;
}

const node = (mark: NodeMark): Shape => ({
  key: "",
  ...nodeForm({ x: 13, y: 9, r: 7 }, mark.role),
  ...nodePaint(mark),
});
const edge = (mark: EdgeMark): Shape => ({ key: "", kind: "path", d: "M3 9L23 9", ...edgePaint(mark) });
const text = (text: string): Shape => ({
  key: "",
  kind: "text",
  x: 13,
  y: 9,
  text,
  size: 12,
  fill: "dual",
  italic: text !== "( )",
});
const DIAMOND: Shape = { key: "", kind: "path", d: "M13 3L19 9L13 15L7 9Z", fill: "blossom" };

/** `used` is what an edge of the solution is called. */
export function legendOf(frame: Frame, duals = true, used = "chosen"): LegendEntry[] {
  const all = frame.derived ? [frame, frame.derived] : [frame];
  const hasNode = (test: (mark: NodeMark) => unknown) =>
    all.some(({ nodes }) => nodes?.some((mark) => mark && test(mark)));
  const hasEdge = (test: (mark: EdgeMark) => unknown) =>
    all.some(({ edges }) => edges?.some((mark) => mark && test(mark)));
  const hasRole = (role: EdgeMark["role"]) => hasEdge((mark) => mark.role === role && !mark.count);
  const hasDiamonds = (wanted: string) =>
    all.some(({ regions }) =>
      regions?.some(({ kind = "blossom", edges }) => kind === wanted && edges?.length),
    );
  // On the table of an assignment the same marks have other names.
  const onTable = frame.matrix?.margins;
  const [tree, tight, outer, inner] = onTable
    ? ["searched", "zero", "row reached", "column reached"]
    : ["tree", "tight", "outer", "inner"];
  const onArcs = frame.derived?.figure.edges.some(({ ends }) => ends);
  const [dual, letter] = onTable || onArcs ? ["potential", "p"] : ["dual", "y"];
  const entries: [string, boolean, Shape][] = [
    [used, hasEdge(({ count }) => count), edge({ count: 1 })],
    ["fractional", hasEdge(({ fraction = 0 }) => fraction > 0 && fraction < 1), edge({ fraction: 0.5 })],
    [tree, hasRole("tree"), edge({ role: "tree" })],
    [tight, hasRole("tight") && hasNode(({ dual }) => dual), edge({ role: "tight" })],
    ["not tight", hasRole("loose"), edge({ role: "loose" })],
    ["backward", hasRole("backward"), edge({ role: "backward" })],
    ["removed", hasRole("removed"), edge({ role: "removed" })],
    [outer, hasNode(({ role }) => role === "outer"), node({ role: "outer" })],
    [inner, hasNode(({ role }) => role === "inner"), node({ role: "inner" })],
    ["free", hasNode(({ free }) => free), node({ free: true })],
    [dual, duals && hasNode((mark) => mark.dual), text(letter)],
    ["slack", hasEdge(({ value }) => value?.startsWith("(")), text("( )")],
    ["in I(B)", hasDiamonds("blossom"), DIAMOND],
    ["marked edge of the cut", hasDiamonds("cut"), { ...DIAMOND, fill: "dual" }],
  ];
  return entries.flatMap(([name, shown, shape]) => (shown ? { name, shape } : []));
}
