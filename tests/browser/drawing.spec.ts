import { createRequire } from "node:module";
import { expect, type Page, test } from "@playwright/test";
import type { ProblemDocument } from "../../web/library/model/schema.ts";
import { openPlayer } from "./drawing-support.ts";

const at = (id: string, x: number, y: number) => ({ id, x, y });

/** Its answer has the blossom {a, b, c} inside {a, b, c, d, e}. */
const NESTED: ProblemDocument = {
  graph: {
    nodes: [
      at("a", 0, 60),
      at("b", 110, 0),
      at("c", 110, 120),
      at("d", 240, 0),
      at("e", 240, 120),
      at("f", 380, 0),
    ],
    edges: [
      ["a", "b", 9],
      ["b", "c", 10],
      ["a", "c", 9],
      ["b", "d", 7],
      ["d", "e", 8],
      ["c", "e", 7],
      ["d", "f", 3],
    ],
  },
  problem: { kind: "matching" },
};

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const sentence = (page: Page) => page.locator("[part=sentence]");
const parts = (page: Page, part: string) => page.locator(`bl-graph-view svg [part~="${part}"]`);

async function centreOf(page: Page, name: string) {
  const box = (await parts(page, "name").getByText(name, { exact: true }).boundingBox())!;
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

async function expectAccessible(page: Page) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
  const { violations } = await page.evaluate(() => (globalThis as any).axe.run());
  const serious = violations.filter(({ impact }: any) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }: any) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test("the player steps, scrubs and plays at three levels of detail", async ({ page }) => {
  await openPlayer(page, NESTED);
  const level = page.getByRole("combobox", { name: "Level of detail" });
  const slider = page.getByRole("slider");
  await expect(sentence(page)).toContainText("Every node gets the dual y = 5");
  await button(page, "Next step").click();
  await button(page, "Next step").click();
  await expect(sentence(page)).toContainText("Edge b–c is taken");
  await expect(parts(page, "chosen")).toHaveCount(1);
  await expect(page.locator("[aria-current=step]")).toContainText("swap the edges");

  const counts: number[] = [];
  for (const name of ["Phases", "Events", "Edges"]) {
    await level.selectOption(name);
    await expect(sentence(page)).toContainText("Edge b–c is taken");
    counts.push(Number(await slider.getAttribute("max")));
  }
  expect(counts[0]).toBeLessThan(counts[1]);
  expect(counts[1]).toBeLessThan(counts[2]);
  await button(page, "Previous step").click();
  await expect(sentence(page)).toContainText("y(b) + y(c) = 5 + 5 = 10");
  await expect(parts(page, "chosen")).toHaveCount(0);
  await slider.fill("0");
  await expect(sentence(page)).toContainText("Start.");

  await level.selectOption("Phases");
  await page.getByRole("combobox", { name: "Speed" }).selectOption("16");
  await button(page, "Play").click();
  await expect(sentence(page)).toContainText("has 3 edges and weighs 19");
  await expect(button(page, "Play")).toBeVisible();
  await expectAccessible(page);
});

test("a presentation fills the window and answers to a clicker", async ({ page }) => {
  await openPlayer(page, NESTED);
  const size = () => sentence(page).evaluate((text) => Number.parseFloat(getComputedStyle(text).fontSize));
  const before = await size();
  await button(page, "Present").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  expect(await size()).toBeGreaterThan(1.4 * before);
  await page.getByRole("application").click({ position: { x: 5, y: 5 } });
  for (const key of ["PageDown", "PageDown", "ArrowRight", "PageUp"]) await page.keyboard.press(key);
  await expect(sentence(page)).toContainText("Edge b–c is taken");
  await page.keyboard.press(".");
  await expect(page.locator(".player")).toHaveCSS("opacity", "0");
  await page.keyboard.press("PageDown");
  await expect(page.locator(".player")).toHaveCSS("opacity", "1");
  await page.keyboard.press("Escape");
  await expect(button(page, "Present")).toBeFocused();
  await expect(sentence(page)).toContainText("Edge b–c is taken");
});

test("the forest and the proof light the drawing, and blossoms fold", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 1100, height: 900 });
  await openPlayer(page, NESTED, { position: -1 });
  await expect(page.locator("bl-answer")).toContainText("proof checked");
  await expect(page.locator("[part=sides]")).toHaveText(/Primal value 19\s*=\s*Dual bound 19/);
  await expect(parts(page, "blossom")).toHaveCount(2);

  const [outer, inner] = [1, 2].map((level) => page.getByRole("treeitem", { level }));
  const [a, b] = [await centreOf(page, "a"), await centreOf(page, "b")];
  await page.mouse.move(b.x - (b.x - a.x) / 3, a.y);
  await expect(inner).toHaveAttribute("aria-selected", "true");
  await page.mouse.dblclick(b.x - (b.x - a.x) / 3, a.y);
  await expect(parts(page, "node")).toHaveCount(4);
  await expect(inner).toHaveAttribute("aria-expanded", "false");
  await outer.focus();
  for (const key of ["ArrowDown", "ArrowRight"]) await page.keyboard.press(key);
  await expect(parts(page, "node")).toHaveCount(6);

  const tight = page.getByRole("button", { name: /Holds: Each chosen edge is tight/ });
  await tight.click();
  expect((await parts(page, "highlight").getAttribute("d"))?.match(/M/g)).toHaveLength(3);
  await page.getByRole("button", { name: /Holds: d–f .* = 3/ }).hover();
  await expect
    .poll(async () => (await parts(page, "highlight").getAttribute("d"))?.match(/M/g)?.length)
    .toBe(1);
  await expectAccessible(page);
});

