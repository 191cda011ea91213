// A lesson as slides: its title, then each figure, task and question in turn, and what to remember.
import type { Token, Tokens } from "marked";
import { escapeHtml } from "../../web/library/base/words.ts";
import { attributeText } from "../../web/library/drawing/svg.ts";
import { plainText } from "../manual/pages.ts";
import type { LessonFigure } from "./figure.ts";
import { type Lesson, slidesOf } from "./lesson.ts";
import { runOf } from "./parts.ts";
import { lessonText } from "./render.ts";
import type { Block, FigureToken } from "./syntax.ts";

export interface Slide {
  heading: string;
  tokens: Token[];
}

const isFigure = (token: Token): token is FigureToken => token.type === "figure";

/** A picture without a caption takes the paragraph that leads up to it. A live figure has words of its own. */
function withWords(figure: FigureToken, before?: Token): Token[] {
  const needsWords = figure.tokens.length === 0 && "still" in figure.words;
  return needsWords && before?.type === "paragraph" ? [figure, before] : [figure];
}

/** A question without a figure is about the picture just above it, if there is one. */
function borrowedFigure(block: Block, before: Token[]): Token[] {
  const last = before.findLast(({ type }) => type !== "paragraph");
  return last && isFigure(last) && "still" in last.words && !block.body.some(isFigure) ? [last] : [];
}

function slidesIn(tokens: Token[], heading: string): Slide[] {
  const slides: Slide[] = [];
  const add = (some: Token[]) => slides.push({ heading, tokens: some });
  const content = tokens.filter(({ type }) => type !== "space");
  for (const [i, token] of content.entries()) {
    const block = token.type === "block" ? (token as Block) : undefined;
    if (token.type === "heading") heading = plainText((token as Tokens.Heading).tokens);
    else if (isFigure(token)) add(withWords(token, content[i - 1]));
    else if (block?.kind === "reveal") slides.push(...slidesIn(block.body, block.title || heading));
    else if (block?.kind === "slides")
      for (const step of slidesOf(block))
        add([...step.filter(isFigure), ...step.filter((t) => !isFigure(t))]);
    else if (block) add([...borrowedFigure(block, content.slice(0, i)), block]);
    // A list that opens a section sums something up.
    else if (token.type === "list" && content[i - 1]?.type === "heading") add([token]);
  }
  return slides;
}

export const deckOf = ({ tokens, title }: Lesson) => slidesIn(tokens, title);

const html = (text: string): Tokens.HTML => ({ type: "html", raw: text, text, block: true, pre: false });

/** The deck steps through a player itself, so none is wrapped in the element. */
function onSlide(token: Token, figure?: LessonFigure): Token[] {
  if (!isFigure(token) || figure?.role !== "player") return [token];
  const attributes = attributeText({
    class: "run",
    "data-part": "run",
    "data-json": JSON.stringify(runOf(figure)),
  });
  const player = html(`<div${attributes}><div class="layers"><p class="waiting">Loading…</p></div></div>`);
  const { tokens } = token;
  return tokens.length > 0 ? [player, { type: "paragraph", raw: "", text: "", tokens }] : [player];
}

export async function deckMain(lesson: Lesson, lessons: Lesson[]): Promise<string> {
  const slides = await lessonText(lesson, (figures) =>
    deckOf(lesson).flatMap(({ heading, tokens }) => [
      html(`<section hidden><h2>${escapeHtml(heading)}</h2>`),
      ...tokens.flatMap((token) => onSlide(token, figures.get(token as FigureToken))),
      html("</section>\n"),
    ]),
  );
  return `<main class="deck" data-terms="off" tabindex="-1">
<section class="title">
<p class="kicker">Lesson ${lessons.indexOf(lesson) + 1} of ${lessons.length}</p>
<h1>${escapeHtml(lesson.title)}</h1>
<p class="lead">${escapeHtml(lesson.summary)}</p>
<p class="keys">The arrow keys or a clicker go forward and back. An answer comes only when you go on from its question.
F fills the screen, and B blanks it.</p>
</section>
${slides}</main>
<nav class="remote" aria-label="Slides">
<a href="${lesson.slug}.html">Lesson</a>
<button type="button" data-action="back">Back</button>
<span class="count" role="status"></span>
<button type="button" data-action="next">Next</button>
<span class="view"><button type="button" data-action="full-screen" aria-pressed="false">Full screen</button><bl-scheme></bl-scheme></span>
</nav>`;
}
