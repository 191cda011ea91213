import { describe, expect, it } from "vitest";
import { EXAMPLES } from "../../../web/apps/playground/gallery.ts";
import { Rational } from "../../../web/library/base/rational.ts";
import { drawSvg } from "../../../web/library/drawing/export.ts";
import { figureOf } from "../../../web/library/kinds/drawing.ts";
import type { Result } from "../../../web/library/model/result.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import type { ProofLine } from "../../../web/library/model/step.ts";
import { answerFrame } from "../../../web/library/replay/answer.ts";
import { proofOf } from "../../../web/library/replay/proof.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { evaluate } from "./numbers.ts";
import { pictureOf } from "./picture.ts";
import { legibleProblem, randomProblem, widened } from "./problems.ts";
import { slips } from "./slips.ts";
import { total } from "./truth.ts";

const unfolded = (lines: ProofLine[]): ProofLine[] =>
  lines.flatMap((line) => [line, ...unfolded(line.lines?.() ?? [])]);
const failing = (document: ProblemDocument, result: Result) =>
  unfolded(proofOf(document, result).lines).flatMap(({ text, holds }) => (holds === false ? text : []));

describe("a proof can be added up by hand", () => {
  it.each(EXAMPLES.filter(({ document }) => !("forbid" in document.problem)))(
    "in $id",
    async ({ document }) => {
      expect(slips(proofOf(document, await solve(document)).lines)).toEqual([]);
    },
  );

  it("in random problems, some with weights of very different sizes", async () => {
    for (let seed = 0; seed < 300; seed++) {
      const document = seed % 5 === 0 ? widened(randomProblem(seed)) : randomProblem(seed);
      const result = await solve(document);
      expect(
        [...slips(proofOf(document, result).lines), ...failing(document, result)],
        `seed ${seed}`,
      ).toEqual([]);
    }
  });

  const example = async (id: string) => {
    const { document } = EXAMPLES.find((each) => each.id === id)!;
    const result = await solve(document);
    return { document, result, lines: unfolded(proofOf(document, result).lines) };
  };

  it("from the z that are drawn around each node of a shortest-path tree", async () => {
    for (let seed = 4; seed < 240; seed += 6) {
      const document = seed === 4 ? (await example("paths")).document : legibleProblem(seed);
      const result = await solve(document);
      const [{ nodes, regions }] = pictureOf(figureOf(document), answerFrame(document, result), 200).graphs;
      for (const v of regions.length > 0 ? nodes.filter(({ value }) => value) : []) {
        const around = regions.filter((region) => region.nodes.includes(v)).map(({ z }) => z!);
        expect(String(total([...around, v.dual ?? Rational.ZERO])), `seed ${seed}, ${v.name}`).toBe(
          String(evaluate(`2 × ${v.value}`)),
        );
      }
    }
  });

  it("from the distances alone, where every length is positive", async () => {
    for (let seed = 4; seed < 300; seed += 6) {
      const { graph, ...rest } = randomProblem(seed);
      const edges = graph.edges!.map((edge: any) => ({ ...edge, weight: 1 + (Math.abs(edge.weight) % 3) }));
      const document = { ...rest, graph: { ...graph, edges } };
      const result = await solve(document);
      expect(JSON.stringify(unfolded(proofOf(document, result).lines))).not.toContain("Σz");
      expect(failing(document, result), `seed ${seed}`).toEqual([]);
      const frame = answerFrame(document, result);
      expect([frame.regions, frame.edges?.filter(Boolean).length]).toEqual([[], result.paths!.length - 1]);
    }
  });

  it("from the prices of a flow with rising costs", async () => {
    const values = (await example("convex-costs")).lines.map(({ text, value }) => `${text}: ${value}`);
    expect(values).toContain("s: 4 × 4 = 16");
    expect(values).toContain("a→t, unit 1: 1 − 4 + 0 = −3");
    expect(values.at(-1)).toBe("The cost meets the bound of the prices: 12 = 16 − 4");
  });
});

describe("the proof panel's lines", () => {
  it("all hold for the solver's certificates, and the two sides meet at the answer", async () => {
    const types = new Set<string>();
    for (let seed = 0; seed < 300; seed++) {
      const document = randomProblem(seed);
      const result = await solve(document);
      const { sides, lines } = proofOf(document, result);
      types.add(`${result.certificate.type}${result.status === "infeasible" ? " (none)" : ""}`);
      expect(failing(document, result), `seed ${seed}`).toEqual([]);
      expect(lines.some(({ holds }) => holds)).toBe(true);
      expect(
        JSON.stringify(unfolded(lines).map(({ text, value }) => `${text}${value ?? ""}`)),
        `seed ${seed}`,
      ).not.toMatch(/undefined|NaN/);
      if (result.exactValue !== undefined)
        expect([sides?.left.value, sides?.right.value], `seed ${seed}`).toEqual(
          [0, 1].map(() => result.exactValue?.replace("-", "−")),
        );
      if (seed < 30) expect(drawSvg(document, answerFrame(document, result))).not.toMatch(/NaN|undefined/);
    }
    expect([...types].sort()).toEqual([
      "barrier (none)",
      "dual",
      "flow",
      "flow (none)",
      "negative-cycle",
      "odd-set-cover",
      "path-tree",
      "ray",
    ]);
  });

  it("name the condition that a wrong dual breaks", async () => {
    const edges: [string, string, number][] = [
      ["a", "b", 2],
      ["b", "c", 2],
      ["a", "c", 2],
      ["c", "d", 1],
      ["d", "e", 2],
      ["e", "f", 2],
      ["d", "f", 2],
    ];
    const document: ProblemDocument = { graph: { edges }, problem: { kind: "matching" } };
    const result = await solve(document);
    const withDuals = (y: string, z: string): Result => ({
      ...result,
      certificate: {
        type: "dual",
        nodeDuals: [..."abcdef"].map((node) => ({ node, dual: y })),
        blossoms: ["abc", "def"].map((nodes) => ({ nodes: [...nodes], dual: z })),
      },
    });
    expect(failing(document, withDuals("1/2", "1"))).toEqual([]);
    expect(failing(document, withDuals("1", "0"))).toEqual([
      expect.stringContaining("Each chosen edge"),
      "c–d",
      "The solution meets the bound",
    ]);
    expect(failing(document, withDuals("1/2", "0"))[0]).toContain("could still be taken");
  });

  it("hold where the weights span more than 128 bits", async () => {
    const document: ProblemDocument = {
      graph: {
        edges: [
          ["a", "b", 1e30],
          ["c", "d", 6.123233995736766e-17],
        ],
      },
      problem: { kind: "matching" },
    };
    const result = await solve(document);
    expect(failing(document, result)).toEqual([]);
  });
});
