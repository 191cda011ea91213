// How readers say what is wrong, and where.

import { BlossomLabError } from "../base/error.ts";
import { LIMITS } from "../base/limits.ts";
import { counted } from "../base/words.ts";
import type { Warning } from "../model/result.ts";

/** A line number from 1, a path into a JSON document, or 0 for the whole file. */
export type Place = number | string;

const pathOf = (place: Place) => (typeof place === "string" ? place : place > 0 ? `line ${place}` : "");

function located(place: Place, sentence: string): string {
  if (typeof place === "string") return `${place}: ${sentence}`;
  return place > 0 ? `Line ${place}: ${sentence}` : sentence[0].toUpperCase() + sentence.slice(1);
}

/** Here and below, `sentence` starts in lower case, because the place goes before it. */
export function invalid(place: Place, sentence: string, reason?: string): BlossomLabError {
  return new BlossomLabError("invalid-input", located(place, sentence), { path: pathOf(place), reason });
}

export function tooLarge(place: Place, sentence: string): BlossomLabError {
  return new BlossomLabError("too-large", located(place, sentence), { path: pathOf(place) });
}

export function warning(code: string, place: Place, sentence: string): Warning {
  return { code, message: located(place, sentence), path: pathOf(place) };
}

/** A piece of the user's text, short enough for a message. */
export function quote(text: string | number): string {
  const whole = String(text);
  return JSON.stringify(whole.length > 40 ? `${whole.slice(0, 40)}…` : whole);
}

export function checkSize(place: Place, nodes: number, edges: number): void {
  const past = (count: number, noun: string, limit: number) =>
    tooLarge(place, `the graph has ${counted(count, noun)}; the limit is ${limit.toLocaleString("en-US")}.`);
  if (nodes > LIMITS.nodes) throw past(nodes, "node", LIMITS.nodes);
  if (edges > LIMITS.edges) throw past(edges, "edge", LIMITS.edges);
}

export function tooDeep(place: Place): BlossomLabError {
  return tooLarge(place, `the file nests more than ${LIMITS.nesting} levels deep.`);
}

export function checkBytes(bytes: number, what = "the file"): void {
  if (bytes > LIMITS.fileBytes)
    throw tooLarge(0, `${what} is larger than ${LIMITS.fileBytes / 2 ** 20} MiB.`);
}
