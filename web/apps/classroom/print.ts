// A sheet on paper: one copy for each student, and apart from those the key.
import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { keyLines, modelAnswer } from "../../library/homework/key.ts";
import { Assigner, type Question } from "../../library/homework/question.ts";
import { DEFAULTS, type Sheet } from "../../library/homework/sheet.ts";
import { taskOf, titleOf } from "../../library/homework/statement.ts";
import { counted } from "../../library/kinds/figure.ts";
import { define } from "../../ui/kit/parts.ts";
import { picture, pictureStyles } from "./picture.ts";
import "../../ui/exercise/prose.ts";
import type { Prose } from "../../ui/exercise/prose.ts";

const KEY_NOTE = "This shows one right answer to each question. Others may be right too.";

export class Printout extends LitElement {
  static override properties = { pages: { attribute: false } };
  static override styles = [
    pictureStyles,
    css`
      :host {
        display: block; color-scheme: light; --_dark: initial; background: white; color: black;
        font: 11pt / 1.4 Georgia, serif;
      }
      article + article { break-before: page; }
      header {
        display: flex; gap: 2em; justify-content: space-between; align-items: baseline;
        margin-bottom: 0.8em; border-bottom: 1px solid;
      }
      h1 { margin: 0 0 0.2em; font-size: 16pt; }
      h2 { margin: 1em 0 0.3em; font-size: 12pt; }
      h2 small { float: right; font-weight: normal; }
      p { margin: 0 0 0.4em; overflow-wrap: anywhere; }
      bl-prose { margin-bottom: 0.4em; }
      section { break-inside: avoid; }
      .picture svg { width: auto; max-height: 72mm; }
      .room { height: 22mm; }
    `,
  ];

  declare pages: TemplateResult[];

  override render() {
    return this.pages;
  }
}

define("bl-printout", Printout);

async function section(question: Question, position: number, isKey: boolean) {
  const { prompt, points = DEFAULTS.points } = question.settings;
  const answer = isKey ? await modelAnswer(question) : undefined;
  const lines = answer && (await keyLines(question, answer));
  return html`<section>
    <h2>${position + 1}. ${titleOf(question.title, question.settings)} <small>${counted(points, "point")}</small></h2>
    ${isKey ? nothing : html`<bl-prose .text=${prompt}></bl-prose>`}
    <p>${taskOf(question)}</p>
    ${picture(question, answer)}
    ${lines?.map((line) => html`<p>${line}</p>`) ?? html`<div class="room"></div>`}
  </section>`;
}

/** Opens the browser's print dialogue. The page's style sheet prints a `bl-printout` and nothing else. */
export async function printSheet(sheet: Sheet, students: string[], isKey: boolean): Promise<void> {
  const assigner = new Assigner(sheet);
  const pages: TemplateResult[] = [];
  for (const student of students) {
    const sections = await Promise.all(
      assigner.questionsFor(student).map((question, i) => section(question, i, isKey)),
    );
    pages.push(html`<article>
      <header>
        <h1>${isKey ? "Key: " : ""}${sheet.title || "Exercises"}</h1>
        <span>${student || (isKey ? "" : `Name: ${"_".repeat(24)}`)}</span>
      </header>
      <bl-prose .text=${isKey ? KEY_NOTE : sheet.description}></bl-prose>
      ${sections}
    </article>`);
  }
  document.querySelector("bl-printout")?.remove();
  const printout = Object.assign(new Printout(), { pages });
  document.body.append(printout);
  await printout.updateComplete;
  await Promise.all(
    [...printout.renderRoot.querySelectorAll<Prose>("bl-prose")].map((prose) => prose.typeset()),
  );
  addEventListener("afterprint", () => printout.remove(), { once: true });
  print();
}
