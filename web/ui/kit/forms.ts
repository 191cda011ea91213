// How buttons, fields, links and tables look wherever there is a form. A plain figure needs only the theme's `controls`.
import { css } from "lit";
import { controls, theme } from "./theme.ts";

const forms = css`
  p { margin: 0; overflow-wrap: anywhere; }
  a { color: var(--_chosen); }
  .help { color: var(--_soft); font-size: var(--_small); }
  .card { border: 1px solid var(--_border); border-radius: 0.75rem; background: var(--_paper); }
  .fault { color: var(--_bad); }

  .icon { width: 1.25rem; height: 1.25rem; stroke-width: 1.7; }
  button.primary { padding: 0 0.8rem; border-color: transparent; background: var(--_chosen); color: var(--_paper); font-weight: 600; }
  button.primary:hover { background: color-mix(in srgb, var(--_chosen) 85%, var(--_ink)); }
  button.bare, .item { border-color: transparent; background: none; }
  button.bare:hover, .item:hover { background: var(--_panel); }
  button[aria-pressed="true"], button.bare[aria-pressed="true"] {
    border-color: var(--_chosen); background: color-mix(in srgb, var(--_chosen) 11%, var(--_paper));
  }
  .item {
    display: flex; flex: none; align-items: center; justify-content: start; min-height: 2.1rem; padding: 0 0.7rem;
    border: 0; border-radius: 0.5rem; color: inherit; text-decoration: none; white-space: nowrap;
  }
  .buttons { display: flex; flex-wrap: wrap; align-items: center; gap: 0.4rem; }
  .segments { display: flex; flex: none; gap: 0.25rem; }
  .segments button { flex: 1 1 auto; }

  input:where(:not([type="checkbox"])), textarea {
    min-width: 0; min-height: 2.25rem; padding: 0.25rem 0.5rem; border: 1px solid var(--_line); border-radius: 0.5rem;
    background: var(--_paper); color: var(--_ink); font: inherit;
  }
  select { border-color: var(--_line); }
  ::placeholder { color: var(--_soft); opacity: 1; }
  input[aria-invalid="true"] { border-color: var(--_bad); outline-color: var(--_bad); }
  input[type="checkbox"] { flex: none; width: 1.1rem; height: 1.1rem; margin: 0; accent-color: var(--_chosen); }
  .check { display: flex; align-items: center; gap: 0.5rem; min-height: 1.75rem; cursor: pointer; }
  .form { display: grid; gap: 0.5rem; }
  label.row { display: grid; grid-template-columns: 7.5rem minmax(0, 1fr); align-items: center; gap: 0.5rem; }

  table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
  th, td { padding: 0.3rem 0.6rem 0.3rem 0; border-bottom: 1px solid var(--_border); text-align: start; }
  th { color: var(--_soft); font-weight: 500; }

  @media (pointer: coarse) {
    .item { min-height: 2.5rem; }
    /* Phones zoom in on any field with smaller text. */
    input:not([type="checkbox"]), textarea, select { font-size: var(--_body); }
  }
`;

export const formStyles = [theme, controls, forms];
