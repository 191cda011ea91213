import { expect, test } from "vitest";
import {
  type Attempt,
  levelFor,
  suggestion,
  tallyOf,
  unfinishedAt,
} from "../../../web/library/practice/standing.ts";
import { SLUGS } from "../../../web/library/practice/topics/index.ts";

/** Such as "hall 1 alone", from the first to the latest. */
const history = (...lines: string[]) =>
  lines.map((line, i) => {
    const [topic, level, solved] = line.split(" ");
    return { topic, level: Number(level), seed: i, touched: i, solved } as Attempt;
  });

const twice = (line: string) => [line, line];

test("only what is solved without help finishes a level", () => {
  const place = { topic: "hall", level: 1 } as const;
  const attempts = history("hall 1 helped", "hall 1 alone", "hall 2 alone", "hall 1");
  expect(tallyOf(attempts, place)).toEqual({ alone: 1, helped: 1, finished: false });
  expect(unfinishedAt(attempts, place)).toBe(3);
  expect(unfinishedAt(attempts.slice(0, 3), place)).toBeUndefined();
  expect(levelFor(history(...twice("hall 2 alone")), "hall")).toBe(3);
});

test.each([
  [[], "matchings 1"],
  [["flows 2"], "flows 2"],
  [["flows 1 alone", "flows 1 helped"], "flows 1"],
  [twice("flows 1 alone"), "flows 2"],
  [twice("flows 3 alone"), "hungarian 1"],
  [twice("tours 3 alone"), "matchings 1"],
  [["duals 3 helped", "duals 3", "duals 3 helped"], "duals 2"],
  [SLUGS.flatMap((topic) => twice(`${topic} 3 alone`)), "matchings 3"],
])("after %j comes %s", (lines, next) => {
  const { topic, level } = suggestion(history(...lines));
  expect(`${topic} ${level}`).toBe(next);
});

test("a newcomer to practice starts at the furthest lesson that they have finished", () => {
  expect(suggestion([], "covers")).toMatchObject({ topic: "covers", level: 1 });
});
