import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { gradeClass } from "../../../web/library/homework/class.ts";
import { fileNameFor, idInPath } from "../../../web/library/homework/file-name.ts";
import { filesInZip, type HandedIn, withDropped } from "../../../web/library/homework/handed-in.ts";
import { modelAnswer } from "../../../web/library/homework/key.ts";
import { ownerFinder } from "../../../web/library/homework/owners.ts";
import { Assigner } from "../../../web/library/homework/question.ts";
import { readSheet } from "../../../web/library/homework/read-sheet.ts";
import { makeReport, reportCsv } from "../../../web/library/homework/report.ts";
import { readRoster } from "../../../web/library/homework/roster.ts";
import { writeSubmission } from "../../../web/library/homework/submission.ts";
import { runs, SEED, TIMEOUT } from "../formats/support.ts";
import { fuzzGrader } from "./fuzz.ts";
import { fixture } from "./support.ts";

const stored = fixture("sheet/v1.json");
const sheet = readSheet({ ...stored, exercises: stored.exercises.slice(0, 2) });

const file = (path: string, content: string | Uint8Array): HandedIn => ({
  path,
  size: content.length,
  read: () => (typeof content === "string" ? strToU8(content) : content),
});

async function rightWork(student: string): Promise<string> {
  return writeSubmission(
    sheet,
    student,
    await Promise.all(new Assigner(sheet).questionsFor(student).map(modelAnswer)),
  );
}

describe("a class", () => {
  test("one bad file costs only its own row", async () => {
    const roster = readRoster("id\nok\nwide\nbroken\nhuge\ndeep\npdf\ngone\nlocked\nnewer\n");
    const unread = () => Promise.reject(new Error("permission is denied"));
    const rows = await gradeClass(
      sheet,
      [
        file("ok.json", await rightWork("ok")),
        file("wide.json", Buffer.from(`\uFEFF${await rightWork("wide")}`, "utf16le")),
        file("broken.json", '{"answer": {"edges": [0,'),
        { path: "huge.json", size: 2 ** 33, read: () => expect.fail("It must not be read.") },
        file("deep.json", "[".repeat(500_000)),
        file("pdf.pdf", "%PDF-1.7"),
        { path: "locked.json", size: 10, read: unread },
        file("newer.json", '{"version": 2, "answer": {}}'),
        file("stranger.json", "{}"),
        file(".DS_Store", ""),
      ],
      { roster },
    );
    expect(rows.map(({ student, status, points }) => `${student} ${status} ${points}`)).toEqual([
      "ok graded 3",
      "wide graded 3",
      ...["broken", "huge", "deep", "pdf"].map((id) => `${id} unreadable 0`),
      "gone missing 0",
      "locked unreadable 0",
      "newer unreadable 0",
      " unmatched undefined",
    ]);
    expect(rows[3].notes).toEqual(["The file is larger than 1 MB."]);
    expect(makeReport(sheet, rows).summary).toMatchObject({
      statuses: { graded: 2, unreadable: 6 },
      points: { mean: 3 },
    });
  });

  test("no score, id, seed or graph in a file is believed", async () => {
    const copied = {
      ...JSON.parse(await rightWork("s1")),
      score: 1,
      points: 3,
      seed: 3,
      graph: { edges: [] },
    };
    const [first, second] = await gradeClass(sheet, [
      file("s1.json", JSON.stringify(copied)),
      file("s4/work.json", JSON.stringify(copied)),
    ]);
    expect(first.points).toBe(3);
    expect(second.exercises![0].verdict).not.toBe("correct");
    expect(second.notes[0]).toContain('saved under the id "s1"');
  });

  test("a second file gets a row of its own", async () => {
    const rows = await gradeClass(sheet, [
      file("s1.json", await rightWork("s1")),
      file("s1 (1).json", "x"),
      file("s1/notes.pdf", ""),
    ]);
    expect(rows.map(({ points }) => points).sort()).toEqual([0, 3]);
  });

  test("names stay text in a spreadsheet", async () => {
    const roster = readRoster('id;name\n=1+1;"@SUM(A1); ""x"""\ns2;＋cmd\n');
    const csv = reportCsv(
      makeReport(sheet, await gradeClass(sheet, [file("s2.json", await rightWork("s2"))], { roster })),
    );
    expect(csv.split("\n").slice(1, 3)).toEqual([
      `"'=1+1","'@SUM(A1); ""x""",0,3,0,missing,0,unanswered,0,unanswered,,`,
      `s2,"'＋cmd",3,3,100,graded,2,correct,1,correct,s2.json,`,
    ]);
  });

  test("a zip is a folder, and a bomb in it is not inflated", async () => {
    const zip = zipSync({
      "week 3/s1.json": strToU8(await rightWork("s1")),
      "week 3/s2.json": new Uint8Array(2 ** 21),
      "__MACOSX/x": new Uint8Array(),
    });
    expect((await gradeClass(sheet, filesInZip(zip))).map(({ student, status }) => student + status)).toEqual(
      ["s1graded", "s2unreadable"],
    );
    expect(() => filesInZip(zip.subarray(0, 100))).toThrow("damaged");
  });
});

