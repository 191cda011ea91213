// Adds students from a roster file, once the teacher has seen how it is read, or one at a time.
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { messageOf } from "../../../../wasm/runtime/message.ts";
import { counted, listed } from "../../../library/base/words.ts";
import { readClassList } from "../../../library/homework/roster.ts";
import type { AddedStudents, Enrolled } from "../../../library/homework/service.ts";
import { columnField, type OpenRoster, openRosterFile } from "../../../ui/exercise/roster-choice.ts";
import { define, emit } from "../../../ui/kit/parts.ts";
import { button, filePicker, labelled, note } from "../../../ui/kit/widgets.ts";
import { api, escaped, type Fields, Screen } from "./screen.ts";
import { fullName } from "./standing.ts";

type Listed = Enrolled & { email?: string };

/** Fires `bl-added` with the links of those who are new. */
class AddStudents extends Screen {
  @property() courseId!: string;
  @state() private roster?: OpenRoster;
  @state() private typing = false;

  async #add(students: Listed[]): Promise<string> {
    const path = escaped`/courses/${this.courseId}/students`;
    const reply = await api<AddedStudents>("POST", path, {
      body: { students: students.map(({ id, name }) => ({ id, name })) },
    });
    const added = reply.students.flatMap((student, i) =>
      student.link ? { ...student, email: students[i].email } : [],
    );
    const known = students.length - added.length;
    this.roster = undefined;
    emit(this, "bl-added", added);
    if (students.length === 1 && known === 1)
      return `${students[0].id} was in the course already, and now has the name ${students[0].name}.`;
    const rest = known > 0 ? ` ${counted(known, "was", "were")} in the course already.` : "";
    return `Added ${counted(added.length, "student")}.${rest}`;
  }

  #reading(roster: OpenRoster) {
    let students: Listed[] = [];
    let reading: unknown;
    try {
      const { entries, withoutId } = readClassList(roster.text, roster);
      students = entries.map(({ student: { id, name = id, aliases = [] } }) => ({
        id,
        name,
        email: [id, ...aliases].find((text) => text.includes("@")),
      }));
      const names = students.map(({ id, name }) => fullName(id, name));
      const leftOut = withoutId.map(({ name, line }) => `${name} (line ${line})`);
      reading = html`<p>${listed(names, 4)}</p>
        ${note(leftOut.length > 0 && `The file has no id for ${listed(leftOut)}, who will be left out.`, "bad")}`;
    } catch (error) {
      reading = note(messageOf(error), "bad");
    }
    const add = () => this.act("add", () => this.#add(students));
    return html`${columnField(roster, undefined, (next) => Object.assign(this, { roster: next }), "Column with the ids")}
      ${reading}
      <div class="row">
        ${students.length > 0 ? button(`Add ${counted(students.length, "student")}`, add, { look: "primary" }) : nothing}
        ${button("Cancel", () => Object.assign(this, { roster: undefined }))}
      </div>`;
  }

  #choosing() {
    const open = ([file]: File[]) =>
      this.act("add", async () => {
        this.roster = await openRosterFile(file);
      });
    const addOne = async (field: Fields, form: HTMLFormElement) => {
      const said = await this.#add([{ id: field("id").trim(), name: field("name").trim() }]);
      form.reset();
      return said;
    };
    const toggle = () => Object.assign(this, { typing: !this.typing });
    return html`<div class="row">
        ${filePicker("Open a roster", open, { accept: ".csv,.tsv,.txt" })}
        ${button("Type one student", toggle, { pressed: this.typing })}
      </div>
      <form class="entry" ?hidden=${!this.typing} @submit=${this.submits("add", addOne)}>
        ${labelled("Name", html`<input name="name" required autocomplete="off" />`)}
        ${labelled("Id", html`<input name="id" required autocomplete="off" autocapitalize="off" />`)}
        <button>Add</button>
      </form>`;
  }

  override render() {
    return html`<div class="stack tight">
      <h3>From a roster</h3>
      <p class="soft">It is a CSV file with a column of ids. Each student gets a link of their own.</p>
      ${this.roster ? this.#reading(this.roster) : this.#choosing()}
      ${this.outcomeAt("add")}
    </div>`;
  }
}

define("bl-add-students", AddStudents);
