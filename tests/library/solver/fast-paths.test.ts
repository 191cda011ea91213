// The shortcuts for large inputs, against the compact solver, which has none of them, and against exhaustive search.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { callModule } from "../../../wasm/runtime/core.ts";
import { type Random, seededRandom } from "../../../web/library/base/random.ts";
import { Rational } from "../../../web/library/base/rational.ts";
import { readProblem } from "../../../web/library/kinds/solving.ts";
import { valueIn } from "../../../web/library/solver/ask.ts";
import { type ProblemDocument, solve, verify, whatIf } from "../../../web/library/solver/index.ts";
import { prepareSolve } from "../../../web/library/solver/solve.ts";

const folder = new URL("../../../build/wasm/compact/", import.meta.url).pathname;
const { default: create } = await import(`${folder}solver.mjs`);
const compact = await create({ wasmBinary: readFileSync(`${folder}solver.wasm`), locateFile: String });

function solveCompactly(document: ProblemDocument) {
  const model = readProblem(document);
  const { request, finish } = prepareSolve(model, {});
  return finish(valueIn(callModule(compact, "solve", request, { lpMissing: true }), model));
}

const listOf = <T>(length: number, item: (i: number) => T) => Array.from({ length }, (_, i) => item(i));
const double = (random: Random) => random.next() + random.next() / 2 ** 32;
const larger = (a: Rational, b: Rational) => (a.minus(b).sign < 0 ? b : a);

function stepped(x: number, bits: number): number {
  const view = Float64Array.of(x);
  new BigInt64Array(view.buffer)[0] += BigInt(bits);
  return view[0];
}

type Cell = (random: Random, i: number, j: number) => number;
const CELLS = Object.entries<Cell>({
  "many ties": (random) => random.between(-1, 2),
  "large integers": (random) => random.between(-1e9, 1e9),
  "full doubles": (random) => double(random) - 0.9,
  "doubles that differ in the last bit": (random) => stepped(0.3, random.between(-2, 2)),
  products: (_, i, j) => (i + 1) * (j + 1),
  "sums that tie but for rounding": (_, i, j) => Math.sqrt(i + 2) + Math.sqrt(j + 2),
});

const tableOf = (height: number, width: number, cell: Cell, random: Random) =>
  listOf(height, (i) => listOf(width, (j) => cell(random, i, j)));
const matching = (graph: object, statement: object = {}) =>
  ({ graph, problem: { kind: "matching", ...statement } }) as ProblemDocument;

test.each(CELLS)("large tables of %s get the blossom engine's optimum", async (name, cell) => {
  const random = seededRandom(name);
  for (const [height, width, statement] of [
    [101, 101, { perfect: true, objective: "min-weight" }],
    [100, 100, {}],
    [25, 400, { maxCardinalityFirst: true, objective: "min-weight" }],
    [400, 25, {}],
  ] as const) {
    const document = matching({ matrix: tableOf(height, width, cell, random) }, statement);
    const [fast, plain] = [await solve(document), solveCompactly(document)];
    expect(fast.exactValue).toBe(plain.exactValue);
    expect(plain.method).toBe("blossom");
    expect(fast.method).toBe("hungarian");
  }
});

test.each(CELLS)(
  "large tables of %s with empty cells get the blossom engine's answer",
  async (name, cell) => {
    const random = seededRandom(name);
    for (const [height, width, crowded, statement] of [
      [110, 110, 0, { perfect: true, objective: "min-weight" }],
      [110, 110, 3, { perfect: true }],
      [110, 111, 3, { maxCardinalityFirst: true, objective: "min-weight" }],
      [300, 40, 0, {}],
    ] as const) {
      // The crowded rows have only two columns between them.
      const isEmpty = (i: number, j: number) => (i < crowded ? j > 1 : random.next() < 0.1);
      const matrix = listOf(height, (i) => listOf(width, (j) => (isEmpty(i, j) ? null : cell(random, i, j))));
      const document = matching({ matrix }, statement);
      const [fast, plain] = [await solve(document), solveCompactly(document)];
      expect([fast.method, fast.status, fast.exactValue]).toEqual([
        "hungarian",
        plain.status,
        plain.exactValue,
      ]);
      expect(await verify(document, fast)).toEqual({ valid: true, reasons: [] });
    }
  },
);

test.each([
  [1, 10_000],
  [10_000, 1],
])("a table of %i by %i gives its best cell", async (height, width) => {
  const matrix = tableOf(height, width, CELLS[2][1], seededRandom(height));
  const result = await solve(matching({ matrix }));
  expect(result).toMatchObject({ method: "hungarian", value: Math.max(...matrix.flat()) });
});

test.each([63, 100, 126, 128])("a table of weights of %i bits does not overflow", async (bits) => {
  const random = seededRandom(bits);
  const unit = 2n ** BigInt(bits) / 10_001n;
  const matrix = listOf(100, (i) =>
    listOf(100, (j) => String(unit * BigInt((i + 1) * (j + 1) * random.between(-1, 1)) + 1n)),
  );
  const document = matching({ matrix }, { perfect: true });
  const { exactValue } = await solve({ ...document, method: "blossom" });
  expect(await solve(document)).toMatchObject({ method: "hungarian", exactValue });
});

/** The heaviest way to give each of the rows a column of its own. */
function bestByTrial([row, ...rest]: number[][], taken: number[] = []): Rational {
  if (!row) return Rational.ZERO;
  const free = [...row.keys()].filter((j) => !taken.includes(j));
  return free.map((j) => Rational.of(String(row[j])).plus(bestByTrial(rest, [...taken, j]))).reduce(larger);
}

