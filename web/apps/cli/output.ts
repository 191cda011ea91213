// Standard output for answers, standard error for everything else.
import { once } from "node:events";
import { fstatSync, writeFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { BlossomLabError, isRefusal, type Witness } from "../../library/base/error.ts";
import type { Warning } from "../../library/model/result.ts";
import { replaceFile } from "./files.ts";
import { fileError } from "./input.ts";
import { jsonPieces } from "./json-pieces.ts";
import { ProgressLine } from "./progress.ts";

export const EXIT = { answer: 0, failure: 1, refusal: 2 } as const;

/** Waits while the reader is behind, so that a long stream of results takes no memory. */
export async function print(data: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(data)) await once(process.stdout, "drain");
}

/** A whole output, or its text in pieces that are made as they are written. */
export type Output = string | Uint8Array | Iterable<string>;

/** In characters. A longer string would be kept until the next full collection of garbage. */
const CHUNK = 2 ** 16;
/** Nobody pages through this many characters, so a line of progress will not get in a pager's way. */
const PAST_PAGING = 32e6;

function* chunksOf(output: Output): Iterable<string | Uint8Array> {
  if (typeof output === "string" || output instanceof Uint8Array) return yield output;
  let chunk = "";
  for (const piece of output) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk) yield chunk;
}

/** `isWatched` says whether progress may show once so many characters are written. */
async function pour(
  output: Output,
  name: string,
  write: (chunk: string | Uint8Array) => Promise<void>,
  isWatched: (size: number) => boolean,
): Promise<void> {
  const progress = new ProgressLine();
  const clear = () => progress.clear();
  let size = 0;
  // A closed pipe ends the process at once.
  process.once("exit", clear);
  try {
    for (const chunk of chunksOf(output)) {
      await write(chunk);
      size += chunk.length;
      if (size >= CHUNK && isWatched(size))
        progress.tick(() => `writing ${name}: ${Math.round(size / 1e6)} MB`);
    }
  } finally {
    process.off("exit", clear);
    clear();
  }
}

/** To a file, or to standard output if there is no path or it is `-`. */
export async function writeOutput(path: string | undefined, output: Output): Promise<void> {
  if (path === undefined || path === "-") {
    const isWatched = (size: number) =>
      !process.stdout.isTTY && (size > PAST_PAGING || fstatSync(1).isFile());
    return pour(output, "the output", print, isWatched);
  }
  try {
    await replaceFile(path, ({ fd }) => {
      const write = (chunk: string | Uint8Array) => {
        writeFileSync(fd, chunk);
        // A signal to stop is heard only between turns.
        return setImmediate();
      };
      return pour(output, printable(path), write, () => true);
    });
  } catch (error) {
    // Making the pieces may fail too, which is no fault of the file.
    throw error instanceof Error && "syscall" in error ? fileError("write", path, error) : error;
  }
}

function* jsonLine(value: unknown): Iterable<string> {
  yield* jsonPieces(value);
  yield "\n";
}

export const printJson = (value: unknown): Promise<void> => writeOutput("-", jsonLine(value));

/** Users' text with its control characters spelt out, so that it cannot steer the terminal. */
export function printable(text: string | number): string {
  return String(text).replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

export function styled(
  style: keyof typeof STYLES,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  return stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb"
    ? `\x1b[${STYLES[style]}m${text}\x1b[0m`
    : text;
}

/** The solver speaks of a document's fields; someone at a terminal may have only the options. */
function withOptions(message: string, fields: string[] = []): string {
  const options = fields.map((field) => `--${field.replace(/[A-Z]/g, "-$&").toLowerCase()}`);
  return printable(options.length > 0 ? `${message} (${options.join(", ")})` : message);
}

export function printWarnings(warnings: readonly Warning[]): void {
  for (const { message, fields } of warnings)
    process.stderr.write(`${styled("yellow", "warning:", process.stderr)} ${withOptions(message, fields)}\n`);
}

export function toError(thrown: unknown): BlossomLabError {
  if (thrown instanceof BlossomLabError) return thrown;
  const message = messageOf(thrown);
  if (/allocation failed|invalid (?:string|array) length/i.test(message))
    return new BlossomLabError("out-of-memory", `There is not enough memory: ${message}.`);
  return new BlossomLabError("internal", `Blossom Lab failed: ${message}`);
}

export function witnessLines({ nodes = [], edges = [] }: Witness = {}): string[] {
  const line = (name: string, items: (string | number)[]) =>
    items.length > 0
      ? [`  ${name}: ${printable(items.slice(0, 20).join(", "))}${items.length > 20 ? ", …" : ""}`]
      : [];
  return [...line("nodes", nodes), ...line("edges", edges)];
}

function printError({ message, path, witness }: BlossomLabError): void {
  const lines = [
    `${styled("red", "error:", process.stderr)} ${withOptions(message, path === "problem.degree" ? ["degree"] : [])}`,
  ];
  if (path && !message.toLowerCase().includes(path.toLowerCase())) lines.push(`  at ${printable(path)}`);
  process.stderr.write(`${[...lines, ...witnessLines(witness)].join("\n")}\n`);
}

/** Reports what was thrown, and gives the exit status for it. */
export async function report(thrown: unknown, json: boolean): Promise<number> {
  const error = toError(thrown);
  if (json) await printJson(error);
  // Someone who sends the JSON to a file still sees that it went wrong.
  if (!json || (process.stderr.isTTY && !process.stdout.isTTY)) printError(error);
  return isRefusal(error) ? EXIT.refusal : EXIT.failure;
}
