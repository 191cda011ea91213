// The marks that a lesson puts on a drawing by hand, and the frame that shows them.

import { nested } from "../../../library/homework/form/answer-marks.ts";
import { figureOf, problemFrame, solutionFrame } from "../../../library/kinds/drawing.ts";
import { nodesOf } from "../../../library/model/figure.ts";
import type { EdgeMark, Frame, NodeMark, Region } from "../../../library/model/frame.ts";
import type { ProblemDocument } from "../../../library/model/schema.ts";

export interface Some {
  nodes?: number[];
  edges?: number[];
}

/** lessons/README.md says what each draws. Nodes and edges go by their numbers. */
export interface Marking {
  chosen?: number[];
  free?: boolean;
  glow?: Some;
  good?: Some;
  bad?: Some;
  faint?: Some;
  solid?: number[];
  outer?: number[];
  inner?: number[];
  strong?: number[];
  dotted?: number[];
  cut?: number[];
  halves?: number[];
  sets?: Omit<Region, "key">[];
  nodeValues?: [node: number, text: string][];
  edgeValues?: [edge: number, text: string][];
}

/** The problem with the first marking's chosen edges and the marks of all. */
export function markedFrame(document: ProblemDocument, ...markings: Marking[]): Frame {
  const { chosen } = markings[0];
  return withMarks(document, chosen ? solutionFrame(document, chosen) : problemFrame(document), ...markings);
}

export function withMarks(document: ProblemDocument, frame: Frame, ...markings: Marking[]): Frame {
  const [nodes, edges] = [[...(frame.nodes ?? [])], [...(frame.edges ?? [])]];
  const node = (some: number[] = [], mark: NodeMark) => {
    for (const v of some) nodes[v] = { ...nodes[v], ...mark };
  };
  const edge = (some: number[] = [], mark: EdgeMark) => {
    for (const e of some) edges[e] = { ...edges[e], ...mark };
  };
  const figure = figureOf(document);
  const matched = nodesOf(
    figure,
    [...edges.keys()].filter((e) => edges[e]?.count),
  );
  const highlights = [...(frame.highlights ?? [])];
  for (const marking of markings) {
    if (marking.free)
      node(
        [...figure.nodes.keys()].filter((v) => !matched.includes(v)),
        { free: true },
      );
    node(marking.faint?.nodes, { role: "muted" });
    node(marking.outer, { role: "outer" });
    node(marking.inner, { role: "inner" });
    node(marking.solid, { role: "barrier" });
    edge(marking.faint?.edges, { role: "muted" });
    edge(marking.strong, { role: "tight" });
    edge(marking.dotted, { role: "removed" });
    edge(marking.cut, { role: "cut" });
    edge(marking.halves, { fraction: 0.5, value: "½" });
    for (const [v, value] of marking.nodeValues ?? []) node([v], { value });
    for (const [e, value] of marking.edgeValues ?? []) edge([e], { value });
    if (marking.glow) highlights.push(marking.glow);
    if (marking.good) highlights.push({ ...marking.good, tone: "good" });
    if (marking.bad) highlights.push({ ...marking.bad, tone: "bad" });
  }
  const sets = markings.flatMap(({ sets = [] }) => sets).map((set) => ({ ...set, key: `set ${set.nodes}` }));
  const own = nested(sets);
  const others = (frame.regions ?? []).map((region) =>
    region.parent === undefined ? region : { ...region, parent: region.parent + own.length },
  );
  return { ...frame, nodes, edges, highlights, regions: [...own, ...others] };
}
