// The distances between all pairs: one shortest-path tree from each node, each with its own checked proof.
import { LIMITS } from "../base/limits.ts";
import { isObject } from "../base/objects.ts";
import { invalid, tooLarge } from "../base/wording.ts";
import { modelOf } from "../kinds/solving.ts";
import type { Exact } from "../model/duals.ts";
import type { Optional, ProblemInput } from "../model/input.ts";
import type { Result, SolveOptions, Warning } from "../model/result.ts";
import type { NodeId, Statement } from "../model/schema.ts";
import type { Model } from "../model/solving.ts";
import { openInput, readOptions } from "./input.ts";
import { solveModel } from "./solve.ts";

export interface Distances {
  version: 1;
  status: "optimal" | "negative-cycle";
  /** The order of the rows and of the columns. */
  nodes: NodeId[];
  /** `null` where there is no path. Both tables are empty if there is a negative cycle. */
  distances: (number | null)[][];
  exactDistances: (Exact | null)[][];
  /** A negative cycle, as edge indices in order. */
  cycle?: number[];
  verified: boolean;
  warnings: Warning[];
}

/** A shortest-paths problem that needs no source, or just its graph. */
type DistancesInput = Omit<ProblemInput, "problem"> & {
  problem?: Pick<Statement<"shortest-paths">, "kind"> & Partial<Statement<"shortest-paths">>;
};

type Options = Pick<SolveOptions, "signal" | "onProgress">;

const KIND = "shortest-paths";

/** The problem from its first node. Absent if it has no node. */
function readDistances(input: unknown): Model | undefined {
  const stated = (isObject(input) && input.problem) || { kind: KIND };
  if (!isObject(stated) || stated.kind !== KIND)
    throw invalid("problem.kind", `Distances between all pairs are for a problem of the kind "${KIND}".`);
  const opened = openInput(isObject(input) ? { ...input, problem: { ...stated, source: 0 } } : input);
  const { ids } = opened.columns.nodes;
  if (ids.length > LIMITS.distanceNodes) {
    const message = `A table of distances can have ${LIMITS.distanceNodes} nodes, but this graph has ${ids.length}. Solve from the sources that you need.`;
    throw tooLarge("graph", message);
  }
  if (ids.length === 0) return undefined;
  return modelOf({ ...opened, document: { ...opened.document, problem: { kind: KIND, source: ids[0] } } });
}

/** `keep` is given the result from each node in turn, whose tree holds the paths. */
export async function distancesOf(
  input: unknown,
  { signal, onProgress }: Options,
  keep?: (fromOneNode: Result) => void,
): Promise<Distances> {
  const model = readDistances(input);
  const table: Distances = {
    version: 1,
    status: "optimal",
    nodes: [...(model?.ids ?? [])],
    distances: [],
    exactDistances: [],
    verified: true,
    warnings: model?.warnings ?? [],
  };
  if (model?.core.type !== "paths") return table;
  for (const [source, id] of table.nodes.entries()) {
    const document = { ...model.document, problem: { kind: KIND, source: id } } as const;
    const result = await solveModel({ ...model, document, core: { ...model.core, source } }, { signal });
    table.verified &&= result.verified;
    if (!result.paths)
      return { ...table, status: "negative-cycle", distances: [], exactDistances: [], cycle: result.cycle };
    const row = table.nodes.map((): Exact | null => null);
    for (const { target, exactDistance } of result.paths) row[model.indexOf(target)] = exactDistance;
    table.exactDistances.push(row);
    table.distances.push(row.map((exact) => (exact === null ? null : Number(exact))));
    keep?.(result);
    onProgress?.({ stage: "distances", done: source + 1, total: row.length });
  }
  return table;
}

/** The distances between all pairs of nodes. Every row has passed the verifier. Rejects with a BlossomLabError. */
export async function allDistances(problem: DistancesInput, options?: Optional<Options>): Promise<Distances> {
  return distancesOf(problem, readOptions(options, "allDistances", ["signal", "onProgress"]));
}
