import { readFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";
import { Lab, PHONE } from "./playground-support.ts";
import { strictHeaders } from "./support/hosting.ts";

/** Rows and columns count from the first pair, so -1 is the most and -2 the least. */
const cell = (page: Page, row: number, column: number) => page.locator(`#cell-${row + 3}-${column + 3}`);
const barOf = (page: Page) => page.locator("bl-pair-table");
const copied = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

test("a rota is pinned, overbooked, mended and sent out from its table", async ({
  page,
  context,
  baseURL,
}) => {
  // The policy forbids style attributes, so cells that were placed by them could not be clicked.
  await page.route(baseURL!, async (route) =>
    route.fulfill({
      response: await route.fetch(),
      headers: { "content-type": "text/html", ...strictHeaders() },
    }),
  );
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const lab = await Lab.open(page);
  await lab.example("A rota from a table");
  await lab.optimum(10);
  await expect(lab.panel).toContainText("4 got their first choice and 3 their second. Nobody is left out.");

  await page.getByRole("grid").focus();
  await lab.keys("ArrowDown");
  await expect(barOf(page)).toContainText("Pinning it costs 1: the total goes from 10 to 11.");
  await lab.keys("p");
  await lab.optimum(11);
  await expect(cell(page, 1, 0)).toHaveAccessibleName("1, pinned");
  await lab.tab("Proof").click();
  await expect(lab.panel).toContainText("This proves the rest.");
  await page.reload();
  await lab.optimum(11);
  await expect(lab.panel).toContainText("This costs 1");
  await lab.button("Unpin Bo with Monday").click();
  await lab.optimum(10);
  await lab.keys("ControlOrMeta+z");
  await lab.optimum(11);
  await lab.keys("ControlOrMeta+Shift+z");

  await cell(page, 0, 1).click();
  await lab.keys("x", "Enter");
  await expect(barOf(page)).toContainText("“x” is not a number");
  await lab.keys("Escape", "f");
  await cell(page, 6, 1).click();
  await lab.keys("Delete");
  await cell(page, -1, 0).click();
  await lab.keys("1", "Enter");
  await expect(lab.panel).toContainText("Ana and Gus can only take Monday.");
  await expect(page.getByRole("rowheader", { name: "Gus" })).toHaveClass(/bad/);
  await lab.button(/^Apply: Raise the most for Monday from 1 to 2/).click();
  await expect(lab.summary).toContainText("Optimum");
  await expect(lab.panel).toBeFocused();

  await lab.button("Both").click();
  await lab.button("Find the next best").click();
  await expect(lab.panel).toContainText(/Solution 2 is just as good.* takes \w+ instead of/s);
  const added = await lab.lit("good");
  expect(added.length).toBeGreaterThan(0);
  await expect(page.locator(".cell.good.chosen")).toHaveCount(added.length);
  await lab.button("Copy the list").click();
  await expect(lab.panel).toContainText("Copied");
  const second = await copied(page);
  await lab.button(/^Solution 2/).click();
  const started = page.waitForEvent("download");
  await lab.button("Download the list as CSV").click();
  const best = readFileSync(await (await started).path(), "utf8");
  expect(best).toMatch(/^\ufeffVolunteer,Day,Choice\r\nAna,Monday,1\r\n(\w+,\w+,\d\r\n){6}$/);
  expect(second).toMatch(/^Volunteer\tDay\tChoice\n(\w+\t\w+\t\d\n){7}$/);
  expect(second).not.toBe(best.slice(1).replaceAll(",", "\t").replaceAll("\r", ""));
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a large matrix is edited at its far corner, with few cells and only the chosen pairs drawn", async ({
    page,
  }) => {
    const lab = await Lab.open(page);
    const matrix = Array.from({ length: 300 }, (_, r) =>
      Array.from({ length: 300 }, (_, c) => (r === c ? 1 : 5)),
    );
    const problem = { kind: "matching", perfect: true, objective: "min-weight" };
    await page.locator("header input[type=file]").setInputFiles({
      name: "costs.json",
      mimeType: "application/json",
      buffer: Buffer.from(JSON.stringify({ graph: { matrix }, problem })),
    });
    await lab.optimum(300);
    await page.locator(".handle").tap();
    await page.getByRole("grid").press("ControlOrMeta+End");
    await expect(cell(page, 299, 299)).toBeInViewport();
    expect(await page.getByRole("gridcell").count()).toBeLessThan(400);
    await cell(page, 299, 299).tap();
    await cell(page, 299, 299).tap();
    await lab.field("r299 with c299").fill("2.5");
    await lab.keys("Enter");
    await lab.optimum(301.5);
    await lab.button("Forbid").tap();
    await lab.optimum(308);
    await lab.button("Find its price").tap();
    await expect(barOf(page)).toContainText("That costs 6.5");
    await lab.button("Table").tap();
    const drawn = page.locator(".chosen-only bl-graph-view");
    expect(await drawn.evaluate((view: any) => view.document.graph.edges.length)).toBe(300);
  });
});
