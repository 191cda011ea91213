// The built playground in Chromium, by the clock on the wall: these are the delays that a person feels.
import { existsSync } from "node:fs";
import { chromium, type Page } from "@playwright/test";
import { launchOptions } from "../../scripts/chromium.ts";
import { serveFolder } from "../../scripts/static-server.ts";
import { generate } from "../../web/library/editing/generators.ts";
import { Lab, linkTo } from "../browser/playground-support.ts";
import type { Bench } from "./harness.ts";

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** From the Enter that commits a weight to the end of the frame that paints the new answer. */
async function editToAnswer(lab: Lab): Promise<number[]> {
  const times: number[] = [];
  for (let edit = 0; edit < 21; edit++) {
    await lab.view.evaluate(
      (view: any, index) => view.getRootNode().host.editInPlace({ kind: "edge", index }, "1000"),
      edit * 23,
    );
    await lab.page.waitForTimeout(400);
    const timing = await lab.page.locator("bl-playground").evaluateHandle((page: any) => ({
      done: new Promise<number>((resolve) => {
        const before = page.solving.solved;
        const pressed = ({ timeStamp }: Event) => {
          const check = () => {
            const { solved } = page.solving;
            if (solved && solved !== before && page.editor.view.frame === solved.frame) {
              setTimeout(() => resolve(performance.now() - timeStamp));
            } else requestAnimationFrame(check);
          };
          requestAnimationFrame(check);
        };
        addEventListener("keydown", pressed, { once: true, capture: true });
      }),
    }));
    await lab.keys("Enter");
    times.push(await timing.evaluate(({ done }) => done));
  }
  return times;
}

/** Moves the pointer once in every frame, while it holds a node. */
async function draggingRate(lab: Lab, page: Page): Promise<number> {
  const start = await lab.at("1000");
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 10, start.y);
  return lab.surface.evaluate(async (surface, { x, y }) => {
    const frames = 90;
    const began = performance.now();
    for (let i = 0; i < frames; i++) {
      const at = { clientX: x + 10 + i, clientY: y + 30 * Math.sin(i / 10) };
      surface.dispatchEvent(new PointerEvent("pointermove", { ...at, pointerId: 1, bubbles: true }));
      await new Promise(requestAnimationFrame);
    }
    const view = (surface.getRootNode() as ShadowRoot).host as any;
    const [held] = view.moved.values();
    if (Math.abs(view.toLocal(held).x + view.getBoundingClientRect().left - x - 99) > 9)
      throw new Error("No node followed.");
    return (1000 * frames) / (performance.now() - began);
  }, start);
}

export default async function playground(bench: Bench): Promise<void> {
  if (!existsSync("dist/site/index.html")) throw new Error("Build the site first: npm run build");
  const server = await serveFolder("dist/site");
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ baseURL: server.url });
    const open = (nodes: number, edges: number) =>
      Lab.open(page, linkTo(generate({ family: "geometric", nodes, edges, seed: 1, weights: [1, 99] })));
    const times = await editToAnswer(await open(200, 500));
    bench.report({
      name: "playground: edit to redrawn answer, 200 nodes, 500 edges",
      value: median(times),
      unit: "ms",
      target: { atMost: 50 },
      detail: `median of ${times.length} edits, slowest ${Math.max(...times).toFixed(0)} ms`,
    });
    await page.goto("about:blank");
    bench.report({
      name: "playground: dragging, 2,000 nodes, 5,000 edges",
      value: await draggingRate(await open(2000, 5000), page),
      unit: "frames/s",
      target: { atLeast: 30 },
      detail: "with the answer drawn, no GPU",
    });
  } finally {
    await browser.close();
    server.close();
  }
}
