// T-joins and the postman in the playground, and in an element that loads them only on need.
import { cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { graphOf, Lab, linkTo } from "./playground-support.ts";
import { expectSolved, htmlPage, PATH, test } from "./support/hosting.ts";

test("terminals are marked in the drawing, and the postman's walk can be played", async ({ page }) => {
  const lab = await Lab.open(page, linkTo(graphOf("ah2 bh3 ch4 dh1 ab6")));
  const ask = async (kind: string) => {
    await lab.button(/^Problem: /).click();
    await page.getByRole("combobox", { name: "Problem", exact: true }).selectOption(kind);
    await lab.keys("Escape");
  };
  await ask("t-join");
  for (const [node, action, summary] of [
    ["a", "Make terminal", "No solution"],
    ["c", "Make terminal", "Optimum 6"],
    ["h", "Put on boundary", "Optimum 6"],
    ["d", "Make terminal", "Optimum 7"],
  ]) {
    await lab.click(node);
    await lab.button(action).click();
    await expect(lab.summary).toContainText(summary);
  }
  expect((await lab.document()).problem).toEqual({
    kind: "t-join",
    terminals: ["a", "c", "d"],
    boundary: ["h"],
  });
  await expect(lab.view.locator('[part="region moat"]')).toHaveCount(3);

  await ask("postman");
  await lab.optimum(21);
  await lab.button("Play the walk").click();
  await expect(lab.view.locator("bl-walker output")).toHaveText(/^7 of 7: . → a$/);
});

test("only a figure that shows a join downloads its code", async ({ page, open, baseURL, requests }) => {
  const hasMoats = async () => {
    const scripts = requests.filter((url) => url.startsWith(baseURL!) && url.endsWith(".js"));
    const texts = await Promise.all(
      scripts.map((url) => readFile(url.replace(baseURL!, "dist/site/"), "utf8")),
    );
    return texts.some((text) => /moats-too-narrow|Play the walk|Growing moats/.test(text));
  };
  await open(
    `<script src="${baseURL}embed.js"></script><blossom-lab mode="editor" panel="problem">${PATH}</blossom-lab>`,
  );
  const element = page.locator("blossom-lab");
  await expectSolved(element, "7");
  expect(await hasMoats()).toBe(false);
  await element.getByRole("combobox", { name: "Problem" }).selectOption("Postman’s walk");
  await expectSolved(element, "26");
  expect(await hasMoats()).toBe(true);
});

test("the browser's modules draw a stored join at once, and solve one", async ({ page, baseURL }) => {
  await page.goto(`${baseURL}service.json`);
  const problem = { graph: graphOf("ab2 bc3"), problem: { kind: "t-join", terminals: ["a", "c"] } };
  const svg = await page.evaluate(
    async ([base, problem]) => (await import(`${base}element/figures.js`)).toSvg(problem),
    [baseURL, problem],
  );
  // Each terminal has a second ring.
  expect(svg.match(/<circle/g)).toHaveLength(5);
  await page.reload();
  const value = await page.evaluate(
    async ([base, problem]) => {
      const solving = (await import(`${base}element/index.js`)).solve(problem);
      // The problem has been read, although its kind is still on its way.
      (problem as any).problem.terminals.pop();
      return (await solving).value;
    },
    [baseURL, problem],
  );
  expect(value).toBe(5);
});

test("the standalone script plays a join, sets the postman as an exercise, and solves at once", async ({
  page,
  folder,
}) => {
  for (const part of ["standalone", "extras", "wide"])
    await cp(`dist/blossom-lab.${part}.js`, join(folder, `blossom-lab.${part}.js`));
  const body = `<script src="blossom-lab.standalone.js"></script>
    <blossom-lab mode="player" terminals="a,c" panel="proof">${PATH}</blossom-lab>
    <blossom-lab mode="exercise" kind="postman" ask="value">${PATH}</blossom-lab>`;
  await writeFile(join(folder, "index.html"), htmlPage(body));
  await page.goto(pathToFileURL(join(folder, "index.html")).href);
  const [player, exercise] = [page.locator("blossom-lab").first(), page.locator("blossom-lab").last()];
  await expectSolved(player, "10");
  await expect(player.locator(".sentence")).toContainText("The parity is wrong at a and c");
  await expect(player.locator("bl-proof")).toContainText("Width of the moats");
  await exercise.getByRole("textbox", { name: "Optimal weight" }).fill("26");
  await exercise.getByRole("button", { name: "Check" }).click();
  await expect(exercise).toContainText("The optimal value is 26");
  const walk = await page.evaluate(async () => {
    const { solve } = await (window as any).BlossomLab.loadSolver();
    return solve({ graph: { edges: [["a", "b"]] }, problem: { kind: "postman" } }).walk;
  });
  expect(walk).toEqual([0, 0]);
});
