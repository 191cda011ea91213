// "Run a phase of Hopcroft-Karp" from a given matching: the layers one by one, then disjoint paths until no more fits.

import { cached } from "../../../base/collections.ts";
import { counted, listed } from "../../../base/words.ts";
import { components, otherEnd, readWalk, type Walk } from "../../../kinds/by-hand/trails.ts";
import { figureOf } from "../../../kinds/drawing.ts";
import { LayerGraph } from "../../../methods/hopcroft-karp/layers.ts";
import type { Frame, Region } from "../../../model/frame.ts";
import { type Grade, incorrect } from "../../../model/grading.ts";
import type { NodeId } from "../../../model/schema.ts";
import type { Question } from "../../question.ts";
import { type Progress, playedBy, playOut, type Rules } from "../moves.ts";
import { whyNotAugmenting } from "../structures.ts";
import { givenMarks, needsMatchings, type QuestionType } from "../type.ts";
import { bipartiteOf, endsOf, idsOf, inTwoSides, namesOf, needsTwoSides, weightsNote } from "./bipartite.ts";
import { pathPick } from "./paths.ts";

type Move = { type: "layer"; nodes: NodeId[] } | { type: "path"; edges: number[] } | { type: "stop" };

interface Position extends Progress {
  layers: number[][];
  paths: Walk[];
}

/** The given matching's edge at each node that has one. */
const matchedOf = cached(
  ({ model, settings: { matching = [] } }: Question) =>
    new Map(matching.flatMap((e) => endsOf(model, e).map((v) => [v, e]))),
);

const freeAmong = (question: Question, nodes: number[]) => nodes.filter((v) => !matchedOf(question).has(v));

/** The search leaves an even layer by unmatched edges, and an odd one by the matched edge. */
const exits = (question: Question, v: number, depth: number) =>
  bipartiteOf(question)
    .at(v)
    .filter((e) => (matchedOf(question).get(v) === e) === (depth % 2 === 1));

/** The free nodes at which paths end, once the layers have reached some. */
const endsIn = (question: Question, layers: number[][]) =>
  layers.length % 2 === 0 ? freeAmong(question, layers.at(-1) ?? []) : [];

/** The nodes of the next layer, each with an edge that leads to it. There are none if the layers are complete. */
function nextLayer(question: Question, layers: number[][]): Map<number, number> {
  const next = new Map<number, number>();
  if (endsIn(question, layers).length > 0) return next;
  const seen = new Set(layers.flat());
  for (const v of layers.at(-1) ?? []) {
    for (const e of exits(question, v, layers.length - 1)) {
      const w = otherEnd(question.model, e, v);
      if (!seen.has(w) && !next.has(w)) next.set(w, e);
    }
  }
  return next;
}

/** Either side may be searched from, and in each component by itself, since a drawing need not show which is which. */
function whyNotFirstLayer(question: Question, nodes: number[]): Grade | undefined {
  const { names, model } = question;
  const matched = nodes.find((v) => matchedOf(question).has(v));
  if (matched !== undefined) {
    const witness = { nodes: [model.ids[matched]], edges: [matchedOf(question).get(matched) as number] };
    return incorrect("not-free", `Layer 0 has only free nodes, but ${names[matched]} is matched.`, witness);
  }
  const [chosen, rows] = [new Set(nodes), new Set(bipartiteOf(question).rows)];
  for (const component of components(model)) {
    const free = freeAmong(question, component);
    const sides = [true, false].map((isRow) => free.filter((v) => rows.has(v) === isRow));
    const taken = sides.map((side) => side.filter((v) => chosen.has(v)));
    if (taken.every(({ length }) => length > 0)) {
      const pair = taken.map(([v]) => v);
      const feedback = `Layer 0 lies on one side, but ${namesOf(question, pair)} are on different sides.`;
      return incorrect("wrong-side", feedback, { nodes: idsOf(question, pair) });
    }
    if (sides.some((side, i) => taken[i].length === side.length && taken[1 - i].length === 0)) continue;
    const begun = taken[1].length > 0 || (taken[0].length === 0 && nodes.length > 0 && !rows.has(nodes[0]));
    const missing = sides[Number(begun)].find((v) => !chosen.has(v)) as number;
    const feedback = `Layer 0 has all the free nodes of one side, but ${names[missing]} is missing.`;
    return incorrect("layer-lacks-node", feedback, { instead: { nodes: [model.ids[missing]] } });
  }
  return undefined;
}

