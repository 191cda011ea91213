// The buttons that take a reader's progress to another browser.
import { html, LitElement } from "lit";
import { state } from "lit/decorators.js";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { download, textOf } from "../../ui/exercise/dom.ts";
import { define } from "../../ui/kit/parts.ts";
import { sheetStyles } from "../../ui/kit/sheet-styles.ts";
import { announced, button, filePicker, note } from "../../ui/kit/widgets.ts";
import { progress } from "./progress.ts";

class ProgressFile extends LitElement {
  static override styles = sheetStyles;

  @state() private message?: [text: string, tone: string];

  async #open(file: File): Promise<void> {
    try {
      const taken = progress.addFile(await textOf(file));
      const text = taken > 0 ? `Added the progress in ${file.name}.` : `${file.name} holds nothing new.`;
      this.message = progress.kept ? [text, "good"] : ["This browser cannot keep your progress.", "bad"];
    } catch (error) {
      this.message = [`${file.name} was not opened. ${messageOf(error)}`, "bad"];
    }
  }

  override render() {
    const save = () => download("blossom-lab-progress.json", progress.toFile(), "application/json");
    return html`<div class="stack">
      <div class="row">
        ${button("Export my progress", save)}
        ${filePicker("Import progress", ([file]) => this.#open(file), { accept: ".json" })}
      </div>
      ${announced(this.message && note(...this.message))}
    </div>`;
  }
}

define("bl-progress-file", ProgressFile);
