// One server for all the cases of a test file, since starting it and its grader takes longer than most of them.
import { beforeAll } from "vitest";
import { type Campus, startCampus } from "./support.ts";

export let campus: Campus;

beforeAll(async () => {
  campus = await startCampus();
  return campus.stop;
});
