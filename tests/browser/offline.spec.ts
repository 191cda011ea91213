// The service worker, with a server that really stops and a release that really replaces another.
import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, type Page } from "@playwright/test";
import { buildOffline } from "../../scripts/build/offline.ts";
import { filesIn } from "../../scripts/shell.ts";
import { serveFolder } from "../../scripts/static-server.ts";
import { pack } from "../../web/library/formats/link.ts";
import { button, path, pick } from "./classroom-support.ts";
import { graphOf, Lab, linkTo } from "./playground-support.ts";
import { test as served } from "./support/homework-server.ts";
import { expectSolved, test } from "./support/hosting.ts";

test.use({ serviceWorkers: "allow", actionTimeout: 60_000 });
// Each release is some hundreds of downloads, one after another.
test.slow();

const untilKept = (page: Page) =>
  expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), { timeout: 90_000 })
    .toBe("activated");
const notice = (page: Page) => page.getByRole("region", { name: "New version" });
const licence = (page: Page, site: string) =>
  page.evaluate(async (url) => (await fetch(url)).text(), `${site}LICENSE.txt`);

/** As after a new build: every script of the pages has another name, and a file that keeps its name has changed. */
async function release(folder: string, name: string): Promise<void> {
  const assets = join(folder, "assets");
  const scripts = readdirSync(assets).filter((file) => file.endsWith(".js"));
  for (const file of scripts) renameSync(join(assets, file), join(assets, `${name}-${file}`));
  const named = new RegExp(scripts.join("|"), "g");
  for (const file of [...filesIn(assets, /\.js$/), ...filesIn(folder, /\.html$/)])
    writeFileSync(file, readFileSync(file, "utf8").replace(named, `${name}-$&`));
  writeFileSync(join(folder, "LICENSE.txt"), name);
  await buildOffline(folder);
}

served("after one visit, all but online homework works without the server", async ({ page, server }) => {
  await page.goto(`${server.url}classroom/`);
  await untilKept(page);
  const passed: string[] = [];
  page.on("response", (response) => response.fromServiceWorker() && passed.push(response.url()));
  await page.goto(`${server.url}course/#join=NONE`);
  await page.evaluate(() => Promise.all([fetch("../api/v1/me"), fetch("../lti/jwks")]));
  expect(passed.filter((url) => /\/(api|lti)\/|service\.json/.test(url))).toEqual([]);
  await server.stop();

  // These need the usual solver, the wide one, and HiGHS.
  const square = graphOf("ab1 bc2 cd3 da4 ac9 bd9");
  const lab = await Lab.open(page, server.url + linkTo(square));
  await lab.optimum(18);
  await page.goto(server.url + linkTo(graphOf("ab2 bc3 cd4"), undefined, { method: "hungarian" }));
  await lab.optimum(6);
  await page.goto(server.url + linkTo(square, { kind: "tour" }));
  await lab.optimum(10);
  await lab.tab("Text").click();
  await expect(lab.field("The graph as text")).toContainText("a c 9");

  await page.goto(`${server.url}manual/embedding.html?from=elsewhere`);
  await expectSolved(page.locator("blossom-lab").first(), "6");
  await page.getByRole("combobox", { name: "Search" }).fill("barrier");
  await expect(page.getByRole("listbox")).toContainText("Glossary");
  await page.goto(`${server.url}learn/hall.html`);
  await page.locator("figure.player").scrollIntoViewIfNeeded();
  await button(page, "Next step").click();
  await page.goto(`${server.url}learn/practice.html?topic=covers&level=1&seed=5`);
  await expect(page.getByRole("textbox", { name: "Nodes of the cover" })).toBeVisible();
  await page.goto(`${server.url}classroom#author`);
  await page.getByRole("link", { name: "Courses" }).click();
  await expect(page.getByRole("heading")).toHaveText("Online homework needs a connection");
});

