import { css } from "lit";

export const remarkStyles = css`
  .remark { display: flex; flex-wrap: wrap; align-items: center; gap: 0.25rem 0.5rem; }
  .remark + .remark { margin-top: 0.3rem; }
  .remark button { min-height: 1.9rem; }
`;

export const pageStyles = css`
  :host { display: block; height: 100%; background: var(--_paper); font-size: var(--_text); line-height: 1.45; }
  .page { --side: clamp(16rem, 29vw, 25rem); display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) var(--side); height: 100%; }

  h2 { margin: 0; font-size: var(--_body); overflow-wrap: anywhere; }
  th, td { overflow-wrap: anywhere; }

  header { grid-column: 1 / -1; }
  :host(:not([narrow])) header > nav { margin-right: 0; }
  .problem { flex: 0 1 auto; margin: 0 auto 0 0.5rem; }
  .problem > button { min-width: 0; padding-right: 0.3rem; font-weight: 600; }
  .problem > button span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  bl-menu hr { width: 100%; margin: 0.3rem 0; border: 0; border-top: 1px solid var(--_border); }
  bl-menu .heading { padding: 0.4rem 0.7rem 0.1rem; color: var(--_soft); font-size: var(--_small); }
  bl-menu .buttons { max-width: 17rem; padding: 0.2rem 0.35rem; }

  main { display: grid; grid-template: "drawing" minmax(0, 1fr) "notices" auto "welcome" auto "dock" auto / minmax(0, 1fr); position: relative; }
  .notices { grid-area: notices; max-height: 30dvh; overflow: auto; }
  .notice, .progress { display: flex; align-items: center; gap: 0.3rem 0.7rem; padding: 0.35rem 0.6rem 0.35rem 0.8rem; }
  .notice { border-top: 1px solid var(--_border); background: var(--_panel); }
  .notice.fault { box-shadow: inset 3px 0 var(--_bad); color: var(--_ink); }
  .notice > :first-child, .progress > :first-child { flex: 1 1 12rem; }
  .notice button, .progress button { flex: none; }
  main > .progress { grid-area: drawing; z-index: 1; place-self: end center; margin: 0 0.5rem 3.25rem; }
  progress { width: 14rem; max-width: 100%; accent-color: var(--_chosen); }
  .drop {
    position: fixed; inset: 0.75rem; z-index: 3; display: grid; place-items: center; pointer-events: none;
    border: 2px dashed var(--_chosen); border-radius: 1rem; font-size: var(--_heading);
    background: color-mix(in srgb, var(--_paper) 85%, transparent);
  }

  .dock { grid-area: dock; display: flex; flex-direction: column; gap: 0.3rem; padding: 0.4rem 0.6rem; border-top: 1px solid var(--_border); }
  .dock.watching { max-height: 68dvh; }
  bl-player { flex: 1 1 auto; margin: 0 -0.6rem -0.4rem; }
  .dock .bar { display: flex; flex-wrap: wrap; align-items: center; gap: 0.2rem 0.6rem; }
  .methods > [slot] { padding-right: 0.3rem; }
  :host([narrow]) .methods { margin-left: -0.35rem; }
  :host([narrow]) .methods > [slot] { padding: 0; }
  .dock .check { margin-left: auto; color: var(--_soft); }

  aside { display: flex; flex-direction: column; min-height: 0; border-left: 1px solid var(--_border); background: var(--_paper); }
  [role="tablist"] { display: flex; flex: none; padding: 0 0.5rem; border-bottom: 1px solid var(--_border); }
  [role="tab"] { flex: 1; min-height: 2.6rem; margin-bottom: -1px; border: 0; border-bottom: 2px solid transparent; border-radius: 0; background: none; color: var(--_soft); outline-offset: -2px; }
  [role="tab"][aria-selected="true"] { border-color: var(--_chosen); color: var(--_ink); font-weight: 600; }
  #panel { flex: 1; min-height: 0; padding: 1rem; overflow: auto; outline-offset: -2px; }
  #panel, .stack { display: flex; flex-direction: column; gap: 1rem; }
  #panel > * { flex: none; }
  .about, .refusal { display: grid; gap: 0.4rem; }
  .about { padding-bottom: 1rem; border-bottom: 1px solid var(--_border); }
  .stack h3 { margin: 0 0 -0.7rem; color: var(--_soft); font-size: var(--_small); font-weight: 600; }
  .about:last-child { border: 0; }
  .about p { color: var(--_soft); }
  .refusal { padding: 0.75rem; border: 1px solid var(--_bad); border-radius: 0.75rem; }
  .questions { display: grid; grid-auto-flow: column; grid-auto-columns: 1fr; gap: 0.25rem; }
  .questions button { padding: 0.3rem 0.4rem; line-height: 1.2; }
  .questions + .segments { margin-top: -0.6rem; }
  .finding { font-size: var(--_body); }

  @media (max-width: 1270px) {
    header :is([aria-label="Open"], [aria-label="Export"]) .name { display: none; }
  }
  @media (max-width: 1150px) {
    header .name { display: none; }
  }
  @media (max-width: 900px) {
    .brand span { display: none; }
    [role="tab"] { padding: 0; font-size: var(--_small); }
  }
  /* A small phone on its side. The menu opens files too. */
  @media (max-width: 760px) and (min-width: 561px) and (orientation: landscape) {
    header { gap: 0; padding-left: 0.4rem; }
    header nav a { padding: 0 0.3rem; font-size: var(--_small); }
    header > [aria-label="Open"] { display: none; }
  }
  /* A phone on its side has no height to spare, so the player takes the place of the panels. */
  @media (max-height: 500px) and (min-width: 561px) {
    .page:has(.watching) aside, .page:has(.watching) bl-editor::part(tools) { display: none; }
    main:has(.watching) { grid-column: 1 / -1; grid-template: "drawing dock" minmax(0, 1fr) "notices dock" auto / minmax(0, 1fr) 22rem; }
    .dock.watching { min-height: 0; max-height: none; border-top: 0; border-left: 1px solid var(--_border); }
  }
  :host([narrow]) .page { grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr); }
  /* While steps or a panel share the screen with the drawing, the site's links give their row to it. */
  :host([narrow]) .page:has(.watching, #panel) header > :is(.brand, nav, bl-scheme) { display: none; }
  :host([narrow]) .problem { flex: 1 1 8rem; margin: 0.2rem 0; }
  :host([narrow]) .problem > button { flex: 1; justify-content: space-between; }
  :host([narrow]) .problem > button span { font-size: var(--_small); line-height: 1.15; max-height: 2.4em; white-space: normal; text-align: left; }
  main:has(.watching) bl-editor::part(hint), :host([narrow]) main:has(.watching) bl-editor::part(tools) { display: none; }
  /*
   * On a phone the selection's bar is one row that scrolls, and it lies in the hint's place. Where the drawing needs that
   * room too, the bar lies over the row above, until a tap on the background ends the selection. That takes the Move tool.
   */
  :host([narrow]) bl-editor::part(hint) { height: 3.2rem; padding-top: 0.2rem; }
  :host([narrow]) bl-editor::part(inspector) {
    display: grid; grid-auto-flow: column; grid-auto-columns: max-content; justify-content: space-between;
    width: calc(100vw - 0.8rem); padding-block: 0.2rem; overflow-x: auto;
  }
  :host([narrow]) main:has(+ aside #panel) bl-editor[tool="move"]::part(hint) { display: none; }
  :host([narrow]) main:has(+ aside #panel) bl-editor[tool="move"]::part(inspector), :host([narrow]) main:has(.watching) bl-editor::part(inspector) {
    translate: 0 calc(-100% - 0.3rem);
  }
  /* So that the player's buttons fit in one row at 360 pixels. */
  :host([narrow]) bl-player::part(button) { min-width: 2.35rem; }
  :host([narrow]) .dock .given { display: none; }
  /* Predicting takes the room that is held for a long sentence, and on a phone that of the controls too. */
  bl-player:has(bl-predictor:not([hidden]))::part(sentence) { min-height: 2.8em; }
  :host([narrow]) bl-player:has(bl-predictor[on]:not([hidden]))::part(controls) { display: none; }
  :host([narrow]) main:has(+ aside #panel) .dock.watching { display: none; }
  :host([narrow]) aside {
    padding-bottom: env(safe-area-inset-bottom); border: solid var(--_border); border-width: 1px 0 0;
    border-radius: 1rem 1rem 0 0; box-shadow: 0 -3px 12px rgb(0 0 0 / 0.08);
  }
  :host([narrow]) aside:has(#panel) { height: 46dvh; }
  /* Above the answer, the drawing keeps the height that it needs to be legible. */
  :host([narrow]) main:not(:has(.watching)) + aside:has(#panel[aria-labelledby="tab-answer"]) { height: calc(46dvh - 3.5rem); }
  :host([narrow]) #panel { padding: 0.75rem; }
  .handle { flex: none; justify-content: space-between; position: relative; min-height: 2.9rem; padding: 0.4rem 1rem 0; border: 0; background: none; font-weight: 600; touch-action: none; outline-offset: -2px; }
  .handle:hover { background: none; }
  .handle::before { content: ""; position: absolute; top: 5px; left: calc(50% - 1.1rem); width: 2.2rem; height: 4px; border-radius: 2px; background: var(--_line); }
  .handle[aria-expanded="false"] .icon { rotate: 180deg; }
`;
