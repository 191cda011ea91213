// What each kind of problem supplies so that it can be edited.

import { type EditorDocument, type EditorNode, sameId } from "./editable.ts";
import type { EdgeObject, Kind, NodeId, ProblemStatement, Statement } from "./schema.ts";
import type { Selection } from "./selection.ts";
import { readCapacity, readWeight } from "./typed-values.ts";

/** A row of the problem's form. `set` gives the new statement, or throws a BlossomLabError that says what it wants. */
export type FormRow<P = ProblemStatement> =
  | { type: "choice"; label: string; value: string; choices: Record<string, string>; set(key: string): P }
  | { type: "text"; label: string; value: string; placeholder: string; set(text: string): P }
  | { type: "check"; label: string; value: boolean; set(on: true | undefined): P }
  | { type: "node"; label: string; value: NodeId; set(id: NodeId): P }
  /** `solving` marks advice that holds only where the answer is on show. */
  | { type: "note"; label: string; solving?: boolean }
  | { type: "group"; label: string; options: FormRow<P>[] };

/** A value that can be typed for a node or an edge. */
export interface Attribute<Item> {
  label: string;
  /** What an empty field means. */
  placeholder: string;
  text(item: Item): string;
  /** Throws a BlossomLabError if the text makes no sense. */
  read(text: string, item: Item): Partial<Item>;
}

/** A button for what is selected. */
export interface Offer {
  label: string;
  edit(): EditorDocument;
}

/** Where the nodes and edges that a statement names have gone in an edit. An edge that is gone is at -1. */
export interface Moves {
  node(id: NodeId): NodeId;
  edge(index: number): number;
}

export interface KindEditing<K extends Kind = Kind> {
  /** The statement on switching to this kind from `old`. `earlier` is the one that it last had. */
  start(old: ProblemStatement, earlier?: Statement<K>): Statement<K>;
  /** The statement, made true of a graph that has been edited. */
  follow?(problem: Statement<K>, graph: EditorDocument["graph"], moves: Moves): Statement<K>;
  /** Whether it can be asked of any other graph. */
  portable?(problem: Statement<K>): boolean;
  /** What a drawing that has just been begun still needs. */
  lacking?(document: EditorDocument): string | undefined;
  options(problem: Statement<K>): FormRow<Statement<K>>[];
  /** What the bare numbers of an edge list are. By default, there is one: the weight. */
  columns?(problem: Statement<K>): string[];
  edgeAttributes(problem: Statement<K>, edges: EdgeObject[]): Attribute<EdgeObject>[];
  nodeAttributes?(problem: Statement<K>): Attribute<EditorNode>[];
  offers?(problem: Statement<K>, document: EditorDocument, selection: Selection): Offer[];
}

/** An attribute that is stored under one key, as `parse` reads it. */
export function attribute<Item extends Record<string, unknown>>(
  label: string,
  key: string,
  placeholder: string,
  parse: (text: string) => unknown,
): Attribute<Item> {
  const text = (item: Item) => [item[key] ?? []].flat().join(key === "degree" ? ".." : " ");
  return { label, placeholder, text, read: (typed) => ({ [key]: parse(typed) }) as Partial<Item> };
}

export const weightAttribute = (label: string) => attribute<EdgeObject>(label, "weight", "1", readWeight);
export const CAPACITY = attribute<EdgeObject>("Capacity", "capacity", "1", readCapacity);

/** Where an edge is used once or not at all, its capacity matters only when it is 0 and bars the edge. */
export const capacityIfBarred = (edges: EdgeObject[]) =>
  edges.some(({ capacity }) => capacity === 0) ? [CAPACITY] : [];

/** The id as the graph writes it, if the graph has that node. */
export const idIn = ({ nodes }: EditorDocument["graph"], id: NodeId) =>
  nodes.find((node) => sameId(node.id, id))?.id;

/** The first node that goes by one of these names. */
export const idNamed = (nodes: EditorNode[], names: RegExp) =>
  nodes.find(({ id, label = id }) => names.test(String(label)))?.id;
