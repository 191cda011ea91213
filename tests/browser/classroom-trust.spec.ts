// Homework off the happy path: other ids, sheets and tabs, withheld feedback, a teacher's files, paper and focus.
import { expect, type Locator, type Page, test } from "@playwright/test";
import { strToU8, zipSync } from "fflate";
import { pack } from "../../web/library/formats/link.ts";
import { button, expectAccessible, openSheet, path, pick, saved } from "./classroom-support.ts";

const END = path({ feedback: "end" });
const variants = { generator: 1, weights: [1, 9] };
const field = (page: Page) => page.getByLabel("Chosen edges").first();
const upload = (name: string, content: string | Uint8Array) => ({
  name,
  mimeType: "",
  buffer: Buffer.from(content),
});
const choose = (page: Page, label: string, ...files: ReturnType<typeof upload>[]) =>
  page.locator(`input[aria-label='${label}']`).setInputFiles(files);

async function finish(page: Page) {
  await button(page, "Finish").click();
  await button(page, "Yes, finish").click();
  await expect(field(page)).toBeDisabled();
}

async function typeId(page: Page, id: string) {
  await page.getByLabel("Your student id").fill(id);
  await page.keyboard.press("Enter");
}

test("work belongs to one sheet and one student, in every tab", async ({ page, context }) => {
  const other = await context.newPage();
  await openSheet(page, END);
  await page.getByLabel("Your student id").fill("alice");
  await field(page).click();
  await expect(field(page)).toBeFocused();
  await openSheet(other, END);
  await field(page).fill("a-b, c-x");
  for (const name of ["Save my submission", "Finish"]) {
    await button(page, name).click();
    await expect(page.getByText(/An answer cannot be read.*c-x/)).toBeVisible();
    await expect(field(page)).toBeFocused();
  }
  await page.reload();
  for (const tab of [page, other]) await expect(field(tab)).toHaveValue("a-b, c-x");
  await field(page).fill("b-c");
  await finish(page);
  await expect(field(other)).toBeDisabled();
  await expect(other.locator("[part=feedback]")).toContainText("Not optimal");

  await typeId(page, "bob");
  await expect(field(page)).toHaveValue("");
  await expectAccessible(page);
  await page.reload();
  await expect(field(page)).toBeEnabled();
  const file = JSON.parse(String((await saved(page, "Save my submission")).buffer));
  expect(file).toMatchObject({ student: "bob", answers: {}, finishedBefore: ["alice"] });
  await typeId(page, "alice");
  await expect(field(page)).toHaveValue("b-c");
  await expect(page.locator("[part=feedback]")).toContainText("Not optimal");
  await openSheet(page, { exercises: [END, path({ feedback: "end" }, [1, 1, 1])] });
  await expect(field(page)).toHaveValue("");
  await button(page, "Copy them here").click();
  await expect(field(page)).toHaveValue("b-c");
});

test("with feedback withheld, a right run and a wrong one look the same and fire the same events", async ({
  page,
}) => {
  const looks = [];
  for (const weight of [4, -4]) {
    await openSheet(page, { exercises: [path({ ask: "run", feedback: "never" }, [weight]), END] });
    await page.reload();
    await page.evaluate(
      `events = []; for (const type of ["graded", "hand-in"]) addEventListener(type, ({ detail }) => events.push([type, Object.keys(detail)]))`,
    );
    const card = page.locator("bl-question").first();
    await button(card, "Augment").click();
    await pick(card, "ab");
    await button(card, "Stop: the run is over").click();
    await finish(page);
    await expect(page.getByText("Finished.")).toBeVisible();
    const marks = await card.locator("bl-graph-view").evaluate((view: any) => [view.frame, view.highlights]);
    looks.push([(await card.ariaSnapshot()).replace(/[−-]4/g, "4"), marks, await page.evaluate("events")]);
  }
  expect(looks[1]).toEqual(looks[0]);
  expect(looks[0][2]).toEqual([["hand-in", ["value", "score"]]]);
});

test("every answer-change holds a submission, also on opening and under a fresh id", async ({ page }) => {
  await page.addInitScript(
    `told = []; addEventListener("answer-change", ({ detail }) => told.push(JSON.parse(detail.value)))`,
  );
  const last = () => page.evaluate("told.at(-1)");
  await openSheet(page, { exercises: [END] });
  await typeId(page, "alice");
  await field(page).fill("b-c");
  await page.reload();
  await expect.poll(last).toMatchObject({ student: "alice", answer: { edges: [1] } });
  await typeId(page, "bob");
  await expect.poll(last).toMatchObject({ student: "bob", answers: {} });
});

