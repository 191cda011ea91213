// The ways from a finished sheet to the students.

import { css, html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { pack } from "../../library/formats/link.ts";
import { embedSnippet } from "../../library/formats/snippet.ts";
import { readRoster } from "../../library/homework/roster.ts";
import { hasVariants, type Sheet } from "../../library/homework/sheet.ts";
import { download } from "../../ui/exercise/dom.ts";
import { Panel } from "../../ui/exercise/panel.ts";
import { columnField, type OpenRoster, openRosterFile } from "../../ui/exercise/roster-choice.ts";
import { define } from "../../ui/kit/parts.ts";
import { sheetStyles } from "../../ui/kit/sheet-styles.ts";
import { siteUrl } from "../../ui/kit/site.ts";
import { announced, button, filePicker, inputOf, note, textField } from "../../ui/kit/widgets.ts";
import type { Shelf } from "./draft.ts";
import { printSheet } from "./print.ts";

/** Some mail programs and course sites cut links that are longer. */
const SAFE_LINK = 2000;

export class HandOut extends Panel {
  static override styles = [
    sheetStyles,
    css`
      .ways {
        display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr));
        gap: 0.8rem;
      }
      pre {
        margin: 0; padding: 0.6rem; border-radius: 0.4rem; background: var(--_panel); font-size: var(--_small);
        white-space: pre-wrap; overflow-wrap: anywhere;
      }
    `,
  ];

  @property({ attribute: false }) sheet!: Sheet;
  @property({ attribute: false }) shelf!: Shelf;
  /** Whose copies are printed, one a line. */
  @property({ attribute: false }) ids?: string;
  @state() private message?: { way: string; text: string; tone: string };
  #link = "";
  #roster?: OpenRoster;

  override willUpdate(changed: PropertyValues): void {
    if (changed.has("sheet"))
      this.#link = `${new URL("classroom/", siteUrl(".."))}#sheet=${pack(this.sheet)}`;
  }

  get #fileName(): string {
    return `${
      this.sheet.title
        ?.toLowerCase()
        .replace(/['’]/g, "")
        .match(/[\p{L}\p{N}]+/gu)
        ?.join("-")
        .slice(0, 60) || "sheet"
    }.json`;
  }

  async #try(way: string, act: () => unknown, done?: string): Promise<void> {
    try {
      await act();
      this.message = done ? { way, text: done, tone: "good" } : undefined;
    } catch (error) {
      this.message = { way, text: messageOf(error), tone: "bad" };
    }
  }

  #print(isKey: boolean) {
    return this.#try("On paper", () => {
      if (!isKey) this.shelf.noteHandedOut(this.sheet);
      if (!hasVariants(this.sheet)) return printSheet(this.sheet, [""], isKey);
      const ids = (this.ids ?? "")
        .split("\n")
        .map((id) => id.trim())
        .filter(Boolean);
      if (ids.length === 0)
        throw new Error("List the ids first. For two versions of a quiz, A and B will do.");
      return printSheet(this.sheet, ids, isKey);
    });
  }

  #way(title: string, body: unknown) {
    const { message } = this;
    return html`<section class="card stack" aria-label=${title}>
      <h2>${title}</h2>${body}
      ${announced(message?.way === title ? note(message.text, message.tone) : nothing)}
    </section>`;
  }

  override render() {
    const { sheet } = this;
    const [link, name] = [this.#link, this.#fileName];
    const copy = (way: string, text: () => string) => () =>
      this.#try(
        way,
        () => navigator.clipboard.writeText(text()).then(() => this.shelf.noteHandedOut(sheet)),
        "Copied.",
      );
    const useRoster = (roster: OpenRoster | Promise<OpenRoster>) =>
      this.#try("On paper", async () => {
        const opened = await roster;
        const choice = { ...opened, idLabel: sheet.idLabel };
        this.#roster = opened;
        this.ids = readRoster(opened.text, choice)
          .map(({ id }) => id)
          .join("\n");
      }).then(() => this.requestUpdate());
    const openRoster = ([file]: File[]) => useRoster(openRosterFile(file));
    const varies = hasVariants(sheet);
    const save = () => {
      this.shelf.noteHandedOut(sheet);
      download(name, JSON.stringify(sheet, null, 1), "application/json");
    };
    const snippet = () => embedSnippet(sheet, siteUrl(".."), { mode: "exercise" });
    const ids = textField(
      "Students’ ids, one a line",
      this.ids,
      (text) => Object.assign(this, { ids: text }),
      { rows: 3 },
    );

    const asFile = html`<p>You grade with this file. It holds no answer, so students may have it too.</p>
      <div>${button("Save the sheet", save, { look: "primary" })}</div>`;
    const asLink = html`<p>Students answer in the browser and send you a file, which you drop on the Grade page.</p>
      <input readonly aria-label="The students’ link" .value=${link}
        @copy=${() => this.shelf.noteHandedOut(sheet)} @focus=${(event: Event) => inputOf(event).select()} />
      <div class="row">
        ${button(
          "Copy the link",
          copy("As a link", () => link),
        )}
        ${button("Copy HTML to embed", copy("As a link", snippet))}
        <a href=${link} target="_blank" rel="noopener">Open it</a>
      </div>
      <p class="soft" ?hidden=${link.length <= SAFE_LINK}>
        It has ${link.length} characters. If your course site cuts it short, hand out the file.
      </p>`;
    const versions = html`<p>Each id gets its own version. The ids A and B make two versions of a quiz.</p>`;
    const onPaper = html`${varies ? [versions, ids, columnField(this.#roster, sheet.idLabel, useRoster)] : nothing}
      <div class="row">
        ${button("Print the sheet", () => this.#print(false))}
        ${button("Print the key", () => this.#print(true))}
        ${varies ? filePicker("Ids from a roster", openRoster, { accept: ".csv,.tsv,.txt" }) : nothing}
      </div>`;
    const onPlatform = html`<p>Save the sheet, then make a package from it:</p>
      <pre>${["gradescope", "prairielearn", "scorm"].map((to) => `blossom-lab export ${name} --to ${to}\n`)}</pre>
      <p class="soft">
        A score that a browser reports, as with SCORM, can be forged.
        The <a href="../manual/teaching.html">teacher’s guide</a> says which routes are safe.
      </p>`;
    return html`<div class="ways">
      ${this.#way("Keep the sheet", asFile)} ${this.#way("As a link", asLink)}
      ${this.#way("On paper", onPaper)} ${this.#way("On a course platform", onPlatform)}
    </div>`;
  }
}

define("bl-hand-out", HandOut);
