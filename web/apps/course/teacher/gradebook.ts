// The marks as a file that a course platform imports: its own export of the gradebook, filled in.
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { messageOf } from "../../../../wasm/runtime/message.ts";
import { counted } from "../../../library/base/words.ts";
import type { ClassMarks, Terms } from "../../../library/homework/service.ts";
import { gradebookView } from "../../../ui/exercise/gradebook-view.ts";
import { type OpenRoster, openRosterFile } from "../../../ui/exercise/roster-choice.ts";
import { modal } from "../../../ui/kit/dialog.ts";
import { define } from "../../../ui/kit/parts.ts";
import { button, filePicker, note } from "../../../ui/kit/widgets.ts";
import { Screen } from "./screen.ts";
import { isAwaited } from "./standing.ts";

const NO_EXPORT =
  "This file is not a gradebook as one of these platforms exports it. For any other use, press Save CSV.";

class Gradebook extends Screen {
  @property({ attribute: false }) marks!: ClassMarks;
  @property({ attribute: false }) terms!: Terms;
  @state() private open = false;
  @state() private roster?: OpenRoster;

  #filled(roster: OpenRoster) {
    const awaited = new Set(this.marks.rows.filter((row) => isAwaited(row, this.terms, Date.now())));
    const rows = this.marks.rows.map((row) => (awaited.has(row) ? { ...row, points: undefined } : row));
    const missing = rows.filter(({ status }) => status === "missing").length - awaited.size;
    const waits = `${counted(awaited.size, "student")} can still hand in, and ${awaited.size === 1 ? "gets" : "get"} no mark yet.`;
    const zeros = `${counted(missing, "student has", "students have")} handed nothing in. That counts as 0, unless the gradebook has a mark already.`;
    try {
      const view = gradebookView({ ...this.marks, rows }, roster, (next) =>
        Object.assign(this, { roster: next }),
      );
      return view === nothing
        ? note(NO_EXPORT, "bad")
        : [view, note(missing > 0 && zeros), note(awaited.size > 0 && waits)];
    } catch (error) {
      return note(messageOf(error), "bad");
    }
  }

  #dialog() {
    const read = ([file]: File[]) =>
      this.act("read", async () => {
        this.roster = undefined;
        this.roster = await openRosterFile(file);
      });
    const close = () => {
      this.open = false;
      void this.focusOn("button");
    };
    const body = html`<p>
        Export the gradebook from Canvas, Moodle, Blackboard or Brightspace as a CSV file, and open it here. You get it back
        with the marks filled in, ready to import.
      </p>
      <div>${filePicker("Open the export", read, { accept: ".csv,.tsv,.txt" })}</div>
      ${this.outcomeAt("read")}${this.roster ? this.#filled(this.roster) : nothing}`;
    return modal("", "Save for a gradebook", body, close);
  }

  override render() {
    return html`${button("Save for a gradebook", () => Object.assign(this, { open: true }))}
      ${this.open ? this.#dialog() : nothing}`;
  }
}

define("bl-gradebook", Gradebook);
