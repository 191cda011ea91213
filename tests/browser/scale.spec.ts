// The library in a real worker, where the call stack is small and memory is counted.
import { expect } from "@playwright/test";
import { nestedBlossoms } from "../bench/families.ts";
import { test } from "./support/hosting.ts";

test.beforeEach(async ({ page, serve, open }) => {
  const library = await serve("dist/browser", { headers: { "Access-Control-Allow-Origin": "*" } });
  await open(
    `<script type="module">import { solve } from "${library}index.js"; window.solve = solve;</script>`,
  );
  await page.waitForFunction(() => "solve" in window);
});

test("50,000 nested blossoms are solved and verified, with a result of linear size", async ({ page }) => {
  const found = await page.evaluate(
    async (text) => {
      const result = await (window as any).solve({
        graph: { edges: JSON.parse(text) },
        problem: { kind: "matching" },
      });
      const depths: number[] = [];
      for (const { parent } of result.certificate.blossoms) depths.push(1 + (depths[parent] ?? 0));
      return { depth: depths.at(-1), bytes: JSON.stringify(result).length };
    },
    JSON.stringify(nestedBlossoms(50_000)),
  );
  expect(found).toMatchObject({ depth: 50_000 });
  expect(found.bytes).toBeLessThan(250 * 50_000);
  expect(page.workers()).toHaveLength(1);
});

test("a million edges are solved and verified in under 500 MB", async ({ page }) => {
  const solveRandom = (nodes: number) =>
    page.evaluate(async (nodes) => {
      let state = 1;
      const below = (limit: number) => {
        state = (state * 48271) % 2147483647;
        return state % limit;
      };
      const edges = Array.from({ length: 5 * nodes }, () => [below(nodes), below(nodes), 1 + below(1e6)]);
      return (await (window as any).solve({ graph: { edges }, problem: { kind: "matching" } })).size;
    }, nodes);
  await solveRandom(2);
  const [worker] = page.workers();
  await worker.evaluate(() => {
    const { grow } = WebAssembly.Memory.prototype;
    WebAssembly.Memory.prototype.grow = function (pages) {
      (globalThis as any).memory = this;
      return grow.call(this, pages);
    };
  });
  expect(await solveRandom(200_000)).toBeGreaterThan(90_000);
  expect(await worker.evaluate(() => (globalThis as any).memory.buffer.byteLength)).toBeLessThan(500e6);
});
