// One try at reading a table: what it was taken for, and the graph or the fault that came of it.
import { asError, type BlossomLabError } from "../../library/base/error.ts";
import { toProblem } from "../../library/formats/problem.ts";
import { nounsOf } from "../../library/formats/table/describe.ts";
import { chooseSheet, proposeReading, readAsProposed } from "../../library/formats/table/open.ts";
import type { TableReading } from "../../library/formats/table/reading.ts";
import type { Sheet } from "../../library/formats/table/rows.ts";
import type { GraphFile, ReadOptions } from "../../library/formats/types.ts";
import type { Warning } from "../../library/model/result.ts";
import { degreeRange } from "../../library/model/schema.ts";

export interface Attempt {
  sheet: Sheet;
  reading: TableReading;
  file?: GraphFile;
  fault?: BlossomLabError;
  /** Why another layout is as likely. */
  doubt?: BlossomLabError;
}

/** A price may be a bid, and a priority a score, so those headings stay in doubt. */
const isAboutCosts = ({ code, message }: Warning) =>
  code === "which-is-better" && !/price|priority|preference/i.test(message);

/** The answer's list calls the sides what the preview has called them. */
function withHeadings(file: GraphFile, reading: TableReading): GraphFile {
  const [rows, columns] = nounsOf(reading).map(
    (noun, s) => reading.sides[s] || noun[0].toUpperCase() + noun.slice(1),
  );
  const named = reading.twoSided && reading.layout !== "cost-table" ? { rows, columns } : {};
  return { ...file, graph: { ...file.graph, table: { ...named, ...file.graph.table } } };
}

/** Every table has some reading to show, so that a fault can be mended where it is. */
export function attempt(sheets: Sheet[], options: ReadOptions): Attempt {
  const sheet = chooseSheet(sheets, options);
  let reading: TableReading | undefined;
  try {
    const proposal = proposeReading(sheet.table, options);
    reading = proposal.reading;
    const file = readAsProposed(sheet.table, proposal, options);
    const { warnings } = toProblem(file);
    // Programs rely on the readers' taking every weight for a score. A person who writes "Cost" means a cost.
    if (!options.values && reading.values === "scores" && warnings.some(isAboutCosts))
      return attempt(sheets, { ...options, values: "costs" });
    return { sheet, reading, doubt: proposal.doubt, file: { ...withHeadings(file, reading), warnings } };
  } catch (error) {
    reading ??= proposeReading(sheet.table, { format: "cost-table" }).reading;
    return { sheet, reading, fault: asError(error) };
  }
}

/** The places that the rows need, so that each has its least and none goes without, and those that the columns have. */
export function placesInAll({ graph }: GraphFile): [rows: number, columns: number] {
  const totals: [number, number] = [0, 0];
  for (const node of graph.nodes ?? []) {
    if (typeof node !== "object" || !node.side) continue;
    const { degree = 1 } = node;
    const [least, most] = degreeRange(degree);
    if (node.side === "row") totals[0] += Math.max(least, Math.min(1, most));
    else totals[1] += most;
  }
  return totals;
}
