// How the generalised shortest-path tree of Gabow and Sankowski is built from the distances. The steps are read off the
// finished tree: its cycles are listed in the order in which core/paths/tree.cpp closed them, and the level at which a
// part appeared is the sum of z from it up to the root.

import { indicesBy, range } from "../../base/collections.ts";
import { Rational, sum } from "../../base/rational.ts";
import { listed, shown, signed, sumText } from "../../base/words.ts";
import type { PathTree, PathTreePart } from "../../model/certificate.ts";
import { edgeName, edgeNames } from "../../model/figure.ts";
import type { EdgeMark, Frame, Highlight, NodeMark, Region, TreePicture } from "../../model/frame.ts";
import type { CodeLine, LeadIn, Step, Subject } from "../../model/step.ts";
import { cyclesOf, isPlain } from "./drawing.ts";

const CODE: CodeLine[] = [
  { id: "levels", text: "work out the level of each node and edge" },
  { id: "rise", text: "for each level, from the lowest:" },
  { id: "leaf", indent: 1, text: "its nodes become leaves, each with an exit" },
  { id: "cycle", indent: 1, text: "each cycle that its edges close becomes one part" },
  { id: "root", text: "hang the parts that are left from a root" },
];

/** Larger trees are told in words and on the graph alone. */
const MOST_PICTURED = 200;

class Building {
  readonly #subject: Subject;
  readonly #parts: PathTreePart[];
  readonly #cycles: Map<number, number>;
  readonly #children: Map<number | undefined, number[]>;
  readonly #levels: Rational[] = [];
  /** By node. */
  readonly #distances: Rational[] = [];
  /** The parts that each step adds: the leaves of a level, one cycle, or the root. */
  readonly #batches: number[][] = [];
  /** For each part, the batch that holds it. */
  readonly #madeIn: number[] = [];