function whyNotNextLayer(question: Question, layers: number[][], nodes: number[]): Grade | undefined {
  const { names, model } = question;
  const [depth, next] = [layers.length, nextLayer(question, layers)];
  const ends = endsIn(question, layers);
  if (next.size === 0) {
    const why =
      ends.length > 0 ? `it has a free node, ${names[ends[0]]}` : "no edge leads on from it to a new node";
    return incorrect("layers-complete", `Layer ${depth - 1} is the last one, since ${why}.`, {
      nodes: idsOf(question, ends.length > 0 ? ends : layers[depth - 1]),
    });
  }
  const edge = depth % 2 === 1 ? "unmatched edge" : "matched edge";
  const stray = nodes.find((v) => !next.has(v));
  if (stray !== undefined) {
    const earlier = layers.findIndex((layer) => layer.includes(stray));
    const feedback =
      earlier < 0
        ? `No ${edge} leads from layer ${depth - 1} to ${names[stray]}.`
        : `${names[stray]} is in layer ${earlier} already.`;
    return incorrect("not-in-layer", feedback, { nodes: [model.ids[stray]] });
  }
  // Some books keep only the free nodes of the last layer.
  const free = freeAmong(question, [...next.keys()]);
  const missing = (free.length > 0 ? free : [...next.keys()]).find((v) => !nodes.includes(v));
  if (missing === undefined) return undefined;
  const e = next.get(missing) as number;
  const feedback = `${names[missing]} is missing: the ${edge} ${question.edgeName(e)} leads to it from layer ${depth - 1}.`;
  return incorrect("layer-lacks-node", feedback, { instead: { nodes: [model.ids[missing]], edges: [e] } });
}

function addLayer(question: Question, { layers, paths }: Position, nodes: number[]): Position | Grade {
  const fault =
    layers.length === 0 ? whyNotFirstLayer(question, nodes) : whyNotNextLayer(question, layers, nodes);
  const sentence = `Layer ${layers.length} is ${namesOf(question, nodes) || "empty"}.`;
  return fault ?? { layers: [...layers, nodes], paths, sentence };
}

function whyUnfinished(question: Question, layers: number[][]): Grade | undefined {
  if (layers.length === 0) {
    const witness = whyNotFirstLayer(question, [])?.witness;
    return (
      witness &&
      incorrect("layers-unfinished", "The layers come first, and layer 0 is still missing.", witness)
    );
  }
  const [e] = nextLayer(question, layers).values();
  if (e === undefined) return undefined;
  const feedback = `The layers are not complete: ${question.edgeName(e)} leads on from layer ${layers.length - 1}.`;
  return incorrect("layers-unfinished", feedback, { instead: { edges: [e] } });
}

/** One more path through the layers that meets none of those found, if there is one. */
function furtherPath(question: Question, { layers, paths }: Position): number[] | undefined {
  const used = new Set(paths.flatMap(({ nodes }) => nodes));
  let ways = new Map((layers[0] ?? []).filter((v) => !used.has(v)).map((v): [number, number[]] => [v, []]));
  for (let depth = 1; depth < layers.length; depth++) {
    const [layer, next] = [new Set(layers[depth]), new Map<number, number[]>()];
    for (const [v, way] of ways) {
      for (const e of exits(question, v, depth - 1)) {
        const w = otherEnd(question.model, e, v);
        if (layer.has(w) && !used.has(w) && !next.has(w)) next.set(w, [...way, e]);
      }
    }
    ways = next;
  }
  return endsIn(question, layers)
    .map((v) => ways.get(v))
    .find(Boolean);
}

