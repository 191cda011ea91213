// A figure with the word `table`: its numbers, its task and its HTML.
import {
  cellName,
  cellsOf,
  lineName,
  marksOf,
  type Table,
  type TableMarks,
  type TableTask,
} from "../../web/apps/learn/lesson/table.ts";
import { range, total } from "../../web/library/base/collections.ts";
import { escapeHtml, signed } from "../../web/library/base/words.ts";
import { matrixIds } from "../../web/library/model/matrix.ts";
import { solve } from "../../web/library/solver/solve.ts";
import type { LessonFigure } from "./figure.ts";

function tableOf({ document: { graph, problem } }: LessonFigure): Table {
  const [rows, columns] = matrixIds(graph).map((ids) => ids.map(String));
  const weights = Array.from(graph.matrix ?? [], (row) => Array.from<unknown>(row)).flat();
  if (rows.length === 0 || rows.length !== columns.length || !weights.every(Number.isSafeInteger))
    throw new Error("A table needs a square matrix of whole numbers.");
  if (problem?.kind !== "matching" || problem.objective !== "min-weight" || !problem.perfect)
    throw new Error("A table needs the problem of a perfect matching with the objective min-weight.");
  return { rows, columns, weights: weights as number[] };
}

function potentialsOf({ names, marking: { nodeValues = [] } }: LessonFigure): number[] {
  const given = new Map(nodeValues.map(([line, text]) => [line, Number(text.replace("−", "-"))]));
  if (![...given.values()].every(Number.isSafeInteger)) throw new Error("A table's values must be whole.");
  return names.nodes.map((_, line) => given.get(line) ?? 0);
}

export async function tableTask(figure: LessonFigure): Promise<TableTask> {
  const table = tableOf(figure);
  const { ask } = figure.words;
  if (ask !== "solution" && ask !== "potentials") throw new Error(`A table cannot ask for "${ask}".`);
  const { edges, certificate } = await solve({ ...figure.document, method: "hungarian" });
  const cells = edges.map(({ index }) => index);
  const best = total(cells.map((cell) => table.weights[cell]));
  if (ask === "solution") return { table, ask, start: figure.marking.chosen ?? [], answer: cells, best };
  const duals = certificate?.type === "dual" ? certificate.nodeDuals : [];
  const answer = figure.names.nodes.map((id) => Number(duals.find(({ node }) => String(node) === id)?.dual));
  return { table, ask, start: potentialsOf(figure), answer, best };
}

/** What a mark means, for a reader who cannot see it. */
const SAID: Record<string, string> = { chosen: "chosen", glow: "marked", good: "marked" };

function html(table: Table, marks: TableMarks, ask?: TableTask["ask"]): string {
  const { rows, columns, weights } = table;
  const { potentials } = marks;
  const cells = cellsOf(table, marks).map(({ text, classes }, cell) => {
    const entry = `<span>${text}</span>`;
    const said = ask ? undefined : SAID[classes.split(" ")[0]];
    const inside =
      ask === "solution"
        ? `<button type="button" aria-pressed="false" aria-label="${escapeHtml(cellName(table, cell))}: ${text}">${entry}</button>`
        : entry + (potentials ? ` <small>(${signed(weights[cell])})</small>` : "");
    return `<td data-cell class="${classes}"${said ? ` title="${said}"` : ""}>${inside}</td>`;
  });
  const margin = (line: number) => {
    const step = (by: number, verb: string, sign: string) =>
      ask === "potentials"
        ? `<button type="button" data-line="${line}" data-by="${by}" aria-label="${verb} ${escapeHtml(lineName(table, line))}">${sign}</button>`
        : "";
    const value = `<i class="potential">${signed(potentials?.[line] ?? 0)}</i>`;
    return potentials
      ? `<td class="margin"><div>${step(-1, "Lower", "−")}${value}${step(1, "Raise", "+")}</div></td>`
      : "";
  };
  const heading = (scope: string, name: string) => `<th scope="${scope}">${escapeHtml(name)}</th>`;
  const head = columns.map((name) => heading("col", name)).join("");
  const body = rows.map((name, i) => {
    const own = cells.slice(i * columns.length, (i + 1) * columns.length);
    return `<tr>${heading("row", name)}${own.join("")}${margin(i)}</tr>`;
  });
  const below = range(columns.length).map((j) => margin(rows.length + j));
  const foot = potentials
    ? `<tfoot><tr><td></td>${below.join("")}<td class="sum">sum <b>${signed(total(potentials))}</b></td></tr></tfoot>`
    : "";
  const last = potentials ? '<th scope="col" class="margin">potential</th>' : "";
  return `<table class="costs" data-terms="off"><thead><tr><td></td>${head}${last}</tr></thead><tbody>${body.join("")}</tbody>${foot}</table>`;
}

export function tableHtml(figure: LessonFigure, task?: TableTask): string {
  if (task) return html(task.table, marksOf(task, task.start), task.ask);
  const { chosen, glow, good, bad } = figure.marking;
  const potentials = figure.words.values ? potentialsOf(figure) : undefined;
  return html(tableOf(figure), { potentials, chosen, glow: glow?.edges, good: good?.edges, bad: bad?.edges });
}
