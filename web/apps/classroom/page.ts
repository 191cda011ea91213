// The classroom's page. Its address says what it shows:
//
//   #sheet=LINK    a student's sheet, with no way from there to a solver
//   #author        the teacher's draft; #author=LINK first adds a problem to it, or opens a sheet in its place
//   #author=next   the draft, or a new sheet if the draft is published
//   #grade         bulk grading
//   #pack          the course pack, which the first page shows too
//   ?pack=SLUG     the teacher's copy of a lesson's sheet, unless the address has one of the above too

import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { messageOf } from "../../../wasm/runtime/message.ts";

import { pack, unpack } from "../../library/formats/link.ts";
import { readSheet } from "../../library/homework/read-sheet.ts";
import { jsonOf } from "../../ui/exercise/dom.ts";
import { defineExercise } from "../../ui/exercise/exercise.ts";
import { Panel } from "../../ui/exercise/panel.ts";
import { plainTitle } from "../../ui/exercise/prose.ts";
import { define } from "../../ui/kit/parts.ts";
import { isServed, wasServed } from "../../ui/kit/service.ts";
import { sheetStyles } from "../../ui/kit/sheet-styles.ts";
import { studentHeader, teachHeader, teachStyles } from "../../ui/kit/teach.ts";
import { button, filePicker } from "../../ui/kit/widgets.ts";

export class Classroom extends Panel {
  static override styles = [
    sheetStyles,
    teachStyles,
    css`
      .lead { max-width: 44rem; }
      .doors { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 15rem), 1fr)); gap: 0.8rem; }
      .doors section { grid-template-rows: auto 1fr; }
      .doors section div { display: flex; align-items: center; min-height: 2.25rem; margin-top: 0.4rem; }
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
    const slug = new URLSearchParams(location.search).get("pack");
    const [, view = slug ? "ready-sheet" : "", link] =
      /^#(sheet|author|grade|pack)(?:=(.*))?$/s.exec(hash) ?? [];
    Object.assign(this, { view, content: undefined, error: undefined });
    try {
      if (view === "sheet") {
        defineExercise();
        const source = unpack(link ?? "");
        const { title } = Object(source);
        if (typeof title === "string" && title) document.title = plainTitle(title);
        this.content = Object.assign(document.createElement("bl-exercise"), { source });
        return;
      }
      const { Author, Grader, PackList, PackSheet } = await import("./index.ts");
      if (location.hash !== hash) return;
      const ready = view === "ready-sheet" && slug ? PackSheet.of(slug) : undefined;
      if (ready) this.content = ready;
      else if (view !== "author" && view !== "grade") {
        if (view === "ready-sheet")
          this.error = `The course pack has no sheet called “${slug}”. Its sheets are listed below.`;
        const content = Object.assign(new PackList(), { alone: view !== "" });
        Object.assign(this, { view: view && "pack", content });
      } else {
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
    if (this.content && "served" in this.content) Object.assign(this.content, { served: this.served });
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
      html`<section class="card stack tight"><h2>${title}</h2><p>${text}</p><div>${action}</div></section>`;
    const go = (address: string, label: string) => button(label, () => location.assign(address));
    const online = this.served
      ? go("../course/#courses", "Open my courses")
      : html`<a href="../manual/online-homework.html">How to start the server</a>`;
    return html`<h1>Teach</h1>
      <p class="lead">Set homework that marks itself. Each student gets a graph of their own, any right answer is
        accepted, and any wrong one is explained.</p>
      <div class="doors">
        ${door(
          "Use a ready sheet",
          "Each lesson has a sheet with a key, and slides for the class.",
          button("See the course pack", () => location.assign(`${location.pathname}#pack`), {
            look: "primary",
          }),
        )}
        ${door("Write your own", "Turn your drawings into exercises.", go(`${location.pathname}#author`, "Start writing"))}
        ${door("Grade a class", "Drop the students’ files, and get a column of marks.", go(`${location.pathname}#grade`, "Start grading"))}
        ${door("Collect work online", "With a server, you see the marks as students hand in.", online)}
      </div>
      <div class="row soft">
        Are you a student with a file from your teacher?
        ${filePicker("Open a sheet", ([file]) => this.#open(file), { accept: ".json" })}
      </div>
      ${this.content}`;
  }

  override render() {
    const { view, error } = this;
    const current = view === "ready-sheet" ? "pack" : view;
    return html`${view === "sheet" ? studentHeader() : teachHeader(location.pathname, current, this.served)}
      <main class="stack">
        ${error ? html`<p class="note bad" role="alert">${error}</p>` : nothing}
        ${view ? this.content : this.#home()}
      </main>`;
  }
}

define("bl-classroom", Classroom);
