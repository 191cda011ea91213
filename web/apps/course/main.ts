// The page of online homework. The fragment of its address, read as a query, says what it shows:
//
//   #student=TOKEN, #join=CODE    a student's own link, and a course's join link
//   #session=TOKEN                the end of a launch from a learning platform
//   #platforms, #deep-link=ID     connecting a learning platform, and choosing what a link in it opens
//   #invite=TOKEN, #publish=LINK  a teacher's invitation, and a sheet to publish, with &pack=SLUG if it is from the course pack
//   #course=ID, #assignment=ID    a course or an assignment, as whoever is signed in sees it
import { html, LitElement } from "lit";
import { state } from "lit/decorators.js";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { define } from "../../ui/kit/parts.ts";
import { isServed } from "../../ui/kit/service.ts";
import { sheetStyles } from "../../ui/kit/sheet-styles.ts";
import { studentHeader, teachHeader, teachStyles } from "../../ui/kit/teach.ts";
import { button } from "../../ui/kit/widgets.ts";
import { call, type Role, signIns } from "./client.ts";

/** A part of the page, loaded when it is needed. It gives what to show for an address. */
type Part = () => Promise<{ view(route: URLSearchParams): Element | Promise<Element> }>;

const PARTS = {
  teacher: () => import("./teacher/index.ts"),
  student: () => import("./student/index.ts"),
  lti: () => import("./lti/index.ts"),
} satisfies Record<string, Part>;

/** Keys of the address that lead to one part, whoever is signed in. */
const PART_OF_KEY: Record<string, keyof typeof PARTS> = {
  invite: "teacher",
  publish: "teacher",
  edit: "teacher",
  courses: "teacher",
  join: "student",
  "deep-link": "lti",
  platforms: "lti",
};

const NEEDS_SERVER = html`<section class="card stack">
  <h1>Online homework needs a server</h1>
  <p>This copy of Blossom Lab is a static site. To publish sheets and collect hand-ins, run <code>blossom-lab serve</code>.
    <a href="../manual/online-homework.html">The guide</a> says how.</p>
</section>`;

const NEEDS_CONNECTION = html`<section class="card stack">
  <h1>Online homework needs a connection</h1>
  <p>The server could not be reached. Answers that you have entered in this browser are kept. Check your connection, and try again.</p>
  <div>${button("Try again", () => location.reload())}</div>
</section>`;

/** Keeps a sign-in that the address brings, and takes it out, so that it is not bookmarked or passed on. */
async function takeSignIn(route: URLSearchParams): Promise<void> {
  const key = ["student", "session"].find((name) => route.has(name));
  if (!key) return;
  const token = route.get(key) ?? "";
  const role = key === "student" ? key : (await call<{ role: Role }>("GET", "/me", token)).role;
  signIns.keep(role, token);
  if (key === "student") signIns.fromLink = token;
  route.delete(key);
  history.replaceState(null, "", `#${route}`);
}

class CoursePage extends LitElement {
  static override styles = [sheetStyles, teachStyles];

  @state() private content: unknown;
  @state() private header: unknown;
  #visits = 0;

  readonly #route = async () => {
    const visit = ++this.#visits;
    // What was typed into the old page while the new one loads would not be in the new one.
    this.content = html`<p class="soft" role="status">Loading…</p>`;
    const route = new URLSearchParams(location.hash.slice(1));
    let part: keyof typeof PARTS | undefined;
    let content: unknown = NEEDS_SERVER;
    try {
      const served = await this.#served;
      if (served === undefined) {
        content = NEEDS_CONNECTION;
        if (signIns.role() !== "teacher" && !route.has("courses")) part = "student";
      } else if (served) {
        await takeSignIn(route);
        const key = Object.keys(PART_OF_KEY).find((name) => route.has(name));
        part = key ? PART_OF_KEY[key] : (signIns.role() ?? "teacher");
        content = await (await PARTS[part]()).view(route);
      }
    } catch (error) {
      content = html`<p class="note bad" role="alert">${messageOf(error)}</p>
        <div>${button("Try again", () => location.reload())}</div>`;
    }
    if (visit !== this.#visits) return;
    // A learning platform's frame has a header of its own.
    const forTeacher = part !== "student" && window.top === window;
    this.header = forTeacher ? teachHeader("../classroom/", "courses", true) : studentHeader();
    this.content = content;
    scrollTo(0, 0);
  };

  readonly #served = isServed();

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("hashchange", this.#route);
    void this.#route();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("hashchange", this.#route);
  }

  override render() {
    return html`${this.header}<main class="stack">${this.content}</main>`;
  }
}

define("bl-course", CoursePage);
