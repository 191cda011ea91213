// Checks a matrix and reads its cells into columns, without making an object for any edge.
import { LIMITS } from "../base/limits.ts";
import { invalid, show, tooLarge } from "../base/wording.ts";
import { isRow, matrixIds } from "./matrix.ts";
import { NodeTable } from "./node-table.ts";
import type { GraphDocument } from "./schema.ts";

/** Checks that the rows are of one length, and counts the edges. */
function countEdges(matrix: unknown): number {
  if (!Array.isArray(matrix))
    throw invalid("graph.matrix", `graph.matrix must be a list of rows, not ${show(matrix)}.`);
  let count = 0;
  for (const [i, row] of matrix.entries()) {
    const path = `graph.matrix[${i}]`;
    if (!isRow(row)) throw invalid(path, `A row of the matrix must be a list, not ${show(row)}.`);
    if (row.length !== matrix[0].length) {
      const lengths = `The first row of the matrix has length ${matrix[0].length}, but ${path} has length ${row.length}.`;
      throw invalid(path, `${lengths} Write null where there is no edge.`);
    }
    count += row.length;
    if (Array.isArray(row) && row.includes(null)) for (const cell of row) if (cell === null) count--;
    if (count > LIMITS.edges)
      throw tooLarge("graph.matrix", `The matrix has more edges than the limit, ${LIMITS.edges}.`);
  }
  return count;
}

/** The rows, and then the columns. */
function numberNodes(graph: GraphDocument, matrix: ArrayLike<unknown>[]): NodeTable {
  const sides = matrixIds(graph);
  const nodes = new NodeTable(sides[0].length + sides[1].length);
  sides.forEach((ids, side) => {
    const key = side ? "columns" : "rows";
    const size = side ? (matrix[0] ?? ids).length : matrix.length;
    if (ids.length !== size || (graph[key] ?? ids) !== ids) {
      const message = `graph.${key} must be a list that names the matrix's ${key}, ${size} in all, not ${show(graph[key])}.`;
      throw invalid(`graph.${key}`, message);
    }
    for (const [i, id] of ids.entries()) {
      const next = nodes.ids.length;
      const index = nodes.ensure(id);
      if (index === next) continue;
      const fault = index < 0 ? "is neither a string nor an integer" : "is used twice";
      const message = `The name ${show(id)} ${fault}. Each row and each column needs a name of its own.`;
      throw invalid(`graph.${key}[${i}]`, message);
    }
  });
  return nodes;
}

/** Copies a row if it has nothing but finite numbers. That is the usual case, and this small loop is quick at it. */
function copyNumbers(row: ArrayLike<unknown>, weight: Float64Array, first: number): boolean {
  const { length } = row;
  for (let j = 0; j < length; j++) {
    const cell = row[j];
    if (!Number.isFinite(cell)) return false;
    weight[first + j] = cell as number;
  }
  return true;
}

export function readMatrix(graph: GraphDocument) {
  const count = countEdges(graph.matrix);
  const matrix = graph.matrix as ArrayLike<unknown>[];
  const nodes = numberNodes(graph, matrix);
  const height = matrix.length;
  const source = new Int32Array(count);
  const target = new Int32Array(count);
  const weight = new Float64Array(count);
  const textWeights = new Map<number, string>();
  const edgePath = (e: number) => `graph.matrix[${source[e]}][${target[e] - height}]`;
  const columnNodes = new Int32Array(nodes.ids.length - height).map((_, j) => height + j);
  for (let i = 0, e = 0; i < height; i++) {
    const row = matrix[i];
    if (copyNumbers(row, weight, e)) {
      source.fill(i, e, e + row.length);
      target.set(columnNodes, e);
      e += row.length;
      continue;
    }
    for (let j = 0; j < row.length; j++) {
      const cell = row[j];
      if (cell === null) continue;
      source[e] = i;
      target[e] = height + j;
      if (typeof cell === "number" && Number.isFinite(cell)) {
        weight[e] = cell;
      } else if (typeof cell === "bigint" && Number.isSafeInteger(Number(cell))) {
        weight[e] = Number(cell);
      } else if (typeof cell === "string" || typeof cell === "bigint") {
        weight[e] = Number.NaN;
        textWeights.set(e, String(cell));
      } else {
        const hint = Array.isArray(row) ? "" : " A row that holds null must be a plain array.";
        const message = `A cell of the matrix must be a finite number, a decimal string, or null for no edge, not ${show(cell)}.`;
        throw invalid(edgePath(e), message + hint);
      }
      e++;
    }
  }
  return { nodes, source, target, weight, textWeights, edgePath };
}
