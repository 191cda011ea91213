// Graphs kept as an object with each node's neighbours: {"a": {"b": 3}}, {"a": {"b": {"weight": 3}}} or {"a": ["b"]}.
import { isObject } from "../../base/objects.ts";
import { GraphBuilder } from "../builder.ts";
import { offering } from "../readings.ts";
import { invalid, warning } from "../refusals.ts";
import type { GraphFile, ReadOptions } from "../types.ts";
import { attributesOf, type Fields, nameOf } from "./json-fields.ts";
import { type Arc, addNeighbours, addSides } from "./neighbours.ts";

const NO_EDGE = /^(?:|-|x|n\/?a|nan|null|none|inf|infinity)$/i;

export const listsNeighbours = (value: Fields) =>
  Object.keys(value).length > 0 &&
  Object.values(value).every((list) => isObject(list) || Array.isArray(list));

/** A neighbour with what is said of the edge to it. In a list, that is `"b"`, `["b", 3]` or `{"id": "b", "weight": 3}`. */
function entriesOf(list: unknown, all: Fields, place: string): [string, unknown][] {
  if (!Array.isArray(list)) return Object.entries(list as Fields);
  return list.map((item, i) => {
    const name = (id: unknown) => nameOf(id, `${place}[${i}]`);
    if (isObject(item)) {
      const { id, to, target, node, ...rest } = item;
      return [name(id ?? to ?? target ?? node), rest];
    }
    const isPair =
      Array.isArray(item) && item.length === 2 && (isObject(item[1]) || !Object.hasOwn(all, name(item)));
    return isPair ? [name(item[0]), item[1]] : [name(item), {}];
  });
}

export function readNeighbours(given: Fields, options: ReadOptions): GraphFile {
  const [[key, list], ...others] = Object.entries(given);
  const isNumbers = (row: unknown) =>
    Array.isArray(row) && row.every((cell) => typeof (cell ?? 0) === "number");
  if (others.length === 0 && Array.isArray(list) && list.length > 0 && list.every(isNumbers))
    throw invalid(key, 'rows of numbers may be a table or a list of edges. Name them "matrix" or "edges".');
  const builder = new GraphBuilder(options);
  const arcs: Arc[] = [];
  let isTable = true;
  for (const [source, list] of Object.entries(given)) {
    for (const [target, value] of entriesOf(list, given, source)) {
      // As in a matrix, these stand for a pair that cannot be chosen.
      const forbids = !isObject(value) && NO_EDGE.test(String(value));
      if (forbids || (value === 0 && options.zeros === "missing")) continue;
      isTable &&= !isObject(value);
      // A multigraph numbers its parallel edges.
      const parallel = isObject(value) && isObject(value[0]) ? Object.values(value) : [value];
      for (const edge of parallel) {
        const attributes = attributesOf(isObject(edge) ? edge : { weight: edge });
        arcs.push({ source, target, place: `${source}.${target}`, attributes });
      }
    }
  }
  const rows = Object.keys(given);
  if (!options.twoSided && arcs.some(({ target }) => Object.hasOwn(given, target))) {
    for (const name of rows) builder.node(name, name);
    addNeighbours(builder, arcs);
    return builder.finish("json");
  }
  addSides(builder, rows, [], arcs);
  if (!isTable || arcs.length === 0) return builder.finish("json");
  const sentence =
    "this was read as a table of costs, with a row for each key, to be paired with the keys within.";
  if (!options.values)
    builder.warnings.push(
      offering(warning("cost-table", 0, sentence), "Otherwise use", { values: "scores" }),
    );
  const objective = options.values === "scores" ? "max-weight" : "min-weight";
  return {
    ...builder.finish("cost-table"),
    problem: { kind: "matching", objective, maxCardinalityFirst: true },
  };
}
