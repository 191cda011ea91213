// The built program, run as a shell would run it.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, describe, expect, it } from "vitest";
import { bin, version } from "../../../package.json";

const PROGRAM = resolve(bin["blossom-lab"]);
const folder = mkdtempSync(join(tmpdir(), "blossom-lab-cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

const PATH = "a b 2\nb c 3\nc d 2\n";
writeFileSync(join(folder, "path.txt"), PATH);
const problem = (weight: unknown) =>
  JSON.stringify({ graph: { edges: [["a", "b", weight]] }, problem: { kind: "matching" } });

function run(command: string, input: string | Buffer = "") {
  const { status, stdout, stderr } = spawnSync(process.execPath, [PROGRAM, ...command.split(" ")], {
    cwd: folder,
    input,
    encoding: "utf8",
  });
  return {
    status,
    stdout,
    stderr,
    json: () =>
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
  };
}

it("prints its version and its help", () => {
  expect(run("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(run("--help").stdout).toMatch(/solve[\s\S]*verify[\s\S]*convert/);
  const { stdout } = run("solve --help");
  expect(stdout).toContain("--[no-]header");
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
});

it("writes the distances between all pairs", () => {
  expect(run("distances path.txt").json()[0].distances[0]).toEqual([0, 2, 5, 7]);
  expect(run("distances - --to csv", "a b -1\nc d 2\n").stdout).toMatch(/^,a,b,c,d\na,0,-1,,\n/);
  expect(run("distances path.txt --to table").stdout).toMatch(/\n {2}d {2}7 {2}5 {2}2 {2}0\n$/);
  expect(run("distances path.txt --table").stdout).toContain("The distances between 4 nodes");
  expect(run("distances - --to csv", "a b -1\na b 0\n")).toMatchObject({ status: 2, stdout: "" });
});

describe("solve", () => {
  it("prints one line of JSON into a pipe, with the reader's warnings", () => {
    const { status, stderr, json } = run(
      "solve - --perfect --objective min-weight",
      "4 3\n0 1 0.1\n1 2 5\n2 3 0.2",
    );
    expect([status, stderr]).toEqual([0, ""]);
    expect(json()).toMatchObject([{ status: "optimal", exactValue: "0.3", warnings: [{ code: "header" }] }]);
  });

  it("prints a short table, in which names cannot steer the terminal", () => {
    const edges = Array.from({ length: 30 }, (_, i) => `a${i} \x1b[2Jb${i} 2`).join("\n");
    const { stdout } = run("solve - --table", edges);
    expect(stdout).toMatch(/^Maximum-weight matching \(60 nodes, 30 edges\)\nOptimal: weight 60, 30 edges\n/);
    expect(stdout).toContain("10 more rows");
    expect(stdout).not.toContain("\x1b");
  });

  it("traces a run from a given solution", () => {
    const [{ exactValue, trace }] = run(
      "solve path.txt --objective max-cardinality --trace --initial 1",
    ).json();
    expect([exactValue, trace.runs[0].start.counts]).toEqual(["2", [0, 1, 0]]);
  });

  it.each([
    ["solve path.txt --perfet", /Did you mean "--perfect"\?/],
    ["solve path.txt --kind matchng", /Did you mean "matching"\?/],
    ["solve path.txt --degree two", /--degree takes/],
    ["solve nothing.txt", /no such file/],
  ])("refuses `%s` with status 2", (command, message) => {
    const { status, json } = run(command);
    expect(status).toBe(2);
    expect(json()).toMatchObject([
      { status: "error", error: { code: "invalid-input", message: expect.stringMatching(message) } },
    ]);
  });

  it("answers each line in order, whatever the lines before it were", () => {
    const lines = [problem(1), "{oops", "", problem("1e999999999"), "null", "[".repeat(500), problem(2)];
    const { status, json } = run("solve --lines -", `\ufeff${lines.join("\r\n")}`);
    expect(status).toBe(0);
    const outcomes = json().map((result) => result.exactValue ?? result.error.code);
    expect(outcomes).toEqual(["1", "invalid-input", "too-large", "invalid-input", "too-large", "2"]);
    expect(json()[1].error.path).toBe("line 2");
  });

  it("gives one result for each graph, and status 2 if one is refused", () => {
    const { status, json } = run("solve - --perfect", "C~\nC?\nC\nA_\n");
    expect([status, ...json().map((result) => result.status)]).toEqual([
      2,
      "optimal",
      "infeasible",
      "error",
      "optimal",
    ]);
  });

  it.each([
    [["--lines"], problem(1)],
    [[], "A_"],
  ])(
    "answers while its input is still open, and leaves quietly once nobody listens (%j)",
    async (flags, line) => {
      const child = spawn(process.execPath, [PROGRAM, "solve", "-", ...flags]);
      const errors: string[] = [];
      child.stderr.on("data", (chunk) => errors.push(String(chunk)));
      child.stdin.write(`${line}\n`);
      const [answer] = await once(createInterface(child.stdout), "line");
      expect(JSON.parse(answer).exactValue).toBe("1");
      child.stdout.destroy();
      child.stdin.write(`${line}\n`);
      const [status] = await once(child, "close");
      expect([status, errors]).toEqual([0, []]);
    },
  );
});

it("verify accepts a result and rejects a forged one", () => {
  const [result] = run("solve path.txt").json();
  const honest = run("verify path.txt -", JSON.stringify(result));
  expect([honest.status, ...honest.json()]).toEqual([0, { valid: true, reasons: [] }]);
  const worse = {
    ...result,
    edges: [{ index: 1, source: "b", target: "c", count: 1 }],
    value: 3,
    exactValue: "3",
    size: 1,
  };
  const forged = run("verify path.txt -", JSON.stringify(worse));
  expect([forged.status, ...forged.json()]).toMatchObject([1, { valid: false, reasons: [{}] }]);
});

describe("convert", () => {
  it("picks the format by the output's name, and marks the solution", () => {
    expect(run("convert path.txt solved.csv --solve").status).toBe(0);
    expect(readFileSync(join(folder, "solved.csv"), "utf8")).toBe(
      "source,target,weight,solution\na,b,2,1\nb,c,3,0\nc,d,2,1\n",
    );
  });

  it("writes many graphs as lines that solve reads", () => {
    const lines = run("convert - --degree 2", "C~\nC?\n").stdout;
    expect(
      run("solve --lines -", lines)
        .json()
        .map((result) => result.status),
    ).toEqual(["optimal", "infeasible"]);
  });

  it("keeps errors out of its output", () => {
    expect(run("convert - --to dot", "a b heavy")).toMatchObject({
      status: 2,
      stdout: "",
      stderr: 'error: Line 1: the weight "heavy" is not a number.\n',
    });
  });
});

describe("the answer alone", () => {
  it("goes to a file beside the usual output, or takes its place", () => {
    const { json } = run("solve path.txt -o answer.csv --next 2");
    expect(json()[0].next.map(({ exactValue }: { exactValue: string }) => exactValue)).toEqual(["3", "2"]);
    expect(readFileSync(join(folder, "answer.csv"), "utf8")).toBe(
      "\ufeffFrom,To,Weight\r\na,b,2\r\nc,d,2\r\n",
    );
    expect(run("solve - --perfect --to tsv", "a x\nb x\nc x\n")).toMatchObject({
      status: 0,
      stdout: "From\tTo\n",
      stderr: expect.stringContaining("a and b can only take x."),
    });
  });

  it("is refused where it would be lost or mixed with other output", () => {
    expect(run("solve path.txt --to csv --table")).toMatchObject({ status: 2, stdout: "" });
    expect(run("solve path.txt -o answer.pdf").json()[0].error.message).toMatch(
      /--to with one of csv, tsv, xlsx/,
    );
    expect(run("solve - --to csv", `${problem(1)}\n${problem(2)}\n`).stderr).toMatch(/many problems/);
  });
});

describe("a table's reading", () => {
  const TABLE = "Name,Age,Cut,Sew\nIda,31,6,3\nMax,45,4,9\nEva,28,5,1\nOle,50,9,9\n";

  it("follows the flags, and is stated", () => {
    const flags = "--column Age=skip --row 5=skip --values scores --column-places 2 --sides Worker,Job";
    const [{ value, reading }] = run(`solve - ${flags}`, TABLE).json();
    expect(value).toBe(20);
    expect(reading).toMatch(/3 workers, 2 jobs.*each job takes at most 2.*“Age”.*Higher is better/);
    expect(run("solve - --table", TABLE).stdout).toMatch(/Read as a table of costs[\s\S]*Lower\sis\sbetter/);
  });

  it.each(["--column Age", "--row x=skip", "--row-places 3..2", "--sides One"])("refuses %s", (flag) => {
    const { status, stderr } = run(`solve - --table ${flag}`, TABLE);
    expect([status, stderr]).toEqual([2, expect.stringContaining(flag.split(" ")[0])]);
  });
});

it("points from a file of places to its tour, and says why there is none", () => {
  const places = "name,x,y\na,0,0\nb,3,0\nc,0,4\n";
  expect(run("solve - --table", places).stderr).toContain("add --kind tour");
  expect(run("solve - --table --perfect", places).stderr).not.toContain("--kind tour");
  expect(run("solve path.txt --table --kind tour").stdout).toContain("a has only one neighbour");
});
