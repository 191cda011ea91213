import { drawSvg, drawTikz } from "../../library/drawing/export.ts";
import { FORMATS, type FormatName, WRITE_FORMATS } from "../../library/formats/formats.ts";
import { writeGraph } from "../../library/formats/write.ts";
import type { EditorDocument } from "../../library/model/editable.ts";
import type { Frame } from "../../library/model/frame.ts";
import type { Result } from "../../library/model/result.ts";
import { saveBlob } from "../../ui/kit/parts.ts";

/** What is on the screen. */
export interface Showing {
  document: EditorDocument;
  frame: Frame;
  result?: Result;
  folded: Set<string>;
  duals: boolean;
}

export const PICTURES = { svg: "SVG", png: "PNG", tikz: "TikZ" } as const;
export const DATA = {
  ...Object.fromEntries(WRITE_FORMATS.map((name) => [name, FORMATS[name].title ?? name])),
  result: "Answer and proof",
};
export type ExportFormat = keyof typeof PICTURES | FormatName | "result";

async function contents(
  format: ExportFormat,
  { document, frame, result, folded, duals }: Showing,
): Promise<Blob> {
  const text = (body: string, type = "text/plain") => new Blob([body], { type });
  if (format === "result") return text(`${JSON.stringify({ ...result, trace: undefined }, null, 2)}\n`);
  if (format !== "svg" && format !== "png" && format !== "tikz") {
    return text(await writeGraph(document, format, result));
  }
  if (format === "tikz") return text(drawTikz(document, frame, { folded, duals, standalone: true }));
  const svg = drawSvg(document, frame, { theme: "light", folded, duals });
  return format === "svg" ? text(svg, "image/svg+xml") : (await import("../../ui/view/png.ts")).svgToPng(svg);
}

export const fileTitle = ({ title = "" }: EditorDocument) =>
  title
    .toLowerCase()
    .replace(/\.(?:xlsx|csv|tsv|txt)$/, "")
    .match(/[\p{L}\d]+/gu)
    ?.slice(0, 8)
    .join("-") ?? "graph";

export async function download(format: ExportFormat, showing: Showing, step?: number): Promise<void> {
  const title = fileTitle(showing.document);
  const ending = { tikz: "tex", result: "result.json" }[format as string] ?? format;
  const name = `${title}${step !== undefined && format in PICTURES ? `-step-${Math.round(10 * step + 10) / 10}` : ""}.${ending}`;
  saveBlob(name, await contents(format, showing));
}
