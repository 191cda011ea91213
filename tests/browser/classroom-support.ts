import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, type Locator, type Page } from "@playwright/test";
import { pack } from "../../web/library/formats/link.ts";

export const fixturePath = (name: string) => `tests/fixtures/${name}`;
export const fixture = (name: string) => JSON.parse(readFileSync(fixturePath(name), "utf8"));
export const packagePath = createRequire(import.meta.url).resolve;

/** An exercise on a path of three edges, whose best matching is a-b and c-d. */
export const path = (settings = {}, weights = [2, 3, 2]) => ({
  graph: { edges: weights.map((weight, e) => ["abcd"[e], "abcd"[e + 1], weight]) },
  problem: { kind: "matching" },
  exercise: { ask: "solution", ...settings },
});

export const openSheet = (page: Page, sheet: unknown) => page.goto(`classroom/#sheet=${pack(sheet)}`);
export const button = (within: Page | Locator, name: string) =>
  within.getByRole("button", { name, exact: true });

/** Clicks or taps the node with a one-letter name, or the edge between two. */
export async function pick(within: Locator, name: string, how: "click" | "tap" = "click"): Promise<void> {
  const view = within.locator("bl-graph-view");
  await view.scrollIntoViewIfNeeded();
  const position = await view.evaluate((element: any, [a, b]) => {
    const { nodes, edges } = element.document.graph;
    const ends = (edge: any) => (Array.isArray(edge) ? edge.slice(0, 2) : [edge.source, edge.target]);
    const hit = b
      ? {
          kind: "edge",
          index: edges.findIndex((edge: any) => ends(edge).includes(a) && ends(edge).includes(b)),
        }
      : { kind: "node", index: nodes.findIndex(({ id }: any) => id === a) };
    return element.toLocal(element.anchorOf(hit));
  }, name);
  await view[how]({ position });
}

export async function saved(
  page: Page,
  name: string,
): Promise<{ name: string; mimeType: string; buffer: Buffer }> {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return {
    name: download.suggestedFilename(),
    mimeType: "application/json",
    buffer: readFileSync(await download.path()),
  };
}

export async function expectAccessible(page: Page): Promise<void> {
  await page.evaluate(readFileSync(packagePath("axe-core/axe.min.js"), "utf8"));
  const { violations } = await page.evaluate(() => (window as any).axe.run({ resultTypes: ["violations"] }));
  const grave = violations.filter(({ impact }: any) => impact === "serious" || impact === "critical");
  expect(grave.map(({ id, nodes }: any) => `${id}: ${nodes[0].html}`)).toEqual([]);
}
