// The built command line, and its exports, run in the folder layouts of their platforms.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { unzipSync } from "fflate";
import { afterAll, describe, expect, test } from "vitest";
import { fixturePath, fixtureText } from "./support.ts";

const folder = mkdtempSync(join(tmpdir(), "blossom-lab-homework-"));
afterAll(() => rmSync(folder, { recursive: true }));

const [SHEET, EXERCISE] = [fixturePath("sheet/v1.json"), fixturePath("exercise/v1.json")];
const WORK = fixtureText("submission/v1-answers.json");
const at = (path: string) => join(folder, path);
const json = (path: string) => JSON.parse(readFileSync(at(path), "utf8"));

function put(path: string, content: string | Uint8Array, mode?: number): string {
  mkdirSync(dirname(at(path)), { recursive: true });
  writeFileSync(at(path), content, { mode });
  return at(path);
}

const cli = (...args: string[]) =>
  spawnSync(process.execPath, [resolve("dist/cli.js"), ...args], { cwd: folder, encoding: "utf8" });

/** Exports the sheet and unpacks it, with the modes that the zip's directory gives. */
function unpack(platform: string, into: string): void {
  expect(cli("export", SHEET, "--to", platform).stdout).toBe(`Wrote v1-${platform}.zip\n`);
  const zip = readFileSync(at(`v1-${platform}.zip`));
  for (const [path, content] of Object.entries(unzipSync(zip))) {
    const entry = zip.lastIndexOf("PK\x01\x02", zip.lastIndexOf(path), "latin1");
    put(join(into, path), content, zip.readUInt16LE(entry + 40) & 0o777);
  }
}

describe("grade", () => {
  test("one exercise: any verdict exits with 0, and a broken exercise with 2", () => {
    const wrong = cli(
      "grade",
      EXERCISE,
      put("wrong.json", '{"version": 1, "answer": {"edges": [1]}}'),
      "--json",
    );
    expect(wrong.status).toBe(0);
    expect(JSON.parse(wrong.stdout)).toMatchObject({
      verdict: "suboptimal",
      score: 0,
      witness: { remove: [] },
    });
    const garbage = cli("grade", EXERCISE, put("garbage.json", "<html>"), "--json");
    expect([garbage.status, JSON.parse(garbage.stdout).verdict]).toEqual([0, "unreadable"]);
    const broken = cli("grade", at("wrong.json"), at("wrong.json"), "--json");
    expect([broken.status, JSON.parse(broken.stdout).error.code]).toEqual([2, "invalid-input"]);
  });

  test("a folder and a roster give CSV and JSON", () => {
    put("class/s1@example.edu.json", WORK);
    put("class/s2@example.edu/answer.json", "");
    put("class/roster.csv", "Name,Email\nOne,s1@example.edu\nTwo,s2@example.edu\nThree,s3@example.edu\n");
    const { status, stdout } = cli("grade", SHEET, "class", "--roster", "class/roster.csv", "-o", "out");
    expect([status, stdout.split("\n")[0]]).toEqual([0, "1 graded, 1 unreadable, 1 missing"]);
    expect(readFileSync(at("out/marks.csv"), "utf8")).toContain(
      '"s1@example.edu",One,10,10,100,graded,2,correct',
    );
    expect(json("out/marks.json").summary.exercises[2]).toMatchObject({
      exercise: "proof",
      verdicts: { correct: 1 },
    });
  });

  test("a course site's export is filled in, also when grading again in the same folder", () => {
    put("site/oneuna_31_4001_work.json", WORK);
    put("site/book.csv", 'Student,ID,SIS Login ID,Section\n"One, Una",31,s1@example.edu,A\n');
    const args = [
      "grade",
      SHEET,
      "site",
      "--roster",
      "site/book.csv",
      "-o",
      "site",
      "--mark-column",
      "Set 1",
    ];
    cli(...args);
    expect(cli(...args).stdout).toMatch(
      /^1 graded\n.*marks-canvas.csv. The new column "Set 1" gets marks for 1 student/s,
    );
    expect(readFileSync(at("site/marks-canvas.csv"), "utf8")).toContain('"One, Una",31,s1@example.edu,A,10');
  });
});

