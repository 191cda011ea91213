import { html, type TemplateResult } from "lit";
import type { History } from "../../library/editing/history.ts";
import { LAYOUTS, type Layout } from "../../library/editing/layouts.ts";
import { icon } from "../kit/icons.ts";
import { TOOLS, type Tool } from "./gestures.ts";
import "../kit/menu.ts";

interface Tools {
  readonly tool: Tool;
  readonly history: Pick<History, "undoLabel" | "redoLabel">;
  choose(tool: Tool): void;
  arrange(layout: Layout): void;
  undo(): void;
  redo(): void;
}

export function toolbar(editor: Tools): TemplateResult {
  const { undoLabel, redoLabel } = editor.history;
  const tool = (name: Tool) => html`<button
    class="bare"
    aria-pressed=${editor.tool === name}
    aria-label=${TOOLS[name].name}
    aria-keyshortcuts=${TOOLS[name].key}
    title="${TOOLS[name].name} (${TOOLS[name].key.toUpperCase()})"
    @click=${() => editor.choose(name)}
  >
    ${icon(name)}<span class="name">${TOOLS[name].name}</span>
  </button>`;
  // aria-disabled, because a button that is disabled while it has the focus swallows the keys.
  const travel = (name: "Undo" | "Redo", label: string | undefined, go: () => void) => html`<button
    class="bare"
    aria-label=${name}
    aria-disabled=${label === undefined}
    title=${label ? `${name}: ${label}` : name}
    @click=${go}
  >
    ${icon(name === "Undo" ? "undo" : "redo")}
  </button>`;
  return html`<div class="tools card" part="tools" role="group" aria-label="Tools">
    ${(Object.keys(TOOLS) as Tool[]).map(tool)}
    <hr aria-hidden="true" />
    <bl-menu>
      <button slot="button" class="bare" aria-label="Layout" title="Layout">${icon("layout")}</button>
      ${(Object.keys(LAYOUTS) as Layout[]).map(
        (layout) =>
          html`<button class="item" @click=${() => editor.arrange(layout)}>${LAYOUTS[layout]} layout</button>`,
      )}
    </bl-menu>
    ${travel("Undo", undoLabel, () => editor.undo())} ${travel("Redo", redoLabel, () => editor.redo())}
  </div>`;
}
