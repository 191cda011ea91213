import { readFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";
import { questionAt } from "../../web/library/practice/practice.ts";
import { audit, graphOf, Lab, linkTo, PHONE } from "./playground-support.ts";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

async function predict(page: Page, label: string) {
  const list = page.getByRole("combobox", { name: "that you predict" });
  await list.selectOption({ label });
  await list.press("Enter");
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a question keeps its work through reload and Back, and its progress can be carried away", async ({
    page,
  }) => {
    const question = await questionAt({ topic: "covers", level: 1, seed: 5 });
    const { nodes = [] } = await question.key();
    await page.goto("learn/practice.html?topic=covers&level=1&seed=5");
    const field = page.getByRole("textbox", { name: "Nodes of the cover" });
    await field.fill(String(nodes[0]));
    await button(page, "Hint").click();
    await button(page, "Another hint").click();
    const pointer = page.getByText("are a largest matching");
    await expect(pointer).toBeVisible();
    await page.reload();
    await expect(pointer).toBeVisible();

    await button(page, "New question").click();
    await expect(field).toHaveValue("");
    await page.goBack();
    await expect(field).toHaveValue(String(nodes[0]));
    await field.fill(nodes.join(", "));
    await field.press("Enter");
    await expect(page.getByRole("link", { name: "Next question" })).toBeVisible();

    await button(page, "Worked solution").click();
    await button(page, "Predict the next step").click();
    await button(page, "It cannot grow").click();
    await expect(page.getByRole("group", { name: "Prediction" })).toContainText(
      "Not right. An unmatched edge still leads",
    );
    await expect(page.locator("bl-player .sentence")).toContainText("Grow.");
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);

    await audit(page, "a question with its worked solution");

    await page.getByRole("link", { name: "All topics" }).click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "Export my progress").click(),
    ]);
    const buffer = readFileSync(await download.path());
    await page.evaluate(() => localStorage.clear());
    await page.goto("learn/practice.html?topic=covres");
    await expect(page.getByText("There is no topic “covres”.")).toBeVisible();
    await expect(page.getByText("Solved: 1 with help")).toBeHidden();
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "mine.json", mimeType: "application/json", buffer });
    await expect(page.getByText("Solved: 1 with help")).toBeVisible();
    await audit(page, "the topics");
  });
});

test("the playground's player takes any legal move as a prediction, from the keyboard or the drawing", async ({
  page,
}) => {
  const problem = { kind: "matching", objective: "max-cardinality" };
  const lab = await Lab.open(page, linkTo(graphOf("ab bc ac cd"), problem, { method: "blossom" }));
  await lab.button("Watch the steps").click();
  await lab.button("Predict the next step").press("Enter");
  await lab.button("Go on").press("Enter");
  const panel = page.getByRole("group", { name: "Prediction" });
  await expect(panel.getByRole("combobox")).toBeFocused();
  await predict(page, "c–d");
  await expect(panel).toContainText("Right. The edge c–d joins outer nodes of two trees");
  await expect(panel).toContainText("The run takes another move");
  await expect(page.locator("bl-player .sentence")).toContainText("Edge a–b is taken");

  const { x, y } = await lab.view.evaluate((view: any) =>
    view.toLocal(view.anchorOf({ kind: "edge", index: 0 })),
  );
  await lab.view.click({ position: { x, y } });
  await expect(panel).toContainText("Not right. Edge a–b is matched");
  expect(await lab.view.evaluate((view: any) => view.selection.edges)).toEqual([]);
});
