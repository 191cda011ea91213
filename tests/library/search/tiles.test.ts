// A large graph is searched in tiles, whose proof shares the weight of each edge between two of them.
import { expect, test } from "vitest";
import type { BranchingCertificate } from "../../../web/library/model/methods/branch-and-bound.ts";
import type { ProofLine } from "../../../web/library/model/step.ts";
import { proofOf } from "../../../web/library/replay/proof.ts";
import { type ProblemDocument, solve, verify } from "../../../web/library/solver/index.ts";
import { drawsFrom } from "../../bench/specialists/draws.ts";
import { withoutSquares } from "../../bench/specialists/lattices.ts";

const heaviest = withoutSquares(1000, drawsFrom(1));
const edges = heaviest.graph.edges as number[][];
const lightest = {
  graph: { edges: edges.map(([u, v, weight]) => [u, v, -weight / 100]) },
  problem: { ...heaviest.problem, objective: "min-weight" },
} as ProblemDocument;

const opened = (lines: ProofLine[]) => lines.flatMap((line) => line.lines?.() ?? []);

test.each([
  ["whole weights", heaviest],
  ["decimals to be minimised", lightest],
])(
  "with %s, tiles find the optimum of one tree, and their proof is checked and told",
  async (_, document) => {
    const result = await solve(document);
    const certificate = result.certificate as BranchingCertificate;
    expect(certificate.borders?.length).toBeGreaterThan(100);
    const traced = await solve(document, { trace: true });
    expect(traced.certificate).not.toHaveProperty("borders");
    expect(result.exactValue).toBe(traced.exactValue);

    expect(await verify(document, JSON.parse(JSON.stringify(result)))).toMatchObject({ valid: true });
    const unshared = { ...result, certificate: { ...certificate, borders: certificate.borders?.slice(1) } };
    expect(await verify(document, unshared)).toMatchObject({ valid: false });

    const { idea, lines } = proofOf(document, result);
    expect(idea).toContain("share its weight");
    const roots = opened(opened(lines.slice(-1)).slice(0, 5));
    expect(roots.filter(({ holds }) => holds).length).toBeGreaterThan(2);
    expect(roots.filter(({ holds }) => holds === false)).toEqual([]);
  },
);
