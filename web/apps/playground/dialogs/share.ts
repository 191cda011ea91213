import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { asError } from "../../../library/base/error.ts";
import { drawSvg } from "../../../library/drawing/export.ts";
import { answeringMethod } from "../../../library/editing/textbook.ts";
import type { Shared } from "../../../library/formats/link.ts";
import { embedSnippet } from "../../../library/formats/snippet.ts";
import type { EditorDocument } from "../../../library/model/editable.ts";
import type { Frame } from "../../../library/model/frame.ts";
import { formStyles } from "../../../ui/kit/forms.ts";
import { define } from "../../../ui/kit/parts.ts";
import { siteUrl } from "../../../ui/kit/site.ts";
import { firstMethod } from "../method-menu.ts";
import { withMethod } from "../solving.ts";
import { linkTo, type Place } from "../work/place.ts";

const MODES = { figure: "Figure", player: "Player", editor: "Editor" } as const;
/** Mail and chat programs start to cut links at about this length. */
const LONG_LINK = 8000;

/** The link to a document, or the HTML that embeds it, ready to copy. */
export class Share extends LitElement {
  static override styles = [
    formStyles,
    css`
      :host {
        display: grid;
        gap: 12px;
      }
      textarea {
        font: 12px/1.5 ui-monospace, monospace;
        word-break: break-all;
        resize: vertical;
      }
    `,
  ];

  @property({ attribute: false }) shared!: Shared & Pick<Place, "model"> & { document: EditorDocument };
  @property({ attribute: false }) frame?: Frame;
  @property({ attribute: false }) duals = false;
  @property({ type: Boolean }) embed = false;
  @state() private mode?: keyof typeof MODES;
  @state() private fallback = false;
  @state() private copied?: string;

  #set(changes: { embed?: boolean; mode?: string; fallback?: boolean }): void {
    Object.assign(this, changes, { copied: undefined });
  }

  async #copy(): Promise<void> {
    const area = this.renderRoot.querySelector("textarea") as HTMLTextAreaElement;
    try {
      await navigator.clipboard.writeText(area.value);
      this.copied = "Copied.";
    } catch {
      area.select();
      this.copied = "The browser would not copy it. It is selected, for you to copy.";
    }
  }

  #text(mode: keyof typeof MODES): string {
    const { document, model, ...place } = this.shared;
    if (!this.embed) return siteUrl() + linkTo(this.shared);
    const fallback = this.fallback ? drawSvg(document, this.frame ?? {}, { duals: this.duals }) : undefined;
    const view = { ...(mode === "player" && place), panel: model?.name, hideDuals: !this.duals };
    // Under Automatic, the element would not take the method whose answer or steps the playground shows.
    const methods = { figure: answeringMethod(document), player: firstMethod(document), editor: undefined };
    const method = place.step === undefined ? methods[mode] : undefined;
    return embedSnippet(withMethod(document, method), siteUrl(), { mode, fallback, ...view });
  }

  #options(mode: string): TemplateResult {
    return html`<p class="help">Paste this into an HTML or Markdown page. <a href="manual/embedding.html" target="_blank">More on embedding</a></p>
      <div class="segments" role="group" aria-label="Embed as">
        ${Object.entries(MODES).map(([key, name]) => html`<button aria-pressed=${key === mode} @click=${() => this.#set({ mode: key })}>${name}</button>`)}
      </div>
      ${mode !== "player" && this.shared.step !== undefined ? html`<p class="help">This shows the answer. Only the player keeps the step on show.</p>` : nothing}
      <label class="check">
        <input type="checkbox" .checked=${this.fallback} @change=${() => this.#set({ fallback: !this.fallback })} />
        With a picture for readers without JavaScript
      </label>`;
  }

  override render(): TemplateResult {
    const { embed, shared } = this;
    const mode = this.mode ?? (shared.step === undefined ? "figure" : "player");
    let text: string;
    try {
      text = this.#text(mode);
    } catch (error) {
      return html`<p class="fault" role="alert">${asError(error).message}</p>`;
    }
    const view = shared.model
      ? " and this view of the Model tab"
      : shared.step === undefined
        ? ""
        : " and this step";
    return html`<div class="segments" role="group" aria-label="Way to share">
        <button aria-pressed=${!embed} @click=${() => this.#set({ embed: false })}>Link</button>
        <button aria-pressed=${Boolean(embed)} @click=${() => this.#set({ embed: true })}>Embed</button>
      </div>
      ${embed ? this.#options(mode) : html`<p class="help">The link holds the whole problem${view}. Nothing is uploaded.</p>`}
      <textarea readonly rows="6" aria-label=${embed ? "HTML" : "Link"} .value=${text}
        @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}></textarea>
      ${!embed && text.length > LONG_LINK ? html`<p class="help">Some programs cut a link this long. Exporting JSON is safer.</p>` : nothing}
      <div class="buttons">
        <button class="primary" @click=${this.#copy}>Copy ${embed ? "HTML" : "link"}</button>
        <p role="status">${this.copied}</p>
      </div>`;
  }
}

define("bl-share", Share);
