// Forbidden cycles, the table of distances and the ladder to a tour.
import { expect } from "@playwright/test";
import { graphOf, Lab, linkTo } from "./playground-support.ts";
import { expectSolved, test } from "./support/hosting.ts";

const PENTAGONS = "ab1 bc1 cd1 de1 ea2 fg1 gh1 hi1 ij1 jf2 af4 ej4";

test("a square is forbidden by pointing, and cycles by their length", async ({ page }) => {
  const lab = await Lab.open(
    page,
    linkTo(graphOf("ab5 bc5 cd5 da5 ac1 bd2"), { kind: "factor", degree: [0, 2] }),
  );
  await lab.optimum(20);
  await lab.button("Select").click();
  for (const id of "abcd") await lab.click(id);
  await lab.button("Forbid square a–b–c–d").click();
  await lab.optimum(15);
  await lab.button("Allow square a–b–c–d").click();
  await lab.optimum(20);
  await lab.button(/^Problem: /).click();
  await lab.field("Cycles up to length").fill("4");
  await lab.keys("Enter");
  await lab.optimum(15);
});

test("pointing at a distance, or moving to it, lights its path", async ({ page }) => {
  const lab = await Lab.open(
    page,
    linkTo(graphOf("ab1 bc2 bd3 cd-4 xy1"), { kind: "shortest-paths", source: "a" }),
  );
  await lab.tab("Explore").click();
  const cell = (row: number, column: number) =>
    lab.panel.locator("tbody tr").nth(row).locator("td").nth(column);
  await cell(0, 2).hover();
  await expect(lab.panel).toContainText("The distance from a to c is 0, along a–b–d–c.");
  expect(await lab.lit("focus")).toEqual([0, 2, 3]);
  await cell(3, 2).click();
  await lab.keys("ArrowLeft");
  expect(await lab.lit("focus")).toEqual([1, 3]);
  await lab.keys("End");
  await expect(lab.panel).toContainText("No path joins d and y.");
});

test("the ladder rises, also over all pairs of points, and a rung becomes the problem", async ({ page }) => {
  const lab = await Lab.open(page);
  await lab.example("From a 2-factor to the tour");
  const rungs = lab.panel.getByRole("listitem");
  await expect(rungs).toHaveText([/28/, /30.*\+2/s, /34.*\+4/s, /38.*\+4/s]);
  await lab.button(/^No triangles 30/).click();
  expect(await lab.lit("good")).toEqual([14, 15]);
  await lab.button("Make this rung the problem").click();
  await lab.optimum(30);

  const corners = [
    [0, 0],
    [3, 0],
    [0, 4],
    [20, 0],
    [23, 0],
    [23, 4],
  ];
  const nodes = corners.map((at, id) => ({ id, at }));
  const distances = { metric: "euclidean", decimals: 0 };
  await page.goto("about:blank");
  await Lab.open(page, linkTo({ nodes, distances }, { kind: "factor", degree: 2, objective: "min-weight" }));
  await lab.tab("Explore").click();
  await lab.button("Ladder to a tour").click();
  await expect(rungs).toHaveText([/24/, /54/, /54/, /54/]);
  await expect.poll(async () => (await lab.document()).graph.edges.length).toBe(8);
});

test("a figure forbids cycles by an attribute", async ({ page, open, baseURL }) => {
  const rows = PENTAGONS.replace(/(\w)(\w)(\d) ?/g, "$1 $2 $3\n");
  await open(
    `<script src="${baseURL}embed.js"></script><blossom-lab degree="2" objective="min-weight" forbid="cycles=5">${rows}</blossom-lab>
    <blossom-lab degree="0..2" forbid="cycles=3" method="cutting-planes">a b 2\nb c 3\nc a 4</blossom-lab>`,
  );
  await expectSolved(page.locator("blossom-lab").first(), "16");
  await page.locator("blossom-lab").last().scrollIntoViewIfNeeded();
  await expectSolved(page.locator("blossom-lab").last(), "7");
});
