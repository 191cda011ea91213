// The teacher says which assignment a link in the course platform opens.
import { html, nothing } from "lit";
import type { LinkAnswer, LinkChoice } from "../../../library/homework/lti-service.ts";
import { plainTitle, titled } from "../../../ui/exercise/prose.ts";
import { define } from "../../../ui/kit/parts.ts";
import { button, fieldError } from "../../../ui/kit/widgets.ts";
import { newTabButton } from "./frame.ts";
import { api, Panel } from "./panel.ts";

function postToPlatform(action: string, value: string): void {
  const form = Object.assign(document.createElement("form"), { method: "post", action });
  form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "JWT", value }));
  document.body.appendChild(form).submit();
}

export class LinkPicker extends Panel<LinkChoice> {
  choice = "";

  protected get path() {
    return `/lti/deep-links/${encodeURIComponent(this.choice)}`;
  }

  async #choose(assignment: string): Promise<void> {
    const { url, jwt } = await api<LinkAnswer>("POST", this.path, { body: { assignment } });
    if (url && jwt) postToPlatform(url, jwt);
    else location.hash = String(new URLSearchParams({ assignment }));
  }

  #choices({ course, assignments }: LinkChoice) {
    const rows = assignments.map(({ id, title }) => {
      const options = { look: "primary", name: `Choose ${plainTitle(title)}` } as const;
      return html`<div class="card row apart">
        <h2>${titled(title)}</h2>${button("Choose", () => this.act(() => this.#choose(id)), options)}
      </div>`;
    });
    return html`${rows}
      <p class="soft">${rows.length > 0 ? "To add another," : `Nothing is published in ${course.title} yet. To begin,`}
        open the course in a new tab and publish a sheet there. Then come back and refresh this list.</p>
      <div class="row">
        ${newTabButton(course.id)} ${button("Refresh the list", () => this.act(() => this.load()))}
      </div>`;
  }

  override render() {
    return html`<section class="stack">
      <h1>Which assignment should this link open?</h1>
      ${fieldError(this.fault)} ${this.data ? this.#choices(this.data) : nothing}
    </section>`;
  }
}

define("lti-link-picker", LinkPicker);
