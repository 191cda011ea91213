import { css, html, LitElement, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { define } from "./parts.ts";
import { theme } from "./theme.ts";

/**
 * A button (slot `button`) and the panel that it opens. The panel closes on Escape, on a press or focus elsewhere, and
 * when one of its own buttons or links is used. Arrow keys move among those.
 */
export class Menu extends LitElement {
  static override styles = [
    theme,
    css`
      :host {
        display: inline-flex;
        min-width: 0;
      }
      .panel {
        display: none;
        position: fixed;
        z-index: 10;
        inset: auto;
        margin: 0;
        box-sizing: border-box;
        min-width: 180px;
        max-width: calc(100vw - 16px);
        padding: 6px;
        overflow: auto;
        color: var(--_ink);
        background: var(--_paper);
        border: 1px solid var(--_border);
        border-radius: 12px;
        box-shadow: 0 10px 32px rgb(0 0 0 / 0.18);
      }
      :host([open]) .panel {
        display: flex;
        flex-direction: column;
      }
    `,
  ];

  @property({ type: Boolean, reflect: true }) open = false;
  #listening?: AbortController;

  get #button(): HTMLElement | null {
    return this.querySelector("[slot=button]");
  }

  get #panel(): HTMLElement {
    return this.renderRoot.querySelector(".panel") as HTMLElement;
  }

  constructor() {
    super();
    // Before the item acts, so that a dialog which it opens gives the focus back to the button.
    this.addEventListener("click", (event) => this.#click(event), true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.open = false;
    this.#listening?.abort();
  }

  #listen(): void {
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    const outside = (event: Event) => {
      if (!event.composedPath().includes(this)) this.open = false;
    };
    this.ownerDocument.addEventListener("pointerdown", outside, options);
    this.ownerDocument.addEventListener("keydown", (event) => this.#key(event), options);
    // A move of the focus is not heard outside the shadow root in which it happens.
    for (const root of [this.getRootNode(), this.ownerDocument])
      root.addEventListener("focusin", outside, options);
  }

  #close(): void {
    this.open = false;
    this.#button?.focus();
  }

  #click({ target }: Event): void {
    const used = (target as Element).closest("button, a");
    if (used === this.#button) this.open = !this.open;
    else if (used) this.#close();
  }

  #key(event: KeyboardEvent): void {
    const items = [...this.querySelectorAll<HTMLElement>("button:enabled, a")];
    const at = items.findIndex((item) => item.matches(":focus"));
    const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
    if (event.key === "Escape") this.#close();
    else if (step !== 0 && at >= 0) items.at((at + step) % items.length)?.focus();
    else return;
    event.preventDefault();
  }

  override updated(): void {
    const panel = this.#panel;
    this.#button?.setAttribute("aria-expanded", String(this.open));
    this.#listening?.abort();
    // Without popovers (Safari 16) the panel stays among its ancestors, one of which may be where `fixed` counts from.
    if (this.isConnected) panel.togglePopover?.(this.open);
    if (!this.open) return;
    this.#listen();
    const { left, top, bottom } = this.getBoundingClientRect();
    panel.style.inset = "0 auto auto 0";
    const upward = top > innerHeight - bottom;
    panel.style.maxHeight = `${Math.max(120, (upward ? top : innerHeight - bottom) - 14)}px`;
    const { x, y, width, height } = panel.getBoundingClientRect();
    panel.style.top = `${(upward ? top - 6 - height : bottom + 6) - y}px`;
    panel.style.left = `${Math.max(8, Math.min(left, innerWidth - width - 8)) - x}px`;
  }

  override render(): TemplateResult {
    return html`<slot name="button"></slot><div class="panel" popover="manual"><slot></slot></div>`;
  }
}

define("bl-menu", Menu);
