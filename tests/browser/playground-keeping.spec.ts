import { expect, test } from "@playwright/test";
import { audit, graphOf, Lab, linkTo, PHONE, TRIANGLES } from "./playground-support.ts";

async function reweigh(lab: Lab, weight: string): Promise<void> {
  await lab.click(0);
  await lab.keys(weight, "Enter");
  await lab.optimum(weight);
}

test("work survives a reload, a second tab and the opening of a link", async ({ page, context }) => {
  const lab = await Lab.open(page, linkTo(graphOf("ab1")));
  await reweigh(lab, "2");
  await page.reload();
  await lab.optimum(2);

  const other = await Lab.open(await context.newPage());
  await other.optimum(2);
  await reweigh(other, "3");
  await other.page.reload();
  await reweigh(lab, "4");
  await page.reload();
  await Promise.all([lab.optimum(4), other.optimum(3)]);
  await other.page.close();

  await reweigh(lab, "6");
  await page.goto(linkTo(TRIANGLES));
  await lab.optimum(5);
  await lab.button("Undo").click();
  await lab.optimum(6);
  await page.goto(linkTo(TRIANGLES).slice(0, -9));
  await expect(page.locator(".notice")).toContainText("This link is damaged");
  await page.reload();
  await expect(page.locator(".notice")).toContainText("This link is damaged");
  await lab.optimum(6);

  await lab.menu("Saved drawings…");
  await lab
    .button(/^Untitled/)
    .last()
    .click();
  await lab.optimum(3);
});

