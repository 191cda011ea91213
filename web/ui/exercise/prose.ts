// A teacher's text: paragraphs, with TeX between $…$ or $$…$$. It is never read as HTML.
import { css, html, LitElement } from "lit";
import { property } from "lit/decorators.js";
import { until } from "lit/directives/until.js";
import { define } from "../kit/parts.ts";

/** As in Pandoc, a formula has no space just inside its dollars and no digit after them, so prices stay prices. */
const PIECES = /(\\\$|\$\$[^$]+\$\$|\$(?!\s)(?:\\.|[^$\\])+(?<!\s)\$(?!\d))/;

async function formula(source: string, inline: boolean): Promise<Node> {
  const displayMode = !inline && source.startsWith("$$");
  const holder = document.createElement(displayMode ? "div" : "span");
  try {
    const { default: temml } = await import("temml");
    temml.render(source.replace(/^\$\$?|\$\$?$/g, ""), holder, {
      displayMode,
      throwOnError: true,
      maxSize: [20, 200],
    });
  } catch {
    holder.textContent = source;
  }
  return holder;
}

export class Prose extends LitElement {
  static override styles = css`
    :host { display: block; overflow-wrap: anywhere; }
    :host([inline]) { display: inline; }
    p { margin: 0; }
    p + p { margin-top: 0.6em; }
    div { margin: 0.5em 0; overflow-x: auto; overflow-y: hidden; }
    math { font-size: 1.1em; }
  `;

  @property() text?: string;
  /** For a title: it has no paragraphs, and no formula on a line of its own. */
  @property({ type: Boolean }) inline = false;
  #formulas: Promise<Node>[] = [];

  /** Resolves once the mathematics is typeset. */
  async typeset(): Promise<void> {
    await this.updateComplete;
    await Promise.all(this.#formulas);
  }

  override render() {
    this.#formulas = [];
    const piece = (text: string, i: number) => {
      if (i % 2 === 0) return text;
      if (text === "\\$") return "$";
      const typeset = formula(text, this.inline);
      this.#formulas.push(typeset);
      return until(typeset, text);
    };
    if (this.inline) return (this.text ?? "").split(PIECES).map(piece);
    const paragraphs = (this.text ?? "").split(/\n\s*\n/).filter((paragraph) => paragraph.trim());
    return paragraphs.map((paragraph) => html`<p>${paragraph.split(PIECES).map(piece)}</p>`);
  }
}

define("bl-prose", Prose);

/** A title, with its mathematics typeset. */
export const titled = (text: string) =>
  text.includes("$") ? html`<bl-prose inline .text=${text}></bl-prose>` : text;

/** A title where only text can stand: its formulas lose their dollars. */
export const plainTitle = (text: string) =>
  text.replace(new RegExp(PIECES, "g"), (piece) => (piece === "\\$" ? "$" : piece.replace(/^\$+|\$+$/g, "")));