test.each(CELLS)(
  "a large table of small blocks of %s gets what exhaustive search finds",
  async (name, cell) => {
    const random = seededRandom(name);
    const blocks = listOf(25, () => tableOf(4, 4, cell, random));
    const outside = -100 * Math.ceil(Math.max(...blocks.flat(2).map(Math.abs)));
    const matrix = listOf(100, (i) =>
      listOf(100, (j) => (i >> 2 === j >> 2 ? blocks[i >> 2][i % 4][j % 4] : outside)),
    );
    const best = blocks.map((block) => bestByTrial(block)).reduce((a, b) => a.plus(b));
    const result = await solve(matching({ matrix }, { perfect: true }));
    expect(result).toMatchObject({ method: "hungarian", exactValue: best.toString() });
  },
);

test("only a table goes to the Hungarian method, and only when no other is asked for", async () => {
  const random = seededRandom(1);
  const edges = tableOf(100, 100, CELLS[1][1], random).flatMap((row, i) =>
    row.map((x, j) => [i, 100 + j, x]),
  );
  const document = matching({ edges });
  const result = await solve(document);
  expect(result.method).toBe("hungarian");
  expect(await verify(document, result)).toEqual({ valid: true, reasons: [] });
  expect((await solve({ ...document, method: "blossom" })).method).toBe("blossom");
  expect(await solve(matching({ edges: edges.toReversed() }))).toMatchObject({
    method: "hungarian",
    value: result.value,
  });
  expect((await solve(matching({ edges: [...edges, [0, 1, 1e10]] }))).method).toBe("blossom");
});

test.each([-300, -60, -24, -20, -3, 0, 9, 45, 52, 60, 900])(
  "doubles near 2^%i count as the decimals that they print as",
  async (power) => {
    const random = seededRandom(power);
    const near = () => 2 ** (power + random.between(0, 6));
    const draws = [
      () => (1 + double(random)) * near(),
      () => -(1 + double(random)) * near(),
      () => stepped(near(), random.between(-1, 1)),
      () => (1 + random.between(0, 2 ** 20) / 2 ** 20) * near(),
      () => stepped(Number((1.7 * near()).toPrecision(random.between(1, 15))), random.between(-1, 1)),
      () => 0,
    ];
    const weights = listOf(1200, (e) => draws[e % draws.length]());
    const pairs = (write: (x: number) => unknown) =>
      matching(
        { edges: weights.map((x, e) => [2 * e, 2 * e + 1, write(x)]) },
        { perfect: true, objective: "min-weight" },
      );
    // The duals of lone edges show each weight, so no error can cancel another.
    const fromText = await solve(pairs(String));
    expect(await solve(pairs(Number))).toEqual(fromText);
    expect(readProblem(pairs(Number)).weight).toEqual(readProblem(pairs(String)).weight);
    if (Math.abs(power) <= 60) expect(solveCompactly(pairs(Number))).toEqual(fromText);
  },
);

test.each([
  [Number.MIN_VALUE, 2 * Number.MIN_VALUE],
  [Number.MIN_VALUE, -Number.MAX_VALUE],
  [2 ** -1022, stepped(2 ** -1022, -1)],
  [1e23, 2 ** 53],
  [1e-20, 1e17],
])("the extreme doubles %d and %d add up as their decimals do", async (a, b) => {
  const edges = [a, b].map((x, e) => [2 * e, 2 * e + 1, x]);
  const { exactValue } = await solve(matching({ edges }, { perfect: true, objective: "min-weight" }));
  const [first, second] = [a, b].map((x) => Rational.of(String(x)));
  expect(exactValue).toBe(first.plus(second).toString());
});

test("a question about a solution sees long doubles as the solver does", async () => {
  const graph = {
    edges: [
      ["a", "b", 0.1 + 0.2],
      ["b", "c", 0.3],
      ["c", "a", 1 / 3],
    ],
  };
  const document = {
    graph,
    problem: { kind: "factor", degree: [0, 1], forbid: { triangles: "all" } },
  } as ProblemDocument;
  expect((await whatIf(document, { edge: 0, force: "in" })).result).toMatchObject({
    exactValue: "0.30000000000000004",
  });
});

test.each(CELLS.slice(0, 4))(
  "dense graphs and 7-factors with %s get the plain optimum",
  async (name, cell) => {
    const random = seededRandom(name);
    const complete = (n: number) => listOf(n, (i) => listOf(i, (j) => [i, j, cell(random, i, j)])).flat();
    const factor = {
      graph: { edges: complete(40) },
      problem: { kind: "factor", degree: 7 },
    } as ProblemDocument;
    expect(await solve(factor)).toEqual(solveCompactly(factor));
    const dense = matching({ edges: complete(200) }, { perfect: true });
    expect((await solve(dense)).exactValue).toBe(solveCompactly(dense).exactValue);
  },
);

test.each(CELLS.filter(([name]) => /^(many ties|doubles that)/.test(name)))(
  "weights that belong to the nodes but for %s get the plain optimum",
  async (name, cell) => {
    const random = seededRandom(name);
    const own = listOf(1200, () => random.between(1, 1e6));
    const join = (u: number, v: number) => [u, v, (own[u] + own[v]) * (1 + cell(random, u, v) / 1e6)];
    const edges = listOf(6000, () => join(random.between(0, 1199), random.between(0, 1199)));
    for (const statement of [{}, { perfect: true }, { maxCardinalityFirst: true, objective: "min-weight" }]) {
      const { status, exactValue } = solveCompactly(matching({ edges }, statement));
      const result = await solve(matching({ edges }, statement));
      expect([result.status, result.exactValue]).toEqual([status, exactValue]);
    }
  },
);
