// The player as it looks in its own presentation, but on a slide. The deck fills the screen and takes the keys.
import { css, type PropertyValues } from "lit";
import { define } from "../../../ui/kit/parts.ts";
import { Player } from "../../../ui/player/player.ts";

export class SlidePlayer extends Player {
  static override styles = [
    ...Player.styles,
    css`
      .present { display: none; }
      .player { padding: 0; }
      bl-graph-view { margin: 0; }
      @media (orientation: landscape) { .player .sentence { min-height: 2.8em; } }
      .bar { font-size: max(0.6rem, 14px); }
      .bar :is(button, select) { min-width: 2.5em; min-height: 2.5em; }
      .code, .notes { font-size: max(0.62rem, 12px); }
    `,
  ];

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.renderRoot.querySelector("bl-graph-view")?.toggleAttribute("large", true);
  }
}

define("bl-slide-player", SlidePlayer);
