import fc from "fast-check";
import { expect, it } from "vitest";
import { toProblem } from "../../../web/library/formats/index.ts";
import { tableOfText } from "../../../web/library/formats/table/open.ts";
import * as choices from "../../../web/library/formats/table/reading.ts";
import { readProblem } from "../../../web/library/solver/internal.ts";
import { attempt } from "../../../web/ui/import/attempt.ts";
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
