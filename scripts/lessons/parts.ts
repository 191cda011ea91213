// The HTML of a lesson's figures, tasks and questions. web/apps/learn/lesson brings it to life.
import { createHash } from "node:crypto";
import type { Token } from "marked";
import type { Run } from "../../web/apps/learn/lesson/run.ts";
import type { TableTask } from "../../web/apps/learn/lesson/table.ts";
import { mayHaveNone, questionOf, RULES } from "../../web/apps/learn/lesson/task.ts";
import { lessonRecords } from "../../web/apps/learn/records.ts";
import { escapeHtml } from "../../web/library/base/words.ts";
import { describeEdge, describeGraph } from "../../web/library/drawing/describe.ts";
import { attributeText } from "../../web/library/drawing/svg.ts";
import { scriptJson } from "../../web/library/formats/snippet.ts";
import { figureOf } from "../../web/library/kinds/drawing.ts";
import { plainText } from "../manual/pages.ts";
import { type LessonFigure, VIEW_WORDS } from "./figure.ts";
import { blocksOf, isQuestion, itemsOf, type Lesson, numberOf, slidesOf } from "./lesson.ts";
import { type Drawing, heightFor, poster, WIDTHS, type Width, widthFor } from "./poster.ts";
import type { Block, FigureToken, Item } from "./syntax.ts";
import { tableHtml, tableTask } from "./table.ts";

export interface Drawn {
  figure: LessonFigure;
  posters: string;
  /** The drawing in words. */
  label: string;
  sentence?: string;
  /** What a table asks. */
  task?: TableTask;
}

/** What turns the Markdown inside a part into HTML. */
export interface Parser {
  parse(tokens: Token[]): string;
  parseInline(tokens: Token[]): string;
}

/** Enough of a run's steps to know how much room it needs. */
const STEPS_MEASURED = 8;

export async function drawingOf(shown: LessonFigure): Promise<Drawing> {
  const buttons = shown.role === "answer" || shown.role === "player";
  const duals = !("hide-duals" in shown.words);
  return { figure: figureOf(shown.document), frame: await shown.frame(), duals, buttons };
}

/** `fellows` are the figures that take turns with it in one place. */
export async function draw(shown: LessonFigure, fellows: LessonFigure[]): Promise<Drawn> {
  if ("table" in shown.words) {
    const task = shown.role === "try" ? await tableTask(shown) : undefined;
    return { figure: shown, posters: tableHtml(shown, task), label: "", task };
  }
  const same = fellows.filter(
    ({ document }) => JSON.stringify(document.graph) === JSON.stringify(shown.document.graph),
  );
  const others = await Promise.all(same.map((fellow) => fellow.frame()));
  const drawing = { ...(await drawingOf(shown)), others };
  const { figure, frame } = drawing;
  const steps = shown.role === "player" ? await shown.steps() : [];
  const some = steps.filter((_, i) => i % Math.ceil(steps.length / STEPS_MEASURED) === 0);
  const frames = [frame, ...others, ...some.map((step) => step.frame)];
  const most = shown.words.height ? Number(shown.words.height) : undefined;
  const posters = (Object.keys(WIDTHS) as Width[]).map((name) => {
    const height = heightFor(drawing, frames, name, most);
    return poster(drawing, widthFor(drawing, frames, name, height), height, name);
  });
  const edges = figure.edges.map((_, e) => describeEdge(figure, frame, e));
  return {
    figure: shown,
    posters: posters.join(""),
    label: shown.words.label ?? `${describeGraph(figure, frame)}. ${edges.join("; ")}.`,
    sentence: shown.role === "player" ? (await shown.step()).sentence : undefined,
  };
}

const json = (value: unknown) => JSON.stringify(value);
const button = (action: string, text: string, more = "") =>
  `<button type="button" data-action="${action}"${more}>${text}</button>`;

export function runOf({ document, initial, words, detail, view }: LessonFigure): Run {
  const [position, until] = [Number(words.step ?? 0), words.until ? Number(words.until) : undefined];
  return {
    document,
    initial,
    settings: { position, until, detail, blossoms: view, hideDuals: "hide-duals" in words },
  };
}

