// The Tutte matrix as a picture in which each edge has its own block.

import type { MatrixPicture } from "../../model/frame.ts";
import type { AlgebraicRun, TutteMatrix } from "../../model/methods/algebraic.ts";
import type { Stage } from "./stage.ts";

/** A node's slots are drawn as one line if it is a hub, or if the graph or the node has more than this many. */
const MOST_SLOTS = 40;
const MOST_AT_NODE = 4;

type Cell = MatrixPicture["cells"][number];

export interface MatrixLook {
  /** Whether cells show their power of z. */
  weighted?: boolean;
  /** By the matrix's edges. */
  tone?: (edge: number) => Cell["tone"];
  /** Only this many of the matrix's edges are drawn. */
  upTo?: number;
  /** Whether the title gives the rank. */
  ranked?: boolean;
}

const RAISED: Record<string, string> = {
  "-": "⁻",
  ".": "·",
  ...Object.fromEntries([..."⁰¹²³⁴⁵⁶⁷⁸⁹"].entries()),
};

export function powerOfZ(weight: string): string {
  if (weight.length > 8) return "z…";
  if (weight === "0") return "1";
  return weight === "1" ? "z" : `z${[...weight].map((character) => RAISED[character]).join("")}`;
}

export function matrixPainter(run: AlgebraicRun, matrix: TutteMatrix, stage: Stage) {
  const skew = !matrix.nodes[0]?.side;
  const ownSlots = run.graph.nodes.reduce((sum, _, v) => sum + matrix.nodes[v].slots, 0);
  const isFolded = (v: number) =>
    matrix.nodes[v].slots > (v >= run.graph.nodes.length || ownSlots > MOST_SLOTS ? 1 : MOST_AT_NODE);
  const rows: string[] = [];
  const columns = skew ? rows : [];
  const lines = matrix.nodes.map(({ slots, side }, v) => {
    const names = side === "right" ? columns : rows;
    return Array.from({ length: isFolded(v) ? 1 : slots }, () => names.push(stage.nodeName(v)) - 1);
  });
  const folded = matrix.nodes.flatMap((_, v) => (isFolded(v) ? [stage.nodeName(v)] : []));
  const note =
    folded.length === 0 ? "" : `, with ${folded.length > 2 ? "nodes" : folded.join(" and ")} folded`;
  const size = `${matrix.order} × ${matrix.order}`;

  return ({ weighted, tone, upTo, ranked }: MatrixLook = {}): MatrixPicture => {
    const cells = new Map<number, Cell>();
    // Parallel edges share a block, which shows the one with a tone, or else the heaviest.
    const ranks = new Map<number, number>();
    matrix.edges.slice(0, upTo).forEach(({ source, target, edge }, e) => {
      const weight = edge === undefined ? "0" : run.graph.edges[edge].weight;
      const look = {
        edge: edge === undefined ? undefined : run.graph.edges[edge].origin,
        text: weighted ? powerOfZ(weight) : undefined,
        tone: edge === undefined ? undefined : tone?.(e),
      };
      const rank = look.tone ? Infinity : Number(weight);
      const put = (row: number, column: number) => {
        const key = row * columns.length + column;
        if ((skew && row === column && !isFolded(source)) || rank <= (ranks.get(key) ?? -Infinity)) return;
        ranks.set(key, rank);
        cells.set(key, { row, column, ...look });
      };
      for (const row of lines[source]) {
        for (const column of lines[target]) {
          put(row, column);
          if (skew) put(column, row);
        }
      }
    });
    const title = `${skew ? "B" : "M"}${weighted ? "(z)" : ""}, ${size}${ranked ? `, rank ${matrix.rank}` : ""}${note}`;
    return { title, rows, columns, cells: [...cells.values()] };
  };
}
