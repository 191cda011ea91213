import { expect, type Locator, test } from "@playwright/test";
import { encodeLink, pack } from "../../web/library/formats/link.ts";
import { button, expectAccessible, fixture, openSheet, pick, saved } from "./classroom-support.ts";

const SHEET = fixture("sheet/v1.json");
const { exercise: _, ...PROBLEM } = fixture("exercise/v1.json");
const alone = (id: string, settings = {}) => {
  const item = SHEET.exercises.find(({ exercise }: any) => exercise.id === id);
  return { ...item, exercise: { ...item.exercise, ...settings } };
};
const feedback = (card: Locator) => card.locator("[part=feedback]");

test("from a drawing, through a wrong and a right answer, to the CSV", async ({
  page: playground,
  context,
}) => {
  const errors: string[] = [];
  context.on("weberror", (error) => errors.push(error.error().message));
  await playground.goto(`./${encodeLink({ document: { ...PROBLEM, description: "The secret is 12." } })}`);
  await button(playground, "Menu").click();
  const [page] = await Promise.all([
    context.waitForEvent("page"),
    playground.getByText("Make an exercise").click(),
  ]);

  await page.getByLabel("Title of the sheet").fill("Week 3");
  await page.getByLabel("Prompt").fill("Maximise $\\sum_e w_e$. <img src=x onerror=alert(1)>");
  await page.getByLabel("Points").fill("4");
  await page.getByLabel("Each student gets their own variant").check();
  await page.getByLabel("Greedy fails").check();
  await expect(page.getByText("The sheet holds 200 accepted variants")).toBeVisible();
  await expect(page.locator("figure svg:visible")).toHaveCount(6);
  await expectAccessible(page);
  await page.reload();
  await button(page, "Try as a student").click();
  await expect(page.locator("bl-question math")).toBeVisible();
  await button(page, "Hand out").click();
  const sheet = await saved(page, "Save the sheet");
  expect(sheet.buffer.toString()).not.toMatch(/secret|greedy/i);

  await page.goto(await page.getByLabel("The students’ link").inputValue());
  await page.getByLabel("Your student id").fill("s1");
  await button(page, "Start").click();
  const card = page.locator("bl-question");
  await expect(card).toContainText("<img src=x");
  await expect(page.getByRole("link")).toHaveCount(0);
  await button(card, "Check").click();
  const empty = await saved(page, "Save my submission");
  for (
    await expect(feedback(card)).toContainText("Not optimal");
    !/Correct/.test(await feedback(card).innerText());
  ) {
    for (const edge of (await feedback(card).innerText()).match(/\w–\w/g)!)
      await pick(card, edge.replace("–", ""));
    await expect(feedback(card)).toHaveCount(0);
    await button(card, "Check").click();
  }
  const chosen = await card.getByLabel("Chosen edges").inputValue();
  await page.reload();
  await expect(card.getByLabel("Chosen edges")).toHaveValue(chosen);
  const right = await saved(page, "Save my submission");
  expect(right.name).toBe("s1.json");

  await page.goto("classroom/#grade");
  await page.locator("input[aria-label='Choose the sheet']").setInputFiles(sheet);
  const roster = {
    name: "class.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("id,name\ns1,=1+1\ns2,Two\ns3,Three\n"),
  };
  await page.locator("input[aria-label='Choose the roster']").setInputFiles(roster);
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const [name, text] of files) transfer.items.add(new File([text], name));
      return transfer;
    },
    [
      ["s1.json", right.buffer.toString()],
      ["s2.json", empty.buffer.toString().replace("s1", "s2")],
    ],
  );
  await page.getByRole("region", { name: "3. The submissions" }).dispatchEvent("drop", { dataTransfer });
  expect((await saved(page, "Save CSV")).buffer.toString().split("\n").slice(1, 4)).toEqual([
    `s1,"'=1+1",4,4,100,graded,4,correct,s1.json,`,
    "s2,Two,0,4,0,graded,0,suboptimal,s2.json,",
    "s3,Three,0,4,0,missing,0,unanswered,,",
  ]);
  await expectAccessible(page);
  expect(errors).toEqual([]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, colorScheme: "dark" });

  test("a proof and a run are given by touch", async ({ page }) => {
    await openSheet(page, { exercises: [alone("proof"), alone("run")] });
    const [proof, run] = [0, 1].map((i) => page.locator("bl-question").nth(i));
    for (const edge of ["bc", "de"]) await pick(proof, edge, "tap");
    await button(proof, "Check").tap();
    await expect(feedback(proof)).toContainText("40% credit");
    for (const [b, set] of ["abc", "def"].entries()) {
      await button(proof, "Add a blossom").tap();
      for (const node of set) await pick(proof, node, "tap");
      await proof.getByLabel(`z(B${b + 1})`).fill("10/2");
    }
    for (const node of "cd") await proof.getByLabel(node, { exact: true }).fill("1");
    await button(proof, "Check").tap();
    await expect(feedback(proof)).toContainText("Your proof holds");

    await pick(run, "cd", "tap");
    await expect(feedback(run)).toContainText("That move is not legal");
    for (const [move, edge] of [
      ["Grow", "ab"],
      ["Shrink", "ac"],
      ["Grow", "cd"],
      ["Augment", "ef"],
    ]) {
      await button(run, move).tap();
      await pick(run, edge, "tap");
    }
    await button(run, "Stop: the run is over").tap();
    await expect(feedback(run)).toContainText("complete after 5 legal moves");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await expectAccessible(page);
  });
});

