import { css } from "lit";

/** On top of the theme's `controls`. */
export const buttonStyles = css`
  .icon { width: 1.25rem; height: 1.25rem; stroke-width: 1.7; }
  button.bare, .item { border-color: transparent; background: none; }
  button.bare:hover, .item:hover { background: var(--_panel); }
  button.bare[aria-pressed="true"] {
    background: color-mix(in srgb, var(--_chosen) 11%, var(--_paper));
    box-shadow: inset 0 0 0 1px var(--_chosen);
  }
  .item {
    display: flex; flex: none; align-items: center; justify-content: start;
    min-height: 2.1rem; padding: 0 0.7rem; border: 0; border-radius: 0.5rem;
    color: inherit; text-decoration: none; white-space: nowrap;
  }
  .card {
    border: 1px solid var(--_border); border-radius: 0.75rem;
    background: var(--_paper); box-shadow: 0 2px 10px rgb(0 0 0 / 0.07);
  }
  @media (pointer: coarse) {
    .item { min-height: 2.5rem; }
  }
`;

export const inputStyles = css`
  input:not([type="checkbox"]), textarea {
    min-width: 0; min-height: 2.25rem; padding: 0.25rem 0.5rem;
    border: 1px solid var(--_line); border-radius: 0.5rem;
    background: var(--_paper); color: var(--_ink); font: inherit;
  }
  ::placeholder { color: var(--_soft); opacity: 1; }
  input[aria-invalid="true"] { border-color: var(--_bad); outline-color: var(--_bad); }
  input[type="checkbox"] { flex: none; width: 1.1rem; height: 1.1rem; margin: 0; accent-color: var(--_chosen); }
  .check { display: flex; align-items: center; gap: 0.5rem; min-height: 1.75rem; cursor: pointer; }
  .form { display: grid; gap: 0.5rem; }
  .row { display: grid; grid-template-columns: 7.5rem minmax(0, 1fr); align-items: center; gap: 0.5rem; }
  .row select { border-color: var(--_line); }
  p { margin: 0; overflow-wrap: anywhere; }
  .help { color: var(--_soft); font-size: 0.8125rem; }
  .fault { color: var(--_bad); }
  /* Phones zoom in on any field with smaller text. */
  @media (pointer: coarse) {
    input:not([type="checkbox"]), textarea, select { font-size: 1rem; }
  }
`;

export const formStyles = [
  inputStyles,
  css`
    :host { display: block; width: 24rem; max-width: 100%; padding: 0.5rem; }
    fieldset { display: grid; gap: 0.25rem; min-width: 0; margin: 0; padding: 0.4rem 0 0.6rem; border: solid var(--_border); border-width: 1px 0; }
    legend { padding: 0 0.5rem 0 0; font-weight: 600; }
  `,
];

export const fieldStyles = [
  inputStyles,
  css`
    :host { display: flex; flex-wrap: wrap; align-items: center; justify-content: center; gap: 0.35rem 0.6rem; }
    label { display: flex; align-items: center; gap: 0.35rem; color: var(--_soft); }
    input { width: 4rem; }
    input.wide { width: 6rem; }
    .fault { flex-basis: 100%; contain: inline-size; font-size: 0.8125rem; }
  `,
];

export const editorStyles = css`
  :host {
    display: grid; grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr); position: relative;
    height: 100%; min-height: 0; background: var(--_paper); font-size: 0.875rem; container-type: inline-size;
  }
  bl-graph-view { grid-row: 3; min-height: 0; }
  :host([tool="draw"]) bl-graph-view, :host([tool="select"]) bl-graph-view { cursor: crosshair; }
  .tools { display: flex; justify-self: center; gap: 2px; max-width: calc(100% - 8px); margin-top: 0.6rem; padding: 3px; }
  .tools hr { margin: 0.35rem 0.15rem; border: 0; border-left: 1px solid var(--_border); }
  .hint { grid-row: 2; margin: 0.3rem 0.5rem 0; color: var(--_soft); font-size: 0.75rem; text-align: center; }
  .over {
    grid-area: 2 / 1 / 4 / 2; position: absolute; inset: 0.3rem 0.4rem auto;
    display: grid; justify-items: center; gap: 0.3rem; pointer-events: none;
  }
  .over > * { pointer-events: auto; }
  .inspector { display: flex; flex-wrap: wrap; align-items: center; justify-content: center; gap: 0.35rem 0.5rem; padding: 0.3rem 0.5rem; }
  .inspector strong { max-width: 12rem; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; padding: 0 0.25rem; }
  .inspector strong::first-letter { text-transform: uppercase; }
  .in-place { position: absolute; max-width: calc(100% - 8px); padding: 0.3rem 0.5rem; }
  .fault { margin: 0; padding: 0.5rem 0.8rem; color: var(--_bad); }
  @container (max-width: 560px) {
    .name, .inspector strong { display: none; }
    .tools { margin-top: 0.35rem; }
    /* A host page's large root font must not push buttons out, so they give up width. */
    .tools > button, .tools > bl-menu { flex: 0 1 auto; width: 2.6rem; }
    .tools button.bare { min-width: 0; padding: 0; }
    .tools [slot="button"] { flex: 1; }
  }
`;
