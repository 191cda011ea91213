// The lightest set of edges whose nodes of odd degree, outside the boundary, are exactly the terminals.
import { invalid, show } from "../../base/wording.ts";
import { coreGraph, edgeWeights, type GraphColumns, nodeNamed } from "../../model/columns.ts";
import type { Statement } from "../../model/schema.ts";
import type { KindSolving, Reading } from "../../model/solving.ts";
import { joinSolving, usableUpTo } from "../join/solving.ts";

function read(problem: Statement<"t-join">, columns: GraphColumns): Reading {
  const weights = edgeWeights(columns);
  const graph = { ...coreGraph(columns, weights.values), capacity: usableUpTo(1, columns.capacity) };
  const numbered = (field: "terminals" | "boundary") =>
    (problem[field] ?? []).map((id, i) => nodeNamed(id, `problem.${field}[${i}]`, columns));
  const [terminals, boundary] = [new Set(numbered("terminals")), numbered("boundary")];
  const both = boundary.findIndex((v) => terminals.has(v));
  if (both >= 0) {
    const message = `The node ${show(problem.boundary?.[both])} is both a terminal, which needs an odd degree, and on the boundary, which allows any. Take it out of one list.`;
    throw invalid(`problem.boundary[${both}]`, message);
  }
  const lists = { terminals: Int32Array.from(terminals), boundary: Int32Array.from(new Set(boundary)) };
  return { core: { type: "join", graph, ...lists, postman: false }, graph, weights };
}

const NO_TERMINALS = {
  code: "no-terminals",
  message: "No node is a terminal, so nothing has to be joined.",
  path: "problem.terminals",
  fields: ["terminals"],
};

export const solving = {
  ...joinSolving,
  read,
  advice: ({ terminals }, _, worth) => (terminals?.length || worth?.size ? [] : [NO_TERMINALS]),
} satisfies KindSolving<"t-join">;
