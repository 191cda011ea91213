// Made-up downloads and exports, in the layouts of Canvas, Moodle, Blackboard and Brightspace.
import { strFromU8, strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { gradeClass } from "../../../web/library/homework/class.ts";
import { type GradebookChoice, gradebookFile } from "../../../web/library/homework/gradebook.ts";
import { filesInZip, type HandedIn, typedIds } from "../../../web/library/homework/handed-in.ts";
import { modelAnswer } from "../../../web/library/homework/key.ts";
import { Assigner } from "../../../web/library/homework/question.ts";
import { readSheet } from "../../../web/library/homework/read-sheet.ts";
import { makeReport } from "../../../web/library/homework/report.ts";
import { readRoster } from "../../../web/library/homework/roster.ts";
import { writeSubmission } from "../../../web/library/homework/submission.ts";

const sheet = readSheet({
  version: 1,
  title: "Pairs",
  exercises: [
    {
      graph: {
        edges: [
          ["a", "b", 1],
          ["b", "c", 1],
          ["c", "d", 1],
          ["d", "a", 1],
        ],
      },
      problem: { kind: "matching" },
      exercise: { ask: "value", points: 4, variants: { generator: 1, weights: [1, 9999] } },
    },
  ],
});

/** By path, the id whose variant the file answers rightly. "" is a file that is no answer. */
type Download = Record<string, string>;

async function contentOf(id: string): Promise<Uint8Array> {
  if (!id) return strToU8("text");
  const answers = await Promise.all(new Assigner(sheet).questionsFor(id).map(modelAnswer));
  return strToU8(writeSubmission(sheet, id, answers));
}

async function grade(download: Download, roster?: string, given: GradebookChoice = {}) {
  const files = Object.entries(download).map(
    ([path, id]): HandedIn => ({ path, size: 100, read: () => contentOf(id) }),
  );
  const choice = { ...given, typed: await typedIds(files) };
  const rows = await gradeClass(sheet, files, { roster: roster ? readRoster(roster, choice) : undefined });
  const book = roster ? gradebookFile(makeReport(sheet, rows), roster, choice) : undefined;
  const marks = rows.map(({ student, status, points }) =>
    `${student} ${status === "graded" ? points : status}`.trim(),
  );
  return { rows, marks, book, lines: book?.text.trimEnd().split("\r\n") };
}

const inMoodle = (name: string, number: number, file = "work.json") =>
  `${name}_${number}_assignsubmission_file/${file}`;

describe("Canvas", () => {
  const gradebook = `Student,ID,SIS User ID,SIS Login ID,Section,Quiz (70),Pairs (71),Current Score
,,,,,Manual Posting,,
    Points Possible,,,,,5.00,10.00,(read only)
"Núñez, Inés",501,9001,inunez,A,3.00,,60
"Kim, Min",502,9002,mkim1,A,4.00,,80
"Kim, Min",503,,mkim2,B,5.00,,100
"Oak, Al",504,9004,aoak,B,,EX,
"Student, Test",599,,0123456789abcdef,A,,,
`;

  test("goes by the user's number, and fills one column, scaled to its points", async () => {
    const { marks, rows, lines, book } = await grade(
      {
        "nezins_501_88001_mkim1.json": "inunez",
        "kimmin_LATE_503_88002_mkim1-1.json": "mkim2",
        "kimmin_502_88003_x_5_assignsubmission_file_y.json": "inunez",
      },
      gradebook,
    );
    expect(marks).toEqual(["inunez 4", "mkim1 0", "mkim2 4", "aoak missing"]);
    expect(rows[2].notes.join()).toContain("late");
    expect(lines).toEqual([
      "Student,ID,SIS User ID,SIS Login ID,Section,Pairs (71)",
      "Points Possible,,,,,10.00",
      '"Núñez, Inés",501,9001,inunez,A,10',
      '"Kim, Min",502,9002,mkim1,A,0',
      '"Kim, Min",503,,mkim2,B,10',
    ]);
    expect(book).toMatchObject({
      leftOut: ["aoak"],
      columns: ["Quiz", "Pairs"],
      fileName: "marks-canvas.csv",
    });
  });

  test("takes the column that the class typed, and adds a column on request", async () => {
    const { marks, lines } = await grade(
      { "a_501_88001_w.json": "9001", "b_502_88002_w.json": "9002" },
      gradebook,
      {
        markColumn: "=Extra",
      },
    );
    expect(marks).toEqual(["9001 4", "9002 4", "mkim2 missing", "9004 missing"]);
    expect(lines?.map((line) => line.split(",").at(-1))).toEqual(["'=Extra", "4", "4", "4", "0", "0"]);
  });

  test("a namesake who has left the course is nobody, and then nobody gets 0 for a missing file", async () => {
    const { marks, book } = await grade(
      { "oakal_777_88001_aoak.json": "aoak", "kimmin_502_88002_w.json": "mkim1" },
      gradebook,
    );
    expect(marks.slice(-2)).toEqual(["aoak missing", "unmatched"]);
    expect(book?.leftOut).toEqual(["inunez", "mkim2", "aoak"]);
  });

  test("finds names in a teacher's own roster", async () => {
    const roster = "login;name\nam;Ana María de la Cruz\njm;Jörg Müller\ndo;D'Arcy O'Neil\n";
    const download = {
      "delacruzanamaría_1_8001_jm.json": "am",
      "mllerjrg_2_8002_do.json": "jm",
      "oneildarcy_late_3_8003_am.json": "do",
    };
    expect((await grade(download, roster)).marks).toEqual(["am 4", "jm 4", "do 4"]);
  });
});

describe("Moodle", () => {
  const twins =
    "First name,Last name,ID number,Email address\nMin,Kim,,k1@x.edu\nMin,Kim,7,k2@x.edu\nŁucja,Groß,,lg@x.edu\n";

  test("namesakes are told apart by the ids that they gave, and the teacher is told", async () => {
    const { marks, rows, lines } = await grade(
      {
        [inMoodle("Min Kim", 11)]: "k2@x.edu",
        [inMoodle("Min Kim", 12)]: "k1@x.edu",
        "Gross Lucja_13_assignsubmission_file_k1@x.edu.json": "lg@x.edu",
      },
      twins,
    );
    expect(marks).toEqual(["k1@x.edu 4", "k2@x.edu 4", "lg@x.edu 4"]);
    expect(rows.map(({ notes }) => notes.length)).toEqual([1, 1, 0]);
    expect(lines).toEqual(["Email address,Pairs", "k1@x.edu,4", "k2@x.edu,4", "lg@x.edu,4"]);
  });

  test.each([
    ["two who give one id", { [inMoodle("Min Kim", 11)]: "k1@x.edu", [inMoodle("Min Kim", 12)]: "k1@x.edu" }],
    ["a namesake who gives a third student's id", { [inMoodle("Min Kim", 11)]: "lg@x.edu" }],
    ["a stranger who gives a student's id", { [inMoodle("Bo Berg", 11, "lg@x.edu.json")]: "lg@x.edu" }],
  ])("nobody is credited for %s", async (_, download) => {
    const { rows } = await grade(download, twins);
    expect(rows.filter(({ file }) => file).map(({ status }) => status)).toEqual(
      Object.keys(download).map(() => "unmatched"),
    );
  });

  test("a worksheet in German settles namesakes, and keeps its columns", async () => {
    const header =
      "ID;Vollständiger Name;E-Mail-Adresse;Status;Bewertung;Bestwertung;Zuletzt geändert (Bewertung)";
    const roster = `${header}\nTeilnehmer/in11;Min Kim;k1@x.edu;Ja;;2,50;-\nTeilnehmer/in12;Min Kim;k2@x.edu;Ja;;2,50;-\n`;
    const { lines } = await grade(
      { [inMoodle("Min Kim", 11)]: "k1@x.edu", [inMoodle("Min Kim", 12)]: "k1@x.edu" },
      roster,
    );
    expect(lines).toEqual([
      header.replaceAll(";", ","),
      'Teilnehmer/in11,Min Kim,k1@x.edu,Ja,"2,5","2,50",',
      'Teilnehmer/in12,Min Kim,k2@x.edu,Ja,0,"2,50",',
    ]);
  });

  test.each([undefined, "ann\nbo\n"])(
    "with no names to go by, a file named after a classmate stays its sender's (%#)",
    async (roster) => {
      const download = {
        [inMoodle("Ann Ash", 1, "ann.json")]: "ann",
        [inMoodle("Bo Berg", 2, "ann.json")]: "bo",
      };
      expect((await grade(download, roster)).marks).toEqual(["ann 4", "bo 4"]);
      const copied = { ...download, [inMoodle("Bo Berg", 2, "ann.json")]: "ann" };
      expect((await grade(copied, roster)).marks.slice(-2)).toEqual(["unmatched", "unmatched"]);
    },
  );

  test("a zip keeps the folder of its only student, and names in unmarked UTF-8", async () => {
    const work = await contentOf("z");
    const zip = zipSync({ [inMoodle("Zo??", 1)]: work, [inMoodle("Zo??", 1, "notes.txt")]: work });
    const marked = strToU8(strFromU8(zip, true).replaceAll("Zo??", "Zo\xc3\xab"), true);
    const rows = await gradeClass(sheet, filesInZip(marked), { roster: readRoster("id,name\nz,Zoë\n") });
    expect(rows).toMatchObject([{ file: inMoodle("Zoë", 1), points: 4 }]);
  });
});

describe("Blackboard", () => {
  const download = {
    "Set_2_ann_lee_attempt_2027-02-01-09-00-00_lee.json": "lee",
    "Set_2_ann_lee_attempt_2027-02-02-09-00-00_lee.json": "ann_lee",
    "Set_2_ann_lee_attempt_2027-02-02-09-00-00.txt": "",
    "Set_2_lee_Versuch_2027-02-01-10-00-00_a.json": "lee",
    "Set_2_cy_attempt_2027-02-01-10-00-00.txt": "",
  };

  test("goes by the username, skips receipts, and counts the best attempt", async () => {
    const roster = [
      ["Last Name", "First Name", "Username", "Student ID", "Pairs [Total Pts: 8 Score] |4410"],
      ["Lee", "Ann", "ann_lee", "1", "Needs Grading"],
      ["Lee", "Bo", "lee", "2", ""],
      ["Young", "Cy", "cy", "3", ""],
    ].map((row) => row.map((cell) => `"${cell}"`).join("\t"));
    const { marks, lines } = await grade(download, roster.join("\n"));
    expect(marks).toEqual(["ann_lee 0", "ann_lee 4", "lee 4", "cy missing"]);
    expect(lines).toEqual([
      '"Last Name","First Name","Username","Pairs [Total Pts: 8 Score] |4410"',
      '"Lee","Ann","ann_lee","8"',
      '"Lee","Bo","lee","8"',
      '"Young","Cy","cy","0"',
    ]);
  });

  test("needs no roster, and gives nobody the file of a longer username", async () => {
    expect((await grade(download)).marks).toEqual(["ann_lee 0", "ann_lee 4", "lee 4"]);
    expect((await grade(download, "lee\n")).marks).toEqual(["lee 4", "unmatched", "unmatched"]);
  });
});

test("Brightspace keeps its signs around each row", async () => {
  const roster = `OrgDefinedId,Username,Last Name,First Name,Pairs Points Grade <Numeric MaxPoints:20 Weight:5>,End-of-Line Indicator
#001,#ab,Bell-Smith,Ava,,#
#002,#ec,Çelik,Ece,,#
`;
  const { marks, lines } = await grade(
    {
      "all/40-7 - Ava Bell-Smith - Feb 1, 2027 900 AM/ec.json": "ab",
      "all/41-7 - Çelik, Ece - 1 février 2027 0900 - work.json": "ec",
      "all/index.html": "",
    },
    roster,
  );
  expect(marks).toEqual(["ab 4", "ec 4"]);
  expect(lines).toEqual([
    "OrgDefinedId,Username,Pairs Points Grade,End-of-Line Indicator",
    "#001,#ab,20,#",
    "#002,#ec,20,#",
  ]);
});

test("a teacher's own roster is no site's export, in any language", async () => {
  const { marks, book } = await grade({ "u2.json": "u2" }, "Nimi;Tunnus;Ryhmä\nAino;u1;A\nEero;u2;A\n");
  expect([marks, book]).toEqual([["u1 missing", "u2 4"], undefined]);
});

test("a repeated row is one student, and a roster among the submissions is none", async () => {
  expect((await grade({ "u1.json": "u1" }, "id,name\nu1,Aino\nu1,Aino\n")).marks).toEqual(["u1 4"]);
  expect((await grade({ "u1.json": "u1", "class.csv": "" })).marks).toEqual(["u1 4", "unmatched"]);
});
