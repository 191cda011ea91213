// T-joins and the postman from input to words. tests/core/joins and the exhaustive run check their optima.
import { expect, test } from "vitest";
import { answerTable } from "../../../web/library/answers/table.ts";
import { toEditable } from "../../../web/library/editing/document.ts";
import { remove, rename } from "../../../web/library/editing/edits.ts";
import { actionsFor } from "../../../web/library/editing/properties.ts";
import type { Frame } from "../../../web/library/model/frame.ts";
import { RegionForest } from "../../../web/library/model/regions.ts";
import type { ProofLine } from "../../../web/library/model/step.ts";
import { proofOf } from "../../../web/library/replay/proof.ts";
import { storyOf } from "../../../web/library/replay/story.ts";
import { solveToDraw } from "../../../web/library/solver/drawn.ts";
import { solve, verify } from "../../../web/library/solver/index.ts";
import { edges, problem } from "../solver/problems.ts";
import { randomJoin } from "./problems.ts";

const STAR = edges("ah:2 bh:3 ch:4 dh:1 ab:6");
const tJoin = (list: any[], terminals: string, boundary = "") =>
  problem(list, { kind: "t-join", terminals: [...terminals], boundary: [...boundary] });

test("a join comes with moats that hold at most half of the graph", async () => {
  const { exactValue, size, certificate, walk }: any = await solve(tJoin(STAR, "abcd"));
  expect([exactValue, size, walk]).toEqual(["10", 4, undefined]);
  const widths = certificate.moats.map(({ nodes, width }: any) => `${nodes.join("")} ${width}`);
  expect(widths.sort()).toEqual(["a 2", "b 3", "c 4", "d 1"]);
});

test("weights of any span are exact", async () => {
  const { exactValue } = await solve(
    problem(
      [
        ["a", "b", "1e60"],
        ["b", "c", "1e-40"],
      ],
      { kind: "postman" },
    ),
  );
  expect(exactValue).toBe(`2${"0".repeat(60)}.${"0".repeat(39)}2`);
});

test.each([
  [tJoin(STAR, "ax"), "problem.terminals[1]", /no node "x"/],
  [tJoin(STAR, "ab", "cb"), "problem.boundary[1]", /"b" is both/],
  [problem(STAR, { kind: "t-join", terminals: "a,b" }), "problem.terminals", /a list of node ids/],
  [problem(STAR, { kind: "t-join", objective: "max-weight" }), "problem.objective", /min-weight/],
  [problem(edges("ab:1 bb:-0.5"), { kind: "postman" }), "graph.edges[1][2]", /negative weight -0.5/],
])("a refusal names the place and the cause (%#)", async (document, path, message) => {
  await expect(solve(document)).rejects.toMatchObject({
    code: "invalid-input",
    path,
    message: expect.stringMatching(message),
  });
});

test("only a postman's result may have a walk, and the table follows it", async () => {
  const document = problem(edges("ab:1 cb:2"), { kind: "postman" });
  const rows = answerTable(document, await solve(document)).rows.map(({ cells }) => cells.join(" "));
  expect(rows).toEqual(["a b 1", "b c 2", "c b 2", "b a 1"]);
  const join = tJoin(STAR, "ab");
  expect((await verify(join, { ...(await solve(join)), walk: [0, 1] })).reasons[0].code).toBe(
    "malformed-result",
  );
});

test.each([false, true])(
  "an answer over all pairs of points holds on the drawn edges (steps: %s)",
  async (trace) => {
    const nodes = [
      [0, 0],
      [3, 4],
      [9, 0],
      [9, 5],
    ].map((at, id) => ({ id, at }));
    const graph = { nodes, edges: [[2, 3, 5]], distances: { metric: "euclidean", decimals: 0 } };
    for (const [statement, value] of [
      [{ kind: "t-join", terminals: [0, 1, 2, 3] }, 10],
      [{ kind: "postman" }, 52],
    ]) {
      const { document, result } = await solveToDraw({ graph, problem: statement } as any, { trace });
      expect([result.value, (await verify(document, result)).reasons]).toEqual([value, []]);
    }
  },
);

test("a postman over too many pairs of points is not drawn", async () => {
  const nodes = Array.from({ length: 449 }, (_, id) => ({ id, at: [id, 0] }));
  const graph = { nodes, distances: { metric: "euclidean", decimals: 0 } } as const;
  await expect(solveToDraw({ graph, problem: { kind: "postman" } })).rejects.toThrow(/uses 100,576 pairs/);
});

