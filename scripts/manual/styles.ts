import { readFileSync } from "node:fs";
import { headerStyles } from "../../web/ui/kit/header.ts";
import { colours, typeScale } from "../../web/ui/kit/theme.ts";
import { lowerCss } from "../build/browsers.ts";

/** The style sheet of a page for reading: the site's colours, type and header, the rules for prose, and then `own`. */
export function pageStyles(own: string): string {
  const [scheme, prose] = ["web/ui/kit/scheme.css", "scripts/manual/prose.css"].map((file) =>
    readFileSync(file, "utf8"),
  );
  return lowerCss(`${scheme} :root { ${colours} ${typeScale} } ${headerStyles} ${prose} ${own}`, "page.css");
}
