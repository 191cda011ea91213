// A button that sends a marker along a closed walk, over the view's drawing. Only a frame with a walk loads this.
import { css, html, LitElement, type PropertyValues, svg } from "lit";
import { property, state } from "lit/decorators.js";
import { flattened } from "../../library/drawing/curves.ts";
import { between, clamp, distance } from "../../library/drawing/geometry.ts";
import type { Pane } from "../../library/drawing/pane.ts";
import { linePath } from "../../library/drawing/shapes.ts";
import type { Point } from "../../library/model/frame.ts";
import { stopsOf } from "../../library/model/walk.ts";
import { icon, iconButton } from "../kit/icons.ts";
import { define } from "../kit/parts.ts";
import { controls } from "../kit/theme.ts";

/** Each edge takes this long, unless the whole walk would then take longer than that. */
const [EDGE_MS, WALK_MS] = [700, 40_000];
/** The trail shows at most this many of the latest edges. */
const MOST_TRAILED = 2000;

/** The first part of a line, as a share of its length. */
function partOf(line: Point[], share: number): Point[] {
  const lengths = line.slice(1).map((point, i) => distance(line[i], point));
  let left = share * lengths.reduce((a, b) => a + b);
  for (const [i, length] of lengths.entries()) {
    if (left < length) return [...line.slice(0, i + 1), between(line[i], line[i + 1], left / length)];
    left -= length;
  }
  return line;
}

/** Everything but the nodes, whose names must stay readable. */
function offNodes({ detailed, shown, discs }: Pane, place: (point: Point) => Point): string {
  const holes = (detailed ? shown : []).map((v) => {
    const { x, y } = place(discs[v]);
    const r = place({ x: discs[v].x + discs[v].r, y: 0 }).x - x;
    return `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
  });
  return `M0 0H9999V9999H0Z${holes.join("")}`;
}

export class Walker extends LitElement {
  static override styles = [
    controls,
    css`
      :host { position: absolute; inset: 0; pointer-events: none; }
      svg.trail { position: absolute; width: 100%; height: 100%; fill: none; stroke-linejoin: round; stroke-linecap: round; }
      .walked { stroke: var(--_focus); stroke-width: 11; opacity: 0.4; }
      .trail circle { fill: var(--_focus); stroke: var(--_ink); stroke-width: 1.5; }
      .bar { position: absolute; top: 0.5rem; left: 0.5rem; display: flex; align-items: center; gap: 0.25rem; font-size: 0.8125rem; color: var(--_soft); }
      button { display: inline-flex; align-items: center; justify-content: center; gap: 0.3em; min-width: 2rem; min-height: 2rem; padding: 0 0.5rem; color: inherit; pointer-events: auto; }
      output { padding: 0.2rem 0.5rem; border-radius: 0.4rem; background: var(--_panel); font-variant-numeric: tabular-nums; }
      @media print { :host { display: none; } }
    `,
  ];

  @property({ attribute: false }) walk: readonly number[] = [];
  /** The drawing as it is now, and where in this element a point of it lies. */
  @property({ attribute: false }) sight?: { pane(): Pane; place(point: Point): Point };
  /** How many edges have been walked, with a fraction. Undefined while the marker is put away. */
  @state() private walked?: number;
  @state() private playing = false;
  #stops: number[] = [];
  #request = 0;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#halt();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("walk")) this.#putAway();
  }

  #halt(): void {
    cancelAnimationFrame(this.#request);
    this.playing = false;
  }

  #putAway(): void {
    this.#halt();
    this.walked = undefined;
  }

  #play(): void {
    const { length } = this.walk;
    this.#stops = stopsOf(this.walk, this.sight?.pane().figure.edges ?? []);
    const pace = Math.min(EDGE_MS, WALK_MS / length);
    const start = performance.now() - pace * ((this.walked ?? 0) % length);
    const jumps = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const advance = () => {
      const walked = clamp((performance.now() - start) / pace, 0, length);
      this.walked = jumps ? Math.floor(walked) : walked;
      this.playing = walked < length;
      if (this.playing) this.#request = requestAnimationFrame(advance);
    };
    advance();
  }

  /** The walk's edge i, from the middle of one node to that of the next. */
  #leg({ figure, discs, curves, detailed }: Pane, i: number): Point[] {
    const e = this.walk[i];
    const { source, target } = figure.edges[e];
    const curve = detailed ? curves[e] : undefined;
    const line = [discs[source], ...(curve ? flattened(curve) : []), discs[target]];
    return source === this.#stops[i] ? line : line.reverse();
  }

  #progress(walked: number, { pane: current, place }: NonNullable<Walker["sight"]>) {
    const pane = current();
    const now = Math.max(0, Math.ceil(walked) - 1);
    const lines: Point[][] = [];
    for (let i = Math.max(0, now - MOST_TRAILED); i < now; i++) lines.push(this.#leg(pane, i));
    const last = partOf(this.#leg(pane, now), walked - now);
    const { x, y } = place(last[last.length - 1]);
    const d = [...lines, last].map((line) => linePath(line.map(place))).join("");
    const [from, to] = this.#stops.slice(now, now + 2).map((v) => pane.figure.nodes[v].name);
    return {
      trail: html`<svg class="trail" aria-hidden="true">${svg`<clipPath id="off-nodes"><path clip-rule="evenodd" d=${offNodes(pane, place)}></path></clipPath>
        <path class="walked" clip-path="url(#off-nodes)" d=${d}></path><circle cx=${x} cy=${y} r="7"></circle>`}</svg>`,
      told: html`${iconButton("close", "Put the walk away", () => this.#putAway())}
        <output aria-live="off">${now + 1} of ${this.walk.length}: ${from} → ${to}</output>`,
    };
  }

  override render() {
    const { walked, sight, playing } = this;
    const { trail, told } = (walked !== undefined && sight && this.#progress(walked, sight)) || {};
    const label = playing ? "Pause the walk" : "Play the walk";
    return html`${trail}<div class="bar">
      <button type="button" part="button" aria-label=${label} @click=${() => (playing ? this.#halt() : this.#play())}>
        ${icon(playing ? "pause" : "play")}${told ? "" : "Walk"}
      </button>${told}
    </div>`;
  }
}

define("bl-walker", Walker);
