// A bipartite graph as the table of an assignment, with a potential for each row and column.

import type { Rational } from "../../base/rational.ts";
import { shown } from "../../base/words.ts";
import type { MatrixPicture } from "../../model/frame.ts";
import type { Unsolved } from "../../model/step.ts";

/** A table with a longer side is too large to read, and shows only where its zeros and chosen cells are. */
export const MOST_LEGIBLE = 20;

/** What a table shows. Rows and columns are given as nodes, and cells as edges. */
export interface TableLook {
  title: string;
  entry(edge: number): Rational;
  /** Whether the entries are reduced costs, whose zeros stand out. */
  reduced?: boolean;
  potentials?: readonly Rational[];
  chosen?: Iterable<number>;
  litCells?: readonly number[];
  litLines?: readonly number[];
  covered?: readonly number[];
  path?: readonly number[];
}

export class Table {
  /** The edge that each cell shows, which is the best of any parallel ones. */
  readonly edges: number[] = [];
  readonly legible: boolean;
  readonly #places: { row: number; column: number }[] = [];
  /** By edge: its index in `edges`. A barred edge has none. */
  readonly #cellOf: number[] = [];

  constructor(
    private readonly subject: Unsolved,
    readonly rows: readonly number[],
    readonly columns: readonly number[],
  ) {
    const { figure, terms } = subject;
    const [rowOf, columnOf] = [rows, columns].map((side) => new Map(side.map((v, i) => [v, i])));
    const known = new Map<number, number>();
    figure.edges.forEach(({ source, target }, e) => {
      if (terms.capacity[e] === 0) return;
      const row = rowOf.get(source) ?? rowOf.get(target) ?? 0;
      const column = columnOf.get(target) ?? columnOf.get(source) ?? 0;
      const cell = known.get(row * columns.length + column) ?? this.#places.push({ row, column }) - 1;
      known.set(row * columns.length + column, cell);
      this.#cellOf[e] = cell;
      const rival = this.edges[cell];
      if (rival === undefined || terms.weight(e).compare(terms.weight(rival)) === terms.sense)
        this.edges[cell] = e;
    });
    this.legible = Math.max(rows.length, columns.length) <= MOST_LEGIBLE;
  }

  picture(look: TableLook): MatrixPicture {
    const { title, entry, reduced, potentials, covered, litLines, path = [] } = look;
    const [chosen, lit] = [look.chosen, look.litCells].map(
      (edges = []) => new Set(Array.from(edges, (e) => this.#cellOf[e])),
    );
    const cells = this.edges.flatMap((edge, i): MatrixPicture["cells"] => {
      const tone = chosen.has(i) ? "chosen" : lit.has(i) ? "focus" : undefined;
      const zero = reduced && entry(edge).sign === 0;
      if (this.legible) return [{ ...this.#places[i], edge, tone, zero, text: shown(entry(edge)) }];
      return tone || zero ? [{ ...this.#places[i], edge, tone }] : [];
    });
    const sides = [this.rows, this.columns];
    const [rows, columns] = sides.map((side) => side.map((v) => this.subject.figure.nodes[v].name));
    if (!this.legible) return { title: reduced ? "Zeros" : "Chosen cells", rows, columns, cells };
    const [right, below] = sides.map((side) =>
      side.map((node) => ({
        node,
        value: potentials && shown(potentials[node]),
        covered: covered?.includes(node),
        lit: litLines?.includes(node),
      })),
    );
    const margins = { rows: right, columns: below, path: path.map((e) => this.#places[this.#cellOf[e]]) };
    return { title, rows, columns, cells, margins };
  }
}

/** What the entries of the table as it was given are called. */
export const entriesName = ({ terms }: Unsolved) => (terms.sense < 0 ? "Costs" : "Weights");
