// Signing in with a password, or making an account from an invitation.
import { css, html, nothing } from "lit";
import { property } from "lit/decorators.js";
import { type Session, SHORTEST_PASSWORD } from "../../../library/homework/service.ts";
import { define, emit } from "../../../ui/kit/parts.ts";
import { labelled, note } from "../../../ui/kit/widgets.ts";
import { call, signIns } from "../client.ts";
import { isFramed } from "../lti/frame.ts";
import { type Fields, Screen } from "./screen.ts";

/** Fires `bl-signed-in`. */
class SignIn extends Screen {
  static override styles = [
    Screen.styles,
    css`:host { display: grid; gap: 0.8rem; max-width: 25rem; margin: 4vh auto 0; }`,
  ];

  @property() invitation?: string;
  @property({ type: Boolean }) expired = false;
  /** The address is one that students get too. */
  @property({ type: Boolean }) forAnyone = false;

  async #send(field: Fields): Promise<void> {
    const { invitation } = this;
    const account = { email: field("email").trim(), password: field("password") };
    const body = invitation ? { ...account, invitation, name: field("name").trim() } : account;
    const { token } = await call<Session>("POST", invitation ? "/teachers" : "/sessions", undefined, {
      body,
    });
    signIns.keep("teacher", token);
    emit(this, "bl-signed-in", {});
  }

  override render() {
    const { invitation } = this;
    if (isFramed && !invitation)
      return html`<section class="card stack">
        <h1>You are signed out</h1>
        <p>Open the link again from your course platform, or reload its page. You need no password.</p>
      </section>`;
    const help = invitation
      ? html`<p class="soft">
          Choose a password of at least ${SHORTEST_PASSWORD} characters. If you already have an account here, give its
          email address and password.
        </p>`
      : html`<details>
            <summary>No account yet?</summary>
            <p class="soft">If you started this server, open the link that it printed. Otherwise, ask a teacher here to invite you.</p>
            <p class="soft">You need no account to <a href="../manual/how-to/set-homework.html">hand out a sheet as a link</a> or to print it.</p>
          </details>
          <details>
            <summary>Forgotten your password?</summary>
            <p class="soft">If you came from a course platform, you have none. Open Blossom Lab there again.</p>
            <p class="soft">Whoever runs this server can give you a new one with <code>blossom-lab reset-password</code>.</p>
          </details>`;
    const forStudents = html`<section class="card stack tight">
      <h2>Are you a student?</h2>
      <p>You need no password. Open your own link to the course on this device. If you have lost it, your teacher can give you a new one.</p>
    </section>`;
    return html`${this.forAnyone ? forStudents : nothing}<form class="card stack" @submit=${this.submits("form", (field) => this.#send(field))}>
      <h1>${invitation ? "Make your account" : "Sign in as a teacher"}</h1>
      ${note(this.expired && "Your sign-in has expired. Sign in again to go on where you were.")}
      ${invitation ? labelled("Your name", html`<input name="name" required autocomplete="name" />`) : nothing}
      ${labelled("Email address", html`<input name="email" type="email" required autocomplete="username" />`)}
      ${labelled(
        "Password",
        html`<input name="password" type="password" required minlength=${invitation ? SHORTEST_PASSWORD : nothing}
          autocomplete=${invitation ? "new-password" : "current-password"} />`,
      )}
      ${this.outcomeAt("form")}
      <button class="primary">${invitation ? "Make the account" : "Sign in"}</button>
      ${help}
    </form>${this.forAnyone || this.expired || invitation ? nothing : forStudents}`;
  }
}

define("bl-sign-in", SignIn);
