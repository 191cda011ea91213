// A marked word, and the note that explains it. It does without Lit, which the manual's pages do not load.
import type { Term } from "./find.ts";

const HOVER_MS = 250;
const MARGIN = 8;

const styles = new CSSStyleSheet();
styles.replaceSync(`
  .word { border-radius: 0.15em; cursor: help; }
  @media screen { .word { text-decoration: underline dotted var(--_soft) 1px; text-underline-offset: 0.22em; } }
  .word:hover, .word[aria-expanded="true"] { text-decoration-color: var(--_chosen); background: color-mix(in srgb, var(--_chosen) 11%, transparent); }
  :focus-visible { outline: 2px solid var(--_chosen); outline-offset: 1px; }
  .note {
    position: fixed; inset: 0 auto auto 0; z-index: 20; display: grid; gap: 0.25rem; box-sizing: border-box;
    width: min(21rem, 100vw - ${2 * MARGIN}px); margin: 0; padding: 0.7rem 0.85rem;
    border: 1px solid var(--_line); border-radius: 0.75rem; box-shadow: 0 10px 32px rgb(0 0 0 / 0.18);
    background: var(--_paper); color: var(--_ink); font: var(--_text) / 1.45 var(--_font); text-align: start; white-space: normal; text-wrap: wrap; cursor: auto;
  }
  a { justify-self: start; padding-block: 0.15rem; color: var(--_chosen); text-underline-offset: 0.15em; }
`);

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
) {
  return Object.assign(document.createElement(tag), properties);
}

/** Pointing at it opens the note for as long as the pointer stays. A tap, Enter or Space opens it until it is dismissed. */
export class MarkedTerm extends HTMLElement {
  static #open?: MarkedTerm;

  readonly #word = element("span", { className: "word", tabIndex: 0 });
  #note?: HTMLElement;
  #held = false;
  #timer?: ReturnType<typeof setTimeout>;
  #listening?: AbortController;

  /** `lessonUrl` is where the note links to, if anywhere. */
  constructor(
    private readonly term: Term,
    private readonly lessonUrl?: string,
  ) {
    super();
    const word = this.#word;
    word.setAttribute("role", "button");
    word.setAttribute("aria-expanded", "false");
    word.append(document.createElement("slot"));
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [styles];
    root.append(word);
    word.addEventListener("click", () => this.#toggle());
    word.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      this.#toggle();
    });
    // The player and the editor have their own uses for these keys.
    this.addEventListener(
      "keydown",
      (event) => ["Enter", " "].includes(event.key) && event.stopPropagation(),
    );
    this.addEventListener("pointerenter", (event) => this.#hover(event, () => this.#show()));
    this.addEventListener("pointerleave", (event) => this.#hover(event, () => this.#held || this.#hide()));
    this.addEventListener("focusout", ({ relatedTarget }) => relatedTarget && this.#hide());
  }

  disconnectedCallback(): void {
    this.#hide();
  }

  #hover({ pointerType }: PointerEvent, act: () => unknown): void {
    clearTimeout(this.#timer);
    if (pointerType === "mouse") this.#timer = setTimeout(act, HOVER_MS);
  }

  #toggle(): void {
    this.#held = !this.#held;
    if (this.#held) this.#show();
    else this.#hide();
  }

  #show(): void {
    if (this.#note) return;
    if (MarkedTerm.#open) MarkedTerm.#open.#hide();
    MarkedTerm.#open = this;
    const { name, meaning, lesson } = this.term;
    const note = element("span", { className: "note", popover: "manual" });
    note.setAttribute("role", "note");
    note.append(element("b", { textContent: name }), element("span", { innerHTML: meaning }));
    if (lesson && this.lessonUrl)
      note.append(element("a", { href: this.lessonUrl, textContent: `Lesson: ${lesson.title}` }));
    this.#note = note;
    this.#word.after(note);
    this.#word.setAttribute("aria-expanded", "true");
    note.showPopover?.();
    this.#place(note);

    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    addEventListener("pointerdown", (event) => event.composedPath().includes(this) || this.#hide(), options);
    addEventListener("keydown", (event) => event.key === "Escape" && this.#escape(event), options);
    addEventListener("resize", () => this.#place(note), options);
    // A scroll is not heard outside the shadow root in which it happens.
    for (const box of ancestorsOf(this)) box.addEventListener("scroll", () => this.#place(note), options);
  }

  #escape(event: Event): void {
    event.preventDefault();
    event.stopPropagation();
    if (this.shadowRoot?.activeElement) this.#word.focus();
    this.#hide();
  }

  #hide(): void {
    clearTimeout(this.#timer);
    this.#listening?.abort();
    const note = this.#note;
    this.#note = undefined;
    this.#held = false;
    note?.remove();
    this.#word.setAttribute("aria-expanded", "false");
  }

  /** Under the word, or over it where there is no room. */
  #place(note: HTMLElement): void {
    const word = this.#word.getBoundingClientRect();
    note.style.translate = "";
    const { x, y, width, height } = note.getBoundingClientRect();
    const left = Math.max(
      MARGIN,
      Math.min(word.left - MARGIN, document.documentElement.clientWidth - width - MARGIN),
    );
    const fitsBelow = word.bottom + height + 2 * MARGIN <= innerHeight || word.top < height + MARGIN;
    const top = fitsBelow ? word.bottom + MARGIN / 2 : word.top - height - MARGIN / 2;
    note.style.translate = `${Math.round(left - x)}px ${Math.round(top - y)}px`;
  }
}

/** From the nearest outwards, through shadow roots, up to the document. */
export function* ancestorsOf(node: Node): Iterable<Node> {
  for (let at: Node | null = node; at; at = at instanceof ShadowRoot ? at.host : at.parentNode) {
    if (at !== node) yield at;
  }
}

customElements.define("bl-term", MarkedTerm);
