// A problem as a program may hand it over: a document, with a few conveniences that JSON lacks.
import type { EdgeObject, GraphDocument, NodeId, ProblemDocument } from "./schema.ts";

type Weight = number | string | bigint;
type TypedArray = ArrayBufferView & ArrayLike<number | bigint>;

/** Without the index signature, on which `Omit` would lose the named fields. */
type Named<T> = { [Key in keyof T as string extends Key ? never : Key]: T[Key] };
type Replaced<T, Fields> = Omit<Named<T>, keyof Fields> & Fields & { [other: string]: unknown };

type EdgeInput =
  | Replaced<EdgeObject, { weight?: Weight; costs?: readonly Weight[] }>
  // Two ends and perhaps a weight. A tuple type would refuse a list of edges that was kept in a variable.
  | readonly Weight[]
  | TypedArray;

type GraphInput = Replaced<
  GraphDocument,
  {
    edges?: readonly EdgeInput[];
    links?: readonly EdgeInput[];
    matrix?: readonly (readonly (Weight | null)[] | TypedArray)[];
    rows?: readonly NodeId[];
    columns?: readonly NodeId[];
  }
>;

/** Any `ProblemDocument`. Besides, a weight may be a BigInt, and an edge or a row of a matrix may be a typed array. */
export type ProblemInput = Omit<ProblemDocument, "graph"> & { graph: GraphInput };

/** Options as callers may write them: `null` means the same as leaving out. */
export type Optional<Options> = { [Key in keyof Options]?: Options[Key] | null } | null;

/** A replacer for `JSON.stringify` that writes BigInts as decimal strings, and typed arrays as lists. */
export function asJson(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  return ArrayBuffer.isView(value) ? Array.from(value as TypedArray) : value;
}

/** A copy that holds only what JSON can. */
export const toDocument = (problem: ProblemInput): ProblemDocument =>
  JSON.parse(JSON.stringify(problem, asJson));
