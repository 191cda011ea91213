import type { Warning } from "../model/result.ts";
import type { GraphDocument, NodeId, ProblemDocument, ProblemStatement } from "../model/schema.ts";
import type { Place } from "./refusals.ts";
import type { TableChoices } from "./table/reading.ts";

export interface ReadOptions extends TableChoices {
  /** The file's name. Its extension decides only where the content does not. */
  name?: string;
  /** One of READ_FORMATS. */
  format?: string;
  /** The attribute that holds the weights; in a table, a column's name or its number from 1. */
  weight?: string;
  /** Likewise for capacities. */
  capacity?: string;
  /** Whether the first row of a table is a header. Left out, the content decides. */
  header?: boolean;
  /** The decimal mark, for tables in which a number such as 1,234 could be read both ways. */
  decimal?: "." | ",";
  /** What the numbers after an edge's ends are, in a list without a header. By default, there is one: the weight. */
  columns?: readonly string[];
  /** In a flow, true runs each edge from its first end to its second, and false either way, whatever the file says. */
  directed?: boolean;
  /** The capacity, in a flow, of an edge that has none. */
  missingCapacity?: "1" | "unbounded";
}

/** What a file says that only a flow heeds. */
export interface Network extends Pick<ReadOptions, "missingCapacity"> {
  /** The edges that carry either way, by index. */
  undirected?: "all" | number[];
  /** The file does not say whether its edges have directions. */
  unoriented?: boolean;
  /** What a missing capacity means to the program that wrote the file. */
  usualCapacity?: "unbounded";
  /** What each node takes, or gives if it is negative, and two names that no node has. */
  demands?: { amounts: [NodeId, number][]; source: string; sink: string; fault?: [Place, string] };
}

/** One graph of a file. */
export interface GraphFile {
  format: string;
  graph: GraphDocument;
  /** The problem that the file states or implies, such as the assignment problem of a cost table. */
  problem?: ProblemStatement;
  /** If the file is a problem document: all of it, as it is. The solver checks it, the reader does not. */
  document?: ProblemDocument;
  network?: Network;
  title?: string;
  /** For a table: how it was read, in sentences. */
  reading?: string;
  warnings: Warning[];
}

export type Reader = (text: string, options: ReadOptions) => GraphFile[];