function liveFigure({ figure, posters, label, sentence }: Drawn): {
  part: string;
  data?: string;
  inside: string;
} {
  const { document, initial, words } = figure;
  const waiting = `<p class="waiting" data-terms="off">${escapeHtml(sentence ?? "")}</p>`;
  const cover = `<div class="cover"><div class="stage" role="img" aria-label="${escapeHtml(label)}">${posters}</div>${waiting}</div>`;
  if (words.until) return { part: "run", data: json(runOf(figure)), inside: cover };
  const attributes = Object.fromEntries(VIEW_WORDS.map((word) => [word, words[word]]));
  const element = `<blossom-lab${attributeText({ ...attributes, initial: initial?.join(), playground: "../" })}>`;
  return {
    part: "figure",
    inside: `${element}<pre hidden>${scriptJson(document)}</pre></blossom-lab>${cover}`,
  };
}

export function figureHtml(drawn: Drawn, { tokens }: FigureToken, parser: Parser): string {
  const { figure, posters, label } = drawn;
  const caption = tokens.length > 0 ? `<figcaption>${parser.parseInline(tokens)}</figcaption>` : "";
  if ("table" in figure.words) return `<figure class="drawing">${posters}${caption}</figure>\n`;
  if (figure.role === "answer" || figure.role === "player") {
    const { part, data, inside } = liveFigure(drawn);
    const attributes = attributeText({
      class: `framed ${figure.role}`,
      "data-panel": figure.words.panel,
      "data-part": part,
      "data-json": data,
    });
    return `<figure${attributes}><div class="layers">${inside}</div>${caption}</figure>\n`;
  }
  const picture = `<div role="img" aria-label="${escapeHtml(label)}">${posters}</div>`;
  return `<figure class="drawing"><div class="stage">${picture}</div>${caption}</figure>\n`;
}

const replyHtml = (name: string | number, tone: string, text: string) =>
  `<p class="reply ${tone}" data-reply="${name}" hidden>${text}</p>`;

function verdict(item: Item, name: number, parser: Parser): string {
  const right = item.role === "right" || item.role === "equal";
  const text = `<b>${right ? "Right." : "Not quite."}</b> ${parser.parseInline(item.reason)}`;
  return replyHtml(name, right ? "good" : "bad", text);
}

interface Asked {
  part: string;
  data: unknown;
  /** What decides whether a stored answer still belongs to it. */
  identity: unknown;
  form?: string;
  replies?: string;
  actions?: string;
  after?: string;
}

function tryReplies(block: Block, invitation: string, parser: Parser): string {
  const replies = itemsOf(block, "stuck", "done").map(({ role, label }) =>
    replyHtml(role, role === "done" ? "good" : "", parser.parseInline(label)),
  );
  return `<p class="standing" data-terms="off">${invitation}</p>${replies.join("")}`;
}

function tableParts(block: Block, task: TableTask, parser: Parser): Asked {
  const invitation =
    task.ask === "solution" ? "Click or tap a cell to pick it." : "Press + or − to change a potential.";
  return {
    part: "table",
    data: task,
    identity: [task.table, task.ask, task.start],
    replies: tryReplies(block, invitation, parser),
    actions: button("show", "Show me") + button("reset", "Start again"),
  };
}

function tryParts(block: Block, { task }: LessonFigure, parser: Parser): Asked {
  const question = questionOf(task);
  const { picks } = RULES[task.ask];
  const names =
    picks === "node" ? question.names : Array.from(question.model.source, (_, e) => question.edgeName(e));
  const choices = names.map(
    (name) => `<button type="button" aria-pressed="false">${escapeHtml(name)}</button>`,
  );
  return {
    part: "try",
    data: task,
    identity: [task.document.graph, task.document.problem, task.ask, task.marking.chosen, task.answers],
    replies: tryReplies(
      block,
      picks === "node"
        ? "Click or tap a node to pick it."
        : "Click or tap an edge, or its two ends, to pick it.",
      parser,
    ),
    actions: [
      mayHaveNone(task) ? button("none", "There is none") : "",
      button("show", "Show me"),
      button("reset", "Start again"),
      button("list", '<span><span class="roomy">Pick from a </span>list</span>', ' aria-expanded="false"'),
    ].join(""),
    after: `<div class="picks" role="group" aria-label="The ${picks}s" hidden>${choices.join("")}</div>`,
  };
}

