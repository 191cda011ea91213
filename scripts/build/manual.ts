import { readFileSync } from "node:fs";
import { cp, mkdir, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { build as rolldown } from "rolldown";
import { indexOf } from "../../web/apps/manual/search-engine.ts";
import { readSections } from "../manual/pages.ts";
import { readPassages } from "../manual/passages.ts";
import { MISSING_PAGE, renderPage, sitePath } from "../manual/render.ts";
import { pageStyles } from "../manual/styles.ts";

export async function buildManual(): Promise<void> {
  await rm("dist/site/manual", { recursive: true, force: true });
  await cp("docs", "dist/site/manual", { recursive: true, filter: (path) => !path.endsWith(".md") });
  await cp("web/ui/kit/mark.svg", "dist/site/manual/mark.svg");
  await writeFile(
    "dist/site/manual/manual.css",
    pageStyles(readFileSync("scripts/manual/manual.css", "utf8")),
  );
  const sections = readSections();
  for (const page of sections.flatMap(({ pages }) => pages)) {
    const file = `dist/site/${sitePath(page.source)}`;
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, renderPage(page, sections));
  }
  await writeFile("dist/site/not-found.html", MISSING_PAGE);
  await writeFile("dist/site/manual/search.json", indexOf(readPassages(sections)));
  await rolldown({
    input: { manual: "web/apps/manual/main.ts" },
    output: { dir: "dist/site/manual", chunkFileNames: "[name].js", minify: true },
  });
  for (const file of ["LICENSE", "THIRD-PARTY-NOTICES.md"]) await cp(file, `dist/site/${sitePath(file)}`);
}
