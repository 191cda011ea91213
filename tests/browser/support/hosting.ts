// Pages and sites of a test's own, in a temporary folder and on ports of their own.
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { fencesOf, readPages } from "../../../scripts/manual/pages.ts";
import { type ServerOptions, type StaticServer, serveFolder } from "../../../scripts/static-server.ts";

export const PATH = "a b 4\nb c 6\nc d 3";
export const TRIANGLE = {
  graph: {
    edges: [
      ["a", "b", 5],
      ["b", "c", 5],
      ["c", "a", 5],
      ["c", "d", 3],
    ],
  },
  problem: { kind: "matching" },
};

export const htmlPage = (body: string) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><link rel="icon" href="data:,"><body>${body}`;

/** The content security policy that docs/hosting.md gives. The homework server's is as strict. */
export function strictHeaders(): Record<string, string> {
  const fences = fencesOf(readPages().find(({ source }) => source === "docs/hosting.md")!);
  const { text } = fences.find(({ text }) => text.startsWith("default-src"))!;
  return { "content-security-policy": text.replaceAll("\n", " ") };
}

export async function expectSolved(element: Locator, value: string): Promise<void> {
  await element.scrollIntoViewIfNeeded();
  await expect(element.locator('[part="status"]')).toContainText(new RegExp(`\\b${value}\\s+proof checked`));
}

/** Every recipe shows the same two figures. */
export async function expectFigures(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await expectSolved(page.locator("blossom-lab").first(), "7");
  await expectSolved(page.locator("blossom-lab").last(), "8");
  await expect(page.getByRole("button", { name: "Next step" })).toBeVisible();
}

/** Every event of these types that bubbles up to the window, from the start of each page. */
export async function recordEvents(page: Page, types: string[]): Promise<() => Promise<[string, any][]>> {
  await page.addInitScript((types) => {
    const events: unknown[] = [];
    Object.assign(window, { events });
    for (const type of types) addEventListener(type, (event: any) => events.push([type, event.detail]));
  }, types);
  return async () => JSON.parse(await page.evaluate(() => JSON.stringify((window as any).events)));
}

interface Fixtures {
  folder: string;
  serve(folder: string, options?: ServerOptions): Promise<string>;
  /** Opens this body on an origin of its own. */
  open(body: string, options?: ServerOptions): Promise<void>;
  /** The addresses that the page has asked for. Any uncaught error or request to another host fails the test. */
  requests: string[];
}

export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = await mkdtemp(join(tmpdir(), "blossom-lab-test-"));
    await use(folder);
    await rm(folder, { recursive: true, force: true });
  },
  // biome-ignore lint/correctness/noEmptyPattern: as above.
  serve: async ({}, use) => {
    const servers: StaticServer[] = [];
    await use(async (folder, options) => {
      const server = await serveFolder(folder, options);
      servers.push(server);
      return server.url;
    });
    for (const server of servers) server.close();
  },
  open: ({ page, folder, serve }, use) =>
    use(async (body, options) => {
      await writeFile(join(folder, "index.html"), htmlPage(body));
      await page.goto(await serve(folder, options));
    }),
  requests: [
    async ({ page }, use) => {
      const [requests, errors]: string[][] = [[], []];
      page.on("request", (request) => requests.push(request.url()));
      page.on("pageerror", (error) => errors.push(error.message));
      await use(requests);
      expect(errors).toEqual([]);
      expect(requests.filter((url) => !/^(http:\/\/127\.0\.0\.1:|file:|blob:|data:)/.test(url))).toEqual([]);
    },
    { auto: true },
  ],
});
