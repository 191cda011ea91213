import { expect, test } from "@playwright/test";
import { graphOf, Lab, linkTo, PHONE, TRIANGLES } from "./playground-support.ts";

test("two triangles and a link, drawn with the pointer, are worth 5", async ({ page }) => {
  const lab = await Lab.open(page);
  await lab.menu("New drawing");
  for (const [x, y] of [
    [200, 250],
    [200, 450],
    [350, 350],
    [520, 350],
    [670, 250],
    [670, 450],
  ])
    await lab.click({ x, y });
  for (const [from, to, weight] of "ab2 ac2 bc2 cd1 de2 df2 ef2".split(" ")) {
    await lab.drag(from, to);
    await lab.keys(weight, "Enter");
  }
  await expect.poll(() => lab.edges()).toBe("ab2 ac2 bc2 cd1 de2 df2 ef2");
  await lab.optimum(5);
  await expect(page.locator("bl-answer")).toContainText(/proof checked/i);

  await test.step("a weight is changed in place, and nonsense is turned away", async () => {
    await lab.button("Move").click();
    await lab.click(3, 2);
    await lab.field("Weight").fill("heavy");
    await lab.keys("Enter");
    await expect(page.getByRole("alert")).toContainText("“heavy” is not a number");
    await lab.field("Weight").fill("0.1");
    await lab.keys("Enter");
    await lab.optimum(4.1);
  });

  await test.step("a node is moved and erased, and both are undone", async () => {
    const before = await lab.at("a");
    await lab.drag("a", { x: 130, y: 300 });
    expect((await lab.at("a")).x).toBeCloseTo(130, -1);
    await lab.button("Erase").click();
    await lab.click("a");
    await lab.optimum(4);
    await lab.button("Undo").click();
    await lab.keys("ControlOrMeta+z");
    expect(await lab.at("a")).toEqual(before);
    await lab.optimum(4.1);
    await lab.button("Redo").click();
    expect((await lab.at("a")).x).toBeCloseTo(130, -1);
  });

  await test.step("a box selects a triangle, which is reweighted, copied and pasted", async () => {
    await lab.button("Select").click();
    await lab.drag({ x: 760, y: 540 }, { x: 470, y: 215 });
    await lab.field("Weight").fill("3");
    await lab.keys("Enter", "ControlOrMeta+c", "ControlOrMeta+v");
    await lab.optimum(8.1);
    expect(await lab.edges()).toMatch(/de3 df3 ef3 gh3 gi3 hi3$/);
    await lab.keys("ControlOrMeta+x");
    await lab.optimum(5.1);
  });

  await test.step("the background pans, and the wheel zooms", async () => {
    await lab.button("Move").click();
    const [c, d] = [await lab.at("c"), await lab.at("d")];
    await lab.drag({ x: 430, y: 560 }, { x: 480, y: 560 });
    expect((await lab.at("c")).x).toBeCloseTo(c.x + 50);
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, -100);
    await expect
      .poll(async () => (await lab.at("d")).x - (await lab.at("c")).x)
      .toBeGreaterThan(1.1 * (d.x - c.x));
  });
});

test("a graph is built, weighted and changed by keyboard alone", async ({ page }) => {
  const lab = await Lab.open(page);
  const reach = async (target: ReturnType<Lab["button"]>) => {
    for (let i = 0; i < 30 && !(await target.evaluate((element) => element.matches(":focus"))); i++)
      await lab.keys("Tab");
    await expect(target).toBeFocused();
  };
  await reach(lab.button("Menu"));
  await lab.keys("Enter", "ArrowDown", "Enter");
  await expect(lab.summary).toHaveText("Nothing is drawn yet");
  await reach(lab.surface);
  await lab.keys("n", "c", "n", "c", "3", "Enter", "c", "n", "c", "5", "Enter");
  await expect.poll(() => lab.edges()).toBe("ab3 bc5");
  await lab.optimum(5);

  const spoken = lab.view.locator("[aria-live]");
  await lab.keys("Escape", "ArrowLeft", "ArrowLeft", "]");
  await expect(spoken).toContainText("a–b");
  await lab.keys("F2", "9", "Enter");
  await lab.optimum(9);
  await lab.keys("Delete");
  await expect(spoken).toHaveText("Delete edge a–b");
  await lab.optimum(5);
  await lab.keys("ControlOrMeta+z", "ControlOrMeta+a", "ControlOrMeta+d");
  await lab.optimum(18);
  const before = await lab.at("d");
  await lab.keys("Shift+ArrowDown", "Shift+ArrowDown");
  expect((await lab.at("d")).y).toBeCloseTo(before.y + 24, -1);

  await lab.keys("t");
  await expect(lab.view.getByRole("row")).toHaveCount(5);
  await lab.keys("Escape");
  await reach(lab.tab("Answer"));
  await lab.keys("ArrowRight");
  await expect(page.locator("bl-proof")).toContainText("18");
  await lab.keys("?");
  await expect(page.getByRole("dialog")).toContainText("Join two nodes");
  await lab.keys("Escape");
  await expect(lab.tab("Proof")).toBeFocused();
});

