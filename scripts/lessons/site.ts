// The files of the site's learn/ folder that are made from lessons/.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { escapeHtml } from "../../web/library/base/words.ts";
import { siteLinks } from "../../web/ui/kit/header.ts";
import { controls, inks } from "../../web/ui/kit/theme.ts";
import { lowerCss } from "../build/browsers.ts";
import { pageStyles } from "../manual/styles.ts";
import { deckMain } from "./deck.ts";
import { readLessons } from "./lesson.ts";
import { portableMarkdown } from "./portable.ts";
import { indexMain, lessonMain } from "./render.ts";

const ABOUT = "A short course on matchings, flows and blossoms, with figures that you can play.";

/** The parts of learn.css. Their order matters, since a later one overrides an earlier one. */
const STYLES = ["base", "list", "text", "figures", "cards", "footer", "table", "media"];

const readStyles = (name: string) => readFileSync(`scripts/lessons/styles/${name}.css`, "utf8");

/** `template` is one of the pages in web/apps/learn, with the addresses of its scripts and its icon filled in. */
function page(template: string, title: string, description: string, main: string, isDeck = false): string {
  const [, mark = ""] = /<link rel="icon" href="([^"]+)"/.exec(template) ?? [];
  const head = `<title>${escapeHtml(title)} · Blossom Lab</title>
<meta name="description" content="${escapeHtml(description)}">
<link rel="stylesheet" href="learn.css">${isDeck ? '<link rel="stylesheet" href="slides.css">' : ""}`;
  const header = isDeck ? "" : `<header>${siteLinks("..", mark, "Learn")}</header>`;
  return template
    .replace(/<!--.*-->\n/, "")
    .replace(/<title>.*<\/title>/, () => head)
    .replace("</body>", () => `${header}\n${main}\n</body>`);
}

/** By name, a function that makes each. `templateOf` gives the text of a page in web/apps/learn, by its name. */
export async function learnFiles(templateOf: (name: string) => Promise<string>) {
  const [index, text, slides] = await Promise.all(["index", "lesson", "slides"].map(templateOf));
  const lessons = readLessons();
  const files = new Map<string, () => string | Promise<string>>([
    ["learn.css", () => pageStyles(`${controls} ${inks} ${STYLES.map(readStyles).join("\n")}`)],
    ["slides.css", () => lowerCss(readStyles("slides"), "slides.css")],
    ["index.html", async () => page(index, "Learn", ABOUT, await indexMain(lessons))],
  ]);
  for (const lesson of lessons) {
    const { slug, title, topic, summary, source, markdown } = lesson;
    files.set(`${slug}.html`, async () =>
      page(text, title === topic ? title : `${topic}: ${title}`, summary, await lessonMain(lesson, lessons)),
    );
    files.set(`${slug}-slides.html`, async () =>
      page(slides, `Slides: ${title}`, summary, await deckMain(lesson, lessons), true),
    );
    files.set(`${slug}.md`, () => portableMarkdown(lesson));
    files.set(posix.basename(source), () => markdown);
  }
  return files;
}
