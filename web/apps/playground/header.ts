import { html, nothing, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { type EditorDocument, EMPTY } from "../../library/model/editable.ts";
import { siteLinks } from "../../ui/kit/header.ts";
import { icon } from "../../ui/kit/icons.ts";
import { MARK } from "../../ui/kit/mark.ts";
import type { Panels } from "./panels.ts";
import type { Solving } from "./solving.ts";
import type { Work } from "./work/work.ts";
import "../../ui/kit/menu.ts";
import "../../ui/editor/problem-form.ts";
import { isHuge, outlineOf } from "../../library/answers/grid.ts";
import { textbookMethod } from "../../library/editing/textbook.ts";
import { problemInWords } from "../../library/kinds/drawing.ts";
import { hasList, type ListFormat, listButtons } from "./answers/list.ts";
import { DATA, type ExportFormat, PICTURES } from "./exports.ts";

interface Header {
  document: EditorDocument;
  panels: Panels;
  work: Pick<Work, "desk" | "files" | "makeExercise">;
  solving: Pick<Solving, "solved" | "watching">;
  export(format: ExportFormat): void;
  exportList(format: ListFormat): void;
}

const fileInput = createRef<HTMLInputElement>();

const item = (label: string, action: () => void, enabled = true) =>
  html`<button class="item" ?disabled=${!enabled} @click=${action}>${label}</button>`;

function exportItems(page: Header): TemplateResult {
  const items = (formats: Record<string, string>) =>
    Object.entries(formats).map(
      ([format, name]) => html`<button
        ?disabled=${format === "result" && !page.solving.solved}
        @click=${() => page.export(format as ExportFormat)}
      >${name}</button>`,
    );
  const { solved } = page.solving;
  return html`<p class="heading">Export the answer as a list</p>
    <div class="buttons">${listButtons(page.exportList, solved !== undefined && hasList(solved.result))}</div>
    <p class="heading">Export the picture${page.solving.watching ? " of this step" : ""}</p>
    <div class="buttons">${items(PICTURES)}</div>
    <p class="heading">Export the data</p>
    <div class="buttons">${items(DATA)}</div>`;
}

function mainMenu(page: Header, pickFile: () => void): TemplateResult {
  return html`<bl-menu>
    <button slot="button" class="bare" aria-label="Menu">${icon("menu")}</button>
    ${item("New drawing", () => page.work.desk.open("New drawing", EMPTY, "tab"))}
    ${item("Generate a graph…", () => page.panels.openDialog("generate"))} ${item("Open a file…", pickFile)}
    ${item("Solve my table…", () => page.panels.openDialog("table"))}
    ${item("Saved drawings…", () => page.panels.openDialog("drafts"))}
    ${item("Title and description…", () => page.panels.openDialog("title"))}
    ${page.panels.narrow ? exportItems(page) : nothing}
    <hr />
    ${item("Embed in a page…", () => page.panels.openDialog("embed"))}
    ${item("Make an exercise", () => page.work.makeExercise(), page.document.graph.nodes.length > 0)}
    <hr />
    ${page.panels.narrow ? html`<a class="item" href="learn/">Learn</a><a class="item" href="classroom/">Teach</a>` : nothing}
    <a class="item" href="manual/" target="_blank">Manual</a>
    ${item("Keys and gestures", () => page.panels.openDialog("help"))}
  </bl-menu>`;
}

export function header(page: Header): TemplateResult {
  const pickFile = () => fileInput.value?.click();
  const picked = (event: Event) => {
    const input = event.target as HTMLInputElement;
    if (input.files?.[0]) void page.work.files.open(input.files[0]);
    input.value = "";
  };
  const words = problemInWords(isHuge(page.document) ? outlineOf(page.document) : page.document);
  return html`<header>
    <h1 class="unseen">Blossom Lab</h1>
    ${unsafeHTML(siteLinks(".", MARK, "Playground"))}
    <bl-menu class="problem">
      <button slot="button" aria-label="Problem: ${words}" title=${words}><span>${words}</span>${icon("down")}</button>
      <bl-problem-form .document=${page.document} .suggested=${isHuge(page.document) ? undefined : textbookMethod(page.document)} .setAside=${page.work.desk.drawing.setAside}></bl-problem-form>
    </bl-menu>
    <button class="bare" aria-label="Examples" @click=${() => page.panels.openDialog("gallery")}>
      ${icon("gallery")}<span class="name">Examples</span>
    </button>
    ${
      page.panels.narrow
        ? nothing
        : html`<button class="bare" aria-label="Open" @click=${pickFile}>${icon("open")}<span class="name">Open</span></button>
            <bl-menu>
              <button slot="button" class="bare" aria-label="Export">${icon("download")}<span class="name">Export</span></button>
              ${exportItems(page)}
            </bl-menu>`
    }
    <button class="primary" aria-label="Share" @click=${() => page.panels.openDialog("share")}>
      ${icon("share")}<span class="name">Share</span>
    </button>
    ${mainMenu(page, pickFile)}
    <input type="file" hidden ${ref(fileInput)} @change=${picked} />
  </header>`;
}
