// Lists of each node's neighbours, which may name an edge at one of its ends or at both.
import type { GraphBuilder } from "../builder.ts";
import type { Place } from "../refusals.ts";

export interface Arc {
  source: string;
  target: string;
  place: Place;
  attributes: [name: string, value: string][];
}

/** If every arc is listed back with the same attributes, each pair is one undirected edge. Otherwise each is an edge. */
export function addNeighbours(builder: GraphBuilder, arcs: Arc[]): void {
  const waiting = new Map<string, number>();
  const firsts = arcs.filter(({ source, target, attributes }) => {
    if (source === target) return true;
    const rest = [...attributes].sort().join("\0");
    const [key, mirror] = [`${source}\0${target}\0${rest}`, `${target}\0${source}\0${rest}`];
    const open = waiting.get(mirror);
    if (open) waiting.set(mirror, open - 1);
    else waiting.set(key, (waiting.get(key) ?? 0) + 1);
    return !open;
  });
  const paired = firsts.length < arcs.length;
  builder.undirected = paired && !builder.directed && [...waiting.values()].every((open) => open === 0);
  const pairs = new Set(builder.undirected ? [] : arcs.map(({ source, target }) => `${source}\0${target}`));
  builder.directed ||= arcs.some(
    ({ source, target }) => source !== target && pairs.has(`${target}\0${source}`),
  );
  builder.unoriented = true;
  for (const { source, target, place, attributes } of builder.undirected ? firsts : arcs)
    builder.edge(source, target, place, attributes);
}

/** Joins rows, which are the arcs' sources, to columns. If the sides share a name, ids start with `r` and `c`. */
export function addSides(
  builder: GraphBuilder,
  listedRows: string[],
  listedColumns: string[],
  arcs: Arc[],
): void {
  const rows = new Set(listedRows.concat(arcs.map(({ source }) => source)));
  const columns = new Set(listedColumns.concat(arcs.map(({ target }) => target)));
  const shared = [...rows].some((name) => columns.has(name));
  const idOf = (letter: string, name: string) =>
    shared ? letter + (/^\d/.test(name) ? "" : " ") + name : name;
  for (const name of rows) builder.side(idOf("r", name), "row");
  for (const name of columns) builder.side(idOf("c", name), "column");
  for (const { source, target, place, attributes } of arcs)
    builder.edge(idOf("r", source), idOf("c", target), place, attributes);
}
