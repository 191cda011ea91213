// What a press, a drag and a tap mean under each tool. The view reports them, and pans and pinches by itself.

import { tidy } from "../../library/editing/document.ts";
import { addNode, moveNodes } from "../../library/editing/edits.ts";
import type { Transaction } from "../../library/editing/history.ts";
import { joining, nameOf } from "../../library/editing/properties.ts";
import { figureOf } from "../../library/kinds/drawing.ts";
import type { EditorDocument } from "../../library/model/editable.ts";
import type { Highlight, Point } from "../../library/model/frame.ts";
import {
  holds,
  type Item,
  NOTHING,
  only,
  type Selection,
  single,
  toggled,
  union,
} from "../../library/model/selection.ts";
import type { Drag, GraphView, Hit, PickDetail, PressDetail } from "../view/graph-view.ts";

export const TOOLS = {
  move: { name: "Move", key: "v", hint: "Drag a node. Double-click a weight to change it." },
  draw: { name: "Draw", key: "d", hint: "Tap or press N to add a node. Drag from a node to draw an edge." },
  select: { name: "Select", key: "s", hint: "Drag a box, or tap several nodes and edges." },
  erase: { name: "Erase", key: "e", hint: "Tap a node or an edge, or sweep over them." },
} as const;
export type Tool = keyof typeof TOOLS;

/** What a gesture can see and do. */
export interface Canvas {
  readonly document: EditorDocument;
  readonly selection: Selection;
  readonly tool: Tool;
  readonly view: GraphView;
  /** The size of a screen pixel in the document. */
  readonly pixel: number;
  readonly lights: Highlight[];
  readonly panning: boolean;
  apply(transaction: Transaction): void;
  select(selection: Selection): void;
  erase(selection: Selection): void;
  editInPlace(item: Item, typed?: string): void;
}

/** In screen pixels: how far from its start a line must end to make a new node there. */
const SHORTEST_EDGE = 40;

export const itemOf = (hit: Hit | undefined): Item | undefined => (hit?.kind === "region" ? undefined : hit);
const adds = (event: PointerEvent | KeyboardEvent) => event.shiftKey || event.ctrlKey || event.metaKey;

export function placeNode(editor: Canvas, { x, y }: Point) {
  const document = addNode(editor.document, { x: tidy(x, editor.pixel), y: tidy(y, editor.pixel) });
  return { label: `Add node ${document.graph.nodes.at(-1)?.id}`, document, selection: NOTHING };
}

/** Where some nodes would be if they were moved by `by`. */
export function shifted(editor: Canvas, nodes: readonly number[], by: Point): Map<number, Point> {
  const { pixel, document } = editor;
  return new Map(
    nodes.map((v) => {
      const { x, y } = document.graph.nodes[v];
      return [v, { x: tidy(x + by.x, pixel), y: tidy(y + by.y, pixel) }];
    }),
  );
}

function moving(editor: Canvas, item: Item, start: Point): Drag {
  const selection = holds(editor.selection, item) ? editor.selection : only(item);
  const places = ({ x, y }: Point) => shifted(editor, selection.nodes, { x: x - start.x, y: y - start.y });
  return {
    move: (point) => {
      editor.view.moved = places(point);
    },
    end: (point) => {
      const label = `Move ${nameOf(editor.document, { ...selection, edges: [] })}`;
      editor.apply({ label, document: moveNodes(editor.document, places(point)) });
    },
  };
}

function drawing(editor: Canvas, from: number): Drag {
  const { view } = editor;
  const start = editor.document.graph.nodes[from];
  const nodeAt = ({ clientX, clientY, pointerType }: PointerEvent) => {
    const hit = view.hitTest(clientX, clientY, pointerType === "touch" ? 20 : 10);
    return hit?.kind === "node" ? hit.index : undefined;
  };
  const away = ({ x, y }: Point) => Math.hypot(x - start.x, y - start.y) / editor.pixel > SHORTEST_EDGE;
  let left = false;
  return {
    move: (point, event) => {
      const to = nodeAt(event);
      left ||= away(point);
      view.overlay = [{ line: [start, to === undefined ? point : editor.document.graph.nodes[to]] }];
    },
    end: (point, event) => {
      const to = nodeAt(event);
      // Out and back again is a loop; a wobble on the spot is nothing.
      if (to !== undefined && (to !== from || left)) editor.apply(joining(editor.document, from, to));
      if (to !== undefined || !away(point)) return;
      const { document } = placeNode(editor, point);
      editor.apply(joining(document, from, document.graph.nodes.length - 1));
    },
  };
}

