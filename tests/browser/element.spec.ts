// <blossom-lab> on someone else's page.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { decodeLink } from "../../web/library/formats/link.ts";
import { elementMarkup, MODES } from "../../web/library/formats/snippet.ts";
import { expectSolved, PATH, recordEvents, TRIANGLE, test } from "./support/hosting.ts";

const script = (site?: string) => `<script src="${site}embed.js"></script>`;

test("it takes its problem from text, JSON, a file, attributes and a property", async ({
  page,
  open,
  folder,
  baseURL,
}) => {
  const events = await recordEvents(page, ["solved"]);
  await writeFile(join(folder, "graph.dot"), "graph { a -- b [weight=2.5]; b -- c [weight=1] }");
  await open(`${script(baseURL)}<blossom-lab>${PATH}</blossom-lab>${elementMarkup(TRIANGLE)}
    <blossom-lab src="graph.dot"></blossom-lab>`);
  const [text, json, file] = [0, 1, 2].map((i) => page.locator("blossom-lab").nth(i));
  await expectSolved(text, "7");
  await expectSolved(json, "8");
  await expectSolved(file, "2.5");
  await expect(text.locator('[part~="chosen"]')).toHaveCount(2);
  expect((await events()).map(([, result]) => result.exactValue).sort()).toEqual(["2.5", "7", "8"]);

  await text.evaluate((element) => element.setAttribute("degree", "0..2"));
  await expectSolved(text, "13");
  await text.evaluate((element) => element.replaceChildren("x y 0.1\ny z 0.2"));
  await expectSolved(text, "0.3");
  await file.evaluate((element, problem) => Object.assign(element, { problem }), TRIANGLE);
  await expectSolved(file, "8");

  const link = (await json.getByRole("link", { name: "Open in the playground" }).getAttribute("href"))!;
  expect(link.split("#")[0]).toBe(baseURL);
  expect(decodeLink(link).document).toEqual(TRIANGLE);
  await json.getByRole("button", { name: "Proof" }).click();
  await expect(json.locator("bl-proof .sides")).toContainText(/8.*=.*8/s);
});

test("bad input shows its error and harms no other element, and labels stay text", async ({
  page,
  open,
  baseURL,
}) => {
  const events = await recordEvents(page, ["failed"]);
  const label = "</script><img src=x onerror=alert(1)>";
  const bad = [
    ["<blossom-lab>\na b 1\nb c heavy\nc d 2</blossom-lab>", /line 2/i],
    ['<blossom-lab><script type="application/json">{"graph": </script></blossom-lab>', /JSON/],
    ['<blossom-lab src="missing.json"></blossom-lab>', /missing\.json gave HTTP status 404/],
    [`<blossom-lab objective="max-wieght">${PATH}</blossom-lab>`, /max-weight/],
    [`<blossom-lab mode="movie">${PATH}</blossom-lab>`, /figure, player/],
    ["<blossom-lab></blossom-lab>", /no problem/],
  ] as const;
  const good = elementMarkup({ graph: { edges: [[label, "b", 3]] }, problem: { kind: "matching" } });
  await open(script(baseURL) + bad.map(([markup]) => markup).join("") + good);
  for (const [i, [, message]] of bad.entries()) {
    await page.locator("blossom-lab").nth(i).scrollIntoViewIfNeeded();
    await expect(page.locator("blossom-lab").nth(i).getByRole("alert")).toContainText(message);
  }
  const last = page.locator("blossom-lab").last();
  await expectSolved(last, "3");
  expect(await last.evaluate((element: any) => element.result.edges[0].source)).toBe(label);
  await expect(page.locator("img")).toHaveCount(0);
  expect((await events()).map(([, detail]) => detail.error.code)).toEqual(bad.map(() => "invalid-input"));
});

