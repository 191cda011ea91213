// The lessons as they are built, under the policy that docs/hosting.md gives.
import { copyFile, readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, type Locator, type Page } from "@playwright/test";
import { marked } from "marked";
import { readLessons } from "../../scripts/lessons/lesson.ts";
import type { TableTask } from "../../web/apps/learn/lesson/table.ts";
import { type Picks, solveTask, startOf, type Task, withPick } from "../../web/apps/learn/lesson/task.ts";
import { button, expectAccessible, saved } from "./classroom-support.ts";
import { strictHeaders, test } from "./support/hosting.ts";

const lessons = readLessons();
const host = { base: "/course/lab/", headers: strictHeaders() };

const PHONE = { width: 360, height: 700 };
const NOT_LIVE = '.framed:not(.live), [data-part="try"] .stage:not(.live)';

const dataOf = async (part: Locator) => JSON.parse((await part.getAttribute("data-json"))!);
const picksIn = (part: Locator) => part.locator(".picks button");

/** Presses Tab, or Shift Tab if the target lies before the focus, until it is there. */
async function tabTo(page: Page, target: Locator): Promise<void> {
  const element = (await target.elementHandle())!;
  for (let rounds = 0; rounds < 60; rounds++) {
    // To look after each press is slow. There are at least as many stops on the way as the page shows.
    const way = await element.evaluate((wanted) => {
      const from = document.activeElement ?? document.body;
      const follows = (a: Node, b: Node) =>
        Boolean(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);
      if (from === wanted) return 0;
      if (!follows(from, wanted)) return -1;
      const stops = [...document.querySelectorAll('a[href], button, input, summary, [tabindex="0"]')];
      const between = stops.filter((stop) => follows(from, stop) && follows(stop, wanted));
      return 1 + between.filter((stop) => stop.checkVisibility({ visibilityProperty: true })).length;
    });
    if (way === 0) return;
    if (way < 0) await page.keyboard.press("Shift+Tab");
    else {
      await Promise.all(Array.from({ length: way }, () => page.keyboard.down("Tab")));
      await page.keyboard.up("Tab");
    }
  }
  throw new Error(`Tab never reaches ${target}.`);
}

async function press(page: Page, target: Locator): Promise<void> {
  await tabTo(page, target);
  await page.keyboard.press("Enter");
}

/** The picks that lead from a task's start to an answer. */
function wayTo(task: Task, answer: Exclude<Picks, "none">): number[] {
  const way: number[] = [];
  const uses = (picks: number[], pick: number) => picks.filter((each) => each === pick).length;
  let picks = startOf(task);
  for (const pick of [...new Set([...picks, ...answer])].sort((a, b) => a - b)) {
    while (uses(picks, pick) !== uses(answer, pick)) {
      picks = withPick(task, picks, pick);
      way.push(pick);
    }
  }
  return way;
}

const BY_KEYBOARD: Record<string, (page: Page, part: Locator) => Promise<void>> = {
  async try(page, part) {
    const task: Task = await dataOf(part);
    const answer = await solveTask(task);
    if (answer === "none") return press(page, part.locator('[data-action="none"]'));
    await press(page, part.locator('[data-action="list"]'));
    for (const pick of wayTo(task, answer)) await press(page, picksIn(part).nth(pick));
  },
  async table(page, part) {
    const { ask, start, answer }: TableTask = await dataOf(part);
    for (const [i, wanted] of answer.entries()) {
      if (ask === "solution" && !start.includes(wanted))
        await press(page, part.locator("[data-cell] button").nth(wanted));
      for (let left = ask === "potentials" ? Math.abs(wanted - start[i]) : 0; left > 0; left--)
        await press(page, part.locator(`[data-line="${i}"][data-by="${Math.sign(wanted - start[i])}"]`));
    }
  },
  choice: async (page, part) => press(page, part.locator(".choices button").nth(await dataOf(part))),
  async number(page, part) {
    await tabTo(page, part.locator("input"));
    await page.keyboard.type(`${(await dataOf(part))[0]}\n`);
  },
};

