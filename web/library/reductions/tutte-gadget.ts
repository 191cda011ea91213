// A factor as a matching, by Tutte's gadget. A node with d edges and the degree f becomes d ports, one for each edge,
// and d − f blockers that are joined to every port. The blockers use up all but f of the ports.
import { range, total } from "../base/collections.ts";
import { counted } from "../base/words.ts";
import { clamp, distance } from "../drawing/geometry.ts";
import { positionsOf } from "../drawing/layout.ts";
import { spacingOf } from "../drawing/settle.ts";
import type { EdgeMark, FigureEdge, FigureNode, NodeMark, Point, Region } from "../model/frame.ts";
import type { Subject } from "../model/step.ts";
import { type Reduction, usableCounts } from "./reduction.ts";

/** In units of the usual distance between nodes. */
const RADIUS = { port: 0.52, blocker: 0.2, room: 1.15 };
/** Nodes that are nearly on top of each other must not make every gadget tiny. */
const MOST_SCALE = 5;
const LEAST_ANGLE = 0.6;

const onCircle = (angle: number, radius: number): Point => ({
  x: radius * Math.cos(angle),
  y: radius * Math.sin(angle),
});

function portCounts(subject: Subject): number[] {
  const ports = subject.figure.nodes.map(() => 0);
  for (const [e, copies] of usableCounts(subject).entries())
    for (const v of [subject.figure.edges[e].source, subject.figure.edges[e].target]) ports[v] += copies;
  return ports;
}

/** Turns some sorted angles apart until neighbours have room, as those of parallel edges have not. */
function spread(angles: readonly number[]): number[] {
  const turned = [...angles];
  const least = Math.min(LEAST_ANGLE, (2 * Math.PI) / angles.length);
  for (let round = 0; round < 40 && angles.length > 1; round++) {
    turned.forEach((angle, i) => {
      const next = (i + 1) % turned.length;
      const lack = Math.max(0, least - (turned[next] - angle + (next === 0 ? 2 * Math.PI : 0)));
      [turned[i], turned[next]] = [angle - lack / 2, turned[next] + lack / 2];
    });
  }
  return turned;
}

/** How far the drawing has to be enlarged for the gadgets of its two closest nodes to stand apart. */
function scaleFor(places: readonly Point[], spacing: number): number {
  let closest = Number.POSITIVE_INFINITY;
  for (const [v, place] of places.entries())
    for (const other of places.slice(0, v)) closest = Math.min(closest, distance(place, other));
  return clamp((2 * RADIUS.room * spacing) / closest, 1, MOST_SCALE);
}

function build(subject: Subject, counts: readonly number[]) {
  const { figure, terms, result } = subject;
  const solved = result.status !== "infeasible";
  const places = positionsOf(figure);
  const [nodes, nodeMarks]: [FigureNode[], NodeMark[]] = [[], []];
  const [edges, edgeMarks]: [FigureEdge[], EdgeMark[]] = [[], []];
  const add = (v: number, name: string) =>
    nodes.push({ name: `${figure.nodes[v].name}${name}`, near: [v], small: true }) - 1;
  const ports = figure.nodes.map((): { node: number; angle: number; taken: boolean }[] => []);

  for (const [e, copies] of usableCounts(subject).entries()) {
    const { source: u, target: v, label } = figure.edges[e];
    for (const copy of range(copies)) {
      const taken = copy < counts[e];
      const [source, target] = [
        [u, v],
        [v, u],
      ].map(([at, to], end) => {
        const node = add(at, `→${figure.nodes[to].name}`);
        // Parallel copies go round their two ends in opposite ways, so that they do not cross.
        const nudge = 1e-6 * edges.length * (at < to || (at === to && end === 0) ? 1 : -1);
        ports[at].push({
          node,
          taken,
          angle: Math.atan2(places[to].y - places[at].y, places[to].x - places[at].x) + nudge,
        });
        return node;
      });
      edges.push({ source, target, origin: e, label: label?.replace(/ ?\[.*/, "") || undefined });
      edgeMarks.push({ count: Number(taken) });
    }
  }

  const regions = ports.map((own, v): Region => {
    own.sort((a, b) => a.angle - b.angle);
    const angles = spread(own.map(({ angle }) => angle));
    for (const [i, { node }] of own.entries()) nodes[node].shift = onCircle(angles[i], RADIUS.port);
    const spare = range(own.length).filter((i) => !own[i].taken);
    const size = own.length - terms.low[v];
    const blockers = range(size).map((k) => {
      const node = add(v, ` blocker ${k + 1}`);
      // Halfway between ports, so that no edge runs through another blocker.
      nodes[node].shift = onCircle(
        angles[spare[0] ?? 0] + Math.PI / own.length + (2 * Math.PI * k) / size,
        size > 1 ? RADIUS.blocker : 0,
      );
      // Those that the greatest degree needs come first, and so are always matched.
      if (k >= own.length - terms.high[v]) nodeMarks[node] = { role: "inner" };
      for (const [i, port] of own.entries()) {
        edges.push({ source: node, target: port.node });
        edgeMarks.push({ count: Number(solved && spare[k] === i) });
      }
      return node;
    });
    return {
      key: `gadget${v}`,
      kind: "set",
      name: figure.nodes[v].name,
      nodes: [...own.map(({ node }) => node), ...blockers],
    };
  });

  const optional = nodeMarks.length > 0;
  const how = optional
    ? "A node with d edges and a degree from f to g becomes d ports, one for each edge, and d\u00a0−\u00a0f blockers that are joined to every port. Up to g\u00a0−\u00a0f of these, drawn as squares, may stay unmatched. Matchings that cover all other nodes give exactly the solutions."
    : "A node with d edges and the degree f becomes d ports, one for each edge, and d\u00a0−\u00a0f blockers that are joined to every port. A perfect matching must use up d\u00a0−\u00a0f ports inside, which leaves exactly f for the node's own edges.";
  const copied = usableCounts(subject).some((copies) => copies > 1)
    ? " An edge has a copy for each time that it can be used."
    : "";
  const matched = counted(total(edgeMarks.map(({ count = 0 }) => count)), "edge");
  const found = solved
    ? `The solution with ${counted(total(counts), "edge")} becomes a matching of ${matched}${terms.weighted ? ", with the same weight" : ""}.`
    : "There is no solution, so the gadget has no such matching.";
  const marks = {
    nodes: nodeMarks,
    edges: edgeMarks,
    regions: regions.filter((region) => region.nodes.length > 0),
  };
  return {
    title: "Tutte’s gadget",
    figure: {
      nodes,
      edges,
      scale: scaleFor(
        places.filter((_, v) => ports[v].length > 0),
        spacingOf(places),
      ),
    },
    ...marks,
    sentence: `${how}${copied} ${found}`,
  };
}

export const tutteGadget: Reduction = {
  title: "Tutte’s gadget",
  obstacle(subject) {
    const short = portCounts(subject).findIndex((ports, v) => ports < subject.terms.low[v]);
    return short < 0
      ? undefined
      : `Node ${subject.figure.nodes[short].name} has too few edges for its degree, so it has no gadget and the problem has no solution.`;
  },
  size(subject) {
    const ports = portCounts(subject);
    const blockers = ports.map((count, v) => count - subject.terms.low[v]);
    return {
      nodes: total(ports) + total(blockers),
      edges: total(ports) / 2 + total(ports.map((count, v) => count * blockers[v])),
    };
  },
  build,
};
