// A lesson as Markdown that any site can show: its figures are elements, and its answers are folded away.
import type { Token } from "marked";
import { escapeHtml, listed } from "../../web/library/base/words.ts";
import { drawSvg } from "../../web/library/drawing/export.ts";
import { elementMarkup } from "../../web/library/formats/snippet.ts";
import { ASKS } from "../../web/library/homework/sheet.ts";
import { figuresOf, type LessonFigure } from "./figure.ts";
import { isQuestion, itemsOf, type Lesson } from "./lesson.ts";
import { type Block, CLAIM, type FigureToken, type Item } from "./syntax.ts";
import { tableHtml } from "./table.ts";

const SITE = process.env.BLOSSOM_LAB_SITE_URL?.replace(/\/?$/, "/");

/** What must lie beside a copy. A site that knows its own address serves them itself. */
export const SCRIPTS_BESIDE = SITE
  ? []
  : ["standalone", "extras", "wide", "lp"].map((part) => `blossom-lab.${part}.js`);

const OPENING = SITE
  ? `<script src="${escapeHtml(SITE)}embed.js" defer></script>`
  : `<!-- Put ${listed(SCRIPTS_BESIDE)} beside this page. They are at the root of the site that this lesson came from. -->

<script src="blossom-lab.standalone.js" defer></script>`;

/** Without the claims' expressions, and without links to pages that the other site lacks. */
const prose = (...tokens: Token[]) =>
  tokens
    .map(({ raw }) => raw)
    .join("")
    .replace(new RegExp(CLAIM, "g"), "$1")
    .replace(/\[([^\]]+)\]\((?![a-z]+:|#)[^)]*\)/g, "$1");

const folded = (title: string, text: string) =>
  `<details>\n<summary>${escapeHtml(title)}</summary>\n\n${text.trim()}\n\n</details>\n\n`;

/** A task that the homework can grade becomes an exercise. Any other is a picture, and its answer is folded away. */
const isExercise = ({ words }: LessonFigure) => !words.goal && ASKS.some((ask) => ask === words.ask);

async function figureText(figure: LessonFigure): Promise<string> {
  const { document, words, role, initial } = figure;
  const hideDuals = "hide-duals" in words;
  const picture =
    "table" in words
      ? tableHtml(figure)
      : drawSvg(document, await figure.frame(), { duals: !hideDuals, width: 640 }).replace(/\s*\n\s*/g, " ");
  if (isExercise(figure)) {
    const matching = words.ask === "solution" ? undefined : figure.marking.chosen;
    // An exercise starts blank, so what the text refers to stands above it. In a form, it has no buttons for files.
    const start = words.table ?? words.values ?? (matching ? undefined : words.chosen);
    const exercise = elementMarkup({ ...document, exercise: { ask: words.ask, matching } });
    const key =
      "table" in words
        ? "<p>In the drawing below, each row and column is a node, and each cell is an edge.</p>\n"
        : "";
    return `${start === undefined ? "" : `${picture}\n`}${key}<form>\n${exercise}\n</form>`;
  }
  if (role === "still" || role === "try") return picture;
  const { detail, blossoms, panel } = words;
  const [mode, step] = [role === "player" ? role : undefined, words.step ? Number(words.step) : undefined];
  return elementMarkup(document, {
    mode,
    step,
    detail,
    blossoms,
    panel,
    initial,
    hideDuals,
    fallback: picture,
  });
}

function answersText(block: Block, answer?: string): string {
  const choices = itemsOf(block, "right", "wrong");
  const said = ({ role, label, reason }: Item) =>
    role === "equal" ? `**${prose(...label)}.** ${prose(...reason)}` : prose(...label);
  const judged = choices.map(
    ({ role, reason }, i) => `${i + 1}. **${role === "right" ? "Right" : "Wrong"}.** ${prose(...reason)}\n`,
  );
  const answers = [answer && `**${answer}**`, judged.join(""), ...itemsOf(block, "equal", "done").map(said)];
  return [
    choices.map(({ label }, i) => `${i + 1}. ${prose(...label)}\n`).join(""),
    "\n",
    ...itemsOf(block, "hint").map((item) => folded("Hint", said(item))),
    ...itemsOf(block, "stuck").map((item) => folded("Stuck?", said(item))),
    answers.some(Boolean) ? folded("Answer", answers.filter(Boolean).join("\n\n")) : "",
  ].join("");
}

export async function portableMarkdown(lesson: Lesson): Promise<string> {
  const figures = await figuresOf(lesson);
  const text = async (tokens: Token[]): Promise<string> => (await Promise.all(tokens.map(piece))).join("");
  async function piece(token: Token): Promise<string> {
    const figure = figures.get(token as FigureToken);
    const caption = figure && prose(...(token as FigureToken).tokens);
    if (figure) return `<div>\n${await figureText(figure)}\n</div>\n\n${caption}\n\n`;
    if (token.type !== "block") return prose(token);
    const block = token as Block;
    const body = await text(block.body);
    if (block.kind === "reveal") return folded(block.title || "Show me", body);
    if (block.kind === "slides") return `${body}\n\n`;
    const answer = block.body.map((each) => figures.get(each as FigureToken)?.words.answer).find(Boolean);
    return `**${isQuestion(block) ? "Question" : "Try it"}.**\n\n${body}\n\n${answersText(block, answer?.replaceAll(";", ", or"))}`;
  }
  return `${await text(lesson.tokens)}\n\n${OPENING}\n`.replace(/\n{3,}/g, "\n\n");
}
