// A lesson's slides, as a teacher gives them with a clicker.
import { expect, type Page, test } from "@playwright/test";
import { button, expectAccessible } from "./classroom-support.ts";

const DECK = "learn/flows-slides.html";
const shown = (page: Page) => page.locator(".deck > section:visible");

/** The number of the first slide with such a part. */
const slideWith = (page: Page, part: string) =>
  page
    .locator(".deck > section")
    .evaluateAll(
      (slides, name) => slides.findIndex((slide) => slide.querySelector(`[data-part=${name}]`)) + 1,
      part,
    );

test("a clicker steps through a player to the next slide and back, and the address keeps the place", async ({
  page,
}) => {
  await page.goto(`${DECK}#slide=nonsense`);
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  await button(page, "Full screen").click();
  await expect(button(page, "Full screen")).toHaveAttribute("aria-pressed", "true");
  await page.keyboard.press("Space");
  await expect(page).toHaveURL(/#slide=2$/);

  const slide = await slideWith(page, "run");
  await page.goto(`${DECK}#slide=${slide}`);
  const count = shown(page).locator("bl-slide-player .count");
  await expect(count).toHaveText(/^1 \//);
  const steps = Number((await count.innerText()).split("/")[1]);
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/&step=/);
  await page.reload();
  await expect(count).toHaveText(`2 / ${steps}`);
  for (let step = 2; step <= steps; step++) await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(new RegExp(`#slide=${slide + 1}$`));
  await page.keyboard.press("PageUp");
  await expect(count).toHaveText(`${steps} / ${steps}`);
});

test("an answer waits for the clicker, even if the teacher has given it in the lesson", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 720 });
  await page.goto("learn/flows.html");
  const asked = page.locator("[data-part=number]").first();
  await asked.getByRole("textbox").fill(String(JSON.parse((await asked.getAttribute("data-json"))!)[0]));
  await button(asked, "Check").click();
  await expect(asked).toHaveAttribute("data-state", "done");
  const stored = () => page.evaluate(() => JSON.stringify(localStorage));
  const progress = await stored();

  await page.goto(DECK);
  for (const part of ["number", "try"]) {
    const slide = await slideWith(page, part);
    await page.goto(`${DECK}#slide=${slide}`);
    const card = shown(page).locator(`[data-part=${part}]`);
    await expect(card).toHaveAttribute("data-state", "open");
    for (const [name, state] of [
      ["Next", "done"],
      ["Back", "open"],
      ["Next", "done"],
    ]) {
      await button(page, name).click();
      await expect(card).toHaveAttribute("data-state", state);
    }
  }
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await stored()).toBe(progress);
});