function pathInWords(question: Question, edges: number[]): string {
  const first =
    edges.length > 1
      ? endsOf(question.model, edges[0]).find((v) => !endsOf(question.model, edges[1]).includes(v))
      : undefined;
  const walk = readWalk(question, edges, "path", first);
  if ("verdict" in walk) return listed(edges.map((e) => question.edgeName(e))) || "of no edge";
  return walk.nodes.map((v) => question.names[v]).join("–");
}

function addPath(question: Question, { layers, paths }: Position, edges: number[]): Position | Grade {
  const { names, model } = question;
  const walk = whyUnfinished(question, layers) ?? readWalk(question, edges, "path");
  if ("verdict" in walk) return walk;
  const notAugmenting = whyNotAugmenting(question, walk);
  if (notAugmenting) return notAugmenting;
  // An augmenting path that is as short as the layers say runs through them one by one.
  if (walk.edges.length >= layers.length) {
    const feedback = `This path has ${counted(walk.edges.length, "edge")}, but a phase takes only shortest ones, which have ${layers.length - 1}.`;
    return incorrect("not-shortest", feedback, { edges: walk.edges });
  }
  const shared = walk.nodes.filter((v) => paths.some(({ nodes }) => nodes.includes(v)));
  if (shared.length > 0) {
    const feedback = `The paths of a phase share no node, but ${names[shared[0]]} is on an earlier one.`;
    return incorrect("not-disjoint", feedback, { nodes: shared.map((v) => model.ids[v]) });
  }
  const sentence = `${pathInWords(question, edges)} is a shortest augmenting path.`;
  return { layers, paths: [...paths, walk], sentence };
}

function stop(question: Question, position: Position): Position | Grade {
  const { layers, paths } = position;
  const unfinished = whyUnfinished(question, layers);
  if (unfinished) return unfinished;
  const edges = furtherPath(question, position);
  if (edges) {
    const feedback = `The phase goes on while a path fits, and ${pathInWords(question, edges)} still does.`;
    return incorrect("path-left", feedback, { instead: { edges } });
  }
  const size = counted((question.settings.matching?.length ?? 0) + paths.length, "edge");
  const sentence =
    paths.length > 0
      ? `Flipping ${paths.length > 1 ? "the paths" : "the path"} gives a matching of ${size}.`
      : "There is no augmenting path, so the matching is a largest one.";
  return { layers, paths, over: true, sentence };
}

/** The graph with the number of each node's layer, however right or wrong the layers are. */
function numbered(question: Question, layers: number[][]): Frame {
  const { nodes = [], edges } = givenMarks(question);
  layers.forEach((layer, depth) => {
    for (const v of layer) nodes[v] = { ...nodes[v], value: `L${depth}` };
  });
  return { nodes, edges };
}

function flipped({ settings }: Question, paths: Walk[]): Set<number> {
  const chosen = new Set(settings.matching);
  for (const e of paths.flatMap(({ edges }) => edges)) if (!chosen.delete(e)) chosen.add(e);
  return chosen;
}

function frame(question: Question, { layers, paths, over }: Position): Frame {
  const { model, shown } = question;
  const marks = numbered(question, layers);
  const found = { edges: paths.flatMap(({ edges }) => edges), tone: "good" as const };
  if (over) {
    const chosen = flipped(question, paths);
    const covered = new Set(paths.flatMap(({ nodes }) => nodes));
    return {
      nodes: marks.nodes?.map((mark, v) => ({ ...mark, free: mark?.free && !covered.has(v) })),
      edges: Array.from(model.source, (_, e) => ({ count: Number(chosen.has(e)) })),
      highlights: [{ edges: found.edges }],
    };
  }
  if (endsIn(question, layers).length === 0) return marks;
  const edges = layers
    .slice(0, -1)
    .flatMap((layer, depth) =>
      layer.flatMap((v) =>
        exits(question, v, depth).filter((e) => layers[depth + 1].includes(otherEnd(model, e, v))),
      ),
    );
  const graph = new LayerGraph({ layers, edges, paths: [] }, figureOf(shown));
  const derived = {
    title: "The layers",
    figure: graph.figure,
    nodes: layers.flat().map((v) => ({ free: marks.nodes?.[v]?.free })),
    edges: edges.map((e) => marks.edges?.[e]),
    regions: layers.map(
      (layer, k): Region => ({
        key: `layer${k}`,
        name: `layer ${k}`,
        kind: "set",
        nodes: graph.nodes(layer),
      }),
    ),
    highlights: [{ ...found, edges: graph.edges(found.edges) }],
  };
  return { ...marks, highlights: [found], derived };
}

