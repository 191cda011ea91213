import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Rational } from "../../../web/library/base/rational.ts";
import { BlossomLabError, pathTo, perturbedWeights, solve } from "../../../web/library/solver/index.ts";
import { gallaiEdmonds, planarLayout, readProblem } from "../../../web/library/solver/internal.ts";
import { nestedBlossoms, randomEdges } from "../../bench/families.ts";
import { edges, problem, TWO_TRIANGLES } from "./problems.ts";

const optimum = async (list: any[], statement: any = {}) =>
  (await solve(problem(list, statement))).exactValue;

describe("answers", () => {
  test("two triangles and a link", async () => {
    expect(await solve(problem(TWO_TRIANGLES))).toMatchObject({
      version: 1,
      status: "optimal",
      method: "blossom",
      value: 5,
      exactValue: "5",
      size: 3,
      verified: true,
      warnings: [],
      certificate: {
        type: "dual",
        blossoms: [{ nodes: expect.arrayContaining(["a", "b", "c"]), dual: "2" }],
      },
    });
  });

  test("each kind of answer has its own proof", async () => {
    const proofOf = async (list: string, statement: any) =>
      (await solve(problem(edges(list), statement))).certificate;
    expect(await proofOf("ab bc ca", { objective: "max-cardinality" })).toEqual({
      type: "odd-set-cover",
      nodes: [],
      oddSets: [["a", "b", "c"]],
    });
    expect(await proofOf("ab ac ad", { perfect: true })).toEqual({ type: "barrier", S: ["a"], T: [] });
    expect(await proofOf("ab:1 bc:-2 ca:0", { kind: "shortest-paths", source: "a" })).toEqual({
      type: "negative-cycle",
      edges: [0, 1, 2],
    });
    expect(await proofOf("ab ab bc", { kind: "flow", source: "a", sink: "c" })).toEqual({
      type: "flow",
      cut: { sourceSide: ["a", "b"], cutNodes: [] },
    });
  });

  test("size comes first when asked, and an empty minimum warns", async () => {
    const path = edges("ab:1 bc:9 cd:1");
    expect(await optimum(path)).toBe("9");
    expect(await optimum(path, { maxCardinalityFirst: true })).toBe("2");
    const { warnings } = await solve(problem(path, { objective: "min-weight" }));
    expect(warnings[0].message).toMatch(/perfect.*maxCardinalityFirst/);
  });

  test('1 and "1" are one node, and any text is an id', async () => {
    const list = [
      [1, "__proto__", 2],
      ["1", 2 ** 40, 3],
      [String(2 ** 40), "01", 2],
      [-1, "-1", 9],
    ];
    expect(readProblem(problem(list)).ids).toEqual([1, "__proto__", 2 ** 40, "01", -1]);
    expect(await optimum(list)).toBe("4");
  });

  test("an edge of capacity 0 is no way", async () => {
    const list = [
      { source: "a", target: "b", weight: -1, capacity: 0 },
      ["a", "b", 5],
      { source: "b", target: "c", capacity: 0 },
    ];
    const { paths } = await solve(problem(list, { kind: "shortest-paths", source: "a" }));
    expect(paths?.map((path) => path.distance)).toEqual([0, 5]);
  });

  test("a flow carries nothing round in circles", async () => {
    const list = edges("sa ab bc ca at").map(([source, target]) => ({
      source,
      target,
      capacity: source === "s" ? 1e9 : "unbounded",
    }));
    for (const method of ["auto", "blossom"]) {
      const result = await solve({ ...problem(list, { kind: "flow", source: "s", sink: "t" }), method });
      expect(result.edges.map((edge) => edge.index)).toEqual([0, 4]);
    }
  });

  test("the same input gives the same result, and is left as it was", async () => {
    const document = problem(
      randomEdges(200, 900).map(([a, b, w]) => [a, b, w % 3]),
      { kind: "factor", degree: [1, 3] },
    );
    const copy = structuredClone(document);
    expect(await solve(document)).toEqual(await solve(copy));
    expect(document).toEqual(copy);
  });

  test("deep nesting gives a result of linear size", async () => {
    const result: any = await solve(problem(nestedBlossoms(20_000)));
    expect(result.certificate.blossoms.filter((blossom: any) => blossom.parent !== undefined)).toHaveLength(
      19_999,
    );
    expect(JSON.stringify(result).length).toBeLessThan(250 * 20_000);
  });
});

