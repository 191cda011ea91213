import loadHighs from "highs";
import { beforeAll, describe, expect, it } from "vitest";
import { seeded } from "../../../web/library/base/random.ts";
import type { EdgeObject, ProblemDocument } from "../../../web/library/model/schema.ts";
import { lpFile, texFile } from "../../../web/library/program/files.ts";
import { isWhole, type Rounds, roundsOf, sumAt } from "../../../web/library/program/rounds.ts";
import { roundStep } from "../../../web/library/program/telling.ts";
import { checkOptimum, writtenOut } from "../../../web/library/program/written.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { randomJoin } from "../joins/problems.ts";
import { randomProblem, widened } from "../replay/problems.ts";
import { edgesOf } from "../restricted/problems.ts";
import { petersen, randomPoints, tourOf } from "../tour/instances.ts";

const highs = await loadHighs();
const read = (text: string) => highs.solve(text, { output_flag: false, presolve: "off" });
const roundsFor = async (document: ProblemDocument) => roundsOf(document, await solve(document));

/** A simple graph in which about this share of the pairs are joined. */
function randomEdges(seed: number, count: number, density: number, least = 1): EdgeObject[] {
  const random = seeded(seed);
  const edges: EdgeObject[] = [];
  for (let source = 0; source < count; source++)
    for (let target = 0; target < source; target++)
      if (random() < density) edges.push({ source, target, weight: least + Math.floor(random() * 9) });
  return edges;
}

/** HiGHS must find in each file what exact arithmetic found, and in the last one what `solve` found. */
async function checked(document: ProblemDocument) {
  const result = await solve(document);
  const all = await roundsOf(document, result);
  const [first] = all.rounds;
  if (first.verdict === "optimal" && first.point.length > 0) {
    expect(read(lpFile(all, { round: 0, dual: true })).ObjectiveValue).toBeCloseTo(
      Number(String(first.value)),
      5,
    );
  }
  const { Status, ObjectiveValue } = read(lpFile(all));
  if (result.status === "optimal") {
    const targets = "targets" in document.problem ? document.problem.targets : undefined;
    const named = result.paths?.filter(({ target }) => !Array.isArray(targets) || targets.includes(target));
    expect(Status).toBe("Optimal");
    expect(ObjectiveValue).toBeCloseTo(
      named?.reduce((sum, { distance }) => sum + distance, 0) ?? result.value!,
      5,
    );
  } else if (result.status === "negative-cycle") expect(ObjectiveValue).toBeLessThan(0);
  else expect(Status.toLowerCase()).toContain(result.status);
  for (const [i, cut] of all.cuts.entries()) {
    const sum =
      Number(sumAt(cut, all.rounds[i].point).numerator) / Number(sumAt(cut, all.rounds[i].point).denominator);
    expect(sum > cut.high || sum < cut.low).toBe(true);
    expect(roundStep(all, i).sentence).not.toMatch(/undefined|NaN|Infinity| {2}/);
  }
  return all;
}

