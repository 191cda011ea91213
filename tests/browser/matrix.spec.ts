// A graph given as a matrix, from a figure to the playground.
import { expect } from "@playwright/test";
import { decodeLink } from "../../web/library/formats/link.ts";
import { expectSolved, test } from "./support/hosting.ts";

const WEEK = {
  graph: {
    matrix: [
      [4, 1, null],
      [2, 0, 5],
    ],
    rows: ["Ana", "Bo"],
    columns: ["Mon", "Tue", "Wed"],
  },
  problem: { kind: "matching" },
};

test("a matrix is drawn, played, asked and edited, also with typed rows", async ({ page, open, baseURL }) => {
  const element = (mode: string) =>
    `<blossom-lab mode="${mode}"><script type="application/json">${JSON.stringify(WEEK)}</script></blossom-lab>`;
  await open(
    `<script src="${baseURL}embed.js"></script>${["figure", "player", "exercise"].map(element).join("")}`,
  );
  const [figure, player, exercise] = [0, 1, 2].map((i) => page.locator("blossom-lab").nth(i));
  await expectSolved(figure, "9");
  for (const each of [player, exercise]) {
    await each.scrollIntoViewIfNeeded();
    await expect(each.locator('[part~="weight"]')).toHaveCount(5);
  }

  await figure.evaluate((host, { graph, problem }) => {
    const matrix = [Float64Array.of(4, 1, 0.5), [2, null, 7n]];
    Object.assign(host, { problem: { graph: { ...graph, matrix }, problem } });
  }, WEEK);
  await expectSolved(figure, "11");
  const link = (await figure.getByRole("link", { name: "Open in the playground" }).getAttribute("href"))!;
  expect(decodeLink(link).document.graph.matrix).toEqual([
    [4, 1, 0.5],
    [2, null, "7"],
  ]);
  await page.goto(link);
  await expect(page.locator("#summary")).toHaveText("Optimum 11, proof checked");
});
