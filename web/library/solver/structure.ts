// Facts about a graph beyond one optimum.
import { disjointSets } from "../base/collections.ts";
import { BlossomLabError } from "../base/error.ts";
import { readProblem } from "../kinds/solving.ts";
import { forbidsAnything } from "../kinds/subgraph/forbid.ts";
import type { Exact } from "../model/duals.ts";
import type { Optional, ProblemInput } from "../model/input.ts";
import { toUserWeight } from "../model/numbers.ts";
import type { SolveOptions } from "../model/result.ts";
import type { NodeId } from "../model/schema.ts";
import type { Model } from "../model/solving.ts";
import { ask, settingsOf } from "./ask.ts";
import { readOptions, withInput } from "./input.ts";
import { solveModel } from "./solve.ts";

export interface PerturbedWeights {
  /** The optimum. Absent if there is no factor, and then no node has a weight. */
  exactValue?: Exact;
  /**
   * w(F_v) and w(F^v): the optimum once this node's degree is one lower, or one higher, and the best choice of a node
   * has its degree lowered by one to restore the parity. Absent where there is no such factor.
   */
  nodes: { node: NodeId; lowered?: Exact; raised?: Exact }[];
}

/** All perturbed weights of a problem with exact degrees, from one run of its method. */
export async function perturbedWeights(
  problem: ProblemInput,
  options?: Optional<Pick<SolveOptions, "signal">>,
): Promise<PerturbedWeights> {
  return withInput(problem, (model) => perturb(model, options));
}

async function perturb(
  model: Model,
  options?: Optional<Pick<SolveOptions, "signal">>,
): Promise<PerturbedWeights> {
  const { core } = model;
  if (
    core.type !== "subgraph" ||
    forbidsAnything(core.forbid) ||
    !["auto", "blossom", "algebraic"].includes(model.document.method ?? "auto")
  ) {
    const message =
      "Perturbed weights are for perfect matchings and factors with nothing forbidden, by blossom or algebraic.";
    throw new BlossomLabError("method-not-applicable", message, { path: "problem" });
  }
  const { signal } = readOptions(options, "perturbedWeights");
  const request = { ...settingsOf(model), problem: core.factor };
  const { optimum, lowered, raised } = await ask("perturb", request, model, { signal });
  const nodes = model.ids.map((node, v) => {
    const [down, up] = [lowered[v], raised[v]];
    return {
      node,
      ...(down !== undefined && { lowered: toUserWeight(down, model) }),
      ...(up !== undefined && { raised: toUserWeight(up, model) }),
    };
  });
  return optimum === undefined ? { nodes } : { exactValue: toUserWeight(optimum, model), nodes };
}

/** D: the nodes that some largest matching misses. A: their other neighbours. C: the rest. Weights play no part. */
export async function gallaiEdmonds(model: Model): Promise<Record<"D" | "A" | "C", NodeId[]>> {
  const { ids } = model;
  const edges = Array.from(model.source, (a, e): [number, number] => [
    a,
    model.capacity[e] > 0 ? model.target[e] : a,
  ]);
  const graph = { nodes: [...ids.keys()], edges };
  // With every tree grown to the end, the engine's barrier is A itself, and D is the odd components that it leaves.
  const { certificate } = await solveModel(
    readProblem({
      graph,
      problem: { kind: "matching", perfect: true, objective: "max-cardinality" },
      method: "blossom",
    }),
  );
  const inA = new Set(certificate.type === "barrier" ? certificate.S : []);
  const { find, unite } = disjointSets(ids.length);
  for (const [a, b] of edges) if (!inA.has(a) && !inA.has(b)) unite(a, b);
  const odd = new Uint8Array(ids.length);
  for (const v of ids.keys()) odd[find(v)] ^= 1;
  const classOf = (v: number) => (inA.has(v) ? "A" : odd[find(v)] ? "D" : "C");
  const members = (name: string) => ids.filter((_, v) => classOf(v) === name);
  return { D: members("D"), A: members("A"), C: members("C") };
}

/** Grid points at which straight edges do not cross, in the order of `model.ids`, or undefined if it is not planar. */
export async function planarLayout(model: Model): Promise<{ x: Int32Array; y: Int32Array } | undefined> {
  const { ids, source, target, capacity } = model;
  return ask(
    "planarLayout",
    { nodeCount: ids.length, source, target, capacity, weight: new Float64Array(source.length) },
    model,
  );
}
