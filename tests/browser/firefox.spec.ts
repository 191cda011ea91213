// The main flows in Firefox. Playwright drives only its own build of it, so Puppeteer drives the system's.
import { cp, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { type Browser, launch, type Page } from "puppeteer-core";
import { provide } from "../../scripts/toolchain/programs.ts";
import { encodeLink, pack } from "../../web/library/formats/link.ts";
import { elementMarkup, embedSnippet } from "../../web/library/formats/snippet.ts";
import { htmlPage, TRIANGLE, test } from "./support/hosting.ts";

let firefox: Browser;
let tab: Page;
let errors: string[];

test.beforeAll(async () => {
  firefox = await launch({ browser: "firefox", executablePath: await provide("firefox"), timeout: 100_000 });
});
test.afterAll(() => firefox.close());

test.beforeEach(async () => {
  tab = await firefox.newPage();
  await tab.setViewport({ width: 1280, height: 900 });
  errors = [];
  tab.on("pageerror", (error) => errors.push(String(error)));
});
test.afterEach(async () => {
  await tab.close();
  expect(errors).toEqual([]);
});

/** `>>>` looks through shadow roots. */
const texts = (selector: string) =>
  tab.$$eval(`>>> ${selector}`, (all) => all.map((each) => each.textContent).join("\n"));
const expectText = (selector: string, text: RegExp) => expect.poll(() => texts(selector)).toMatch(text);
async function click(selector: string): Promise<void> {
  // Puppeteer's own waiting does not notice changes inside a shadow root.
  await expect.poll(async () => (await tab.$(`>>> ${selector}`)) !== null).toBe(true);
  await tab.locator(`>>> ${selector}`).click();
}
const press = (name: string) => click(`button::-p-text(${name})`);

test("the playground solves, takes edits and keeps them", async ({ baseURL }) => {
  await tab.goto(baseURL + encodeLink({ document: TRIANGLE as any }));
  await expectText("#summary", /\b8\b/);
  await click("#tab-text");
  await click('[aria-label="The graph as text"]');
  await tab.keyboard.down("Control");
  await tab.keyboard.press("a");
  await tab.keyboard.up("Control");
  await tab.keyboard.type("x y 2\ny z 1e99\nz w 40");
  await expectText("#summary", /1e\+?99|10000000000/);
  await tab.keyboard.type("\ny v 2e99");
  await expectText("#summary", /2e\+?99|20000000000/);
  await tab.reload();
  await expectText('[part~="name"]', /^v$/m);
});

test("the playground plays a run", async ({ baseURL }) => {
  await tab.goto(baseURL + encodeLink({ document: TRIANGLE as any }));
  await press("Watch the steps");
  await expectText('[part="sentence"]', /\w/);
  const first = await texts('[part="sentence"]');
  await click('[aria-label="Next step"]');
  await expect.poll(() => texts('[part="sentence"]')).not.toBe(first);
});

test("the classroom checks an answer", async ({ baseURL }) => {
  await tab.goto(`${baseURL}classroom/#sheet=${pack({ ...TRIANGLE, exercise: { ask: "solution" } })}`);
  await click("bl-answer-form >>> :is(input, textarea)");
  await tab.keyboard.type("a-b, c-d");
  await press("Check");
  await expectText('[role="status"]', /Correct/);
});

test("the element draws, solves a linear program and keeps its keys, from another origin", async ({
  folder,
  serve,
}) => {
  const site = await serve("dist/site", { headers: { "access-control-allow-origin": "*" } });
  const linear = {
    ...TRIANGLE,
    problem: { kind: "factor", degree: [0, 2], forbid: { triangles: "all" } },
    method: "cutting-planes",
  };
  const body = `<body onkeydown="document.title = event.key">${elementMarkup(TRIANGLE, { mode: "editor" })}${embedSnippet(linear, site)}`;
  await writeFile(join(folder, "index.html"), htmlPage(body));
  await tab.goto(await serve(folder));
  await expectText('[part="status"]', /\b8\s+proof checked.*\b13\s+proof checked/s);
  expect(await tab.$eval('>>> [part~="chosen"]', (edge) => getComputedStyle(edge).stroke)).toBe(
    "rgb(28, 95, 212)",
  );
  await tab.focus('>>> [part~="surface"]');
  await tab.keyboard.press("n");
  await expectText('bl-editor >>> [part~="name"]', /^e$/m);
  expect(await tab.title()).toBe("Test");
});

test("the standalone script works from a file", async ({ folder }) => {
  await cp("recipes/html", folder, { recursive: true });
  await cp("dist/blossom-lab.standalone.js", join(folder, "blossom-lab.standalone.js"));
  await tab.goto(pathToFileURL(join(folder, "index.html")).href);
  await expectText('[part="status"]', /\b7\s+proof checked.*\b8\s+proof checked/s);
});
