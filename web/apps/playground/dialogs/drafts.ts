// The saved drawings, as cards with a thumbnail.

import { html, nothing, svg, type TemplateResult } from "lit";
import { counted } from "../../../library/base/words.ts";
import { boxAround, heightOf, widthOf } from "../../../library/drawing/geometry.ts";
import { figureOf } from "../../../library/kinds/drawing.ts";
import type { ProblemDocument } from "../../../library/model/schema.ts";
import { icon } from "../../../ui/kit/icons.ts";
import type { Draft } from "../work/autosave.ts";
import type { Desk } from "../work/desk.ts";

const MOST_EDGES = 3000;

function thumbnail(document: ProblemDocument): TemplateResult {
  const { nodes, edges } = figureOf(document);
  const points = nodes.map(({ x = 0, y = 0 }) => ({ x, y }));
  const box = boxAround(points);
  const scale = 64 / (Math.max(widthOf(box), heightOf(box)) || 1);
  const at = (v: number) =>
    `${(points[v].x - box.left - widthOf(box) / 2) * scale} ${(points[v].y - box.top - heightOf(box) / 2) * scale}`;
  const lines = edges.slice(0, MOST_EDGES).map(({ source, target }) => `M${at(source)}L${at(target)}`);
  const dots = nodes.length > 100 ? [] : nodes.map((_, v) => `M${at(v)}h0`);
  return html`<svg class="thumbnail" viewBox="-38 -38 76 76" aria-hidden="true">
    ${svg`<path d=${lines.join("")}></path><path class="dots" d=${dots.join("")}></path>`}
  </svg>`;
}

const card = (document: ProblemDocument, text: string, open: () => void) =>
  html`<button class="tile" @click=${open}>
    ${thumbnail(document)}<span><strong>${document.title || "Untitled"}</strong> <span>${text}</span></span>
  </button>`;

export function drafts(desk: Desk, open: (draft: Draft) => void): TemplateResult {
  const saved = desk.list();
  const when = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
  const rows = saved.map((draft) => {
    const { nodes, edges } = figureOf(draft.document);
    const text = `${counted(nodes.length, "node")}, ${counted(edges.length, "edge")} · ${when.format(draft.savedAt)}`;
    const name = draft.document.title || "Untitled";
    const remove = ({ target }: Event) => {
      if (!confirm(`Delete “${name}” (${text})? This cannot be undone.`)) return;
      (target as Element).closest("dialog")?.querySelector("button")?.focus();
      desk.remove(draft.id);
    };
    return html`<div class="draft">
      ${card(draft.document, text, () => open(draft))}
      <button class="bare" aria-label="Delete ${name}" @click=${remove}>${icon("trash")}</button>
    </div>`;
  });
  return html`<p class="help">Every drawing that you change is kept in this browser.${saved.length === 0 ? " There is none yet." : nothing}</p>
    ${rows}`;
}
