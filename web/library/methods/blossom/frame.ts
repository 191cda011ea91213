// How a search looks: the alternating forest, the blossoms, the duals and the slacks.

import { shown } from "../../base/words.ts";
import { figureOf } from "../../kinds/drawing.ts";
import { termsOf } from "../../kinds/terms.ts";
import { edgeName, weightLabel } from "../../model/figure.ts";
import type { EdgeMark, Figure, Frame, Marks, NodeMark, Region } from "../../model/frame.ts";
import type { RunGraph } from "../../model/methods/blossom.ts";
import type { ProblemDocument } from "../../model/schema.ts";
import type { Step } from "../../model/step.ts";
import type { Terms } from "../../model/terms.ts";
import type { Search } from "./search.ts";
import { Survey, weightOf, weightOfAll } from "./survey.ts";

/** Slacks are worked out while the edges times the depth of nesting stay below this. */
const SLACK_BUDGET = 400_000;
const MOST_SLACKS = 2000;

/** The words and signs in which a run is told. */
export class Voice {
  readonly figure: Figure;
  /** -1 if the user minimises: the run's weights and y are then shown with their signs turned back. */
  readonly sense: 1 | -1;
  /** Whether there are duals to speak of. */
  readonly weighted: boolean;
  /** Whether no degree is above 1, so that the textbook's words apply. */
  readonly matching: boolean;
  /** Whether the run's weights differ from those that the figure shows. */
  readonly reweighted: boolean;
  /** By node: the least degree that is asked for. A search for a largest matching aims higher. */
  readonly low: number[];

  /** `terms` are given if the figure is the problem's own. */
  constructor(graph: RunGraph, figure: Figure, terms?: Terms, weighted?: boolean) {
    this.figure = figure;
    this.low = terms?.low ?? graph.nodes.map(({ low }) => low);
    this.matching = graph.nodes.every(({ high }) => high <= 1);
    this.weighted = weighted ?? graph.edges.some(({ weight }) => weight !== "0");
    this.sense = terms && graph.purpose !== "size" ? terms.sense : 1;
    const differs = (e: number) => terms && shown(terms.weight(e)) !== shown(weightOf(graph, e), this.sense);
    this.reweighted = this.weighted && graph.edges.slice(0, MOST_SLACKS).some((_, e) => differs(e));
  }

  /** The part that is drawn for a node. */
  standIn(node: number): number {
    return node;
  }

  /** A voice that calls each node by what is drawn for it. */
  seeing(standIn: Voice["standIn"]): Voice {
    return Object.assign(Object.create(this), { standIn });
  }

  hides(node: number): boolean {
    return this.standIn(node) !== node;
  }

  node(node: number): string {
    return this.part(this.standIn(node));
  }

  edge(edge: number): string {
    const { source, target } = this.figure.edges[edge];
    const hidden = this.hides(source) || this.hides(target);
    return hidden ? `${this.node(source)}–${this.node(target)}` : edgeName(this.figure, edge);
  }

  part(part: number): string {
    const count = this.figure.nodes.length;
    return part < count ? this.figure.nodes[part].name : `B${part - count + 1}`;
  }
}

const roleOf = (label: number) => (label > 0 ? "outer" : label < 0 ? "inner" : undefined);

function regionsOf(search: Search, voice: Voice): { regions: Region[]; byId: Region[] } {
  const { nodeCount } = search;
  const regions: Region[] = [];
  const byId: Region[] = [];
  const index: number[] = [];
  search.blossoms.forEach((blossom, b) => {
    if (!blossom) return;
    index[b] = regions.length;
    byId[b] = {
      key: `b${b}`,
      name: `B${b + 1}`,
      nodes: blossom.children.filter((child) => child < nodeCount),
      role: roleOf(search.label[nodeCount + b]),
      dual: voice.weighted ? shown(search.z(b)) : undefined,
      base: blossom.base,
    };
    regions.push(byId[b]);
    for (const child of blossom.children) if (child >= nodeCount) byId[child - nodeCount].parent = index[b];
  });
  return { regions, byId };
}

/** Halfway along a trail the `counts` are no solution, so only the chosen edges and their totals follow them. */
export function searchMarks(
  search: Search,
  voice: Voice,
  counts = search.counts,
): { marks: Marks; facts: Step["facts"] } {
  const { graph } = search;
  const survey = new Survey(search);
  const { regions, byId } = regionsOf(search, voice);
  const nodes = graph.nodes.map(({ low, high }, v): NodeMark => {
    const lack = survey.deficiency[v];
    return {
      role: roleOf(search.label[survey.top[v]]) ?? (high === 0 ? "muted" : undefined),
      free: voice.matching ? survey.degree[v] < high : lack > 0,
      dual: voice.weighted ? shown(survey.y(v), voice.sense) : undefined,
      value:
        lack < 0 ? `${-lack} over` : lack > 1 ? `${low < high ? "room for" : "needs"} ${lack}` : undefined,
    };
  });

  const affordable = graph.edges.length <= MOST_SLACKS && graph.edges.length * survey.levels <= SLACK_BUDGET;
  const covers = affordable ? graph.edges.map((_, e) => survey.cover(e)) : undefined;
  const edges = counts.map((count, e) => {
    const mark: EdgeMark = { count };
    if (graph.edges[e].capacity === 0) mark.role = "muted";
    if (!covers || mark.role) return mark;
    const { slack, owners } = covers[e];
    for (const b of owners) {
      byId[b].edges ??= [];
      byId[b].edges.push(e);
    }
    if (voice.reweighted)
      mark.label = weightLabel(
        shown(weightOf(graph, e), voice.sense),
        voice.matching ? 1 : graph.edges[e].capacity,
      );
    if (voice.weighted) mark.role = slack.sign === 0 ? "tight" : "loose";
    if (voice.weighted && slack.sign !== 0) mark.value = shown(slack).replace(/^[^(].*/, "($&)");
    return mark;
  });
  for (const blossom of search.blossoms)
    for (const { edge } of blossom?.cycle ?? []) if (edge !== undefined) edges[edge].role = "tight";
  search.toParent.forEach((move) => {
    if (move?.edge === undefined) return;
    edges[move.edge].role = "tree";
    edges[move.edge].towards = graph.edges[move.edge].target === move.to ? "target" : "source";
  });

  const facts = [{ name: "Edges", value: String(counts.reduce((all, count) => all + count, 0)) }];
  if (voice.weighted) facts.push({ name: "Weight", value: shown(weightOfAll(graph, counts), voice.sense) });
  const bound = voice.weighted && covers ? survey.bound(covers) : undefined;
  if (bound) facts.push({ name: "Dual bound", value: shown(bound, voice.sense) });
  return { marks: { nodes, edges, regions }, facts };
}

/** The frame of a search on the document's own graph. Blossom b has the key `b${b}` and the name B(b + 1). */
export function searchFrame(search: Search & { voice?: Voice }, document: ProblemDocument): Frame {
  return searchMarks(search, search.voice ?? new Voice(search.graph, figureOf(document), termsOf(document)))
    .marks;
}
