// The strip under the drawing: the way into the steps, and then the player.
import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../ui/kit/icons.ts";
import "../../ui/player/player.ts";
import { counted } from "../../library/kinds/figure.ts";
import type { Playground } from "./playground.ts";
import { progress } from "./side.ts";
import type { Watching } from "./solving.ts";

/** What stands in for a step, or has to be added to it. */
function remark({ solving }: Playground): unknown {
  const { run, answer } = solving;
  if (run.error && !answer.error)
    return html`<p class="fault" role="alert">There are no steps to show. ${run.error.message}</p>`;
  if (run.slow && !answer.running) return progress(run, "Recording the steps");
  return solving.endedElsewhere
    ? html`<p class="help">The optimum is not unique, and this run has found another than the one shown before.</p>`
    : nothing;
}

function player(page: Playground, watching: Watching): unknown {
  const step = ({ detail: { position, detail, frame } }: CustomEvent<Watching>) => {
    Object.assign(watching, { position, detail, frame });
    page.requestUpdate();
  };
  return html`<bl-player
    controls-only
    .document=${page.document}
    .result=${page.solving.run.value?.result}
    .position=${watching.position}
    .detail=${watching.detail}
    .folded=${page.folded}
    ?hide-duals=${!page.duals}
    @bl-step=${step}
  >${remark(page)}</bl-player>`;
}

export function dock(page: Playground): TemplateResult {
  const { solving } = page;
  const { watching } = solving;
  const adjusted = solving.run.value?.result.warnings.find(({ path }) => path === "initial");
  const toggle = () => (watching ? page.stopWatching() : page.watch());
  const duals = () => {
    page.duals = !page.duals;
  };
  return html`<section class="dock ${watching ? "watching" : ""}" aria-label="Steps">
    <div class="bar">
      <button ?disabled=${!watching && page.document.graph.nodes.length === 0} @click=${toggle}>
        ${icon(watching ? "close" : "play")}${watching ? "Back to the answer" : "Watch the steps"}
      </button>
      ${
        watching?.initial
          ? html`<p class="help ${adjusted ? "" : "given"}">${adjusted?.message ?? `From ${counted(watching.initial.length, "given edge")}`}</p>
              <button class="bare" @click=${() => page.watch([])}>Start empty</button>`
          : nothing
      }
      <label class="check"><input type="checkbox" .checked=${page.duals} @change=${duals} />Duals</label>
    </div>
    ${watching && player(page, watching)}
  </section>`;
}
