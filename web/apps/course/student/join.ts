// Joining a course by its join link.
import { html } from "lit";
import { state } from "lit/decorators.js";
import { messageOf } from "../../../../wasm/runtime/message.ts";
import type { StudentLink } from "../../../library/homework/service.ts";
import { Panel } from "../../../ui/exercise/panel.ts";
import { define } from "../../../ui/kit/parts.ts";
import { fieldError, labelled } from "../../../ui/kit/widgets.ts";
import { call, signIns } from "../client.ts";
import { pageStyles } from "./page.ts";

export class JoinForm extends Panel {
  static override styles = pageStyles;

  code!: string;
  onJoined!: () => void;
  @state() private error?: string;
  #busy = false;

  async #join(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (this.#busy) return;
    const data = new FormData(event.target as HTMLFormElement);
    const [name, id] = ["name", "id"].map((field) => String(data.get(field)).trim());
    this.#busy = true;
    this.error = undefined;
    try {
      const { token } = await call<StudentLink>("POST", "/join", undefined, {
        body: { code: this.code, id, name },
      });
      signIns.keep("student", token);
      signIns.fromLink = token;
      this.onJoined();
    } catch (error) {
      this.error = messageOf(error);
      this.#busy = false;
    }
  }

  override render() {
    return html`<form class="card stack narrow" @submit=${this.#join}>
      <h1>Join the course</h1>
      ${labelled("Your name", html`<input name="name" required autocomplete="name" />`)}
      ${labelled(
        "Your student id",
        html`<input name="id" required autocomplete="username" autocapitalize="off" spellcheck="false" aria-describedby="help" />`,
      )}
      <p class="soft" id="help">Your marks are filed under this id, so type it exactly as your teacher has it.</p>
      ${fieldError(this.error)}
      <button class="primary">Join</button>
      <p class="soft">Have you joined before? Then open your own link instead. If you have lost it, your teacher can give you a new one.</p>
    </form>`;
  }
}

define("bl-join", JoinForm);
