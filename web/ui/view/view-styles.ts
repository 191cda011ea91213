// How the view and its buttons look.
import { css } from "lit";

export const viewStyles = css`
  :host {
    display: block; position: relative; height: 100%; min-height: 8rem; overflow: clip;
    background: var(--_paper);
  }
  .surface {
    position: absolute; inset: 0; touch-action: none;
    user-select: none; -webkit-user-select: none; -webkit-tap-highlight-color: transparent;
  }
  .surface:focus-visible { outline-offset: -2px; }
  .surface.pointing { cursor: var(--blossom-pointer, pointer); }
  :host([embedded]) .surface { touch-action: pan-x pan-y; }
  .surface svg {
    position: absolute; width: 100%; height: 100%; pointer-events: none; transform-origin: 0 0;
    fill: none; fill-rule: evenodd; stroke-linecap: round; stroke-linejoin: round; text-anchor: middle;
    text-rendering: geometricPrecision; forced-color-adjust: none;
  }
  .heavy { overflow: visible; will-change: transform; }
  .tools { position: absolute; right: 0.5rem; bottom: 0.5rem; display: flex; gap: 0.25rem; font-size: 0.875rem; }
  .tools button { min-width: 2rem; min-height: 2rem; padding: 0; color: var(--_soft); }
  .turn { position: absolute; left: 0.5rem; bottom: 0.5rem; min-height: 2rem; color: var(--_soft); font-size: 0.8125rem; }
  .caption:has(~ .turn) { bottom: 2.9rem; }
  .caption {
    position: absolute; left: 0.5rem; bottom: 0.5rem; max-width: calc(100% - 10.5rem); margin: 0;
    padding: 0.2rem 0.5rem; border-radius: 0.4rem; pointer-events: none;
    background: var(--_panel); color: var(--_soft); font-size: 0.8125rem; overflow-wrap: anywhere;
  }
  bl-edge-table {
    position: absolute; right: 0.5rem; bottom: 3rem; z-index: 1;
    width: min(22rem, 100% - 1rem); max-height: min(26rem, 100% - 3.5rem);
  }
  @media (hover: hover) {
    :host([embedded]:not(:hover, :focus-within)) .tools { opacity: 0; }
  }
  @media (hover: none) {
    .tools .zoom { display: none; }
  }
  .zoom { display: contents; }
  @media print {
    .tools, .caption, .turn { display: none; }
  }
  @media (prefers-reduced-motion: no-preference) {
    .light [part~="edge"], .light [part~="node"] { transition: stroke-width 0.15s, stroke 0.15s, fill 0.15s; }
    .light [part~="region"] { animation: appear 0.2s; }
    @keyframes appear { from { opacity: 0; } }
  }
`;
