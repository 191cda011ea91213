// The package as its users get it, outside the checkout, and each recipe built with its real tool.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cp, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { npmProgram } from "../../scripts/shell.ts";
import { provide } from "../../scripts/toolchain/programs.ts";
import { expectFigures, expectSolved, TRIANGLE, test } from "./support/hosting.ts";
import { inFolder, install, pack } from "./support/package.ts";

test.describe.configure({ timeout: 600_000 });

let shelf: string;
let tarball: string;

test.beforeAll(async () => {
  shelf = await mkdtemp(join(tmpdir(), "blossom-lab-pack-"));
  tarball = await pack(shelf);
});
test.afterAll(() => rm(shelf, { recursive: true }));

/** Strict TypeScript that uses every entry of the library. It runs in Node and in a page alike. */
const ENTRIES = `
  import { BlossomLabError, loadSolver, partners, type ProblemInput, solutions } from "blossom-lab";
  import { toSvg, toTikz } from "blossom-lab/figures";
  import { readProblems, writeAnswer, writeProblem } from "blossom-lab/formats";
  import { type Exercise, grade, variantFor } from "blossom-lab/homework";

  const typed: ProblemInput = { graph: { matrix: [Float64Array.of(1, 2), [10n ** 40n, null]] }, problem: { kind: "matching" } };
  const [{ problem }] = await readProblems(await writeProblem(typed, "graphml"));
  const { solve, verify } = await loadSolver();
  const result = solve(problem, null);
  const linear = solve({ ...problem, method: "cutting-planes", graph: { edges: [[1, 2], [2, 3], [1, 3]] }, problem: { kind: "factor", degree: [0, 2], forbid: { triangles: "all" } } });
  let count = 0;
  for await (const { edges } of solutions(typed, { signal: new AbortController().signal })) count += edges.length;
  const exercise: Exercise = { ...problem, exercise: { ask: "solution" } };
  const xlsx: Uint8Array = await writeAnswer(problem, "xlsx", result);
  // @ts-expect-error
  const refusal: unknown = await writeAnswer(problem, "pdf", result).catch((error) => error);
  console.log([
    result.exactValue?.length, verify(problem, result).valid, linear.size, count, partners(problem, result).get("r0"),
    toSvg(problem, result).includes("<svg"), toTikz(typed).includes("tikzpicture"), xlsx[0], refusal instanceof BlossomLabError,
    (await grade(variantFor(exercise, "s1"), { answer: { edges: [1, 2] } })).score,
  ].join(" "));`;
const ENTRIES_PRINT = "41 true 2 5 c1 true true 80 true 1";

async function expectWorksInNode(folder: string): Promise<void> {
  const program = `
    import { createRequire } from "node:module";
    import { solve, verify } from "blossom-lab";
    import "blossom-lab/element";
    import * as standalone from "blossom-lab/standalone";
    const problem = ${JSON.stringify(TRIANGLE)};
    const linear = { ...problem, method: "cutting-planes", problem: { kind: "factor", degree: [0, 2], forbid: { triangles: "all" } } };
    const result = await solve(problem);
    const inThread = await solve(linear, { signal: new AbortController().signal });
    const schema = createRequire(import.meta.url)("blossom-lab/schema.json");
    console.log([result.exactValue, (await verify(problem, result)).valid, inThread.exactValue, schema.required, typeof standalone.solve, typeof BlossomLab.verify].join(" "));`;
  expect(await inFolder(folder, process.execPath, "--input-type=module", "-e", program)).toBe(
    "8 true 13 graph,problem function function\n",
  );
  await writeFile(join(folder, "problem.json"), JSON.stringify(TRIANGLE));
  const printed = await inFolder(folder, npmProgram("blossom-lab"), "solve", "problem.json");
  expect(JSON.parse(printed)).toMatchObject({ exactValue: "8" });
  await expectServes(folder);
}

/** The server needs its pages, its SQLite driver and its grading thread to have been installed too. */
async function expectServes(folder: string): Promise<void> {
  const env = { ...process.env, BLOSSOM_LAB_ADMIN_TOKEN: "admin" };
  const server = spawn(npmProgram("blossom-lab"), ["serve", "--port", "0"], { cwd: folder, env });
  const ended = once(server, "exit");
  try {
    const [greeting] = await Promise.race([once(createInterface(server.stdout), "line"), ended]);
    expect(greeting).toContain("is running at");
    const url = greeting.split(" ").at(-1);
    for (const page of ["", "course/", "manual/"]) expect((await fetch(url + page)).status, page).toBe(200);
    const post = async (path: string, body: object, token = "admin") => {
      const headers = { authorization: `Bearer ${token}` };
      const reply = await fetch(`${url}api/v1${path}`, {
        method: "POST",
        headers,
        body: JSON.stringify(body),
      });
      return reply.json();
    };
    const course = `/courses/${(await post("/courses", { title: "Graphs" })).id}`;
    const { students } = await post(`${course}/students`, { students: [{ id: "s1" }] });
    const sheet = { ...TRIANGLE, exercise: { ask: "value", feedback: "immediate" } };
    const { id } = await post(`${course}/assignments`, { sheet });
    const handIn = await post(`/assignments/${id}/submissions`, { answer: { value: 8 } }, students[0].token);
    expect(handIn).toMatchObject({ feedback: { points: 1 } });
  } finally {
    server.kill();
    await ended;
  }
}