test("a new release waits to be asked, costs no work, and takes no file from an open tab", async ({
  page,
  context,
  folder,
}) => {
  cpSync("dist/site", folder, { recursive: true, filter: (file) => !/(manual|learn|element)$/.test(file) });
  writeFileSync(join(folder, "LICENSE.txt"), "first");
  await buildOffline(folder);
  const { url: site, close } = await serveFolder(folder, { base: "/course/lab/" });
  try {
    const typist = await Lab.open(page, site + linkTo(graphOf("ab1")));
    await untilKept(page);
    const bystander = await Lab.open(await context.newPage(), site + linkTo(graphOf("ab7")));
    await typist.tab("Text").click();
    await typist.field("The graph as text").fill("a b 1\nb c capacity=");

    await release(folder, "second");
    const student = await context.newPage();
    await student.goto(`${site}classroom/#sheet=${pack(path())}`);
    await pick(student.locator("bl-question"), "ab");
    await expect(notice(page)).toContainText("A new version is ready", { timeout: 90_000 });
    expect(await licence(page, site)).toBe("first");

    await Promise.all([page.waitForEvent("load"), button(notice(page), "Reload").click()]);
    await typist.tab("Text").click();
    await expect(typist.field("The graph as text")).toContainText("b c capacity=");
    expect(await licence(page, site)).toBe("second");
    await expect(notice(page)).toHaveCount(0);

    // The server no longer has the Text panel that this tab is about to ask for.
    await bystander.tab("Text").click();
    await expect(bystander.field("The graph as text")).toContainText("a b 7");
    expect(await licence(bystander.page, site)).toBe("first");

    // It then opens a table that is too large to be saved, and takes that along.
    const row = (cell: (j: number) => unknown) => Array.from({ length: 390 }, (_, j) => cell(j));
    const table = [["", ...row((j) => `t${j}`)], ...row((i) => [`w${i}`, ...row((j) => (i === j ? 1 : 2))])];
    const file = { name: "large.csv", mimeType: "text/csv", buffer: Buffer.from(table.join("\n")) };
    await bystander.tab("Answer").click();
    await bystander.page.locator("header input[type=file]").setInputFiles(file);
    await bystander.button("Import").click();
    const tooLarge = bystander.page.getByText("too large for the browser to save");
    await expect(tooLarge).toBeVisible();
    await Promise.all([
      bystander.page.waitForEvent("load"),
      button(notice(bystander.page), "Reload").click(),
    ]);
    await expect(tooLarge).toBeVisible();
    await bystander.optimum(390);

    // An answer that the browser will not store holds the reload back, until it has been stored.
    await student.evaluate(() => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(`filler${size}`, "x".repeat(size));
        } catch {}
      }
    });
    await pick(student.locator("bl-question"), "bc");
    await button(notice(student), "Reload").click();
    await expect(notice(student)).toContainText("a reload would lose it");
    await button(notice(student), "Keep working").click();
    await student.evaluate(() => {
      for (const key of Object.keys(localStorage)) if (key.startsWith("filler")) localStorage.removeItem(key);
    });
    await pick(student.locator("bl-question"), "bc");
    await Promise.all([student.waitForEvent("load"), button(notice(student), "Reload").click()]);
    await expect(student.getByLabel("Chosen edges")).toHaveValue(/^a.b$/);

    // Nobody asks for the third release, so it comes once every tab has closed.
    writeFileSync(join(folder, "LICENSE.txt"), "third");
    await buildOffline(folder);
    await student.reload();
    await expect(notice(student)).toBeVisible({ timeout: 90_000 });
    for (const tab of [bystander.page, student]) await tab.close();
    const opened = async () => {
      await page.goto("about:blank");
      return (await page.goto(`${site}LICENSE.txt`))?.text();
    };
    await expect.poll(opened).toBe("third");
    const keptFiles = () =>
      page.evaluate(async () =>
        (await (await caches.open(`blossom-lab ${new URL(".", location.href)}`)).keys()).map(
          ({ url }) => url,
        ),
      );
    expect((await keptFiles()).filter((url) => /LICENSE|text-pane/.test(url))).toHaveLength(2);

    // A host that takes the worker away gets its address back.
    rmSync(join(folder, "service-worker.js"));
    await page.goto(site);
    await expect
      .poll(() => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length))
      .toBe(0);
  } finally {
    close();
  }
});

test("a copy that cannot be brought up to date gives way after a day", async ({ page, folder }) => {
  cpSync("dist/site/start.js", join(folder, "start.js"));
  const write = (text: string) =>
    writeFileSync(join(folder, "index.html"), `<script src="start.js"></script><h1>${text}</h1>`);
  write("first");
  await buildOffline(folder);
  const { url: site, close } = await serveFolder(folder, { base: "/course/lab/" });
  try {
    await page.goto(site);
    await untilKept(page);
    write("second");
    await buildOffline(folder);
    write("second, as the host has changed it");
    await page.reload();
    await expect.poll(() => page.evaluate(() => Object.keys(localStorage).join())).toContain("failing");
    await page.reload();
    await expect(page.getByRole("heading")).toHaveText("first");

    await page.clock.setFixedTime(Date.now() + 25 * 3_600_000);
    await page.reload();
    await button(notice(page), "Reload").click();
    await expect(page.getByRole("heading")).toHaveText("second, as the host has changed it");
  } finally {
    close();
  }
});

test("nothing is kept for a frame, a figure on another page, or a reader who saves data", async ({
  page,
  open,
  baseURL,
}) => {
  await page.clock.install();
  await page.addInitScript(() => {
    const register = async () => console.log(`registers ${location.pathname}${location.search}`);
    Object.assign(navigator.serviceWorker, { register });
    Object.defineProperty(navigator, "connection", { value: { saveData: location.search === "?saving" } });
  });
  const said: string[] = [];
  page.on("console", (message) => message.text().startsWith("registers") && said.push(message.text()));
  await open(
    `<script src="${baseURL}embed.js"></script><blossom-lab>a b 3</blossom-lab><iframe src="${baseURL}classroom/"></iframe>`,
  );
  await page.clock.fastForward(60_000);
  for (const query of ["?saving", "?usual"]) {
    await page.goto(`${baseURL}classroom/${query}`);
    await page.clock.fastForward(60_000);
  }
  await expect.poll(() => said).toEqual(["registers /classroom/?usual"]);
});
