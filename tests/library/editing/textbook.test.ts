import { expect, test } from "vitest";
import { range } from "../../../web/library/base/collections.ts";
import { toEditable } from "../../../web/library/editing/document.ts";
import { textbookMethod } from "../../../web/library/editing/textbook.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { assignment, largestMatching, network } from "../classical/problems.ts";

const pairs = (text: string) => text.split(" ").map((pair) => [...pair]);
const flow = { kind: "flow", source: "a", sink: "b" };

test.each([
  [pairs("ab bc"), { kind: "matching" }, "hopcroft-karp"],
  [pairs("ab bc"), { kind: "matching", objective: "min-weight" }, "hungarian"],
  [[["a", "b", 2]], { kind: "matching" }, "hungarian"],
  [pairs("ab bc ca"), { kind: "matching" }, undefined],
  [pairs("ab bb"), { kind: "matching" }, undefined],
  [[{ source: "a", target: "b", pinned: true }], { kind: "matching" }, undefined],
  [pairs("ab bc"), { kind: "factor", degree: 1 }, undefined],
  [pairs("ab bc ca"), flow, "augmenting-paths"],
  [[{ source: "a", target: "b", ends: ["in", "in"] }], flow, undefined],
])("for %j as %j, the textbook's method is %s", (edges, problem, method) => {
  const document = toEditable({ graph: { edges }, problem } as ProblemDocument);
  expect(textbookMethod(document)).toBe(method);
});

test.each([largestMatching, assignment, network])(
  "the method that is offered first solves a %o",
  async (make) => {
    for (const seed of range(20)) {
      const document = toEditable({ ...make(seed), method: "auto" });
      const method = textbookMethod(document) ?? "blossom";
      expect((await solve({ ...document, method })).method).toBe(
        document.graph.edges.length > 0 ? make(seed).method : "blossom",
      );
    }
  },
);
