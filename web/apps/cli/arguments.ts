// Flags are declared once, as a table, which gives both the parser and the help.
import { parseArgs } from "node:util";
import { BlossomLabError } from "../../library/base/error.ts";
import { didYouMean } from "../../library/base/wording.ts";

export interface Flag {
  /** The name of its value in the help, such as FILE. A flag without one is a switch. */
  value?: string;
  short?: string;
  choices?: readonly string[];
  /** It may be given several times; the values are joined with commas. */
  repeats?: boolean;
  /** A switch that `--no-NAME` turns off. */
  negatable?: boolean;
  help: string;
}

export type Flags = Record<string, Flag>;

export type Values<F extends Flags> = {
  [Name in keyof F]?: F[Name] extends { choices: readonly (infer Choice)[] }
    ? Choice
    : F[Name] extends { value: string }
      ? string
      : boolean;
};

/** A mistake in the command itself. */
export function usageError(message: string, path = ""): BlossomLabError {
  return new BlossomLabError("invalid-input", message, { path, reason: "usage" });
}

export function parseArguments<const F extends Flags>(
  args: string[],
  flags: F,
): { values: Values<F>; files: string[] } {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value, short }]) => [
      name,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const values: Record<string, string | boolean> = {};
  const flagOf = (name: string): Flag | undefined => (Object.hasOwn(flags, name) ? flags[name] : undefined);
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { rawName, value } = token;
    const negated = token.name.startsWith("no-") && flagOf(token.name.slice(3))?.negatable === true;
    const name = negated ? token.name.slice(3) : token.name;
    const flag = flagOf(name);
    if (!flag) {
      const known = Object.keys(flags).flatMap((key) =>
        flags[key].negatable ? [`--${key}`, `--no-${key}`] : [`--${key}`],
      );
      throw usageError(
        `There is no option ${rawName}.${didYouMean(rawName, known) || " See --help."}`,
        rawName,
      );
    }
    if (!flag.value) {
      if (value !== undefined) throw usageError(`${rawName} takes no value.`, rawName);
      values[name] = !negated;
      continue;
    }
    const offer = flag.choices ? ` It is one of ${flag.choices.join(", ")}.` : "";
    if (value === undefined || (!token.inlineValue && value.startsWith("--")))
      throw usageError(`${rawName} needs a value.${offer}`, rawName);
    if (flag.choices && !flag.choices.includes(value))
      throw usageError(`${rawName} cannot be "${value}".${didYouMean(value, flag.choices)}${offer}`, rawName);
    values[name] = flag.repeats && name in values ? `${values[name]},${value}` : value;
  }
  return { values: values as Values<F>, files: positionals };
}

/** The file arguments, which must be exactly those named. */
export function expectFiles(files: string[], ...names: string[]): string[] {
  if (files.length < names.length)
    throw usageError(`${names[files.length]} is missing. Give a file, or - for standard input. See --help.`);
  if (files.length > names.length)
    throw usageError(`Expected ${names.join(" and ")}, but "${files[names.length]}" follows.`);
  if (files.filter((file) => file === "-").length > 1)
    throw usageError("Only one file can be standard input.");
  return files;
}

export function numberFlag(flag: string, text: string, kind: "whole" | "decimal" = "whole"): number {
  if ((kind === "whole" ? /^\d{1,15}$/ : /^(?:\d+\.?\d*|\.\d+)(?:e-?\d{1,2})?$/).test(text))
    return Number(text);
  throw usageError(
    `${flag} must be a ${kind === "whole" ? "whole " : ""}number, 0 or more, not "${text}".`,
    flag,
  );
}

const HELP_COLUMN = 28;
const HELP_WIDTH = 80;

export function wrap(text: string, width: number): string[] {
  const lines = [""];
  for (const word of text.split(" ")) {
    const last = lines[lines.length - 1];
    if (last === "" || last.length + word.length < width)
      lines[lines.length - 1] = last ? `${last} ${word}` : word;
    else lines.push(word);
  }
  return lines;
}

/** A section of a command's help. */
export function describeFlags(heading: string, flags: Flags): string {
  const indent = " ".repeat(HELP_COLUMN);
  const entries = Object.entries(flags).map(([name, { value, short, choices, negatable, help }]) => {
    const usage = `  ${short ? `-${short}, ` : ""}--${negatable ? "[no-]" : ""}${name}${value ? ` ${value}` : ""}`;
    const text = wrap(choices ? `${help}: ${choices.join(", ")}` : help, HELP_WIDTH - HELP_COLUMN).join(
      `\n${indent}`,
    );
    return usage.length < HELP_COLUMN - 1 ? usage.padEnd(HELP_COLUMN) + text : `${usage}\n${indent}${text}`;
  });
  return `${heading}:\n${entries.join("\n")}\n`;
}
