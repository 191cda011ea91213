// Every icon of the product, and the button that shows one.
import { html, type TemplateResult } from "lit";

/** Strokes on a grid of 24. */
const PATHS = {
  move: "M6 3.5v15l4.2-3.8 2.8 6.1 2.5-1.2-2.8-5.9 5.6-.5z",
  draw: "M8.2 15.8l7.6-7.6M9 18a3 3 0 1 1-6 0 3 3 0 0 1 6 0M21 6a3 3 0 1 1-6 0 3 3 0 0 1 6 0M18 15v6M15 18h6",
  select: "M4 7V4h3M10.5 4h3M17 4h3v3M20 10.5v3M20 17v3h-3M13.5 20h-3M7 20H4v-3M4 13.5v-3",
  erase: "M9 20l-5.5-5.5L14 4l7 7-9 9zM8.5 9.5l7 7M12 20h8",
  undo: "M9 5L4 10l5 5M4 10h11a5 5 0 0 1 0 10h-3",
  redo: "M15 5l5 5-5 5M20 10H9a5 5 0 0 0 0 10h3",
  layout:
    "M14 5a2 2 0 1 1-4 0 2 2 0 0 1 4 0M7 18a2 2 0 1 1-4 0 2 2 0 0 1 4 0M21 18a2 2 0 1 1-4 0 2 2 0 0 1 4 0M11 7l-5 9M13 7l5 9M7 18h10",
  trash: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5",
  menu: "M4 7h16M4 12h16M4 17h16",
  down: "M7 10l5 5 5-5",
  share: "M12 15V4M8 8l4-4 4 4M5 13v7h14v-7",
  gallery: "M4 4h7v7H4zM13 4h7v7h-7zM4 13h7v7H4zM13 13h7v7h-7z",
  download: "M12 4v11M8 11l4 4 4-4M5 20h14",
  open: "M3 19V5h6l2 3h10v11z",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  table: "M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14",
  close: "M6 6l12 12M18 6L6 18",
  check: "M5 12.5l4.5 4.5L19 7",
  first: "M6 5v14M18 5l-8 7 8 7",
  back: "M15 5l-8 7 8 7",
  next: "M9 5l8 7-8 7",
  last: "M18 5v14M6 5l8 7-8 7",
  play: "M7 4.5v15l12-7.5z",
  pause: "M8 5v14M16 5v14",
  code: "M4 6h10M8 10h12M8 14h8M4 18h12",
  shrink: "M4 4l5 5M9 5v4H5M20 4l-5 5M15 5v4h4M4 20l5-5M9 19v-4H5M20 20l-5-5M15 19v-4h4",
  present: "M3 4h18v12H3zM12 16v4M8 20h8",
} as const;

export type IconName = keyof typeof PATHS;

export const icon = (name: IconName): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`;

/** It stays focusable when it is off, so that the keyboard never loses its place. */
export function iconButton(name: IconName, label: string, act: () => void, off = false): TemplateResult {
  return html`<button type="button" part="button" aria-label=${label} title=${label} aria-disabled=${off}
    @click=${() => off || act()}>${icon(name)}</button>`;
}
