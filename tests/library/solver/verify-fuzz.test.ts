// Damages real results, and moves them to other problems. Whatever the verifier still accepts must be true.
import { expect, test } from "vitest";
import { solve, verify } from "../../../web/library/solver/index.ts";
import { seeded } from "../../bench/families.ts";
import { problem } from "./problems.ts";

type Below = (limit: number) => number;
const pick = (below: Below, list: any[]) => list[below(list.length)];
const JUNK = [
  null,
  -1,
  0,
  1,
  2,
  2 ** 31,
  1e300,
  0.5,
  "0",
  "-1",
  "1/3",
  "1e1000",
  "x",
  [],
  {},
  true,
  "optimal",
  "infeasible",
  "stopped",
];

const twoMatching = (forbid: any) => ({ kind: "factor", degree: [0, 2], forbid });
const KINDS: [string, any, string?][] = [
  ["matchings", { kind: "matching" }],
  ["largest matchings", { kind: "matching", objective: "max-cardinality" }],
  ["size first", { kind: "matching", objective: "min-weight", maxCardinalityFirst: true }],
  ["factors", { kind: "factor", degree: 2 }],
  ["ranges", { kind: "factor", degree: [1, 3], objective: "min-weight" }],
  ["paths", { kind: "shortest-paths", source: 0, targets: [1] }],
  ["flows", { kind: "flow", source: 0, sink: 1, objective: "min-cost-max-flow" }],
  ["joins", { kind: "t-join", terminals: [0, 1, 2], boundary: [5] }],
  ["postmen", { kind: "postman" }],
  ["tours", { kind: "tour" }],
  ["forbidden cycles", twoMatching({ triangles: "all", squares: "all" }), "branch-and-bound"],
];

function randomProblem(below: Below, statement: any, method?: string) {
  const list = Array.from({ length: (statement.kind === "tour" ? 14 : 5) + below(6) }, () => ({
    source: below(6),
    target: below(6),
    weight: below(8) - (statement.kind === "postman" ? 0 : 1),
    ...(!statement.forbid && below(4) === 0 && { capacity: pick(below, [2, 3, "unbounded"]) }),
    ...(statement.kind === "flow" &&
      below(4) === 0 && { lower: below(2), ends: [pick(below, ["in", "out"]), "in"] }),
  }));
  return { ...problem(list, statement, [0, 1, 2, 3, 4, 5]), method };
}

function damage(below: Below, value: any): void {
  const keys = Object.keys(value);
  if (keys.length === 0) return;
  const key = below(2) && "certificate" in value ? "certificate" : pick(below, keys);
  if (typeof value[key] === "object" && value[key] !== null && below(8)) damage(below, value[key]);
  else if (Array.isArray(value) && below(2))
    value.splice(Number(key), 1, ...(below(2) ? [] : [value[key], value[key]]));
  else if (below(3) === 0) value[key] = structuredClone(pick(below, JUNK));
  else value[key] = (typeof value[key] === "string" ? String : Number)(Number(value[key]) + below(3) - 1);
}

const distances = (result: any) =>
  Object.fromEntries((result.paths ?? []).map((path: any) => [path.target, path.distance]));

test.each(KINDS)("no false proof about %s is accepted", async (_, statement, method) => {
  const verdicts = { true: 0, false: 0 };
  for (let seed = 0; seed < Math.max(40, Number(process.env.FUZZ_RUNS ?? 0) / 10); seed++) {
    const below = seeded(seed);
    const original = randomProblem(below, statement, method);
    const proved = await solve(original);
    expect(await verify(original, JSON.parse(JSON.stringify(proved)))).toEqual({ valid: true, reasons: [] });
    for (let round = 0; round < 10; round++) {
      const document = structuredClone(original);
      const { status, edges, paths, certificate } = structuredClone(proved);
      const claim: any = {
        status,
        edges: edges.map(({ index, count }) => ({ index, count })),
        paths,
        certificate,
      };
      if (below(3) > 0) damage(below, claim);
      if (below(2)) pick(below, document.graph.edges)[pick(below, ["weight", "source", "target"])] = below(6);
      const { valid } = await verify(document, claim);
      verdicts[`${valid}`]++;
      if (!valid || claim.status === "stopped") continue;
      const truth = await solve(document);
      expect(claim.status, `seed ${seed}`).toBe(truth.status);
      if (truth.paths) expect(distances(claim)).toEqual(distances(truth));
      const sameWorth = { ...claim, exactValue: truth.exactValue, flow: truth.flow };
      expect((await verify(document, sameWorth)).reasons, `seed ${seed}`).toEqual([]);
    }
  }
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(30);
});
