import { expect, test } from "vitest";
import { repeatedTerms } from "../../../web/apps/course/teacher/terms.ts";
import { clockAt, instantAt } from "../../../web/apps/course/times.ts";

test.each([
  ["2027-01-08T17:00", "Europe/Berlin", "2027-01-08T16:00:00.000Z"],
  ["2027-07-08T00:00", "Europe/Berlin", "2027-07-07T22:00:00.000Z"],
  ["2027-01-08T23:59", "Asia/Kathmandu", "2027-01-08T18:14:00.000Z"],
  ["2027-01-01T00:00", "Pacific/Kiritimati", "2026-12-31T10:00:00.000Z"],
  // The clocks show this twice.
  ["2027-11-07T01:30", "America/New_York", "2027-11-07T06:30:00.000Z"],
  // They skip this.
  ["2027-03-14T02:30", "America/New_York", undefined],
  ["soon", "UTC", undefined],
])("%s in %s is %s", (clock, zone, instant) => {
  expect(instantAt(clock, zone)).toBe(instant);
});

test.each(["America/Santiago", "Australia/Lord_Howe", "Europe/London"])(
  "a time in %s reads back as it was, and never earlier",
  (zone) => {
    const step = 2.25 * 3_600_000;
    for (let at = Date.UTC(2027, 2, 20); at < Date.UTC(2027, 3, 10); at += step) {
      const back = Date.parse(instantAt(clockAt(at, zone), zone) ?? "");
      expect(clockAt(back, zone)).toBe(clockAt(at, zone));
      expect(back).toBeGreaterThanOrEqual(at);
    }
  },
);

test("repeated terms keep their clock time when the clocks change, and skip weeks that are over", () => {
  const terms = {
    feedback: "never",
    counts: "best",
    due: "2027-03-26T16:00Z",
    timeZone: "Europe/Berlin",
  } as const;
  const dueAsOf = (now: string) => repeatedTerms(terms, Date.parse(now)).due;
  expect(dueAsOf("2027-03-20T12:00Z")).toBe("2027-04-02T17:00");
  expect(dueAsOf("2027-04-05T12:00Z")).toBe("2027-04-09T17:00");
});
