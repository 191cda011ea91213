// Sites switch theme in many ways: `color-scheme`, a class, a data attribute, a media query. What they share is that
// a dark page has light text. So the element watches the text colour that it inherits.
import { css, html, type ReactiveControllerHost } from "lit";

/** The transition makes the browser report each change of colour; the mix makes it spell any colour in sRGB. */
export const probeStyles = css`
  .probe {
    position: absolute;
    color: color-mix(in srgb, currentColor 100%, transparent);
    transition: color 1ms;
  }
`;

export class PageTheme {
  readonly #host: ReactiveControllerHost & { renderRoot: ParentNode };
  scheme: "light" | "dark" = "light";

  constructor(host: ReactiveControllerHost & { renderRoot: ParentNode }) {
    this.#host = host;
  }

  readonly look = (): void => {
    const probe = this.#host.renderRoot.querySelector(".probe");
    const channels = probe && getComputedStyle(probe).color.match(/-?[\d.]+(?:e-?\d+)?/g);
    if (!channels) return;
    const [red, green, blue] = channels.map(Number);
    const scheme = 0.3 * red + 0.59 * green + 0.11 * blue > 0.55 ? "dark" : "light";
    if (scheme === this.scheme) return;
    this.scheme = scheme;
    this.#host.requestUpdate();
  };

  render() {
    return html`<span class="probe" @transitionend=${this.look}></span>`;
  }
}
