import { expect, test } from "vitest";
import { judge, type Task } from "../../../web/apps/learn/lesson/task.ts";

const edges = ["ab", "bc", "cd", "da", "ac"].map(([u, v]): [string, string] => [u, v]);
const task: Task = {
  document: { graph: { edges }, problem: { kind: "tour" } },
  ask: "solution",
  marking: {},
};

test.each([
  ["open", [0]],
  ["wrong", [0, 3, 4]],
  ["stuck", [0, 1, 4]],
  ["done", [0, 1, 2, 3]],
])("a tour that is being picked is %s with the edges %j", async (state, picks) => {
  expect((await judge(task, picks)).state).toBe(state);
});