test("degrees, capacities and forbidden triangles are set in the drawing", async ({ page }) => {
  const lab = await Lab.open(page, linkTo(TRIANGLES, { kind: "factor", degree: [0, 2] }));
  await lab.optimum(12);
  await lab.button("Select").click();
  for (const id of "abc") await lab.click(id);
  await lab.button("Forbid triangle").click();
  await lab.optimum(10);
  await expect(lab.button(/^Problem: .*avoiding marked triangles/)).toBeVisible();
  await lab.button("Allow triangle").click();
  await lab.field("Degree").fill("0..4");
  await lab.keys("Enter", "Escape", "v");
  await lab.click(0, 2);
  await lab.keys("Tab");
  await page.keyboard.type("unbounded\n");
  await lab.optimum(16);
  await lab.click("f", 2);
  await page.keyboard.type("<img src=x>");
  await lab.keys("Tab", "0", "Enter");
  await lab.optimum(13);
  await expect(lab.view.locator("text", { hasText: "<img" })).toBeVisible();
  await expect(page.locator("bl-editor img, aside img")).toHaveCount(0);
});

test("generators, named graphs and layouts", async ({ page }) => {
  const lab = await Lab.open(page, linkTo(graphOf("ab")));
  const layout = async (name: string) => {
    await lab.button("Layout").click();
    await lab.button(`${name} layout`).click();
  };
  await lab.menu("Generate a graph…");
  await lab.button("Petersen graph").click();
  await lab.optimum(5);
  await layout("Planar");
  await expect(page.getByRole("alert")).toContainText("not planar");
  await layout("Bipartite");
  await expect(page.getByRole("alert")).toContainText("odd length 5");
  expect(await lab.lit("bad")).toHaveLength(5);

  await lab.menu("Generate a graph…");
  await page.getByLabel("Family").selectOption("grid");
  await lab.field("Nodes").fill("many");
  await lab.button("Generate").click();
  await expect(page.getByRole("dialog")).toContainText("Nodes must be a whole number");
  await lab.field("Nodes").fill("9");
  await lab.button("Generate").click();
  const edges = await lab.edges();
  expect(edges.split(" ")).toHaveLength(12);
  for (const name of ["Circle", "Bipartite", "Planar", "Force"]) {
    const before = (await lab.document()).graph.nodes;
    await layout(name);
    await expect(lab.button("Undo")).toHaveAttribute("title", `Undo: ${name} layout`);
    expect((await lab.document()).graph.nodes).not.toEqual(before);
  }
  expect(await lab.edges()).toBe(edges);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("drawing, selecting, pinching, the sheet and the steps work by touch", async ({ page }) => {
    const lab = await Lab.open(page);
    await lab.button("Menu").tap();
    await lab.button("New drawing").tap();
    for (const [x, y] of [
      [70, 300],
      [290, 300],
      [180, 450],
    ])
      await lab.tap({ x, y });
    await lab.swipe([await lab.at("a"), await lab.at("b")]);
    await lab.swipe([await lab.at("b"), await lab.at("c")]);
    await lab.tap("c");
    await lab.tap("a");
    await lab.field("Weight").tap();
    await page.keyboard.type("4\n");
    await lab.swipe([await lab.at("b"), { x: 300, y: 480 }]);
    await expect.poll(() => lab.edges()).toBe("ab bc ca4 bd");
    await lab.optimum(5);

    await lab.button("Select").tap();
    await lab.swipe([
      { x: 330, y: 520 },
      { x: 140, y: 400 },
    ]);
    await lab.button("Delete").tap();
    await expect.poll(() => lab.edges()).toBe("ab");
    await lab.button("Undo").tap();

    const width = async () => (await lab.at("b")).x - (await lab.at("a")).x;
    const before = await width();
    await lab.swipe(
      [
        { x: 100, y: 360 },
        { x: 140, y: 360 },
      ],
      [
        { x: 260, y: 360 },
        { x: 220, y: 360 },
      ],
    );
    expect((await width()) / before).toBeCloseTo(0.5, 1);
    expect(await lab.edges()).toBe("ab bc ca4 bd");

    await lab.swipe([
      { x: 180, y: 680 },
      { x: 180, y: 500 },
    ]);
    await lab.tab("Proof").tap();
    await expect(page.locator("bl-proof")).toBeVisible();
    await lab.button(/^Optimum 5/).tap();
    await expect(lab.panel).toBeHidden();
    await lab.button("Watch the steps").tap();
    await lab.button(/^Next/).tap();
    await expect(page.locator("bl-player").getByRole("slider")).toHaveValue("1");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
