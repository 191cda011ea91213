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
