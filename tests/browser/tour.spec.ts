// Tours in the playground and in figures, which fetch the wide solver and HiGHS only for them.
import { cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { seededRandom } from "../../web/library/base/random.ts";
import { graphOf, Lab, linkTo } from "./playground-support.ts";
import { expectSolved, htmlPage, PATH, test } from "./support/hosting.ts";

const CLUSTERS = "a b 1\nb c 1\nc a 1\nd e 1\ne f 1\nf d 1\na d 5\nb e 6\nc f 8";

test("a drawing becomes a tour, whose cuts can be watched, and a long search shows its gap until it is cancelled", async ({
  page,
}) => {
  const lab = await Lab.open(page, linkTo(graphOf("ab1 bc1 ca1 de1 ef1 fd1 ad5 be6 cf8")));
  await lab.button(/^Problem:/).click();
  await page.getByLabel("Problem", { exact: true }).selectOption("tour");
  await lab.keys("Escape");
  await lab.optimum(15);
  await lab.tab("Proof").click();
  await expect(lab.panel).toContainText("One set of duals bounds every tour");
  await lab.button("Watch the steps").click();
  for (let step = 0; step < 3; step++) await lab.button("Next step").click();
  await expect(page.locator(".sentence")).toContainText("A tour must enter and leave S = {a, b, c}");

  const { between } = seededRandom(1);
  const nodes = Array.from({ length: 700 }, (_, id) => {
    const [x, y] = [between(0, 2000), between(0, 2000)];
    return { id, x, y, at: [x, y] };
  });
  await page.goto(
    linkTo({ nodes, edges: [], distances: { metric: "euclidean", decimals: 1 } }, { kind: "tour" }),
  );
  await expect(page.getByText(/The gap is [\d.]+%/)).toBeVisible();
  await lab.button("Cancel").click();
  await expect(lab.button("Cancel")).toBeHidden();
  await lab.button("Search for 10 seconds").click();
  await lab.button(/^Problem:/).click();
  await expect(page.getByLabel("Time limit (s)")).toHaveValue("10");
});

test("a TSPLIB file is offered its tour, which may be given a time limit", async ({ page }) => {
  const lab = await Lab.open(page, linkTo(graphOf("ab1")));
  const text = "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 0\n3 0 4\n4 3 4\n";
  const file = { name: "yard.tsp", mimeType: "text/plain", buffer: Buffer.from(text) };
  await page.locator("input[type=file]").first().setInputFiles(file);
  await lab.button("Find the shortest tour").click();
  await lab.optimum(14);
  await lab.button(/^Problem:/).click();
  await expect(page.getByLabel("Time limit (s)")).toHaveValue("");
});

test("only a figure with a tour downloads what tours need", async ({ page, open, baseURL, requests }) => {
  await open(`<script src="${baseURL}embed.js"></script><blossom-lab>${PATH}</blossom-lab>`);
  const element = page.locator("blossom-lab");
  await expectSolved(element, "7");
  const has = async (text: string) => {
    const own = requests.filter((url) => url.startsWith(baseURL!));
    const files = await Promise.all(
      own.map((url) => readFile(url.replace(baseURL!, "dist/site/"), "latin1")),
    );
    return files.some((file) => file.includes(text));
  };
  // A field of the core's certificate, and a sentence of the kind.
  const signs = () => Promise.all(["\0teeth\0", "A tour needs at least 3 nodes"].map(has));
  expect(await signs()).toEqual([false, false]);
  await element.evaluate((host, text) => {
    host.setAttribute("kind", "tour");
    host.replaceChildren(text);
  }, CLUSTERS);
  await expectSolved(element, "15");
  expect(await signs()).toEqual([true, true]);
});

test("the standalone script finds a tour with its companions, from a file", async ({ page, folder }) => {
  for (const part of ["standalone", "extras", "wide", "lp"])
    await cp(`dist/blossom-lab.${part}.js`, join(folder, `blossom-lab.${part}.js`));
  const figure = `<blossom-lab kind="tour" mode="player" step="3">${CLUSTERS}</blossom-lab>`;
  await writeFile(
    join(folder, "index.html"),
    htmlPage(`<script src="blossom-lab.standalone.js"></script>${figure}`),
  );
  await page.goto(pathToFileURL(join(folder, "index.html")).href);
  await expect(page.locator("blossom-lab .sentence")).toContainText("A tour must enter and leave");
});
