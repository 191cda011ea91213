// The player and the view in Chromium, by the clock on the wall.
import { chromium } from "@playwright/test";
import { launchOptions } from "../../scripts/chromium.ts";
import { seeded } from "../../web/library/base/random.ts";
import type { ProblemDocument } from "../../web/library/model/schema.ts";
import { openPlayer } from "../browser/drawing-support.ts";
import type { Bench } from "./harness.ts";

/** Nodes on a shaken grid, each joined to some of those nearby. */
function mesh(count: number, edgeCount: number): ProblemDocument {
  const random = seeded(count);
  const below = (limit: number) => Math.floor(random() * limit);
  const width = Math.ceil(Math.sqrt(1.6 * count));
  const nodes = Array.from({ length: count }, (_, id) => ({
    id,
    x: 90 * (id % width) + below(45),
    y: 90 * Math.floor(id / width) + below(45),
  }));
  const edges = new Map<string, [number, number, number]>();
  while (edges.size < edgeCount) {
    const u = below(count);
    const v = u + [1, width - 1, width, width + 1][below(4)];
    if (v < count && Math.abs(nodes[u].x - nodes[v].x) < 200)
      edges.set(`${u} ${v}`, [u, v, 500 + below(500)]);
  }
  return { graph: { nodes, edges: [...edges.values()] }, problem: { kind: "factor", degree: [0, 2] } };
}

export default async function drawing(bench: Bench): Promise<void> {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    const { trace } = await openPlayer(page, mesh(2000, 5000), { detail: "edge" });
    const events = trace!.runs.reduce((total, run) => total + ("events" in run ? run.events.length : 0), 0);
    if (events < 10_000) throw new Error(`The trace has only ${events} events.`);
    const times = await page.locator("bl-player").evaluate(async (player: any) => {
      const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const last = Number(player.renderRoot.querySelector("input").max);
      await new Promise((resolve) => setTimeout(resolve, 1000));
      const taken: number[] = [];
      for (let jump = 0; jump < 40; jump++) {
        const began = performance.now();
        player.position = Math.floor(last * ((0.999 + 0.618 * jump) % 1));
        await painted();
        taken.push(performance.now() - began);
        await new Promise((resolve) => setTimeout(resolve, 60));
      }
      return taken.sort((a, b) => a - b);
    });
    bench.report({
      name: "Showing any step of a long trace",
      value: times.at(-1)!,
      unit: "ms",
      target: { atMost: 100 },
      detail: `the slowest of 40 jumps (median ${Math.round(times[20])} ms); ${events} events, 2,000 nodes, 5,000 edges`,
    });

    await page.locator("bl-player").evaluate((player: any) => Object.assign(player, { position: -1 }));
    const rate = await page.locator("bl-graph-view").evaluate(async (view: any) => {
      const { x, y } = view.positions()[1000];
      await new Promise((resolve) => setTimeout(resolve, 500));
      const began = performance.now();
      for (let frame = 0; frame < 120; frame++) {
        view.moved = new Map([[1000, { x: x + 8 * frame, y: y + 300 * Math.sin(frame / 10) }]]);
        await new Promise(requestAnimationFrame);
      }
      return 120_000 / (performance.now() - began);
    });
    bench.report({
      name: "Moving a node of a solved graph",
      value: rate,
      unit: "frames/s",
      target: { atLeast: 30 },
      detail: "2,000 nodes, 5,000 edges",
    });
  } finally {
    await browser.close();
  }
}