function choiceParts(block: Block, parser: Parser): Asked {
  const choices = itemsOf(block, "right", "wrong");
  const buttons = choices.map(
    ({ label }) =>
      `<button type="button" aria-pressed="false"><span>${parser.parseInline(label)}</span></button>`,
  );
  return {
    part: "choice",
    data: choices.findIndex(({ role }) => role === "right"),
    identity: [plainText(block.body), choices.map(({ role, label }) => [role, plainText(label)])],
    form: `<div class="choices" role="group" aria-label="Answers">${buttons.join("")}</div>`,
    replies: choices.map((item, i) => verdict(item, i, parser)).join(""),
  };
}

function numberParts(block: Block, parser: Parser): Asked {
  const known = [...itemsOf(block, "equal"), ...itemsOf(block, "unequal")];
  const otherwise = parser.parseInline(itemsOf(block, "otherwise")[0]?.label ?? []);
  return {
    part: "number",
    data: known.map(numberOf),
    identity: [plainText(block.body), numberOf(known[0])],
    form: `<form><label>Your answer <input autocomplete="off" autocapitalize="off" size="7"></label><button class="primary">Check</button></form>`,
    replies: [
      ...known.map((item, i) => verdict(item, i, parser)),
      replyHtml("otherwise", "bad", `<b>Not quite.</b> ${otherwise}`),
      replyHtml("unreadable", "bad", "Type a number, such as 12, −3 or 5/2."),
    ].join(""),
  };
}

function askedIn(block: Block, drawn: Drawn | undefined, parser: Parser): Asked {
  const { figure, task } = drawn ?? {};
  if (task) return tableParts(block, task, parser);
  if (figure?.role === "try") return tryParts(block, figure, parser);
  if (block.kind === "question" && itemsOf(block, "right").length === 1) return choiceParts(block, parser);
  if (block.kind === "question" && itemsOf(block, "equal").length === 1) return numberParts(block, parser);
  throw new Error(`This needs a figure with ask, one right choice or one number:\n${block.raw}`);
}

function slidesHtml(block: Block, parser: Parser): string {
  const slides = slidesOf(block).map((tokens, i) => {
    const figuresFirst = [...tokens].sort(
      (a, b) => Number(b.type === "figure") - Number(a.type === "figure"),
    );
    return `<div class="slide${i === 0 ? " shown" : ""}">${parser.parse(figuresFirst)}</div>`;
  });
  return `<div class="card slides" data-part="slides" role="group" aria-label="Step by step">
<div class="layers" aria-live="polite">${slides.join("\n")}</div>
<div class="actions">${button("back", "Back", ' aria-disabled="true"')}<span class="count">1 / ${slides.length}</span>${button("next", "Next", ' class="primary"')}</div>
</div>\n`;
}

export function blockHtml(lesson: Lesson, block: Block, asking: Drawn | undefined, parser: Parser): string {
  if (block.kind === "slides") return slidesHtml(block, parser);
  if (block.kind === "reveal")
    return `<details><summary>${escapeHtml(block.title || "Show me")}</summary>\n${parser.parse(block.body)}</details>\n`;
  const {
    part,
    data,
    identity,
    form = "",
    replies = "",
    actions = "",
    after = "",
  } = askedIn(block, asking, parser);
  const counts = isQuestion(block);
  const alike = blocksOf(lesson).filter((other) =>
    counts ? isQuestion(other) : other.kind === "try" && !isQuestion(other),
  );
  const number = alike.indexOf(block) + 1;
  const id = `${counts ? "question" : "try"}-${number}`;
  const key = createHash("sha256")
    .update(json([counts, identity]))
    .digest("hex")
    .slice(0, 10);
  const hints = itemsOf(block, "hint").map(
    ({ label }) => `<p class="reply hint" hidden><b>Hint.</b> ${parser.parseInline(label)}</p>`,
  );
  const buttons = (hints.length > 0 ? button("hint", "Hint") : "") + actions;
  const attributes = {
    class: "card",
    id,
    role: "group",
    "aria-labelledby": `${id}-name`,
    "data-part": part,
    "data-record": lessonRecords(lesson.slug) + key,
    "data-counts": counts ? "" : undefined,
    "data-json": json(data),
  };
  return `<div${attributeText(attributes)}>
<p class="kicker" id="${id}-name" data-terms="off">${counts ? `Question ${number} of ${alike.length}` : "Try it"}</p>
${parser.parse(block.body)}${form}
<div class="replies" role="status">${replies}</div>
${buttons && `<div class="actions">${buttons}</div>`}${after}
<div class="replies" role="status">${hints.join("")}</div>
</div>\n`;
}
