import { readFile } from "node:fs/promises";
import { describe, expect, test } from "vitest";
import createModule from "../../../build/wasm/solver.mjs";
import { Core } from "../../../wasm/runtime/core.ts";
import { files } from "../../../wasm/runtime/node/checkout-files.ts";
import { settingsOf } from "../../../web/library/solver/ask.ts";
import { decodeResult } from "../../../web/library/solver/decode.ts";
import { type ProblemDocument, type Result, solve, verify } from "../../../web/library/solver/index.ts";
import { readProblem } from "../../../web/library/solver/internal.ts";
import { edgesOf, factor } from "./problems.ts";

const SQUARES = { forbid: { squares: "all" } } as const;
const TRIANGLES = { forbid: { triangles: "all" } } as const;
const SQUARE = edgesOf("ab:0.1 bc:0.3 cd:0.4 da:0.2");
const LOPSIDED = edgesOf("ab:1 bc:5 cd:1 da:5");
const BOW_TIE = edgesOf("ab:1 bc:1 ca:1 cd:1 de:1 ec:1");

async function reasonsFor(document: ProblemDocument, result: Result, change: object): Promise<string> {
  const { valid, reasons } = await verify(document, {
    ...result,
    certificate: { ...result.certificate, ...change },
  });
  expect(valid).toBe(false);
  return reasons.map(({ message }) => message).join(" ");
}

describe("refusals", () => {
  test.each(["biclique-shrinking", "half-edges"] as const)(
    "%s gives a lopsided square in cycle order",
    async (method) => {
      const error = await solve(factor(LOPSIDED, SQUARES, method)).catch((caught) => caught);
      expect(error).toMatchObject({ code: "method-not-applicable", reason: "not-vertex-induced" });
      expect(error.message).toMatch(/not vertex-induced.* weighs (2 and the other 10|10 and the other 2)\./);
      const [first, , third] = error.witness.edges;
      expect([error.witness.edges.toSorted(), Math.abs(first - third)]).toEqual([[0, 1, 2, 3], 2]);
    },
  );

  test.each([
    [factor(BOW_TIE, SQUARES, "biclique-shrinking"), /bipartite.*"b", "a" and "c"/],
    [factor(SQUARE, TRIANGLES, "biclique-shrinking"), /forbids squares or bicliques/],
    [factor(SQUARE, { ...SQUARES, degree: [1, 2] }, "biclique-shrinking"), /node "a" is \[1, 2\]/],
    [factor(edgesOf("ab:1 ba:1"), SQUARES, "biclique-shrinking"), /two edges join "a" and "b"/],
    [factor(edgesOf("aa:1"), SQUARES, "half-edges"), /is a loop/],
    [factor(BOW_TIE, TRIANGLES, "half-edges"), /subcubic.*node "c" has 4/],
    [factor(SQUARE, { ...SQUARES, degree: 2 }, "half-edges"), /node "a" is 2\./],
    [factor(SQUARE, {}, "half-edges"), /forbids all triangles/],
  ])("names the cause: %#", async (document, message) => {
    await expect(solve(document)).rejects.toMatchObject({
      code: "method-not-applicable",
      message: expect.stringMatching(message),
    });
  });
});

