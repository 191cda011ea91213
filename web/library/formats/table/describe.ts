// A reading in words.
import { counted, listed } from "../../base/words.ts";
import { listedEdgeCount } from "../../model/packed.ts";
import { pairCount } from "../../model/points.ts";
import type { GraphFile } from "../types.ts";
import { headerOf } from "./grid.ts";
import { type ColumnRole, type Places, type TableReading, withRole } from "./reading.ts";
import type { Table } from "./rows.ts";
import { hasAmounts } from "./sides.ts";

const EMPTY = {
  forbidden: "is not allowed",
  zero: "counts as 0",
  last: "counts as worse than any other",
};

const NO_NOUN = /^(what|which|when|where|from|to)$|\?$/i;

/** A side's name as a noun in a sentence. */
export function nounsOf({ sides, layout }: TableReading): [string, string] {
  const usual =
    layout === "choices"
      ? ["person", "option"]
      : layout === "edge-list"
        ? ["name", "partner"]
        : ["row", "column"];
  const noun = (side: string) => {
    if (/^whom?\??$/i.test(side)) return "person";
    if (NO_NOUN.test(side)) return "";
    return /^\p{Lu}\p{Ll}+$/u.test(side) ? side.toLowerCase() : side;
  };
  return [noun(sides[0]) || usual[0], noun(sides[1]) || usual[1]];
}

function countOf(count: number, noun: string): string {
  const plural =
    noun === "person"
      ? "people"
      : noun
          .replace(/([^aeiou])y$/, "$1ie")
          .replace(/(ss|x|ch|sh)$/, "$1e")
          .replace(/s?$/, "s");
  return counted(count, noun, plural);
}

/** Such as "180 students, 30 projects and 900 possible pairs". */
export function countsInWords(reading: TableReading, { graph }: GraphFile): string {
  const [nodes, edges] = [graph.nodes ?? [], listedEdgeCount(graph)];
  if (reading.layout === "points")
    return `${counted(nodes.length, "point")} and ${counted(pairCount(nodes.length), "possible pair")}`;
  if (!reading.twoSided) return counted(edges, "edge");
  const on = (side: string) => nodes.filter((node) => typeof node === "object" && node.side === side).length;
  const [rows, columns] = nounsOf(reading);
  return `${countOf(on("row"), rows)}, ${countOf(on("column"), columns)} and ${counted(edges, "possible pair")}`;
}

const placesInWords = ([least, most]: Places) =>
  least === 0 ? `at most ${most}` : least === most ? `exactly ${most}` : `from ${least} to ${most}`;

function limitsInWords(reading: TableReading): string {
  if (hasAmounts(reading)) return "The margins are supplies and demands, and a pair may carry any amount.";
  const [rows, columns] = nounsOf(reading);
  const own = "as many as the table says";
  const forRows = reading.columns.includes("places") ? own : placesInWords(reading.rowPlaces);
  const forColumns = reading.rows.includes("places") ? own : placesInWords(reading.columnPlaces);
  return `Each ${rows} gets ${forRows}, and each ${columns} takes ${forColumns}.`;
}

/** All but whether higher or lower is better, which the problem's objective has the last word on. */
export function readingInWords(table: Table, reading: TableReading, file: GraphFile): string {
  const header = headerOf(table, reading);
  const named = (...roles: ColumnRole[]) =>
    listed(
      withRole(reading.columns, ...roles).map((c) =>
        header?.[c] ? `“${header[c].slice(0, 40)}”` : `column ${c + 1}`,
      ),
      4,
    );
  const from = (what: string, ...roles: ColumnRole[]) =>
    named(...roles) && `${what} come from ${named(...roles)}.`;
  const counts = countsInWords(reading, file);
  const zeros = reading.zeros === "missing" ? "0 means no pair" : "0 is a value";
  const globe = reading.columns.includes("latitude");
  const sentences = {
    "cost-table": () => [
      `Read as a table of ${reading.values}: ${counts}.`,
      from("The names", "names"),
      header && from(`The ${reading.values}`, "values"),
      `A pair with an empty cell ${EMPTY[reading.empty]}, and ${zeros}.`,
    ],
    choices: () => [
      `Read as ranked choices: ${counts}.`,
      from("The names", "names"),
      `A pair that was not chosen ${EMPTY[reading.empty]}.`,
    ],
    "edge-list": () => [
      `Read as a list of pairs: ${counts}.`,
      header && from("The ends", "names", "partners"),
      from(reading.values === "scores" ? "The weights" : `The ${reading.values}`, "values"),
    ],
    "adjacency-matrix": () => [`Read as an adjacency matrix, in which ${zeros}: ${counts}.`],
    points: () => [
      `Read as points: ${counts}.`,
      from("The positions", "x", "y", "latitude", "longitude"),
      `Distances are ${globe ? "in kilometres along the globe" : "straight lines"}, rounded to ${counted(reading.precision ?? 0, "decimal place")}.`,
    ],
  }[reading.layout]();
  const skipped = named("skip") && `Not used: ${named("skip")}.`;
  return [...sentences, reading.twoSided && limitsInWords(reading), skipped].filter(Boolean).join(" ");
}
