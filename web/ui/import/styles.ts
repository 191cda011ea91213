import { css } from "lit";

export const importStyles = css`
  :host { display: flex; flex-direction: column; min-height: 0; font-size: var(--_text); }
  form { display: contents; }
  .scroll { display: flex; flex: 1; flex-direction: column; gap: 0.8rem; min-height: 0; padding: 1rem; overflow: auto; }
  .choices { display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); gap: 0.6rem 0.8rem; align-items: end; }
  .field { display: grid; gap: 0.15rem; min-width: 0; }
  .field > span { overflow: hidden; color: var(--_soft); font-size: var(--_small); text-overflow: ellipsis; white-space: nowrap; }
  .field > :last-child { width: 100%; }

  input:disabled { border-color: var(--_border); background: var(--_panel); color: var(--_soft); }

  .cells { flex: 1 1 auto; min-height: 14rem; overflow: auto; scroll-padding: 3rem 0 0 9rem; border: 1px solid var(--_border); border-radius: 0.6rem; }
  table { width: max-content; min-width: 100%; border-collapse: separate; border-spacing: 0; }
  th, td { max-width: 14rem; padding: 0.15rem 0.6rem; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  th { padding: 0.2rem 0.3rem; }
  thead tr > *, tbody th { position: sticky; background: var(--_panel); }
  thead tr > * { top: 0; z-index: 2; }
  thead td, tbody th { left: 0; z-index: 1; width: 1%; border-right: 1px solid var(--_border); }
  thead tr > td { z-index: 3; }
  tbody th span { display: inline-block; min-width: 2.2rem; padding-right: 0.4rem; font-size: var(--_small); text-align: end; }
  select { text-overflow: ellipsis; }
  .cells select { min-height: 1.8rem; border-color: var(--_border); font-size: var(--_small); }
  .cells select:not(.skip, .data) { border-color: var(--_chosen); color: var(--_chosen); font-weight: 600; }
  .cells button { min-height: 1.8rem; color: var(--_chosen); font-size: var(--_small); }
  .gap { overflow: visible; }
  .gap button { position: sticky; left: 0.6rem; }
  tr.header td, td.names, td.partners { font-weight: 600; }
  :is(tr.places, tr.amounts) td, td.places, td.amounts { background: color-mix(in srgb, var(--_dual) 10%, var(--_paper)); }
  tr.skip td, td.skip { color: var(--_soft); font-weight: 400; text-decoration: line-through; }
  tr.faulty td { background: color-mix(in srgb, var(--_bad) 14%, var(--_paper)); }

  .notes { display: grid; gap: 0.3rem; margin: 0; padding: 0 0 0 1.1rem; color: var(--_soft); }
  .notes:not(:has(li)) { display: none; }
  footer p button { min-height: 1.8rem; margin-left: 0.3rem; }
  footer { display: flex; align-items: center; gap: 0.5rem; padding: 0.6rem 1rem; border-top: 1px solid var(--_border); }
  footer [role="status"] { display: grid; flex: 1; align-content: center; min-width: 0; min-height: 3.2rem; }

  @media (pointer: coarse) {
    .cells select, .cells button { min-height: 2.4rem; font-size: var(--_body); }
  }
  @media (max-width: 700px) {
    .choices { grid-template-columns: repeat(2, minmax(0, 1fr)); }
    .cells { flex: none; max-height: 60dvh; scroll-padding-left: 0; }
    td.skip { max-width: 5rem; }
    thead tr > td, tbody th { left: auto; }
    tbody th span { min-width: 1.6rem; }
    footer { flex-wrap: wrap; justify-content: end; }
    footer [role="status"] { flex-basis: 100%; }
    footer > button { flex: 1; }
  }
`;
