import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { EMPTY } from "../../library/model/editable.ts";
import { siteLinks } from "../../ui/kit/header.ts";
import { icon } from "../../ui/kit/icons.ts";
import { MARK } from "../../ui/kit/mark.ts";
import "../../ui/kit/menu.ts";
import "../../ui/editor/problem-form.ts";
import { problemInWords } from "../../library/kinds/problem-words.ts";
import { SCHEMES, type Scheme } from "../../ui/kit/scheme.ts";
import { DATA, type ExportFormat, PICTURES } from "./exports.ts";
import type { Playground } from "./playground.ts";

const item = (label: string, action: () => void, enabled = true) =>
  html`<button class="item" ?disabled=${!enabled} @click=${action}>${label}</button>`;

function exportItems(page: Playground): TemplateResult {
  const items = (formats: Record<string, string>) =>
    Object.entries(formats).map(
      ([format, name]) => html`<button
        ?disabled=${format === "result" && !page.solving.solved}
        @click=${() => page.export(format as ExportFormat)}
      >${name}</button>`,
    );
  return html`<p class="heading">Export the picture${page.solving.watching ? " of this step" : ""}</p>
    <div class="buttons">${items(PICTURES)}</div>
    <p class="heading">Export the data</p>
    <div class="buttons">${items(DATA)}</div>`;
}

function mainMenu(page: Playground, pickFile: () => void): TemplateResult {
  const scheme = (key: Scheme) =>
    html`<button aria-pressed=${page.scheme === key} @click=${() => page.setScheme(key)}>${SCHEMES[key]}</button>`;
  return html`<bl-menu>
    <button slot="button" class="bare" aria-label="Menu">${icon("menu")}</button>
    ${item("New drawing", () => page.work.desk.open("New drawing", EMPTY, "tab"))}
    ${item("Generate a graph…", () => page.openDialog("generate"))} ${item("Open a file…", pickFile)}
    ${item("Saved drawings…", () => page.openDialog("drafts"))}
    ${item("Title and description…", () => page.openDialog("title"))}
    ${page.narrow ? exportItems(page) : nothing}
    <hr />
    ${item("Embed in a page…", () => page.openDialog("embed"))}
    ${item("Make an exercise", () => page.work.makeExercise(), page.document.graph.nodes.length > 0)}
    <a class="item" href="classroom/">Homework</a>
    <hr />
    <a class="item" href="manual/" target="_blank">Manual</a>
    ${item("Keys and gestures", () => page.openDialog("help"))}
    <div class="segments" role="group" aria-label="Theme">${(Object.keys(SCHEMES) as Scheme[]).map(scheme)}</div>
  </bl-menu>`;
}

export function header(page: Playground): TemplateResult {
  const pickFile = () => page.renderRoot.querySelector<HTMLInputElement>("input[type=file]")?.click();
  const picked = (event: Event) => {
    const input = event.target as HTMLInputElement;
    if (input.files?.[0]) void page.work.files.open(input.files[0]);
    input.value = "";
  };
  const words = problemInWords(page.document);
  return html`<header>
    <h1 class="unseen">Blossom Lab</h1>
    ${unsafeHTML(siteLinks(".", MARK, "Playground"))}
    <bl-menu class="problem">
      <button slot="button" aria-label="Problem: ${words}" title=${words}><span>${words}</span>${icon("down")}</button>
      <bl-problem-form .document=${page.document} .setAside=${page.work.desk.drawing.setAside}></bl-problem-form>
    </bl-menu>
    <button class="bare" aria-label="Examples" @click=${() => page.openDialog("gallery")}>
      ${icon("gallery")}<span class="name">Examples</span>
    </button>
    ${
      page.narrow
        ? nothing
        : html`<button class="bare" aria-label="Open" @click=${pickFile}>${icon("open")}<span class="name">Open</span></button>
            <bl-menu>
              <button slot="button" class="bare" aria-label="Export">${icon("download")}<span class="name">Export</span></button>
              ${exportItems(page)}
            </bl-menu>`
    }
    <button class="primary" aria-label="Share" @click=${() => page.openDialog("share")}>
      ${icon("share")}<span class="name">Share</span>
    </button>
    ${mainMenu(page, pickFile)}
    <input type="file" hidden @change=${picked} />
  </header>`;
}
