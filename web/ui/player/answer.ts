// The Answer panel.

import { css, html, nothing } from "lit";
import { property } from "lit/decorators.js";
import { signed } from "../../library/base/words.ts";
import { drawingOf, summaryOf } from "../../library/kinds/drawing.ts";
import { edgeName } from "../../library/model/figure.ts";
import type { Highlight } from "../../library/model/frame.ts";
import type { Result } from "../../library/model/result.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import type { Subject } from "../../library/model/step.ts";
import { stopsOf } from "../../library/model/walk.ts";
import { subjectOf } from "../../library/replay/answer.ts";
import { icon } from "../kit/icons.ts";
import { define } from "../kit/parts.ts";
import { Panel } from "./panel.ts";

interface Item {
  text: string;
  value: string;
  highlight: Highlight;
}

/** The answer's value, whether its proof was checked, and its edges or distances. */
export class AnswerPanel extends Panel {
  static override styles = [
    ...Panel.styles,
    css`
      .head { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.2rem 0.45rem; margin-bottom: 0.25rem; }
      .headline { margin-right: auto; font-size: 1.6rem; font-weight: 650; line-height: 1.2; }
      .mark {
        display: inline-flex; align-items: center; align-self: center; gap: 0.25em; padding: 0.1rem 0.55rem;
        border: 1px solid; border-radius: 1rem; color: var(--_good); font-size: 0.8125rem; white-space: nowrap;
      }
      .mark.unchecked { color: var(--_bad); }
      .warning { padding-left: 0.6rem; border-left: 3px solid var(--_focus); }
      .rows { margin: 0 -0.4rem; }
      .rows ul { padding-left: 1.45rem; }
      .rows .soft { margin: 0.2rem 0.4rem 0.4rem 1.85rem; }
    `,
  ];

  @property({ attribute: false }) document?: ProblemDocument;
  @property({ attribute: false }) result?: Result;

  override render() {
    if (!this.document || !this.result) return nothing;
    const subject = subjectOf(this.document, this.result);
    const { verified, warnings, method, methodReason, startedFrom } = this.result;
    const { name, headline, sentence } = summaryOf(subject);
    const { paths, cycle, walk, edges } = this.result;
    const count = (paths ?? cycle ?? walk ?? edges).length;
    const title = paths
      ? "Distances"
      : cycle
        ? "The cycle"
        : walk
          ? "The walk"
          : (drawingOf(this.document).carrying?.list ?? "Chosen edges");
    const twist = html`<span class="twist">${icon("next")}</span>`;
    const section = (key: string, text: string, value: unknown, highlight?: Highlight) =>
      this.row(
        html`${twist}<span class="text">${text}</span><span class="value">${value}</span>`,
        highlight,
        key,
      );
    const item = ({ text, value, highlight }: Item) =>
      this.row(html`<span class="text">${text}</span><span class="value">${value}</span>`, highlight);
    return html`<div class="head">
        ${name ? html`<span class="soft">${name}</span>` : nothing}
        <span class="headline" part="value">${headline}</span>
        <span class="mark ${verified ? "" : "unchecked"}" part="mark">
          ${icon(verified ? "check" : "close")}${verified ? "proof checked" : "not checked"}
        </span>
      </div>
      <p part="summary">${sentence}</p>
      ${warnings.map(({ message }) => html`<p class="warning" part="warning">${message}</p>`)}
      <div class="rows">
        ${count > 0 ? section("items", title, count, paths ? undefined : { edges: cycle ?? edges.map(({ index }) => index) }) : nothing}
        ${count > 0 && this.isOpen("items") ? this.list("items", itemsOf(subject), item) : nothing}
        ${section("method", "Method", startedFrom ? `${method}, started from ${startedFrom}` : method)}
        ${this.isOpen("method") ? html`<p class="soft">${methodReason}</p>` : nothing}
      </div>`;
  }
}

function itemsOf({ document, result, figure, indexOf }: Subject): Item[] {
  if (result.paths) {
    return result.paths.map(({ target, exactDistance, edges }) => ({
      text: figure.nodes[indexOf(target)].name,
      value: signed(exactDistance),
      highlight: { nodes: [indexOf(target)], edges },
    }));
  }
  if (result.walk) {
    const names = stopsOf(result.walk, figure.edges).map((v) => figure.nodes[v].name);
    return result.walk.map((e, i) => ({
      text: `${names[i]} → ${names[i + 1]}`,
      value: figure.edges[e].label ?? "",
      highlight: { edges: [e] },
    }));
  }
  return (result.cycle?.map((index) => ({ index, count: 1 })) ?? result.edges).map(({ index, count }) => {
    const { label = "" } = figure.edges[index];
    const value = drawingOf(document).carrying ? String(count) : `${label}${count > 1 ? ` ×${count}` : ""}`;
    return { text: edgeName(figure, index), value, highlight: { edges: [index] } };
  });
}

define("bl-answer", AnswerPanel);

declare global {
  interface HTMLElementTagNameMap {
    "bl-answer": AnswerPanel;
  }
}
