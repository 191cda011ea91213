// What the page has open around the drawing. None of it is a person's work, and none of it is saved.

import type { Shared } from "../../library/formats/link.ts";
import type { Frame, Highlight } from "../../library/model/frame.ts";
import type { Result } from "../../library/model/result.ts";
import type { Method } from "../../library/model/schema.ts";
import type { AsideView } from "../../library/model/step.ts";
import type { Notice } from "./remarks.ts";

export const TABS = {
  answer: "Answer",
  proof: "Proof",
  explore: "Explore",
  model: "Model",
  text: "Text",
} as const;

/** What the Model tab can state the problem as. */
export const MODELS = { program: "Linear program", reduction: "Reduction" } as const;

export type Model = keyof typeof MODELS;

/** Where one side of a comparison stands. */
export type Compared = Pick<Shared, "step" | "detail" | "blossoms"> & { method?: Method };

export type Tab = keyof typeof TABS;

export type View = "drawing" | "table" | "both";

export type DialogName =
  "gallery" | "compare" | "drafts" | "generate" | "import" | "table" | "title" | "share" | "embed" | "help";

export class Panels {
  tab: Tab = "answer";
  view: View = "drawing";
  model: Model = "program";
  /** What the Model tab has drawn in place of the answer to `result`. */
  modelled?: { frame?: Frame; result?: Result };
  modelView: AsideView = {};
  dialog?: DialogName;
  /** Where the comparison stands, while that dialog is open. */
  compared?: Compared[];
  notice?: Notice;
  /** On a phone, the tabs are in a sheet under the drawing. */
  narrow = false;
  sheetOpen = false;
  /** Whether the three ways on are offered. */
  welcoming = false;
  duals = true;
  folded = new Set<string>();
  /** What the pointer is on in a panel, and the blossom that it is on in the drawing. */
  lit?: Highlight;
  pointedAt?: string;

  /** `changing` hears of each change just before it is made. */
  constructor(private readonly changing: (changes: Partial<Panels>) => void) {}

  set(changes: Partial<Panels>): void {
    this.changing(changes);
    Object.assign(this, changes);
  }

  /** Without a name, closes the dialog that is open. */
  openDialog(dialog?: DialogName): void {
    this.set({ dialog, compared: undefined });
  }

  /** Whether the open tab draws something of its own, so that it cannot stand beside the steps. */
  get replacesAnswer(): boolean {
    return this.tab === "explore" || this.tab === "model";
  }

  shows(tab: Tab): boolean {
    return this.tab === tab && (!this.narrow || this.sheetOpen);
  }
}
