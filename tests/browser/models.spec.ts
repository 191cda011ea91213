// The linear program, the reductions and shrinking blossoms, as a lecturer uses them.
import { cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { graphOf, Lab, linkTo } from "./playground-support.ts";
import { htmlPage, test } from "./support/hosting.ts";

test("the program lights its constraints, is made whole, saved and embedded, and follows an edit", async ({
  page,
}) => {
  const lab = await Lab.open(page);
  await lab.example("Half edges and odd sets");
  const [sentence, halves] = [lab.panel.getByRole("status"), lab.view.getByText("x=½")];
  await expect(sentence).toContainText("alone, the optimum is 21.5");
  await expect(halves).toHaveCount(8);
  await lab.panel.getByRole("listitem").nth(2).getByRole("button").focus();
  expect(await lab.lit("focus")).toEqual([1, 2, 3]);
  await lab.button("Add the constraint").click();
  await expect(halves).toHaveCount(5);
  await page.reload();
  await expect(halves).toHaveCount(5);
  await lab.button("Share").click();
  const other = await page.context().newPage();
  await other.goto(`./${new URL(await lab.field("Link").inputValue()).hash}`);
  await expect(other.getByText("With 1 constraint added")).toBeVisible();
  await other.close();
  await lab.keys("Escape");
  await lab.button("Add all").click();
  await expect(sentence).toContainText("the optimum is 19. Every variable is whole");
  await expect(halves).toHaveCount(0);

  const [saved] = await Promise.all([page.waitForEvent("download"), lab.button("Save as LP file").click()]);
  expect(await readFile(await saved.path(), "utf8")).toContain("x1_ab + x2_ac + x3_bc <= 1");
  await lab.button("Share").click();
  await lab.button("Embed").click();
  await expect(lab.field("HTML")).toHaveValue(/panel="program"/);
  await lab.keys("Escape");

  await lab.click(0);
  await lab.keys("Delete");
  await expect(sentence).toContainText("alone, the optimum is 18.5");
  await lab.tab("Answer").click();
  await expect(halves).toHaveCount(0);
});

test("pinned pairs are set aside, and a reduction says why it does not apply", async ({ page }) => {
  const edges = [
    { source: "a", target: "b", weight: 2, pinned: true },
    ...graphOf("bc9 cd1 de3 ef3 df3").edges,
  ];
  const lab = await Lab.open(page, linkTo({ edges }));
  await lab.tab("Model").click();
  await expect(lab.panel).toContainText("The pinned pairs are set aside");
  await lab.button("Add all").click();
  await expect(lab.panel.getByRole("status")).toContainText("the optimum is 4.");
  await lab.button("Reduction").click();
  await expect(lab.view.getByText("Tutte’s gadget")).toBeVisible();
  await lab.button("As a flow").click();
  await expect(lab.panel.getByRole("status")).toContainText("has an odd cycle");
  await expect(lab.view.getByText("Tutte’s gadget")).toHaveCount(0);
});

test("a blossom becomes one node, a path is lifted through it, and outlines outlast a reload", async ({
  page,
}) => {
  const lab = await Lab.open(page);
  await lab.example("Edmonds’ flower");
  const [sentence, names] = [page.locator('bl-player [part="sentence"]'), lab.view.locator('[part~="name"]')];
  const next = async (steps: number, words: string, nodes: number) => {
    for (let step = 0; step < steps; step++) await lab.button("Next step").click();
    await expect(sentence).toContainText(words);
    await expect(names).toHaveCount(nodes);
  };
  await next(7, "shrinks to one node", 6);
  await next(1, "r–a–B1–g–h–i", 6);
  await next(1, "B1 is opened", 10);
  await lab.button("Shrink blossoms").click();
  await lab.button("Previous step").click();
  await next(0, "It shrinks to the outer blossom B1", 10);
  await expect(async () => {
    await page.reload();
    await expect(lab.button("Shrink blossoms")).toHaveAttribute("aria-pressed", "false", { timeout: 5000 });
  }).toPass();
});

test("the standalone script shows both panels from its companion", async ({ page, folder }) => {
  for (const name of ["blossom-lab.standalone.js", "blossom-lab.extras.js"])
    await cp(join("dist", name), join(folder, name));
  const body = `<script src="blossom-lab.standalone.js"></script>
    <blossom-lab panel="program">a b 2\nb c 2\nc a 2</blossom-lab><blossom-lab panel="reduction">a b\nb c</blossom-lab>`;
  await writeFile(join(folder, "index.html"), htmlPage(body));
  await page.goto(pathToFileURL(join(folder, "index.html")).href);
  await expect(page.getByText("x=½")).toHaveCount(3);
  await expect(page.getByText("Flow network")).toBeAttached();
  await page.getByRole("button", { name: "Linear program" }).click();
  await expect(page.getByText("x=½")).toHaveCount(0);
});
