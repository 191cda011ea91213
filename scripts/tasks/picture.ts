// npm run picture: retakes the README's picture from the site that was last built.
import { chromium } from "@playwright/test";
import { launchOptions } from "../chromium.ts";
import { serveFolder } from "../static-server.ts";

export default async function picture(): Promise<void> {
  const site = await serveFolder("dist/site", { port: 0 });
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 640 },
      deviceScaleFactor: 1.5,
      reducedMotion: "reduce",
    });
    await page.goto(site.url);
    await page.getByRole("button", { name: "Hide the ways to start" }).click();
    await page.getByRole("tab", { name: "Proof" }).click();
    await page.getByText("Dual bound").waitFor();
    await page.mouse.move(0, 0);
    await page.screenshot({ path: "docs/images/playground.png" });
  } finally {
    await browser.close();
    site.close();
  }
}
