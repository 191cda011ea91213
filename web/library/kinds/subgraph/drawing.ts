// How the answers of matchings and factors are drawn and summed up.

import { counted, signed } from "../../base/words.ts";
import type { OddSetCover } from "../../model/certificate.ts";
import type { Summary } from "../../model/drawing.ts";
import type { Barrier, Dual } from "../../model/duals.ts";
import type { Marks, NodeMark, Region } from "../../model/frame.ts";
import type { Statement, SubgraphKind } from "../../model/schema.ts";
import type { Subject } from "../../model/step.ts";
import { hallInWords, hallMarks, hallSetOf } from "./hall.ts";

/** S, T, the odd components of the rest, and the edges that T can use without S, once for each end in T. */
export function barrierParts({ S, T }: Barrier, { terms, figure, indexOf }: Subject) {
  const { low, high, capacity } = terms;
  const [s, t] = [S.map(indexOf), T.map(indexOf)];
  const [inS, inT] = [new Set(s), new Set(t)];
  const rest = (v: number) => !inS.has(v) && !inT.has(v);
  const neighbours = figure.nodes.map((): number[] => []);
  const counts = [...high];
  const supply: number[] = [];
  figure.edges.forEach(({ source, target }, e) => {
    if (capacity[e] === 0) return;
    for (const [u, v] of [
      [source, target],
      [target, source],
    ]) {
      if (inT.has(u) && !inS.has(v)) supply.push(e);
      if (rest(u) && rest(v)) neighbours[u].push(v);
      if (rest(u) && inT.has(v)) counts[u] += capacity[e];
    }
  });
  const seen = new Set<number>();
  const odd: number[][] = [];
  const ends: number[] = [];
  figure.nodes.forEach((_, first) => {
    if (!rest(first) || seen.has(first)) return;
    const component = new Set([first]);
    for (const u of component) for (const v of neighbours[u]) component.add(v);
    for (const v of component) seen.add(v);
    const nodes = [...component];
    const parity = nodes.reduce((total, v) => total + (counts[v] % 2), 0) % 2;
    if (parity !== 1 || nodes.some((v) => low[v] < high[v])) return;
    odd.push(nodes);
    ends.push(nodes.reduce((total, v) => total + counts[v], 0));
  });
  return { s, t, odd, ends, supply };
}

/** The duals on the nodes, and the blossoms as regions with the keys `b0`, `b1`, … */
function dualMarks(dual: Dual, { indexOf, blossomNumbers }: Subject): Marks {
  const numbers = blossomNumbers(dual);
  const nodes: NodeMark[] = [];
  for (const { node, dual: y } of dual.nodeDuals) nodes[indexOf(node)] = { dual: signed(y) };
  const regions = dual.blossoms.map(
    ({ parent, nodes: members, dual: z, edges }, b): Region => ({
      key: `b${numbers[b]}`,
      name: `B${numbers[b] + 1}`,
      parent,
      nodes: members.map(indexOf),
      dual: signed(z),
      edges,
    }),
  );
  return { nodes, regions };
}

function coverMarks({ nodes: cover, oddSets }: OddSetCover, { indexOf }: Subject): Marks {
  const nodes: NodeMark[] = [];
  for (const id of cover) nodes[indexOf(id)] = { role: "barrier" };
  const regions = oddSets.map(
    (set, i): Region => ({
      key: `b${i}`,
      name: `U${i + 1}`,
      kind: "set",
      nodes: set.map(indexOf),
      value: `at most ${Math.floor(set.length / 2)}`,
    }),
  );
  return { nodes, regions };
}

function barrierMarks(barrier: Barrier, subject: Subject): Marks {
  const hallSet = hallSetOf(barrier, subject);
  if (hallSet) return hallMarks(hallSet);
  const { s, t, odd } = barrierParts(barrier, subject);
  const nodes: NodeMark[] = [];
  for (const v of s) nodes[v] = { role: "barrier", value: "S" };
  for (const v of t) nodes[v] = { role: "outer", value: "T" };
  const regions = odd.map(
    (set, i): Region => ({ key: `k${i}`, name: `K${i + 1}`, kind: "set", nodes: set, value: "odd" }),
  );
  return { nodes, regions };
}

export const certificates = { dual: dualMarks, "odd-set-cover": coverMarks, barrier: barrierMarks };

const AIMS = { "max-weight": "Maximum-weight", "min-weight": "Minimum-weight", "max-cardinality": "Largest" };

/** The first words of a title, such as "Minimum-weight largest". */
export function aimOf({ objective = "max-weight", maxCardinalityFirst }: Statement<SubgraphKind>): string {
  return AIMS[objective] + (maxCardinalityFirst && objective !== "max-cardinality" ? " largest" : "");
}

/** `none` is the sentence for an infeasible problem. */
export function subgraphSummary(subject: Subject, noun: string, none: string, sizeFirst?: boolean): Summary {
  const { result } = subject;
  if (result.status === "infeasible") {
    const hallSet = result.certificate.type === "barrier" && hallSetOf(result.certificate, subject);
    return {
      headline: `No ${noun}`,
      sentence: hallSet ? `${none} ${hallInWords(hallSet, subject.figure)}` : none,
    };
  }
  if (result.status === "unbounded") return { headline: "Unbounded", sentence: "There is no best solution." };
  const { sense, weighted } = subject.terms;
  const bound =
    result.exactBound === undefined ? "" : ` No solution is better than ${signed(result.exactBound)}.`;
  if (result.exactValue === undefined)
    return { headline: "Stopped", sentence: `The time ran out before a solution was found.${bound}` };
  const value = signed(result.exactValue);
  const size = counted(result.size ?? 0, "edge");
  const name = weighted ? "Weight" : "Edges";
  if (result.status === "stopped")
    return {
      name: `${name} so far`,
      headline: value,
      sentence: `The time ran out. The best solution found has ${size}.${bound}`,
    };
  const among = sizeFirst ? " among those with the most edges" : "";
  const sentence = weighted
    ? `A ${sense > 0 ? "heaviest" : "lightest"} ${noun}${among} has ${size} and weighs ${value}.`
    : `A largest ${noun} has ${size}.`;
  return { name, headline: value, sentence };
}
