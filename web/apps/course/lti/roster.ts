// Fetches a course's students from its platform. It shows nothing for a course that has none.
import { css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { CourseConnection, RosterChange } from "../../../library/homework/lti-service.ts";
import { define, emit } from "../../../ui/kit/parts.ts";
import { announced, button, fieldError, note } from "../../../ui/kit/widgets.ts";
import { isFramed, newTabButton } from "./frame.ts";
import { api, Panel } from "./panel.ts";

function describe({ students, added, left }: RosterChange): string {
  const gone = left.length > 0 ? ` No longer listed, but kept here with their work: ${left.join(", ")}.` : "";
  return `Students on the roster: ${students}. New here: ${added}.${gone}`;
}

/** Fires `roster-change` when it has added students. */
class RosterPanel extends Panel<CourseConnection> {
  static override styles = [Panel.styles, css`:host { display: contents; }`];

  @property() course = "";
  @state() private change?: RosterChange;

  protected get path() {
    return `/courses/${this.course}/lti`;
  }

  async #fetchRoster(): Promise<void> {
    this.change = undefined;
    this.change = await api<RosterChange>("POST", `${this.path}/roster`);
    if (this.change.added > 0) emit(this, "roster-change", this.change);
  }

  override render() {
    if (!this.data?.platform) return nothing;
    const fetchRoster = () => this.act(() => this.#fetchRoster());
    return html`<section class="card stack">
      <h2>Connected to ${this.data.platform}</h2>
      <p class="soft">Students join when they first open a link there. Marks reach the gradebook only for those students, so add none by a file or a join link.</p>
      <div class="row">
        ${this.data.offersRoster ? button("Fetch the roster", fetchRoster) : nothing}
        ${isFramed ? newTabButton(this.course) : nothing}
      </div>
      ${announced(note(this.change && describe(this.change), "good"))} ${fieldError(this.fault)}
    </section>`;
  }
}

define("lti-roster", RosterPanel);
