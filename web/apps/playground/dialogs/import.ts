import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { GraphFile, ReadOptions } from "../../../library/formats/types.ts";
import { modal } from "../../../ui/kit/dialog.ts";
import type { Files, Source } from "../work/files.ts";

/** `Files` has loaded the element by the time that a source has sheets. */
export function importPreview(files: Files, source: Source, close: () => void): TemplateResult {
  const keep = ({ detail }: CustomEvent<ReadOptions>) => {
    source.options = detail;
  };
  const correct = ({ detail }: CustomEvent<Source["sheets"]>) => {
    source.sheets = detail;
  };
  const cancel = () => {
    close();
    files.putAside();
  };
  const take = ({ detail }: CustomEvent<GraphFile>) => {
    close();
    void files.take(source, [detail]);
  };
  const preview = html`<bl-table-import .sheets=${source.sheets} .options=${source.options}
    @bl-reading=${keep} @bl-correct=${correct} @bl-cancel=${cancel} @bl-import=${take}></bl-table-import>`;
  return modal(
    "preview",
    `Import ${source.options.name ?? "the pasted table"}`,
    keyed(source.sheets, preview),
    cancel,
  );
}
