// The search field in the manual's header. The engine and its index are fetched when it is first used.
import { css, html, LitElement, nothing } from "lit";
import { query, state } from "lit/decorators.js";
import { counted } from "../../library/base/words.ts";
import { define } from "../../ui/kit/parts.ts";
import { theme } from "../../ui/kit/theme.ts";
import type { Hit, Marked } from "./search-engine.ts";

const inSite = (path: string) => new URL(`../${path}`, import.meta.url).href;

async function load(): Promise<(query: string) => Hit[]> {
  const reply = await fetch(inSite("manual/search.json"));
  const { searchIn } = await import("./search-engine.ts");
  return searchIn(await reply.text());
}

const withMarks = (pieces: Marked) => pieces.map((piece, i) => (i % 2 ? html`<mark>${piece}</mark>` : piece));

class SearchBox extends LitElement {
  static override styles = [
    theme,
    css`
      :host { position: relative; display: block; }
      .field { position: relative; }
      input {
        width: 100%; height: 2.25rem; padding: 0 0.7rem; border: 1px solid var(--_border); border-radius: 0.5rem;
        background: var(--_panel); color: inherit; font: inherit; appearance: none;
      }
      input::placeholder { color: var(--_soft); }
      input:focus { outline: 2px solid var(--_chosen); outline-offset: -1px; background: var(--_paper); }
      kbd {
        position: absolute; top: 0.45rem; right: 0.5rem; padding: 0 0.45rem; border: 1px solid var(--_border); border-radius: 0.3rem;
        background: var(--_paper); color: var(--_soft); font: inherit; font-size: var(--_small); pointer-events: none;
      }
      input:focus + kbd, input:not(:placeholder-shown) + kbd { display: none; }
      .found {
        position: absolute; top: calc(100% + 0.35rem); right: 0; z-index: 20; width: 36rem; overflow: hidden;
        border: 1px solid var(--_border); border-radius: 0.75rem; background: var(--_paper); box-shadow: 0 12px 36px rgb(0 0 0 / 0.2);
      }
      #hits { max-height: min(36rem, 100dvh - 7rem); padding: 0.35rem; overflow-y: auto; overscroll-behavior: contain; }
      p { margin: 0; padding: 0.8rem 1rem; color: var(--_soft); overflow-wrap: anywhere; }
      a { display: block; padding: 0.5rem 0.65rem; border-radius: 0.5rem; color: inherit; text-decoration: none; overflow-wrap: anywhere; scroll-margin: 0.35rem; }
      a:hover, a[aria-selected="true"] { background: var(--_panel); }
      a[aria-selected="true"] { outline: 2px solid var(--_chosen); outline-offset: -2px; }
      b { margin-right: 0.3rem; font-weight: 650; }
      small, .excerpt { color: var(--_soft); font-size: var(--_small); }
      .excerpt { display: block; }
      mark { background: color-mix(in srgb, var(--_chosen) 16%, transparent); color: var(--_ink); border-radius: 0.15rem; }
      @media (pointer: coarse) {
        kbd { display: none; }
        /* A phone zooms in on a field with smaller type. */
        input { font-size: var(--_body); }
      }
      @media (max-width: 56rem) {
        :host { position: static; }
        .found { inset: 100% 0.4rem auto; width: auto; }
      }
    `,
  ];

  @query("input") private field!: HTMLInputElement;
  @state() private typed = "";
  @state() private open = false;
  @state() private active = 0;
  @state() private search?: (query: string) => Hit[];
  @state() private failed = false;
  #loading?: Promise<void>;
  #hits: Hit[] = [];

  constructor() {
    super();
    addEventListener("keydown", (event) => {
      const [target] = event.composedPath() as HTMLElement[];
      const typing = target.isContentEditable || target.matches?.("input, textarea, select");
      if (event.key !== "/" || typing || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
      event.preventDefault();
      this.field.focus();
      this.field.select();
    });
  }

  readonly #wake = () => {
    this.typed = this.field.value.trim();
    this.open = true;
    this.#loading ??= load().then(
      (search) => void Object.assign(this, { search, failed: false }),
      () => {
        this.failed = true;
        this.#loading = undefined;
      },
    );
  };

  get #activeLink() {
    return this.renderRoot.querySelector<HTMLElement>('[aria-selected="true"]');
  }

  readonly #key = async (event: KeyboardEvent) => {
    const { key, isComposing } = event;
    if (isComposing || !["ArrowDown", "ArrowUp", "Enter", "Escape"].includes(key)) return;
    // The first Escape closes the list, and the second is left to empty the field.
    if (key !== "Escape" || this.open) event.preventDefault();
    if (key === "Escape") this.open = false;
    else if (!this.open) this.#wake();
    else if (key === "Enter") {
      await this.#loading;
      await this.updateComplete;
      this.#activeLink?.click();
    } else if (this.#hits.length > 0) {
      this.active = (this.active + (key === "ArrowUp" ? -1 : 1) + this.#hits.length) % this.#hits.length;
    }
  };

  readonly #close = () => {
    this.open = false;
  };

  override willUpdate(changed: Map<string, unknown>): void {
    if (!changed.has("typed") && !changed.has("search")) return;
    this.#hits = this.search?.(this.typed) ?? [];
    this.active = 0;
  }

  override updated(): void {
    if (this.open) this.#activeLink?.scrollIntoView({ block: "nearest" });
  }

  get #status(): string {
    if (this.failed) return "The search could not be loaded. Check your connection, and type again.";
    if (!this.search) return "Loading…";
    return this.#hits.length > 0
      ? counted(this.#hits.length, "result")
      : `Nothing was found for “${this.typed}”.`;
  }

  override render() {
    const shown = this.open && this.typed !== "";
    const listed = shown && this.#hits.length > 0;
    const hit = ({ address, place, heading, excerpt }: Hit, i: number) =>
      html`<a id="hit-${i}" role="option" tabindex="-1" aria-selected=${i === this.active} href=${inSite(address)} @click=${this.#close}>
        <b>${withMarks(heading)}</b> <small>${place}</small> <span class="excerpt">${withMarks(excerpt)}</span>
      </a>`;
    // A press in the list must not take the focus from the field, which would close the list before the click.
    return html`<div role="search">
      <div class="field"><input type="search" role="combobox" aria-label="Search the manual and the lessons" placeholder="Search" aria-keyshortcuts="/"
        aria-autocomplete="list" aria-controls="hits" aria-expanded=${listed} aria-activedescendant=${listed ? `hit-${this.active}` : nothing}
        autocomplete="off" autocapitalize="off" spellcheck="false" maxlength="100"
        @focus=${this.#wake} @input=${this.#wake} @click=${this.#wake} @keydown=${this.#key} @blur=${this.#close}><kbd aria-hidden="true">/</kbd></div>
      <div class="found" ?hidden=${!shown} @mousedown=${(event: Event) => event.preventDefault()}>
        <div id="hits" role="listbox" aria-label="Results" tabindex="-1" ?hidden=${!listed}>${this.#hits.map(hit)}</div>
        ${listed ? nothing : html`<p aria-hidden="true">${this.#status}</p>`}
      </div>
      <span class="unseen" role="status">${shown ? this.#status : nothing}</span>
    </div>`;
  }
}

define("bl-search", SearchBox);
