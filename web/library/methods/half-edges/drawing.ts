// A certificate of the half-edge method, drawn.

import type { Frame, Region } from "../../model/frame.ts";
import type { Gadget, HalfEdgesCertificate } from "../../model/methods/half-edges.ts";
import type { Subject } from "../../model/step.ts";

export const gadgetRegion = ({ kind, nodes }: Gadget<number>, k: number): Region => ({
  key: `g${k}`,
  name: `G${k + 1}`,
  kind: kind === "k4" ? "set" : "forbidden",
  nodes,
});

export const numbered = ({ gadgets }: HalfEdgesCertificate, { indexOf }: Subject) =>
  gadgets.map(({ kind, nodes }) => ({ kind, nodes: nodes.map(indexOf) }));

/** The duals belong to the gadget graph, so the user's graph shows only where the gadgets are. */
export function certificateFrame(
  certificate: HalfEdgesCertificate,
  subject: Subject,
  solution: Frame,
): Frame {
  return {
    ...solution,
    regions: [...numbered(certificate, subject).map(gadgetRegion), ...(solution.regions ?? [])],
  };
}
