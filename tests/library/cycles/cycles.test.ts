import { describe, expect, it } from "vitest";
import { seededRandom } from "../../../web/library/base/random.ts";
import { toEditable } from "../../../web/library/editing/document.ts";
import { remove, rename } from "../../../web/library/editing/edits.ts";
import { actionsFor } from "../../../web/library/editing/properties.ts";
import { stateProblem } from "../../../web/library/formats/statement.ts";
import { gradeAnswer } from "../../../web/library/homework/grade.ts";
import { askingOf } from "../../../web/library/kinds/asking.ts";
import { problemInWords } from "../../../web/library/kinds/drawing.ts";
import type { Forbid } from "../../../web/library/model/schema.ts";
import type { ProofLine } from "../../../web/library/model/step.ts";
import { proofOf } from "../../../web/library/replay/proof.ts";
import { storyOf } from "../../../web/library/replay/story.ts";
import { type ProblemDocument, type Result, solve, verify } from "../../../web/library/solver/index.ts";
import { ask, edges, subsets } from "../homework/support.ts";

const factor = (text: string, forbid: Forbid, more = {}) =>
  ({ graph: { edges: edges(text) }, problem: { kind: "factor", degree: [0, 2], forbid, ...more } }) as any;

const PENTAGONS = "ab1 bc1 cd1 de1 ea2 fg1 gh1 hi1 ij1 jf2 af4 ej4";
const LIGHTEST = { degree: 2, objective: "min-weight" };
const K4 = "ab5 bc5 cd5 da5 ac1 bd2";

const allLines = (lines: ProofLine[]): ProofLine[] =>
  lines.flatMap((line) => [line, ...allLines(line.lines?.() ?? [])]);

/** All that the Proof panel and the player say. The panel does its own sums, and they must come out. */
function told(document: ProblemDocument, result: Result): string {
  const lines = allLines(proofOf(document, result).lines);
  expect(lines.filter(({ holds }) => holds === false)).toEqual([]);
  const story = storyOf(document, result);
  const sentences = Array.from({ length: story.length }, (_, i) => story.step(i).sentence);
  return [...lines.map(({ text }) => text), ...sentences].join("\n");
}