function choose(question: Question, position: Position): Move {
  const { layers } = position;
  const nodes =
    layers.length === 0
      ? freeAmong(question, bipartiteOf(question).rows)
      : [...nextLayer(question, layers).keys()];
  if (nodes.length > 0)
    return {
      type: "layer",
      nodes: idsOf(
        question,
        nodes.sort((a, b) => a - b),
      ),
    };
  const edges = furtherPath(question, position);
  return edges ? { type: "path", edges } : { type: "stop" };
}

const RULES: Rules<Position, Move> = {
  tools: [
    {
      type: "layer",
      title: "Next layer",
      pick: { key: "nodes", label: "Nodes of the next layer", placeholder: "Pick nodes, or type a, b" },
    },
    { type: "path", title: "Path", pick: pathPick("A shortest augmenting path") },
  ],
  stop: "Stop: the phase is over",
  unjudged: "It only notes the layers and the paths that you give.",
  start: () => ({ layers: [], paths: [] }),
  play(question, position, move) {
    if (move.type === "layer") return addLayer(question, position, move.nodes.map(question.model.indexOf));
    return move.type === "path" ? addPath(question, position, move.edges) : stop(question, position);
  },
  describe(question, move) {
    if (move.type === "layer") return `the layer {${question.notation.writeNodes(move.nodes)}}`;
    return move.type === "path" ? `the path ${pathInWords(question, move.edges)}` : "stop";
  },
  frame,
  noted(question, moves) {
    const layers = moves.flatMap((move) =>
      move.type === "layer" ? [move.nodes.map(question.model.indexOf)] : [],
    );
    const edges = moves.flatMap((move) => (move.type === "path" ? move.edges : []));
    return { ...numbered(question, layers), highlights: [{ edges }] };
  },
  async share(question, position) {
    const done = position.layers.length + position.paths.length;
    return position.over ? 1 : done / (done + playOut(RULES, question, choose, position).length);
  },
};

const countOf = (question: Question, type: Move["type"]) =>
  playOut(RULES, question, choose).filter((move) => move.type === type).length;

export const hopcroftKarp: QuestionType = {
  ...playedBy(RULES, choose),
  title: "Run a phase of Hopcroft–Karp",
  task: (question) =>
    `Run one phase of Hopcroft and Karp’s method${question.settings.matching?.length ? " from the thick edges" : ""}. Layer 0 is the free nodes of one side. Give the layers in turn, by unmatched and by matched edges, until one has a free node. Then give disjoint shortest augmenting paths until no more fits.${weightsNote(question)}`,
  misfit: needsMatchings,
  arranged: inTwoSides,
  unfitGraph: needsTwoSides,
  givesMatching: () => true,
  varies: ({ exercise }) => ({ weights: undefined, matching: exercise.matching?.length ? undefined : true }),
  filters: {
    "two-paths": {
      title: "The phase can find two paths",
      advice:
        "Let the given matching vary. It must be able to fall two edges short, which takes four nodes or more on each side.",
      passes: async (question) => countOf(question, "path") >= 2,
    },
    "long-paths": {
      title: "The paths have five edges or more",
      advice:
        "Let the given matching vary, and give the nodes few edges, since more edges make shorter paths.",
      passes: async (question) => countOf(question, "path") > 0 && countOf(question, "layer") > 5,
    },
  },
};