for (const [i, { slug, title }] of lessons.entries()) {
  test(`the lesson "${slug}" can be taken to its end by keyboard on a phone`, async ({ page, serve }) => {
    const errors: string[] = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.setViewportSize(PHONE);
    await page.emulateMedia({ colorScheme: i % 2 ? "dark" : "light", reducedMotion: "reduce" });
    await page.goto(`${await serve("dist/site", host)}learn/${slug}.html`);
    await expect(page.locator("h1")).toHaveText(title);
    await expect(page.locator(".tally")).toContainText("You have answered 0 of");
    await expect(page.locator(NOT_LIVE)).toHaveCount(0);
    await expect(page.locator("blossom-lab .error")).toHaveCount(0);
    // A live figure fills the room that its picture kept, but for a line or two of text.
    for (const figure of await page.locator(".framed:has(blossom-lab)").all()) {
      const [kept, taken] = await Promise.all(
        [".cover", ".box"].map((box) =>
          figure
            .locator(box)
            .first()
            .evaluate(({ clientHeight }) => clientHeight),
        ),
      );
      expect(Math.abs(kept - taken)).toBeLessThan(70);
    }
    for (const part of await page.locator("summary:not(.framed *), .slides, [data-record]").all()) {
      const kind = await part.getAttribute("data-part");
      if (!kind) await press(page, part);
      else if (kind === "slides") {
        await tabTo(page, part.locator('[data-action="next"]'));
        for (let left = await part.locator(".slide").count(); left > 1; left--)
          await page.keyboard.press("Enter");
        await expect(part.locator(".slide").last()).toBeVisible();
      } else {
        await BY_KEYBOARD[kind](page, part);
        await expect(part).toHaveClass(/ticked/);
      }
    }
    await expect(page.locator(".tally")).toHaveText("You have finished this lesson.");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    await expectAccessible(page);
    const next = page.locator('a[rel="next"]');
    await tabTo(page, next);
    await expect(next).toHaveAttribute("href", `${lessons[i + 1]?.slug ?? "practice"}.html`);
    expect(errors).toEqual([]);
    if (i > 0) return;

    await press(page, page.locator('a[rel="prev"]'));
    await expect(page.locator(".lessons .ticked")).toContainText(title);
    await expect(page.locator("a.primary")).toHaveText(`Continue: ${lessons[1].title}`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    await expectAccessible(page);
  });
}

/** Gives the function that lets these downloads through. */
async function holdBack(page: Page, addresses: RegExp): Promise<() => void> {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(addresses, (route) => released.then(() => route.continue()));
  return release;
}

for (const viewport of [PHONE, { width: 1100, height: 800 }]) {
  test(`at ${viewport.width} px, the first figure is there before any script or solver, and then holds still`, async ({
    page,
    serve,
  }) => {
    const [sendScripts, sendSolver] = [
      await holdBack(page, /assets\/.*\.js$/),
      await holdBack(page, /\.wasm$/),
    ];
    await page.setViewportSize(viewport);
    await page.goto(`${await serve("dist/site", host)}learn/${lessons[0].slug}.html`, {
      waitUntil: "commit",
    });
    const stage = page.locator('[data-part="try"] .stage').first();
    const placesOf = (circles: Locator) =>
      circles.evaluateAll((all) =>
        all.flatMap((circle) => {
          const { x, y, width } = circle.getBoundingClientRect();
          return [x, y + scrollY, width];
        }),
      );
    await expect(page.locator("figure .poster:visible").first()).toBeInViewport();
    await expect(page.locator("footer")).toBeAttached();
    const end = () => page.locator("footer").evaluate((footer) => footer.getBoundingClientRect().y + scrollY);
    const [drawn, endBefore] = [await placesOf(stage.locator(".poster:visible circle")), await end()];
    expect(drawn.length).toBeGreaterThan(0);

    sendScripts();
    await expect(stage).toHaveClass(/live/);
    const live = await placesOf(stage.locator("bl-graph-view circle"));
    expect(live).toEqual(drawn.map((place) => expect.closeTo(place, 0)));
    sendSolver();
    await expect(page.locator(NOT_LIVE)).toHaveCount(0);
    expect(await end()).toBeCloseTo(endBefore, -1);
  });
}

test("picks outlast a reload, reach a second tab, and go to another browser in a file", async ({
  page,
  context,
  serve,
}) => {
  const site = await serve("dist/site", host);
  const lesson = `${site}learn/${lessons[0].slug}.html`;
  const first = (tab: Page) => tab.locator('[data-part="try"]').first();
  const picked = (tab: Page) => first(tab).locator('.picks [aria-pressed="true"]');
  const other = await context.newPage();
  await Promise.all([page.goto(lesson), other.goto(lesson)]);
  await page.bringToFront();
  await first(page).getByRole("application").focus();
  for (const key of ["ArrowRight", "]", "Enter"]) await page.keyboard.press(key);
  await expect(first(page).locator(".standing")).toContainText("You have 1 edge");
  await expect(picked(other)).toHaveCount(1);
  await other.close();

  // An answer that is only shown earns no tick and replaces nothing.
  await button(first(page), "Show me").click();
  await expect(first(page)).toHaveAttribute("data-state", "done");
  await page.reload();
  await expect(picked(page)).toHaveCount(1);
  await expect(first(page)).not.toHaveClass(/ticked/);

  await page.goto(`${site}learn/`);
  const file = await saved(page, "Export my progress");
  await page.goto(lesson);
  page.once("dialog", (dialog) => dialog.accept());
  await button(page, "Clear my answers").click();
  await expect(first(page).locator(".standing")).toContainText("Click or tap");
  await page.goto(`${site}learn/`);
  await expect(page.locator("a.primary")).toHaveText("Start the first lesson");
  await page.getByLabel("Import progress").setInputFiles(file);
  await page.getByRole("link", { name: `Continue: ${lessons[0].title}` }).click();
  await expect(picked(page)).toHaveCount(1);
});

test("a copy of a lesson works with just the scripts that its page offers", async ({
  page,
  folder,
  open,
}) => {
  await page.goto("learn/tours.html");
  for (const link of await page.locator('.teachers a[href$=".js"]').all()) {
    const name = (await link.textContent())!;
    await copyFile(join("dist/site", name), join(folder, name));
  }
  await open(await marked.parse(await readFile("dist/site/learn/tours.md", "utf8")));
  const exercise = page.locator("blossom-lab").first();
  await exercise.scrollIntoViewIfNeeded();
  await exercise.getByLabel("There is none").check();
  await exercise.getByRole("button", { name: "Check" }).click();
  await expect(exercise.locator(".note.bad")).toContainText("There is a solution.");
});