describe("HiGHS solves the exported program to the solver's value", () => {
  it.each([
    ["matchings", 0],
    ["factors", 2],
    ["shortest paths", 4],
    ["flows", 5],
  ])(
    "for %s, whose odd sets always suffice",
    async (_, family) => {
      let cuts = 0;
      for (let seed = family; seed < 480; seed += 6) {
        const all = await checked(randomProblem(seed));
        expect(all.unsettled, `seed ${seed}`).toBeUndefined();
        cuts += all.cuts.length;
      }
      expect(cuts).toBeGreaterThan(0);
    },
    60_000,
  );

  it("for T-joins and the postman", async () => {
    for (let seed = 0; seed < 45; seed++) {
      const document = randomJoin(seed);
      if ((await solve(document)).status === "optimal")
        expect((await checked(document)).unsettled, `seed ${seed}`).toBeUndefined();
    }
  }, 60_000);

  it("for forbidden subgraphs, and says where the constraints do not suffice", async () => {
    const forbids = [
      { triangles: "all" },
      { squares: "all" },
      { triangles: "all", squares: "all" },
      { bicliques: 3 },
    ] as const;
    const [subjects, endings] = [new Set<string>(), new Set<string | undefined>()];
    for (let seed = 0; seed < 60; seed++) {
      const forbid = forbids[seed % 4];
      const bipartite = "bicliques" in forbid;
      const edges = randomEdges(seed, 7, bipartite ? 1 : 0.7).filter(
        ({ source, target }) => !bipartite || (+source + +target) % 2,
      );
      const degree: [number, number] = bipartite ? [0, 3] : [seed % 3 === 0 ? 2 : 0, 2];
      const all = await checked({ graph: { edges }, problem: { kind: "factor", degree, forbid } });
      for (const { subject } of all.cuts) subjects.add(subject);
      endings.add(all.unsettled);
      expect(roundStep(all, all.cuts.length).sentence.includes("do not always suffice")).toBe(
        all.unsettled === "no-cut",
      );
      expect(lpFile(all).includes("\nGeneral\n")).toBe(all.unsettled !== undefined);
    }
    expect([...subjects].sort()).toEqual(["biclique", "odd set", "square", "triangle"]);
    expect(endings).toEqual(new Set([undefined, "no-cut"]));
  }, 60_000);

  it("for short cycles, with loops and parallel edges, and for listed squares", async () => {
    const edges = "ab bc cd de ea aa ab fg gh hi if".split(" ").map(([u, v]) => [u, v, u === v ? 9 : 2]);
    const subjectsOf = async (forbid: object) => {
      const all = await checked({
        graph: { edges },
        problem: { kind: "factor", degree: [0, 4], forbid },
      } as any);
      return new Set(all.cuts.map(({ subject }) => subject));
    };
    expect(await subjectsOf({ cycles: 5 })).toEqual(new Set(["loop", "parallel pair", "square", "cycle"]));
    expect(await subjectsOf({ squares: [["f", "g", "h", "i"]] })).toEqual(new Set(["square"]));
  });

  it("for a graph large enough that HiGHS proposes the first point", async () => {
    const all = await checked({ graph: { edges: randomEdges(3, 61, 0.13) }, problem: { kind: "matching" } });
    expect(all.program.variables.length).toBeGreaterThan(200);
    expect(all.rounds.at(-1)?.point.every(isWhole)).toBe(true);
  }, 60_000);

  it("for tours, also where no point is whole", async () => {
    for (const edges of [randomPoints(12, 3), petersen(5), [...petersen(5), [0, 2, 9]]])
      await checked(tourOf(edges));
  });

  it("whatever the nodes are called", async () => {
    const ids = ["End", "e1 + 2 >= 0", "\\ $x_1$ %", "张三", "李四", "a\nGeneral"];
    const edges = ids.flatMap((source, i) =>
      ids.slice(0, i).map((target) => ({ source, target, weight: i })),
    );
    const all = await checked({
      title: "One\nEnd",
      graph: { edges: [...edges, edges[0]] },
      problem: { kind: "matching" },
    });
    expect(lpFile(all)).toMatch(/^[\n -~]*$/);
    expect(texFile(all)).toContain(String.raw`$\backslash$ \$x\_1\$ \%`);
  });
});

it("stays exact with weights of very different sizes", async () => {
  for (let seed = 0; seed < 24; seed++) {
    const { rounds, program } = await roundsFor(widened(randomProblem(seed)));
    if (program.optimum) expect(String(rounds.at(-1)?.value)).toBe(String(program.optimum));
  }
});

describe("a triangle", () => {
  let all: Rounds;
  beforeAll(async () => {
    all = await roundsFor({ graph: { edges: edgesOf("ab:2 bc:2 ac:2") }, problem: { kind: "matching" } });
  });

  it("has half edges until its odd set is added", () => {
    const { frame, sentence } = roundStep(all, 0);
    expect(frame.edges?.map((mark) => mark?.value)).toEqual(["½", "½", "½"]);
    expect(sentence).toMatch(/alone, the optimum is 3\. .* at most 1 is 3\/2\.$/);
    expect(texFile(all)).toContain(String.raw`x_{\text{ab}} + x_{\text{bc}} + x_{\text{ac}} \le 1`);
    expect(texFile(all, { dual: true })).toContain(
      String.raw`y_{\text{a}} + y_{\text{b}} + z_{\text{1}} \ge 2`,
    );
  });

  it("fails the check with a point that is not optimal, or not feasible", () => {
    const [halves, whole] = all.rounds;
    expect(() => checkOptimum(writtenOut(all.program, [], halves.prices), whole.point)).toThrow(
      "failed its check",
    );
    expect(() => checkOptimum(writtenOut(all.program, all.cuts, halves.prices), halves.point)).toThrow(
      "failed its check",
    );
  });
});

it("refuses a large graph, and says how large one may be", async () => {
  const document: ProblemDocument = {
    graph: { edges: randomEdges(1, 40, 1) },
    problem: { kind: "matching" },
  };
  await expect(roundsFor(document)).rejects.toMatchObject({
    code: "too-large",
    message: expect.stringMatching(/780 variables.* 600/),
  });
});
