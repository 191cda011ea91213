// How one solution differs from another.
import { listed } from "../base/words.ts";
import type { EditorDocument } from "../model/editable.ts";
import type { UsedEdge } from "../model/result.ts";
import { gridOf, isTable, outlineOf } from "./grid.ts";
import { pairName } from "./pins.ts";
import { namesOf } from "./sides.ts";

export interface Difference {
  /** The edges that are used more often, and less often. */
  added: number[];
  removed: number[];
  /** In a table, there is one for each row that changes. */
  sentences: string[];
}

export const countsByEdge = (used: readonly UsedEdge[]) =>
  new Map(used.map(({ index, count }) => [index, count]));

export function differenceOf(document: EditorDocument, from: UsedEdge[], to: UsedEdge[]): Difference {
  const [before, after] = [from, to].map(countsByEdge);
  const change = (e: number) => (after.get(e) ?? 0) - (before.get(e) ?? 0);
  const added = [...after.keys()].filter((e) => change(e) > 0);
  const removed = [...before.keys()].filter((e) => change(e) < 0);
  const repeats = [...from, ...to].some(({ count }) => count > 1);
  const named = (edges: number[], name: (e: number) => string) =>
    listed(edges.map((e) => `${repeats ? `${Math.abs(change(e))} × ` : ""}${name(e)}`));
  const grid = isTable(document) ? gridOf(document) : undefined;
  if (!grid) {
    const [gains, losses] = [added, removed].map((edges) => named(edges, (e) => pairName(document, e)));
    return {
      added,
      removed,
      sentences: [gains && `It adds ${gains}.`, losses && `It drops ${losses}.`].filter(Boolean),
    };
  }
  const names = namesOf(outlineOf(document));
  const rows = new Set([...added, ...removed].map((e) => grid.rowOf[e]).sort((a, b) => a - b));
  const sentences = Array.from(rows, (r) => {
    const [gains, losses] = [added, removed].map((edges) =>
      named(
        edges.filter((e) => grid.rowOf[e] === r),
        (e) => names[grid.columns[grid.columnOf[e]]],
      ),
    );
    const what =
      gains && losses
        ? `takes ${gains} instead of ${losses}`
        : gains
          ? `takes ${gains}`
          : `gives up ${losses}`;
    return `${names[grid.rows[r]]} ${what}.`;
  });
  return { added, removed, sentences };
}