  constructor({ parts }: PathTree, subject: Subject) {
    [this.#subject, this.#parts, this.#cycles] = [subject, parts, cyclesOf(parts)];
    this.#children = indicesBy(parts, ({ parent }) => parent);
    const levels = this.#levels;
    for (const p of range(parts.length).reverse())
      levels[p] = Rational.of(parts[p].dual).plus(levels[parts[p].parent ?? -1] ?? Rational.ZERO);
    for (const { target, exactDistance } of subject.result.paths ?? [])
      this.#distances[subject.indexOf(target)] = Rational.of(exactDistance);
    // Leaves come first in the list, so at each level they stay ahead of its cycles.
    for (const p of range(parts.length).sort((a, b) => levels[a].compare(levels[b]))) {
      const last = this.#batches.at(-1);
      if (last && this.#nodeOf(p) >= 0 && levels[last[0]].compare(levels[p]) === 0) last.push(p);
      else this.#batches.push([p]);
      this.#madeIn[p] = this.#batches.length - 1;
    }
  }

  get steps(): (() => Step)[] {
    const tell =
      ([p]: number[], batch: number) =>
      () => ({
        ...(this.#nodeOf(p) >= 0
          ? this.#leaves(batch)
          : this.#cycles.has(p)
            ? this.#cycle(batch)
            : this.#root(batch)),
        facts: [{ name: "Level", value: shown(this.#levels[p]) }],
      });
    return [() => this.#opening(), ...this.#batches.map(tell)];
  }

  /** The node of a leaf, or -1. */
  #nodeOf(p: number): number {
    const { node } = this.#parts[p];
    return node === undefined ? -1 : this.#subject.indexOf(node);
  }

  #name(p: number): string {
    const cycle = this.#cycles.get(p);
    return cycle === undefined
      ? (this.#subject.figure.nodes[this.#nodeOf(p)]?.name ?? "All")
      : `B${cycle + 1}`;
  }

  /** Leaves with the same parent and level have the same z, and share a box. */
  #picture(batch: number): TreePicture {
    const boxes: { parts: number[]; above?: number }[] = [{ parts: [this.#parts.length - 1] }];
    for (const [above, { parts }] of boxes.entries()) {
      const children = this.#children.get(parts[0]) ?? [];
      for (const group of indicesBy(children, (p) => this.#madeIn[p]).values())
        boxes.push({ parts: group.map((i) => children[i]), above });
    }
    const nodes = boxes.map(({ parts, above }): TreePicture["nodes"][number] => {
      const [p] = parts;
      const { parent = -1, dual } = this.#parts[p];
      const [isLeaf, made] = [this.#nodeOf(p) >= 0, this.#madeIn[p] <= batch];
      const names = made || isLeaf ? parts.map((part) => this.#name(part)).join(", ") : "?";
      return {
        parent: above,
        text: above === undefined && made ? `${names}: z=${signed(dual)}` : names,
        branch: this.#madeIn[parent] <= batch ? signed(dual) : undefined,
        state: this.#madeIn[p] === batch ? "current" : made ? "done" : "open",
        highlight: isLeaf
          ? { nodes: parts.map((part) => this.#nodeOf(part)) }
          : { regions: [`b${this.#cycles.get(p)}`] },
      };
    });
    return { title: "The tree, with z above each part", nodes };
  }

  #frame(batch: number, lit: Highlight = {}): Frame {
    const { figure } = this.#subject;
    const made = (p = -1) => this.#madeIn[p] <= batch;
    const nodes = figure.nodes.map(
      (_, v): NodeMark => (this.#distances[v] ? { value: shown(this.#distances[v]) } : { role: "muted" }),
    );
    const edges: EdgeMark[] = [];
    const cycles = [...this.#cycles.keys()].filter(made);
    const regionOf = new Map(cycles.map((p, r) => [p, r]));
    const regions = cycles.map((p): Region => {
      const { parent = -1, exit } = this.#parts[p];
      const members = (this.#children.get(p) ?? []).map((child) => this.#nodeOf(child)).filter((v) => v >= 0);
      return {
        key: `b${this.#cycles.get(p)}`,
        name: this.#name(p),
        parent: regionOf.get(parent),
        nodes: members,
        edges: exit === undefined ? [] : [exit],
      };
    });
    this.#parts.forEach(({ exit }, p) => {
      if (exit === undefined || !made(p)) return;
      const v = this.#nodeOf(p);
      // An edge that is the exit of both its ends is walked both ways.
      if (v >= 0 && !edges[exit])
        edges[exit] = { role: "tree", towards: figure.edges[exit].source === v ? "target" : "source" };
      else if (v >= 0 || !edges[exit]) edges[exit] = { role: "tree" };
    });
    for (const { parent, nextEdge } of this.#parts)
      if (nextEdge !== undefined && made(parent)) edges[nextEdge] ??= { role: "tree" };
    const tree = this.#parts.length <= MOST_PICTURED ? this.#picture(batch) : undefined;
    return { nodes, edges, regions, highlights: [lit], tree };
  }

  #opening(): Step {
    return {
      title: "Levels",
      line: "levels",
      frame: this.#frame(-1),
      sentence:
        "The distances alone give a tree that holds all the shortest paths. The level of a node is twice its distance. That of an edge is the sum of its ends' distances and its weight without the sign.",
    };
  }

  #leaves(batch: number): Step {
    const leaves = this.#batches[batch];
    const nodes = leaves.map((p) => this.#nodeOf(p));
    const exits = [...new Set(leaves.flatMap((p) => this.#parts[p].exit ?? []))];
    const names = listed(leaves.map((p) => this.#name(p)));
    const who = leaves.length === 1 ? `Node ${names} has distance` : `Nodes ${names} have distance`;
    const source = leaves.some((p) => this.#parts[p].exit === undefined) ? " The source has no exit." : "";
    const ways =
      exits.length > 0
        ? ` A leaf's exit is the first edge of its shortest path to the source: here ${edgeNames(this.#subject.figure, exits, 5)}.`
        : "";
    return {
      title: leaves.length === 1 ? "Leaf" : "Leaves",
      line: "leaf",
      frame: this.#frame(batch, { nodes, edges: exits }),
      sentence: `${who} ${shown(this.#distances[nodes[0]])}, and ${leaves.length === 1 ? "becomes a leaf" : "become leaves"} at level ${shown(this.#levels[leaves[0]])}.${ways}${source}`,
    };
  }

  /** How the z of the lowest child comes about. */
  #dualOfChild(p: number): string {
    const child = (this.#children.get(p) ?? []).reduce((a, b) =>
      this.#levels[b].compare(this.#levels[a]) < 0 ? b : a,
    );
    const [own, above] = [child, p].map((part) => shown(this.#levels[part]));
    return `A child's z is its level less its parent's, which for ${this.#name(child)} is ${own} − ${this.#levels[p].sign < 0 ? `(${above})` : above} = ${signed(this.#parts[child].dual)}.`;
  }

  #cycle(batch: number): Step {
    const { figure, terms } = this.#subject;
    const [p] = this.#batches[batch];
    const { exit, parent } = this.#parts[p];
    const children = this.#children.get(p) ?? [];
    const round = [children.find((child) => this.#parts[child].exit === exit) ?? children[0]];
    while (round.length < children.length) round.push(this.#parts[round[round.length - 1]].next ?? -1);
    const edges = round.flatMap((child) => this.#parts[child].nextEdge ?? []);
    const termsOf = (e: number) => {
      const [{ source, target }, weight] = [figure.edges[e], terms.weight(e)];
      return [this.#distances[source], this.#distances[target], weight.sign < 0 ? weight.negated() : weight];
    };
    const last = edges.reduce((a, b) => (sum(termsOf(b)).compare(sum(termsOf(a))) > 0 ? b : a));
    const way = exit === undefined ? "holds the source" : `has the exit ${edgeName(figure, exit)}`;
    const root = parent === undefined ? " It is the root, whose z is its level." : "";
    return {
      title: "Cycle",
      line: "cycle",
      frame: this.#frame(batch, { edges }),
      sentence: `The edge ${edgeName(figure, last)} has level ${sumText(termsOf(last))} = ${shown(sum(termsOf(last)))}, and closes a cycle through ${listed(round.map((child) => this.#name(child)))}. It becomes the part ${this.#name(p)}, which ${way}. ${this.#dualOfChild(p)}${root}`,
    };
  }

  #root(batch: number): Step {
    const [p] = this.#batches[batch];
    const children = this.#children.get(p) ?? [];
    return {
      title: "Root",
      line: "root",
      frame: this.#frame(batch, { edges: children.flatMap((child) => this.#parts[child].exit ?? []) }),
      sentence: `No more cycles close. The exits join ${listed(children.map((child) => this.#name(child)))} in an ordinary tree, and they hang from a root whose z is the last level, ${shown(this.#levels[p])}. ${this.#dualOfChild(p)}`,
    };
  }
}

/** With positive weights alone the paths form an ordinary tree, which the search has already shown. */
export function treeSteps(subject: Subject): LeadIn | undefined {
  const { certificate } = subject.result;
  if (certificate.type !== "path-tree" || certificate.parts.length < 2 || isPlain(subject)) return undefined;
  return {
    heading: { title: "The shortest-path tree", code: CODE },
    steps: new Building(certificate, subject).steps,
  };
}
