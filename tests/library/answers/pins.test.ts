import { expect, test } from "vitest";
import { boundsOf } from "../../../web/library/answers/bounds.ts";
import { differenceOf } from "../../../web/library/answers/difference.ts";
import { gridOf, isHuge } from "../../../web/library/answers/grid.ts";
import {
  marksOf,
  pinsInTheWay,
  priceInWords,
  solveWithPins,
  withMark,
} from "../../../web/library/answers/pins.ts";
import { range, total } from "../../../web/library/base/collections.ts";
import { seeded } from "../../../web/library/base/random.ts";
import { addLine, markPair, removeLine, setBound, setCells } from "../../../web/library/editing/cells.ts";
import { toEditable } from "../../../web/library/editing/document.ts";
import type { EditorDocument } from "../../../web/library/model/editable.ts";
import { solve } from "../../../web/library/solver/index.ts";

const rota = () =>
  toEditable({
    graph: {
      rows: ["Ana", "Bo"],
      columns: ["Mon", "Tue"],
      matrix: [
        [1, 2],
        [1.5, 7],
      ],
    },
    problem: { kind: "matching", perfect: true, objective: "min-weight" },
  });

/** Every way to use the edges within their capacities and the nodes' bounds, pins apart. */
function allSolutions(document: EditorDocument): number[][] {
  const { nodes, edges } = document.graph;
  let all: number[][] = [[]];
  for (const { capacity = 1 } of edges) {
    const most = document.problem.kind === "matching" ? Math.min(1, Number(capacity)) : Number(capacity);
    all = all.flatMap((counts) => range(most + 1).map((count) => [...counts, count]));
  }
  return all.filter((counts) =>
    nodes.every(({ id }, v) => {
      const degree = total(counts.filter((_, e) => edges[e].source === id || edges[e].target === id));
      const [least, most] = boundsOf(document, v);
      return least <= degree && degree <= most;
    }),
  );
}

