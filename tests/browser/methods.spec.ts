// The playground offers the textbook's method first, and compares any two.
import { expect, test } from "@playwright/test";
import { decodeLink, encodeLink } from "../../web/library/formats/link.ts";
import { graphOf, Lab, linkTo } from "./playground-support.ts";

const graph = graphOf("ax9 ay7 bx8 by5");

test("the steps of an assignment are the Hungarian method's, through a reload and a link, and the problem stays as it is", async ({
  page,
}) => {
  const lab = await Lab.open(page, linkTo(graph));
  await lab.button("Watch the steps").click();
  await lab.button("Next step").click();
  await expect(lab.view).toContainText("Reduced costs");
  await page.reload();
  await expect(lab.view).toContainText("Reduced costs");
  expect((await lab.document()).method).toBeUndefined();

  await lab.button("Share").click();
  const link = await page.getByRole("dialog").getByRole("textbox").first().inputValue();
  expect(decodeLink(link)).toMatchObject({ document: { method: "hungarian" }, step: 1 });
  await lab.keys("Escape");

  await lab.button("Steps by: Hungarian (Kuhn)").click();
  await lab.button("Blossom (Edmonds)").click();
  await expect(page.getByRole("list", { name: "Pseudocode" })).toContainText("shrink");
});

test("a link to a step keeps its method, and any two methods can be compared", async ({ page }) => {
  const document = { graph, problem: { kind: "matching" } } as any;
  const lab = await Lab.open(page, `./${encodeLink({ document, step: 1 })}`);
  await expect(page.getByRole("list", { name: "Pseudocode" })).toContainText("shrink");

  await lab.button("Steps by: Automatic").click();
  await lab.button("Compare two methods…").click();
  const dialog = page.getByRole("dialog");
  const [first, second] = ["First method", "Second method"].map((name) =>
    dialog.getByRole("region", { name }),
  );
  await expect(dialog.locator(".verdict")).toHaveText("Both methods reach 15, with the same solution.");
  await first.getByRole("button", { name: "Next step" }).click();
  await expect(first.locator(".sentence")).toContainText("Reduce the rows");
  await expect(second.locator(".count")).toHaveText(/^1 \//);

  await second.getByRole("combobox", { name: "Second method" }).selectOption("hopcroft-karp");
  await expect(second.getByRole("alert")).toContainText("cannot heed the weight");
  await second.getByRole("combobox", { name: "Second method" }).selectOption("algebraic");
  await expect(dialog.locator(".verdict")).toContainText("Both methods reach 15");
  await expect(first.locator(".count")).toHaveText(/^2 \//);
});

test("a comparison outlasts a reload, and its link opens both sides where they were", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const lab = await Lab.open(page, linkTo(graph));
  await lab.button("Steps by: Hungarian (Kuhn)").click();
  await lab.button("Compare two methods…").click();
  await page.getByRole("combobox", { name: "Second method" }).selectOption("algebraic");
  await page.getByRole("region", { name: "First method" }).getByRole("button", { name: "Next step" }).click();
  const isAsLeft = async (tab: typeof page) => {
    await expect(tab.getByRole("region", { name: "First method" }).locator(".count")).toHaveText(/^2 \//);
    await expect(tab.getByRole("combobox", { name: "Second method" })).toHaveValue("algebraic");
  };
  await isAsLeft(page);
  await page.reload();
  await isAsLeft(page);
  await lab.button("Copy link").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const other = await context.newPage();
  await other.goto(`./${new URL(link).hash}`);
  await isAsLeft(other);
  await other.goto(linkTo(graphOf("ab2 bc3")));
  await expect(other.getByRole("dialog")).toHaveCount(0);
  await other.goBack();
  await isAsLeft(other);
});

test("under Automatic, an assignment has whole potentials, also when it is embedded", async ({ page }) => {
  const lab = await Lab.open(page, linkTo(graph));
  await lab.tab("Proof").click();
  await expect(lab.panel).toContainText("Each row and each column has a potential p");
  await expect(lab.panel).not.toContainText(".5");
  await expect(lab.view.locator('[part~="weight"]')).toHaveCount(4);
  await lab.button("Share").click();
  expect(decodeLink(await lab.field("Link").inputValue()).document.method).toBeUndefined();
  await lab.button("Embed").click();
  await expect(lab.field("HTML")).toHaveValue(/hungarian/);
});
