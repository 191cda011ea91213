// Connecting a course platform: by one address where it offers dynamic registration, or else by a form.
import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type {
  PlatformList,
  RegisteredPlatform,
  RegistrationInvitation,
} from "../../../library/homework/lti-service.ts";
import { define } from "../../../ui/kit/parts.ts";
import { announced, button, fieldError, inputOf, labelled } from "../../../ui/kit/widgets.ts";
import { api, Panel } from "./panel.ts";

const FIELDS = [
  { name: "name", label: "A name for the platform" },
  { name: "issuer", label: "Issuer (platform ID)" },
  { name: "clientId", label: "Client ID" },
  { name: "deploymentIds", label: "Deployment IDs (with commas between)" },
  { name: "authorizationUrl", label: "Authentication request URL", type: "url" },
  { name: "tokenUrl", label: "Access token URL", type: "url" },
  { name: "keysUrl", label: "The platform's key set URL", type: "url" },
  { name: "tokenAudience", label: "Token audience (only for Brightspace)", isOptional: true },
] as const;

/** The server names a field by its key. This calls it by its label, and puts the cursor in it. */
function blameField(form: HTMLFormElement, error: Error): Error {
  const field = FIELDS.find(({ name }) => error.message.startsWith(name));
  if (!field) return error;
  form.querySelector<HTMLElement>(`[name=${field.name}]`)?.focus();
  return new Error(error.message.replace(/^[^\s:]+/, field.label));
}

const copyable = (label: string, value: string) =>
  labelled(
    label,
    html`<input readonly .value=${value} @focus=${(event: Event) => inputOf(event).select()} />`,
  );

export class PlatformsPage extends Panel<PlatformList> {
  static override styles = [
    Panel.styles,
    css`.fields { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 0.8rem; }
      input[readonly] { background: var(--_panel); }
      form { padding-top: 0.8rem; border-top: 1px solid var(--_border); }`,
  ];

  @state() private invitation?: RegistrationInvitation;
  /** The platform in the form, which has no id while it is new. */
  @state() private edited?: Partial<RegisteredPlatform>;

  protected get path() {
    return "/lti/platforms";
  }

  async #invite(): Promise<void> {
    this.invitation = await api<RegistrationInvitation>("POST", "/lti/invitations");
  }

  async #save(form: HTMLFormElement): Promise<void> {
    const typed = Object.fromEntries(
      [...new FormData(form)].map(([name, text]) => [name, String(text).trim()]),
    );
    const deploymentIds = typed.deploymentIds.split(/[\s,]+/).filter(Boolean);
    const body = { ...typed, deploymentIds, tokenAudience: typed.tokenAudience || undefined };
    const id = this.edited?.id;
    await api(id ? "PUT" : "POST", id ? `${this.path}/${id}` : this.path, { body }).catch((error) => {
      throw blameField(form, error);
    });
    await this.load();
    this.#edit();
  }

  async #remove({ id, name }: RegisteredPlatform): Promise<void> {
    const question = `Disconnect ${name} for good? Nobody can sign in through it again, and no more marks go there.`;
    if (!confirm(question)) return;
    await api("DELETE", `${this.path}/${id}`);
    await this.load();
    this.#edit();
  }

  #edit(platform?: Partial<RegisteredPlatform>): void {
    Object.assign(this, { edited: platform, fault: undefined });
    void this.updateComplete.then(() =>
      this.renderRoot.querySelector<HTMLElement>(platform ? "form input" : "h1")?.focus(),
    );
  }

  #form(platform: Partial<RegisteredPlatform>) {
    const submit = (event: SubmitEvent) => {
      event.preventDefault();
      void this.act(() => this.#save(event.target as HTMLFormElement));
    };
    const fields = FIELDS.map((field) =>
      labelled(
        field.label,
        html`<input name=${field.name} type=${"type" in field ? field.type : "text"} spellcheck="false"
          ?required=${!("isOptional" in field)} value=${[platform[field.name] ?? []].flat().join(", ")} />`,
      ),
    );
    return html`<form class="stack" @submit=${submit}>
      <h3>The platform’s own settings</h3>
      <div class="fields">${fields}</div>
      ${fieldError(this.fault)}
      <div class="row">
        <button class="primary">Save</button>${button("Cancel", () => this.#edit())}
      </div>
    </form>`;
  }

  #connected(platform: RegisteredPlatform) {
    const { name, issuer } = platform;
    return html`<div class="card row apart">
      <div><h2>${name}</h2><p class="soft">${issuer}</p></div>
      <div class="row">
        ${button("Edit", () => this.#edit(platform), { name: `Edit ${name}` })}
        ${button("Disconnect", () => this.act(() => this.#remove(platform)), { name: `Disconnect ${name}` })}
      </div>
    </div>`;
  }

  #sections({ tool, platforms }: PlatformList) {
    const { invitation, edited } = this;
    return html`${platforms.map((platform) => this.#connected(platform))}
      <section class="card stack">
        <h2>Connect with one address</h2>
        <p class="soft">For Canvas, Moodle and Brightspace. The platform's administrator pastes the address under
          "dynamic registration". It works once, within a week.</p>
        <div>${button("Make a registration address", () => this.act(() => this.#invite()), { look: "primary" })}</div>
        ${announced(invitation ? copyable("Registration address", invitation.url) : nothing)}
      </section>
      <section class="card stack">
        <h2>${edited?.id ? `Settings of ${edited.name}` : "Connect by a form"}</h2>
        <p class="soft">For any platform. Give its administrator these addresses, and enter what you get back.</p>
        <div class="fields">
          ${copyable("Login URL", tool.loginUrl)} ${copyable("Launch and redirect URL", tool.launchUrl)}
          ${copyable("Key set URL", tool.keysUrl)}
        </div>
        ${edited ? keyed(edited, this.#form(edited)) : html`<div>${button("Enter the settings", () => this.#edit({}))}</div>`}
      </section>`;
  }

  override render() {
    return html`<div class="stack">
      <p><a href="#courses">My courses</a></p>
      <h1 tabindex="-1">Course platforms</h1>
      <p>With LTI 1.3, students open homework inside your platform, and marks go to its gradebook.
        <a href="../manual/lti.html" target="_blank">The guide</a> has the steps.</p>
      ${fieldError(this.edited ? undefined : this.fault)} ${this.data ? this.#sections(this.data) : nothing}
    </div>`;
  }
}

define("lti-platforms", PlatformsPage);