test("nothing typed is left out in silence: not under a corrected id, nor an unplayed move", async ({
  page,
}) => {
  await openSheet(page, { exercises: [END, path({ ask: "run" }), path({ ask: "value" })] });
  await field(page).fill("a-b, c-d");
  await page.getByLabel("Optimal weight").fill("4");
  await page.keyboard.press("Enter");
  await expect(page.locator("[part=feedback]")).toContainText("Correct");
  await page.locator("#move").fill("b-c");
  await button(page, "Save my submission").click();
  await expect(page.getByText("A move is typed but not played")).toBeVisible();
  await expect(page.locator("#move")).toBeFocused();
  await page.locator("#move").fill("");
  await typeId(page, "anm");
  await page.getByLabel("Your student id").fill("ann");
  await button(page, "Finish").click();
  await expect(button(page, "Copy them and finish")).toBeVisible();
  await page.reload();
  await button(page, "Save my submission").click();
  const file = JSON.parse(String((await saved(page, "Copy them and save")).buffer));
  expect(file).toMatchObject({ student: "ann", answers: { 1: { edges: [0, 2] }, 3: { value: "4" } } });
});

test("a teacher's draft, numbers and dropped files are not changed or lost in silence", async ({ page }) => {
  await page.goto(`classroom/#author=${pack(path({ variants }))}`);
  for (const [label, typed, kept] of [
    ["Points", "-2", "1"],
    ["From", "30", "1"],
    ["To", "0", "9"],
  ]) {
    const box = page.getByLabel(label, { exact: true });
    await box.fill(typed);
    await box.blur();
    await expect(box).toHaveValue(kept);
    await expect(box.locator("../..")).toContainText(`It stays at ${kept}.`);
  }
  await button(page, "New sheet").click();
  await expect(button(page, "Replace the draft")).toBeVisible();
  await page.reload();
  await expect(page.getByRole("heading", { name: "Exercise 1" })).toBeVisible();
  await button(page, "New sheet").click();
  await button(page, "Replace the draft").click();
  await expect(page.getByRole("heading", { name: "Exercise 1" })).toBeHidden();

  await page.getByRole("link", { name: "Grade" }).click();
  await choose(page, "Choose files", upload("ann.json", "{}"));
  for (const name of ["Write", "Grade"]) await page.getByRole("link", { name }).click();
  await expect(page.getByText("1 file")).toBeVisible();
  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  const dialog = await asked;
  expect(dialog.type()).toBe("beforeunload");
  await dialog.dismiss();
});

test("a check that failed gives way to the next one", async ({ page, context }) => {
  await context.route("**/*.wasm*", (route) =>
    route.request().resourceType() === "script" ? route.continue() : route.abort(),
  );
  await openSheet(page, path());
  await field(page).fill("a-b, c-d");
  await button(page, "Check").click();
  await expect(page.locator("[part=feedback]")).toContainText("The check failed");
  await context.unrouteAll();
  await button(page, "Check").click();
  await expect(page.locator("[part=feedback]")).toContainText("Correct");
});

test("a teacher is warned of a changed draft, keeps every file and picks the id column", async ({ page }) => {
  await page.goto(`classroom/#author=${pack(path())}`);
  await button(page, "Hand out").click();
  await saved(page, "Save the sheet");
  await button(page, "Write").click();
  await page.getByLabel("Each student gets their own variant").check();
  await page.getByRole("link", { name: "Grade" }).click();
  await button(page, "Use my draft").click();
  await expect(page.getByText("not the sheet that you handed out")).toBeVisible();
  await button(page, "Use the one I handed out").click();
  const answer = (edges: number[]) => strToU8(JSON.stringify({ answer: { edges } }));
  const rows = page.locator(".marks tbody tr");
  await choose(page, "Choose files", upload("ann.json", answer([0, 2])));
  await expect(rows).toHaveCount(1);
  await choose(
    page,
    "Choose files",
    upload("ann.json", answer([1])),
    upload("B.zip", zipSync({ "bob.json": answer([0, 2]) })),
  );
  await expect(rows.locator("th")).toHaveText(["bob", "ann", "ann"]);
  await choose(page, "Choose the roster", upload("class.csv", "number,handle\n1,ann\n2,bob\n"));
  await expect(page.getByText("Choose the one with the ids")).toBeVisible();
  await page.getByLabel("Column with the ids").selectOption("handle");
  await expect(rows.locator("th")).toHaveText(["ann", "ann", "bob"]);
  const gradebook = "Username,Quiz Points Grade,Set Points Grade,End-of-Line Indicator\n#ann,,,#\n#cy,,,#\n";
  await choose(page, "Choose the roster", upload("grades.csv", gradebook));
  await page.getByLabel("Column for the marks").selectOption("Set");
  expect((await saved(page, "Save for Brightspace")).buffer.toString()).toMatch(
    /^Username,Set Points Grade,End-of-Line Indicator\r\n#ann,[1-9]\d*,#\r\n$/,
  );
  await expectAccessible(page);
  await button(page, "Clear").press("Enter");
  await expect(button(page, "Folder")).toBeFocused();
});

