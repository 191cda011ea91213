import { css } from "lit";
import { colours } from "../../ui/kit/theme.ts";

export const elementStyles = [
  css`.box { ${colours} }`,
  css`
  /* The host keeps the page's text colour, which tells a light page from a dark one. */
  :host { display: block; color: inherit; break-inside: avoid; }
  .box {
    overflow: hidden; border: 1px solid var(--_border); border-radius: var(--blossom-radius, 0.6rem);
    background: var(--_paper); color: var(--_ink); color-scheme: light; --_dark: initial; isolation: isolate;
    font: 400 15px / 1.4 var(--_font); text-align: start; white-space: normal; letter-spacing: normal;
  }
  @media screen {
    .box.dark { color-scheme: dark; --_dark: ; }
  }
  .box.exercise { overflow: visible; border: 0; background: none; }
  .stage { height: var(--blossom-height, 300px); }
  .player .stage { height: var(--blossom-height, 500px); }
  .editor .stage { height: var(--blossom-height, 440px); }
  .stage > * { height: 100%; }
  .poster { display: flex; justify-content: center; }
  ::slotted(:not(svg, img)) { display: none; }
  ::slotted(svg), ::slotted(img) { max-width: 100%; height: 100%; object-fit: contain; }
  .bar {
    display: flex; flex-wrap: wrap; align-items: center; gap: 0.3em 1em; min-height: 3em; padding: 0.45em 0.55em 0.45em 0.9em;
    border-top: 1px solid var(--_border); background: var(--_panel); font-size: 14px;
  }
  .error ~ .bar:not(:has(a, button)) { display: none; }
  .status { display: flex; flex-wrap: wrap; align-items: center; gap: 0.1em 0.7em; min-width: 0; margin: 0 auto 0 0; overflow-wrap: anywhere; }
  .outcome { display: flex; flex-wrap: wrap; align-items: center; gap: inherit; }
  .soft { color: var(--_soft); }
  b { font-weight: 650; }
  .mark { display: inline-flex; align-items: center; gap: 0.2em; color: var(--_good); white-space: nowrap; }
  .actions { display: flex; flex-wrap: wrap; align-items: center; gap: 0.15em; margin-left: -0.6em; }
  .actions button, .actions a {
    display: inline-flex; align-items: center; gap: 0.3em; min-height: 2.1em; padding: 0 0.55em;
    border: 1px solid transparent; border-radius: 0.45em; background: none; color: var(--_soft); text-decoration: none;
  }
  .actions :is(button, a):hover, .actions [aria-expanded="true"] {
    border-color: var(--_border); background: var(--_paper); color: var(--_ink);
  }
  .note {
    margin: 0; padding: 0.55em 0.9em; border-top: 1px solid var(--_border); box-shadow: inset 3px 0 var(--_focus);
    font-size: 14px; overflow-wrap: anywhere;
  }
  .note:first-child { border-top: 0; }
  .note.error { box-shadow: inset 3px 0 var(--_bad); }
  .note.error b { color: var(--_bad); }
  .note button { min-height: 1.9em; margin-left: 0.6em; }
  .panel { max-height: 22em; overflow: auto; padding: 0.8em 0.9em; border-top: 1px solid var(--_border); }
  @media (pointer: coarse) {
    .actions button, .actions a { min-height: 2.75em; }
  }
  @media print {
    .actions { display: none; }
  }
`,
];
