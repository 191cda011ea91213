// A table in which the reader picks cells, or moves potentials.
import * as v from "valibot";
import { total } from "../../../library/base/collections.ts";
import { signed } from "../../../library/base/words.ts";
import { all, dataOf, find, keepAnswer, onPress, reply } from "./part.ts";
import { cellsOf, judgeTable, marksOf, type TableTask, withCell } from "./table.ts";

export function startTable(part: HTMLElement): void {
  const task = dataOf<TableTask>(part);
  const { table, ask, start } = task;
  const status = find(part, ".standing");
  const invitation = status.textContent;
  const cells = all(part, "[data-cell]");
  const whole = v.pipe(v.number(), v.safeInteger());
  const shape =
    ask === "potentials"
      ? v.pipe(v.array(whole), v.length(start.length))
      : v.pipe(
          v.array(v.pipe(whole, v.minValue(0), v.maxValue(cells.length - 1))),
          v.transform((some) => some.reduce((chosen: number[], cell) => withCell(table, chosen, cell), [])),
        );
  let answer = start;

  function show(next: number[], opening = ""): void {
    answer = next;
    for (const [i, { text, classes }] of cellsOf(table, marksOf(task, answer)).entries()) {
      cells[i].className = classes;
      find(cells[i], "span").textContent = text;
      cells[i].querySelector("button")?.setAttribute("aria-pressed", String(answer.includes(i)));
    }
    for (const [line, margin] of all(part, ".potential").entries()) margin.textContent = signed(answer[line]);
    for (const sum of all(part, ".sum b")) sum.textContent = signed(total(answer));
    const untouched = answer.length === 0 || String(answer) === String(start);
    const { state, text } = judgeTable(task, answer);
    status.textContent = untouched ? invitation : opening + text;
    reply(part, untouched ? "open" : state, untouched ? "open" : state);
  }

  const keep = keepAnswer(part, (stored) => {
    const read = v.safeParse(shape, stored);
    show(read.success ? read.output : start);
  });
  const choose = (next: number[]) => {
    keep(next, judgeTable(task, next).state === "done");
    // The stored answer may be the same as before, while the table shows ours.
    show(next);
  };

  for (const [i, cell] of cells.entries())
    cell.querySelector("button")?.addEventListener("click", () => choose(withCell(table, answer, i)));
  for (const button of all(part, "[data-line]")) {
    const [line, by] = [button.dataset.line, button.dataset.by].map(Number);
    button.addEventListener("click", () => choose(answer.map((p, i) => (i === line ? p + by : p))));
  }
  onPress(part, "reset", () => choose(start));
  onPress(part, "show", () => show(task.answer, "Here is an answer. "));
}
