// A teacher's courses, and their account.
import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import {
  type CourseList,
  type CourseSummary,
  type Created,
  type Me,
  type Session,
  SHORTEST_PASSWORD,
} from "../../../library/homework/service.ts";
import { define } from "../../../ui/kit/parts.ts";
import { button, labelled } from "../../../ui/kit/widgets.ts";
import { signIns } from "../client.ts";
import { api, escaped, type Fields, Screen } from "./screen.ts";
import { forgetNotes } from "./tab-notes.ts";

export class CoursesScreen extends Screen {
  @state() private courses?: CourseSummary[];
  #me?: Me;

  protected override async load(): Promise<void> {
    const [me, { courses }] = await Promise.all([api<Me>("GET", "/me"), api<CourseList>("GET", "/courses")]);
    this.#me = me;
    this.courses = courses;
  }

  async #create(field: Fields): Promise<void> {
    const { id } = await api<Created>("POST", "/courses", { body: { title: field("title").trim() } });
    location.hash = escaped`course=${id}`;
  }

  async #signOut(): Promise<void> {
    // Even if the server cannot be told, this browser forgets the sign-in.
    await api("DELETE", "/sessions/current").catch(() => {});
    signIns.forget("teacher");
    forgetNotes();
    location.reload();
  }

  /** Those who came from a course platform have no password. */
  #password() {
    if (this.#me?.role !== "teacher" || !this.#me.email) return nothing;
    const change = async (field: Fields, form: HTMLFormElement) => {
      const body = { password: field("password"), newPassword: field("new") };
      signIns.keep("teacher", (await api<Session>("PUT", "/me/password", { body })).token);
      form.reset();
      return "Your password is changed, and your other devices are signed out.";
    };
    return html`<details>
      <summary>Change your password</summary>
      <form class="card stack" @submit=${this.submits("password", change)}>
        <input hidden autocomplete="username" value=${this.#me.email} />
        <div class="entry">
          ${labelled("Present password", html`<input name="password" type="password" required autocomplete="current-password" />`)}
          ${labelled("New password", html`<input name="new" type="password" required minlength=${SHORTEST_PASSWORD} autocomplete="new-password" />`)}
          <button>Change it</button>
        </div>
        ${this.outcomeAt("password")}
      </form>
    </details>`;
  }

  override render() {
    const { courses } = this;
    if (!courses) return this.waiting();
    const entry = ({ id, title }: CourseSummary) =>
      html`<li><a href=${escaped`#course=${id}`}>${title}</a></li>`;
    return html`<div class="stack">
      <div class="row apart">
        <h1>My courses</h1>
        <div class="row soft">${this.#me?.name} ${button("Sign out", () => this.#signOut())}</div>
      </div>
      ${courses.length > 0 ? html`<ul class="card list">${courses.map(entry)}</ul>` : nothing}
      <form class="card stack" @submit=${this.submits("create", (field) => this.#create(field))}>
        <h2>${courses.length > 0 ? "Another course" : "Your first course"}</h2>
        <p class="soft">A course holds your students, and the sheets that you publish for them.</p>
        <div class="entry">
          ${labelled("Title of the course", html`<input name="title" required placeholder="Graph theory" />`)}
          <button class="primary">Make the course</button>
        </div>
        ${this.outcomeAt("create")}
      </form>
      <p class="soft">
        If you teach in Canvas, Moodle or another course platform, you can <a href="#platforms">connect it</a>.
      </p>
      ${this.#password()}
    </div>`;
  }
}

define("bl-courses", CoursesScreen);
