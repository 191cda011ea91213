import { readFileSync } from "node:fs";
import { cp, mkdir, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { build as rolldown } from "rolldown";
import { indexOf } from "../../web/apps/search/engine.ts";
import { headerStyles } from "../../web/ui/kit/header.ts";
import { colours, typeScale } from "../../web/ui/kit/theme.ts";
import { readSections } from "../manual/pages.ts";
import { readPassages } from "../manual/passages.ts";
import { renderPage, sitePath } from "../manual/render.ts";
import { lowerCss } from "./browsers.ts";

export async function buildManual(): Promise<void> {
  await rm("dist/site/manual", { recursive: true, force: true });
  await cp("docs", "dist/site/manual", { recursive: true, filter: (path) => !path.endsWith(".md") });
  await cp("web/ui/kit/mark.svg", "dist/site/manual/mark.svg");
  const [scheme, own] = ["web/ui/kit/scheme.css", "scripts/manual/manual.css"].map((file) =>
    readFileSync(file, "utf8"),
  );
  const styles = `${scheme} :root { ${colours} ${typeScale} } ${headerStyles} ${own}`;
  await writeFile("dist/site/manual/manual.css", lowerCss(styles, "manual.css"));
  const sections = readSections();
  for (const page of sections.flatMap(({ pages }) => pages)) {
    const file = `dist/site/${sitePath(page.source)}`;
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, renderPage(page, sections));
  }
  await writeFile("dist/site/manual/search.json", indexOf(readPassages(sections)));
  await rolldown({
    input: { search: "web/apps/search/box.ts" },
    output: { dir: "dist/site/manual", chunkFileNames: "search-[name].js", minify: true },
  });
  for (const file of ["LICENSE", "THIRD-PARTY-NOTICES.md"]) await cp(file, `dist/site/${sitePath(file)}`);
}
