import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { type Download, expect, type Page } from "@playwright/test";
import { encodeLink } from "../../web/library/formats/link.ts";

export interface Spot {
  x: number;
  y: number;
}

export const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };

/** Such as "ab2 bc3": one letter for each node, then the weight. */
export const graphOf = (text: string) => ({
  edges: text
    .split(" ")
    .map(([u, v, ...weight]) => (weight.length ? [u, v, Number(weight.join(""))] : [u, v])),
});

export const TRIANGLES = graphOf("ab2 ac2 bc2 cd1 de2 df2 ef2");
export const linkTo = (graph: object, problem: object = { kind: "matching" }, more: object = {}) =>
  `./${encodeLink({ document: { graph, problem, ...more } as any })}`;

/** Fails on whatever axe-core finds serious or critical. */
export async function audit(page: Page, where: string): Promise<void> {
  if (!(await page.evaluate(() => "axe" in window))) {
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
  }
  const { violations } = await page.evaluate(() => (window as any).axe.run({ resultTypes: ["violations"] }));
  const grave = violations.filter(({ impact }: any) => impact === "serious" || impact === "critical");
  expect
    .soft(
      grave.map(({ id, nodes }: any) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      where,
    )
    .toEqual([]);
}

/** The playground as a person meets it. Only finding where something is drawn looks inside. */
export class Lab {
  constructor(readonly page: Page) {}

  static async open(page: Page, address = "./"): Promise<Lab> {
    await page.goto(address);
    const lab = new Lab(page);
    await expect(lab.summary).not.toHaveText(/Solving|Nothing is drawn/);
    return lab;
  }

  get summary() {
    return this.page.locator("#summary");
  }

  get view() {
    return this.page.locator("bl-editor bl-graph-view");
  }

  get surface() {
    return this.view.getByRole("application");
  }

  get panel() {
    return this.page.getByRole("tabpanel");
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name, exact: typeof name === "string" });
  }

  field(name: string) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  tab(name: string) {
    return this.page.getByRole("tab", { name });
  }

  async optimum(value: number | string): Promise<void> {
    await expect(this.summary).toHaveText(`Optimum ${value}, proof checked`);
  }

  async menu(item: string | RegExp): Promise<void> {
    await this.button("Menu").click();
    await this.button(item).click();
  }

  async example(title: string): Promise<void> {
    await this.button("Examples").click();
    await this.page
      .getByRole("dialog")
      .getByRole("button", { name: new RegExp(`^${title}`) })
      .click();
  }

  /** Input reaches the page, and the page redraws, a little after the call that sent it returns. */
  async #redrawn(): Promise<void> {
    await this.page.evaluate(
      () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
    );
  }

  async document(): Promise<any> {
    await this.#redrawn();
    return this.view.evaluate((view: any) => view.document);
  }

  /** Such as "ab2 bc". */
  async edges(): Promise<string> {
    return (await this.document()).graph.edges
      .map((e: any) => `${e.source}${e.target}${e.weight ?? ""}`)
      .join(" ");
  }

  /** The edges that are lit in a tone, whether by the page or by the frame. */
  async lit(tone: string): Promise<number[]> {
    await this.#redrawn();
    return this.view.evaluate(
      (view: any, wanted) =>
        [...view.highlights, ...(view.frame?.highlights ?? [])]
          .filter((light) => (light.tone ?? "focus") === wanted)
          .flatMap((light) => light.edges ?? [])
          .sort((a, b) => a - b),
      tone,
    );
  }

  /** Where a node is, by its id, or an edge, by its index. */
  async at(what: string | number): Promise<Spot> {
    await this.#redrawn();
    return this.view.evaluate((view: any, id) => {
      const hit =
        typeof id === "number"
          ? { kind: "edge", index: id }
          : {
              kind: "node",
              index: view.document.graph.nodes.findIndex((node: any) => String(node.id) === id),
            };
      const [{ x, y }, box] = [view.toLocal(view.anchorOf(hit)), view.getBoundingClientRect()];
      return { x: box.left + x, y: box.top + y };
    }, what);
  }

  async #spot(where: Spot | string | number): Promise<Spot> {
    return typeof where === "object" ? where : this.at(where);
  }

  async click(where: Spot | string | number, clickCount = 1): Promise<void> {
    const { x, y } = await this.#spot(where);
    await this.page.mouse.click(x, y, { clickCount });
  }

  async drag(from: Spot | string, to: Spot | string): Promise<void> {
    const [start, end] = [await this.#spot(from), await this.#spot(to)];
    await this.page.mouse.move(start.x, start.y);
    await this.page.mouse.down();
    await this.page.mouse.move(end.x, end.y, { steps: 3 });
    await this.page.mouse.up();
  }

  async tap(where: Spot | string | number): Promise<void> {
    const { x, y } = await this.#spot(where);
    await this.page.touchscreen.tap(x, y);
  }

  /** Each finger goes from its first spot to its second. */
  async swipe(...fingers: [Spot, Spot][]): Promise<void> {
    const session = await this.page.context().newCDPSession(this.page);
    for (const t of [0, 0.3, 0.6, 1]) {
      const touchPoints = fingers.map(([a, b], id) => ({
        id,
        x: a.x + (b.x - a.x) * t,
        y: a.y + (b.y - a.y) * t,
      }));
      await session.send("Input.dispatchTouchEvent", {
        type: t === 0 ? "touchStart" : "touchMove",
        touchPoints,
      });
    }
    // Lifting a moving finger starts a fling, and the next tap would only stop that.
    await this.page.waitForTimeout(150);
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await session.detach();
  }

  async keys(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async paste(text: string): Promise<void> {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.keys("ControlOrMeta+v");
  }

  async export(format: string): Promise<{ name: string; bytes: Buffer }> {
    const started: Promise<Download> = this.page.waitForEvent("download");
    await this.button("Export").click();
    await this.button(format).click();
    const download = await started;
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }
}