const copyStandalone = (folder: string) =>
  cp("dist/blossom-lab.standalone.js", join(folder, "blossom-lab.standalone.js"));

test("from the tarball it solves in Node, has types, and works in a fresh Vite app", async ({
  page,
  folder,
  serve,
}) => {
  await cp("recipes/vite", folder, { recursive: true });
  await install(folder, tarball);
  await expectWorksInNode(folder);

  const wrong = `// @ts-expect-error\nexport const wrong: ProblemDocument = { graph: {}, problem: { kind: "knapsack" } };`;
  const standalone = `import * as B from "blossom-lab/standalone";
    export const values: string[] = [await B.solve(problem), await BlossomLab.solve(problem)].map((each) => each.method);`;
  await writeFile(
    join(folder, "typed.ts"),
    [await readFile(join(folder, "main.ts"), "utf8"), wrong, standalone].join("\n"),
  );
  const strict = [
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "--skipDefaultLibCheck",
  ];
  await inFolder(folder, resolve(npmProgram("tsc")), ...strict, "typed.ts");

  await writeFile(join(folder, "entries.mts"), ENTRIES);
  await inFolder(
    folder,
    resolve(npmProgram("tsc")),
    ...strict.filter((flag) => flag !== "--noEmit"),
    "entries.mts",
  );
  expect(await inFolder(folder, process.execPath, "entries.mjs")).toBe(`${ENTRIES_PRINT}\n`);
  const home = await readFile(join(folder, "index.html"), "utf8");
  await writeFile(join(folder, "index.html"), `${home}<script type="module" src="/entries.mjs"></script>`);
  const printed: string[] = [];
  page.on("console", (message) => printed.push(message.text()));

  const installed = join(folder, "node_modules/blossom-lab");
  const read = async (file: string) => JSON.parse(await readFile(join(installed, file), "utf8"));
  const [element] = (await read((await read("package.json")).customElements)).modules[0].declarations;

  await inFolder(folder, "npm", "run", "build");
  await page.goto(await serve(join(folder, "dist")));
  await expect(page.locator("output")).toHaveText("Weight 7");
  await expect.poll(() => printed, { timeout: 30_000 }).toContain(ENTRIES_PRINT);
  await expectSolved(page.locator("blossom-lab"), "7");
  const observed = await page.evaluate(() => (customElements.get("blossom-lab") as any).observedAttributes);
  expect(element.attributes.map(({ name }: { name: string }) => name).sort()).toEqual(observed.sort());
  const directive = await readFile("recipes/sphinx/blossom_lab.py", "utf8");
  expect(
    directive
      .match(/ATTRIBUTES = """(.*?)"""/s)![1]
      .trim()
      .split(/\s+/)
      .sort(),
  ).toEqual(observed);
});

test("from a git URL it builds itself and solves in Node", async ({ folder }) => {
  // A repository of the files as they are now, committed or not.
  const repository = join(shelf, "repository");
  const leftOut = ["node_modules", "build", "dist", "test-results", ".git"].map((name) => resolve(name));
  await cp(resolve("."), repository, { recursive: true, filter: (path) => !leftOut.includes(path) });
  const git = (...parameters: string[]) =>
    inFolder(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.org", ...parameters);
  await git("init");
  await git("add", ".");
  await git("commit", "--no-gpg-sign", "--no-verify", "-m", "test");
  await writeFile(join(folder, "package.json"), "{}");
  await install(folder, `git+${pathToFileURL(repository)}`);
  await expectWorksInNode(folder);
});

test("the plain HTML recipe", async ({ page, folder }) => {
  await cp("recipes/html", folder, { recursive: true });
  await copyStandalone(folder);
  await expectFigures(page, pathToFileURL(join(folder, "index.html")).href);
});

test("the MkDocs recipe", async ({ page, folder, serve }) => {
  await cp("recipes/mkdocs", folder, { recursive: true });
  await copyStandalone(join(folder, "docs"));
  await inFolder(folder, await provide("mkdocs"), "build", "--strict");
  await expectFigures(page, await serve(join(folder, "site"), { base: "/docs/" }));
});

test("the Sphinx recipe", async ({ page, folder }) => {
  await cp("recipes/sphinx", folder, { recursive: true });
  await copyStandalone(join(folder, "_static"));
  await inFolder(folder, await provide("sphinx-build"), "-W", ".", "_build");
  await expectFigures(page, pathToFileURL(join(folder, "_build/index.html")).href);
});
