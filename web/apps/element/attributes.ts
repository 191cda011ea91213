// The attributes that state a problem or say how to read a file. They are the command line's flags.
import { BlossomLabError } from "../../library/base/error.ts";
import { READ_FORMATS } from "../../library/formats/formats.ts";
import type { Statement } from "../../library/formats/statement.ts";
import type { ReadOptions } from "../../library/formats/types.ts";

const TEXTS = [
  "kind",
  "objective",
  "degree",
  "forbid",
  "source",
  "sink",
  "targets",
  "terminals",
  "boundary",
  "method",
  "seed",
  "time-limit",
];
const SWITCHES = ["perfect", "max-cardinality-first"];

export const CONTENT_ATTRIBUTES = [
  ...TEXTS,
  ...SWITCHES,
  "ask",
  "initial",
  "format",
  "weight",
  "capacity",
  "header",
  "decimal",
];

export const spell = (name: string) => `the ${name} attribute`;

/** The attribute's value, which must be one of these if it is there. */
export function oneOf<T extends string>(
  name: string,
  value: string | null | undefined,
  choices: readonly T[],
) {
  if (value === null || value === undefined || choices.includes(value as T))
    return (value ?? undefined) as T | undefined;
  const message = `The ${name} attribute takes one of ${choices.join(", ")}, not "${value}".`;
  throw new BlossomLabError("invalid-input", message, { path: spell(name) });
}

export function initialOf(host: Element): number[] | undefined {
  const text = host.getAttribute("initial");
  if (text === null) return undefined;
  if (/^[\d\s,]*$/.test(text)) return (text.match(/\d+/g) ?? []).map(Number);
  const message = `The initial attribute takes the positions of edges, such as "0,2", not "${text}".`;
  throw new BlossomLabError("invalid-input", message, { path: spell("initial") });
}

export function flagsOf(host: Element): { statement: Statement; reading: ReadOptions } {
  const text = (name: string) => host.getAttribute(name) ?? undefined;
  // "false" is allowed, so that an attribute can also switch off what a document states.
  const yesOrNo = (name: string) => (host.hasAttribute(name) ? text(name) !== "false" : undefined);
  const decimal = oneOf("decimal", text("decimal"), ["point", "comma"]);
  return {
    statement: Object.fromEntries([
      ...TEXTS.map((name) => [name, text(name)]),
      ...SWITCHES.map((name) => [name, yesOrNo(name)]),
    ]),
    reading: {
      format: oneOf("format", text("format"), READ_FORMATS),
      weight: text("weight"),
      capacity: text("capacity"),
      header: yesOrNo("header"),
      decimal: decimal && (decimal === "comma" ? "," : "."),
    },
  };
}
