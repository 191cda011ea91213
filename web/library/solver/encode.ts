// From a result that anyone may have written to a claim for the verifier. Everything here throws Malformed.

import { STATUSES } from "../../../wasm/runtime/names.ts";
import type { CoreAnswer, CoreDistances } from "../../../wasm/runtime/protocol.ts";
import { isObject } from "../base/objects.ts";
import { Rational } from "../base/rational.ts";
import { packIntegers } from "../model/numbers.ts";
import type { Worth } from "../model/result.ts";
import type { Model } from "../model/solving.ts";
import {
  Malformed,
  readCounts,
  readExact,
  readIndices,
  readList,
  readNode,
  readObject,
  readUnits,
} from "../model/untrusted.ts";
import { encodeCertificate } from "./codecs.ts";

/** An exact field, or the plain number beside it if that is all there is. The two must agree. */
function exactField(given: Record<string, unknown>, exact: string, plain: string, place: string): unknown {
  if (given[exact] === undefined) return given[plain];
  const nearest = Number(Rational.parse(given[exact])?.toString());
  // JSON writes null for a number beyond the doubles.
  if (
    given[plain] === undefined ||
    given[plain] === nearest ||
    (given[plain] === null && !Number.isFinite(nearest))
  ) {
    return given[exact];
  }
  throw new Malformed(`${place}${plain} is not the same number as ${exact}.`);
}

function encodeCounts(edges: unknown, model: Model): Float64Array {
  const counts = readCounts(edges, "edges", model.source.length);
  readList(edges, "edges").forEach((edge, i) => {
    if (!isObject(edge) || (edge.source === undefined && edge.target === undefined)) return;
    const [a, b] = [model.indexOf(edge.source), model.indexOf(edge.target)];
    const [source, target] = [model.source[edge.index as number], model.target[edge.index as number]];
    if ((a === source && b === target) || (a === target && b === source && !model.kind.directed)) return;
    throw new Malformed(`edges[${i}] names other ends than edge ${edge.index} has.`);
  });
  return counts;
}

function encodeDistances(value: unknown, model: Model): CoreDistances {
  const paths = readList(value, "paths").map((path, i) => readObject(path, `paths[${i}]`));
  const node = Int32Array.from(paths, (path, i) => readNode(path.target, `paths[${i}].target`, model));
  const distance = paths.map((path, i) =>
    readUnits(
      exactField(path, "exactDistance", "distance", `paths[${i}].`),
      `The distance at paths[${i}]`,
      model.exponent,
    ),
  );
  const target: number[] = [];
  const firstEdge = [0];
  const edges: number[] = [];
  paths.forEach((path, i) => {
    if (path.edges === undefined) return;
    for (const e of readIndices(path.edges, `paths[${i}].edges`, model.source.length)) edges.push(e);
    target.push(node[i]);
    firstEdge.push(edges.length);
  });
  return {
    node,
    distance: packIntegers(distance),
    target: Int32Array.from(target),
    firstEdge: Int32Array.from(firstEdge),
    edges: Int32Array.from(edges),
  };
}

export function encodeAnswer(given: Record<string, unknown>, model: Model): CoreAnswer {
  if (given.version !== undefined && given.version !== 1)
    throw new Malformed("This release reads results of version 1.");
  const status = (STATUSES as readonly unknown[]).indexOf(given.status);
  if (status < 0) throw new Malformed(`status must be one of ${STATUSES.join(", ")}.`);
  const answer: CoreAnswer = { status, certificate: encodeCertificate(given.certificate, model) };
  const listsEdges = readList(given.edges, "edges").length > 0;
  const stoppedWithOne =
    given.status === "stopped" && (listsEdges || (given.exactValue ?? given.value) !== undefined);
  if (stoppedWithOne || (given.status === "optimal" && model.kind.answer === "edges")) {
    answer.counts = encodeCounts(given.edges, model);
  } else if (listsEdges) {
    throw new Malformed("This result can have no edges.");
  }
  if (given.status === "optimal" && model.kind.answer === "paths") {
    answer.distances = encodeDistances(given.paths, model);
  } else if (readList(given.paths, "paths").length > 0) {
    throw new Malformed("This result can have no paths.");
  }
  // A claim to be within some distance of the optimum is weaker than the claim that is checked.
  if (given.errorBound !== undefined && readExact(given.errorBound, "errorBound").sign < 0)
    throw new Malformed("errorBound must not be negative.");
  const bound = exactField(given, "exactBound", "bound", "");
  if (given.status === "stopped" && bound !== undefined) {
    answer.bound = BigInt(model.sense) * readUnits(bound, "The bound", model.exponent);
  }
  if (given.cycle !== undefined) {
    const sorted = (edges: unknown) => String(readIndices(edges, "cycle").sort());
    const proved = readObject(given.certificate, "certificate");
    if (proved.type !== "negative-cycle" || sorted(given.cycle) !== sorted(proved.edges)) {
      throw new Malformed("cycle is not the cycle of the certificate.");
    }
    answer.cycle = readIndices(given.cycle, "cycle");
  }
  if (given.walk !== undefined) {
    const walk = readIndices(given.walk, "walk", model.source.length);
    if (model.kind.walks && answer.counts) answer.walk = walk;
    else if (walk.length > 0) throw new Malformed("This result can have no walk.");
  }
  return answer;
}

/**
 * The first of a result's figures that is not what its edges are worth. A figure may be left out. The only bound that a
 * finished search proves is its value.
 */
export function misstatedFigure(given: Record<string, unknown>, worth?: Worth): string | undefined {
  const finished = given.status !== "stopped";
  const exact = ["exactValue", ...(finished ? ["exactBound"] : [])].find(
    (key) => given[key] !== undefined && Rational.parse(given[key])?.toString() !== (worth?.exactValue ?? ""),
  );
  const figures = {
    value: worth?.value,
    size: worth?.size,
    flow: worth?.flow,
    ...(finished && { bound: worth?.value }),
  };
  const inJson = (figure?: number) => (figure === undefined || Number.isFinite(figure) ? figure : null);
  return (
    exact ??
    Object.entries(figures).find(
      ([key, figure]) => given[key] !== undefined && given[key] !== figure && given[key] !== inJson(figure),
    )?.[0]
  );
}
