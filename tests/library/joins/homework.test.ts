import { expect, test } from "vitest";
import { generate } from "../../../web/library/homework/generator-1.ts";
import { gradeAnswer } from "../../../web/library/homework/grade.ts";
import { QUESTIONS } from "../../../web/library/homework/questions/index.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { ask, edges, everyCounts, swapped, uses } from "../homework/support.ts";
import { randomJoin } from "./problems.ts";

const STAR = edges("ah2 bh3 ch4 dh1 ab6");
const JOIN = { kind: "t-join", terminals: [..."abcd"] };

test.each(["solution", "value", "proof"] as const)(
  "the key to a question for a %s is marked right",
  async (name) => {
    for (let seed = 0; seed < 30; seed++) {
      const { graph, problem } = randomJoin(seed);
      const question = ask(graph.edges, problem, { ask: name }, graph.nodes);
      const grade = await gradeAnswer(question, await QUESTIONS[name].solve(question));
      expect(grade.verdict, `seed ${seed}: ${grade.feedback}`).toBe("correct");
    }
  },
);

test.each([
  [{ kind: "t-join", terminals: ["a"], boundary: ["d", "e"] }, 1],
  [{ kind: "postman" }, 2],
])("every answer to %j gets its verdict, and a swap that improves it", async (problem, most) => {
  const list = edges(most === 1 ? "ab1 bc2 ca2 cd3 be5 de1" : "ab1 bc2 ca4 cd3 bd1");
  const question = ask(list, problem);
  const weight = (counts: number[]) =>
    counts.reduce((sum, count, e) => sum + count * (list[e][2] as number), 0);
  const { value } = await question.optimum();
  const verdicts = new Set<string>();
  for (const counts of everyCounts(list.map(() => most))) {
    const { verdict, witness } = await gradeAnswer(question, { edges: uses(counts) });
    verdicts.add(verdict);
    if (verdict !== "infeasible") expect(verdict).toBe(weight(counts) === value ? "correct" : "suboptimal");
    if (verdict !== "suboptimal") continue;
    const better = swapped(counts, witness);
    expect(weight(better)).toBeLessThan(weight(counts));
    expect((await question.check(Float64Array.from(better))).reason).toBeUndefined();
  }
  expect(verdicts.size).toBe(3);
});

test.each([
  ["a2 b3 d1 abdh4", /Your proof holds/],
  ["a2 b3 c4", /at least 9/],
  ["a2 b3 c4 d2", /d–h crosses moats that are 2 wide/],
  ["a2 ab3", /moat around a and b holds an even number of terminals/],
  ["ah1 bh1", /Moats 1 and 2 cross/],
])("moats %s by hand", async (text, feedback) => {
  const moats = text.split(" ").map((word) => ({ nodes: [...word.slice(0, -1)], width: word.slice(-1) }));
  const answer = { edges: [0, 1, 2, 3], certificate: { type: "moats", moats } };
  expect((await gradeAnswer(ask(STAR, JOIN, { ask: "proof" }), answer)).feedback).toMatch(feedback);
});

test("a postman may repeat other edges than the solver does", async () => {
  const question = ask(edges("ab1 ab1 ab1"), { kind: "postman" }, { ask: "proof" });
  const certificate = { type: "moats", moats: [{ nodes: ["a"], width: "1" }] };
  for (const e of [0, 1, 2])
    expect((await gradeAnswer(question, { edges: [0, 1, 2, e], certificate })).verdict).toBe("correct");
});

test("a variant with other names has the same optimum", async () => {
  const base: any = {
    graph: { edges: STAR },
    problem: { kind: "t-join", terminals: ["c"], boundary: ["a"] },
    exercise: { ask: "value", variants: { generator: 1, names: true } },
  };
  for (const seed of [1, 2, 3]) expect((await solve(generate(base, seed) as any)).value).toBe(6);
});
