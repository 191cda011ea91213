import { expect, test } from "vitest";
import { courseMarksCsv } from "../../../web/apps/course/teacher/course-marks.ts";
import { isFound, standingOf, tally } from "../../../web/apps/course/teacher/standing.ts";
import type { Mark } from "../../../web/library/homework/grade.ts";
import type { ClassRow } from "../../../web/library/homework/service.ts";

const NOW = Date.parse("2027-01-08T12:00Z");
const row = (part: Partial<ClassRow>): ClassRow => ({
  student: "s",
  status: "graded",
  notes: [],
  attempts: 1,
  started: true,
  late: false,
  ...part,
});

test.each<[Partial<ClassRow>, number | undefined, string]>([
  [{ attempts: 0, started: false }, undefined, "not-started"],
  [{ attempts: 0, activeAt: "2027-01-07T13:00Z" }, undefined, "working"],
  [{ attempts: 0, activeAt: "2027-01-07T11:00Z" }, undefined, "stuck"],
  [{ score: 0 }, undefined, "handed-in"],
  [{ score: 0 }, 1, "stuck"],
  [{ score: 0, extension: { attempts: 2 } }, 1, "handed-in"],
  [{ score: 0.4, attempts: 2 }, 5, "stuck"],
  [{ score: 0.5, attempts: 2 }, 5, "handed-in"],
  [{ attempts: 2, grading: true }, 2, "handed-in"],
  [{ attempts: 2, status: "failed" }, 2, "handed-in"],
])("%j with a limit of %s is %s", (part, limit, standing) => {
  expect(standingOf(row(part), limit, NOW)).toBe(standing);
});

test("mistakes are counted over hand-ins alone, the commonest first", () => {
  const answering = (verdict: Mark["verdict"], reason?: string, attempts = 1) =>
    row({ attempts, exercises: [{ verdict, reason, feedback: "" } as Mark] });
  const { answered, right, mistakes } = tally(
    [
      answering("unanswered"),
      answering("unanswered", undefined, 0),
      answering("correct"),
      answering("incorrect", "wrong-value"),
      answering("incorrect", "wrong-value"),
    ],
    0,
  );
  expect([answered, right]).toEqual([4, 1]);
  expect(mistakes.map(({ name, count }) => [name, count])).toEqual([
    ["Wrong value", 2],
    ["Not answered", 1],
  ]);
});

test("a search ignores case, accents and the order of words", () => {
  expect(isFound("muller zoe ", "s1", "Zoë Müller")).toBe(true);
  expect(isFound("zoe s2", "s1", "Zoë Müller")).toBe(false);
});

test("a course's table gives 0 for missing work only once the student's time is over", () => {
  const missing = { status: "missing", attempts: 0, points: 0 } as const;
  const rows = [
    row({ student: "a", points: 2.5 }),
    row({ student: "b", ...missing }),
    row({ student: "c", ...missing, extension: { due: "2027-01-09T12:00Z" } }),
  ];
  const terms = { feedback: "after-due", counts: "last", due: "2027-01-07T12:00Z" } as const;
  const over = { id: "1", title: "One", maxPoints: 4, handedIn: 1, ...terms };
  const takesLate = { ...over, title: "Two", late: { until: "2027-01-10T12:00Z", penalty: 0 } };
  const students = ["a", "b", "c"].map((id) => ({ id, name: id.toUpperCase() }));
  const columns = [over, takesLate].map((assignment) => ({ assignment, rows }));
  expect(courseMarksCsv(students, columns, NOW).replaceAll('"', "").split("\n")).toEqual([
    "student,name,One (out of 4),Two (out of 4),total (out of 8)",
    "a,A,2.5,2.5,5",
    "b,B,0,,0",
    "c,C,,,0",
    "",
  ]);
});
