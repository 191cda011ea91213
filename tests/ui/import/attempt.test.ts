import fc from "fast-check";
import { expect, it } from "vitest";
import { toProblem } from "../../../web/library/formats/index.ts";
import { tableOfText } from "../../../web/library/formats/table/open.ts";
import * as choices from "../../../web/library/formats/table/reading.ts";
import { readProblem } from "../../../web/library/solver/internal.ts";
import { attempt, placesInAll } from "../../../web/ui/import/attempt.ts";
import { corrected, misspellingsIn } from "../../../web/ui/import/misspellings.ts";
import { runs, SEED, TIMEOUT } from "../../library/formats/support.ts";

const TABLES = [
  "Title\nID,Name,Cut,Sew,Supply\n,,h,h,\n1,Ida,6,,2\n2,Max,4,0,1\n,Demand,1,2,",
  "Name,1st choice,2nd choice\nIda,Cut,Sew\nMax,Cut,\nIda,Sew,Max",
  "site,x,y\nA,0,0\nB,3,4\nC,1,1",
  "worker,task,score\n1,1,5\n1,2,0\n2,1,4",
  ",a,b\na,0,2\nb,2,0",
  "1,2",
];
const one = <T>(list: readonly T[]) => fc.constantFrom(...list);
const roles = <T>(list: readonly T[]) =>
  fc.array(fc.tuple(fc.integer({ min: 1, max: 5 }), one(list)), { maxLength: 3 });
const options = fc.record(
  {
    format: one(choices.LAYOUTS),
    header: fc.boolean(),
    twoSided: fc.boolean(),
    values: one(choices.VALUE_MEANINGS),
    empty: one(choices.EMPTY_MEANINGS),
    zeros: one(choices.ZERO_MEANINGS),
    columnPlaces: fc.constant<choices.Places>([1, 2]),
    rowRoles: roles(choices.ROW_ROLES),
    columnRoles: roles(choices.COLUMN_ROLES),
  },
  { requiredKeys: [] },
);

it("gives any choices a sound problem or a plain refusal, and leaves the cells as they were", {
  timeout: TIMEOUT,
}, () => {
  fc.assert(
    fc.property(one(TABLES), options, (text, chosen) => {
      const table = tableOfText(text, {});
      const { file, fault, reading } = attempt([{ name: "", table }], chosen);
      expect(reading.rows).toHaveLength(table.rows.length);
      expect(table).toEqual(tableOfText(text, {}));
      if (file) readProblem(toProblem(file).document);
      else expect(fault?.code, fault?.message).toBe("invalid-input");
    }),
    { seed: SEED, numRuns: runs(1500) },
  );
});

const tried = (text: string, chosen = {}) => attempt([{ name: "", table: tableOfText(text, {}) }], chosen);

it("takes pairs under Cost for costs, unless they are said to be scores", () => {
  const pairs = "Person,Partner,Cost\nAna,Bo,1\nBo,Cy,2";
  expect(tried(pairs).file?.problem).toMatchObject({ objective: "min-weight" });
  expect(tried(pairs, { values: "scores" }).reading.values).toBe("scores");
  expect(tried(pairs.replace("Cost", "Price")).reading.values).toBe("scores");
});

it("counts the places that rows need, and not all that they could take", () => {
  const needs = (rowPlaces: choices.Places) =>
    placesInAll(tried("Name,Mon,Tue,Wed\nAna,1,2,1\nBo,2,1,3", { rowPlaces }).file!);
  expect([needs([0, 3]), needs([1, 2]), needs([2, 3])]).toEqual([
    [2, 3],
    [2, 3],
    [4, 3],
  ]);
});

it("heads the list with the words of the preview", () => {
  expect(tried(TABLES[1]).file?.graph.table).toEqual({ rows: "Person", columns: "Option", ranks: true });
});

it.each([
  "Name,1st choice,2nd choice\nAna,Robot lab,Team A\nBo,Robot lab,Team A\nCy,Robot lba,Team B",
  "Name,Ranking\nAna,Robot lab;Room 1;Art\nBo,Room 1;Robot lab;Art\nCy,Room 11;Robot lba;Art",
])("corrects a mistyped choice, and no option that differs by a letter or number of its own", (text) => {
  const before = tried(text);
  const found = misspellingsIn(before);
  expect(found).toEqual([{ typed: "Robot lba", meant: "Robot lab" }]);
  expect(corrected(before, found[0]).table.rows).toEqual(tableOfText(text.replace("lba", "lab"), {}).rows);
});