it("agrees with trying every set of edges, on multigraphs with any degrees", async () => {
  let text = "";
  for (let seed = 0; seed < 120; seed++) {
    const random = seededRandom(`cycles ${seed}`);
    const nodes = Array.from({ length: random.between(2, 7) }, (_, v) => v);
    const node = () => random.between(0, nodes.length - 1);
    const ring = nodes.map((v) => [v, (v + 1) % nodes.length, random.between(3, 9)]);
    const rest = Array.from({ length: 10 - ring.length }, () => [node(), node(), random.between(-2, 9)]);
    const list = [...ring, ...rest];
    const [cycles, low, high] = [random.between(1, 7), random.between(0, 2), random.between(2, 4)];
    const degreesOf = (some: number[][]) =>
      nodes.map((v) => some.reduce((total, [a, b]) => total + Number(a === v) + Number(b === v), 0));
    const masks = subsets(list).map((some) => ({
      mask: some.reduce((bits, edge) => bits | (1 << list.indexOf(edge)), 0),
      some,
      degrees: degreesOf(some),
    }));
    // Any edges that give all their nodes even degrees hold a cycle.
    const short = masks.filter(
      ({ some, degrees }) => some.length > 0 && some.length <= cycles && degrees.every((d) => d % 2 === 0),
    );
    const weights = masks
      .filter(({ degrees }) => degrees.every((d) => low <= d && d <= high))
      .filter(({ mask }) => short.every((cycle) => (cycle.mask & mask) !== cycle.mask))
      .map(({ some }) => some.reduce((total, edge) => total + edge[2], 0));
    const problem = { kind: "factor", degree: [low, high], forbid: { cycles } };
    const document = { graph: { nodes, edges: list }, problem, method: "branch-and-bound" } as any;
    const result = await solve(document, { trace: true });
    expect(result.value, `seed ${seed}`).toBe(weights.length > 0 ? Math.max(...weights) : undefined);
    if (seed < 60) text += told(document, result);
  }
  for (const name of [
    /the loop on/,
    /pair of parallel edges on/,
    /the cycle of 5 edges on/,
    /the \d edges on/,
  ])
    expect(text).toMatch(name);
  expect(text).not.toMatch(/undefined|NaN|K\(/);
}, 60_000);

it("leaves short cycles of a simple graph to the papers' methods, and nothing else", async () => {
  const prism = "ab2 bc2 ca2 de2 ef2 fd2 ad2 be2 cf2";
  for (const cycles of [3, 4]) {
    const document = factor(prism, { cycles });
    const result = await solve(document, { trace: true });
    expect(result).toMatchObject({ method: "half-edges", value: 12 });
    told(document, result);
  }
  const square = await solve({ ...factor("ab bc cd da", { cycles: 4 }), method: "biclique-shrinking" });
  expect(square.value).toBe(3);
  for (const method of ["half-edges", "cutting-planes", "biclique-shrinking"]) {
    const refused = (text: string, forbid: Forbid) =>
      expect(solve({ ...factor(text, forbid), method })).rejects;
    await refused(prism, { cycles: 5 }).toThrow('Only "branch-and-bound"');
    await refused(prism, { triangles: "all", squares: [["a", "b", "e", "d"]] }).toThrow("listed squares");
    await refused("ab ab", { cycles: 3 }).toThrow("needs a simple graph");
  }
});

describe("the verifier rejects", () => {
  const document = factor(PENTAGONS, { cycles: 5 }, LIGHTEST);
  const codeOf = async (problem: ProblemDocument, result: object) =>
    (await verify(problem, result as Result)).reasons[0]?.code;
  const withTree = (result: Result, change: (tree: any[]) => void) => {
    const copy = structuredClone(result) as any;
    change(copy.certificate.parts[0].tree);
    return copy;
  };

  it("an answer with a short cycle, and names it in order", async () => {
    const relaxed = await solve(factor(PENTAGONS, { cycles: 4 }, LIGHTEST));
    expect(relaxed.value).toBe(12);
    expect((await verify(document, relaxed)).reasons[0].message).toMatch(/cycle of length 5, through .a., ./);
    const claim = { status: "optimal", edges: [0, 1], certificate: { type: "dual", nodeDuals: [] } };
    expect(await codeOf(factor("ab ab", { cycles: 2 }), claim)).toBe("forbidden-cycle");
    expect(await codeOf(factor("ab cc", { cycles: 1 }), claim)).toBe("forbidden-cycle");
  });

  it("a proof that branches on what is allowed, or drops a case", async () => {
    const result = await solve(document);
    expect(result.value).toBe(16);
    expect(await codeOf(document, result)).toBeUndefined();
    expect(await codeOf(factor(PENTAGONS, { cycles: 4 }, LIGHTEST), result)).toBe("not-forbidden");
    for (const branch of [
      [0, 1, 2, 3],
      [0, 1, 2, 3, 3],
      [0, 1, 2, 3, 10],
      [0, 0],
    ]) {
      const tampered = withTree(result, (tree) => Object.assign(tree[0], { branch }));
      expect(await codeOf(document, tampered)).toBe("not-forbidden");
    }
    expect(
      await codeOf(
        document,
        withTree(result, (tree) => tree.pop()),
      ),
    ).toBe("case-missing");
  });

  it("a price on too many nodes, or on one edge twice", async () => {
    const priced = (text: string, cycles: number, chosen: number[], on: number[], price = "1") => {
      const problem = factor(text, { cycles }, { degree: [0, 9] });
      const nodes = [...new Set(text.replaceAll(" ", ""))];
      const tree = [{ dual: { nodeDuals: [], blossoms: [] }, penalties: [{ edges: on, price }] }];
      const certificate = { type: "branch-and-bound", parts: [{ nodes, tree }] };
      return codeOf(problem, { status: "optimal", edges: chosen, certificate });
    };
    const wheel = "ab bc cd de ea ac";
    expect(await priced(wheel, 5, [0, 1, 2, 3], [0, 1, 2, 3, 4, 5])).toBeUndefined();
    expect(await priced(wheel, 4, [0, 1, 2, 3], [0, 1, 2, 3, 4, 5])).toBe("not-forbidden");
    expect(await priced("ab ab", 2, [0], [0, 1])).toBeUndefined();
    expect(await priced("ab ab", 2, [0], [0, 0, 1])).toBe("not-forbidden");
  });
});

describe("listed squares", () => {
  const abcd: Forbid = { squares: [["a", "b", "c", "d"]] };

  it("forbid just the squares that are named", async () => {
    const best = async (text: string, forbid: Forbid) =>
      (await solve(factor(text, forbid, { degree: 2 }))).value;
    expect(await best(K4, abcd)).toBe(13);
    expect(await best(K4, { squares: [["a", "c", "b", "d"]] })).toBe(20);
    expect(await best(K4, { squares: "all" })).toBeUndefined();
    expect(await best("ab5 bc cd da ab4", { squares: [{ edges: [3, 0, 2, 1] }] })).toBe(7);
    expect(await best("ab5 bc1 cd1 da1 ab4 ac0 bd0", abcd)).toBe(6);
    const document = factor(K4, abcd);
    const result = await solve(document, { trace: true });
    expect(told(document, result)).toContain("the square on a, b, c and d");
    const other = factor(K4, { squares: [["a", "c", "b", "d"]] });
    expect((await verify(other, result)).reasons[0].code).toBe("not-forbidden");
    expect((await verify(document, await solve(other))).reasons[0].code).toBe("forbidden-square");
  });

  it.each([
    [{ squares: [["a", "b", "d", "c"]] }, "problem.forbid.squares[0]", /no edge joins "b" and "d"/],
    [{ squares: [["a", "b", "a", "d"]] }, "problem.forbid.squares[0]", /names "a" twice/],
    [{ squares: [{ edges: [0, 1, 4, 2] }] }, "problem.forbid.squares[0]", /do not form a square/],
    [{ squares: [["a", "b", "c"]] }, "problem.forbid.squares", /four node ids/],
    [{ cycles: 0 }, "problem.forbid.cycles", /at least 1/],
  ])("and lengths are checked: %j", async (forbid, path, message) => {
    const error = await solve(factor("ab bc cd da ac", forbid as Forbid)).catch((thrown) => thrown);
    expect(error.path).toContain(path);
    expect(error.message).toMatch(message);
  });

  it("are marked by pointing, and follow edits", () => {
    const start = toEditable({ graph: { edges: edges(K4) }, problem: { kind: "factor", degree: 2 } });
    const all = { nodes: [0, 1, 2, 3], edges: [] };
    const offers = actionsFor(start, all);
    expect(offers.map(({ label }) => label.replace("Forbid square ", ""))).toEqual([
      "a–b–c–d",
      "a–b–d–c",
      "a–c–b–d",
    ]);
    const marked = offers[0].run().document;
    expect(marked.problem).toHaveProperty("forbid", abcd);
    expect(problemInWords(marked)).toBe("Maximum-weight 2-factor avoiding marked squares");
    const [allow] = actionsFor(marked, { nodes: [], edges: [2, 0, 3, 1] });
    expect([allow.label, allow.run().document.problem]).toEqual(["Allow square", start.problem]);
    expect(actionsFor(start, { nodes: [], edges: [0, 1, 4, 2] })).toEqual([]);
    expect(rename(marked, 0, "z").problem).toHaveProperty("forbid.squares", [["z", "b", "c", "d"]]);
    expect(remove(marked, { nodes: [], edges: [4] }).problem).toEqual(marked.problem);
    expect(remove(marked, { nodes: [], edges: [1] }).problem).toEqual(start.problem);
  });
});

it("is stated by a flag or an attribute", () => {
  const problem = stateProblem(
    { graph: {} } as any,
    { degree: "2", forbid: "cycles=5, bicliques=3" },
    String,
  );
  expect(problem).toEqual({ kind: "factor", degree: 2, forbid: { cycles: 5, bicliques: 3 } });
});

it("is asked as homework, for a solution or for the value", async () => {
  const problem = { kind: "factor", ...LIGHTEST, forbid: { cycles: 5 } };
  const solution = ask(edges(PENTAGONS), problem);
  const grade = (chosen: number[]) => gradeAnswer(solution, { edges: chosen });
  expect((await grade([0, 1, 2, 3, 5, 6, 7, 8, 10, 11])).verdict).toBe("correct");
  const pentagons = await grade([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  expect(pentagons.verdict).toBe("infeasible");
  expect(JSON.stringify(pentagons)).toContain("forbidden cycle of length 5");
  const value = ask(edges(PENTAGONS), problem, { ask: "value" });
  expect((await gradeAnswer(value, { value: "16" })).verdict).toBe("correct");
  expect((await gradeAnswer(value, { value: "12" })).verdict).not.toBe("correct");
  expect(askingOf("factor").goal(solution)).toContain("holds no cycle of at most 5 edges");
});
