// What makes the pages one site: the first visit, the gallery, and terms that explain themselves.
import { expect, test } from "@playwright/test";
import { EXAMPLES, GALLERY } from "../../web/apps/playground/gallery.ts";
import { audit, Lab, linkTo, PHONE } from "./playground-support.ts";

test("a term explains itself by pointer and keyboard, and follows the player's sentence", async ({
  page,
}) => {
  const lab = await Lab.open(page);
  const [term, note] = [lab.button("odd set"), page.getByRole("note")];
  await term.hover();
  await expect(note).toContainText("A set with an odd number of nodes");
  await lab.keys("Escape");
  await expect(note).toBeHidden();
  await term.press("Enter");
  await expect(term).toHaveAttribute("aria-expanded", "true");
  await audit(page, "an open term");
  await lab.keys("Escape");
  await expect(note).toBeHidden();
  await expect(term).toBeFocused();

  await lab.button("Watch the steps").click();
  const player = page.locator("bl-player");
  await expect(player.locator("bl-term").first()).toBeVisible();
  await player.evaluate((element) =>
    element.addEventListener("bl-step", ({ detail }: any) =>
      element.setAttribute("data-said", detail.sentence),
    ),
  );
  for (let step = 1; step <= 4; step++) {
    await lab.button("Next step").click();
    await expect(player.locator(".count")).toHaveText(new RegExp(`^\\s*${step + 1} /`));
    const shown = await player.locator(".sentence").textContent();
    expect(shown?.replace(/^[^.]*\./, "").trim()).toBe(await player.getAttribute("data-said"));
  }
});

test("the manual marks a term once in a section, and never in code, links or headings", async ({ page }) => {
  await page.goto("manual/methods/blossom.html");
  await expect(page.locator("main > p bl-term").first()).toBeVisible();
  await page
    .getByRole("button", { name: /^matching$/i })
    .first()
    .press("Enter");
  await page.keyboard.press("Tab");
  const lesson = page.getByRole("note").getByRole("link");
  await expect(lesson).toBeFocused();
  await expect(lesson).toHaveAttribute("href", /\/learn\/matchings\.html$/);
  await expect(page.locator(":is(code, a, h1, h2, h3, nav) bl-term")).toHaveCount(0);
  const sections = await page.evaluate(() =>
    [...document.querySelectorAll("main :is(h2, h3, bl-term)")]
      .map((element) => (element.localName === "bl-term" ? element.textContent?.toLowerCase() : "#"))
      .join()
      .split("#")
      .map((section) => section.split(",").filter((word) => /^blossoms?$/.test(word)).length),
  );
  expect(Math.max(...sections)).toBe(1);
  expect(sections.filter(Boolean).length).toBeGreaterThan(1);
});

test("the gallery fetches its pictures when it opens, and filters by topic", async ({ page }) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  const lab = await Lab.open(page);
  expect(requests.join()).not.toContain("thumbnails");
  await lab.button("Examples").click();
  const pictures = page.getByRole("dialog").locator(".picture svg");
  await expect(pictures).toHaveCount(EXAMPLES.length);
  await lab.button("T-joins").click();
  await expect(pictures).toHaveCount(GALLERY["T-joins"].length);
  await lab.button(/^The bridges/).click();
  await expect(lab.panel).toContainText("Euler showed");
  await expect(page.getByRole("tab")).toHaveText(["Answer", "Proof", "Model", "Text"]);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the first visit offers three ways on, and the next does not", async ({ page, context }) => {
    await Lab.open(page);
    await page.reload();
    const lab = new Lab(page);
    const ways = page.getByRole("navigation", { name: "Ways to start" });
    for (const name of ["Learn", "Set homework"])
      await expect(ways.getByRole("link", { name })).toBeInViewport({ ratio: 1 });
    const [drawing, strip] = [await lab.view.boundingBox(), await ways.boundingBox()];
    expect(drawing!.y + drawing!.height).toBeLessThanOrEqual(strip!.y + 0.5);

    const later = await Lab.open(await context.newPage());
    await expect(later.button("Solve my table")).toBeHidden();
    await later.page.close();

    await lab.button("Solve my table").tap();
    await lab.field("The cells of your table").fill("Worker\tCook\tDrive\nAna\t4\t7\nBo\t5\t2");
    await lab.button("Continue").tap();
    await lab.button("Import").tap();
    await lab.optimum(6);
    await expect(ways).toBeHidden();
  });

  test("a tap explains a term, and the selection's bar stays clear of the drawing", async ({ page }) => {
    const graph = { edges: [{ source: "s", target: "t", capacity: 2 }] };
    const lab = await Lab.open(page, linkTo(graph, { kind: "flow", source: "s", sink: "t" }));
    await lab.tap(0);
    const overlap = async () => {
      const [bar, drawing] = [await page.locator(".inspector").boundingBox(), await lab.view.boundingBox()];
      return bar!.y + bar!.height - drawing!.y;
    };
    expect(await overlap()).toBeLessThanOrEqual(0.5);
    await lab.button(/^Optimum/).tap();
    await lab.panel.getByRole("button", { name: "flow", exact: true }).first().tap();
    await expect(page.getByRole("note")).toBeInViewport({ ratio: 1 });
    expect(await overlap()).toBeLessThanOrEqual(0.5);
  });
});
