// What an answer, or any step of any method, shows. Frames say what things mean; web/library/drawing decides how they look.
// Nodes are numbered as in the solver's model: those listed first, then the rest as edges name them.
import type { NodeId } from "./schema.ts";

export interface Point {
  x: number;
  y: number;
}

export interface FigureNode {
  name: string;
  /** The user's id. Nodes of a derived graph have none. */
  id?: NodeId;
  /** A node without a position is laid out. */
  x?: number;
  y?: number;
  /** In a derived graph: the user's nodes that this one stands for or lies between. It is placed near them. */
  near?: number[];
  /** How far from those nodes, in units of the usual distance between nodes. It then stays exactly there. */
  shift?: Point;
  /** A fact of the problem, such as the node's own degree bound. */
  note?: string;
  /** Drawn as a dot without its name, as suits the inside of a gadget. */
  small?: boolean;
  /** In a graph that was given as a table. */
  side?: "row" | "column";
  /** A source, a sink or a terminal, drawn with a double ring. */
  terminal?: boolean;
}

export interface FigureEdge {
  source: number;
  target: number;
  /** Usually the weight. */
  label?: string;
  /** What a unit of flow does at the source and at the target; absent if undirected. */
  ends?: readonly ["in" | "out", "in" | "out"];
  /** In a derived graph: the user's edge that this one stands for. */
  origin?: number;
}

/** A graph as it is drawn. It is never changed once made, so layouts can be cached by its identity. */
export interface Figure {
  nodes: FigureNode[];
  edges: FigureEdge[];
  /** For a derived graph: how many times as large as the user's graph it is drawn. By default that follows from its nodes. */
  scale?: number;
}

/** `focus` is what a step or the pointer is about, `good` is added or right, `bad` is removed, forbidden or wrong. */
export type Tone = "focus" | "good" | "bad";

export interface NodeMark {
  /** Outer nodes are tinted circles, inner nodes tinted squares, barrier and cover nodes solid squares. */
  role?: "outer" | "inner" | "barrier" | "muted";
  /** Short of its degree: drawn with a broken ring. */
  free?: boolean;
  /** Writes the name of a `small` node, as when the step speaks of it. */
  named?: boolean;
  /** Its dual, which the reader can switch off. */
  dual?: string;
  /** Any other number or short word beside it: a distance, a perturbed weight. */
  value?: string;
  /** From 0 to 1, for a heat map. */
  heat?: number;
}

export interface EdgeMark {
  /** How often it is used. Used edges are thick, and a count above 1 is written out. */
  count?: number;
  /** From 0 to 1, for a point of a linear program: drawn broken and as thick as it is large. Give its text as `value`. */
  fraction?: number;
  /** `tree` and `tight` are strong, `loose` and `muted` are faint, `removed` is dotted, `cut` is struck through, and `backward` undoes flow. */
  role?: "tree" | "tight" | "loose" | "muted" | "removed" | "cut" | "backward";
  /** An arrowhead that points at this end, such as towards a tree's root. */
  towards?: "source" | "target";
  /** Replaces the figure's label. */
  label?: string;
  /** A second text after the label: a slack, a fractional value. */
  value?: string;
  /** Told with the edge and listed in the table of edges, but not drawn. */
  said?: string;
}

/** A set of nodes with an outline. Regions form a forest; different trees may overlap. */
export interface Region {
  /** Unique in its frame, and the same from step to step. */
  key: string;
  /** Such as `B1`. */
  name?: string;
  /** The index of the region just around this one. */
  parent?: number;
  /** Its nodes that are in no child. */
  nodes: number[];
  /** `blossom` if absent. A `set` is neutral, a `cut` has a broken outline, `forbidden` is a warning, and a `moat` is a band. */
  kind?: "blossom" | "set" | "cut" | "forbidden" | "moat";
  role?: "outer" | "inner";
  /** Its dual z. */
  dual?: string;
  /** Any other short text. */
  value?: string;
  /** I(B): edges that leave it and count for it. Each gets a diamond. */
  edges?: number[];
  base?: number;
  /** Drawn as one node, as a shrunk set is, until the reader opens it. */
  folded?: boolean;
}

/** A glow behind some parts of the drawing. */
export interface Highlight {
  nodes?: readonly number[];
  edges?: readonly number[];
  /** Keys of regions. */
  regions?: readonly string[];
  /** `focus` if absent. */
  tone?: Tone;
  /** Whether the nodes are in order. A derived arc then stands for an edge only if it leads from one to the next. */
  ordered?: boolean;
}

/** A picture of a matrix. Pointing at a cell lights its edge, and a lit edge lights its cells. */
export interface MatrixPicture {
  title: string;
  /** A short name for each row and column. */
  rows: string[];
  columns: string[];
  /** The cells that are not zero. `text` is shown if the matrix is small enough. */
  cells: {
    row: number;
    column: number;
    edge?: number;
    text?: string;
    tone?: Tone | "chosen";
    zero?: boolean;
  }[];
  /** With these it is the table of an assignment: `cells` are all that there are, and each has its text. */
  margins?: MatrixMargins;
}

export interface MatrixMargin {
  node: number;
  /** Its potential. */
  value?: string;
  /** Whether a covering line runs through it. */
  covered?: boolean;
  lit?: boolean;
}

export interface MatrixMargins {
  rows: MatrixMargin[];
  columns: MatrixMargin[];
  /** Cells to join by a line, each in the row or the column of the one before. */
  path?: { row: number; column: number }[];
}

/** A search tree. A parent comes before its children. */
export interface TreePicture {
  title: string;
  nodes: {
    parent?: number;
    /** Inside the box: a bound, say. */
    text: string;
    /** On the line from the parent: the decision taken. */
    branch?: string;
    state?: "open" | "current" | "done" | "pruned" | "best";
    /** What pointing at it lights in the graph. */
    highlight?: Highlight;
  }[];
}

/** The marks on one graph. The arrays go by node and edge number, and may be short or have holes. */
export interface Marks {
  nodes?: (NodeMark | undefined)[];
  edges?: (EdgeMark | undefined)[];
  regions?: Region[];
  highlights?: Highlight[];
}

/** The marks on the user's graph, and what stands beside it. */
export interface Frame extends Marks {
  /** Give the same `figure` object in every step, so that it is laid out once. */
  derived?: Marks & { title: string; figure: Figure };
  /** A closed walk, which the reader can play. */
  walk?: readonly number[];
  matrix?: MatrixPicture;
  tree?: TreePicture;
}
