// A certificate of biclique shrinking, drawn.

import { signed } from "../../base/words.ts";
import type { Frame, NodeMark, Region } from "../../model/frame.ts";
import type { BicliqueCertificate } from "../../model/methods/biclique-shrinking.ts";
import type { Subject } from "../../model/step.ts";
import { sideSize } from "./shape.ts";

/** Z, the edges within it, and the components of G[Z] that are exactly a K_{t,t}. */
export function partsOf(certificate: BicliqueCertificate, { document, figure, indexOf }: Subject) {
  const t = sideSize(document);
  const inZ = new Set(certificate.Z?.map(indexOf));
  const near = new Map(Array.from(inZ, (v) => [v, [] as number[]]));
  const inside = figure.edges.flatMap(({ source, target }, e) => {
    if (!inZ.has(source) || !inZ.has(target)) return [];
    near.get(source)?.push(target);
    near.get(target)?.push(source);
    return e;
  });
  const colours = new Map<number, boolean>();
  const components: number[][] = [];
  for (const root of inZ) {
    if (colours.has(root)) continue;
    colours.set(root, true);
    const nodes = [root];
    let complete = true;
    for (const v of nodes) {
      const others = near.get(v) ?? [];
      for (const other of others) {
        if (!colours.has(other)) colours.set(nodes[nodes.push(other) - 1], !colours.get(v));
        complete &&= colours.get(other) !== colours.get(v);
      }
      complete &&= others.length === t && new Set(others).size === t;
    }
    if (complete && nodes.length === 2 * t) components.push(nodes);
  }
  return { inZ, inside, components };
}

export function certificateFrame(certificate: BicliqueCertificate, subject: Subject, solution: Frame): Frame {
  const { indexOf } = subject;
  const nodes: NodeMark[] = [];
  const regions = (certificate.bicliques ?? []).map(({ left, right, dual }, k): Region => {
    return {
      key: `k${k}`,
      name: `K${k + 1}`,
      kind: "set",
      nodes: [...left, ...right].map(indexOf),
      value: `r = ${signed(dual)}`,
    };
  });
  for (const { node, dual } of certificate.nodeDuals ?? []) nodes[indexOf(node)] = { dual: signed(dual) };
  if (certificate.Z && !certificate.nodeDuals) {
    const { inZ, components } = partsOf(certificate, subject);
    subject.figure.nodes.forEach((_, v) => {
      nodes[v] = inZ.has(v) ? { value: "Z" } : { role: "barrier" };
    });
    components.forEach((members, k) => {
      regions.push({ key: `k${k}`, name: `K${k + 1}`, kind: "set", nodes: members, value: "loses an edge" });
    });
  }
  return { ...solution, nodes, regions: [...regions, ...(solution.regions ?? [])] };
}
