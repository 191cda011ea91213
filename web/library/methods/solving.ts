import type { Tagged } from "../../../wasm/runtime/protocol.ts";
import type { Model } from "../model/model.ts";
import type { Run, Trace } from "../model/trace.ts";
import { decodeRun as algebraic } from "./algebraic/solving.ts";
import { decodeRun as bicliques } from "./biclique-shrinking/solving.ts";
import { decodeBlossomRun } from "./blossom/solving.ts";
import { decodeRun as branching } from "./branch-and-bound/solving.ts";
import { decodeRun as cuttingPlanes } from "./cutting-planes/solving.ts";
import { decodeRun as halfEdges } from "./half-edges/solving.ts";

const DECODERS: Record<Run["method"], (core: never, model: Model) => Run> = {
  blossom: decodeBlossomRun,
  algebraic,
  "biclique-shrinking": bicliques,
  "half-edges": halfEdges,
  "cutting-planes": cuttingPlanes,
  "branch-and-bound": branching,
};

export function decodeTrace(runs: Tagged[], model: Model): Trace {
  return {
    version: 1,
    nodes: [...model.ids],
    runs: runs.map((run) => DECODERS[run.type as Run["method"]](run as never, model)),
  };
}
