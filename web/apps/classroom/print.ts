// A sheet on paper: one copy for each student, and apart from those the key.

import { css, html, LitElement, nothing, render, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { counted } from "../../library/base/words.ts";
import { keyLines, modelAnswer } from "../../library/homework/key.ts";
import { Assigner, type Question } from "../../library/homework/question.ts";
import { taskOf, titleOf, typeOf } from "../../library/homework/questions/index.ts";
import { DEFAULTS, type Sheet } from "../../library/homework/sheet.ts";
import { type Prose, titled } from "../../ui/exercise/prose.ts";
import { define } from "../../ui/kit/parts.ts";
import { picture, pictureStyles } from "./picture.ts";

const KEY_NOTE = "This shows one right answer to each question. Others may be right too.";

/** The room on a page, in millimetres. Within the margins of page.css, it fits both A4 and US Letter. */
const PAGE = { width: 178, height: 244 };
const PIXELS_PER_MM = 96 / 25.4;

export class Printout extends LitElement {
  static override styles = [
    pictureStyles,
    css`
      :host {
        display: block; width: ${PAGE.width}mm; color-scheme: light; --_dark: initial; background: white; color: black;
        font: 11pt / 1.4 Georgia, serif;
      }
      .page { display: flex; flex-direction: column; min-height: ${PAGE.height}mm; }
      .page + .page, article + article { break-before: page; }
      header {
        display: flex; gap: 2em; justify-content: space-between; align-items: baseline;
        margin-bottom: 0.8em; border-bottom: 1px solid;
      }
      header span { flex: none; }
      footer { display: flex; gap: 2em; justify-content: space-between; margin-top: auto; padding-top: 0.6em; font-size: 9pt; }
      h1 { margin: 0 0 0.2em; font-size: 16pt; }
      h2 { margin: 1em 0 0.3em; font-size: 12pt; }
      h2 small { float: right; font-weight: normal; }
      p { margin: 0 0 0.4em; overflow-wrap: anywhere; }
      bl-prose { margin-bottom: 0.4em; }
      .picture svg { width: auto; max-height: 195mm; }
      .room { height: 6mm; }
      .room.for-moves { height: 22mm; }
      /* The exercises share what is left of their page, as room for the answers. */
      section:has(.room) { flex-grow: 1; }
    `,
  ];

  @property({ attribute: false }) copies!: TemplateResult[];

  override render() {
    return this.copies;
  }
}

define("bl-printout", Printout);

/** Deals a copy's blocks onto pages. Browsers number only a whole print job, and not all of them do that. */
function paginate(copy: HTMLElement, title: string, student: string): void {
  const blocks = [...copy.children];
  const footers: HTMLElement[] = [];
  const newPage = () => {
    const page = copy.appendChild(Object.assign(document.createElement("div"), { className: "page" }));
    const footer = page.appendChild(document.createElement("footer"));
    render(html`<span>${titled(title)}${student && ` · Version ${student}`}</span><span>Page</span>`, footer);
    footers.push(footer);
    return footer;
  };
  const overflows = ({ parentElement: page }: HTMLElement) =>
    (page?.offsetHeight ?? 0) > PAGE.height * PIXELS_PER_MM + 1;
  let footer = newPage();
  const place = (block: Element) => {
    footer.before(block);
    if (!overflows(footer)) return;
    // An exercise stays in one piece, unless no page can hold it.
    if (block.matches("section") && block.clientHeight > (PAGE.height - 10) * PIXELS_PER_MM) {
      block.remove();
      for (const part of [...block.children]) place(part);
    } else if (block.previousElementSibling) {
      footer = newPage();
      footer.before(block);
    }
  };
  for (const block of blocks) place(block);
  for (const [i, { lastElementChild: number }] of footers.entries())
    if (number) number.textContent = `Page ${i + 1} of ${footers.length}`;
}

async function section(question: Question, position: number, isKey: boolean) {
  const { prompt, points = DEFAULTS.points } = question.settings;
  const answer = isKey ? await modelAnswer(question) : undefined;
  const lines = answer && (await keyLines(question, answer));
  return html`<section>
    <h2>${position + 1}. ${titled(titleOf(question.title, question.settings))} <small>${counted(points, "point")}</small></h2>
    <bl-prose .text=${prompt}></bl-prose>
    <p>${taskOf(question)} ${typeOf(question).rules?.onPaper?.(question) ?? nothing}</p>
    ${picture(question, answer, false, PAGE.width * PIXELS_PER_MM)}
    ${lines?.map((line) => html`<p>${line}</p>`) ?? html`<div class="room ${typeOf(question).rules ? "for-moves" : ""}"></div>`}
  </section>`;
}

/** Opens the browser's print dialogue. The page's style sheet prints a `bl-printout` and nothing else. */
export async function printSheet(sheet: Sheet, students: string[], isKey: boolean): Promise<void> {
  const assigner = new Assigner(sheet);
  const title = `${isKey ? "Key: " : ""}${sheet.title || "Exercises"}`;
  const copies: TemplateResult[] = [];
  for (const student of students) {
    const sections = await Promise.all(
      assigner.questionsFor(student).map((question, i) => section(question, i, isKey)),
    );
    copies.push(html`<article>
      <header>
        <h1>${titled(title)}</h1>
        <span>${isKey ? "" : `Name: ${"_".repeat(28)}`}</span>
      </header>
      <bl-prose .text=${isKey ? KEY_NOTE : sheet.description}></bl-prose>
      ${sections}
    </article>`);
  }
  document.querySelector("bl-printout")?.remove();
  const printout = Object.assign(new Printout(), { copies });
  document.body.append(printout);
  await printout.updateComplete;
  const typeset = () =>
    Promise.all([...printout.renderRoot.querySelectorAll<Prose>("bl-prose")].map((prose) => prose.typeset()));
  await typeset();
  for (const [i, copy] of printout.renderRoot.querySelectorAll("article").entries())
    paginate(copy, title, students[i]);
  await typeset();
  addEventListener("afterprint", () => printout.remove(), { once: true });
  print();
}
