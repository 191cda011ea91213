import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { build, type Rolldown } from "vite";
import type { ProblemDocument } from "../../web/library/model/schema.ts";
import { solve } from "../../web/library/solver/index.ts";

let script: Promise<string> | undefined;

async function bundle(): Promise<string> {
  const lib = { entry: "tests/browser/drawing-entry.ts", formats: ["iife" as const], name: "drawing" };
  const built = await build({ configFile: false, logLevel: "error", build: { write: false, lib } });
  return (built as Rolldown.RolldownOutput[])[0].output[0].code;
}

/** Opens a page with the player and the panels for a problem, which is solved here. */
export async function openPlayer(page: Page, problem: ProblemDocument, options: object = {}) {
  script ??= bundle();
  const result = await solve(problem, { trace: true });
  await page.setContent(`<!doctype html><html lang="en"><title>Drawing</title>
    <meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
    <style>${readFileSync("web/ui/kit/scheme.css", "utf8")}</style>`);
  await page.addScriptTag({ content: await script });
  await page.evaluate(
    (json) => (globalThis as any).mount(...JSON.parse(json)),
    JSON.stringify([problem, result, options]),
  );
  return result;
}
