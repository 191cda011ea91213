// A lesson's page, and the list of lessons.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import type { RendererExtension } from "marked";
import temml from "temml";
import { escapeHtml, listed } from "../../web/library/base/words.ts";
import { SHORT_NAME } from "../../web/ui/kit/short-names.ts";
import { type Page, targetOf, tokensOf } from "../manual/pages.ts";
import { article, sitePath } from "../manual/render.ts";
import { figuresOf, type LessonFigure } from "./figure.ts";
import { blocksOf, errorIn, type Lesson, slugOf } from "./lesson.ts";
import { blockHtml, type Drawn, draw, drawingOf, figureHtml } from "./parts.ts";
import { SCRIPTS_BESIDE } from "./portable.ts";
import { poster } from "./poster.ts";
import type { Block, Claim, FigureToken, Formula } from "./syntax.ts";

const THUMBNAIL = { width: 380, height: 240 };

function address(page: Page, href: string): string | undefined {
  const target = targetOf(page, href);
  if (!target) return href;
  const [slug, path] = [slugOf(target.file), sitePath(target.file)];
  const file = slug ? `${slug}.html` : path && `../${path}`;
  return file && file + (target.anchor ? `#${target.anchor}` : "");
}

function formulaHtml({ text, display }: Formula): string {
  // A strict policy allows no style attribute.
  const math = temml
    .renderToString(text, { displayMode: display, throwOnError: true })
    .replace(/ style="[^"]*"/g, "");
  return display ? `<span class="formula" tabindex="0">${math}</span>` : math;
}

/** Keeps a line from ending inside a name such as a–b or 2-factor. */
const unbrokenEdges: RendererExtension = {
  name: "text",
  renderer({ text, tokens, escaped }) {
    if (tokens || escaped || !/[–-]/.test(text)) return false;
    return escapeHtml(text).replace(SHORT_NAME, '<span class="unbroken">$&</span>');
  },
};

/** The lesson's HTML, or that of the tokens which `arrange` makes from its own. */
export async function lessonText(
  lesson: Lesson,
  arrange = (_figures: Map<FigureToken, LessonFigure>) => lesson.tokens,
): Promise<string> {
  const figures = await figuresOf(lesson);
  const inside = ({ body }: Block) =>
    tokensOf<FigureToken>(body, "figure").flatMap((token) => figures.get(token) ?? []);
  const slides = blocksOf(lesson).flatMap((block) => (block.kind === "slides" ? [inside(block)] : []));
  const drawn = new Map<FigureToken, Drawn>();
  for (const [token, figure] of figures) {
    const fellows = slides.find((some) => some.includes(figure)) ?? [];
    const failed = (error: unknown) =>
      Promise.reject(errorIn(`${lesson.source}, ${token.raw.split("\n")[0]}`, error));
    drawn.set(token, await draw(figure, fellows).catch(failed));
  }
  const extensions: RendererExtension[] = [
    { name: "formula", renderer: (token) => formulaHtml(token as Formula) },
    {
      name: "claim",
      renderer(token) {
        return this.parser.parseInline((token as Claim).tokens);
      },
    },
    {
      name: "figure",
      renderer(token) {
        return figureHtml(drawn.get(token as FigureToken) as Drawn, token as FigureToken, this.parser);
      },
    },
    {
      name: "block",
      renderer(token) {
        const asking = inside(token as Block).find(({ words }) => words.ask);
        return blockHtml(
          lesson,
          token as Block,
          [...drawn.values()].find(({ figure }) => figure === asking),
          this.parser,
        );
      },
    },
  ];
  return article({ ...lesson, tokens: arrange(figures) }, address, [...extensions, unbrokenEdges]);
}

function turn(lesson: Lesson | undefined, rel: "prev" | "next"): string {
  const [href, name, title] = lesson
    ? [`${lesson.slug}.html`, rel === "prev" ? "Previous lesson" : "Next lesson", escapeHtml(lesson.title)]
    : rel === "prev"
      ? ["./", "Back", "All lessons"]
      : ["practice.html", "That was the last lesson", "Go on to practice"];
  return `<a class="${rel}" rel="${rel}" href="${href}"><small>${name}</small> ${title}</a>`;
}

