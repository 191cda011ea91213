// What a student fills in, as data: each field knows its value, and the answer that another value would make.

import { type Answer, countsOf, type Uses } from "./answer.ts";
import type { NodeId } from "./schema.ts";

/** Gives the answer in which a part of this has been replaced. */
export type Patch<T> = (part: Partial<T>) => Answer;

interface FieldOf<Kind, Value> {
  kind: Kind;
  key: string;
  label: string;
  value: Value;
  with(value: Value): Answer;
}

/** `repeats`: an edge may be used more than once. Picking one again and again runs through the counts of `range`. */
export type EdgesField = FieldOf<"edges", Uses> & {
  repeats?: boolean;
  range?: [least: number, most: number];
};
export type NodesField = FieldOf<"nodes", NodeId[]>;
/** `blank` is what an empty field stands for. */
export type NumberField = FieldOf<"number", string> & { node?: number; blank?: string };
export type TextField = FieldOf<"text", string>;
export type Field = EdgesField | NodesField | NumberField | TextField;

export interface Group {
  title?: string;
  help?: string;
  fields: Field[];
  /** Whether fields for nodes keep their order. Otherwise they go by name. */
  sorted?: boolean;
  /** The answer without this group, if it can be removed. */
  without?(): Answer;
  /** Adds one more set to the proof. `key` is that of its first field. */
  more?: { label: string; key: string; with(): Answer };
  /** Lines to look things up in, folded away under their title. */
  references?: { title: string; lines: string[] }[];
}

export const replaced = <T>(list: T[], i: number, item?: T) => [
  ...list.slice(0, i),
  ...(item ? [item] : []),
  ...list.slice(i + 1),
];

export const nodesField = (
  key: string,
  label: string,
  value: NodeId[] | undefined,
  set: NodesField["with"],
): Field => ({ kind: "nodes", key, label, value: value ?? [], with: set });

export const edgesField = (
  key: string,
  label: string,
  value: Uses | undefined,
  set: EdgesField["with"],
  repeats?: boolean,
): Field => ({ kind: "edges", key, label, repeats, value: value ?? [], with: set });

/** A set of edges, in which none has a count. */
export const edgeSetField = (
  key: string,
  label: string,
  value: number[] | undefined,
  set: (edges: number[]) => Answer,
) => edgesField(key, label, value, (uses) => set([...countsOf(uses).keys()]));

export const numberField = (
  key: string,
  label: string,
  value: string,
  set: NumberField["with"],
): NumberField => ({ kind: "number", key, label, blank: "0", value, with: set });
