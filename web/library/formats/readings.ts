// Where a file can be read in more than one way, the command line names the flags and a page offers buttons.
import type { ReadOptions } from "./types.ts";

/** One option that makes the reader decide otherwise. */
export type Reading = Omit<ReadOptions, "name" | "columns">;

export interface Doubt {
  /** What was found or assumed, with no word of flags. */
  sentence: string;
  readings: Reading[];
}

/** Kept apart from the warnings and errors, whose JSON is what the command line prints. */
const doubts = new WeakMap<object, Doubt>();

function flagOf({
  header,
  decimal,
  directed,
  missingCapacity,
  twoSided,
  rowRoles,
  columnRoles,
  ...named
}: Reading): string {
  if (twoSided) return "--two-sided";
  if (rowRoles || columnRoles) {
    const flags = (flag: string, roles: unknown[][] = []) => roles.map((role) => `${flag} ${role.join("=")}`);
    return [...flags("--row", rowRoles), ...flags("--column", columnRoles)].join(" ");
  }
  if (header !== undefined) return header ? "--header" : "--no-header";
  if (directed !== undefined) return directed ? "--directed" : "--no-directed";
  if (missingCapacity) return `--missing-capacity ${missingCapacity}`;
  if (decimal) return `--decimal ${decimal === "," ? "comma" : "point"}`;
  const [[flag, value]] = Object.entries(named) as [string, string][];
  return `--${flag} ${/^[\w-]+$/.test(value) ? value : JSON.stringify(value)}`;
}

/** Ends a warning or an error with its other readings. `lead` goes before their flags, as in "Otherwise use". */
export function offering<T extends { message: string }>(remark: T, lead: string, ...readings: Reading[]): T {
  doubts.set(remark, { sentence: remark.message, readings });
  if (readings.length > 0) remark.message += ` ${lead} ${readings.map(flagOf).join(" or ")}.`;
  return remark;
}

export function doubtOf(remark: { message: string }): Doubt {
  return doubts.get(remark) ?? { sentence: remark.message, readings: [] };
}
