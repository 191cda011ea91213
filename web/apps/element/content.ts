// Where an element's problem comes from: its `problem` property, its `src`, or its children, and then its attributes.

import { BlossomLabError } from "../../library/base/error.ts";
import { type GraphFile, readGraphs } from "../../library/formats/index.ts";
import type { Mode } from "../../library/formats/snippet.ts";
import { type Problem, problemOf, stateProblem } from "../../library/formats/statement.ts";
import { loadPartsFor } from "../../library/kinds/solving.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { flagsOf, initialOf, spell } from "./attributes.ts";

export type ShownProblem = Problem & { mode: Exclude<Mode, "exercise">; initial?: number[] };

/** An exercise or a sheet is checked by the exercise element, and is never solved here. */
export type Content = ShownProblem | { exercise: unknown };

const invalid = (message: string, path = "") => new BlossomLabError("invalid-input", message, { path });

async function download(src: string, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(src, { signal }).catch(() => {
    const hint =
      location.protocol === "file:"
        ? "A page opened from a file cannot read other files: put the problem inside the element."
        : "A file on another origin needs a CORS header, and the page's policy must allow it in connect-src.";
    throw invalid(`${src} could not be fetched. ${hint}`, "src");
  });
  if (!response.ok) throw invalid(`${src} gave HTTP status ${response.status}.`, "src");
  return new Uint8Array(await response.arrayBuffer());
}

/** Other children, such as a fallback picture, are no part of the problem. */
function ownText(host: HTMLElement): string {
  // Material for MkDocs takes the type off a script when it changes pages.
  const holder =
    host.querySelector('script[type="application/json" i], script[type="text/plain" i], pre') ??
    host.querySelector("script:not([type], [src])");
  const pieces = holder ? [holder] : [...host.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE);
  // Without the line break after the opening tag, line numbers in errors count from the first row.
  return pieces
    .map((node) => node.textContent)
    .join("")
    .replace(/^[ \t]*\n/, "");
}

export interface Source {
  /** A document, or text in any format. It wins over `src`, and `src` over the children. */
  problem?: ProblemDocument | string;
  src?: string;
  mode: Mode;
}

export async function readContent(
  host: HTMLElement,
  { problem, src, mode }: Source,
  signal: AbortSignal,
): Promise<Content> {
  const { statement, reading } = flagsOf(host);
  let file: GraphFile;
  if (typeof problem === "object") {
    file = {
      format: "json",
      graph: problem.graph,
      problem: problem.problem,
      document: problem,
      warnings: [],
    };
  } else {
    const input = problem ?? (src ? await download(src, signal) : ownText(host));
    if (typeof input === "string" && input.trim() === "") {
      if (mode !== "editor") {
        throw invalid("There is no problem to show. Give the element a src attribute, JSON or an edge list.");
      }
      file = { format: "json", graph: { nodes: [], edges: [] }, warnings: [] };
    } else {
      const files = await readGraphs(input, {
        ...reading,
        name: problem ? undefined : src?.replace(/[?#].*/, ""),
      });
      if (files.length > 1) throw invalid(`This holds ${files.length} graphs, and a figure shows one.`);
      file = files[0];
    }
  }
  if (file.document && ("exercise" in file.document || "exercises" in file.document)) {
    const { exercises } = file.document as { exercises?: unknown };
    await loadPartsFor(file.document, ...(Array.isArray(exercises) ? exercises : []));
    return { exercise: file.document };
  }
  await loadPartsFor({ problem: stateProblem(file, statement, spell) });
  const stated = problemOf(file, statement, spell);
  await loadPartsFor(stated.document);
  const ask = host.getAttribute("ask") ?? "solution";
  if (mode === "exercise") return { exercise: { ...stated.document, exercise: { ask } } };
  return { ...stated, mode, initial: mode === "player" ? initialOf(host) : undefined };
}