test("30 lazy elements share one worker, which starts only when one is seen", async ({
  page,
  open,
  baseURL,
  requests,
}) => {
  const events = await recordEvents(page, ["solved"]);
  const workers: unknown[] = [];
  page.on("worker", (worker) => workers.push(worker));
  const figures = Array.from(
    { length: 30 },
    (_, i) => `<blossom-lab loading="lazy">a b ${i + 1}</blossom-lab>`,
  );
  await open(`${script(baseURL)}<style>blossom-lab { --blossom-height: 8rem; width: 19%; float: left }</style>
    <div style="height: 300vh"></div>${figures.join("")}`);
  await expect(page.locator('[part="stage"]')).toHaveCount(30);
  await page.waitForLoadState("networkidle");
  expect(requests.filter((url) => url.endsWith(".wasm"))).toEqual([]);
  for (const i of [0, 15, 29]) await expectSolved(page.locator("blossom-lab").nth(i), `${i + 1}`);
  await expect.poll(async () => (await events()).length).toBe(30);
  expect(workers).toHaveLength(1);
  expect(requests.filter((url) => url.endsWith(".wasm"))).toEqual([`${baseURL}element/solver.wasm`]);
});

test("a long run can be stopped or removed, and the figures behind it are then solved", async ({
  page,
  open,
  baseURL,
}) => {
  // Algebra on a dense graph with large weights takes minutes.
  const rows = Array.from({ length: 160 * 160 }, (_, i) => [
    i % 160,
    Math.floor(i / 160),
    1 + ((i * i) % 997),
  ]);
  const slow = rows.filter(([u, v]) => u < v && (u + v) % 7 === 0).map((row) => row.join(" "));
  const element = `<blossom-lab method="algebraic" loading="eager" hide-duals>${slow.join("\n")}</blossom-lab>`;
  await open(script(baseURL) + element + element);
  const [stopped, removed] = [0, 1].map((i) => page.locator("blossom-lab").nth(i));
  await expect(removed.getByRole("button", { name: "Stop" })).toBeVisible();
  await page.evaluate(
    (text) =>
      document.body.insertAdjacentHTML("beforeend", `<blossom-lab loading="eager">${text}</blossom-lab>`),
    PATH,
  );
  await removed.evaluate((element) => element.remove());
  await stopped.getByRole("button", { name: "Stop" }).click();
  await expect(stopped.getByRole("alert")).toContainText("Stopped");
  await expectSolved(page.locator("blossom-lab").last(), "7");
});

test("it follows the page's theme, takes the page's styles and lets the page scroll", async ({
  page,
  open,
  baseURL,
}) => {
  await open(`${script(baseURL)}<style>
    .night { background: #111; color: oklch(0.9 0.01 250) }
    blossom-lab { --blossom-chosen: rgb(1, 2, 3) } blossom-lab::part(node) { opacity: 0.5 }
    </style><blossom-lab>${PATH}</blossom-lab><div style="height: 300vh"></div>`);
  const element = page.locator("blossom-lab");
  const box = element.locator('[part="box"]');
  await expectSolved(element, "7");
  await expect(element.locator('[part~="chosen"]').first()).toHaveCSS("stroke", "rgb(1, 2, 3)");
  await expect(element.locator('[part~="node"]').first()).toHaveCSS("opacity", "0.5");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(box).toHaveCSS("color-scheme", "light");
  await page.evaluate(() => document.body.classList.add("night"));
  await expect(box).toHaveCSS("color-scheme", "dark");
  await element.evaluate((element) => element.setAttribute("theme", "light"));
  await expect(box).toHaveCSS("color-scheme", "light");

  await element.locator('[part="stage"]').click();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
});

test("as a player it steps, by button and by property", async ({ page, open, baseURL }) => {
  const events = await recordEvents(page, ["step-change"]);
  await open(script(baseURL) + elementMarkup(TRIANGLE, { mode: "player", step: 1 }));
  const element = page.locator("blossom-lab");
  const sentence = element.locator('[part="sentence"]');
  await expectSolved(element, "8");
  const before = await sentence.filter({ hasText: /\w/ }).innerText();
  await element.getByRole("button", { name: "Next step" }).click();
  await expect(sentence).not.toHaveText(before);
  const [[, moved]] = await events();
  expect(moved.step).toBeGreaterThan(1);
  await expect(sentence).toContainText(moved.sentence);
  await element.evaluate((element) => Object.assign(element, { step: 1 }));
  await expect(sentence).toHaveText(before);
});

