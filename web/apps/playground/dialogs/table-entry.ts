// Where someone with a spreadsheet starts. Whatever is given goes on to the preview of how it is read.
import { html, type TemplateResult } from "lit";
import type { ReadOptions } from "../../../library/formats/types.ts";
import { filePicker } from "../../../ui/kit/widgets.ts";
import type { Files } from "../work/files.ts";

const SAMPLE = `Worker,Cook,Drive,Paint,Clean
Ana,4,7,3,6
Bo,5,2,6,4
Cy,3,6,2,7
Dee,6,4,5,5`;

export function tableEntry(files: Files, close: () => void): TemplateResult {
  const read = (content: string, options: ReadOptions = {}) => {
    close();
    void files.read({ content, options, graph: 0 });
  };
  const open = ([file]: File[]) => {
    close();
    void files.open(file);
  };
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    read(String(new FormData(event.target as HTMLFormElement).get("cells")));
  };
  return html`<form class="form" @submit=${submit}>
    <p>Find who should do what, from a table of costs, scores or ranked choices. Copy its cells, with their headings, and paste them here.</p>
    <textarea name="cells" rows="6" required autofocus spellcheck="false" aria-label="The cells of your table"
      placeholder=${SAMPLE.replaceAll(",", "\t")}></textarea>
    <div class="buttons">
      ${filePicker("Open an Excel or CSV file", open)}
      <button type="button" @click=${() => read(SAMPLE, { name: "Chores", values: "costs" })}>Try a sample</button>
      <button class="primary">Continue</button>
    </div>
    <p class="help">You will see how it was read before it is solved. Nothing is uploaded.</p>
  </form>`;
}
