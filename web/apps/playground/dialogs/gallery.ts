// The examples as cards, with a filter by topic.
import { css, html, LitElement, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { formStyles } from "../../../ui/kit/forms.ts";
import { define } from "../../../ui/kit/parts.ts";
import { inks } from "../../../ui/kit/theme.ts";
import { type Example, GALLERY } from "../gallery.ts";

const ALL = "All";

/** The gallery comes back as it was left, so that the next example of a topic is two clicks away. */
const kept: { topic: string; thumbnails?: Record<string, string> } = { topic: ALL };

export class Gallery extends LitElement {
  static override styles = [
    formStyles,
    inks,
    css`
      :host { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr); }
      .topics { display: flex; flex-wrap: wrap; gap: 0.35rem; padding: 0.6rem 1rem; border-bottom: 1px solid var(--_border); }
      .topics button { flex: none; padding: 0 0.75rem; border-radius: 1.3rem; }
      .shelves { padding: 0 1rem 1rem; overflow: auto; }
      h3 { margin: 1rem 0 0.5rem; font-size: var(--_body); }
      .cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr)); gap: 0.6rem; }
      .cards button { display: grid; grid-template: auto auto 1fr / minmax(0, 1fr); align-items: start; gap: 0.1rem; padding: 0.6rem 0.7rem; border-radius: 0.75rem; text-align: left; }
      .cards button:hover { border-color: var(--_chosen); background: var(--_paper); }
      .picture { height: 7.5rem; margin-bottom: 0.3rem; }
      .picture svg { display: block; width: 100%; height: 100%; fill: none; fill-rule: evenodd; stroke-linecap: round; stroke-linejoin: round; }
      strong { font-weight: 600; line-height: 1.3; }
      @media (max-width: 600px), (max-height: 500px) {
        .topics { flex-wrap: nowrap; padding-inline: 0.6rem; overflow-x: auto; }
        .shelves { padding-inline: 0.6rem; }
        .cards { grid-template-columns: repeat(auto-fill, minmax(min(18rem, 100%), 1fr)); gap: 0.4rem; }
        .cards button { grid-template: auto auto / 6rem minmax(0, 1fr); column-gap: 0.6rem; padding: 0.4rem; }
        .picture { grid-row: span 2; align-self: center; height: 4.5rem; margin: 0; }
        strong { align-self: end; }
      }
    `,
  ];

  @property({ attribute: false }) open!: (example: Example) => void;
  @state() private topic = kept.topic;

  override firstUpdated(): void {
    this.renderRoot
      .querySelector('[aria-pressed="true"]')
      ?.scrollIntoView({ inline: "center", block: "nearest" });
    // Without its pictures the gallery still works, and it asks again when it is next opened.
    if (!kept.thumbnails) this.#fetchThumbnails().catch(() => {});
  }

  async #fetchThumbnails(): Promise<void> {
    kept.thumbnails = await (await fetch("thumbnails.json")).json();
    this.requestUpdate();
  }

  #choose(topic: string): void {
    this.topic = kept.topic = topic;
    this.renderRoot.querySelector(".shelves")?.scrollTo(0, 0);
  }

  override render(): TemplateResult {
    const card = (example: Example) => html`<button @click=${() => this.open(example)}>
      <span class="picture" aria-hidden="true">${unsafeHTML(kept.thumbnails?.[example.id])}</span>
      <strong>${example.document.title}</strong> <span class="help">${example.line}</span>
    </button>`;
    const filter = (topic: string) =>
      html`<button aria-pressed=${topic === this.topic} @click=${() => this.#choose(topic)}>${topic}</button>`;
    const shown = Object.keys(GALLERY).filter((topic) => this.topic === ALL || this.topic === topic);
    return html`<div class="topics" role="group" aria-label="Topic">${[ALL, ...Object.keys(GALLERY)].map(filter)}</div>
      <div class="shelves">
        ${shown.map((topic) => html`<h3>${topic}</h3><div class="cards">${GALLERY[topic].map(card)}</div>`)}
      </div>`;
  }
}

define("bl-gallery", Gallery);
