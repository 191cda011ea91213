// The answer as a list of names, and the ways to take it away.
import { html, type TemplateResult } from "lit";
import { answerClipboard, answerCsv, answerXlsx } from "../../../library/answers/export.ts";
import { isHuge, usedOnly } from "../../../library/answers/grid.ts";
import { plainAnswer } from "../../../library/answers/plain.ts";
import { type AnswerTable, answerTable, type Chosen } from "../../../library/answers/table.ts";
import { cached } from "../../../library/base/collections.ts";
import type { EditorDocument } from "../../../library/model/editable.ts";
import { saveBlob } from "../../../ui/kit/parts.ts";

const FORMATS = {
  xlsx: { label: "Excel", name: "Download the list for Excel" },
  csv: { label: "CSV", name: "Download the list as CSV" },
  copy: { label: "Copy", name: "Copy the list" },
};
export type ListFormat = keyof typeof FORMATS;

export const hasList = ({ edges, paths, cycle }: Chosen) => (paths ?? cycle ?? edges).length > 0;

/** The list and the sentences of a solution. Those of a huge table are made from its chosen pairs alone. */
export const toldOf = cached(
  (document: EditorDocument, chosen: Chosen) => {
    if (!isHuge(document))
      return { table: answerTable(document, chosen), plain: plainAnswer(document, chosen) };
    const used = usedOnly(document, chosen.edges);
    const renumbered = { ...chosen, edges: used.edges };
    const { columns, rows } = answerTable(used.document, renumbered);
    const table = {
      columns,
      rows: rows.map(({ cells, edges }) => ({ cells, edges: edges.map((e) => chosen.edges[e].index) })),
    };
    return { table, plain: plainAnswer(used.document, renumbered) };
  },
  (_, chosen) => chosen,
);

/** `name` has no extension. */
export async function exportList(format: ListFormat, table: AnswerTable, name: string): Promise<void> {
  if (format === "csv") return saveBlob(`${name}.csv`, new Blob([answerCsv(table)], { type: "text/csv" }));
  if (format === "xlsx") return saveBlob(`${name}.xlsx`, new Blob([await answerXlsx(table)]));
  if (!navigator.clipboard) throw new Error("This browser lets only a secure page use the clipboard.");
  const { text, html: rich } = answerClipboard(table);
  if (!globalThis.ClipboardItem) return navigator.clipboard.writeText(text);
  const part = (type: string, content: string) => ({ [type]: new Blob([content], { type }) });
  await navigator.clipboard.write([
    new ClipboardItem({ ...part("text/plain", text), ...part("text/html", rich) }),
  ]);
}

export function listButtons(take: (format: ListFormat) => void, enabled = true): TemplateResult[] {
  return Object.entries(FORMATS).map(
    ([format, { label, name }]) =>
      html`<button aria-label=${name} title=${name} ?disabled=${!enabled} @click=${() => take(format as ListFormat)}>${label}</button>`,
  );
}