describe("export", () => {
  test("Gradescope grades the variant of the student whom the platform names", () => {
    unpack("gradescope", "autograder/source");
    execFileSync(at("autograder/source/setup.sh"));
    cpSync(at("autograder/source/run_autograder"), at("autograder/run_autograder"));
    const results = (...emails: string[]) => {
      put(
        "autograder/submission_metadata.json",
        JSON.stringify({ users: emails.map((email, id) => ({ id, email })) }),
      );
      spawnSync("./run_autograder", {
        cwd: at("autograder"),
        env: { ...process.env, AUTOGRADER_ROOT: at("autograder") },
      });
      return json("autograder/results/results.json");
    };
    expect(results("s1@example.edu")).toMatchObject({
      score: 0,
      output: expect.stringContaining("one file"),
    });
    put("autograder/submission/anything.json", WORK);
    const right = results("s2@example.edu", "s1@example.edu");
    expect(right).toMatchObject({ score: 10, output_format: "text" });
    expect(right.tests[0]).toMatchObject({
      name: "Pair them up",
      number: "1",
      score: 2,
      max_score: 2,
      status: "passed",
      visibility: "visible",
    });
    expect([right.tests[1].visibility, right.tests[4].visibility]).toEqual([
      "after_due_date",
      "after_published",
    ]);
    expect(results("s2@example.edu").tests[0].status).toBe("failed");
    expect(results()).toMatchObject({ score: 10, output: expect.stringContaining("named no student") });
    rmSync(at("autograder/source/grader/cli.mjs"));
    expect(spawnSync(at("autograder/source/setup.sh")).status).not.toBe(0);
    expect(results("s1@example.edu")).toEqual({
      score: 0,
      output: expect.stringContaining("did not finish"),
    });
  });

  test("PrairieLearn takes the answer from the form and the variant from its seed", () => {
    unpack("prairielearn", "questions");
    const { gradingMethod, externalGradingOptions } = json("questions/v1/info.json");
    expect(gradingMethod).toBe("External");
    expect(externalGradingOptions.enabled).toBe(true);
    expect(statSync(at("questions/v1/clientFilesQuestion/blossom-lab.standalone.js")).size).toBeGreaterThan(
      1e5,
    );
    cpSync(at("questions/v1/tests"), at("grade/tests"), { recursive: true });
    // The platform's part: its library, and the calls to the question's server.py.
    put(
      "questions/v1/prairielearn.py",
      `import base64, os
def add_submitted_file(data, name, contents):
    os.makedirs("../../grade/student", exist_ok=True)
    open("../../grade/student/" + name, "wb").write(base64.b64decode(contents))
`,
    );
    const platform =
      "import json, sys, server; data = json.load(sys.stdin); server.generate(data); server.parse(data); print(json.dumps(data))";
    const results = (seed: string, blossom: string) => {
      const input = JSON.stringify({ variant_seed: seed, params: {}, raw_submitted_answers: { blossom } });
      put(
        "grade/data/data.json",
        execFileSync("python3", ["-c", platform], { cwd: at("questions/v1"), input }),
      );
      execFileSync(at(externalGradingOptions.entrypoint), {
        env: { ...process.env, GRADE_ROOT: at("grade") },
      });
      return json("grade/results/results.json");
    };
    const right = results("s1@example.edu", WORK);
    expect(right).toMatchObject({ gradable: true, score: 1 });
    expect(right.tests[2]).toMatchObject({
      points: 3,
      max_points: 3,
      output: expect.stringContaining("proof holds"),
    });
    expect(right.tests[4].output).toBeUndefined();
    expect(results("s2@example.edu", WORK).score).toBeLessThan(1);
    expect(results("1", "")).toEqual({ gradable: false, format_errors: ["The file is empty."] });
  });
});
