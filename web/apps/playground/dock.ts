// The strip under the drawing: the way into the steps, and then the player.

import { html, nothing, type TemplateResult } from "lit";
import type { EditorDocument } from "../../library/model/editable.ts";
import type { Method } from "../../library/model/schema.ts";
import { icon } from "../../ui/kit/icons.ts";
import { firstMethod, methodMenu } from "./method-menu.ts";
import type { Panels } from "./panels.ts";
import type { Solving, Watching } from "./solving.ts";
import type { Place } from "./work/place.ts";
import "../../ui/player/player.ts";
import "../../ui/player/predictor.ts";
import { isHuge } from "../../library/answers/grid.ts";
import { counted } from "../../library/base/words.ts";
import { progress } from "./progress.ts";
import { viewOf, viewSwitch } from "./stage.ts";

interface Dock {
  document: EditorDocument;
  panels: Panels;
  solving: Solving;
  /** Without `initial`, from the example's own start or from nothing. */
  watch(initial?: number[], method?: Method): void;
  /** A place without a step closes the player. */
  watchFrom(place: Place): void;
}

/** What stands in for a step, or has to be added to it. */
function remark(solving: Solving): unknown {
  const { run, answer } = solving;
  if (run.error && !answer.error)
    return html`<p class="fault" role="alert">There are no steps to show. ${run.error.message}</p>`;
  if (run.slow && !answer.running) return progress(run, "Recording the steps");
  if (run.value?.rest)
    return html`<p class="help">The pinned pairs are set aside, and the steps solve the rest.</p>`;
  return solving.endedElsewhere
    ? html`<p class="help">The optimum is not unique, and this run has found another than the one shown before.</p>`
    : nothing;
}

function player({ document, panels, solving }: Dock, watching: Watching): unknown {
  const step = ({ detail: { position, detail, blossoms, frame } }: CustomEvent<Watching>) => {
    Object.assign(watching, { position, detail, blossoms, frame });
    panels.set({});
  };
  const rest = solving.run.value?.rest;
  return html`<bl-player
    controls-only
    .document=${rest?.document ?? document}
    .result=${(rest ?? solving.run.value)?.result}
    .position=${watching.position}
    .detail=${watching.detail}
    .blossoms=${watching.blossoms}
    .folded=${panels.folded}
    ?hide-duals=${!panels.duals}
    @bl-step=${step}
  >${remark(solving)}${rest ? nothing : html`<bl-predictor></bl-predictor>`}</bl-player>`;
}

export function dock(page: Dock): TemplateResult {
  const { solving, panels } = page;
  const { watching } = solving;
  const adjusted = solving.run.value?.result.warnings.find(({ path }) => path === "initial");
  const toggle = () => (watching ? page.watchFrom({}) : page.watch());
  const duals = () => panels.set({ duals: !panels.duals });
  const { document } = page;
  const watchable = document.graph.nodes.length > 0 && !isHuge(document);
  const method = watching ? (watching.method ?? document.method ?? "auto") : firstMethod(document);
  // On a phone, "Start empty" needs the menu's room.
  const choosing = watchable && !(panels.narrow && watching?.initial);
  return html`<section class="dock ${watching ? "watching" : ""}" aria-label="Steps">
    <div class="bar">
      <button ?disabled=${!watching && !watchable} @click=${toggle}>
        ${icon(watching ? "close" : "play")}${watching ? "Back to the answer" : "Watch the steps"}
      </button>
      ${choosing ? methodMenu(page, method, (picked) => page.watch(watching?.initial, picked)) : nothing}
      ${
        watching?.initial
          ? html`<p class="help ${adjusted ? "" : "given"}">${adjusted?.message ?? `From ${counted(watching.initial.length, "given edge")}`}</p>
              <button class="bare" @click=${() => page.watch([])}>Start empty</button>`
          : nothing
      }
      ${watching && panels.narrow ? nothing : viewSwitch(page, () => page.watchFrom({}))}
      <label class="check" ?hidden=${viewOf(page) === "table" || isHuge(document)}><input type="checkbox" .checked=${panels.duals} @change=${duals} />Duals</label>
    </div>
    ${watching && player(page, watching)}
  </section>`;
}