test("text and the keyboard are enough, and feedback comes when the teacher says", async ({ page }) => {
  await openSheet(page, { exercises: [alone("path"), alone("value"), alone("blossom")] });
  const [path, value, blossom] = [0, 1, 2].map((i) => page.locator("bl-question").nth(i));
  await path.getByLabel("Edges of the path").fill("a-b, b-z");
  await page.keyboard.press("Tab");
  await expect(path.getByRole("alert")).toHaveText("The graph has no edge “b-z”.");
  await path.getByLabel("Edges of the path").fill("ba, b-c, c-d, d-e");
  await path.getByText("The graph as a list").press("Enter");
  await path.getByLabel("Edges of the path: e-f").press("Space");
  await button(path, "Check").press("Enter");
  await expect(feedback(path)).toContainText("Correct");

  await value.getByLabel("Optimal weight").fill("11");
  await blossom.locator("bl-graph-view [tabindex='0']").first().focus();
  for (const key of ["ArrowRight", "]", "Enter"]) await page.keyboard.press(key);
  await expect(blossom.getByLabel("Edges of the cycle")).toHaveValue(/^\w-\w$/);
  await expect(button(page, "Check")).toHaveCount(1);
  await button(page, "Finish").press("Enter");
  for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
  await expect(feedback(value)).toBeVisible();
  await page.reload();
  await expect(feedback(value)).toHaveText(/Not right\s+This is not right\./);
  await expect(value.getByLabel("Optimal weight")).toBeDisabled();
  await expect(feedback(blossom)).toHaveCount(0);
});

test("a sheet prints for each student, and its key apart", async ({ page }) => {
  await page.addInitScript(() => Object.assign(window, { print: () => {} }));
  await page.goto("classroom/#author");
  await page.locator("input[type=file]").setInputFiles("tests/fixtures/sheet/v1.json");
  await button(page, "Hand out").click();
  await page.getByLabel("Students’ ids").fill("A\nB");
  const printout = page.locator("bl-printout");
  await button(page, "Print the sheet").click();
  await expect(printout.locator("svg")).toHaveCount(12);
  await expect(printout).not.toContainText("Optimal weight:");
  await button(page, "Print the key").click();
  await expect(printout).toContainText("Optimal weight: 12");
  await page.emulateMedia({ media: "print" });
  await expect(printout).toBeVisible();
  await expect(page.locator("bl-classroom")).toBeHidden();
});

test("a damaged link, a broken sheet and blocked storage each say so", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new Error("blocked");
      },
    }),
  );
  await page.goto(`classroom/#sheet=${pack(SHEET).slice(0, -40)}`);
  await expect(page.getByRole("alert")).toContainText("This link is damaged");
  await openSheet(page, alone("path", { matching: [0, 1] }));
  await expect(page.getByRole("alert")).toContainText("exercise.matching[1]");
  await openSheet(page, alone("value"));
  await page.getByLabel("Optimal weight").fill("12");
  await expect(page.getByText("This browser cannot keep your work")).toBeVisible();
});

test("a teacher picks a target, and a typed certificate outlives a reload even while it is broken", async ({
  page,
}) => {
  const graph = {
    edges: [
      ["a", "b", -1],
      ["b", "c", 2],
    ],
  };
  await page.goto(`classroom/#author=${pack({ graph, problem: { kind: "shortest-paths", source: "a" } })}`);
  await page.getByLabel("Question").selectOption("proof");
  await expect(page.getByText("must type this proof as a JSON certificate")).toBeVisible();
  await page.getByText("The problem:").click();
  await expect(page.locator("bl-problem-form")).toContainText("Source");
  await expect(page.locator("bl-problem-form")).not.toContainText("Method");
  await button(page.getByRole("group", { name: "Targets" }), "c").click();
  await button(page, "Hand out").click();
  await page.goto(await page.getByLabel("The students’ link").inputValue());

  const card = page.locator("bl-question");
  await expect(card).toContainText("a shortest path from a to c");
  await card.getByLabel("Edges of the path").fill("ab, bc");
  const text = JSON.stringify({
    type: "path-tree",
    parts: [
      { node: "a", dual: "-2", parent: 3 },
      { node: "b", dual: "-4", parent: 3, exit: 0 },
      { node: "c", dual: "0", parent: 3, exit: 1 },
      { dual: "2" },
    ],
  });
  await card.getByLabel("Certificate as JSON").fill(text.slice(0, -1));
  await page.reload();
  await button(card, "Check").click();
  await expect(feedback(card)).toContainText(/Not proved · 50% credit.*ends before its closing/s);
  await expectAccessible(page);
  await card.getByLabel("Certificate as JSON").fill(text);
  await button(card, "Check").click();
  await expect(feedback(card)).toContainText("Your proof holds");
});
