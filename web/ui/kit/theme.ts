// A page overrides any colour as `--blossom-<name>`. Safari 16 has no `light-dark()`, so the dark colours hang on the
// inherited `--_dark`: set to nothing (`--_dark: ;`) it lets them through, and unset (`initial`) it makes them invalid.
import { type CSSResult, css, unsafeCSS } from "lit";
import { FONT, PALETTE } from "../../library/drawing/shapes.ts";

const COLOURS = { ...PALETTE, panel: ["#f5f6f9", "#1f222a"], border: ["#dcdfe6", "#353a46"] };

/** For `:host`, and for any element inside a shadow root that sets `--_dark`. */
export const colours: CSSResult = unsafeCSS(
  Object.entries(COLOURS)
    .map(
      ([name, [light, dark]]) =>
        `--_dark-${name}: var(--_dark) ${dark}; --_${name}: var(--blossom-${name}, var(--_dark-${name}, ${light}));`,
    )
    .join(""),
);

/** The font and its five sizes. Controls and panels are set in `text`, and prose in `body`. */
export const typeScale: CSSResult = unsafeCSS(
  `--_font: var(--blossom-font, ${FONT}); --_small: 0.8125rem; --_text: 0.875rem; --_body: 1rem; --_heading: 1.25rem; --_title: 1.625rem;`,
);

export const theme: CSSResult = css`
  :host {
    ${colours}
    ${typeScale}
    color: var(--_ink);
    font-family: var(--_font);
  }
  :host([hidden]), [hidden] { display: none !important; }
  *, ::before, ::after { box-sizing: border-box; }
  .unseen {
    position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap;
  }
`;

export const controls: CSSResult = css`
  button, select {
    min-width: 2.25rem; min-height: 2.25rem; padding: 0 0.6rem;
    border: 1px solid var(--_border); border-radius: 0.5rem;
    background: var(--_paper); color: var(--_ink); font: inherit; cursor: pointer;
  }
  button { display: inline-flex; align-items: center; justify-content: center; gap: 0.35rem; }
  select { padding: 0 0.25rem; }
  button:hover, select:hover { background: var(--_panel); }
  button:disabled, button[aria-disabled="true"] { opacity: 0.4; cursor: default; }
  button[aria-pressed="true"] { border-color: var(--_chosen); color: var(--_chosen); }
  :focus-visible { outline: 2px solid var(--_chosen); outline-offset: 1px; }
  .icon {
    flex: none; width: 1.15em; height: 1.15em;
    fill: none; stroke: currentColor; stroke-width: 2; stroke-linecap: round; stroke-linejoin: round;
  }
  @media (pointer: coarse) {
    button, select { min-width: 2.6rem; min-height: 2.6rem; }
  }
`;

/** The classes that give shapes their colours. */
export const inks: CSSResult = unsafeCSS(
  Object.keys(PALETTE)
    .map((ink) => `.f-${ink}{fill:var(--_${ink})}.s-${ink}{stroke:var(--_${ink})}`)
    .join(""),
);
