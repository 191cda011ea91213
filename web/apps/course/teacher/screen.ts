// What the teacher's screens share: their requests, and the way in which an action reports how it went.
import { type CSSResultGroup, css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { messageOf } from "../../../../wasm/runtime/message.ts";
import { Panel } from "../../../ui/exercise/panel.ts";
import { modal, modalStyles } from "../../../ui/kit/dialog.ts";
import { emit } from "../../../ui/kit/parts.ts";
import { sheetStyles } from "../../../ui/kit/sheet-styles.ts";
import { announced, button, inputOf, note } from "../../../ui/kit/widgets.ts";
import { ApiError, clientFor } from "../client.ts";

/** Regrading a large class takes a while, and a button must not seem to have done nothing. */
const SLOW_MS = 1000;

export const api = clientFor("teacher");

/** A tag for a path or a fragment: each value in it is escaped. */
export const escaped = (parts: TemplateStringsArray, ...values: string[]) =>
  String.raw(parts, ...values.map(encodeURIComponent));

export const pointsText = (points?: number) => (points === undefined ? "–" : String(+points.toFixed(2)));

/** The foot of a long list. */
export const showMore = (shown: number, all: number, more: () => unknown) =>
  all > shown
    ? html`<div class="row soft">${button("Show more", more)} These are ${shown} of ${all}.</div>`
    : nothing;

/** The text in a form's field, by its name. */
export type Fields = (name: string) => string;

/** Something that cannot be undone, so the teacher is asked first. */
export interface Caution {
  title: string;
  text: string;
  yes: string;
  action(): Promise<unknown>;
}

/** Fires `bl-signed-out` when the server no longer knows the sign-in. It keeps all that was typed in it. */
export class Screen extends Panel {
  static override styles: CSSResultGroup = [
    sheetStyles,
    modalStyles,
    css`
      .fields { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 14rem), 1fr)); gap: 0.8rem; }
      .entry { display: flex; flex-wrap: wrap; gap: 0.5rem; align-items: end; }
      .entry > :is(.field, input) { flex: 1 1 12rem; width: auto; }
      .crumbs { font-size: var(--_text); overflow-wrap: anywhere; }
      .list { margin: 0; padding: 0; list-style: none; }
      .list li { padding-block: 0.55rem; border-top: 1px solid var(--_border); overflow-wrap: anywhere; }
      .list li:last-child { padding-bottom: 0; }
      .list.card { padding: 0.2rem 1rem 0.75rem; }
      .list.card li:first-child { border-top: 0; }
      .list a { font-weight: 600; }
      .scroll { position: relative; }
      tbody th { color: inherit; }
      tbody tr:last-child > * { border-bottom: 0; }
      button.link { min-width: 0; min-height: 1.8rem; padding: 0; border: 0; background: none; color: var(--_chosen); text-align: start; justify-content: start; }
      button.link:hover { text-decoration: underline; }
      button.danger { border-color: var(--_bad); color: var(--_bad); }
      input[readonly] { background: var(--_panel); }
      input, select, textarea { min-height: 2.4rem; }
      input[type="checkbox"] { min-height: 0; }
      .entry button { min-height: 2.4rem; }
    `,
  ];

  @state() private outcome?: { place: string; text: string; tone: string };
  @state() private caution?: Caution & { place: string };
  /** The places whose actions are under way, so that a double click does not do one twice. */
  readonly #busy = new Set<string>();
  #loading = Promise.resolve();

  protected override updated(): void {
    const heading = this.renderRoot.querySelector("h1")?.textContent?.trim();
    if (heading) document.title = `${heading} · Blossom Lab`;
  }

  /** Fetches what the screen shows. */
  protected async load(): Promise<void> {}

  /** It waits for a load that is under way, whose reply may be older than the change that this one is for. */
  reload(): Promise<void> {
    this.#loading = this.#loading.then(() => this.act("load", () => this.load()));
    return this.#loading;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.reload();
  }

  /** Runs an action. Its failure, or the sentence that it gives, is shown by `outcomeAt(place)`. */
  protected async act(place: string, action: () => unknown): Promise<void> {
    if (this.#busy.has(place)) return;
    this.#busy.add(place);
    if (place !== "load") this.outcome = undefined;
    const sayWaiting = () => {
      if (place !== "load") this.outcome = { place, text: "Waiting for the server…", tone: "" };
    };
    const slow = setTimeout(sayWaiting, SLOW_MS);
    try {
      const text = await action();
      if (typeof text === "string") this.outcome = { place, text, tone: "good" };
      else if (this.outcome?.place === place) this.outcome = undefined;
    } catch (error) {
      const signedOut = error instanceof ApiError && error.reason === "signed-out";
      if (signedOut) emit(this, "bl-signed-out", {});
      const text = signedOut
        ? "Your sign-in had expired, so this was not done. Try again."
        : messageOf(error);
      this.outcome = { place, text, tone: "bad" };
    } finally {
      clearTimeout(slow);
      this.#busy.delete(place);
    }
  }

  /** Like `act`, once the teacher has agreed. */
  protected askThenAct(place: string, caution: Caution): void {
    this.caution = { ...caution, place };
  }

  #asking({ place, title, text, yes, action }: Caution & { place: string }) {
    const close = () => {
      this.renderRoot.querySelector<HTMLDialogElement>("dialog.caution")?.close();
      this.caution = undefined;
    };
    const agree = () => {
      close();
      void this.act(place, action);
    };
    const body = html`<p>${text}</p>
      <div class="row"><button class="danger" @click=${agree}>${yes}</button>${button("Cancel", close)}</div>`;
    return modal("caution", title, body, close);
  }

  protected outcomeAt(place: string) {
    const outcome = this.outcome?.place === place ? this.outcome : undefined;
    const asking = this.caution?.place === place ? this.#asking(this.caution) : nothing;
    return html`${announced(note(outcome?.text, outcome?.tone))}${asking}`;
  }

  /** What stands in for a screen that has nothing to show yet. */
  protected waiting() {
    const ways = html`<div class="row">${button("Try again", () => this.reload())}<a href="#courses">My courses</a></div>`;
    return html`<div class="stack">
      ${this.outcomeAt("load")}${this.outcome ? ways : html`<p class="soft">Loading…</p>`}
    </div>`;
  }

  /** A listener for a form's `submit`. */
  protected submits(place: string, action: (fields: Fields, form: HTMLFormElement) => unknown) {
    return (event: SubmitEvent) => {
      event.preventDefault();
      const form = event.target as HTMLFormElement;
      const data = new FormData(form);
      void this.act(place, () => action((name) => String(data.get(name) ?? ""), form));
    };
  }

  /** A link to pass on, with a button that copies it. */
  protected linkField(label: string, link?: string) {
    if (!link) return nothing;
    const copy = async () => {
      try {
        await navigator.clipboard.writeText(link);
      } catch {
        throw new Error("This browser does not let the page copy. Select the link, and copy it yourself.");
      }
      return "Copied.";
    };
    return html`<div class="entry">
        <input readonly aria-label=${label} .value=${link} @focus=${(event: Event) => inputOf(event).select()} />
        ${button("Copy", () => this.act(label, copy), { name: `Copy: ${label}` })}
      </div>
      ${this.outcomeAt(label)}`;
  }
}
