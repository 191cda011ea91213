// The places where the element must work, and what it costs to load.
import { cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { fencesOf, readPages } from "../../scripts/manual/pages.ts";
import { elementMarkup, embedSnippet } from "../../web/library/formats/snippet.ts";
import { expectSolved, htmlPage, PATH, TRIANGLE, test } from "./support/hosting.ts";

const CORS = { "access-control-allow-origin": "*" };
const NEEDS_LP = {
  ...TRIANGLE,
  problem: { kind: "factor", degree: [0, 2], forbid: { triangles: "all" } },
  method: "cutting-planes",
};

/** The policy that the manual gives, with its example host replaced. */
function documentedPolicy(origin: string): string {
  const page = readPages().find(({ source }) => source === "docs/embedding.md")!;
  const policy = fencesOf(page).find(({ text }) => text.startsWith("default-src"))!;
  return policy.text.replaceAll("https://example.org", origin).replaceAll("\n", " ");
}

test("every mode works from another origin under the documented policy", async ({
  page,
  open,
  serve,
  requests,
}) => {
  const site = await serve("dist/site", { base: "/some/path/", headers: CORS });
  const violations: string[] = [];
  page.on(
    "console",
    (message) => /Content Security Policy/.test(message.text()) && violations.push(message.text()),
  );
  const others = (["player", "editor", "exercise"] as const).map((mode) => elementMarkup(TRIANGLE, { mode }));
  await open(embedSnippet(TRIANGLE, site) + others.join(""), {
    headers: { "content-security-policy": `${documentedPolicy(new URL(site).origin)}; img-src data:` },
  });
  const elements = page.locator("blossom-lab");
  for (const i of [0, 1, 2]) await expectSolved(elements.nth(i), "8");
  await elements.nth(3).scrollIntoViewIfNeeded();
  await expect(elements.nth(3).getByRole("button", { name: "Check" })).toBeVisible();
  expect(requests.filter((url) => /highs|lp-worker|standalone/.test(url))).toEqual([]);
  await elements.first().evaluate((element, problem) => Object.assign(element, { problem }), NEEDS_LP);
  await expectSolved(elements.first(), "13");
  expect(violations).toEqual([]);
});

test("a policy that allows no worker gets a message that says what to allow", async ({
  page,
  open,
  baseURL,
}) => {
  await open(embedSnippet(TRIANGLE, baseURL!), {
    headers: { "content-security-policy": "worker-src 'none'" },
  });
  await expect(page.getByRole("alert")).toContainText("worker-src blob:");
});

test("a snippet works in a sandboxed iframe, from a host that sends no CORS header", async ({
  page,
  open,
  serve,
  folder,
}) => {
  await writeFile(join(folder, "inner.html"), htmlPage(embedSnippet(TRIANGLE, await serve("dist/site"))));
  await open('<iframe src="inner.html" sandbox="allow-scripts" width="700" height="500"></iframe>');
  await expectSolved(page.frameLocator("iframe").locator("blossom-lab"), "8");
});

test("a solver that did not load can be tried again", async ({ page, open, baseURL }) => {
  await page.route("**/solver.wasm", (route) => route.abort(), { times: 1 });
  await open(embedSnippet(TRIANGLE, baseURL!));
  await expect(page.getByRole("alert")).toContainText("solver.wasm could not be fetched");
  await page.getByRole("button", { name: "Try again" }).click();
  await expectSolved(page.locator("blossom-lab"), "8");
});

test("the standalone script works from file://, and fetches the LP script only on need", async ({
  page,
  folder,
}) => {
  await cp("dist/blossom-lab.standalone.js", join(folder, "blossom-lab.standalone.js"));
  const body = `<script src="blossom-lab.standalone.js"></script><blossom-lab>${PATH}</blossom-lab>${elementMarkup(NEEDS_LP)}`;
  await writeFile(join(folder, "index.html"), htmlPage(body).replace("utf-8", "windows-1252"));
  await page.goto(pathToFileURL(join(folder, "index.html")).href);
  const [plain, linear] = [0, 1].map((i) => page.locator("blossom-lab").nth(i));
  await expectSolved(plain, "7");
  await plain.evaluate((element) => element.replaceChildren("a b -2\nb c 1"));
  await expect(plain.locator('[part~="weight"]')).toContainText(["−2"]);
  await expect(linear.getByRole("alert")).toContainText("blossom-lab.lp.js");

  // Two triangles at one node: `auto` would take linear programs, and does without.
  const edges = ["ab", "bc", "ca", "cd", "de", "ec"].map((ends) => [...ends]);
  const bowTie = { graph: { edges }, problem: NEEDS_LP.problem };
  const method = () =>
    page.evaluate(async (problem) => (await (window as any).BlossomLab.solve(problem)).method, bowTie);
  expect(await method()).toBe("branch-and-bound");

  await cp("dist/blossom-lab.lp.js", join(folder, "blossom-lab.lp.js"));
  await linear.getByRole("button", { name: "Try again" }).click();
  await expectSolved(linear, "13");
  expect(await method()).toBe("cutting-planes");

  await plain.evaluate((element) => element.replaceChildren("a b 2\nb c -1e99\nc d 3"));
  await expect(plain.getByRole("alert")).toContainText("blossom-lab.wide.js");
  await cp("dist/blossom-lab.wide.js", join(folder, "blossom-lab.wide.js"));
  await plain.getByRole("button", { name: "Try again" }).click();
  await expectSolved(plain, "5");

  await cp("dist/blossom-lab.extras.js", join(folder, "blossom-lab.extras.js"));
  const huge = { graph: { matrix: [[1, 1e99]] }, problem: { kind: "matching" } };
  const atOnce = await page.evaluate(
    async (problems) => {
      const { solve } = await (window as any).BlossomLab.loadSolver();
      return problems.map((problem) => solve(problem).value);
    },
    [NEEDS_LP, huge],
  );
  expect(atOnce).toEqual([13, 1e99]);

  // The textbook methods are in the same script.
  const table = { graph: { matrix: [[4, 9]] }, problem: { kind: "matching" }, method: "hungarian" };
  const assigned = await page.evaluate((problem) => (window as any).BlossomLab.solve(problem), table);
  expect(assigned).toMatchObject({ method: "hungarian", value: 9 });
});

test("the standalone script fetches its extras on need, and shares its own classes with them", async ({
  page,
  folder,
}) => {
  await cp("dist/blossom-lab.standalone.js", join(folder, "blossom-lab.standalone.js"));
  const pajek = '*Vertices 3\n1 "a"\n2 "b"\n3 "c"\n*Edges\n1 2 4\n2 3 6';
  const body = `<script src="blossom-lab.standalone.js"></script><blossom-lab>${pajek}</blossom-lab>`;
  await writeFile(join(folder, "index.html"), htmlPage(body));
  await page.goto(pathToFileURL(join(folder, "index.html")).href);
  const element = page.locator("blossom-lab");
  await expect(element.getByRole("alert")).toContainText("needs blossom-lab.extras.js. Put it beside");

  const extras = await readFile("dist/blossom-lab.extras.js", "utf8");
  const retryWith = async (script: string) => {
    await writeFile(join(folder, "blossom-lab.extras.js"), script);
    await element.getByRole("button", { name: "Try again" }).click();
  };
  await retryWith(extras.replace('stamp:"', 'stamp:"older'));
  await expect(element.getByRole("alert")).toContainText("of the same release");
  await retryWith(extras);
  await expectSolved(element, "6");

  // An error of another class would be reported as internal.
  const code = await element.evaluate((host, problem) => {
    Object.assign(host, { problem });
    return new Promise((resolve) => host.addEventListener("failed", ({ detail }) => resolve(detail.code)));
  }, `${pajek}\n2 x y z`);
  expect(code).toBe("invalid-input");

  // The textbook methods need both companions.
  await cp("dist/blossom-lab.wide.js", join(folder, "blossom-lab.wide.js"));
  const players = (
    [
      ["hungarian", { kind: "matching" }],
      ["hopcroft-karp", { kind: "matching" }],
      ["augmenting-paths", { kind: "flow", source: "a", sink: "b" }],
    ] as const
  ).map(([method, problem]) => {
    const text = JSON.stringify({ graph: { edges: [["a", "b"]] }, problem, method });
    return `<blossom-lab mode="player">${text}</blossom-lab>`;
  });
  const script = '<script src="blossom-lab.standalone.js"></script>';
  await writeFile(join(folder, "index.html"), htmlPage(script + players.join("")));
  await page.reload();
  await expect(page.locator("blossom-lab .sentence")).toContainText([
    "Each cell stands",
    "The left side",
    "The residual network",
  ]);
});

test("the standalone script plays shortest paths alone, and builds their tree once its extras are beside it", async ({
  page,
  folder,
  serve,
}) => {
  const paths = {
    graph: {
      edges: [
        ["a", "b", -2],
        ["a", "c", 1],
        ["b", "c", 1],
      ],
    },
    problem: { kind: "shortest-paths", source: "c" },
  };
  const player = `<blossom-lab mode="player" step="-1">${JSON.stringify(paths)}</blossom-lab>`;
  await writeFile(
    join(folder, "index.html"),
    htmlPage(`<script src="blossom-lab.standalone.js"></script>${player}`),
  );
  const url = await serve(folder);
  for (const [script, before] of [
    ["standalone", "gets its distance"],
    ["extras", "closes a cycle through"],
  ]) {
    await cp(`dist/blossom-lab.${script}.js`, join(folder, `blossom-lab.${script}.js`));
    await page.goto(url);
    await expect(page.locator(".sentence")).toContainText("Answer");
    await page.getByRole("button", { name: "Previous step" }).click();
    await expect(page.locator(".sentence")).toContainText(before);
  }
});

test("a figure loads at most 350 kB gzipped, and the standalone script is at most 550 kB", async ({
  page,
  open,
  baseURL,
  requests,
}) => {
  const kilobytes = async (file: string) => gzipSync(await readFile(file)).length / 1000;
  await open(`<script src="${baseURL}embed.js"></script><blossom-lab>${PATH}</blossom-lab>`);
  await expectSolved(page.locator("blossom-lab"), "7");
  const files = requests
    .filter((url) => url.startsWith(baseURL!))
    .map((url) => url.replace(baseURL!, "dist/site/"));
  expect(files).toContain("dist/site/element/solver.wasm");
  const figure = (await Promise.all(files.map(kilobytes))).reduce((a, b) => a + b);
  const standalone = await kilobytes("dist/blossom-lab.standalone.js");
  console.log(
    `A figure loads ${figure.toFixed(0)} kB gzipped. The standalone script is ${standalone.toFixed(0)} kB.`,
  );
  expect(figure).toBeLessThanOrEqual(350);
  expect(standalone).toBeLessThanOrEqual(550);
});

test("without scripts, the fallback picture is what shows", async ({ browser, folder, serve, baseURL }) => {
  const fallback = '<svg viewBox="0 0 9 9" width="90" height="90"><circle r="9"/></svg>';
  await writeFile(join(folder, "index.html"), htmlPage(embedSnippet(TRIANGLE, baseURL!, { fallback })));
  const url = await serve(folder);
  for (const javaScriptEnabled of [false, true]) {
    const page = await browser.newPage({ javaScriptEnabled });
    await page.goto(url);
    if (javaScriptEnabled) await expectSolved(page.locator("blossom-lab"), "8");
    await expect(page.locator('svg[viewBox="0 0 9 9"]')).toBeVisible({ visible: !javaScriptEnabled });
    await page.close();
  }
});