test("pins give the best solution that obeys them, or the fewest to take back", async () => {
  const random = seeded(15);
  const below = (limit: number) => Math.floor(limit * random());
  const seen = { solved: 0, blocked: 0, refused: 0 };
  for (let round = 0; round < 300; round++) {
    const nodes = [..."abcxyz"].map((id) => ({ id, degree: [below(2), 1 + below(3)] }));
    const edges = range(7).map(() => ({
      source: "abc"[below(3)],
      target: "xyz"[below(3)],
      weight: (below(19) - 5) / 2,
      capacity: 1 + below(2),
    }));
    const [sense, maxCardinalityFirst] = [below(2) ? 1 : -1, below(2) === 0];
    const kind = below(3) ? { kind: "factor" } : { kind: "matching", perfect: below(2) === 0 };
    const problem = { ...kind, objective: sense > 0 ? "max-weight" : "min-weight", maxCardinalityFirst };
    const plain = toEditable({ graph: { nodes, edges }, problem });
    const document = withMark(withMark(plain, [below(7), below(7)], "pinned"), [below(7)], "forbidden");
    const { pinned } = marksOf(document);
    const all = allSolutions(document);
    const broken = (counts: number[]) => pinned.filter((e) => counts[e] === 0).length;
    const obeying = all.filter((counts) => broken(counts) === 0);
    const weight = (counts: number[]) => total(counts.map((count, e) => count * edges[e].weight));
    const score = (counts: number[]) =>
      (maxCardinalityFirst ? 1000 * total(counts) : 0) + sense * weight(counts);

    const result = await solveWithPins(document).catch((error) => {
      expect(error.message).toMatch(/has 1 place, but 2 pins/);
      seen.refused++;
    });
    if (obeying.length > 0) {
      const counts = edges.map((_, e) => result?.edges.find(({ index }) => index === e)?.count ?? 0);
      expect(obeying).toContainEqual(counts);
      expect(score(counts)).toBe(Math.max(...obeying.map(score)));
      expect([result?.value, result?.size]).toEqual([weight(counts), total(counts)]);
      seen.solved++;
    } else {
      expect(result?.status ?? "infeasible").toBe("infeasible");
      const fewest = all.length > 0 ? Math.min(...all.map(broken)) : undefined;
      expect((await pinsInTheWay(document))?.length).toBe(fewest);
      if (fewest) seen.blocked++;
    }
    expect(withMark(document, range(7))).toEqual(plain);
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
});

test("a pin has a price and a difference in words, and moves within a row that has one place", async () => {
  const document = rota();
  const pinned = markPair(document, 0, "pinned");
  const [free, bound] = [await solveWithPins(document), await solveWithPins(pinned)];
  expect(priceInWords(document, free, bound)).toBe("costs 4.5: the total goes from 3.5 to 8.");
  const fullest = { ...document, problem: { kind: "matching", maxCardinalityFirst: true } } as const;
  expect(priceInWords(fullest, free, { ...free, size: 1 })).toBe("costs 1 pair, and the total stays at 3.5.");
  expect(differenceOf(document, free.edges, bound.edges).sentences).toEqual([
    "Ana takes Mon instead of Tue.",
    "Bo takes Tue instead of Mon.",
  ]);
  expect(marksOf(markPair(pinned, 1, "pinned")).pinned).toEqual([1]);
  expect((await solve(pinned)).warnings).toMatchObject([{ path: "graph.edges[0].pinned" }]);
});

test("a bound turns a matching into the factor that means the same elsewhere", () => {
  const edited = setBound(
    rota(),
    "most",
    new Map([
      [2, ""],
      [3, "0"],
    ]),
  );
  expect(range(4).map((v) => boundsOf(edited, v))).toEqual([
    [1, 1],
    [1, 1],
    [1, Infinity],
    [0, 0],
  ]);
  expect(() => setBound(edited, "least", new Map([[0, "two"]]))).toThrow("“two” is not a whole number");
});

test("rows and columns keep their places when cells are emptied and lines come and go", () => {
  let document = toEditable({
    graph: {
      edges: [
        ["a", "b", 1],
        ["b", "c", 2],
        ["c", "d", 3],
      ],
    },
    problem: { kind: "matching" },
  });
  const grid = () => gridOf(document)!;
  expect([grid().rows, grid().columns]).toEqual([
    [0, 2],
    [1, 3],
  ]);
  document = setCells(document, grid(), [
    { row: 0, column: 0, edge: 0, text: "" },
    { row: 0, column: 1, text: "2,5" },
  ]);
  expect([grid().rows, grid().columns]).toEqual([
    [0, 2],
    [1, 3],
  ]);
  expect(document.graph.edges[grid().edgesAt(0, 1)[0]]).toEqual({ source: "a", target: "d", weight: 2.5 });
  document = addLine(document, grid(), "column");
  document = removeLine(document, grid(), 0);
  expect([grid().rows, grid().columns]).toEqual([[1], [0, 2, 3]]);
  expect(() => removeLine(document, grid(), 1)).toThrow("at least one row");
});

test("a graph written as two sides is drawn in two columns, and a large matrix keeps its grid through an edit", () => {
  const columnsOf = (graph: object) =>
    new Set(toEditable({ graph, problem: { kind: "matching" } }).graph.nodes.map(({ x }) => x)).size;
  expect(columnsOf({ edges: ["ax", "ay", "bx", "cy", "cz"].map((pair) => [...pair]) })).toBe(2);
  expect(columnsOf({ edges: ["ab", "bc", "cd"].map((pair) => [...pair]) })).toBe(4);
  const matrix = range(101).map(() => range(101));
  expect(columnsOf({ matrix })).toBe(2);
  const large = toEditable({ graph: { matrix }, problem: { kind: "matching" } });
  const grid = gridOf(large)!;
  expect(isHuge(large)).toBe(true);
  expect(gridOf(setCells(large, grid, [{ row: 0, column: 5, edge: 5, text: "9" }]))).toBe(grid);
});
