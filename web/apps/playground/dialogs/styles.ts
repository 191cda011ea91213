import { css } from "lit";

export const dialogStyles = css`
  dialog {
    width: min(30rem, 100vw - 1rem); max-width: none; max-height: calc(100dvh - 2rem); padding: 0;
    border: 1px solid var(--_border); border-radius: 1rem; background: var(--_paper); color: var(--_ink);
    box-shadow: 0 20px 60px rgb(0 0 0 / 0.25);
  }
  dialog[open] { display: flex; flex-direction: column; }
  dialog.gallery { width: min(68rem, 100vw - 1rem); }
  dialog.help { width: min(36rem, 100vw - 1rem); font-size: inherit; }
  dialog::backdrop { background: rgb(10 12 20 / 0.45); }
  dialog .top { display: flex; align-items: center; justify-content: space-between; padding: 0.5rem 0.5rem 0.5rem 1rem; border-bottom: 1px solid var(--_border); }
  dialog .body { display: grid; gap: 0.6rem; padding: 1rem; overflow: auto; }
  dialog h3 { margin: 0.6rem 0 0; font-size: 0.9375rem; }
  dialog h3:first-child { margin: 0; }
  dialog th { width: 50%; }
  .tiles { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr)); gap: 0.5rem; }
  .tile { justify-content: start; gap: 0.7rem; padding: 0.6rem; text-align: left; overflow-wrap: anywhere; }
  .tile span span { display: block; color: var(--_soft); font-size: 0.8125rem; }
  .thumbnail { flex: none; width: 4.75rem; height: 4.75rem; fill: none; stroke: var(--_line); stroke-linecap: round; }
  .thumbnail .dots { stroke: var(--_chosen); stroke-width: 5; }
  .draft { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: center; gap: 0.3rem; }
`;