describe("exact weights", () => {
  test("0.1 + 0.2 ties with 0.3, and loses to the next double", async () => {
    expect(await optimum(edges("ab:0.1 bc:0.3 cd:0.2"))).toBe("0.3");
    const result = await solve(
      problem([
        ["a", "b", 0.1],
        ["b", "c", 0.1 + 0.2],
        ["c", "d", 0.2],
      ]),
    );
    expect(result).toMatchObject({ size: 1, exactValue: "0.30000000000000004" });
  });

  test("any mix of numbers and decimal strings adds up exactly", async () => {
    const weight = fc.oneof(
      fc.double({ min: 1e-6, max: 1e6, noNaN: true }),
      fc.tuple(fc.integer(), fc.nat(9)).map(([digits, places]) => digits / 10 ** places),
      fc
        .tuple(fc.bigInt(-(10n ** 15n), 10n ** 15n), fc.nat(16))
        .map(([digits, places]) => `${digits}e-${places + 8}`),
      fc
        .tuple(fc.integer({ min: -999, max: 999 }), fc.nat(99_999))
        .map(([whole, part]) => `${whole}.${part}`),
    );
    const sums = fc.asyncProperty(fc.array(weight, { maxLength: 4 }), async (weights) => {
      const result = await solve(
        problem(
          weights.map((w, i) => [2 * i, 2 * i + 1, w]),
          { perfect: true },
        ),
      );
      const sum = weights.reduce((total: Rational, w) => total.plus(Rational.of(w)), Rational.ZERO);
      expect(result.exactValue).toBe(String(sum));
    });
    await fc.assert(sums, { seed: 1, numRuns: 400 });
  });

  test("1 beside cos(π/2) keeps every digit", async () => {
    const result = await solve(
      problem([
        ["a", "b", 1],
        ["c", "d", 6.123233995736766e-17],
      ]),
    );
    expect(result.exactValue).toBe("1.00000000000000006123233995736766");
    expect(result.warnings).toEqual([]);
  });

  test.each([2n ** 53n + 1n, 2n ** 61n - 1n, 2n ** 63n, 2n ** 64n + 1n, 10n ** 30n - 1n])(
    "%s times the largest capacity",
    async (weight) => {
      const list = edges("ab bc ca").map(([source, target]) => ({
        source,
        target,
        weight: String(weight),
        capacity: 1e9,
      }));
      expect(await optimum(list, { kind: "factor", degree: [0, 999_999_999] })).toBe(
        String(weight * 1_499_999_998n),
      );
      const cost = await optimum(list, {
        kind: "flow",
        source: "a",
        sink: "c",
        objective: "min-cost-max-flow",
      });
      expect(cost).toBe(String(weight * 2_000_000_000n));
    },
  );
});

describe("options", () => {
  test("a trace starts from the given matching", async () => {
    const { trace, warnings } = await solve(problem(edges("ab:2 bc:3 cd:2")), { trace: true, initial: [1] });
    expect(trace?.runs[0]).toMatchObject({ start: { counts: [0, 1, 0] } });
    expect(warnings).toEqual([]);
  });

  test("a start that no duals fit is cut down, with a warning", async () => {
    const result = await solve(problem(edges("ab:1 bc:5 cd:1")), { trace: true, initial: [0, 2] });
    expect(result).toMatchObject({ exactValue: "5", warnings: [{ code: "initial-adjusted" }] });
  });

  test.each([
    [{ initial: [0, 1] }, /too many edges at node "b"/],
    [{ initial: [7] }, /below 2/],
    [{ trase: true }, /Did you mean "trace"/],
  ])("%j is refused", async (options: any, message) => {
    await expect(solve(problem(edges("ab bc")), options)).rejects.toThrow(message);
  });

  test("a trace that nobody could watch is refused", async () => {
    await expect(solve(problem(randomEdges(10_000, 30_000)), { trace: true })).rejects.toMatchObject({
      code: "too-large",
    });
  });
});

describe("structure", () => {
  test("pathTo reads the paths that the core lists", async () => {
    let long = 0;
    for (let seed = 0; seed < 150; seed++) {
      const list = randomEdges(12, 15, seed).map(([a, b, w]) => [a, b, (w % 9) - 2]);
      const document = problem(list, { kind: "shortest-paths", source: list[0][0], targets: "all" });
      const result = await solve(document);
      for (const path of result.paths ?? []) {
        expect(pathTo(document, result, path.target)).toEqual(path.edges);
        long += path.edges!.length > 3 ? 1 : 0;
      }
    }
    expect(long).toBeGreaterThan(100);
  });

  test("perturbed weights", async () => {
    const document = problem(edges("ab:2 bc:2 ca:2 de:2 ef:2 fd:2 cd:0"), { perfect: true });
    const { exactValue, nodes } = await perturbedWeights(document);
    expect([exactValue, nodes[0]]).toEqual(["4", { node: "a", lowered: "4", raised: "6" }]);
    await expect(perturbedWeights(problem(edges("ab")))).rejects.toBeInstanceOf(BlossomLabError);
  });

  test("Gallai-Edmonds", async () => {
    const model = readProblem(problem(edges("ab bc ca cd de df dg gh")));
    expect(await gallaiEdmonds(model)).toEqual({ D: ["a", "b", "c", "e", "f"], A: ["d"], C: ["g", "h"] });
  });

  test("only planar graphs have a planar layout", async () => {
    const { x, y } = (await planarLayout(readProblem(problem(edges("ab ac ad bc bd cd cd aa")))))!;
    expect(new Set([...x].map((value, v) => `${value},${y[v]}`)).size).toBe(4);
    expect(await planarLayout(readProblem(problem(edges("ax ay az bx by bz cx cy cz"))))).toBeUndefined();
  });
});
