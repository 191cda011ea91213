// Standard output for answers, standard error for everything else.
import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { BlossomLabError, isRefusal, type Witness } from "../../library/base/error.ts";
import type { Warning } from "../../library/model/result.ts";
import { fileError } from "./input.ts";

export const EXIT = { answer: 0, failure: 1, refusal: 2 } as const;

/** Waits while the reader is behind, so that a long stream of results takes no memory. */
export async function print(data: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(data)) await once(process.stdout, "drain");
}

export function printJson(value: unknown): Promise<void> {
  return print(`${JSON.stringify(value)}\n`);
}

/** To a file, or to standard output if there is no path or it is `-`. */
export async function writeOutput(path: string | undefined, data: string | Uint8Array): Promise<void> {
  if (path === undefined || path === "-") return print(data);
  try {
    await writeFile(path, data);
  } catch (error) {
    throw fileError("write", path, error);
  }
}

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
