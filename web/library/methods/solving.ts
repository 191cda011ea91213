// What every answer needs of its method: how it is read from the core, and how its certificate is drawn.

import { isLoaded } from "#extras";
import type { RunType, Tagged } from "../../../wasm/runtime/protocol.ts";
import { solvingOf } from "../kinds/solving.ts";
import type { Frame } from "../model/frame.ts";
import type { Certificates } from "../model/methods/index.ts";
import type { Result } from "../model/result.ts";
import { isAutomatic, type Kind, type Method } from "../model/schema.ts";
import type { MethodSolving, Model } from "../model/solving.ts";
import type { Subject } from "../model/step.ts";
import type { Trace } from "../model/trace.ts";
import { solving as algebraic } from "./algebraic/solving.ts";
import { solving as augmentingPaths } from "./augmenting-paths/solving.ts";
import { certificateFrame as bicliqueFrame } from "./biclique-shrinking/drawing.ts";
import { solving as bicliques } from "./biclique-shrinking/solving.ts";
import { solving as blossom } from "./blossom/solving.ts";
import { certificateFrame as branchingFrame } from "./branch-and-bound/drawing.ts";
import { solving as branching } from "./branch-and-bound/solving.ts";
import { certificateFrame as tourFrame } from "./branch-and-cut/drawing.ts";
import { solving as branchAndCut } from "./branch-and-cut/solving.ts";
import { certificateFrame as cuttingFrame } from "./cutting-planes/drawing.ts";
import { solving as cuttingPlanes } from "./cutting-planes/solving.ts";
import { certificateFrame as halfEdgeFrame } from "./half-edges/drawing.ts";
import { solving as halfEdges } from "./half-edges/solving.ts";
import { solving as hopcroftKarp } from "./hopcroft-karp/solving.ts";
import { solving as hungarian } from "./hungarian/solving.ts";

export const METHOD_SOLVING = {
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
} satisfies Record<Exclude<Method, "auto"> | RunType, MethodSolving>;

export function decodeTrace(runs: Tagged<RunType>[], model: Model): Trace {
  const decoded = runs.map((run) => METHOD_SOLVING[run.type].decodeRun(run, model));
  return { version: 1, nodes: [...model.ids], runs: decoded };
}

type Named = keyof typeof METHOD_SOLVING;

export const methodOf = (name: Named): MethodSolving => METHOD_SOLVING[name];

export const worksOnTable = (method: Result["method"]) =>
  !isAutomatic(method) && methodOf(method).onTable === true;

/** A method that has not been loaded belongs to a kind that has not. */
export const methodsFor = (kind: Kind) =>
  (Object.keys(METHOD_SOLVING) as Named[]).filter(
    (name) =>
      isLoaded(methodOf(name)) && (methodOf(name).kinds?.includes(kind) ?? !solvingOf(kind).needsOwnMethod),
  );

const FRAMES: {
  [T in keyof Certificates]: (certificate: Certificates[T], subject: Subject, solution: Frame) => Frame;
} = {
  "biclique-shrinking": bicliqueFrame,
  "half-edges": halfEdgeFrame,
  "cutting-planes": cuttingFrame,
  "branch-and-bound": branchingFrame,
  "branch-and-cut": tourFrame,
};

/** Adds a method's certificate to `solution`, which shows the chosen edges. */
export function methodFrame<T extends keyof Certificates>(
  certificate: Certificates[T] & { type: T },
  subject: Subject,
  solution: Frame,
): Frame {
  return FRAMES[certificate.type as T](certificate, subject, solution);
}
