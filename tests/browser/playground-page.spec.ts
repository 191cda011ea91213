import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { generate } from "../../web/library/editing/generators.ts";
import { graphOf, Lab, linkTo, TRIANGLES } from "./playground-support.ts";

const PRISM = graphOf("ab3 ac3 bc3 de3 df3 ef3 ae1 bf1 cd1");

test("a first visit shows nested blossoms, linked with their tree, under a strict policy", async ({
  page,
  baseURL,
}) => {
  const faults: string[] = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on(
    "request",
    (request) =>
      /^http/.test(request.url()) && !request.url().startsWith(baseURL!) && faults.push(request.url()),
  );
  await page.route(baseURL!, async (route) => {
    const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:";
    await route.fulfill({
      response: await route.fetch(),
      headers: { "content-type": "text/html", "content-security-policy": policy },
    });
  });
  const lab = await Lab.open(page);
  await expect(lab.summary).toContainText("proof checked");
  const innermost = page.getByRole("treeitem", { level: 3 });
  await innermost.hover();
  await expect.poll(() => lab.view.evaluate((view: any) => view.highlights[0]?.regions?.length)).toBe(1);
  const [a, b, c] = [await lab.at("a"), await lab.at("b"), await lab.at("c")];
  await page.mouse.move((a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3);
  await expect(innermost).toHaveClass(/lit/);
  const name = lab.view.locator("text", { hasText: /^b$/ });
  await innermost.press("ArrowLeft");
  await expect(name).toHaveCount(0);
  await innermost.press("ArrowRight");
  await expect(name).toHaveCount(1);
  await lab.tab("Text").click();
  await expect(lab.field("The graph as text")).toContainText("a b 9");
  expect(faults).toEqual([]);
});

test("a pasted public instance is worth 81", async ({ page }) => {
  const folder = process.env.BLOSSOM_LAB_SAMPLES;
  test.skip(!folder, "BLOSSOM_LAB_SAMPLES does not name a folder of sample files");
  const lab = await Lab.open(page);
  await lab.paste(readFileSync(join(folder!, "lc-weighted-anti53256_00.in"), "utf8"));
  await lab.optimum(81);
  await expect(page.locator("bl-answer")).toContainText(/81\s+proof checked/);
  await expect(page.locator(".notice")).toContainText("header");
});

test("the problem bar reaches every kind, option and method", async ({ page }) => {
  const lab = await Lab.open(page, linkTo(PRISM));
  const choose = (label: string, value: string) =>
    page.getByRole("combobox", { name: label, exact: true }).selectOption(value);
  const answer = page.locator("bl-answer");
  await lab.optimum(7);
  await lab.button("Problem: Maximum-weight matching").click();
  await choose("Objective", "min-weight");
  await expect(answer).toContainText("maxCardinalityFirst");
  await page.getByLabel("Most edges first").check();
  await lab.optimum(3);
  await choose("Objective", "max-weight");
  await page.getByLabel("Most edges first").uncheck();
  await page.getByLabel("Perfect").check();
  await choose("Method", "algebraic");
  await lab.field("Seed").fill("5");
  await lab.keys("Enter");
  await expect(answer).toContainText(/7.*algebraic/s);
  await choose("Method", "auto");

  await choose("Problem", "factor");
  await lab.optimum(18);
  await page.getByLabel("All triangles").check();
  for (const method of ["half-edges", "cutting-planes", "branch-and-bound"]) {
    await choose("Method", method);
    await expect(answer).toContainText(method);
    await lab.optimum(14);
  }
  await lab.field("Degree").fill("3");
  await lab.keys("Enter");
  await expect(lab.summary).toHaveText("No solution, proof checked");

  await choose("Problem", "flow");
  await lab.optimum(3);
  await choose("Objective", "min-cost-max-flow");
  await lab.optimum(15);
  await choose("Problem", "shortest-paths");
  await choose("Source", "b");
  await lab.keys("Escape");
  await expect(lab.button("Problem: Shortest paths from b")).toBeFocused();
  await expect(lab.summary).toHaveText("Solved, proof checked");
  await lab.click("f");
  await expect.poll(() => lab.lit("focus")).toEqual([7]);
});

test("a refusal keeps the drawing, marks its witness and offers a way on", async ({ page }) => {
  const lab = await Lab.open(page);
  await lab.example("When a method does not apply");
  await expect(page.getByRole("alert")).toContainText("vertex-induced");
  expect(await lab.lit("bad")).toEqual([0, 1, 2, 3]);
  await lab.button("Make the weights vertex-induced").click();
  await expect(page.locator("bl-answer")).toContainText(/proof checked.*biclique-shrinking/s);
  await lab.button("Undo").click();
  await lab.button("Use a method that applies").click();
  await expect(page.locator("bl-answer")).toContainText("branch-and-bound");

  await lab.paste("a b 1\nc d 6.123233995736766e-17");
  await expect(page.locator(".notice")).toContainText("so it is the one before");
  await lab.button(/^Change to/).click();
  await expect(lab.summary).toHaveText("Optimum (1+6.123233995736766e-17), proof checked");
});

test("the answer can be questioned", async ({ page }) => {
  const lab = await Lab.open(page, linkTo(graphOf("ab7 bc3 ad2 be9 cf1 de2 ef7")));
  await lab.click(2);
  await lab.button(/^Why (not )?this edge\?$/).click();
  await lab.click(0);
  await expect(lab.panel).toContainText("Forcing a–b out costs 2: the optimum goes from 14 to 12.");
  expect(await lab.lit("bad")).toContain(0);
  await expect(lab.panel.getByRole("row", { name: /Remove a–b −7/ })).toBeVisible();
  await lab.button("Perturbed weights").click();
  await expect(lab.panel).toContainText("needs exact degrees");

  await lab.example("Perturbed weights");
  await expect(lab.panel.getByRole("row")).toHaveCount(9);
  const shown = () => lab.view.evaluate((view: any) => view.frame.nodes?.map((mark: any) => mark.value));
  const column = (n: number) => lab.panel.locator(`td:nth-child(${n})`).allTextContents();
  expect(await shown()).toEqual(await column(2));
  await lab.button("Degree raised").click();
  await expect(lab.panel).toContainText("one edge more");
  expect(await shown()).toEqual(await column(3));

  await lab.example("The Gallai–Edmonds");
  await expect(lab.panel).toContainText("misses 2 nodes and has 5 edges");
  expect((await shown()).join("")).toBe("DDDDDDDDAACC");
});

test("the steps start from a given matching, can be presented and exported, and travel in a link", async ({
  page,
  context,
}) => {
  const lab = await Lab.open(page, linkTo(TRIANGLES));
  const sentence = (where = page) => where.locator("bl-player [aria-live][aria-atomic]");
  await lab.button("Select").click();
  for (const edge of [0, 1]) await lab.click(edge);
  await lab.button("Start steps from these").click();
  await expect(page.getByRole("alert")).toContainText("There are no steps to show");
  await lab.optimum(5);

  await lab.button(/^Problem/).click();
  await page.getByLabel("Objective").selectOption("max-cardinality");
  await lab.keys("Escape");
  for (const edge of [2, 4]) await lab.click(edge);
  await lab.button("Start steps from these").click();
  const chosen = () =>
    lab.view.evaluate((view: any) =>
      view.frame.edges?.flatMap((mark: any, e: number) => (mark?.count ? [e] : [])),
    );
  await expect.poll(chosen).toEqual([2, 4]);
  await lab.button("Next step").click();
  await lab.keys("PageDown");
  await lab.button("Present").click();
  await lab.keys("PageDown", "PageDown", "PageUp", "Escape");
  await expect(page.getByRole("slider")).toHaveValue("3");

  const svg = await lab.export("SVG");
  expect(svg.name).toMatch(/^graph-step-\d+(\.\d)?\.svg$/);
  expect((await lab.export("PNG")).bytes.subarray(1, 4).toString()).toBe("PNG");
  expect(String((await lab.export("TikZ")).bytes)).toContain("\\begin{tikzpicture}");

  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.button("Share").click();
  await lab.button("Copy link").click();
  await expect(page.getByRole("dialog")).toContainText("Copied.");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await lab.button("Embed").click();
  await expect(lab.field("HTML")).toHaveValue(/embed\.js.*<blossom-lab mode="player"/s);
  await lab.keys("Escape");
  const other = await Lab.open(await context.newPage(), link);
  await expect(sentence(other.page)).toHaveText((await sentence().textContent())!);
  expect(String((await other.export("SVG")).bytes)).toBe(String(svg.bytes));
  await other.button("Back to the answer").click();
  expect(String((await other.export("SVG")).bytes)).not.toBe(String(svg.bytes));
});

test("a long search shows its best so far, can be cancelled, and never draws over a newer graph", async ({
  page,
}) => {
  const { nodes, edges } = generate({
    family: "geometric",
    nodes: 150,
    edges: 600,
    seed: 1,
    weights: [90, 99],
  });
  const hard = { kind: "factor", degree: [0, 4], forbid: { triangles: "all", squares: "all" } };
  await page.goto(linkTo({ nodes, edges }, hard));
  const lab = new Lab(page);
  const marked = () =>
    lab.view.evaluate((view: any) => view.frame?.edges?.filter((mark: any) => mark?.count).length ?? 0);
  await expect(page.getByRole("group", { name: "Solving" })).toContainText(/Best so far: \d+/);
  await lab.button("Cancel").click();
  await expect(page.getByRole("alert")).toContainText(/Cancelled.*Best so far: \d+/s);
  expect(await marked()).toBeGreaterThan(100);

  await lab.button("Solve again").click();
  await expect(lab.button("Cancel")).toBeVisible();
  await lab.paste("a b 3\nb c 4");
  await lab.optimum(7);
  await expect(lab.button("Cancel")).toBeHidden();
  expect(await marked()).toBe(2);
});

test("the text pane and the drawing stay in step", async ({ page }) => {
  const lab = await Lab.open(page, linkTo(graphOf("ab3 bc4")));
  const text = lab.field("The graph as text");
  const before = await lab.at("a");
  await lab.tab("Text").click();
  await text.click();
  await lab.keys("ControlOrMeta+End");
  await page.keyboard.type("c d 2");
  await lab.optimum(5);
  expect(await lab.at("a")).toEqual(before);
  await page.keyboard.type("x");
  await expect(lab.panel.getByRole("status")).toContainText(/line 3.*The drawing is as it was/is);
  await lab.keys("Backspace");
  await expect(lab.panel.getByRole("status")).toHaveText("");

  await lab.click(1);
  await lab.keys("8", "Enter");
  await expect(text).toContainText("b c 8");
  await lab.button("Whole document").click();
  await expect(text).toContainText('"weight": 8');
  await text.fill('{"graph": {"edges": [["a", "b"]]},\n"problem": {"kind": "matchng"}}');
  await expect(lab.panel.getByRole("status")).toContainText(/Line 2.*did you mean "matching"/is);
  await lab.optimum(8);
});

test("files are opened, dropped, reread and written", async ({ page }) => {
  const lab = await Lab.open(page);
  const notice = page.locator(".notice");
  const open = async (name: string, buffer: Buffer) => {
    const chooser = page.waitForEvent("filechooser");
    await lab.button("Open").click();
    await (await chooser).setFiles({ name, mimeType: "text/plain", buffer });
  };
  await open(
    "bids.csv",
    Buffer.from("\ufeffsource;target;weight;price\r\nZoë;b;1,5;7\r\nb;c;2,5;3\r\n", "utf16le"),
  );
  await lab.button("Import").click();
  await lab.optimum(2.5);
  await lab.button("Read it differently…").click();
  await page.getByLabel("Column 4, price").selectOption("Values");
  await lab.button("Import").click();
  await lab.optimum(7);

  await open("broken.dot", Buffer.from("graph {\n a -- b\n c -- ;\n}"));
  await expect(notice).toContainText(/the drawing is as it was.*line 3/is);
  await lab.optimum(7);
  expect(JSON.parse(String((await lab.export("Answer and proof")).bytes))).toMatchObject({
    value: 7,
    verified: true,
  });
  const written = await lab.export("GraphML");

  const drop = async (name: string, text: string) => {
    const dataTransfer = await page.evaluateHandle(
      ([file, content]) => {
        const data = new DataTransfer();
        data.items.add(new File([content], file));
        return data;
      },
      [name, text],
    );
    await lab.view.dispatchEvent("drop", { dataTransfer });
  };
  await drop("many.g6", "Bw\nC~\n");
  await expect(notice).toContainText("graph 1 of 2");
  await lab.button("Read it differently…").click();
  await lab.field("Graph, of 2").fill("2");
  await lab.keys("Enter");
  await lab.optimum(2);
  await drop(written.name, String(written.bytes));
  await lab.optimum(7);
  expect(await lab.edges()).toBe("Zoëb7 bc3");

  const opened = page.context().waitForEvent("page");
  await lab.menu("Make an exercise");
  await expect((await opened).locator("bl-author")).toContainText("Zoë");
  await drop(
    "task.json",
    JSON.stringify({ graph: TRIANGLES, problem: { kind: "matching" }, exercise: { ask: "solution" } }),
  );
  await expect(page.locator("bl-exercise")).toBeVisible();
});
