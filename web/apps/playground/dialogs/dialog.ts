import { html, type TemplateResult } from "lit";
import type { Frame } from "../../../library/model/frame.ts";
import { modal } from "../../../ui/kit/dialog.ts";
import type { Compared, DialogName } from "../panels.ts";
import type { Work } from "../work/work.ts";
import "./compare.ts";
import { generateForm, importForm, titleForm } from "./forms.ts";
import { help } from "./help.ts";
import { importPreview } from "./import.ts";
import "./share.ts";
import { drafts } from "./drafts.ts";
import type { Share } from "./share.ts";
import "./gallery.ts";
import type { Example } from "../gallery.ts";
import { tableEntry } from "./table-entry.ts";

interface Sharing {
  shared: Share["shared"];
  frame?: Frame;
  duals: boolean;
  compared?: Compared[];
}

/** `sharing` is the view that a link or an embedded figure is to show. */
export function dialog(name: DialogName, work: Work, sharing: Sharing, close: () => void): TemplateResult {
  const afterClosing =
    <T>(open: (what: T) => void) =>
    (what: T) => {
      close();
      open(what);
    };
  if (name === "import" && work.files.source?.sheets)
    return importPreview(work.files, work.files.source, close);
  const { shared, frame, duals, compared } = sharing;
  const share = () =>
    html`<bl-share .shared=${shared} .frame=${frame} .duals=${duals} ?embed=${name === "embed"}></bl-share>`;
  const dialogs: Record<DialogName, [title: string, body: () => unknown]> = {
    gallery: [
      "Examples",
      () =>
        html`<bl-gallery .open=${afterClosing((example: Example) => work.openExample(example))}></bl-gallery>`,
    ],
    compare: [
      "Compare two methods",
      () => html`<bl-comparison .document=${shared.document} .start=${compared}></bl-comparison>`,
    ],
    drafts: [
      "Saved drawings",
      () =>
        drafts(
          work.desk,
          afterClosing((draft) => work.openDraft(draft)),
        ),
    ],
    generate: ["Generate a graph", () => generateForm(work, close)],
    import: ["How to read it", () => importForm(work.files, close)],
    table: ["Solve my table", () => tableEntry(work.files, close)],
    title: ["Title and description", () => titleForm(work.desk, close)],
    share: ["Share", share],
    embed: ["Share", share],
    help: ["Keys and gestures", help],
  };
  const [title, body] = dialogs[name];
  return modal(name, title, body(), close);
}
