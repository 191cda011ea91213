import { css } from "lit";
import { controls, theme } from "../kit/theme.ts";

const forms = css`
  :host { display: block; color: var(--_ink); font: 1rem / 1.5 var(--_font); }
  h1, h2, h3, p { margin: 0; overflow-wrap: anywhere; }
  h1 { font-size: 1.6rem; line-height: 1.2; }
  h2 { font-size: 1.15rem; line-height: 1.3; }
  h3 { font-size: 0.95rem; }
  [tabindex="-1"]:focus:not(:focus-visible) { outline: none; }
  a { color: var(--_chosen); }
  :where(input:not([type="checkbox"])), textarea {
    width: 100%; min-width: 0; min-height: 2.4rem; padding: 0.35rem 0.55rem;
    border: 1px solid color-mix(in srgb, var(--_soft) 60%, transparent); border-radius: 0.45rem;
    background: var(--_paper); color: inherit; font: inherit;
  }
  textarea { display: block; max-height: 16rem; resize: vertical; field-sizing: content; }
  textarea[rows="3"] { min-height: 5.3rem; }
  input[type="checkbox"] {
    flex: none; width: 1.1rem; height: 1.1rem; margin: 0; accent-color: var(--_chosen);
  }
  input[aria-invalid="true"] { border-color: var(--_bad); }
  ::placeholder { color: var(--_soft); opacity: 0.75; }
  select { width: 100%; min-height: 2.4rem; }
  button { padding-inline: 0.8rem; }
  button.primary, button.primary:hover {
    border-color: transparent; background: var(--_chosen); color: var(--_paper); font-weight: 600;
  }
  button.quiet {
    min-height: 1.8rem; padding: 0 0.3rem; border-color: transparent; background: none;
    color: var(--_soft); font-size: 0.875rem;
  }
  button[aria-pressed="true"] {
    border-color: var(--_chosen); background: color-mix(in srgb, var(--_chosen) 12%, var(--_paper));
    font-weight: 600;
  }
  fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
  summary { padding-block: 0.2rem; color: var(--_soft); font-size: 0.9rem; cursor: pointer; }
  table { width: 100%; border-collapse: collapse; font-size: 0.9rem; }
  th, td { padding: 0.3rem 0.6rem; border-bottom: 1px solid var(--_border); text-align: start; }
  .number { text-align: end; font-variant-numeric: tabular-nums; }
  .stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.8rem; align-content: start; }
  .tight { gap: 0.35rem; }
  .row { display: flex; flex-wrap: wrap; gap: 0.5rem; align-items: center; }
  .apart { justify-content: space-between; }
  .field { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.15rem; align-content: start; }
  .field > span:first-child, .field > label { font-size: 0.875rem; font-weight: 600; }
  .tick { display: flex; gap: 0.5rem; align-items: center; min-height: 1.9rem; }
  .soft { color: var(--_soft); font-size: 0.875rem; }
  .error { color: var(--_bad); font-size: 0.9rem; }
  .card { padding: 1rem; border: 1px solid var(--_border); border-radius: 0.8rem; background: var(--_paper); }
  @media (max-width: 30rem) { .card { padding-inline: 0.6rem; } }
  .scroll { overflow: auto; }
  .note {
    --tone: var(--_soft);
    padding: 0.6rem 0.8rem; border-inline-start: 4px solid var(--tone); border-radius: 0.4rem;
    background: color-mix(in srgb, var(--tone) 9%, var(--_paper)); overflow-wrap: anywhere;
  }
  .note.good { --tone: var(--_good); }
  .note.bad { --tone: var(--_bad); }
  /* An empty live region stays in the accessibility tree, but takes no room. */
  .live:not(:has(*)) { position: absolute; }
`;

export const classroomStyles = [theme, controls, forms];
