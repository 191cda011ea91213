// The playground's own snippets, pasted into pages that the real site generators build, under real keys.
import { cp, mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, type Page } from "@playwright/test";
import { provide } from "../../scripts/toolchain/programs.ts";
import { encodeLink } from "../../web/library/formats/link.ts";
import { embedSnippet } from "../../web/library/formats/snippet.ts";
import { expectFigures, expectSolved, recordEvents, test } from "./support/hosting.ts";
import { inFolder, install, pack } from "./support/package.ts";

test.describe.configure({ timeout: 600_000 });

/** Markdown, HTML and template engines would each change this name. */
const NAME = "*a* &lt;<b> {{x}} `_";
const PROBLEM: any = {
  graph: {
    edges: [
      [NAME, "b", 2],
      ["b", "c", 3],
      ["c", "d", 2],
    ],
  },
  problem: { kind: "matching" },
};

let snippets: string;
/** What the playground said at the step that was shared. */
let sentence: string;

test.beforeAll(async ({ browser, baseURL }) => {
  const page = await browser.newPage();
  await page.goto(baseURL + encodeLink({ document: PROBLEM, initial: [1], step: 2 }));
  await page.getByRole("checkbox", { name: "Duals" }).uncheck();
  sentence = (await page.locator('[part="sentence"]', { hasText: /\w/ }).textContent())!;
  await page.getByRole("button", { name: "Share" }).click();
  const dialog = page.locator("bl-share");
  await dialog.getByRole("button", { name: "Embed", exact: true }).click();
  await dialog.getByRole("checkbox", { name: "With a picture" }).check();
  const copied = [];
  for (const name of ["Figure", "Player", "Editor"]) {
    await dialog.getByRole("button", { name }).click();
    await expect(dialog.getByRole("button", { name })).toHaveAttribute("aria-pressed", "true");
    copied.push(await dialog.getByRole("textbox", { name: "HTML" }).inputValue());
  }
  await page.close();
  const exercise = embedSnippet({ ...PROBLEM, exercise: { ask: "solution" } }, baseURL!, {
    mode: "exercise",
  });
  snippets = [...copied, exercise].join("\n");
});

async function write(folder: string, files: Record<string, string>): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
}

/** The snippets have a page before and after them, so that a site's keys have somewhere to go. */
const markdownPages = () => ({
  "a.md": "# Before\n\n[To the figures](b.md)\n",
  "b.md": `# Figures\n\n${snippets}`,
  "c.md": "# After\n",
});

async function expectGoodGuest(page: Page, events: () => Promise<[string, any][]>): Promise<void> {
  const [figure, player, editor, exercise] = [0, 1, 2, 3].map((i) => page.locator("blossom-lab").nth(i));
  for (const element of [figure, player, editor]) await expectSolved(element, "4");
  expect(await figure.evaluate((element: any) => element.result.edges[0].source)).toBe(NAME);
  const address = page.url();
  await page.evaluate(() => {
    const heard: string[] = [];
    Object.assign(window, { heard });
    for (const type of ["keydown", "keypress", "keyup"])
      addEventListener(type, (event: any) => heard.push(event.key));
  });

  await expect(player.locator('[part~="dual"]')).toHaveCount(0);
  await expect(player.locator('[part="sentence"]')).toHaveText(sentence);
  await expect(player.locator('[part~="chosen"]')).toHaveCount(1);
  await player.getByRole("button", { name: "Next step" }).focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowLeft");

  await editor.locator('[part~="surface"]').focus();
  await page.keyboard.press("n");
  await expect(editor.locator('[part~="node"]')).toHaveCount(5);

  const field = exercise.getByRole("textbox").first();
  await field.click();
  await page.keyboard.type("n p s f, 7/2.?");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowRight");
  await expect(field).toHaveValue("n p s f, 7/2.?");
  await expect(field).toBeFocused();
  await field.fill("b-c");
  await exercise.getByRole("button", { name: "Check" }).press("Space");
  await expect
    .poll(async () => [...new Set((await events()).map(([type]) => type))])
    .toEqual(["solved", "step-change", "problem-change", "graded"]);

  // A key that the element has no use for is the page's.
  await figure.getByRole("button", { name: "Proof" }).press("q");
  expect(await page.evaluate(() => (window as any).heard)).toEqual(["q", "q", "q"]);
  expect(page.url()).toBe(address);
}

const EVENTS = ["solved", "step-change", "problem-change", "graded"];

for (const [name, theme] of Object.entries({
  MkDocs: "{ name: mkdocs, highlightjs: false }",
  Material: "{ name: material, font: false }",
  "Material with instant navigation": "{ name: material, font: false, features: [navigation.instant] }",
})) {
  test(name, async ({ page, folder, serve }) => {
    const events = await recordEvents(page, EVENTS);
    await mkdir(join(folder, "site"));
    const site = await serve(join(folder, "site"));
    await write(join(folder, "docs"), markdownPages());
    await write(folder, { "mkdocs.yml": `site_name: Matchings\nsite_url: ${site}\ntheme: ${theme}\n` });
    await inFolder(folder, await provide("mkdocs"), "build", "--strict");
    await page.goto(`${site}a/`, { waitUntil: "networkidle" });
    await page.evaluate(() => Object.assign(window, { samePage: true }));
    await page.getByRole("link", { name: "To the figures" }).click();
    await expectGoodGuest(page, events);
    expect(await page.evaluate(() => "samePage" in window)).toBe(name.includes("instant"));
  });
}

test("Sphinx", async ({ page, folder, serve }) => {
  const events = await recordEvents(page, EVENTS);
  await write(folder, {
    "conf.py": 'html_theme_options = {"navigation_with_keys": True}\n',
    "index.rst": "Before\n======\n\n.. toctree::\n\n   b\n   c\n",
    "b.rst": `Figures\n=======\n\n.. raw:: html\n\n${snippets.replace(/^/gm, "   ")}`,
    "c.rst": "After\n=====\n",
  });
  await inFolder(folder, await provide("sphinx-build"), "-W", ".", "_build");
  await page.goto(`${await serve(join(folder, "_build"))}b.html`);
  await expectGoodGuest(page, events);
});

test("VitePress, with the recipe and as it comes", async ({ page, folder, serve }) => {
  const events = await recordEvents(page, EVENTS);
  const complaints: string[] = [];
  page.on("console", (message) => /mismatch/i.test(message.text()) && complaints.push(message.text()));
  await cp("recipes/vitepress", folder, { recursive: true });
  await write(folder, markdownPages());
  await install(folder, await pack(folder));
  async function buildAndFollowLink(): Promise<string> {
    await inFolder(folder, "npm", "run", "build", "--", "--base", "/docs/");
    const site = await serve(join(folder, ".vitepress/dist"), { base: "/docs/" });
    await page.goto(`${site}a.html`, { waitUntil: "networkidle" });
    await page.getByRole("link", { name: "To the figures" }).click();
    await expectGoodGuest(page, events);
    return site;
  }

  await expectFigures(page, await buildAndFollowLink());
  await page.getByRole("switch").first().click();
  await expect(page.locator('[part="box"]').first()).toHaveCSS("color-scheme", "dark");

  await rm(join(folder, ".vitepress"), { recursive: true });
  await buildAndFollowLink();
  await page.reload();
  await expectSolved(page.locator("blossom-lab").first(), "4");
  expect(complaints).toEqual([]);
});
