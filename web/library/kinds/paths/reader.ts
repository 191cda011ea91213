// Reads a shortest path out of the tree of a certificate.

import { invalid, show } from "../../base/wording.ts";
import type { PathTree, PathTreePart } from "../../model/certificate.ts";
import type { NodeId } from "../../model/schema.ts";
import type { Model } from "../../model/solving.ts";

/** One edge, or the way from a node to where its `part` is left for the source, perhaps backwards. */
type Piece = number | { from: number; part: number; backwards: boolean };

type Reader = (target: NodeId) => number[] | undefined;

/** The same walk as core/paths/reader.cpp, here so that a path costs no trip to the worker. */
function makeReader({ ids, indexOf, source, target }: Model, parts: PathTreePart[]): Reader {
  const root = parts.length - 1;
  const leaf = new Int32Array(ids.length).fill(-1);
  const [previous, branch, first, size] = Array.from({ length: 4 }, () => new Int32Array(parts.length));
  const parentOf = (part: number) => parts[part].parent ?? root;
  parts.forEach(({ node, next }, part) => {
    if (node !== undefined) [leaf[indexOf(node)], size[part]] = [part, 1];
    if (next !== undefined) previous[next] = part;
    if (part === root) return;
    first[part] = size[parentOf(part)];
    size[parentOf(part)] += size[part];
  });
  for (let part = root - 1; part >= 0; part--) {
    first[part] += first[parentOf(part)];
    branch[part] = parentOf(part) === root ? part : branch[parentOf(part)];
  }
  const endIn = (part: number, e: number) =>
    (first[leaf[source[e]]] - first[part]) >>> 0 < size[part] ? source[e] : target[e];

  let steps = 0;
  const spend = () => {
    if (++steps > 4 * parts.length) throw invalid("certificate", "This tree is not one of this problem's.");
  };

  function goRound(start: number, pieces: Piece[]): void {
    const forward = parts[start].exit === parts[start].nextEdge;
    const ahead = (part: number) =>
      (parts[part].next === undefined ? parts[part].exit : parts[forward ? part : previous[part]].nextEdge) ??
      -1;
    for (let child = start; parts[child].exit !== parts[parentOf(child)].exit; spend()) {
      const edge = ahead(child);
      const arrival = source[edge] ^ target[edge] ^ endIn(child, edge);
      const { next } = parts[child];
      child = next === undefined ? branch[leaf[arrival]] : forward ? next : previous[child];
      const byExit = parts[child].exit === edge;
      pieces.push(edge, {
        from: byExit ? endIn(child, ahead(child)) : arrival,
        part: child,
        backwards: byExit,
      });
    }
  }

  return (id) => {
    const from = indexOf(id);
    if (from < 0) throw invalid("target", `The graph has no node ${show(id)}.`);
    if (leaf[from] < 0) return undefined;
    steps = 0;
    const path: number[] = [];
    const stack: Piece[] = [{ from, part: root, backwards: true }];
    for (let piece = stack.pop(); piece !== undefined; piece = stack.pop()) {
      if (typeof piece === "number") {
        path.push(piece);
        continue;
      }
      const pieces: Piece[] = [];
      for (let child = leaf[piece.from]; child !== piece.part; child = parentOf(child), spend())
        goRound(child, pieces);
      for (const next of piece.backwards ? pieces : pieces.reverse()) {
        stack.push(
          typeof next === "number" ? next : { ...next, backwards: next.backwards !== piece.backwards },
        );
      }
    }
    return path;
  };
}

const readers = new WeakMap<PathTreePart[], Reader>();

/** Made once for each tree, and `model` is called only then. */
export function pathReader({ parts }: PathTree, model: () => Model): Reader {
  const reader = readers.get(parts) ?? makeReader(model(), parts);
  readers.set(parts, reader);
  return reader;
}
