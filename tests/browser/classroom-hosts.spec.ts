// An exercise inside other people's pages: a learning management system, and a form.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { button, fixture, fixturePath, path } from "./classroom-support.ts";

const cli = (args: string[], input?: string) =>
  execFileSync(process.execPath, ["dist/cli.js", ...args], { input, maxBuffer: 2 ** 26 });
const SHEET = fixture("sheet/v1.json");

function host(page: Page, files: Record<string, string | Uint8Array>) {
  return page.route("**/host/*", (route) => {
    const name = route.request().url().split("/").at(-1)!;
    const contentType = name.endsWith(".html") ? "text/html; charset=utf-8" : "text/javascript";
    return route.fulfill({ body: Buffer.from(files[name] ?? ""), contentType });
  });
}

test("the SCORM package reports to scorm-again, and resumes from it", async ({ page }) => {
  const sheet = { ...SHEET, title: "Q&A </title>", exercises: SHEET.exercises.slice(0, 2) };
  const files = unzipSync(cli(["export", "-", "--to", "scorm", "-o", "-"], JSON.stringify(sheet)));
  await host(page, { ...files, "lms.html": "<iframe width=1100 height=650></iframe>" });
  await page.goto("host/lms.html");
  const manifest = await page.evaluate((xml) => {
    const root = new DOMParser().parseFromString(xml, "text/xml");
    const listed = [...root.querySelectorAll("file")].map((file) => file.getAttribute("href"));
    return {
      title: root.querySelector("item title")!.textContent,
      start: root.querySelector("resource")!.getAttribute("href"),
      listed,
    };
  }, strFromU8(files["imsmanifest.xml"]));
  expect(manifest.title).toBe(sheet.title);
  expect(["imsmanifest.xml", ...manifest.listed]).toEqual(Object.keys(files));

  await page.addScriptTag({ path: "node_modules/scorm-again/dist/scorm12.min.js" });
  const launch = (cmi: object, sameBrowser = false) =>
    page.evaluate(
      ([data, start, keeps]) => {
        if (!keeps) localStorage.clear();
        const lms = window as any;
        lms.API = new lms.Scorm12API({ logLevel: 5 });
        lms.API.loadFromJSON(data, "cmi");
        const api = Object.assign(lms.API, { commits: 0 });
        api.on("LMSCommit", () => api.commits++);
        document.querySelector("iframe")!.src = start as string;
      },
      [cmi, manifest.start, sameBrowser],
    );
  const recorded = () => page.evaluate(() => JSON.parse(JSON.stringify((window as any).API.cmi)));
  const sco = page.frameLocator("iframe");

  // The fixture's right answer, to the variant of the student whom the LMS names.
  const { best } = fixture("submission/v1-answers.json").answers;
  const suspended = JSON.stringify({ version: 1, answers: { best } });
  await launch({ core: { student_id: "s1@example.edu" }, suspend_data: suspended });
  await sco.getByLabel("Optimal weight").fill(`12.${"0".repeat(900)}${" ".repeat(4000)}`);
  await expect.poll(async () => (await recorded()).suspend_data).toMatch(/^[^{]{20,4096}$/);
  const { core, suspend_data } = await recorded();
  expect(core).toMatchObject({ lesson_status: "incomplete", exit: "suspend" });
  await page.evaluate(() => Object.assign(document.querySelector("iframe")!, { src: "about:blank" }));
  await expect.poll(() => page.evaluate(() => (window as any).API.isTerminated())).toBe(true);

  await launch({ core: { student_id: "s1@example.edu", lesson_status: "incomplete" }, suspend_data });
  await expect(sco.getByLabel("Optimal weight")).toHaveValue(/^12\.000/);
  await sco.getByRole("button", { name: "Finish" }).click();
  await sco.getByRole("button", { name: "Yes, finish" }).click();
  await expect
    .poll(async () => (await recorded()).core)
    .toMatchObject({ lesson_status: "completed", score: { raw: "100", min: "0", max: "100" } });
  expect(await page.evaluate(() => (window as any).API.LMSGetLastError())).toBe("0");

  const [student_id, field] = ["s1@example.edu", sco.getByLabel("Optimal weight")];
  const finished = (await recorded()).suspend_data;
  const commits = () => page.evaluate(() => (window as any).API.commits);
  await launch({ core: { student_id, lesson_mode: "review" }, suspend_data: finished }, true);
  await expect(sco.getByText("This attempt is over")).toBeVisible();
  await expect(field).toHaveValue(/^12\.000/);
  await expect(sco.getByLabel("Chosen edges")).toBeDisabled();
  expect(await commits()).toBe(0);

  await launch({ core: { student_id, entry: "ab-initio" } }, true);
  await expect(field).toHaveValue("");
  await field.pressSequentially("1234567890");
  await expect.poll(async () => (await recorded()).suspend_data).toContain("1234567890");
  expect(await commits()).toBeLessThan(5);
});

test("in a form, the element submits a field that the command line grades", async ({ page }) => {
  const exercise = fixturePath("exercise/v1.json");
  await host(page, {
    "element.js": readFileSync("dist/blossom-lab.standalone.js"),
    "exercise.json": readFileSync(exercise),
    "form.html": `<script src="element.js"></script>
      <form method="post" action="done.html"><blossom-lab name="work" src="exercise.json"></blossom-lab><button>Send</button></form>
      <script>events = []; for (const type of ["solved", "graded"]) addEventListener(type, ({ detail }) => events.push(detail))</script>`,
  });
  await page.goto("host/form.html");
  await page.getByLabel("Chosen edges").fill("a-c, d-f");
  await button(page, "Check").click();
  await expect.poll(() => page.evaluate("events")).toEqual([{ exercise: "1", verdict: "correct", score: 1 }]);
  await expect(page.getByRole("link")).toHaveCount(0);
  const [request] = await Promise.all([page.waitForRequest("**/done.html"), button(page, "Send").click()]);
  expect(JSON.parse(String(cli(["grade", exercise, "-"], request.postDataJSON().work))).verdict).toBe(
    "correct",
  );
});

test("the PrairieLearn question shows an earlier answer, and locks when it is closed", async ({ page }) => {
  const zip = unzipSync(cli(["export", fixturePath("sheet/v1.json"), "--to", "prairielearn", "-o", "-"]));
  const earlier = JSON.stringify({ version: 1, answers: { value: { value: "41" } } });
  const filled: Record<string, string> = {
    "options.client_files_question_url": ".",
    "params.student": "3f9k",
    "raw_submitted_answers.blossom": earlier.replaceAll('"', "&quot;"),
  };
  const template = strFromU8(zip["v1/question.html"]);
  const fill = (text: string) =>
    `<form>${text.replace(/\{\{(.*?)\}\}/g, (_, key) => filled[key] ?? "")}</form>`;
  await host(page, {
    ...Object.fromEntries(
      Object.entries(zip).map(([path, bytes]) => [path.replace("v1/clientFilesQuestion/", ""), bytes]),
    ),
    "open.html": fill(template.replace(/\{\{\^editable.*editable\}\}/, "")),
    "closed.html": fill(template),
  });
  const field = page.getByLabel("Optimal weight");
  await page.goto("host/open.html");
  await expect(field).toHaveValue("41");
  await field.fill("12");
  await page.reload();
  await expect(field).toHaveValue("12");
  const sent = await page.evaluate(() => new FormData(document.forms[0]).get("blossom") as string);
  expect(JSON.parse(sent)).toMatchObject({ student: "3f9k", answers: { value: { value: "12" } } });
  await page.goto("host/closed.html");
  await expect(field).toHaveValue("41");
  await expect(field).toBeDisabled();
});

const VARIED = path({ variants: { generator: 1, weights: [1, 9] } });
const embedding = (page: Page, files: Record<string, string>) =>
  host(page, { "element.js": readFileSync("dist/blossom-lab.standalone.js"), ...files });

test("a form's field follows the student and the sheet, and unreadable text stops the form", async ({
  page,
}) => {
  await embedding(page, {
    "v.json": JSON.stringify(VARIED),
    "w.json": JSON.stringify({ ...VARIED, title: "Another" }),
    "form.html": `<script src="element.js"></script><form><blossom-lab name="answer" student="ann" src="v.json"></blossom-lab></form>`,
  });
  await page.goto("host/form.html");
  const field = page.getByLabel("Chosen edges");
  const sent = () => page.evaluate(() => new FormData(document.forms[0]).get("answer") ?? "");
  const set = (name: string, value: string) =>
    page
      .locator("blossom-lab")
      .evaluate((element, pair) => element.setAttribute(pair[0], pair[1]), [name, value]);
  await field.fill("b-c");
  for (const [name, other, back] of [
    ["student", "bob", "ann"],
    ["src", "w.json", "v.json"],
  ]) {
    await set(name, other);
    await expect(field).toHaveValue("");
    expect(await sent()).toBe("");
    await set(name, back);
    await expect(field).toHaveValue(/b-c|c-b/);
    await expect.poll(sent).toContain('"student":"ann"');
  }
  await field.fill("b-c, c-x");
  expect(await page.evaluate(() => document.forms[0].checkValidity())).toBe(false);
});

test("a sheet works in a sandbox, and Save there offers its text", async ({ page }) => {
  const sheet = {
    exercises: [{ ...VARIED, exercise: { ...VARIED.exercise, feedback: "end" } }, path({ ask: "run" })],
  };
  await embedding(page, {
    "inner.html": `<script src="element.js"></script><blossom-lab><script type="application/json">${JSON.stringify(sheet)}</script></blossom-lab>`,
    "outer.html": `<iframe sandbox="allow-scripts allow-popups" src="inner.html" width=1100 height=700></iframe>`,
  });
  await page.goto("host/outer.html");
  const frame = page.frameLocator("iframe").locator("body");
  await frame.getByLabel("Your student id").fill("ann");
  await button(frame, "Start").click();
  await frame.getByLabel("Chosen edges").fill("b-c");
  await button(frame, "Augment").click();
  await frame.getByLabel("Edge that joins two trees").fill("b-c");
  await button(frame, "Play").click();
  await expect(frame).toContainText("Your moves (1)");
  await button(frame, "Finish").click();
  await button(frame, "Yes, finish").click();
  await expect(frame).toContainText("of 2 points");
  await button(frame, "Save my submission").click();
  expect(JSON.parse(await frame.getByLabel("Your submission, as text").inputValue())).toMatchObject({
    student: "ann",
    finished: true,
  });
  await expect(frame).not.toContainText("Saved");
});

test("an exercise's parts can be styled, and a bad question fails", async ({ page }) => {
  await embedding(page, {
    "page.html": `<style>blossom-lab::part(weight) { font-style: italic }</style>
      <script>failures = []; addEventListener("failed", ({ target }) => failures.push(target.error.path))</script>
      <script src="element.js"></script><blossom-lab mode="exercise" ask="nonsense">a b 4</blossom-lab>
      <blossom-lab mode="exercise" loading="eager">a b 4</blossom-lab>`,
  });
  await page.goto("host/page.html");
  await expect(page.locator("[part~=weight]").first()).toHaveCSS("font-style", "italic");
  await expect.poll(() => page.evaluate("failures")).toEqual([expect.stringContaining("ask")]);
});
