// The editor, the form that states the problem, and the row of fields over a selection.
import { css } from "lit";
import { formStyles } from "../kit/forms.ts";

export const problemFormStyles = [
  formStyles,
  css`
    :host { display: block; width: 24rem; max-width: 100%; padding: 0.5rem; }
    fieldset { display: grid; gap: 0.25rem; min-width: 0; margin: 0; padding: 0.4rem 0 0.6rem; border: solid var(--_border); border-width: 1px 0; }
    legend { padding: 0 0.5rem 0 0; font-weight: 600; }
  `,
];

export const fieldStyles = [
  formStyles,
  css`
    :host { display: flex; flex-wrap: wrap; align-items: center; justify-content: center; gap: 0.35rem 0.6rem; }
    label { display: flex; align-items: center; gap: 0.35rem; color: var(--_soft); }
    input { width: 4rem; }
    input.wide { width: 6rem; }
    .fault { flex-basis: 100%; contain: inline-size; font-size: var(--_small); }
  `,
];

export const editorStyles = css`
  :host {
    display: grid; grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr); position: relative;
    height: 100%; min-height: 0; background: var(--_paper); font-size: var(--_text); container-type: inline-size;
  }
  bl-graph-view { grid-row: 3; min-height: 0; }
  :host([tool="draw"]) bl-graph-view, :host([tool="select"]) bl-graph-view { cursor: crosshair; }
  .card { box-shadow: 0 2px 10px rgb(0 0 0 / 0.07); }
  .tools { display: flex; justify-self: center; gap: 2px; max-width: calc(100% - 8px); margin-top: 0.6rem; padding: 3px; }
  .tools hr { margin: 0.35rem 0.15rem; border: 0; border-left: 1px solid var(--_border); }
  .hint { grid-row: 2; margin: 0.3rem 0.5rem 0; color: var(--_soft); font-size: var(--_small); text-align: center; }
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
