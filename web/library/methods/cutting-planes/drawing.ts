// A certificate of cutting planes, drawn.

import { signed } from "../../base/words.ts";
import { nodesOf } from "../../model/figure.ts";
import type { Figure, Frame, NodeMark, Region } from "../../model/frame.ts";
import type { CuttingPlanesCertificate } from "../../model/methods/cutting-planes.ts";
import type { Subject } from "../../model/step.ts";

/** Adds the certificate to `solution`, which shows the chosen edges. */
export function certificateFrame(
  certificate: CuttingPlanesCertificate,
  { figure, indexOf }: Subject,
  solution: Frame,
): Frame {
  const nodes: NodeMark[] = [];
  for (const { node, dual } of certificate.nodeDuals) nodes[indexOf(node)] = { dual: signed(dual) };
  const cuts = certificate.cuts.map(
    ({ nodes, edges, dual }, c): Region => ({
      key: `b${c}`,
      name: `S${c + 1}`,
      kind: "cut",
      nodes: nodes.map(indexOf),
      edges,
      dual: signed(dual),
    }),
  );
  // A cut of one node would only crowd it; the proof lights it up.
  const drawn = cuts.filter(({ nodes }) => nodes.length > 1);
  return {
    ...solution,
    nodes,
    regions: [...drawn, ...(solution.regions ?? outlines(certificate, figure, () => true))],
  };
}

/** More triangles than this are not outlined. */
const MOST_OUTLINES = 40;

/** Outlines for the triangles that pass the test, unless they would crowd the drawing. */
export function outlines(
  { triangles }: { triangles: number[][] },
  figure: Figure,
  test: (edges: number[]) => boolean,
): Region[] {
  const regions = triangles.flatMap((edges, t): Region[] =>
    test(edges) ? [{ key: `t${t}`, kind: "forbidden", nodes: nodesOf(figure, edges) }] : [],
  );
  return regions.length > MOST_OUTLINES ? [] : regions;
}