describe("certificates", () => {
  test("a biclique dual written by hand, with fractions, is accepted", async () => {
    const document = factor(SQUARE, SQUARES, "biclique-shrinking");
    const result = await solve(document);
    const certificate = {
      type: "biclique-shrinking",
      bicliques: [{ left: ["a", "c"], right: ["b", "d"], dual: "1/10" }],
    };
    expect(result.exactValue).toBe("0.9");
    expect((await verify(document, { ...result, certificate })).valid).toBe(true);
  });

  test("a tampered biclique certificate is rejected in words", async () => {
    const document = factor(SQUARE, SQUARES, "biclique-shrinking");
    const result = await solve(document);
    const flaw = (change: object) => reasonsFor(document, result, change);
    expect(await flaw({ nodeDuals: [], bicliques: [] })).toMatch(/bound 1, but the solution weighs 0\.9/);
    expect(await flaw({ bicliques: [{ left: ["a", "b"], right: ["c", "d"], dual: 1 }] })).toMatch(
      /not the two sides/,
    );
    expect(await flaw({ bicliques: [{ left: ["a"], right: ["b"], dual: 1 }] })).toMatch(
      /bicliques\[0\]\.left must list 2/,
    );
    expect(await flaw({ nodeDuals: [{ node: "z", dual: 1 }] })).toMatch(/nodeDuals\[0\]\.node/);
    expect(await flaw({ Z: [] })).toMatch(/allows 8 edges/);
    expect(await flaw({ Z: 7 })).toMatch(/certificate\.Z must be a list/);
  });

  test("a tampered half-edge certificate is rejected in words", async () => {
    const document = factor(SQUARE, SQUARES, "half-edges");
    const result = await solve(document);
    const flaw = (change: object) => reasonsFor(document, result, change);
    const gadgets = (kind: string, nodes: string) => ({ gadgets: [{ kind, nodes: [...nodes] }] });
    expect(await flaw({ dual: { nodeDuals: [], blossoms: [] } })).toMatch(/but the solution weighs 0\.9/);
    expect(await flaw(gadgets("square", "acbd"))).toMatch(/do not have the shape/);
    expect(await flaw(gadgets("triangle", "abc"))).toMatch(/a cycle that is allowed/);
    expect(await flaw(gadgets("square", "abc"))).toMatch(/must list 4 nodes/);
    expect(await flaw(gadgets("pentagon", "abcd"))).toMatch(/kind must be one of/);
    expect(await flaw({ gadgets: [] })).toMatch(/is not a node/);
  });

  test("stored results of both methods still verify", async () => {
    const text = await readFile(
      new URL("../../fixtures/restricted-results/v1.json", import.meta.url),
      "utf8",
    );
    const stored: { problem: ProblemDocument; result: Result }[] = JSON.parse(text);
    expect(stored).toHaveLength(5);
    for (const { problem, result } of stored)
      expect(await verify(problem, result)).toEqual({ valid: true, reasons: [] });
  });
});

describe("auto", () => {
  test("turns to branch and bound when the weights are not vertex-induced, and keeps only its trace", async () => {
    const result = await solve(factor(LOPSIDED, SQUARES), { trace: true });
    expect(result).toMatchObject({ method: "branch-and-bound", exactValue: "11" });
    expect(result.methodReason).toMatch(/not vertex-induced/);
    expect(result.trace?.runs.map(({ method }) => method)).toEqual(["branch-and-bound"]);
  });

  test("does without an LP solver that fails to load, and asks for none if there is no triangle", async () => {
    let loads = 0;
    const core = new Core({
      createModule,
      solver: () => readFile(files.solver),
      highs: () => Promise.reject(new Error(`offline, attempt ${++loads}`)),
    });
    const run = async (document: ProblemDocument) => {
      const model = readProblem(document);
      const reply = await core.call("solve", { ...settingsOf(model), problem: model.core });
      return "value" in reply ? decodeResult(reply.value, model) : reply;
    };
    expect(await run(factor(edgesOf("ab:1 ac:1 ad:1 ae:1"), TRIANGLES))).toMatchObject({ exactValue: "2" });
    expect(loads).toBe(0);
    const methodReason = expect.stringMatching(/LP solver .* not available/);
    expect(await run(factor(BOW_TIE, TRIANGLES))).toMatchObject({
      method: "branch-and-bound",
      exactValue: "4",
      methodReason,
    });
    expect(await run(factor(BOW_TIE, TRIANGLES, "cutting-planes"))).toMatchObject({
      failure: "solver-unavailable",
    });
  });

  test("keeps to cutting planes within a time limit, and leaves them for weights that they cannot prove", async () => {
    expect((await solve({ ...factor(BOW_TIE, TRIANGLES), timeLimit: 600 })).method).toBe("cutting-planes");
    const heavy = await solve(factor([...BOW_TIE, ["e", "f", 1e20]], TRIANGLES));
    expect(heavy).toMatchObject({ method: "branch-and-bound", exactValue: "100000000000000000004" });
  });
});
