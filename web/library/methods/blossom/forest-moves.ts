// The events that the textbook's steps amount to, for a plain matching. Each function assumes that its step is legal.
import type { Base, BlossomEvent, Labelling, Move, Part } from "../../model/methods/blossom.ts";
import type { Search } from "./search.ts";

/** A move between two nodes: a plain matching has no others. */
interface Link extends Move {
  edge: number;
  from: number;
  to: number;
}

const turned = (move: Move): Link => ({
  ...(move as Link),
  from: (move as Link).to,
  to: (move as Link).from,
});

function asPart(search: Search, part: number): Part {
  return part < search.nodeCount ? { node: part } : { blossom: part - search.nodeCount };
}

/** Along an edge from one of its ends, with the sign that swapping it would have. */
export function linkFrom(search: Search, edge: number, from: number): Link {
  const { source, target } = search.graph.edges[edge];
  return { edge, from, to: source === from ? target : source, change: search.counts[edge] > 0 ? -1 : 1 };
}

/** By node: the move along its matched edge. */
export function partners(search: Search): (Link | undefined)[] {
  const links: Link[] = [];
  search.graph.edges.forEach(({ source, target }, e) => {
    if (search.counts[e] > 0) for (const end of [source, target]) links[end] = linkFrom(search, e, end);
  });
  return links;
}

export function plant(search: Search): BlossomEvent {
  const matched = partners(search);
  const labels = search.graph.nodes.flatMap((_, root): Labelling[] =>
    matched[root] ? [] : [{ part: asPart(search, search.top(root)), label: "outer", root }],
  );
  return { type: "plant", labels };
}

export function grow(search: Search, move: Link): BlossomEvent {
  const root = search.root[search.top(move.from)];
  const inner = search.top(move.to);
  const matched = partners(search)[search.blossomOf(inner)?.base ?? inner] as Link;
  const labels: Labelling[] = [
    { part: asPart(search, inner), label: "inner", root, toParent: turned(move) },
    { part: asPart(search, search.top(matched.to)), label: "outer", root, toParent: turned(matched) },
  ];
  return { type: "grow", move, labels };
}

/** The maximal parts from the one that holds a node up to its root. */
function ancestors(search: Search, node: number): number[] {
  const parts = [search.top(node)];
  for (const part of parts) {
    const up = search.toParent[part];
    if (up) parts.push(search.top((up as Link).to));
  }
  return parts;
}

export function shrink(search: Search, move: Link): BlossomEvent {
  const [left, right] = [ancestors(search, move.from), ancestors(search, move.to)];
  const base = left.find((part) => right.includes(part)) as number;
  const down = left.slice(0, left.indexOf(base)).reverse();
  const up = right.slice(0, right.indexOf(base));
  const link = (part: number) => search.toParent[part] as Link;
  const blossom = search.blossoms.length;
  const toParent = search.toParent[base];
  return {
    type: "shrink",
    move,
    blossom,
    children: [base, ...down, ...up].map((part) => asPart(search, part)),
    cycle: [...down.map((part) => turned(link(part))), move, ...up.map(link)],
    labels: [{ part: { blossom }, label: "outer", root: search.root[base], toParent }],
    bases: [{ blossom, node: search.blossomOf(base)?.base ?? base, move: toParent }],
  };
}

/** The way round a blossom, of even length, from the child that holds a node to the one that holds the base. */
function wayToBase(search: Search, part: number, node: number): Link[] {
  const { children = [], cycle = [], base = node } = search.blossomOf(part) ?? {};
  const [from, to] = [node, base].map((v) => children.indexOf(search.top(v, part)));
  const behind = (from - to + children.length) % children.length;
  const moves =
    behind % 2 === 0
      ? Array.from({ length: behind }, (_, i) => turned(cycle.at(from - 1 - i) as Move))
      : Array.from(
          { length: children.length - behind },
          (_, i) => cycle[(from + i) % children.length] as Link,
        );
  return moves.map(({ edge, from: end }) => linkFrom(search, edge, end));
}

export function expand(search: Search, blossom: number): BlossomEvent {
  const part = search.nodeCount + blossom;
  const entry = search.toParent[part] as Link;
  const labels = [entry, ...wayToBase(search, part, entry.from).map(turned)].map(
    (toParent, i): Labelling => ({
      part: asPart(search, search.top(toParent.from, part)),
      label: i % 2 === 0 ? "inner" : "outer",
      root: search.root[part],
      toParent,
    }),
  );
  return { type: "expand", blossom, labels };
}

/** It ends the stage: all trees lose their labels. */
export function augment(search: Search, move: Link): BlossomEvent {
  const between = [move.from, move.to].flatMap((end) =>
    ancestors(search, end).flatMap((part) => search.toParent[part] ?? []),
  );
  const edges = new Set<number>();
  const entries: { part: number; node: number }[] = [];
  // An unmatched edge of the path enters a blossom at each end, and the path goes on from there to the base.
  const take = (links: Link[], within: number) => {
    for (const { edge, from, to } of links) {
      edges.add(edge);
      if (search.counts[edge] === 0)
        for (const node of [from, to]) entries.push({ part: search.top(node, within), node });
    }
  };
  take([move, ...(between as Link[])], -1);
  const newBases: Base[] = [];
  for (const { part, node } of entries) {
    if (!search.blossomOf(part)) continue;
    newBases.push({ blossom: part - search.nodeCount, node });
    entries.push({ part: search.top(node, part), node });
    take(wayToBase(search, part, node), part);
  }
  const trail: Link[] = [];
  const touches = (e: number, v: number) =>
    search.graph.edges[e].source === v || search.graph.edges[e].target === v;
  for (let at = search.root[search.top(move.from)]; edges.size > 0; at = trail[trail.length - 1].to) {
    const next = [...edges].find((e) => touches(e, at)) as number;
    edges.delete(next);
    trail.push(linkFrom(search, next, at));
  }
  const after = search.clone();
  after.push(trail, 1);
  const matched = partners(after);
  const bases = newBases.map((base) => ({ ...base, move: matched[base.node] }));
  return {
    type: "augment",
    move,
    trail,
    amount: 1,
    released: [...new Set(search.root)].filter((root) => root >= 0),
    bases,
  };
}
