import type { Run } from "./methods/index.ts";
import type { NodeId } from "./schema.ts";

/** What ran, as data. A solve may take several runs, such as one for a flow's amount and one for its cost. */
export interface Trace {
  version: 1;
  /** Runs name the user's nodes by their position here. */
  nodes: NodeId[];
  runs: Run[];
}
