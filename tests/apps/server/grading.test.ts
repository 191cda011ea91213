import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { GraderPool } from "../../../web/apps/server/grading/pool.ts";
import { readSheet } from "../../../web/library/homework/read-sheet.ts";
import { newClass, newPlace, ok, pathSheet, serveHere } from "./harness.ts";

const sheet = readSheet(pathSheet());

function poolOf(seconds: number, name = "wayward-grader.mjs") {
  const pool = new GraderPool({ file: fileURLToPath(new URL(name, import.meta.url)), seconds });
  onTestFinished(() => pool.close());
  return pool;
}

test.each(["hang", "crash", "throw"])(
  "an answer that makes the grader %s costs only its exercise",
  async (fault) => {
    const pool = poolOf(fault === "hang" ? 2 : 600);
    // They reach the thread together, with the fault in the middle.
    const texts = ["right right", `${fault} right`, ...Array(4).fill("right right")];
    const marks = await Promise.all(texts.map((text, i) => pool.grade(sheet, `s${i}`, text)));
    expect(marks.map(({ points }) => points)).toEqual([10, 4, 10, 10, 10, 10]);
    expect(marks[1].exercises).toMatchObject([{ reason: "not-graded" }, { verdict: "correct" }]);
    expect(marks.flatMap(({ notes }) => notes)).toEqual([expect.stringContaining("Exercise 1")]);
  },
);

test("others are graded while many students' answers hang", async () => {
  const pool = poolOf(600);
  for (let i = 0; i < 24; i++) pool.grade(sheet, `slow ${i % 4}`, "hang hang").catch(() => {});
  const others = await Promise.all(
    ["bo", "cy", "di"].map((student) => pool.grade(sheet, student, "right right")),
  );
  expect(others.map(({ points }) => points)).toEqual([10, 10, 10]);
});

test("an answer is not blamed for the time in which the server itself stood still", async () => {
  const pool = poolOf(1);
  await pool.grade(sheet, "ana", "right right");
  await new Promise(setImmediate);
  const marks = pool.grade(sheet, "bo", "right right");
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
  expect((await marks).points).toBe(10);
});

test("a grader that cannot start gives no marks, not marks of 0", async () => {
  await expect(poolOf(600, "missing.mjs").grade(sheet, "ana", "right right")).rejects.toThrow(
    "No grader starts",
  );
});

test("what a crash left ungraded is graded at the next start, unasked", async () => {
  const place = await newPlace();
  const first = await serveHere(place);
  await ok((await newClass(first.url)).handIn("ana"));
  await first.service.store.write((db) =>
    db.updateTable("submissions").set({ points: null, marks: null }).execute(),
  );
  await first.close();
  const { db } = (await serveHere(place)).service.store;
  await vi.waitFor(
    async () =>
      expect(await db.selectFrom("submissions").select("points").execute()).toEqual([{ points: 10 }]),
    60_000,
  );
});
