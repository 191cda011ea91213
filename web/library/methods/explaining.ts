// How each method's run is told step by step, and how its certificate is read as a proof. A plain figure loads neither.
import { ready } from "#extras";
import { provingOf } from "../kinds/proving.ts";
import type { Certificates, Run, Runs } from "../model/methods/index.ts";
import type { Chapter, Proof, Subject } from "../model/step.ts";
import { chapters as algebraic } from "./algebraic/steps.ts";
import { chapters as augmentingPaths } from "./augmenting-paths/steps.ts";
import { proof as bicliqueProof } from "./biclique-shrinking/proof.ts";
import { chapters as bicliques } from "./biclique-shrinking/steps.ts";
import { chapters as blossom } from "./blossom/steps.ts";
import { proof as branchingProof } from "./branch-and-bound/proof.ts";
import { chapters as branching } from "./branch-and-bound/steps.ts";
import { proof as tourProof } from "./branch-and-cut/proof.ts";
import { chapters as branchAndCut } from "./branch-and-cut/steps.ts";
import { proof as cuttingProof } from "./cutting-planes/proof.ts";
import { searchSteps } from "./cutting-planes/search-steps.ts";
import { chapters as cuttingPlanes } from "./cutting-planes/steps.ts";
import { proof as halfEdgeProof } from "./half-edges/proof.ts";
import { chapters as halfEdges } from "./half-edges/steps.ts";
import { chapters as hopcroftKarp } from "./hopcroft-karp/steps.ts";
import { chapters as hungarian } from "./hungarian/steps.ts";

const CHAPTERS: { [M in keyof Runs]: (run: Runs[M], subject: Subject) => Chapter[] } = {
  blossom,
  algebraic,
  "biclique-shrinking": bicliques,
  "half-edges": halfEdges,
  "cutting-planes": cuttingPlanes,
  "branch-and-bound": branching,
  "hopcroft-karp": hopcroftKarp,
  hungarian,
  "augmenting-paths": augmentingPaths,
  "branch-and-cut": branchAndCut,
};

const PROOFS: { [T in keyof Certificates]: (certificate: Certificates[T], subject: Subject) => Proof } = {
  "biclique-shrinking": bicliqueProof,
  "half-edges": halfEdgeProof,
  "cutting-planes": cuttingProof,
  "branch-and-bound": branchingProof,
  "branch-and-cut": tourProof,
};

export function chaptersOf<M extends keyof Runs>(run: Runs[M] & { method: M }, subject: Subject): Chapter[] {
  return CHAPTERS[run.method as M](run, subject);
}

/** Steps that lead up to others. A run can be told without them. */
function leadInsOf(run: Run): unknown {
  if (run.method === "cutting-planes") return searchSteps;
  return "graph" in run && run.graph.purpose === "distances"
    ? provingOf("shortest-paths").finishing
    : undefined;
}

/** The standalone script fetches the steps of some methods. */
export async function readyToTell(runs: Run[]): Promise<void> {
  await ready(...runs.map(({ method }) => CHAPTERS[method]));
  await ready(...runs.map(leadInsOf)).catch(() => {});
}

export function methodProof<T extends keyof Certificates>(
  certificate: Certificates[T] & { type: T },
  subject: Subject,
): Proof {
  return PROOFS[certificate.type as T](certificate, subject);
}
