// What each place of the table holds, and what typing there does. The first three rows and columns are the margins:
// the names, the least and the most. The pairs come after them.
import { boundsOf } from "../../library/answers/bounds.ts";
import { type Grid, outlineOf } from "../../library/answers/grid.ts";
import { markOf } from "../../library/answers/pins.ts";
import { namesOf } from "../../library/answers/sides.ts";
import { signed } from "../../library/base/words.ts";
import { setBound, setCells, type TypedCell } from "../../library/editing/cells.ts";
import { rename } from "../../library/editing/edits.ts";
import type { EditorDocument } from "../../library/model/editable.ts";

export const MARGINS = 3;
const BOUNDS = ["least", "most"] as const;

export interface Place {
  row: number;
  column: number;
}

export type Cell =
  | { type: "corner"; text: string }
  | { type: "name"; text: string; node: number }
  | { type: "bound"; text: string; node: number; which: "least" | "most" }
  | { type: "pair"; text: string; nodes: number[]; edge?: number; parallel: number };

export class Sheet {
  readonly names: string[];
  readonly height: number;
  readonly width: number;

  /** `counts` has the chosen edges. */
  constructor(
    readonly document: EditorDocument,
    readonly grid: Grid,
    readonly counts: ReadonlyMap<number, number>,
  ) {
    this.names = namesOf(outlineOf(document));
    this.height = MARGINS + grid.rows.length;
    this.width = MARGINS + grid.columns.length;
  }

  at({ row, column }: Place): Cell {
    const nodes = [this.grid.rows[row - MARGINS], this.grid.columns[column - MARGINS]];
    const margin = Math.min(row, column);
    if (margin >= MARGINS) return this.#pair(nodes, this.grid.edgesAt(row - MARGINS, column - MARGINS));
    const node = nodes[0] ?? nodes[1];
    if (node === undefined) {
      const { rows } = (this.document.graph.table ?? {}) as { rows?: unknown };
      const titles = [typeof rows === "string" ? rows : "", "Least", "Most"];
      return { type: "corner", text: margin === 0 ? titles[row + column] : "" };
    }
    if (margin === 0) return { type: "name", text: this.names[node], node };
    const bound = boundsOf(this.document, node)[margin - 1];
    return { type: "bound", text: bound === Infinity ? "∞" : String(bound), node, which: BOUNDS[margin - 1] };
  }

  /** Of parallel edges, a cell stands for one that is marked, so that the mark can be taken back, or else chosen. */
  #pair(nodes: number[], all: number[]): Cell {
    const { edges } = this.document.graph;
    const edge: number | undefined =
      all.find((e) => markOf(edges[e]) === "pinned") ??
      all.find((e) => this.counts.has(e)) ??
      all.find((e) => markOf(edges[e])) ??
      all[0];
    const text = edge === undefined ? "" : String(edges[edge].weight ?? 1);
    return { type: "pair", text, nodes, edge, parallel: Math.max(0, all.length - 1) };
  }

  placeOf(edge: number): Place {
    return { row: MARGINS + this.grid.rowOf[edge], column: MARGINS + this.grid.columnOf[edge] };
  }

  /** Such as "Ana with Monday", or "the most for Ana". */
  title(cell: Cell): string {
    if (cell.type === "pair") return cell.nodes.map((v) => this.names[v]).join(" with ");
    return cell.type === "bound" ? `the ${cell.which} for ${this.names[cell.node]}` : cell.text;
  }

  shown(cell: Cell): string {
    return cell.type === "pair" ? signed(cell.text) : cell.text;
  }

  /** The document with a block of texts typed in, from a place onwards. Throws a BlossomLabError that says what is wrong. */
  typed(from: Place, block: string[][]): EditorDocument {
    const pairs: TypedCell[] = [];
    const bounds = { least: new Map<number, string>(), most: new Map<number, string>() };
    let { document } = this;
    for (const [r, line] of block.entries()) {
      for (const [c, text] of line.entries()) {
        const [row, column] = [from.row + r, from.column + c];
        const cell = this.at({ row, column });
        if (cell.type === "pair")
          pairs.push({ row: row - MARGINS, column: column - MARGINS, edge: cell.edge, text });
        else if (cell.type === "bound") bounds[cell.which].set(cell.node, text);
        else if (cell.type === "name" && text.trim() !== cell.text)
          document = rename(document, cell.node, text.trim());
      }
    }
    if (pairs.length > 0) document = setCells(document, this.grid, pairs);
    for (const which of BOUNDS) document = setBound(document, which, bounds[which]);
    return document;
  }

  /** The document with a bound's value given to every node of its side. */
  filled({ node, which, text }: Extract<Cell, { type: "bound" }>): EditorDocument {
    const { rows, columns } = this.grid;
    return setBound(
      this.document,
      which,
      new Map((rows.includes(node) ? rows : columns).map((v) => [v, text])),
    );
  }
}
