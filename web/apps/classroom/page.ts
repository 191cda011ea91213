// The classroom's page. Its address says what it shows:
//
//   #sheet=LINK    a student's sheet, with no way from there to a solver
//   #author        the teacher's draft; #author=LINK first adds a problem to it, or opens a sheet in its place
//   #author=next   the draft, or a new sheet if the draft is published
//   #grade         bulk grading

import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { messageOf } from "../../../wasm/runtime/message.ts";

import { pack, unpack } from "../../library/formats/link.ts";
import { readSheet } from "../../library/homework/read-sheet.ts";
import { jsonOf } from "../../ui/exercise/dom.ts";
import { defineExercise } from "../../ui/exercise/exercise.ts";
import { Panel } from "../../ui/exercise/panel.ts";
import { plainTitle } from "../../ui/exercise/prose.ts";
import { headerStyles, siteLinks } from "../../ui/kit/header.ts";
import { MARK } from "../../ui/kit/mark.ts";
import { define } from "../../ui/kit/parts.ts";
import { isServed, wasServed } from "../../ui/kit/service.ts";
import { sheetStyles } from "../../ui/kit/sheet-styles.ts";
import { button, filePicker } from "../../ui/kit/widgets.ts";

export class Classroom extends Panel {
  static override styles = [
    sheetStyles,
    headerStyles,
    css`
      :host { min-height: 100vh; background: var(--_panel); }
      main { max-width: 70rem; margin: auto; padding: 1.4rem 1rem 4rem; }
      .doors { display: grid; grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr)); gap: 0.8rem; }
      .doors section { grid-template-rows: auto 1fr; }
      @media (max-width: 30rem) { main { padding-inline: 0.5rem; } }
    `,
  ];

  @state() private view!: string;
  @state() private content?: Element;
  @state() private error?: string;
  @state() private served?: boolean;
  #asked?: Promise<unknown>;

  /** Its files and marks outlive a visit to the draft. */
  #grader?: Panel;

  readonly #route = async () => {
    const { hash } = location;
    const [, view = "", link] = /^#(sheet|author|grade)(?:=(.*))?$/s.exec(hash) ?? [];
    Object.assign(this, { view, content: undefined, error: undefined });
    try {
      if (view === "sheet") {
        defineExercise();
        const source = unpack(link ?? "");
        const { title } = Object(source);
        if (typeof title === "string" && title) document.title = plainTitle(title);
        this.content = Object.assign(document.createElement("bl-exercise"), { source });
      } else if (view) {
        const { Author, Grader } = await import("./index.ts");
        if (location.hash !== hash) return;
        if (view === "grade") this.#grader ??= new Grader();
        const content = view === "grade" ? this.#grader : new Author();
        this.#grader?.requestUpdate();
        this.content = content;
        if (!link || !(content instanceof Author)) return;
        // A reload must not add the graph again.
        history.replaceState(null, "", "#author");
        if (link === "next") content.startNext();
        else content.open(unpack(link), "the sheet");
      }
    } catch (error) {
      this.error = messageOf(error);
    }
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("hashchange", this.#route);
    void this.#route();
  }

  override willUpdate(): void {
    // A student's sheet asks nothing of any server.
    if (this.view !== "sheet")
      this.#asked ??= isServed().then((served = wasServed()) => Object.assign(this, { served }));
    if (this.view === "author" && this.content) Object.assign(this.content, { served: this.served });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("hashchange", this.#route);
  }

  async #open(file: File): Promise<void> {
    try {
      const value = await jsonOf(file);
      readSheet(value);
      location.hash = `sheet=${pack(value)}`;
    } catch (error) {
      this.error = `${file.name} was not opened. ${messageOf(error)}`;
    }
  }

  #home() {
    const door = (title: string, text: string, action: unknown) =>
      html`<section class="card stack"><h2>${title}</h2><p>${text}</p><div>${action}</div></section>`;
    const go = (hash: string, label: string) => button(label, () => location.assign(hash));
    return html`<h1>Homework</h1>
      <p>Any right answer is accepted, and any wrong one is explained.</p>
      <div class="doors">
        ${door(
          "Answer a sheet",
          "Open the file that your teacher gave you.",
          filePicker("Open a sheet", ([file]) => this.#open(file), { accept: ".json" }),
        )}
        ${door("Write a sheet", "Turn drawings into exercises, with variants.", go("#author", "Start writing"))}
        ${door("Grade a class", "Drop the submissions, and get a column of marks.", go("#grade", "Start grading"))}
        ${this.served ? door("Run a course", "Publish sheets, and see the marks as students hand in.", go("../course/#courses", "Open my courses")) : nothing}
      </div>`;
  }

  override render() {
    const { view, error } = this;
    const link = (to: string, title: string) =>
      html`<a href="#${to}" aria-current=${view === to ? "page" : nothing}>${title}</a>`;
    return html`${
      view === "sheet"
        ? nothing
        : html`<header>${unsafeHTML(siteLinks("..", MARK, "Teach"))}
        <nav aria-label="Homework">${link("author", "Write")}${link("grade", "Grade")}${this.served ? html`<a href="../course/#courses">Courses</a>` : nothing}<a href="../manual/teaching.html">Guide</a></nav>
      </header>`
    }
      <main class="stack">
        ${error ? html`<p class="note bad" role="alert">${error}</p>` : nothing}
        ${view ? this.content : this.#home()}
      </main>`;
  }
}

define("bl-classroom", Classroom);
