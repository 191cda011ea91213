// What a table's headings and numbers suggest that its sides are called, and that its values are.
import type { ReadOptions } from "../types.ts";
import { namesAnId, namesARemark, namesPartOfName, namesRanks, wordsOf } from "./contents.ts";
import { type Grid, headerOf } from "./grid.ts";
import { namedEnds } from "./header.ts";
import type { ColumnRole, Layout, Outline, TableReading } from "./reading.ts";
import type { Table } from "./rows.ts";

type Outlined = Outline & { layout: Layout };

/** "Student" for "Student name", and nothing for "Name". */
function sideNamed(heading = ""): string {
  if (
    heading.length > 30 ||
    namesARemark(heading) ||
    namesPartOfName(heading) ||
    /\?|^unnamed/i.test(heading)
  )
    return "";
  const side = heading
    .replace(/(?:^|[\s_'’s]*[\s_])(?:name|id|no\.?|number):?$/i, (end) => (/^s/i.test(end) ? "s" : ""))
    .trim();
  return /^(?:your|full|#|index)?$/i.test(side) ||
    (side === heading && namesAnId(side) && !side.includes(" "))
    ? ""
    : side;
}

/** "Project" for "Rank the projects" or "First choice of project", or for "Project 1" beside "Project 2". */
function itemNamed(question: string | undefined, names: string[] = []): string {
  const asked = /(?:\b(?:the|these|following|of|preferred) )+(\p{L}{3,}?)s?\b|\bchoice (\p{L}{3,})$/u.exec(
    wordsOf(question),
  );
  const first = /^\p{L}{3,}(?=[ _]?\w{1,3}$)/u.exec(names[0]?.slice(0, 40) ?? "")?.[0];
  const shared = first && names.length > 1 && names.every((name) => name.startsWith(first)) ? first : "";
  const item = asked?.[1] ?? asked?.[2] ?? shared;
  return /^(?:choice|preference|follow)/.test(item) ? "" : item.charAt(0).toUpperCase() + item.slice(1);
}

export function sidesOf(table: Table, found: Outlined, grid?: Grid): [string, string] {
  const header = headerOf(table, found) ?? [];
  const under = (role: ColumnRole) => header[found.columns.indexOf(role)];
  const [rows, columns] = under("names")?.split(/\s*[\\/]\s*/) ?? [];
  if (found.layout === "edge-list") return [sideNamed(rows), sideNamed(under("partners"))];
  return [
    sideNamed(rows),
    sideNamed(columns) || itemNamed(grid?.question ?? under("choice"), grid?.columnNames),
  ];
}

/** Ranks count from 1 along each row. A form's question may say what its numbers are. */
function valuesOfGrid({ rows, question, rowNames }: Grid): TableReading["values"] {
  if (/\b(?:rate|rating|score|how much|how well)\b/i.test(question ?? "")) return "scores";
  const countsOff = ({ cells }: Grid["rows"][number]) => {
    const ranks = cells
      .filter(Boolean)
      .map(Number)
      .sort((a, b) => a - b);
    return ranks.every((rank, i) => rank === i + 1);
  };
  const sample = rows.slice(0, 200);
  const ranked =
    rowNames &&
    sample.some(({ cells }) => cells.includes("2")) &&
    sample.filter(countsOff).length >= 0.8 * sample.length;
  return ranked || namesRanks(question) ? "ranks" : "costs";
}

export function valuesOf(
  table: Table,
  found: Outlined,
  options: ReadOptions,
  grid?: Grid,
): TableReading["values"] {
  if (found.layout === "choices") return "ranks";
  if (found.layout === "points") return "costs";
  if (found.rows.includes("amounts")) return "costs";
  if (grid && found.layout === "cost-table") return table.ticked ? "scores" : valuesOfGrid(grid);
  const header = headerOf(table, found) ?? [];
  const spare = header.filter(
    (_, c) => found.columns[c] === undefined && !namesARemark(header[c]) && !namesAnId(header[c]),
  );
  const name =
    header[found.columns.indexOf("values")] ?? options.weight ?? (spare.length === 1 ? spare[0] : "");
  const ranked = found.layout === "edge-list" && namesRanks(name) && !namedEnds({ cells: header, line: 0 });
  return ranked ? "ranks" : "scores";
}
