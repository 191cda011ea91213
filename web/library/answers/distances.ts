// A table of distances as a file.
import { csvCell } from "../formats/table/cells.ts";
import type { Distances } from "../solver/index.ts";

/** Names go along the top and down the side, and a pair with no path has an empty cell. */
export function distancesCsv({ exactDistances }: Distances, names: readonly string[]): string {
  const heads = names.map(csvCell);
  const rows = exactDistances.map((row, v) => [heads[v], ...row.map((exact) => exact ?? "")]);
  return [["", ...heads], ...rows].map((row) => `${row.join(",")}\n`).join("");
}
