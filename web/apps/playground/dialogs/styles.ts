import { css } from "lit";

export const dialogStyles = css`
  dialog.gallery { width: min(72rem, 100vw - 1rem); height: calc(100dvh - 2rem); }
  dialog.gallery .body { flex: 1; grid-template: minmax(0, 1fr) / minmax(0, 1fr); padding: 0; }
  dialog.table { width: min(34rem, 100vw - 1rem); }
  dialog.table textarea { resize: vertical; white-space: pre; tab-size: 3.9em; }
  dialog.table .primary { margin-left: auto; }
  dialog.preview { width: min(64rem, 100vw - 1rem); height: min(46rem, 100dvh - 2rem); }
  dialog.preview .body { flex: 1; grid-template: minmax(0, 1fr) / minmax(0, 1fr); padding: 0; overflow: hidden; }
  dialog.compare { width: min(100rem, 100vw - 1rem); height: calc(100dvh - 2rem); }
  dialog.compare .body { flex: 1; grid-template: minmax(0, 1fr) / minmax(0, 1fr); padding: 0; }
  dialog.help { width: min(36rem, 100vw - 1rem); color: var(--_ink); font-size: inherit; }
  dialog select { text-overflow: ellipsis; }
  dialog h3 { margin: 0.6rem 0 0; font-size: var(--_body); }
  dialog h3:first-child { margin: 0; }
  dialog th { width: 50%; }
  .tile { justify-content: start; gap: 0.7rem; padding: 0.6rem; text-align: left; overflow-wrap: anywhere; }
  .tile span span { display: block; color: var(--_soft); font-size: var(--_small); }
  .thumbnail { flex: none; width: 4.75rem; height: 4.75rem; fill: none; stroke: var(--_line); stroke-linecap: round; }
  .thumbnail .dots { stroke: var(--_chosen); stroke-width: 5; }
  .draft { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: center; gap: 0.3rem; }
`;
