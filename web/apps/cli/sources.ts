// The graphs of one input, each as soon as it has arrived.

import { type GraphFile, type ReadOptions, readGraphs, toText } from "../../library/formats/index.ts";
import { parseJson } from "../../library/formats/json-text.ts";
import { readGraph6 } from "../../library/formats/readers/graph6.ts";
import { isGraph6 } from "../../library/formats/readers/graph6-line.ts";
import { readJsonValue } from "../../library/formats/readers/json.ts";
import { invalid } from "../../library/formats/refusals.ts";
import { Input } from "./input.ts";

export interface Source {
  /** Throws if this one graph cannot be read, which leaves the others unharmed. */
  read(): Promise<GraphFile>;
  /** Whether the input has, or may come to have, other graphs. */
  many: boolean;
}

function readLine(text: string, line: number, options: ReadOptions, graph6: boolean): GraphFile {
  const files =
    graph6 || isGraph6(text)
      ? readGraph6(text, line, options)
      : readJsonValue(parseJson(text, line), options);
  if (files.length !== 1) throw invalid(line, `a line must hold one problem, not ${files.length}.`);
  return files[0];
}

const SKIPPED = /^\s*(?:$|#|\/\/|>>\w+<<\s*$|>[A-Z] )/;

async function* lineSources(input: Input, options: ReadOptions, graph6: boolean): AsyncGenerator<Source> {
  let count = 0;
  for await (const piece of input.lines()) {
    const line = ++count;
    const start = typeof piece === "string" ? piece : new TextDecoder().decode(piece.subarray(0, 4096));
    if (!SKIPPED.test(start))
      yield { read: async () => readLine(await toText(piece), line, options, graph6), many: true };
  }
}

/** With `lines`, and for graph6, of which geng can write more than memory holds, the input is never read whole. */
export async function* readSources(
  path: string,
  options: ReadOptions,
  lines: boolean,
): AsyncGenerator<Source> {
  const input = new Input(path);
  const head = await input.head();
  const stated = options.format === "graph6" || options.format === "sparse6";
  const text = new TextDecoder().decode(head.subarray(0, 2 ** 16));
  const graph6 = head[0] !== 0x1f && (stated || (!options.format && isGraph6(text)));
  if (lines) return yield* lineSources(input, options, graph6);
  // A file with one graph gets a full answer; a pipe cannot be asked whether more is to come.
  const single = path !== "-" && !text.trim().includes("\n") && head.length < 2 ** 16;
  if (graph6 && !single) return yield* lineSources(input, options, true);
  const files = await readGraphs(await input.bytes(), options);
  for (const file of files) yield { read: async () => file, many: files.length > 1 };
}