describe("dropped files", () => {
  const zip = (name: string, ...paths: string[]) =>
    file(name, zipSync(Object.fromEntries(paths.map((path) => [path, strToU8(name + path)]))));
  const loose = (paths: string) => paths.split(" ").map((path) => file(path, path));
  async function students(drops: HandedIn[][], ids?: string) {
    let files: HandedIn[] = [];
    for (const drop of drops) files = await withDropped(files, drop);
    const rows = await gradeClass(sheet, files, { roster: ids ? readRoster(ids) : undefined });
    return rows
      .filter((row) => row.file)
      .map(({ student }) => student)
      .sort()
      .join(" ");
  }

  test.each<[string, HandedIn[][]]>([
    ["ann ann", [[file("ann.json", "1")], [file("ann.json", "2")]]],
    ["ann", [loose("ann.json"), loose("ann.json")]],
    ["ann ann", [loose("x/ann.json"), loose("y/ann.json")]],
    ["ann bob", [loose("ann/submission.json"), loose("bob/submission.json")]],
    ["ann bob", [loose("ann/graphs.json bob/graphs.json")]],
    ["ann bob cy", [loose("secA/ann.json secA/bob.json secB/cy.json")]],
    ["ann bob", [loose("secA/ann.json secB/bob.json")]],
    ["ann bob cy", [loose("all/secA/ann.json all/secA/bob.json all/secB/cy.json")]],
    ["ann bob cy", [loose("all/secA/ann/hw1.json all/secA/bob/hw1.json all/secB/cy/hw1.json")]],
    ["ann ann bob cy", [loose("all/ann/p.json all/ann/q.json all/bob/p.json all/cy/bob.json")]],
    ["ann bob cy", [[zip("A.zip", "ann.json", "bob.json"), zip("B.zip", "cy.json")]]],
    ["ann bob", [[zip("ann.zip", "submission.json")], [zip("bob.zip", "submission.json")]]],
  ])("give %s, with and without a roster (%#)", async (expected, drops) => {
    expect(await students(drops)).toBe(expected);
    expect(await students(drops, "ann\nbob\ncy\n")).toBe(expected);
  });

  test("a student's own folder wins over the name of a file in it", async () => {
    expect(await students([loose("ann/bob.json ann/cy.json")], "ann\nbob\ncy\n")).toBe("ann ann");
  });
});

test("the teacher is told of a retry under another id, and of another version of the sheet", async () => {
  const saved = writeSubmission(sheet, "s1", [], { finishedBefore: ["x"], stamp: new Assigner(sheet).stamp });
  const notes = async (graded: any) => (await gradeClass(graded, [file("s1.json", saved)]))[0].notes.join();
  const reworded = structuredClone(sheet);
  reworded.exercises[0].exercise.prompt = "Reworded.";
  expect(await notes(reworded)).toMatch(/^The sheet had been finished in the same browser as "x"/);
  expect(await notes({ ...sheet, seed: 1 })).toContain("other questions or variants");
});