function boxing(editor: Canvas, start: Point, keep: boolean): Drag {
  const before = editor.selection;
  const between = (value: number, a: number, b: number) => (value - a) * (value - b) <= 0;
  return {
    move: (point) => {
      editor.view.overlay = [{ box: [start, point] }];
    },
    end: (point) => {
      const inside = editor.document.graph.nodes.map(
        ({ x, y }) => between(x, start.x, point.x) && between(y, start.y, point.y),
      );
      const nodes = inside.flatMap((is, v) => (is ? [v] : []));
      const edges = figureOf(editor.document).edges.flatMap(({ source, target }, e) =>
        inside[source] && inside[target] ? [e] : [],
      );
      editor.select(union(keep ? before : NOTHING, { nodes, edges }));
    },
  };
}

function erasing(editor: Canvas, first: Item | undefined, press: PointerEvent): Drag {
  let doomed = first ? only(first) : NOTHING;
  let last: PointerEvent = press;
  return {
    move: (_, event) => {
      // A quick sweep jumps over thin edges between two events.
      const [dx, dy] = [event.clientX - last.clientX, event.clientY - last.clientY];
      const samples = Math.ceil(Math.hypot(dx, dy) / 6);
      for (let i = 1; i <= samples; i++) {
        const item = itemOf(
          editor.view.hitTest(last.clientX + (dx * i) / samples, last.clientY + (dy * i) / samples),
        );
        if (item) doomed = union(doomed, only(item));
      }
      last = event;
      editor.view.highlights = [...editor.lights, { ...doomed, tone: "bad" }];
    },
    end: () => editor.erase(doomed),
  };
}

function dragFor(editor: Canvas, { hit, point, event }: PressDetail): Drag | undefined {
  const item = itemOf(hit);
  if (editor.tool === "erase") return erasing(editor, item, event);
  if (item?.kind === "node") {
    return editor.tool === "draw" && !event.altKey
      ? drawing(editor, item.index)
      : moving(editor, item, point);
  }
  return editor.tool === "select" || event.shiftKey ? boxing(editor, point, adds(event)) : undefined;
}

export function press(editor: Canvas, detail: PressDetail): void {
  const drag = detail.event.button === 0 && !editor.panning ? dragFor(editor, detail) : undefined;
  if (!drag) return;
  const { document, view } = editor;
  let moved = false;
  // An undo in the middle of a drag ends it: its node numbers may be gone.
  const live = () => editor.document === document;
  const clear = () => {
    if (!moved) return;
    view.moved = undefined;
    view.overlay = [];
    view.highlights = editor.lights;
  };
  detail.take({
    move: (point, event) => {
      moved = true;
      if (live()) drag.move?.(point, event);
    },
    end: (point, event) => {
      clear();
      if (moved && live()) drag.end?.(point, event);
    },
    cancel: clear,
  });
}

export function pick(editor: Canvas, picked: CustomEvent<PickDetail>): void {
  const { hit, point, event, double } = picked.detail;
  const { tool, selection } = editor;
  const item = itemOf(hit);
  const byKey = event instanceof KeyboardEvent;
  const chosen = single(selection);
  if (item || tool === "draw") picked.preventDefault();
  if (!item) {
    const adding = !byKey && (tool === "draw" ? !double : tool === "move" && double && !hit);
    if (adding) editor.apply(placeNode(editor, point));
    else if (!adds(event)) editor.select(NOTHING);
  } else if (tool === "erase") {
    editor.erase(only(item));
  } else if (adds(event) || (tool === "select" && !double)) {
    editor.select(toggled(selection, item));
  } else if (double || (byKey && chosen && holds(selection, item))) {
    editor.editInPlace(item);
  } else if (
    tool === "draw" &&
    item.kind === "node" &&
    chosen?.kind === "node" &&
    chosen.index !== item.index
  ) {
    editor.apply(joining(editor.document, chosen.index, item.index));
  } else {
    editor.select(only(item));
  }
}
