import { html, type TemplateResult } from "lit";

const SECTIONS: Record<string, [what: string, keys: string][]> = {
  "With a pointer or a finger": [
    ["Add a node", "Draw tool: tap. Move tool: double-click"],
    ["Add an edge", "Draw tool: drag from a node, or tap both ends"],
    ["Change a weight, name or degree", "Double-click it, or select it"],
    ["Select several", "Select tool, or hold Shift"],
    ["Pan and zoom", "Drag the background; pinch or scroll"],
    ["Fold or open a blossom", "Double-click its outline"],
    ["Open a graph", "Drop a file, or paste an edge list"],
  ],
  "Moving about the drawing": [
    ["Go to the next node", "Arrow keys"],
    ["Go through the edges at a node", "[ and ]"],
    ["Go out of or into a blossom", "B, Shift+B"],
    ["Zoom in, zoom out, fit", "+, −, 0"],
    ["List the edges in a table", "T"],
  ],
  "In the table": [
    ["Move; go to the edge of the table", "Arrow keys; Ctrl+arrow keys"],
    ["Change a cell", "Type, or Enter"],
    ["Empty a cell", "Delete"],
    ["Pin or forbid a pair, or take that back", "P, F"],
  ],
  Editing: [
    ["Move, Draw, Select, Erase tool", "V, D, S, E"],
    ["Add a node", "N"],
    ["Join two nodes", "C on each"],
    ["Select; add to the selection", "Enter; Shift+Enter"],
    ["Edit in place", "F2, or type a selected edge’s weight"],
    ["Move nodes", "Shift+arrow keys"],
    ["Delete", "Delete"],
    ["Undo, redo", "Ctrl+Z, Ctrl+Shift+Z"],
    ["Select all, duplicate", "Ctrl+A, Ctrl+D"],
    ["Copy, cut, paste", "Ctrl+C, Ctrl+X, Ctrl+V"],
  ],
};

export function help(): TemplateResult {
  return html`${Object.entries(SECTIONS).map(
    ([heading, rows]) => html`<h3>${heading}</h3>
      <table>
        ${rows.map(([what, keys]) => html`<tr><th scope="row">${what}</th><td>${keys}</td></tr>`)}
      </table>`,
  )}
    <p class="help">On a Mac, ⌘ stands for Ctrl. <a href="manual/playground.html" target="_blank">More in the manual</a></p>`;
}
