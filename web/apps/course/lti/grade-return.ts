// Whether an assignment's marks have reached the platform's gradebook. In a course that has none, it shows its content.
import { css, html, nothing } from "lit";
import { property } from "lit/decorators.js";
import type { FailedReturn, GradeReturn } from "../../../library/homework/lti-service.ts";
import { define } from "../../../ui/kit/parts.ts";
import { announced, button, fieldError, note } from "../../../ui/kit/widgets.ts";
import { api, Panel } from "./panel.ts";

const REFRESH = 5000;

/** An outage fails a whole class in one way, so each cause is told once. */
function failuresByCause(failed: FailedReturn[]) {
  return [...new Set(failed.map(({ error }) => error))].map((cause) => {
    const alike = failed.filter(({ error }) => error === cause);
    const [next] = alike.flatMap(({ nextTry }) => nextTry ?? []).sort();
    const plan = next
      ? `The next try is at ${new Date(next).toLocaleTimeString([], { timeStyle: "short" })}.`
      : "Mend the cause, then send the marks again.";
    return html`<div class="note bad stack tight">
      <p>${cause}</p><p>${plan}</p>
      <details ?open=${alike.length <= 5}>
        <summary>Whose marks (${alike.length})</summary>
        <p>${alike.map(({ name }) => name).join(", ")}</p>
      </details>
    </div>`;
  });
}

class GradeReturnPanel extends Panel<GradeReturn> {
  static override styles = [Panel.styles, css`:host { display: contents; }`];

  @property() assignment = "";
  #timer?: ReturnType<typeof setInterval>;

  protected get path() {
    return `/assignments/${this.assignment}/grade-return`;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The page around it says when the server is out of reach.
    const refresh = () =>
      !document.hidden && (!this.data || this.data.platform) && this.load().catch(() => {});
    this.#timer = setInterval(refresh, REFRESH);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.#timer);
  }

  async #retry(onlyFailed: boolean): Promise<void> {
    const question =
      "Send all marks again? They replace any that were typed into that column of the gradebook.";
    if (!onlyFailed && !confirm(question)) return;
    this.data = await api<GradeReturn>("POST", `${this.path}/retry${onlyFailed ? "?failed=1" : ""}`);
  }

  override render() {
    if (!this.data?.platform) return html`<slot></slot>`;
    const { platform, caution, linked, sent, waiting, needsDueTime, failed } = this.data;
    const onlyFailed = failed.length > 0;
    const label = onlyFailed ? "Send the failed marks again" : "Send all marks again";
    const retry = button(label, () => this.act(() => this.#retry(onlyFailed)));
    const progress = html`<p>Sent: ${sent}. Waiting: ${waiting}. Failed: ${failed.length}.</p>`;
    return html`<section class="card stack">
      <div class="row apart"><h2>Gradebook of ${platform}</h2>${linked ? retry : nothing}</div>
      ${announced(linked ? progress : note("No marks go there yet. Add a link to this assignment in the platform, and open it once."))}
      ${waiting > 0 ? html`<p class="soft">A mark waits until the student’s feedback is due.</p>` : nothing}
      ${note(needsDueTime && "This assignment has no due time, so its marks will wait until you set one.")}
      ${caution ? html`<p class="soft">${caution}</p>` : nothing}
      ${failuresByCause(failed)} ${fieldError(this.fault)}
    </section>`;
  }
}

define("lti-grade-return", GradeReturnPanel);