function forTeachers({ slug, source }: Lesson): string {
  const pack = existsSync(`lessons/sheets/${slug}.json`)
    ? `Take its <a href="../classroom/?pack=${slug}">homework sheet</a>. `
    : "";
  const scripts = SCRIPTS_BESIDE.map((name) => `<a href="../${name}" download>${name}</a>`);
  const needs = scripts.length > 0 ? ` The copy's figures need ${listed(scripts)} beside its page.` : "";
  return `<p class="teachers" data-terms="off"><b>Teaching this?</b> Show its <a href="${slug}-slides.html">slides</a>. ${pack}Copy it as
<a href="${slug}.md" download>Markdown for your own site</a>, or start from <a href="${posix.basename(source)}" download>its source</a>.</p>
<details class="teachers" data-terms="off"><summary>How to use a copy</summary>
<p>Put the Markdown on any site that lets HTML and a script through.${needs}
<a href="../${sitePath("lessons/README.md")}#using-a-lesson-elsewhere">The manual</a> says more.</p></details>`;
}

export async function lessonMain(lesson: Lesson, lessons: Lesson[]): Promise<string> {
  const i = lessons.indexOf(lesson);
  return `<main class="lesson" data-lesson="${lesson.slug}">
<p class="crumbs" data-terms="off"><a href="./">All lessons</a> <span>${i + 1} of ${lessons.length} · ${escapeHtml(lesson.topic)}</span></p>
${await lessonText(lesson)}
<footer>
<div class="standing-in-lesson" data-terms="off">
<p class="tally" role="status" tabindex="-1"></p>
<a class="unanswered" href="#question-1" hidden>Go to an unanswered question</a>
<button type="button" class="quiet" data-action="forget" hidden>Clear my answers</button>
<a class="button" href="practice.html?topic=${lesson.slug}">Practise this topic</a>
</div>
<nav class="turn" aria-label="Lessons">${turn(lessons[i - 1], "prev")}${turn(lessons[i + 1], "next")}</nav>
${forTeachers(lesson)}
</footer>
</main>`;
}

async function card(lesson: Lesson, i: number): Promise<string> {
  const figures = [...(await figuresOf(lesson)).values()];
  const usual = figures.find(({ role }) => role === "still") ?? figures[0];
  const figure = lesson.picture ? figures.find(({ words }) => words.id === lesson.picture) : usual;
  if (!figure) throw new Error(`${lesson.source} has no figure for the list of lessons.`);
  const drawing = await drawingOf(figure);
  const frame = { ...drawing.frame, derived: undefined, matrix: undefined, tree: undefined };
  return `<li data-lesson="${lesson.slug}">
${poster({ ...drawing, frame, buttons: false }, THUMBNAIL.width, THUMBNAIL.height)}
<div><p class="kicker">${i + 1} · ${escapeHtml(lesson.topic)} <span class="state"></span></p>
<h2><a href="${lesson.slug}.html">${escapeHtml(lesson.title)}</a></h2>
<p>${escapeHtml(lesson.summary)}</p></div>
</li>`;
}

export async function indexMain(lessons: Lesson[]): Promise<string> {
  const cards = await Promise.all(lessons.map(card));
  return `<main class="course" data-terms="off">
<h1>How matching algorithms work</h1>
<p class="lead">A short course that you can take alone. Each lesson hands you a puzzle, lets you get stuck, and shows the idea
that gets you out. You need no theory to begin.</p>
<p class="ways"><a class="button primary" href="${lessons[0]?.slug}.html">Start the first lesson</a>
<a class="button" href="practice.html">Practise</a> <span class="tally" role="status"></span></p>
<ol class="lessons">${cards.join("\n")}</ol>
<footer>
<h2>Your progress</h2>
<p>It stays in this browser, and is sent nowhere. To go on in another, export it here and import it there.</p>
<bl-progress-file></bl-progress-file>
</footer>
</main>`;
}
