// What the parts about course platforms share: they load something, and act on it as the teacher.
import { type CSSResultGroup, LitElement } from "lit";
import { state } from "lit/decorators.js";
import { messageOf } from "../../../../wasm/runtime/message.ts";
import { sheetStyles } from "../../../ui/kit/sheet-styles.ts";
import { clientFor } from "../client.ts";

export const api = clientFor("teacher");

export abstract class Panel<Data> extends LitElement {
  static override styles: CSSResultGroup = sheetStyles;

  @state() protected data?: Data;
  @state() protected fault?: string;
  #isBusy = false;

  /** The route that gives `data`. */
  protected abstract get path(): string;
  #loaded?: string;

  protected override willUpdate(): void {
    if (this.#loaded === this.path) return;
    this.#loaded = this.path;
    this.data = undefined;
    void this.#report(() => this.load());
  }

  protected async load(): Promise<void> {
    const { path } = this;
    const data = await api<Data>("GET", path);
    if (path === this.path) this.data = data;
  }

  /** A second press does nothing meanwhile. The button is not disabled, which would take the focus from it. */
  protected async act(work: () => Promise<unknown>): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    await this.#report(work);
    this.#isBusy = false;
  }

  async #report(work: () => Promise<unknown>): Promise<void> {
    this.fault = undefined;
    await work().catch((error) => {
      this.fault = messageOf(error);
    });
  }
}