test("the editor marks terminals and the boundary, and keeps them true", () => {
  let document = toEditable(tJoin(STAR, ""));
  const press = (label: string, ...nodes: number[]) => {
    document = actionsFor(document, { nodes, edges: [] })
      .find((action) => action.label === label)!
      .run().document;
  };
  press("Make terminals", 0, 1, 2, 3);
  press("Put on boundary", 1);
  press("Unmark terminal", 3);
  expect(document.problem).toEqual({ kind: "t-join", terminals: ["a", "b"], boundary: ["h"] });
  expect(remove(rename(document, 0, "z"), { nodes: [1], edges: [] }).problem).toEqual({
    kind: "t-join",
    terminals: ["z", "b"],
  });
});

const everyLine = (lines: ProofLine[]): ProofLine[] =>
  lines.flatMap((line) => [line, ...everyLine(line.lines?.() ?? [])]);

test("every line of a proof holds, and its two sides meet", async () => {
  for (let seed = 0; seed < 90; seed++) {
    const document = randomJoin(seed);
    const result = await solve(document);
    const { lines, sides } = proofOf(document, result);
    expect(
      everyLine(lines).filter(({ holds }) => holds === false),
      `seed ${seed}`,
    ).toEqual([]);
    if (result.status !== "optimal") continue;
    const value = result.exactValue!.replace("-", "−");
    expect([sides?.left.value, sides?.right.value], `seed ${seed}`).toEqual([value, value]);
  }
});

test("the Proof panel shows a moat that is too wide", async () => {
  const document = tJoin(STAR, "abcd");
  const result: any = await solve(document);
  result.certificate.moats.find(({ nodes }: any) => nodes[0] === "d").width = "2";
  const failing = everyLine(proofOf(document, result).lines).filter(({ holds }) => holds === false);
  expect(failing.at(-1)).toMatchObject({ text: "d–h", value: "2 ≤ 1" });
});

/** The moats as they are drawn. */
function moatsIn({ regions = [], nodes }: Frame, ids: string[]) {
  const forest = new RegionForest(regions);
  return regions.map(({ value }, r) => ({
    inside: forest.members(r).map((v) => ids[v]),
    width: Number(value?.split(" ").at(-1) ?? nodes![forest.members(r)[0]]!.dual),
  }));
}

test("at every step the drawn moats prove the bound, and an edge that is called full is", async () => {
  const seen = new Set<string>();
  for (let seed = 0; seed < 150; seed++) {
    const document = randomJoin(seed, 14);
    const { nodes, edges } = document.graph;
    const { kind, terminals = [], boundary = [] } = document.problem;
    const usable = edges.filter(({ capacity }: any) => capacity !== 0);
    const given = usable.filter(({ weight }: any) => kind === "postman" || weight < 0);
    const ends = [...terminals, ...given.flatMap(({ source, target }: any) => [source, target])];
    const result = await solve(document, { trace: true });
    const story = storyOf(document, result);
    for (let position = 0; position < story.length; position++) {
      const { title, sentence, frame, facts, chapter } = story.step(position);
      const place = `seed ${seed}: ${sentence}`;
      expect(sentence, place).not.toMatch(/undefined|NaN|around {2}|\s\./);
      if (chapter.title !== "Growing moats") continue;
      seen.add(title).add(/narrow/.test(sentence) ? "narrow" : title);
      const moats = moatsIn(frame, nodes);
      const slack = ({ source, target, weight }: any) =>
        moats.reduce(
          (left, { inside, width }) =>
            left - (inside.includes(source) !== inside.includes(target) ? width : 0),
          Math.abs(weight),
        );
      const isOdd = (inside: string[]) => ends.filter((id) => inside.includes(id)).length % 2 === 1;
      expect(
        moats.filter(({ inside }) => !isOdd(inside) || inside.some((id) => boundary.includes(id))),
        place,
      ).toEqual([]);
      expect(
        usable.filter((edge: any) => slack(edge) < 0),
        place,
      ).toEqual([]);
      const calledFull = frame.highlights?.flatMap((light) => light.edges ?? []) ?? [];
      expect(
        calledFull.filter((e) => slack(edges[e]) !== 0),
        place,
      ).toEqual([]);
      const bound =
        given.reduce((sum: number, { weight }: any) => sum + weight, 0) +
        moats.reduce((sum, { width }) => sum + width, 0);
      const [weight, shown] = facts!.map(({ value }) => Number(value.replace("−", "-")));
      expect(shown, place).toBe(bound);
      if (title === "Stop") expect([weight, bound], place).toEqual([result.value, result.value]);
    }
  }
  expect([...seen].sort()).toEqual(["Start", "Stop", "Swap", "Widen", "narrow"]);
});
