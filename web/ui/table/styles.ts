import { css } from "lit";

export const tableStyles = css`
  :host {
    display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr); min-height: 0;
    background: var(--_paper); font-size: var(--_text); container-type: inline-size;
  }
  [role="grid"] { overflow: auto; contain: strict; overscroll-behavior: contain; outline: 0; isolation: isolate; font-variant-numeric: tabular-nums; }
  .canvas { position: relative; }
  [role="row"] { position: absolute; left: 0; width: 100%; }
  [role="row"]:first-child { position: sticky; z-index: 2; }
  .cell {
    position: absolute; top: 0; display: flex; align-items: center; justify-content: center; gap: 0.15rem; height: 100%;
    padding: 0 0.3rem; border: solid var(--_border); border-width: 0 1px 1px 0; background: var(--_paper);
    contain: strict; cursor: cell; -webkit-user-select: none; user-select: none; touch-action: manipulation;
  }
  .cell > span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .cell .icon { width: 0.85rem; height: 0.85rem; stroke-width: 2.6; }
  .cell small { flex: none; font-size: 0.75rem; font-weight: 400; }
  .cell:first-child { position: sticky; z-index: 1; justify-content: start; padding-left: 0.6rem; }
  .name, .corner { background: var(--_panel); font-weight: 600; }
  .corner { color: var(--_soft); font-size: var(--_small); font-weight: 400; }
  [role="columnheader"]:not(:first-child) > span {
    display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2;
    font-size: var(--_small); line-height: 1.2; text-align: center; white-space: normal; overflow-wrap: break-word;
  }
  .corner[role="columnheader"]:not(:first-child) { padding: 0; }
  .bound { background: color-mix(in srgb, var(--_panel) 55%, var(--_paper)); color: var(--_soft); }
  [aria-rowindex="3"] .cell { border-bottom-color: var(--_line); }
  .cell[aria-colindex="3"] { border-right-color: var(--_line); }
  .name.here { color: var(--_chosen); }
  .chosen { background: color-mix(in srgb, var(--_chosen) 17%, var(--_paper)); font-weight: 700; }
  .chosen .icon { color: var(--_chosen); }
  .pinned { background: var(--_chosen); color: var(--_paper); font-weight: 700; }
  .pinned .icon { color: inherit; }
  .forbidden { color: var(--_bad); }
  .forbidden > span, .bad.pair > span { text-decoration: line-through; }
  .focus:not(.pinned) { background: color-mix(in srgb, var(--_focus) 32%, var(--_paper)); }
  .good:not(.pinned) { background: color-mix(in srgb, var(--_good) 24%, var(--_paper)); }
  .bad:not(.pinned) { background: color-mix(in srgb, var(--_bad) 20%, var(--_paper)); }
  .cell[aria-selected="true"] { outline: 1px solid var(--_soft); outline-offset: -1px; }
  [role="grid"]:focus-within .cell[aria-selected="true"] { outline: 2px solid var(--_ink); outline-offset: -2px; }
  .cell input { position: absolute; inset: 0; width: 100%; height: 100%; min-height: 0; padding: 0 0.3rem; border-radius: 0; font-weight: 400; text-align: center; outline-offset: -2px; }
  @media (forced-colors: active) {
    .chosen, .pinned, .focus, .good { border: 2px solid Highlight; }
  }

  .bar { display: flex; align-items: center; gap: 0.2rem 0.4rem; padding: 0.35rem 0.6rem; border-bottom: 1px solid var(--_border); }
  .bar p { flex: 1; height: 2.7em; overflow: auto; line-height: 1.35; display: grid; align-items: center; }
  .bar button { flex: none; }
  .bar bl-menu { flex: none; }
  .bar .item:disabled { opacity: 0.4; }
  @container (max-width: 640px) {
    .bar { flex-wrap: wrap; }
    .bar p { order: 1; flex-basis: 100%; font-size: var(--_small); }
    .bar bl-menu { margin-right: auto; }
  }
`;
