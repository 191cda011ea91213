// The player in the playground: its controls hold still, and its keys work wherever the focus is.
import { expect, type Page, test } from "@playwright/test";
import { EXAMPLES } from "../../web/apps/playground/gallery.ts";
import { graphOf, Lab, linkTo } from "./playground-support.ts";

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const count = (page: Page) => page.locator("bl-player .count");

async function watch(page: Page, title: string): Promise<Lab> {
  const lab = await Lab.open(page);
  await lab.example(title);
  await lab.button("Watch the steps").click();
  await expect(count(page)).toHaveText(/^1 \//);
  return lab;
}

/** Goes through every step, and returns the different places of the controls and the smallest text drawn. */
function survey(page: Page) {
  return page.locator("bl-player").evaluate(async (player: any) => {
    const view = player.getRootNode().querySelector("bl-editor").view;
    const places = new Set<string>();
    let smallest = Infinity;
    for (let last = -1; last !== player.position; player.stepBy(1)) {
      last = player.position;
      await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
      const controls = [...player.renderRoot.querySelectorAll(".bar :is(button, input, select)")];
      places.add(JSON.stringify(controls.map((control) => control.getBoundingClientRect())));
      for (const text of view.renderRoot.querySelectorAll("text"))
        smallest = Math.min(smallest, Number(text.getAttribute("font-size")) * text.getScreenCTM().a);
    }
    return { places: places.size, smallest };
  });
}

for (const [device, options] of Object.entries({
  desktop: { viewport: { width: 1280, height: 800 } },
  phone: PHONE,
})) {
  test.describe(`on a ${device}`, () => {
    test.use(options);

    for (const title of ["A flow through a narrow node", "Nested blossoms"])
      test(`the controls never move and the text is legible in "${title}"`, async ({ page }) => {
        await watch(page, title);
        const { places, smallest } = await survey(page);
        expect(places).toBe(1);
        expect(smallest).toBeGreaterThan(11.9);
      });

    test("the whole pseudocode is in sight", async ({ page }) => {
      const lab = await watch(page, "Nested blossoms");
      if (device === "phone") await lab.button("Pseudocode").tap();
      const lines = await page.getByRole("list", { name: "Pseudocode" }).getByRole("listitem").all();
      expect(lines.length).toBeGreaterThan(8);
      for (const line of lines) await expect(line).toBeInViewport({ ratio: 0.99 });
      await expect(lab.button("Next step")).toBeInViewport({ ratio: 1 });
    });
  });
}

test("Space, Home and End work straight after Watch the steps, and from elsewhere", async ({ page }) => {
  const lab = await Lab.open(page);
  await lab.button("Watch the steps").click();
  await lab.keys("Space");
  await expect(lab.button("Pause")).toBeFocused();
  await lab.keys("End");
  await expect(count(page)).toHaveText(/^(\d+) \/ \1$/);
  await lab.button("Back to the answer").focus();
  await lab.keys("Home");
  await expect(count(page)).toHaveText(/^1 \//);
});

test("the focus stays in the player while an undo is solved again", async ({ page }) => {
  const lab = await Lab.open(page, linkTo(graphOf("ab2 bc3 cd2")));
  await lab.click(1);
  await lab.keys("Delete");
  await lab.button("Watch the steps").click();
  await lab.button("Next step").click();
  await lab.keys("ControlOrMeta+z");
  expect(await lab.edges()).toBe("ab2 bc3 cd2");
  await expect(lab.button("Next step")).toBeFocused();
});

test("a remote's keys work in a presentation, whatever was clicked last", async ({ page }) => {
  const lab = await watch(page, "Nested blossoms");
  await lab.button("Present").click();
  const controls = [page.getByRole("slider"), lab.button("Previous step"), page.getByLabel("Speed")];
  for (const control of controls) {
    await control.focus();
    await lab.keys("Home", "Space", "PageDown");
    await expect(count(page)).toHaveText(/^3 \//);
    for (const key of ["b", "B", "."]) {
      await lab.keys(key);
      await expect(page.locator("bl-player .blank")).toBeVisible();
      await lab.keys(key);
      await expect(page.locator("bl-player .blank")).toHaveCount(0);
    }
    await lab.keys("F5");
    await expect(lab.button("Pause")).toBeVisible();
  }
  await lab.keys("Escape");
  await expect(lab.button("Present")).toBeFocused();
});

test("the keyboard's cursor does not stay on a node that is undone", async ({ page }) => {
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  const lab = await Lab.open(page, linkTo(graphOf("ab2")));
  await lab.surface.focus();
  await lab.keys("n");
  expect((await lab.document()).graph.nodes).toHaveLength(3);
  await lab.keys("ControlOrMeta+z", "c", "F2", "Delete");
  expect(await lab.edges()).toBe("ab2");
  expect(errors).toEqual([]);
});

test("a huge weight is written short and exactly", async ({ page }) => {
  const lab = await Lab.open(page, linkTo(graphOf("ab1e99 cd2")));
  await lab.optimum("(1e99+2)");
  await expect(lab.view.locator("[part=weight]")).toHaveText(["1e99", "2"]);
  await lab.tab("Proof").click();
  await expect(page.locator("bl-proof .side b")).toHaveText(["(1e99+2)", "(1e99+2)"]);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a tap on the sheet's bar opens it and presses nothing else", async ({ page }) => {
    await Lab.open(page);
    await page.evaluate(() => {
      addEventListener("click", (event) => {
        const pressed = event.composedPath().find((each) => each instanceof HTMLButtonElement);
        document.title = pressed?.className ?? "nothing";
      });
    });
    await page.locator(".handle").tap();
    await expect(page.getByRole("tabpanel")).toBeVisible();
    await expect(page).toHaveTitle("handle");
  });

  test("every example opens with legible text", async ({ page }) => {
    const lab = await Lab.open(page);
    const smallest = (texts: SVGTextElement[]) =>
      Math.min(...texts.map((text) => Number(text.getAttribute("font-size")) * text.getScreenCTM()!.a));
    for (const { title } of EXAMPLES.map(({ document }) => document)) {
      await lab.example(title!);
      expect((await lab.document()).title).toBe(title);
      await expect(lab.summary).not.toHaveText(/Solving/);
      await lab.document();
      await expect.poll(() => lab.view.locator("text").evaluateAll(smallest), title).toBeGreaterThan(11.9);
    }
  });

  test("a graph and its gadget graph take turns", async ({ page }) => {
    const lab = await watch(page, "Triangle-free, by half-edges");
    await lab.keys("ArrowRight");
    const title = lab.view.locator("[part=title]");
    await expect(title).toBeInViewport();
    await lab.button("Show the graph").tap();
    await expect(title).not.toBeInViewport();
    await lab.button("Show the derived graph").tap();
    await expect(title).toBeInViewport();
  });
});
