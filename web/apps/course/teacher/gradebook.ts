// The marks as a file that a course platform imports: its own export of the gradebook, filled in.
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { messageOf } from "../../../../wasm/runtime/message.ts";
import { counted } from "../../../library/base/words.ts";
import type { ClassMarks } from "../../../library/homework/service.ts";
import { gradebookView } from "../../../ui/exercise/gradebook-view.ts";
import { type OpenRoster, openRosterFile } from "../../../ui/exercise/roster-choice.ts";
import { modal } from "../../../ui/kit/dialog.ts";
import { define } from "../../../ui/kit/parts.ts";
import { button, filePicker, note } from "../../../ui/kit/widgets.ts";
import { Screen } from "./screen.ts";

const NO_EXPORT =
  "This file is not a gradebook as one of these platforms exports it. For any other use, press Save CSV.";

class Gradebook extends Screen {
  @property({ attribute: false }) marks!: ClassMarks;
  @state() private open = false;
  @state() private roster?: OpenRoster;

  #filled(roster: OpenRoster) {
    const missing = this.marks.rows.filter(({ status }) => status === "missing").length;
    const zeros = `${counted(missing, "student has", "students have")} handed nothing in. That counts as 0, unless the gradebook has a mark already.`;
    try {
      const view = gradebookView(this.marks, roster, (next) => Object.assign(this, { roster: next }));
      return view === nothing ? note(NO_EXPORT, "bad") : [view, note(missing > 0 && zeros)];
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
