// What the page has open around the drawing. None of it is a person's work, and none of it is saved.

import type { Highlight } from "../../library/model/frame.ts";
import { applyScheme } from "../../ui/kit/scheme.ts";
import type { Notice } from "./remarks.ts";

export const TABS = { answer: "Answer", proof: "Proof", explore: "Explore", text: "Text" } as const;

export type Tab = keyof typeof TABS;

export type View = "drawing" | "table" | "both";

export type DialogName = "gallery" | "drafts" | "generate" | "import" | "title" | "share" | "embed" | "help";

export class Panels {
  tab: Tab = "answer";
  view: View = "drawing";
  dialog?: DialogName;
  notice?: Notice;
  /** On a phone, the tabs are in a sheet under the drawing. */
  narrow = false;
  sheetOpen = false;
  scheme = applyScheme();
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
    this.set({ dialog });
  }

  shows(tab: Tab): boolean {
    return this.tab === tab && (!this.narrow || this.sheetOpen);
  }
}
