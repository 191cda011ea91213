// Chromium stands in for older browsers, by losing what they lack.
import { expect } from "@playwright/test";
import { expectSolved, PATH, test } from "./support/hosting.ts";

test("without what Safari 16.4 lacks, a figure has colours and the editor's menu opens in place", async ({
  page,
  open,
  baseURL,
}) => {
  await page.addInitScript(() => {
    for (const name of ["canParse", "parse"]) Reflect.deleteProperty(URL, name);
    for (const name of ["togglePopover", "showPopover", "hidePopover"])
      Reflect.deleteProperty(HTMLElement.prototype, name);
  });
  await page.route("**/*.js", async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace(/light-dark\(|popover=/g, "unknown-$&");
    await route.fulfill({ response, body });
  });
  await open(`<script src="${baseURL}embed.js"></script>
    <div style="margin: 90px; contain: layout"><blossom-lab mode="editor">${PATH}</blossom-lab></div>`);
  const element = page.locator("blossom-lab");
  await expectSolved(element, "7");
  const chosen = element.locator('[part~="chosen"]').first();
  await expect(chosen).toHaveCSS("stroke", "rgb(28, 95, 212)");
  await element.evaluate((element) => element.setAttribute("theme", "dark"));
  await expect(chosen).toHaveCSS("stroke", "rgb(106, 167, 255)");

  const item = element.getByRole("button", { name: /. layout$/ }).first();
  const button = element.getByRole("button", { name: "Layout", exact: true });
  await expect(item).toBeHidden();
  await button.click();
  const [above, below] = [(await button.boundingBox())!, (await item.boundingBox())!];
  expect(Math.hypot(below.x - above.x, below.y - above.y - above.height)).toBeLessThan(20);
  await item.click();
  await expect(item).toBeHidden();
});

test("a still older browser gets a message, from each page and each script", async ({ browser, baseURL }) => {
  const page = await browser.newPage();
  await page.addInitScript(() => Reflect.deleteProperty(HTMLElement.prototype, "attachInternals"));
  const expectMessage = () => expect(page.getByRole("alert")).toContainText("needs Safari 16.4");
  for (const path of ["", "classroom/"]) {
    await page.goto(baseURL + path);
    await expectMessage();
  }
  for (const script of [
    'src="/embed.js"',
    'src="/blossom-lab.standalone.js"',
    'type="module" src="/element/blossom-lab.js"',
  ]) {
    await page.goto(`${baseURL}manual/limits.html`);
    await page.setContent(
      `<script ${script}></script><blossom-lab><svg width="9" height="9"></svg></blossom-lab>`,
    );
    await expectMessage();
    await expect(page.locator("svg")).toBeVisible();
  }
  await page.close();
});