test("the drawing can be walked by keyboard and read as a table", async ({ page }) => {
  await openPlayer(page, NESTED, { position: -1 });
  const spoken = page.locator("bl-graph-view [aria-live]");
  await page
    .getByRole("application", { name: "Graph with 6 nodes and 7 edges, 3 chosen, 2 blossoms" })
    .focus();
  const walk: [string, RegExp][] = [
    ["ArrowRight", /^Node a, 2 edges, .*in B\d/],
    ["]", /^Edge a–b, 9/],
    ["o", /^Node b, 3 edges/],
    ["b", /^Blossom B\d, 3 nodes \(a, b, c\), dual \d.*inside/],
    ["b", /^Blossom B\d, 5 nodes/],
    ["Shift+B", /3 nodes/],
    ["f", /is folded/],
    ["ArrowRight", /^Node [de]/],
  ];
  for (const [key, said] of walk) {
    await page.keyboard.press(key);
    await expect(spoken).toHaveText(said);
  }
  await page.keyboard.press("t");
  await expect(page.getByRole("row", { name: "d–f 3 chosen" })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("application")).toBeFocused();
});

test("the table also lists the reduced graph of a run", async ({ page }) => {
  const graph = {
    edges: [
      { source: "s", target: "a", capacity: 3 },
      { source: "a", target: "t" },
    ],
  };
  await openPlayer(page, { graph, problem: { kind: "flow", source: "s", sink: "t" }, method: "algebraic" });
  await button(page, "Table of edges").click();
  await expect(page.getByRole("row", { name: /^s→a/ })).toBeVisible();
  await button(page, "The split network").click();
  await expect(page.getByRole("row", { name: /^a⁻–a⁺/ })).toBeVisible();
});

test("an embedded drawing leaves the wheel to the page, and zooms with Ctrl", async ({ page }) => {
  await openPlayer(page, NESTED, { embedded: true });
  const apart = async () => (await centreOf(page, "f")).x - (await centreOf(page, "a")).x;
  const before = await apart();
  await page.mouse.move(400, 300);
  await page.mouse.wheel(0, 60);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect(await apart()).toBeCloseTo(before);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await expect.poll(apart).toBeGreaterThan(1.2 * before);
});

test("a step becomes a PNG of the SVG's shape", async ({ page }) => {
  await openPlayer(page, NESTED, { position: -1 });
  const { ratio, colours } = await page.locator("bl-player").evaluate(async (player: any) => {
    const { drawSvg, svgToPng } = globalThis as any;
    const svg = drawSvg(player.document, player.frame);
    const image = await createImageBitmap(await svgToPng(svg));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
    return { ratio: image.width / Number(/ width="(\d+)"/.exec(svg)![1]), colours: new Set(pixels).size };
  });
  expect(ratio).toBe(2);
  expect(colours).toBeGreaterThan(100);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("fingers step, drag a node, pinch, and scroll the page", async ({ page }) => {
    await openPlayer(page, NESTED, { embedded: true });
    const session = await page.context().newCDPSession(page);
    const slide = async (fingers: (t: number) => { x: number; y: number }[]) => {
      for (let i = 0; i <= 6; i++) {
        const touchPoints = fingers(i / 6).map((point, id) => ({ ...point, id }));
        await session.send("Input.dispatchTouchEvent", {
          type: i === 0 ? "touchStart" : "touchMove",
          touchPoints,
        });
      }
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await button(page, "Next step").tap();
    await expect(sentence(page)).toContainText("Plant trees");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    const [a, f] = [await centreOf(page, "a"), await centreOf(page, "f")];
    await slide((t) => [{ x: f.x, y: f.y + 90 * t }]);
    await expect.poll(async () => (await centreOf(page, "f")).y).toBeCloseTo(f.y + 90, -1);
    await slide((t) => [-1, 1].map((side) => ({ x: 180 + side * (80 - 30 * t), y: 50 })));
    await expect
      .poll(async () => (await centreOf(page, "f")).x - (await centreOf(page, "a")).x)
      .toBeLessThan(0.8 * (f.x - a.x));
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await slide((t) => [{ x: 30, y: 300 - 120 * t }]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  });
});
