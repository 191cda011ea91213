import { cp, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { readPages } from "../manual/pages.ts";
import { renderPage, sitePath } from "../manual/render.ts";
import { lowerCss } from "./browsers.ts";

export async function buildManual(): Promise<void> {
  await rm("dist/site/manual", { recursive: true, force: true });
  await cp("docs", "dist/site/manual", { recursive: true, filter: (path) => !path.endsWith(".md") });
  await cp("scripts/manual/assets", "dist/site/manual", { recursive: true });
  const styles = "dist/site/manual/manual.css";
  await writeFile(styles, lowerCss(await readFile(styles, "utf8"), styles));
  const pages = readPages();
  for (const page of pages) {
    const file = `dist/site/${sitePath(page.source)}`;
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, renderPage(page, pages));
  }
  for (const file of ["LICENSE", "THIRD-PARTY-NOTICES.md"]) await cp(file, `dist/site/${sitePath(file)}`);
}
