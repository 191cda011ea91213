// What a release promised. These lists and fixtures may grow, and nothing in them may change.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { documentSchema, METHODS, problemSchema } from "../../../web/library/model/schema.ts";
import * as api from "../../../web/library/solver/index.ts";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const stored: { document: any; result: any }[] = JSON.parse(read("../../fixtures/document/v1.json"));

test.each(stored)(
  "stored document %# gives its stored value, and its stored result still verifies",
  async ({ document, result }) => {
    const now: any = await api.solve(document);
    expect(Object.keys(now)).toEqual(expect.arrayContaining(Object.keys(result)));
    expect([now.status, now.exactValue, now.flow]).toEqual([result.status, result.exactValue, result.flow]);
    expect(await api.verify(document, result)).toEqual({ valid: true, reasons: [] });
  },
);

test("the exports", () => {
  expect(Object.keys(api).sort()).toEqual([
    "BlossomLabError",
    "allDistances",
    "loadSolver",
    "partners",
    "pathTo",
    "perturbedWeights",
    "solutions",
    "solve",
    "verify",
    "whatIf",
  ]);
  const types = [
    ...read("../../../web/library/solver/index.ts").matchAll(/type (?:\{([^}]*)\}|(\w+))/g),
  ].flatMap(([, list, single]) => (list ?? single).match(/\w+/g) ?? []);
  expect(types.sort().join(" ")).toBe(
    "Certificate Distances ErrorCode Exact GraphDocument Method NodeId Path PerturbedWeights ProblemDocument ProblemInput ProblemStatement " +
      "Progress Reason Result Solution SolveOptions Solver Status Trace UsedEdge Verdict Warning WhatIf WhatIfQuestion Witness",
  );
});

test("the fields of a document", () => {
  const fields = ({ entries }: { entries: object }) => Object.keys(entries).join(" ");
  expect([documentSchema, ...problemSchema.options].map(fields)).toEqual([
    "$schema version title description graph problem method seed timeLimit exercise",
    "kind objective perfect maxCardinalityFirst",
    "kind objective degree maxCardinalityFirst forbid",
    "kind source targets",
    "kind objective source sink",
    "kind objective terminals boundary",
    "kind objective",
    "kind objective",
  ]);
  expect(METHODS.join(" ")).toBe(
    "auto blossom algebraic biclique-shrinking half-edges cutting-planes branch-and-bound hopcroft-karp hungarian augmenting-paths branch-and-cut",
  );
});
