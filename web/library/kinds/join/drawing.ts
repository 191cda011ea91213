// How moats and islands are drawn.
import { signed } from "../../base/words.ts";
import type { Moats } from "../../model/certificate.ts";
import type { KindDrawing } from "../../model/drawing.ts";
import { weightLabel } from "../../model/figure.ts";
import type { EdgeMark, NodeMark, Region } from "../../model/frame.ts";
import type { Subject } from "../../model/step.ts";
import { countsOf } from "../subgraph/lines.ts";
import { type Parities, paritiesOf } from "./parities.ts";

export const moatRegion = (key: string, width: string, nodes: number[], parent?: number): Region => ({
  key,
  kind: "moat",
  value: signed(width),
  nodes,
  parent,
});

/** They have the keys `b0`, `b1`, … */
export const moatRegions = ({ moats }: Moats, { indexOf }: Subject) =>
  moats.map(({ nodes, width, parent }, i) => moatRegion(`b${i}`, width, nodes.map(indexOf), parent));

/**
 * Where the odd nodes are not just the terminals, they say so. A postman's repeated edges stand out from the others. A
 * moat around one node has no room for a tag, so its width is that node's dual.
 */
export function joinMarks({ postman, odd, called }: Parities, counts: readonly number[], moats: Region[]) {
  const nodes: NodeMark[] = [];
  if (called !== "terminal") for (const v of odd) nodes[v] = { value: "odd" };
  const outer = new Set(moats.map(({ parent }) => parent));
  const regions = moats.map(({ value, ...moat }, i): Region => {
    if (moat.nodes.length > 1 || outer.has(i)) return { ...moat, value: `width ${value}` };
    nodes[moat.nodes[0]] = { ...nodes[moat.nodes[0]], dual: value };
    return moat;
  });
  const faint = postman && odd.length > 0;
  const edges = counts.map(
    (count): EdgeMark => (faint && count === 1 ? { count, role: "muted" } : { count }),
  );
  return { nodes, edges, regions };
}

export const joinDrawing: Pick<KindDrawing, "edge" | "certificates"> = {
  edge: ({ capacity }, weight) => ({ label: weightLabel(weight, capacity === 0 ? 0 : 1) }),
  certificates: {
    moats: (moats, subject) => joinMarks(paritiesOf(subject), countsOf(subject), moatRegions(moats, subject)),
    island: ({ nodes }, { indexOf }) => ({
      regions: [{ key: "island", name: "Island", kind: "forbidden", nodes: nodes.map(indexOf) }],
    }),
  },
};

/** The nodes of the result's island, if it has one. */
export const islandOf = ({ result: { certificate }, indexOf }: Subject) =>
  certificate.type === "island" ? certificate.nodes.map(indexOf) : undefined;
