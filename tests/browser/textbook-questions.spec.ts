import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import type { Locator } from "@playwright/test";
import { expect } from "@playwright/test";
import { button, expectAccessible, openSheet, pick } from "./classroom-support.ts";
import { test } from "./support/hosting.ts";

const placed = (places: Record<string, number[]>) =>
  Object.entries(places).map(([id, [x, y]]) => ({ id, x, y }));
const PAIRS = {
  graph: {
    nodes: placed({ a: [0, 0], b: [120, 0], c: [240, 0], x: [0, 140], y: [120, 140], z: [240, 140] }),
    edges: "ax bx by cy cz".split(" ").map((ends) => [...ends]),
  },
  problem: { kind: "matching", objective: "max-cardinality" },
};
const TABLE = {
  graph: {
    rows: [..."abc"],
    columns: [..."xyz"],
    matrix: ["123", "245", "378"].map((row) => [...row].map(Number)),
  },
  problem: { kind: "matching", objective: "min-weight", perfect: true },
};
const NETWORK = {
  graph: {
    nodes: placed({ s: [0, 80], a: [110, 0], b: [110, 160], t: [220, 80] }),
    edges: "sa4 sb3 ab3 at3 bt4"
      .split(" ")
      .map(([source, target, most]) => ({ source, target, capacity: Number(most) })),
  },
  problem: { kind: "flow", source: "s", sink: "t" },
};
const asked = (item: object, ask: string, more = {}) => ({ ...item, exercise: { ask, ...more } });
const reply = (card: Locator) => card.locator("#reply");

/** Taps a name or an entry where it is written last, which is in the table or the residual network. */
async function tapText(card: Locator, text: string): Promise<void> {
  const view = card.locator("bl-graph-view");
  await view.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await view
    .locator("svg text")
    .getByText(text, { exact: true })
    .last()
    .boundingBox())!;
  await card.page().touchscreen.tap(x + width / 2, y + height / 2);
}

async function type(card: Locator, ...texts: string[]): Promise<void> {
  await card.locator("#move").focus();
  for (const text of texts) {
    await card.page().keyboard.type(text);
    await card.page().keyboard.press("Enter");
  }
}

test("the four static questions, and a phase, by pointing and by keyboard", async ({ page }) => {
  const exercises = [
    asked(PAIRS, "vertex-cover"),
    asked(PAIRS, "hall-set"),
    asked(TABLE, "potentials"),
    asked(NETWORK, "minimum-cut"),
    asked(PAIRS, "run-hopcroft-karp", { matching: [1, 3] }),
  ];
  await openSheet(page, { exercises });
  const [cover, hall, potentials, cut, phase] = exercises.map((_, i) => page.locator("bl-question").nth(i));
  const check = async (card: Locator, text: string) => {
    await button(card, "Check").click();
    await expect(reply(card)).toContainText(text);
  };
  for (const node of "bc") await pick(cover, node);
  await check(cover, "Neither end of a–x");
  await pick(cover, "x");
  await check(cover, "✓ Correct");

  await hall.getByLabel("Nodes of the set").fill("a b");
  await check(hall, "2 nodes and 2 neighbours, namely x and y");
  await hall.getByLabel("There is none").check();
  await check(hall, "✓ Correct");

  await check(potentials, "No edge at a is tight");
  for (const [node, value] of Object.entries({ a: -1, b: 1, c: 3, y: 3, z: 4 }))
    await potentials.getByLabel(node, { exact: true }).fill(String(value));
  await check(potentials, "add up to 10, which is the weight");

  for (const node of "sa") await pick(cut, node);
  await check(cut, "Your cut has capacity 9");
  await pick(cut, "b");
  await check(cut, "✓ Correct");

  await type(phase, "z", "c", "b");
  await expect(reply(phase)).toContainText("No matched edge leads from layer 1 to b");
  await phase.locator("#move").clear();
  await type(phase, "y", "b", "x", "a");
  await button(phase, "Path").click();
  for (const node of "zcybxa") await pick(phase, node);
  await button(phase, "Play").click();
  await button(phase, "Stop: the phase is over").click();
  await expect(reply(phase)).toContainText("✓ Correct");
  await expectAccessible(page);
});

test("the element loads the table for a question that draws one", async ({ page, open, baseURL }) => {
  const script = `<script type="application/json">${JSON.stringify(asked(TABLE, "potentials"))}</script>`;
  await open(
    `<script src="${baseURL}embed.js"></script><blossom-lab mode="exercise">${script}</blossom-lab>`,
  );
  await expect(page.locator("svg text").getByText("Costs")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true });

  test("the table and the residual network take taps, from the standalone script", async ({
    page,
    open,
    folder,
  }) => {
    for (const name of ["blossom-lab.standalone.js", "blossom-lab.extras.js"])
      await copyFile(join("dist", name), join(folder, name));
    const sheet = { exercises: [asked(TABLE, "run-hungarian"), asked(NETWORK, "run-ford-fulkerson")] };
    await open(`<meta name="viewport" content="width=device-width"><script src="blossom-lab.standalone.js"></script>
      <blossom-lab mode="exercise"><script type="application/json">${JSON.stringify(sheet)}</script></blossom-lab>`);
    const [table, flow] = [0, 1].map((i) => page.locator("bl-question").nth(i));

    await tapText(table, "a");
    await expect(table.locator("#number")).toBeFocused();
    await expect(table.locator("#move")).toHaveValue("a");
    await page.keyboard.type("2\n");
    await expect(reply(table)).toContainText("The entry 1 at a–x is smaller than 2");
    await table.locator("#number").fill("1");
    await page.keyboard.press("Enter");
    await type(table, "b", "2", "c", "3", "y", "1", "z", "2");
    await button(table, "Cover").tap();
    for (const name of "ax") await tapText(table, name);
    await expect(table.locator("[part~=cover]")).toHaveCount(4);
    await button(table, "Play").tap();
    await type(table, "1");
    await page.reload();
    await button(table, "Assign").tap();
    await table.locator("#move").fill("a-z, b-y, c-x");
    await button(table, "Play").tap();
    await expect(reply(table)).toContainText("✓ Correct");

    await type(flow, "s-a-b-t", "3", "s a t", "1", "s b t", "1");
    await button(flow, "Stop: no path is left").tap();
    await expect(reply(flow)).toContainText("such as s→b→a→t");
    for (const node of "sbat") await tapText(flow, node);
    await flow.getByLabel("Its bottleneck").fill("2");
    await button(flow, "Play").tap();
    await expect(reply(flow)).toContainText("undoes flow on a→b");
    await button(flow, "Stop: no path is left").tap();
    await expect(reply(flow)).toContainText("✓ Correct");
  });
});
