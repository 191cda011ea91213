// What the student's pages share: their look, and the line that says who is signed in.
import { css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { Panel } from "../../../ui/exercise/panel.ts";
import { modal, modalStyles } from "../../../ui/kit/dialog.ts";
import { define } from "../../../ui/kit/parts.ts";
import { sheetStyles } from "../../../ui/kit/sheet-styles.ts";
import { announced, button, inputOf, note } from "../../../ui/kit/widgets.ts";
import { signIns } from "../client.ts";
import { type Enrolment, signOut } from "./enrolments.ts";

export const pageStyles = [
  sheetStyles,
  modalStyles,
  css`
    .narrow { max-width: 26rem; margin: 4vh auto 0; }
    .list { margin: 0; padding: 0; list-style: none; }
    .list li { padding-block: 0.6rem; border-top: 1px solid var(--_border); }
    .list li:last-child { padding-bottom: 0; }
    .good { color: var(--_good); }
    .note.good { color: inherit; }
  `,
];

export const addressOf = (key: string, value: string) => `#${new URLSearchParams({ [key]: value })}`;

/** Goes to an address without a step in the history, even if the page is there already. */
export function showAgain(address = location.hash): void {
  history.replaceState(null, "", address || "#");
  dispatchEvent(new HashChangeEvent("hashchange"));
}

class Account extends Panel {
  static override styles = [
    pageStyles,
    css`
      a { overflow-wrap: anywhere; }
      .top-line { font-size: var(--_text); }
      .top-line > button { max-width: 100%; overflow-wrap: anywhere; }
      input[readonly] { background: var(--_panel); }
    `,
  ];

  @property({ attribute: false }) enrolment!: Enrolment;
  /** The page is the course's own, so it needs no link to that. */
  @property({ type: Boolean }) home = false;
  /** They have just joined, and nobody else has their link. */
  @property({ type: Boolean }) joined = false;
  @state() private open = false;
  @state() private copied?: string;

  #link() {
    const link = new URL(addressOf("student", this.enrolment.token), location.href).href;
    const copy = async () => {
      try {
        await navigator.clipboard.writeText(link);
        this.copied = "Copied.";
      } catch {
        this.copied = "This browser does not let the page copy. Select the link, and copy it yourself.";
      }
    };
    return html`<p>Your own link opens your work on any device. Keep it, and give it to nobody: whoever has it can hand in as you.</p>
      <div class="entry">
        <input readonly aria-label="Your own link" .value=${link} @focus=${(event: Event) => inputOf(event).select()} />
        ${button("Copy", copy)}
      </div>
      ${announced(note(this.copied))}`;
  }

  #dialog() {
    const { enrolment } = this;
    const leave = () => {
      signOut(enrolment);
      showAgain();
    };
    const close = async () => {
      this.open = false;
      await this.focusOn(".top-line > button");
    };
    const body = html`<p>You are signed in as <strong>${enrolment.name || enrolment.id}</strong>, with the id ${enrolment.id}.</p>
      ${enrolment.byLink ? this.#link() : nothing}
      <p class="soft">On a shared computer, sign out when you are done. You need ${enrolment.byLink ? "your link" : "your course platform"} to come back.</p>
      <div>${button("Sign out", leave)}</div>`;
    return modal("account", "Your sign-in", body, close);
  }

  override render() {
    const { name, id, course } = this.enrolment;
    const show = () => Object.assign(this, { open: true, joined: false, copied: undefined });
    const welcome = html`<section class="note good stack tight" aria-label="You have joined">
      <strong>You have joined ${course.title}.</strong>${this.#link()}
      <div>${button("I have kept it", () => Object.assign(this, { joined: false }))}</div>
    </section>`;
    const trying = html`<p class="note">You see this as a student, and what you hand in counts as theirs. <a href="#courses">Back to my courses</a></p>`;
    return html`<div class="stack">
      ${signIns.token("teacher") && window.top === window ? trying : nothing}
      <div class="row apart top-line">
        ${this.home ? html`<span class="soft">Homework</span>` : html`<a href=${addressOf("course", course.id)}>‹ ${course.title}</a>`}
        ${button(name || id, show, { name: `${name || id}: your link and sign-in` })}
      </div>
      ${this.joined ? welcome : nothing}
    </div>
    ${this.open ? this.#dialog() : nothing}`;
  }
}

define("bl-student-account", Account);
