import { describe, expect, test } from "vitest";
import { LessonFigure } from "../../../scripts/lessons/figure.ts";
import { tableHtml, tableTask } from "../../../scripts/lessons/table.ts";
import { cellsOf, judgeTable, withCell } from "../../../web/apps/learn/lesson/table.ts";
import type { ProblemStatement } from "../../../web/library/model/schema.ts";

const CHEAPEST: ProblemStatement = { kind: "matching", objective: "min-weight", perfect: true };
const COSTS = [
  [1, 2],
  [2, 9],
];

const figure = (words: Record<string, string>, matrix: (number | null)[][] = COSTS, problem = CHEAPEST) =>
  new LessonFigure(words, { graph: { rows: ["a", "<b>"], columns: ["x", "y"], matrix }, problem }, "try");

describe("a lesson's table", () => {
  test("a pick replaces those in its row and its column, and a second pick takes it back", async () => {
    const { table } = await tableTask(figure({ ask: "solution" }));
    expect(withCell(table, [0], 3)).toEqual([0, 3]);
    expect(withCell(table, [0, 3], 1)).toEqual([1]);
    expect(withCell(table, [0, 3], 3)).toEqual([0]);
  });

  test("only a cheapest assignment is done", async () => {
    const task = await tableTask(figure({ ask: "solution" }));
    expect(judgeTable(task, [0]).state).toBe("open");
    expect(judgeTable(task, [0, 3])).toEqual({
      state: "stuck",
      text: "The total is 1 + 9 = 10, which is not the least.",
    });
    expect(judgeTable(task, [1, 2]).state).toBe("done");
  });

  test("potentials with the best sum are not done while a slack is negative", async () => {
    const task = await tableTask(figure({ ask: "potentials", values: "a=1 x=-1" }));
    expect(task.start).toEqual([1, 0, -1, 0]);
    expect(judgeTable(task, task.start).state).toBe("open");
    expect(judgeTable(task, [2, 2, 0, 0]).state).toBe("wrong");
    expect(judgeTable(task, [2, 3, -1, 0]).state).toBe("done");
    expect(cellsOf(task.table, { potentials: [2, 2, 0, 0] })).toEqual([
      { text: "−1", classes: "bad" },
      { text: "0", classes: "tight" },
      { text: "0", classes: "tight" },
      { text: "7", classes: "" },
    ]);
  });

  test("names stay text", async () => {
    const asked = figure({ ask: "solution" });
    expect(tableHtml(asked, await tableTask(asked))).not.toContain("<b>");
  });

  test("what it cannot show is refused", async () => {
    const gap = [COSTS[0], [2, null]];
    expect(() => tableHtml(figure({}, gap))).toThrow("square matrix of whole numbers");
    expect(() => tableHtml(figure({}, COSTS, { kind: "matching" }))).toThrow("min-weight");
    await expect(tableTask(figure({ ask: "hall-set" }))).rejects.toThrow('cannot ask for "hall-set"');
  });
});