test("each printed page has its version and number, and legible weights", async ({ page }) => {
  const cells = Array.from({ length: 16 }, (_, v) => v);
  const graph = {
    nodes: cells.map((id) => ({ id, x: (id % 4) * 150, y: Math.floor(id / 4) * 150 })),
    edges: cells.flatMap((v) => [...(v % 4 < 3 ? [[v, v + 1, 5]] : []), ...(v < 12 ? [[v, v + 4, 7]] : [])]),
  };
  const sheet = {
    title: "Match $K_4$",
    exercises: [{ ...path({ variants }), title: "On $P_4$" }, { ...path(), graph }, path()],
  };
  await page.addInitScript(() => Object.assign(window, { print: () => {} }));
  await openSheet(page, sheet);
  await typeId(page, "A");
  await expect(page.locator("h1 math, h2 math")).toHaveCount(2);
  await page.goto("classroom/#author");
  await choose(page, "Open a file", upload("sheet.json", JSON.stringify(sheet)));
  await button(page, "Hand out").click();
  await page.getByLabel("Students’ ids").fill("A\nB");
  await button(page, "Print the sheet").click();
  const copy = page.locator("bl-printout article").last();
  await expect(copy.locator("footer").first()).toContainText(/Version B\s*Page 1 of [23]/);
  await expect(copy.locator("footer math").first()).toBeAttached();
  await expect(copy.locator("header")).toContainText("Name:");
  await expect(copy.locator("h1 math, h2 math")).toHaveCount(2);
  const points = await copy
    .locator("svg text")
    .evaluateAll((texts) =>
      texts.map(
        (text: any) => 0.75 * text.getScreenCTM().a * Number.parseFloat(getComputedStyle(text).fontSize),
      ),
    );
  expect(Math.min(...points)).toBeGreaterThan(8.5);
  const pages = await page.locator("bl-printout footer").count();
  expect(String(await page.pdf({ format: "Letter" })).match(/\/Type \/Page\b/g)).toHaveLength(pages);
});

test("the focus stays near when its control goes", async ({ page }) => {
  const press = async (name: string, next: Locator) => {
    await button(page, name).press("Enter");
    await expect(next).toBeFocused();
  };
  const sheet = { exercises: [path({ ask: "proof", tips: ["Look."], variants }), path({ ask: "run" }, [4])] };
  await openSheet(page, sheet);
  for (const again of [true, false]) {
    await page.getByLabel("Your student id").fill("x");
    await press("Start", page.getByRole("heading").first());
    if (again) await press("Not you?", page.getByLabel("Your student id"));
  }
  await press("Hint", page.locator(".hint"));
  await press("Add a blossom", button(page, "Add a blossom"));
  await press("Remove Blossom B1", button(page, "Add a blossom"));
  await button(page, "Augment").click();
  await pick(page.locator("bl-question").last(), "ab");
  await press("Stop: the run is over", button(page, "Undo"));
  await press("Undo", button(page, "Undo"));
  await press("Undo", button(page, "Stop: the run is over"));

  await page.goto("classroom/#author");
  await choose(page, "Open a file", upload("sheet.json", JSON.stringify(sheet)));
  await press("Later", button(page, "Earlier"));
  await press("Earlier", button(page, "Later"));
  for (const _ of sheet.exercises) await press("Remove", page.locator("bl-author :focus").first());
});

test.describe("on a small phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test("a run's drawing, moves and reply are in view together", async ({ page }) => {
    await openSheet(page, { title: "Week 3", exercises: [path({ ask: "run" })] });
    const card = page.locator("bl-question");
    await pick(card, "ab", "tap");
    for (const part of [
      card.locator("[part=feedback]"),
      card.locator("bl-graph-view"),
      button(card, "Expand"),
    ])
      await expect(part).toBeInViewport({ ratio: 0.99 });
  });
});

test("a filter that passes nothing says what to change, and the usual variants let it choose", async ({
  page,
}) => {
  const edges = "a1 b1 b2 c2 c3 d3 d4 e4 e5 f5 f6 a6".split(" ").map((ends) => [...ends]);
  await page.goto(`classroom/#author=${pack({ ...path(), graph: { edges } })}`);
  await page.getByRole("combobox", { name: /Question/ }).selectOption("run-hopcroft-karp");
  await page.getByLabel("Each student gets their own variant").check();
  await expect(page.getByLabel("The weights", { exact: true })).not.toBeChecked();
  await page.getByLabel("The paths have five edges or more").check();
  await expect(page.getByText("The sheet holds 200 accepted variants")).toBeVisible();
  await page.getByLabel("The given matching", { exact: true }).uncheck();
  await expect(page.getByText(/None of \d+ variants passed.* Let the given matching vary/)).toBeVisible();
});
