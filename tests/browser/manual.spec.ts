// The built site under a base path and the policy that docs/hosting.md gives.
import { expect } from "@playwright/test";
import { fencesOf, readPages } from "../../scripts/manual/pages.ts";
import { sitePath } from "../../scripts/manual/render.ts";
import { expectAccessible } from "./classroom-support.ts";
import { strictHeaders, test } from "./support/hosting.ts";

const pages = readPages();
const host = { base: "/course/lab/", headers: strictHeaders() };

test("every figure of the manual gives the answer that its page expects", async ({ page, serve }) => {
  const site = await serve("dist/site", host);
  for (const source of pages) {
    const figures = fencesOf(source).filter(({ language }) => language === "blossom-lab");
    if (figures.length > 0) await page.goto(site + sitePath(source.source));
    for (const [i, { words, text }] of figures.entries()) {
      const where = `${source.source}, figure ${i + 1}`;
      const element = page.locator("main > blossom-lab, main li > blossom-lab").nth(i);
      await element.scrollIntoViewIfNeeded();
      if (words.mode === "exercise" || /"exercises?"\s*:/.test(text)) {
        await expect(element.locator("bl-exercise button").first(), where).toBeAttached();
        continue;
      }
      const outcome = () =>
        element.evaluate(({ result, error }: any) =>
          error
            ? [error.code, error.message]
            : result?.verified
              ? ["verified", result.status, result.exactValue]
              : [],
        );
      await expect.poll(outcome, where).toContain(words.expect ?? "verified");
    }
  }
});

test("the manual, the playground and the classroom load whole and lead to each other", async ({
  page,
  serve,
}) => {
  const site = await serve("dist/site", host);
  const faults: string[] = [];
  page.on(
    "console",
    (message) => message.type() === "error" && faults.push(`${message.text()} ${message.location().url}`),
  );
  await page.goto(`${site}manual/`);
  await page.getByRole("navigation").getByText("Putting it on a site").click();
  await page.getByRole("navigation").getByRole("link", { name: "Embedding", exact: true }).click();
  await page.locator("blossom-lab").first().scrollIntoViewIfNeeded();
  const link = await page.getByRole("link", { name: "Open in the playground" }).first().getAttribute("href");
  expect(link).toContain(`${site}#`);
  await page.getByRole("banner").getByRole("link", { name: "Teach" }).click();
  await expect(page.getByRole("button").first()).toBeVisible();
  await page.goto(link!);
  await expect(page.getByText("proof checked").first()).toBeVisible();
  expect(faults).toEqual([]);
});

test("no page of the manual scrolls sideways on a narrow phone", async ({ page, baseURL }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  for (const { source } of pages) {
    await page.goto(baseURL! + sitePath(source));
    expect(await page.evaluate(() => document.documentElement.scrollWidth), source).toBe(320);
  }
});

test("every page has the same mark and links, and follows the theme chosen in the playground", async ({
  page,
}) => {
  await page.goto("./");
  const scheme = page.getByRole("combobox", { name: "Light or dark" });
  await scheme.selectOption("Dark");
  const schemePlace = await scheme.boundingBox();
  const links = page.getByRole("navigation", { name: "Site" });
  const place = await links.boundingBox();
  for (const name of ["Teach", "Manual", "Playground"]) {
    await links.getByRole("link", { name }).click();
    await expect(links.locator("[aria-current]")).toHaveText(name);
    await expect(page.getByRole("banner")).toHaveCSS("background-color", "rgb(22, 24, 29)");
    await expect
      .poll(() => page.locator(".brand img").evaluate((mark: any) => mark.naturalWidth))
      .toBeGreaterThan(0);
    expect(await links.boundingBox()).toEqual(place);
    await expect(scheme).toHaveValue("dark");
    expect(await scheme.boundingBox()).toEqual(schemePlace);
  }
});

test("the search is loaded when it is first used, and works by keyboard on a phone", async ({
  page,
  requests,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto("manual/methods/choosing.html");
  const field = page.getByRole("combobox", { name: "Search" });
  await expect(field).toBeVisible();
  expect(requests.filter((url) => /search(\.json|-engine)/.test(url))).toEqual([]);
  await page.keyboard.press("/");
  await page.keyboard.type("postgersql");
  const hits = page.getByRole("listbox").getByRole("option");
  await expect(hits.first()).toContainText("PostgreSQL Hosting");
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await page.keyboard.press("ArrowDown");
  await expect(hits.nth(1)).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("Escape");
  await expect(hits).toHaveCount(0);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/manual\/hosting\.html#postgresql$/);
});
