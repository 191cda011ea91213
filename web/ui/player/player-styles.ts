// How the player looks, in a page and in a presentation.
import { css } from "lit";

export const playerStyles = css`
  :host { display: block; height: 100%; font-size: 0.9375rem; }
  :host([controls-only]) { display: flex; height: auto; min-height: 0; }
  .outer { flex: 1; display: flex; height: 100%; container-type: inline-size; background: var(--_paper); }
  :host([controls-only]) > .outer { height: auto; }
  /* The buttons come last, and all that changes its size is above them, so they never move. */
  .player { flex: 1; display: flex; flex-direction: column; gap: 0.35rem; min-width: 0; padding: 0 0.75rem 0.6rem; }
  .stage, .held { display: flex; gap: 0.35rem 1rem; min-height: 0; }
  .stage { flex: 1 1 0; min-height: 8rem; }
  .bare .stage { display: none; }
  bl-graph-view { flex: 1; height: auto; min-width: 0; margin: 0 -0.75rem; }
  .text { overflow: auto; }
  .bare .text { flex-grow: 1; }
  .story { flex: 1; display: flex; flex-direction: column; gap: 0.3rem; min-width: 0; }
  .sentence { flex: 1 0 auto; margin: 0; min-height: 4.2em; line-height: 1.4; overflow-wrap: anywhere; }
  .sentence b { font-weight: 650; }
  .notes { display: flex; flex-wrap: wrap; gap: 0.1rem 1rem; color: var(--_soft); font-size: 0.85em; min-height: 1.5em; }
  .facts { display: flex; flex-wrap: wrap; align-items: center; gap: 0 0.9em; margin: 0 auto 0 0; }
  .facts b { color: var(--_ink); font-weight: 600; font-variant-numeric: tabular-nums; }
  .legend { display: flex; flex-wrap: wrap; gap: 0 0.6em; }
  .legend span { display: inline-flex; align-items: center; white-space: nowrap; }
  .legend svg { width: 2em; height: 1.4em; margin-right: 0.1em; }
  .bar { flex: none; display: flex; flex-wrap: wrap; align-items: center; gap: 0.4rem 0.6rem; font-size: 0.875rem; }
  .group { display: flex; align-items: center; gap: 0.25rem; }
  .group button { padding: 0; }
  .group .main { background: var(--_chosen); border-color: var(--_chosen); color: var(--_paper); }
  .scrub { flex: 1 1 9rem; gap: 0.5rem; }
  input { flex: 1; width: 0; height: 1.75rem; margin: 0; accent-color: var(--_chosen); cursor: pointer; }
  .count { color: var(--_soft); font-variant-numeric: tabular-nums; white-space: nowrap; text-align: end; }
  .count::after { content: attr(data-widest); display: block; height: 0; visibility: hidden; }
  .code {
    flex: 0 1 auto; align-self: center; max-height: 100%; max-width: min(27em, 45%); margin: 0; padding: 0.4em 0;
    overflow: auto; position: relative; list-style: none; border-radius: 0.5rem;
    background: var(--_panel); color: var(--_soft); font-size: 0.85em; line-height: 1.35;
  }
  .bare .code { flex: none; align-self: start; max-width: 56%; max-height: none; line-height: 1.2; }
  .code li { padding: 0.1em 0.75em 0.1em 1.6em; text-indent: -1em; border-left: 3px solid transparent; }
  .code .indent-1 { padding-left: 2.6em; }
  .code .indent-2 { padding-left: 3.6em; }
  .code .indent-3 { padding-left: 4.6em; }
  .code [aria-current="step"] {
    border-color: var(--_focus); color: var(--_ink);
    background: color-mix(in srgb, var(--_focus) 22%, transparent);
  }
  @container (max-width: 46rem) {
    .stage, .held { flex-direction: column; }
    .code, .bare .code { flex: none; align-self: stretch; max-width: none; max-height: none; line-height: 1.2; }
    .stage:has(.code) { overflow: auto; }
    .sentence { min-height: 5.6em; }
  }
  @container (max-width: 30rem) {
    .sentence { min-height: 7em; font-size: 0.875rem; }
    .legend, .ends { display: none; }
    .bar { gap: 0.2rem; justify-content: space-between; }
    .scrub { order: -1; flex-basis: 100%; }
  }
  @container (min-width: 30.01rem) {
    .ends { display: contents; }
  }
  dialog {
    width: 100%; height: 100%; max-width: none; max-height: none; margin: 0; padding: 0; border: 0;
    color: inherit; font-size: clamp(1rem, min(2vw, 3.3vh), 2.4rem);
  }
  dialog .player { padding: 0.5rem 2.5vw 0.75rem; }
  dialog .code, dialog .notes { font-size: max(0.68em, 0.75rem); }
  dialog .outer:focus-visible { outline: none; }
  .blank { background: #000; }
  .blank .player { opacity: 0; pointer-events: none; }
`;
