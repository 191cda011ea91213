// Which columns of a grid hold its names and values, and which only describe its rows.
import { indicesBy } from "../../base/collections.ts";
import { listed } from "../../base/words.ts";
import type { Warning } from "../../model/result.ts";
import { looksNumeric } from "../numbers.ts";
import { offering } from "../readings.ts";
import { quote, warning } from "../refusals.ts";
import {
  type Content,
  contentsOf,
  holdsText,
  isValue,
  nameColumns,
  namesAMember,
  namesAnId,
  namesARemark,
  namesATotal,
  namesATrait,
  namesRanks,
  questionIn,
  stemOf,
  wordsOf,
} from "./contents.ts";
import { type ColumnRole, type Outline, withRole } from "./reading.ts";
import type { Row } from "./rows.ts";

export const countsUp = (body: Row[], c = 0) =>
  body.every(({ cells }, r) => Number(cells[c]) === Number(body[0].cells[c]) + r);

/** Whether a column has different whole numbers of one length, far longer than any to its right. */
function holdsSerials(body: Row[], c: number): boolean {
  const sample = body.slice(0, 200);
  const serials = new Set(sample.map(({ cells }) => cells[c] ?? ""));
  const [{ length } = ""] = serials;
  const alike = [...serials].every((serial) => serial.length === length && /^\d{4,}$/.test(serial));
  const small = ({ cells }: Row) => !cells.slice(c + 1).some((cell) => Number(cell) >= 10 ** (length - 2));
  return alike && sample.length > 1 && serials.size === sample.length && sample.every(small);
}

/** The columns of numbers that only count, describe or identify the rows. They come before the values, or last of all. */
function idColumns(header: string[], body: Row[], contents: Content[], named: number[]): number[] {
  const rowNames = new Set(body.map(({ cells }) => cells[named[0]]));
  const numbers = withRole(contents, "numbers");
  const identifies = (c: number) => {
    const name = header[c] ?? "";
    const ids = body.map(({ cells }) => cells[c] ?? "").filter(Boolean);
    // "Phone" and "Email" may be tasks too, but then their numbers are short.
    if (ids.every((id) => id.length > 4) && namesARemark(name)) return true;
    if (named.length > 0 && c < numbers[numbers.length - 2] && namesATrait(name) && !rowNames.has(name))
      return true;
    if (!ids.every((id) => /^[+\d\s-]*(?:\.0)?$/.test(id)) || rowNames.has(name)) return false;
    const leads = c === numbers[0] && numbers.length > 3;
    if (leads && (holdsSerials(body, c) || (namesAMember(name) && new Set(ids).size === body.length)))
      return true;
    if (c < (named[0] ?? Infinity))
      return name === "" || namesAnId(name) || (named[0] === 1 && new Set(ids).size === body.length);
    if (name === "") return body.length > 1 && countsUp(body, c);
    return (
      namesAnId(name) &&
      (/(?:id|\bno|\bnr|nummer|#)$/.test(wordsOf(name)) || ids.every((id) => id.length > 4))
    );
  };
  const firstValue = numbers.findIndex((c) => !identifies(c));
  if (firstValue < 0) return numbers;
  return [
    ...numbers.slice(0, firstValue),
    ...numbers.slice(-1).filter((c) => named.length > 0 && identifies(c)),
  ];
}

/** The columns of a form's grid. Of several grids, it is one that asks for ranks, or else the first. */
function itemsOfQuestion(header: string[], values: number[]): Set<number> | undefined {
  const byQuestion = indicesBy(values, (c) => questionIn(header[c])?.question ?? "");
  // "Monday morning - desk" is no question.
  const asks = (question: string, c: number) =>
    question.includes(" ") && (header[c].endsWith("]") || /\b(?:rank|rate)\b|\?/i.test(question));
  const grids = [...byQuestion].filter(([question, at]) => at.length > 1 && asks(question, values[at[0]]));
  const [, at] = grids.find(([question]) => namesRanks(question)) ?? grids[0] ?? [];
  return at && new Set(at.map((i) => values[i]));
}

/** The roles of the columns under a header that has a cell for each of them. */
export function columnsUnder(header: string[], body: Row[]): ColumnRole[] {
  const contents = contentsOf(body);
  const roles = Array.from({ length: Math.max(header.length, contents.length) }, (_, c): ColumnRole => {
    const remark = contents[c] !== "numbers" && namesARemark(header[c]);
    return holdsText(contents[c]) || remark || (c > 0 && !header[c] && contents[c] === "nothing")
      ? "skip"
      : "values";
  });
  const values = withRole(roles, "values");
  // A remark at the end of each row does not name it, unless nothing else could.
  const before = nameColumns(header, contents, (c) => c < (values.at(-1) ?? 0));
  const firstNumbers = header[0] === "" || namesAnId(header[0]);
  const named = before.length > 0 || firstNumbers ? before : nameColumns(header, contents, () => true);
  const ids = idColumns(header, body, contents, named);
  for (const c of ids) roles[c] = "skip";
  if (named.length === 0 && ids.length > 0) named.push(ids[ids.length - 1]);
  const words = body.filter(({ cells }) => !isValue(cells[0])).length;
  const differs = stemOf(header[0]) !== stemOf(header[1] ?? "") || looksNumeric(header[1] ?? "");
  const cornered = header[0] === "" || (!looksNumeric(header[0]) && countsUp(body) && differs);
  if (named.length === 0 && (words * 2 >= body.length || cornered)) named.push(0);
  for (const c of named) roles[c] = "names";
  // Beside the grid of one question, a form has the answers to its other questions.
  const items = itemsOfQuestion(header, withRole(roles, "values"));
  if (items) for (const c of withRole(roles, "values")) if (!items.has(c)) roles[c] = "skip";
  return roles;
}

export function skippedColumns(header: string[], columns: Outline["columns"], line: number): Warning[] {
  const skipped = withRole(columns, "skip").filter((c) => !namesATotal(header[c]));
  if (skipped.length === 0) return [];
  const names = listed(skipped.map((c) => (header[c] ? quote(header[c]) : `number ${c + 1}`)));
  const sentence =
    skipped.length > 1 ? `the columns ${names} were skipped.` : `the column ${names} was skipped.`;
  const remark = warning("column-skipped", line, sentence);
  const role = columns.includes("values") ? "values" : "names";
  return [offering(remark, "To use one, give it a role, as in", { columnRoles: [[skipped[0] + 1, role]] })];
}
