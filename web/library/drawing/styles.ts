// How each mark looks. No meaning rests on colour alone: each also has its own width, dash or shape.
import type { EdgeMark, NodeMark, Region } from "../model/frame.ts";
import type { Disc } from "./curves.ts";
import { boxAt, clamp } from "./geometry.ts";
import type { Form, Ink, Paint } from "./shapes.ts";

export type EdgePaint = Paint & { stroke: Ink; width: number };

export function isUsed(mark?: EdgeMark): boolean {
  return Boolean(mark?.count) || (mark?.fraction ?? 0) >= 1;
}

/** Whether an edge has nothing to say in this frame but that it is there. */
export function isPlain(mark?: EdgeMark): boolean {
  return !isUsed(mark) && !mark?.fraction && (!mark?.role || mark.role === "loose" || mark.role === "muted");
}

/** The opacity of plain edges. In a dense graph they fade, and lose their labels, so that the others show. */
export function fadeOf(nodes: number, edges: number): number | undefined {
  return edges > Math.max(100, 6 * nodes) ? clamp((4 * nodes) / edges, 0.2, 0.6) : undefined;
}

export function edgePaint(mark: EdgeMark = {}): EdgePaint {
  const { role, fraction = 0 } = mark;
  if (role === "removed") return { stroke: "bad", width: 2, dash: [0.1, 5] };
  if (isUsed(mark)) return { stroke: "chosen", width: 5, opacity: role === "muted" ? 0.35 : undefined };
  if (fraction > 0) return { stroke: "chosen", width: 1.5 + 3 * clamp(fraction, 0, 1), dash: [6, 7] };
  if (role === "tree") return { stroke: "ink", width: 2.4 };
  if (role === "tight") return { stroke: "soft", width: 1.7 };
  if (role === "backward") return { stroke: "dual", width: 1.6, dash: [6, 4] };
  if (role === "loose") return { stroke: "line", width: 1.1, dash: [4, 4] };
  if (role === "muted") return { stroke: "line", width: 1.1, opacity: 0.5 };
  return { stroke: "line", width: 1.6 };
}

export function edgePart(mark?: EdgeMark): string {
  return `edge${isUsed(mark) ? " chosen" : ""}${mark?.role ? ` ${mark.role}` : ""}`;
}

export function nodeForm({ x, y, r }: Disc, role?: NodeMark["role"]): Form {
  if (role !== "inner" && role !== "barrier") return { kind: "circle", x, y, r };
  return { kind: "box", box: boxAt({ x, y }, 1.9 * r, 1.9 * r), r: r / 4 };
}

export function nodePaint({ role, free }: NodeMark = {}): Paint {
  const fill = role === "outer" || role === "inner" ? role : role === "barrier" ? "ink" : "paper";
  const width = role === "outer" ? 2.4 : 1.5;
  return { fill, stroke: role === "muted" ? "line" : "ink", width, dash: free ? [2.5, 4.5] : undefined };
}

export function regionInk({ kind = "blossom" }: Region): Ink {
  return kind === "blossom" ? "blossom" : kind === "forbidden" ? "bad" : kind === "set" ? "soft" : "dual";
}

export function regionPaint(region: Region): Paint {
  const ink = regionInk(region);
  if (region.kind === "moat") return { stroke: ink, width: 4, opacity: 0.4, fill: ink, tint: 0.06 };
  const dash =
    region.kind === "cut" ? ([7, 5] as const) : region.kind === "forbidden" ? ([0.1, 4] as const) : undefined;
  const width = dash || region.role === "outer" ? 1.8 : 1.2;
  return { stroke: ink, width, dash, opacity: 0.75, fill: ink, tint: 0.07 };
}