test("with storage blocked or full, the page says so and a reload loses nothing", async ({
  page,
  context,
}) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Blocked", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  const full = await context.newPage();
  await full.addInitScript(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler${size}`, "x".repeat(size));
      } catch {}
    }
  });
  for (const tab of [page, full]) {
    const lab = await Lab.open(tab, linkTo(graphOf("ab1")));
    await reweigh(lab, "2");
    await expect(tab.locator(".notice")).toContainText("storage is full or blocked");
    await reweigh(lab, "3");
    await tab.reload();
    await lab.optimum(3);
    await reweigh(lab, "4");
    await lab.example("Why blossoms are needed");
    await lab.optimum(5);
    await tab.goBack();
    await lab.optimum(4);
  }
});

async function auditPanels(lab: Lab): Promise<void> {
  await lab.click(1);
  for (const name of ["Answer", "Proof", "Explore", "Text"]) {
    await lab.tab(name).click();
    await expect(name === "Text" ? lab.field("The graph as text") : lab.panel).toContainText(/\d/);
    await audit(lab.page, name);
  }
}

test("axe-core finds nothing grave in any panel or dialog", async ({ page }) => {
  const lab = await Lab.open(page);
  await auditPanels(lab);
  await lab.tab("Answer").click();
  await lab.button("Watch the steps").click();
  await lab.button("Next step").click();
  await lab.button("Table of edges").click();
  await lab.button("Menu").click();
  await audit(page, "player, table and menu");
  await lab.keys("Escape");
  for (const item of [
    "Generate a graph…",
    "Title and description…",
    "Embed in a page…",
    "Keys and gestures",
  ]) {
    await lab.menu(item);
    await audit(page, item);
    await lab.keys("Escape");
  }
  await lab.button("Examples").click();
  await audit(page, "gallery");
  await lab.button(/^When a method does not apply/).click();
  await lab.button(/^Problem/).click();
  await expect(page.getByRole("alert")).toBeVisible();
  await audit(page, "problem and refusal");
});

test.describe("on a dark phone", () => {
  test.use({ ...PHONE, colorScheme: "dark" });

  test("the page is dark until told otherwise, and axe-core finds nothing grave", async ({ page }) => {
    const lab = await Lab.open(page);
    await expect(lab.view).toHaveCSS("background-color", /rgb\(\d\d, \d\d, \d\d\)/);
    await lab.button(/^Optimum/).tap();
    await auditPanels(lab);
    await page.reload();
    await page.getByRole("combobox", { name: "Light or dark" }).selectOption("Light");
    await page.reload();
    await expect(lab.view).toHaveCSS("background-color", "rgb(255, 255, 255)");
  });
});

async function openFile(lab: Lab, name: string, text: string): Promise<void> {
  await lab.page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  if (name.endsWith(".csv")) await lab.button("Import").click();
  await expect(lab.page.locator(".notice").first()).toContainText(name);
}

async function savedTitles(lab: Lab): Promise<string[]> {
  await lab.menu("Saved drawings…");
  await expect(lab.page.getByRole("dialog")).toBeVisible();
  const titles = await lab.page.locator(".draft strong").allTextContents();
  await lab.keys("Escape");
  return titles.sort();
}

test("each drawing keeps its own place, text and undo, and a deleted one stays gone", async ({ page }) => {
  const lab = await Lab.open(page);
  const text = lab.field("The graph as text");
  await openFile(lab, "A.txt", "a b 1\nb c 2");
  await lab.tab("Text").click();
  await text.fill("b c 2");
  await expect.poll(() => lab.edges()).toBe("bc2");
  await openFile(lab, "B.txt", "x y 5");
  await text.press("ControlOrMeta+z");
  await expect(text).toHaveText("x y 5");

  await lab.menu("Saved drawings…");
  await lab.button(/^A.txt/).click();
  await lab.optimum(2);
  await lab.button("Undo").click();
  await lab.optimum(5);
  expect(await savedTitles(lab)).toEqual(["A.txt", "B.txt"]);

  page.on("dialog", (question) => question.accept());
  await lab.menu("Saved drawings…");
  await lab.button("Delete B.txt").click();
  await page.reload();
  expect(await savedTitles(lab)).toEqual(["A.txt"]);
});

test("text with a slip waits to be mended, through other tabs, edits and a reload", async ({ page }) => {
  const lab = await Lab.open(page, linkTo(graphOf("ab9")));
  const text = lab.field("The graph as text");
  await lab.tab("Text").click();
  await text.fill("a b 1\nc d x");
  await lab.tab("Answer").click();
  await expect(page.locator(".notice")).toContainText("not in the drawing yet");
  await lab.button("Draw").click();
  await lab.click({ x: 60, y: 200 });
  await page.reload();
  await lab.button("Mend the text").click();
  await expect(text).toContainText("c d x");
  await text.getByText("c d x").click();
  await lab.keys("End", "Backspace", "4");
  await lab.optimum(5);
});

test("a page's advice can be followed on the page, and a file does not inherit a grid's objective", async ({
  page,
}) => {
  const lab = await Lab.open(page);
  await openFile(lab, "grid.csv", ",X,Y\nAnn,9,1\nBo,2,8");
  await lab.optimum(3);
  await openFile(lab, "list.txt", "a b 1\nb c 9");
  await lab.optimum(9);
  expect(await savedTitles(lab)).toEqual(["grid.csv", "list.txt"]);

  await lab.tab("Text").click();
  await lab.field("The graph as text").fill("a b 1,500");
  await lab.button("Decimal comma (1,5)").click();
  await lab.optimum(1.5);
  await lab.field("The graph as text").fill("1 2\n2 3\n3 4\n4 5\n5 6\n6 7");
  await lab.optimum(3);
  const box = (await lab.view.boundingBox())!;
  for (const node of ["1", "7"])
    await expect
      .poll(async () => {
        const { x, y } = await lab.at(node);
        return Math.min(x - box.x, box.x + box.width - x, y - box.y, box.y + box.height - y);
      })
      .toBeGreaterThan(0);
});

test("a title, the player's step and an example's start all last", async ({ page }) => {
  const lab = await Lab.open(page);
  await lab.example("Edmonds’ flower");
  const slider = page.getByRole("slider");
  for (let step = 0; step < 3; step++) await lab.button("Next step").click();
  await expect(slider).toHaveValue("3");
  await page.reload();
  await expect(slider).toHaveValue("3");
  await lab.button("Back to the answer").click();
  await lab.button("Watch the steps").click();
  await expect(page.getByText("From 4 given edges")).toBeVisible();

  await lab.menu("Title and description…");
  await lab.field("Title").fill("Mine");
  await page.mouse.click(5, 400);
  await expect(page).toHaveTitle("Mine · Blossom Lab");
  await lab.menu("New drawing");
  await lab.keys("n");
  expect((await lab.document()).graph.nodes).toHaveLength(1);
});
