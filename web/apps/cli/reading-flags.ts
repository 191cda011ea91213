// The flags that say how a file is to be read.

import { type GraphFile, READ_FORMATS, type ReadOptions } from "../../library/formats/index.ts";
import {
  COLUMN_ROLES,
  EMPTY_MEANINGS,
  ROW_ROLES,
  toPlaces,
  VALUE_MEANINGS,
  ZERO_MEANINGS,
} from "../../library/formats/table/reading.ts";
import type { ProblemStatement } from "../../library/model/schema.ts";
import { type Flags, numberFlag, usageError, type Values } from "./arguments.ts";

export const READING_FLAGS = {
  format: { value: "NAME", choices: READ_FORMATS, help: "inferred from the content if left out" },
  weight: { value: "NAME", help: "the attribute, column name or column number that holds the weights" },
  capacity: { value: "NAME", help: "likewise for capacities" },
  decimal: { value: "MARK", choices: ["point", "comma"], help: "how to read 1,234" },
  "two-sided": { negatable: true, help: "whether one name at both ends of pairs is two nodes" },
  zeros: { value: "MEANING", choices: ZERO_MEANINGS, help: "what 0 in a matrix is" },
  directed: { negatable: true, help: "whether a flow runs only from each edge's first end to its second" },
  "missing-capacity": { value: "N", choices: ["1", "unbounded"], help: "for a flow's edges that have none" },
} as const satisfies Flags;

export const TABLE_FLAGS = {
  sheet: { value: "NAME", help: "a workbook's sheet, by name or number" },
  header: { negatable: true, help: "whether the first row is a header" },
  row: { value: "LINE=ROLE", repeats: true, help: `what a row is: ${ROW_ROLES.join(", ")}` },
  column: {
    value: "NAME=ROLE",
    repeats: true,
    help: `what a column is, by name or number: ${COLUMN_ROLES.join(", ")}`,
  },
  values: {
    value: "MEANING",
    choices: VALUE_MEANINGS,
    help: "what the numbers are; higher is better only for scores",
  },
  empty: { value: "MEANING", choices: EMPTY_MEANINGS, help: "what an empty cell, or a choice not made, is" },
  "row-places": { value: "N", help: "how many partners a row may have, or a range such as 1..2" },
  "column-places": { value: "N", help: "likewise for a column" },
  sides: { value: "ROW,COLUMN", help: "what a row and a column are called, such as Student,Project" },
  precision: { value: "N", help: "the decimal places of distances between points" },
} as const satisfies Flags;

type ReadingValues = Values<typeof READING_FLAGS & typeof TABLE_FLAGS>;

/** Items such as `ID=skip`, between commas. A name may hold commas too. */
function rolesIn<Role extends string>(flag: string, text: string, roles: readonly Role[]): [string, Role][] {
  return text.split(/(?<==\w*),/).map((item) => {
    const [, name, given] = /^(.+)=(\w+)$/s.exec(item) ?? [];
    const role = roles.find((known) => known === given);
    if (!role)
      throw usageError(
        `${flag} takes an item such as 2=skip, not "${item}". The roles are ${roles.join(", ")}.`,
        flag,
      );
    return [name, role];
  });
}

function placesFlag(flag: string, text: string | undefined) {
  const places = text === undefined ? undefined : toPlaces(text);
  if (text !== undefined && !places)
    throw usageError(`${flag} takes a whole number such as 6, or a range such as 4..6, not "${text}".`, flag);
  return places;
}

export function readOptions(path: string, values: ReadingValues): ReadOptions {
  const { format, weight, capacity, header, decimal, zeros, sheet, empty, row, column } = values;
  const sides = values.sides?.split(",").map((side) => side.trim());
  if (sides && sides.length !== 2)
    throw usageError("--sides takes two names, such as Student,Project.", "--sides");
  const precision = values.precision === undefined ? undefined : numberFlag("--precision", values.precision);
  if (precision !== undefined && precision > 15)
    throw usageError("--precision can be at most 15.", "--precision");
  return {
    name: path,
    format,
    weight,
    capacity,
    header,
    decimal: decimal && (decimal === "comma" ? "," : "."),
    twoSided: values["two-sided"],
    zeros,
    directed: values.directed,
    missingCapacity: values["missing-capacity"],
    sheet,
    rowRoles:
      row === undefined
        ? undefined
        : rolesIn("--row", row, ROW_ROLES).map(([line, role]) => [numberFlag("--row", line), role]),
    columnRoles: column === undefined ? undefined : rolesIn("--column", column, COLUMN_ROLES),
    values: values.values,
    empty,
    rowPlaces: placesFlag("--row-places", values["row-places"]),
    columnPlaces: placesFlag("--column-places", values["column-places"]),
    sides: sides as ReadOptions["sides"],
    precision,
  };
}

/** How a table was read. Whether higher or lower is better is up to the problem, which flags may have changed. */
export function statedReading({ reading }: GraphFile, problem: ProblemStatement): string | undefined {
  if (!reading || !("maxCardinalityFirst" in problem) || problem.objective === "max-cardinality")
    return reading;
  return `${reading} ${problem.objective === "min-weight" ? "Lower" : "Higher"} is better.`;
}
