// A page of prose, cards and fields, such as a homework sheet. It is roomier than the playground's panels.
import { css } from "lit";
import { formStyles } from "./forms.ts";

const sheet = css`
  :host { display: block; font: var(--_body) / 1.5 var(--_font); }
  h1, h2, h3 { margin: 0; overflow-wrap: anywhere; }
  h1 { font-size: var(--_title); line-height: 1.2; }
  h2 { font-size: var(--_heading); line-height: 1.3; }
  h3 { font-size: var(--_body); }
  [tabindex="-1"]:focus:not(:focus-visible) { outline: none; }
  :where(input:not([type="checkbox"])), textarea, select { width: 100%; }
  textarea { display: block; max-height: 16rem; resize: vertical; field-sizing: content; }
  textarea[rows="3"] { min-height: 5.3rem; }
  button { padding-inline: 0.8rem; }
  button.quiet {
    min-height: 1.8rem; padding: 0 0.3rem; border-color: transparent; background: none;
    color: var(--_soft); font-size: var(--_text);
  }
  fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
  summary { padding-block: 0.2rem; color: var(--_soft); font-size: var(--_text); cursor: pointer; }
  table { font-size: var(--_text); }
  th, td { padding-inline: 0.6rem; }
  .number { text-align: end; font-variant-numeric: tabular-nums; }
  .stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.8rem; align-content: start; }
  .tight { gap: 0.35rem; }
  .row { display: flex; flex-wrap: wrap; gap: 0.5rem; align-items: center; }
  .apart { justify-content: space-between; }
  .field { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.15rem; align-content: start; }
  .field > span:first-child, .field > label { font-size: var(--_text); font-weight: 600; }
  .entry { display: flex; gap: 0.35rem; }
  .entry button { flex: none; font-size: var(--_text); }
  .soft { color: var(--_soft); font-size: var(--_text); }
  .error { color: var(--_bad); font-size: var(--_text); }
  .card { padding: 1rem; }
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

export const sheetStyles = [formStyles, sheet];
