// The options of `readProblems`. A mistyped one is refused, since ignoring it would change the answer unseen.
import * as v from "valibot";
import { didYouMean, invalid, show } from "../../library/base/wording.ts";
import { READ_FORMATS } from "../../library/formats/index.ts";
import {
  COLUMN_ROLES,
  EMPTY_MEANINGS,
  ROW_ROLES,
  VALUE_MEANINGS,
  ZERO_MEANINGS,
} from "../../library/formats/table/reading.ts";
import type { ReadOptions as FileOptions } from "../../library/formats/types.ts";
import type { Optional } from "../../library/model/input.ts";
import type { ProblemStatement } from "../../library/model/schema.ts";
import { readOptions } from "../../library/solver/internal.ts";
import { copyOf } from "./copies.ts";

export interface ReadOptions extends Omit<FileOptions, "columns"> {
  /** What is asked, in place of what the file states or implies. */
  problem?: ProblemStatement;
}

type Rule = [schema: v.GenericSchema, expected: string, choices?: readonly string[]];

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const TEXT: Rule = [v.string(), 'a string, such as "2" for a number'];
const FLAG: Rule = [v.boolean(), "true or false"];
const PLACES: Rule = [
  v.pipe(
    v.strictTuple([count, count]),
    v.check(([least, most]) => least <= most),
  ),
  "the least and the most, such as [0, 6]",
];
const oneOf = (choices: readonly string[]): Rule => [
  v.picklist(choices),
  `one of ${choices.map(show).join(", ")}`,
  choices,
];
const roles = (place: v.GenericSchema, known: readonly string[]): Rule => [
  v.array(v.strictTuple([place, v.picklist(known)])),
  `a list such as [[2, "skip"]], with roles among ${known.join(", ")}`,
];

const RULES: Record<keyof ReadOptions, Rule> = {
  problem: [v.object({}), 'an object such as { kind: "matching" }'],
  name: [v.string(), "the file's name"],
  format: oneOf(READ_FORMATS),
  weight: TEXT,
  capacity: TEXT,
  sheet: TEXT,
  header: FLAG,
  directed: FLAG,
  twoSided: FLAG,
  decimal: oneOf([".", ","]),
  missingCapacity: oneOf(["1", "unbounded"]),
  values: oneOf(VALUE_MEANINGS),
  empty: oneOf(EMPTY_MEANINGS),
  zeros: oneOf(ZERO_MEANINGS),
  rowPlaces: PLACES,
  columnPlaces: PLACES,
  rowRoles: roles(count, ROW_ROLES),
  columnRoles: roles(v.union([count, v.string()]), COLUMN_ROLES),
  sides: [v.strictTuple([v.string(), v.string()]), 'two names, such as ["Student", "Project"]'],
  precision: [v.pipe(count, v.maxValue(15)), "a whole number from 0 to 15"],
};

/** A copy of the options that are set. */
export function checkedOptions(given: Optional<ReadOptions> | undefined): ReadOptions {
  const options = readOptions(given, "readProblems", Object.keys(RULES));
  for (const [key, value] of Object.entries(options)) {
    const [schema, expected, choices = []] = RULES[key as keyof ReadOptions];
    if (!v.is(schema, value))
      throw invalid(key, `${key} must be ${expected}, not ${show(value)}.${didYouMean(value, choices)}`);
  }
  return copyOf(options);
}