test("a page hears whole steps, also while a blossom shrinks", async ({ page, open, baseURL }) => {
  const events = await recordEvents(page, ["step-change"]);
  await open(script(baseURL) + elementMarkup(TRIANGLE, { mode: "player" }));
  const next = page.getByRole("button", { name: "Next step" });
  await expectSolved(page.locator("blossom-lab"), "8");
  const heard = async () => (await events()).map(([, detail]) => detail);
  while ((await heard()).every(({ position }) => Number.isInteger(position))) await next.click();
  for (const { step, position } of await heard()) expect(step).toBe(Math.ceil(position));
});

test("the Hungarian method's table is fetched for a figure and for a player", async ({
  page,
  open,
  baseURL,
}) => {
  const table = JSON.stringify({
    graph: { matrix: [[4, 9]] },
    problem: { kind: "matching" },
    method: "hungarian",
  });
  const elements = ["figure", "player"].map((mode) => `<blossom-lab mode="${mode}">${table}</blossom-lab>`);
  await open(`<script src="${baseURL}embed.js"></script>${elements.join("")}`);
  await expect(page.locator("bl-graph-view")).toContainText(["Weights", "Weights"]);
});

test("as an editor it solves each edit, and a form submits and resets it", async ({
  page,
  open,
  baseURL,
}) => {
  const events = await recordEvents(page, ["problem-change"]);
  await open(
    `${script(baseURL)}<form><blossom-lab mode="editor" name="graph">${PATH}</blossom-lab><input type="reset"></form>`,
  );
  const element = page.locator("blossom-lab");
  const sent = () => page.evaluate(() => JSON.parse(new FormData(document.forms[0]).get("graph") as string));
  await expectSolved(element, "7");
  const { x, y, width, height } = (await element.locator('[part~="node"]').first().boundingBox())!;
  await page.mouse.click(x + width / 2, y + height / 2);
  await page.keyboard.press("Delete");
  await expectSolved(element, "6");
  expect((await sent()).graph.edges).toHaveLength(2);
  expect(await events()).toEqual([["problem-change", await sent()]]);
  await page.getByRole("button", { name: "Reset", exact: true }).click();
  await expectSolved(element, "7");
  expect((await sent()).graph.edges).toHaveLength(3);
});

test("as an exercise it gives nothing away, and a form submits the answer", async ({
  page,
  open,
  baseURL,
}) => {
  const events = await recordEvents(page, ["solved", "graded"]);
  await open(
    `${script(baseURL)}<form><fieldset><blossom-lab mode="exercise" name="answer">${PATH}</blossom-lab></fieldset></form>`,
  );
  const element = page.locator("blossom-lab");
  const sent = () => page.evaluate(() => new FormData(document.forms[0]).get("answer") as string | null);
  for (const weight of ["4", "3"]) {
    const label = element.locator('[part~="weight"]', { hasText: weight }).first();
    const { x, y, width, height } = (await label.boundingBox())!;
    await page.mouse.click(x + width / 2, y + height / 2);
  }
  await expect.poll(async () => JSON.parse((await sent()) ?? "{}").answer).toEqual({ edges: [0, 2] });
  await element.getByRole("button", { name: "Check" }).click();
  await expect.poll(events).toMatchObject([["graded", { verdict: "correct", score: 1 }]]);
  await expect(element.getByRole("link")).toHaveCount(0);
  expect(await element.evaluate((element: any) => [element.result, element.problem])).toEqual([
    undefined,
    undefined,
  ]);
  await page.locator("form > fieldset").evaluate((fieldset) => Object.assign(fieldset, { disabled: true }));
  await expect(element.locator("bl-exercise")).toHaveJSProperty("disabled", true);
  expect(await sent()).toBeNull();
});

test("an editor shows whichever of value, problem and src was set last", async ({
  page,
  open,
  folder,
  baseURL,
}) => {
  await writeFile(join(folder, "graph.txt"), "p q 5");
  await open(`${script(baseURL)}<blossom-lab mode="editor" value="a b 1">c d 2</blossom-lab>`);
  const element = page.locator("blossom-lab");
  await expectSolved(element, "1");
  for (const [properties, weight] of [
    [{ src: "graph.txt" }, "5"],
    [{ value: "a b 3" }, "3"],
    [{ problem: "x y 9" }, "9"],
    [{ value: "a b 4", problem: "x y 8" }, "4"],
  ] as const) {
    await element.evaluate((element, properties) => void Object.assign(element, properties), properties);
    await expectSolved(element, weight);
  }
});

