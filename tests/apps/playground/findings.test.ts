import { describe, expect, it } from "vitest";
import { decomposition, whyNot } from "../../../web/apps/playground/findings.ts";
import { EXAMPLES } from "../../../web/apps/playground/gallery.ts";
import { toEditable } from "../../../web/library/editing/document.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import { answerFrame } from "../../../web/library/replay/answer.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { evaluate, falseSums, NUMBER } from "../../library/replay/numbers.ts";
import { legibleProblem } from "../../library/replay/problems.ts";
import { total } from "../../library/replay/truth.ts";

const options = { signal: new AbortController().signal, onProgress() {} };

async function solved(given: ProblemDocument, trace = false) {
  const document = toEditable(given);
  const result = await solve(document, { trace });
  return { document, result, frame: answerFrame(document, result) };
}

describe("why this edge", () => {
  it("has rows that add up to the change that it states, also for the answer of a watched run", async () => {
    let tables = 0;
    for (let seed = 0; seed < 90; seed++) {
      const answer = await solved(legibleProblem(seed), seed % 4 < 2);
      if (answer.result.exactValue === undefined) continue;
      for (const edge of [0, 1, 2]) {
        const { sentence, table } = await whyNot(answer, edge, options);
        if (!table) continue;
        tables++;
        const [, from = "0", to = "0"] =
          new RegExp(`goes from (${NUMBER}) to (${NUMBER})`).exec(sentence) ?? [];
        const change = String(evaluate(to).minus(evaluate(from)));
        const effects = table.rows.map(([, , effect]) => evaluate(effect.split(" = ").at(-1)!));
        expect([total(effects), evaluate(table.total!)].map(String), `seed ${seed}`).toEqual([
          change,
          change,
        ]);
        expect(effects.length, `seed ${seed}`).toBeGreaterThan(0);
        expect(table.rows.flat().flatMap(falseSums)).toEqual([]);
      }
    }
    expect(tables).toBeGreaterThan(60);
  });

  it("counts each unit at its own cost", async () => {
    const { document } = EXAMPLES.find(({ id }) => id === "convex-costs")!;
    expect((await whyNot(await solved(document), 2, options)).table).toMatchObject({
      rows: [
        ["Remove ×2", "a→b", "2 × (−2) = −4"],
        ["Remove ×2", "b→t", "2 × (−2) = −4"],
        ["Add ×2", "a→t", "6 + 9 = 15"],
      ],
      total: "7",
    });
  });
});

it("draws a largest matching beside the Gallai–Edmonds sets, whatever the weights", async () => {
  const answer = await solved({
    graph: {
      edges: [
        ["a", "b", 1],
        ["b", "c", 5],
        ["c", "d", 1],
      ],
    },
    problem: { kind: "matching" },
  });
  const { frame, sentence } = await decomposition(answer);
  expect(sentence).toContain("There is a perfect matching");
  expect([0, 1, 2].map((e) => frame.edges?.[e]?.count)).toEqual([1, undefined, 1]);
});
