// The editor's keys. Moving about the graph, zooming and folding are the view's.

import { range } from "../../library/base/collections.ts";
import { moveNodes } from "../../library/editing/edits.ts";
import { ring } from "../../library/editing/generators.ts";
import { joining, nameOf } from "../../library/editing/properties.ts";
import type { Point } from "../../library/model/frame.ts";
import { type Item, NOTHING, only, type Selection, single, sizeOf } from "../../library/model/selection.ts";
import { type Canvas, itemOf, placeNode, shifted, TOOLS, type Tool } from "./gestures.ts";

/** What a key can do, beyond what a gesture can. */
interface KeyTarget extends Canvas {
  readonly centre: Point;
  undo(): void;
  redo(): void;
  duplicate(): void;
  choose(tool: Tool): void;
  moveCursor(item: Item): void;
}

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Whether an event comes from a place where keys and the clipboard have their usual meaning. */
export function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  const typed = "input:not([type=checkbox], [type=radio], [type=range]), textarea, select";
  return target instanceof HTMLElement && (target.isContentEditable || target.matches(typed));
}

/** The selection, or else what the keyboard cursor is on. */
function subject(editor: KeyTarget): Selection {
  const cursor = itemOf(editor.view.cursor);
  return sizeOf(editor.selection) > 0 ? editor.selection : cursor ? only(cursor) : NOTHING;
}

/** A node in the roomiest place near the cursor; it takes the cursor, so that the next one follows on. */
function addNearCursor(editor: KeyTarget): void {
  const { view, pixel } = editor;
  const { nodes } = editor.document.graph;
  const centre = view.cursor ? view.anchorOf(view.cursor) : editor.centre;
  const room = ({ x, y }: Point) =>
    nodes.reduce((least, node) => Math.min(least, Math.hypot(node.x - x, node.y - y)), 105 * pixel);
  const offsets = [[0, 0], ...[110, 220, 330].flatMap((radius) => ring(12, radius * pixel, 3))];
  const places = offsets.map(([x, y]) => ({ x: centre.x + x, y: centre.y + y }));
  const place = places.reduce((best, other) => (room(other) > room(best) ? other : best));
  // A selected node may be waiting for the other end of its edge.
  const selection = single(editor.selection)?.kind === "node" ? editor.selection : NOTHING;
  editor.apply({ ...placeNode(editor, place), selection });
  view.focus();
  editor.moveCursor({ kind: "node", index: nodes.length });
}

function connect(editor: KeyTarget): void {
  const { selection, document, view } = editor;
  const here = view.cursor?.kind === "node" ? view.cursor.index : undefined;
  const [from, to = here] = selection.nodes;
  if (selection.nodes.length <= 2 && from !== undefined && to !== undefined && from !== to) {
    editor.apply(joining(document, from, to));
  } else if (here !== undefined) {
    editor.select(only({ kind: "node", index: here }));
    view.announce(`Edge from ${nameOf(document, editor.selection)}. Go to its other end and press C again.`);
  }
}

function command(editor: KeyTarget, event: KeyboardEvent): boolean {
  const { nodes, edges } = editor.document.graph;
  const key = event.key.toLowerCase();
  if (key === "z" && !event.shiftKey) editor.undo();
  else if (key === "z" || key === "y") editor.redo();
  else if (key === "a") editor.select({ nodes: range(nodes.length), edges: range(edges.length) });
  else if (key === "d" && sizeOf(editor.selection) > 0) editor.duplicate();
  else return false;
  return true;
}

function plain(editor: KeyTarget, { key, shiftKey }: KeyboardEvent): boolean {
  const { selection, document } = editor;
  const target = subject(editor);
  const tool = (Object.keys(TOOLS) as Tool[]).find((name) => TOOLS[name].key === key.toLowerCase());
  const item = single(target);
  // Escape is also the view's, to cancel a drag.
  if (key === "Escape") editor.select(NOTHING);
  if (tool) editor.choose(tool);
  else if (key.toLowerCase() === "n") addNearCursor(editor);
  else if (key.toLowerCase() === "c") connect(editor);
  else if (key === "Delete" || key === "Backspace") editor.erase(target);
  else if (key === "F2" && item) editor.editInPlace(item);
  else if (/^[\d.-]$/.test(key) && single(selection)?.kind === "edge" && item) editor.editInPlace(item, key);
  else if (shiftKey && key in ARROWS && target.nodes.length > 0) {
    const by = { x: ARROWS[key].x * 12 * editor.pixel, y: ARROWS[key].y * 12 * editor.pixel };
    const label = `Move ${nameOf(document, { ...target, edges: [] })}`;
    editor.apply({ label, merge: label, document: moveNodes(document, shifted(editor, target.nodes, by)) });
  } else return false;
  return true;
}

/** Single letters act only while the drawing has the focus; undo and the like act from anywhere. */
export function handleKey(editor: KeyTarget, event: KeyboardEvent, inDrawing: boolean): void {
  if (event.defaultPrevented || event.altKey || isTyping(event)) return;
  if (event.ctrlKey || event.metaKey ? command(editor, event) : inDrawing && plain(editor, event)) {
    event.preventDefault();
  }
}