describe("a roster", () => {
  const text =
    "Course 101\nStudent,ID,SIS User ID\nFirst Student,4711,u1\nSame Name,4712,u2\nSame Name,4713,u3\n";
  const owner = (path: string) => ownerFinder(readRoster(text, { idColumn: "sis user id" }))(path)?.id;

  test("finds students in the names that platforms give to files", () => {
    expect(owner("U2.json")).toBe("u2");
    expect(owner("studentfirst_4711_99887_u2.json")).toBe("u1");
    expect(owner("First Student_55_assignsubmission_file_/u2.json")).toBe("u1");
    expect(owner("Same Name_56_u3.json")).toBe("u3");
    expect(owner("Same Name_56.json")).toBeUndefined();
    expect(owner("u11.json")).toBeUndefined();
  });

  test("a column of files has the last word", () => {
    const find = ownerFinder(readRoster("id,file\na,b.json\nb,7\n"));
    expect(["b.json", "7/x.json", "a.json"].map((path) => find(path)?.id)).toEqual(["a", "b", undefined]);
  });

  test("gives the column that the teacher names, or else the one that the sheet asks for", () => {
    const ids = (csv: string, choice = {}) => readRoster(csv, choice).map(({ id }) => id);
    const both = "id,email\n1001,ann@x.edu\n";
    expect(ids(both)).toEqual(["1001"]);
    expect(ids(both, { idLabel: "Your e-mail address" })).toEqual(["ann@x.edu"]);
    expect(ids(both, { idLabel: "Your e-mail address", idColumn: "ID" })).toEqual(["1001"]);
    for (const header of ["netid,name", "Matrikel,name"])
      expect(ids(`${header}\nab1,Ann\n`)).toEqual(["ab1"]);
    expect(ids("x,y\n1,2\n", { idColumn: "y" })).toEqual(["2"]);
    expect(ids("id,email\n,ann@x.edu\n")).toEqual(["ann@x.edu"]);
  });

  test("is refused where it is unclear", () => {
    expect(() => readRoster("id\na\nA\n")).toThrow("Lines 2 and 3");
    expect(() => readRoster("x,y\n1,2\n")).toThrow('no column "id"');
    expect(() => readRoster(text, { idColumn: "login" })).toThrow('no column "login"');
  });

  test("any id survives as a file name", () => {
    for (const id of ["a.b@example.edu", "2024/17", "50%", ".x", "x.json", "student (2)"])
      expect(idInPath(fileNameFor(id))).toBe(id);
  });
});

test("fuzzed answers get a verdict, and no false one is correct", { timeout: TIMEOUT }, async () => {
  const seen = await fuzzGrader(SEED, runs(1500));
  for (const verdict of ["correct", "suboptimal", "infeasible", "incorrect", "unreadable"])
    expect(seen[verdict]).toBeGreaterThan(0);
});

test("a student counts once in the summary, and a name that fits two students is noted", async () => {
  const sheet = readSheet({
    graph: { edges: [["a", "b"]] },
    problem: { kind: "matching" },
    exercise: { ask: "solution" },
  });
  const handed = (path: string, edges: number[]) => ({
    path,
    size: 30,
    read: () => new TextEncoder().encode(JSON.stringify({ answer: { edges } })),
  });
  const files = [
    handed("ann.json", []),
    handed("ann (2).json", []),
    handed("ann.lee.json", [0]),
    handed("bob.json", []),
  ];
  const rows = await gradeClass(sheet, files, { roster: readRoster("ann\nbob\nlee") });
  expect(makeReport(sheet, rows).summary.points).toMatchObject({ mean: 0.5, median: 0.5 });
  expect(
    rows.filter(({ notes }) => notes.join().includes('also fits "lee"')).map(({ file }) => file),
  ).toEqual(["ann.lee.json"]);
});
