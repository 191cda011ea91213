// The signs of a pair's state. They are not among the kit's icons, all of which every figure downloads.
import { html } from "lit";
import { icon } from "../kit/icons.ts";

const sign = (path: string) =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>`;

export const SIGNS = {
  chosen: icon("check"),
  pinned: sign("M8 3h8M9.5 3v7L6 15h12l-3.5-5V3M12 15v7"),
  forbidden: sign("M20 12a8 8 0 1 1-16 0 8 8 0 0 1 16 0M6.5 6.5l11 11"),
};
