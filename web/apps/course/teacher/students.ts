// A course's students: how they get in, their links, and their data.
import { css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { counted } from "../../../library/base/words.ts";
import { csvText } from "../../../library/formats/table/cells.ts";
import type { Course, Enrolled, SecretLink, StudentLink } from "../../../library/homework/service.ts";
import { download } from "../../../ui/exercise/dom.ts";
import { define, emit } from "../../../ui/kit/parts.ts";
import { button, inputOf, note } from "../../../ui/kit/widgets.ts";
import "./add-students.ts";
import { api, escaped, Screen, showMore } from "./screen.ts";
import { fullName, isFound } from "./standing.ts";
import { joinLinks, type NewLink, newLinks } from "./tab-notes.ts";

const FIRST_LISTED = 10;
const MORE_LISTED = 100;
const MOST_LINKS_LISTED = 3;

/** Fires `bl-changed` when the course must be fetched again. */
class Students extends Screen {
  static override styles = [
    Screen.styles,
    css`
      .ways { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 22rem), 1fr)); gap: 1rem 2rem; }
      .search { max-width: 14rem; }
      .list li { flex-wrap: nowrap; padding-block: 0.25rem; }
      .list li > .row { flex: none; gap: 0.2rem; }
    `,
  ];

  @property({ attribute: false }) course!: Course;
  @state() private search = "";
  @state() private listed = FIRST_LISTED;

  #pathOf({ id }: Enrolled): string {
    return escaped`/courses/${this.course.id}/students/${id}`;
  }

  #changed(): void {
    this.requestUpdate();
    emit(this, "bl-changed", {});
  }

  #keepLinks(links: NewLink[], replaced: Enrolled[] = links): void {
    const gone = new Set(replaced.map(({ id }) => id));
    const earlier = newLinks.read(this.course.id)?.filter(({ id }) => !gone.has(id)) ?? [];
    newLinks.write(this.course.id, [...links, ...earlier]);
    this.#changed();
    if (links.length > 0) void this.focusOn("#links");
  }

  #joining() {
    const { id, joinable } = this.course;
    const link = joinable ? joinLinks.read(id) : undefined;
    const set = (method: string) => () =>
      this.act("join", async () => {
        joinLinks.write(
          id,
          (await api<SecretLink | undefined>(method, escaped`/courses/${id}/join-link`))?.link,
        );
        this.#changed();
      });
    return html`<div class="stack tight">
      <h3>By a join link</h3>
      <p class="soft">
        ${
          joinable && !link
            ? "A join link is in force. It cannot be shown again, but you can replace it. Those who have joined stay."
            : "Whoever opens it gives a name and an id, and is in the course."
        }
      </p>
      ${this.linkField("The join link", link)}
      <div class="row">
        ${button(joinable ? "Replace the join link" : "Make a join link", set("POST"))}
        ${joinable ? button("End joining", set("DELETE")) : nothing}
      </div>
      ${this.outcomeAt("join")}
    </div>`;
  }

  #newLinks() {
    const links = newLinks.read(this.course.id) ?? [];
    if (links.length === 0) return nothing;
    const rows = [
      ["id", "name", "link", "email"],
      ...links.map(({ id, name, link, email = "" }) => [id, name, link, email]),
    ];
    const save = () => download("student-links.csv", `\uFEFF${csvText(rows)}`, "text/csv");
    const entry = ({ id, name, link }: StudentLink) =>
      html`<strong>${fullName(id, name)}</strong>${this.linkField(`The link of ${fullName(id, name)}`, link)}`;
    return html`<div id="links" class="note stack tight" tabindex="-1" role="group" aria-label="New links">
      <h3>${counted(links.length, "new link")} to pass on</h3>
      <p class="soft">Each link signs one student in, so send it to that student alone. Once you close this tab, it cannot be shown again.</p>
      ${links.slice(0, MOST_LINKS_LISTED).map(entry)}
      ${links.length > MOST_LINKS_LISTED ? html`<p class="soft">These are the first ${MOST_LINKS_LISTED}. The saved file has all ${links.length}.</p>` : nothing}
      <div class="row">
        ${button("Save the links", save, { look: "primary" })}
        ${button("I have passed them on", () => this.#keepLinks([], links))}
      </div>
    </div>`;
  }

  #replaceUnused(): void {
    const path = escaped`/courses/${this.course.id}/links`;
    const action = async () => {
      const body = { for: "not-started" };
      const { students } = await api<{ students: StudentLink[] }>("POST", path, { body });
      this.#keepLinks(students);
      return students.length === 0 ? "Everyone has used their link, so none was replaced." : undefined;
    };
    this.askThenAct("list", {
      title: "Replace all unused links?",
      text: "Do this if you have lost the file of links. Each student who has not yet opened an assignment gets a new link, and their old one stops working.",
      yes: "Make new links",
      action,
    });
  }

  #entry(student: Enrolled) {
    const [path, who] = [this.#pathOf(student), fullName(student.id, student.name)];
    const reissue = {
      title: `A new link for ${who}?`,
      text: "Their old link stops working on every device. Their work stays.",
      yes: "Make a new link",
      action: async () => this.#keepLinks([await api<StudentLink>("POST", `${path}/link`)]),
    };
    const remove = {
      title: `Delete ${who}?`,
      text: "Their drafts, hand-ins and marks in this course are deleted too. This cannot be undone.",
      yes: "Delete for good",
      action: async () => {
        await api("DELETE", path);
        this.#keepLinks([], [student]);
        return `Deleted ${who}.`;
      },
    };
    const save = async () =>
      download(`${student.id}.json`, JSON.stringify(await api("GET", path), null, 1), "application/json");
    const quiet = (label: string, act: () => unknown) =>
      button(label, act, { look: "quiet", name: `${label}: ${who}` });
    return html`<li class="row apart">
      <span>${student.name} <span class="soft">${student.id}</span></span>
      <span class="row">
        ${quiet("New link", () => this.askThenAct("list", reissue))}
        ${quiet("Export", () => this.act("list", save))}
        ${quiet("Delete", () => this.askThenAct("list", remove))}
      </span>
    </li>`;
  }

  override render() {
    const { students = [] } = this.course;
    const { listed } = this;
    const found = students.filter(({ id, name }) => isFound(this.search, id, name));
    const typed = (event: Event) => Object.assign(this, { search: inputOf(event).value });
    const added = ({ detail }: CustomEvent<NewLink[]>) => this.#keepLinks(detail);
    return html`<section class="card stack" aria-label="Students">
      <h2>${students.length > 0 ? counted(students.length, "student") : "Students"}</h2>
      <div class="ways">
        <bl-add-students .courseId=${this.course.id} @bl-added=${added}></bl-add-students>
        ${this.#joining()}
      </div>
      ${this.#newLinks()}
      <div class="row apart" ?hidden=${students.length <= 1 && !this.search}>
        <input class="search" type="search" aria-label="Find a student" placeholder="Find a student" @input=${typed} />
        ${button("Replace unused links", () => this.#replaceUnused())}
      </div>
      ${this.outcomeAt("list")}
      <ul class="list" ?hidden=${found.length === 0}>${found.slice(0, listed).map((one) => this.#entry(one))}</ul>
      ${note(this.search && found.length === 0 && "No student fits.")}
      ${showMore(listed, found.length, () => Object.assign(this, { listed: listed + MORE_LISTED }))}
    </section>`;
  }
}

define("bl-students", Students);