test("a form never submits an answer under another student or problem, and the answer is not lost", async ({
  page,
  open,
  folder,
  baseURL,
}) => {
  await writeFile(join(folder, "one.txt"), PATH);
  await writeFile(join(folder, "two.txt"), `${PATH}\nd e 1`);
  await open(
    `${script(baseURL)}<form><blossom-lab mode="exercise" name="answer" student="ann" src="one.txt"></blossom-lab></form>`,
  );
  const element = page.locator("blossom-lab");
  const field = element.getByRole("textbox").first();
  const sent = () =>
    page.evaluate(() => JSON.parse((new FormData(document.forms[0]).get("answer") as string) || "{}").answer);
  const set = (name: string, value: string) =>
    element.evaluate((element, [name, value]) => element.setAttribute(name, value), [name, value]);
  await field.fill("b-c");
  await expect.poll(sent).toEqual({ edges: [1] });
  for (const [name, other, own] of [
    ["student", "bob", "ann"],
    ["src", "two.txt", "one.txt"],
  ]) {
    await set(name, other);
    await expect(field).toHaveValue("");
    expect(await sent()).toBeUndefined();
    await set(name, own);
    await expect(field).toHaveValue(/b.c/);
    await expect.poll(sent).toEqual({ edges: [1] });
  }
});

test("a figure that was never seen is ready for printing", async ({ page, open, baseURL }) => {
  await open(`${script(baseURL)}<div style="height: 3000px"></div><blossom-lab>a b 4</blossom-lab>`);
  await expect(page.locator('[part="status"]')).toContainText(/4\s+proof checked/);
  await expect(page.locator('[part~="chosen"]')).toHaveCount(1);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("in every mode, a page can style the drawing and hears of bad attributes", async ({
  page,
  open,
  baseURL,
}) => {
  const events = await recordEvents(page, ["failed"]);
  const elements = MODES.map((mode) => `<blossom-lab mode="${mode}">${PATH}</blossom-lab>`);
  await open(
    `${script(baseURL)}<style>blossom-lab::part(weight) { font-style: italic }</style>${elements.join("")}`,
  );
  const mistakes = ["method", "initial", "objective", "ask"];
  for (const [i, name] of mistakes.entries()) {
    const element = page.locator("blossom-lab").nth(i);
    await element.scrollIntoViewIfNeeded();
    await expect(element.locator('[part~="weight"]').first()).toHaveCSS("font-style", "italic");
    await element.evaluate((element, name) => element.setAttribute(name, "nonsense"), name);
    await expect.poll(async () => (await events()).length).toBe(i + 1);
    expect(await element.evaluate(({ error }: any) => error.code)).toBe("invalid-input");
    await element.evaluate((element, name) => element.removeAttribute(name), name);
    await expect.poll(() => element.evaluate(({ error }: any) => error?.code)).toBeUndefined();
  }
});

test.describe("on a narrow phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("every control fits, though the page's root font is large", async ({ page, open, baseURL }) => {
    const elements = MODES.map((mode) => `<blossom-lab mode="${mode}">${PATH}</blossom-lab>`);
    await open(
      `${script(baseURL)}<style>html { font-size: 20px } body { margin: 16px }</style>${elements.join("")}`,
    );
    for (const element of await page.locator("blossom-lab").all()) {
      await element.scrollIntoViewIfNeeded();
      await expect(element.getByRole("button", { name: /^(Proof|Check)$/ })).toBeVisible();
      for (const control of await element.locator("button:visible, select:visible, input:visible").all()) {
        const { x, width } = (await control.boundingBox())!;
        expect([x >= 16, x + width <= 344], await control.evaluate((each) => each.outerHTML)).toEqual([
          true,
          true,
        ]);
      }
    }
  });
});
