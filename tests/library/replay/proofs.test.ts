import { describe, expect, it } from "vitest";
import { drawSvg } from "../../../web/library/drawing/export.ts";
import type { Result } from "../../../web/library/model/result.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import type { ProofLine } from "../../../web/library/model/step.ts";
import { answerFrame } from "../../../web/library/replay/answer.ts";
import { proofOf } from "../../../web/library/replay/proof.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { randomProblem } from "./problems.ts";

const unfolded = (lines: ProofLine[]): ProofLine[] =>
  lines.flatMap((line) => [line, ...unfolded(line.lines?.() ?? [])]);
const failing = (document: ProblemDocument, result: Result) =>
  unfolded(proofOf(document, result).lines).flatMap(({ text, holds }) => (holds === false ? text : []));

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
