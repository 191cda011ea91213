// update-notice.js, which start.js loads when the site has a new release. Nothing is reloaded until the reader asks.
import { css, html, LitElement, nothing } from "lit";
import { state } from "lit/decorators.js";
import { define } from "../../ui/kit/parts.ts";
import { BEFORE_UPDATE, type BeforeUpdate } from "../../ui/kit/storage.ts";
import { controls, theme } from "../../ui/kit/theme.ts";

/** Has the page save what it can. Whatever would object to closing the tab objects to this too. */
async function wouldLoseWork(): Promise<boolean> {
  const saving: BeforeUpdate = new CustomEvent(BEFORE_UPDATE, { cancelable: true, detail: [] });
  const objected = !dispatchEvent(saving);
  const failed = (await Promise.allSettled(saving.detail)).some(({ status }) => status === "rejected");
  return objected || failed || !dispatchEvent(new Event("beforeunload", { cancelable: true }));
}

async function reload(): Promise<void> {
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  if (waiting) {
    await new Promise((changed) => {
      waiting.addEventListener("statechange", changed);
      waiting.postMessage("take-over");
    });
  }
  location.reload();
}

class UpdateNotice extends LitElement {
  static override styles = [
    theme,
    controls,
    css`
      :host { position: fixed; bottom: 0.6rem; right: 0.6rem; z-index: 100; max-width: min(27rem, 100vw - 1.2rem); }
      section {
        display: flex; flex-wrap: wrap; align-items: center; justify-content: end; gap: 0.4rem; padding: 0.45rem 0.45rem 0.45rem 0.9rem;
        border: 1px solid var(--_border); border-radius: 0.75rem; background: var(--_paper);
        box-shadow: 0 4px 16px rgb(0 0 0 / 0.12); font-size: var(--_text); line-height: 1.4;
      }
      p { margin: 0 auto 0 0; padding-right: 0.4rem; }
      button + button { border-color: transparent; color: var(--_soft); }
      /* On a phone, the bottom edge has the playground’s tabs. */
      @media (max-width: 56rem) { :host { top: 6rem; bottom: auto; } }
      @media print { :host { display: none; } }
    `,
  ];

  /** A screen reader announces only what changes after the notice is in the page. */
  @state() private spoken = false;
  @state() private warned = false;

  override firstUpdated(): void {
    setTimeout(() => Object.assign(this, { spoken: true }));
  }

  readonly #ask = async () => {
    if (!this.warned && (await wouldLoseWork())) this.warned = true;
    else await reload();
  };

  /** The notice makes way for saving the work, and asks afresh the next time. */
  readonly #putOff = () => {
    if (this.warned) this.warned = false;
    else this.remove();
  };

  override render() {
    const text = this.warned
      ? "This page holds work that the browser has not saved, and a reload would lose it. Download or finish it first."
      : "A new version is ready.";
    const [go, stay] = this.warned ? ["Reload anyway", "Keep working"] : ["Reload", "Later"];
    // The second press of a double click has not read the warning.
    const press = ({ detail }: MouseEvent) => detail < 2 && this.#ask();
    return html`<section aria-label="New version">
      <p role="status">${this.spoken ? text : nothing}</p>
      <button @click=${press}>${go}</button><button @click=${this.#putOff}>${stay}</button>
    </section>`;
  }
}

define("bl-update-notice", UpdateNotice);
document.body.append(new UpdateNotice());
