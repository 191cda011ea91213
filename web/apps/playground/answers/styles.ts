import { css } from "lit";

export const answerStyles = css`
  .stage { grid-area: drawing; display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); grid-template-rows: minmax(0, 1fr); }
  .stage.both { grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); }
  .stage.both bl-pair-table { border-right: 1px solid var(--_border); }
  .stage.both bl-editor::part(hint) { display: none; }
  .chosen-only { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr); }
  .chosen-only p { padding: 0.5rem; text-align: center; }

  button.link { align-self: start; min-height: 0; padding: 0; border: 0; background: none; color: var(--_chosen); text-align: start; text-decoration: underline; }
  .obstacle, .marks, .next-best { display: grid; gap: 0.4rem; }
  #panel :is(.obstacle, .marks) h3 { margin: 0.2rem 0 0; color: var(--_soft); font-size: var(--_small); font-weight: 600; }
  .offers, .next-best ol { display: grid; gap: 0.3rem; margin: 0; padding: 0; list-style: none; }
  .offers li { display: flex; align-items: center; gap: 0.4rem; }
  .offers li > span { flex: 1; overflow-wrap: anywhere; }
  .offers li > button { flex: none; }
  .offers .icon { width: 1rem; height: 1rem; }
  [aria-label="Export the list"] > span { flex: 1; }
  .next-best li button { justify-content: start; width: 100%; padding: 0.3rem 0.6rem; text-align: start; }
  .next-best li p { padding: 0.3rem 0.6rem; }
  .list .number { padding-right: 0; text-align: end; }
  .list th { overflow-wrap: normal; }
  .list .pair { cursor: pointer; }
  .list .pair:hover { background: var(--_panel); }
`;
