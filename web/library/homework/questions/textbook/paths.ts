// A path as students type it: by its nodes, as `s a b t` or `s-a-b-t`, or by its edges in any order.

import { figureOf } from "../../../kinds/drawing.ts";
import { countsOf } from "../../../model/answer.ts";
import { Malformed } from "../../../model/untrusted.ts";
import { SEPARATORS, unlessMalformed } from "../../notation.ts";
import type { Question } from "../../question.ts";
import type { Tool } from "../moves.ts";

const LINK = /->|--|[-–—−→]/;

/** The edge that leads from u to v, or else the one that leads back. */
function edgeBetween({ shown, names, notation }: Question, u: number, v: number): number {
  const { edges } = figureOf(shown);
  const leading = (from: number, to: number) =>
    edges.flatMap(({ source, target, ends }, e) => {
      const [tail, head] = ends?.[0] === "in" ? [target, source] : [source, target];
      return (tail === from && head === to) || (!ends && tail === to && head === from) ? e : [];
    });
  const found = [leading(u, v), leading(v, u)].find(({ length }) => length > 0);
  if (!found) throw new Malformed(`No edge joins ${names[u]} and ${names[v]}.`);
  if (found.length > 1)
    throw new Malformed(
      `Several edges join ${names[u]} and ${names[v]}. Pick the path’s edges, or type them as ${notation.edge(found[1])}.`,
    );
  return found[0];
}

/** Throws `Malformed`. */
function readPath(question: Question, text: string): number[] {
  const { notation, model } = question;
  const nodesIn = (word: string): number[] => {
    const nodes = notation.readNodes(word).map(model.indexOf);
    // A set drops a node that is named twice, but a path must keep it, to be refused.
    return nodes.length > 1 && /\s/.test(word.trim()) ? word.trim().split(/\s+/).flatMap(nodesIn) : nodes;
  };
  const along = (nodes: number[]) => nodes.slice(1).map((v, i) => edgeBetween(question, nodes[i], v));
  const edgesIn = (part: string) =>
    [...countsOf(notation.readEdges(part))].flatMap(([e, count]) => (count > 1 ? [e, e] : [e]));
  const parts = text.split(SEPARATORS).filter((part) => part.trim());
  const nodes = unlessMalformed(() => parts.flatMap(nodesIn));
  if (nodes) return along(nodes);
  return parts.flatMap(
    (part) => unlessMalformed(() => edgesIn(part)) ?? along(part.split(LINK).flatMap(nodesIn)),
  );
}

export const pathPick = (label: string): Tool["pick"] => ({
  key: "edges",
  label,
  placeholder: "Pick its nodes or edges, or type a-b-c",
  readPath,
});
