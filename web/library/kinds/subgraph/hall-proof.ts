// Hall's proof that some nodes cannot all be matched.

import { whole } from "../../base/rational.ts";
import { edgeName, nodeNames } from "../../model/figure.ts";
import type { HallSet } from "../../model/methods/hopcroft-karp.ts";
import type { Proof, ProofLine, Subject } from "../../model/step.ts";
import { hallInWords } from "./hall.ts";
import { forEach, indices, sides } from "./lines.ts";

/** Each needs a search of its own. */
const MOST_EXPLAINED = 20;

const inOrder = (nodes: Set<number>) => [...nodes].sort((a, b) => a - b);

export function hallProof(set: HallSet, { figure, terms }: Subject): Proof {
  const [inSet, isNeighbour] = [new Set(set.nodes), new Set(set.neighbours)];
  const farEnd = (e: number) => figure.edges[e][inSet.has(figure.edges[e].source) ? "target" : "source"];
  const leaving = indices(figure.edges).filter(
    (e) => terms.capacity[e] > 0 && (inSet.has(figure.edges[e].source) || inSet.has(figure.edges[e].target)),
  );
  const [many, few] = [set.nodes.length, set.neighbours.length];
  const count = (text: string, nodes: number[]): ProofLine => ({
    text: `${text} (${nodeNames(figure, nodes) || "none"})`,
    value: String(nodes.length),
    highlight: { nodes },
  });
  return {
    idea: `${hallInWords(set, figure)} Each node of this set needs a partner of its own, and there are too few (Hall).`,
    sides: sides(["Nodes in the set", whole(many)], ">", ["Their neighbours", whole(few)]),
    lines: [
      count("The nodes of the set", set.nodes),
      count("The marked nodes", set.neighbours),
      ...forEach(
        "Each edge at the set leads to a marked node",
        "edges",
        leaving,
        (e) => isNeighbour.has(farEnd(e)),
        (e) => ({ text: edgeName(figure, e), value: `leads to ${figure.nodes[farEnd(e)].name}` }),
      ),
      { text: "The set has more nodes than neighbours", value: `${many} > ${few}`, holds: many > few },
    ],
  };
}

/**
 * For a matching that is as large as some vertex cover. Alternating paths from a free node then reach a Hall set, which
 * says why it is free. Nothing if no node is.
 */
export function freeNodeLines({ figure, terms, result }: Subject): ProofLine[] {
  const mate = new Map<number, number>();
  for (const { index } of result.edges) {
    const { source, target } = figure.edges[index];
    mate.set(source, target).set(target, source);
  }
  const free = indices(figure.nodes).filter((v) => !mate.has(v));
  const lines = () => {
    const adjacent = figure.nodes.map((): number[] => []);
    figure.edges.forEach(({ source, target }, e) => {
      if (terms.capacity[e] === 0 || source === target) return;
      adjacent[source].push(target);
      adjacent[target].push(source);
    });
    return free.slice(0, MOST_EXPLAINED).map((start): ProofLine => {
      const [nodes, neighbours] = [new Set([start]), new Set<number>()];
      for (const v of nodes) {
        for (const neighbour of adjacent[v]) {
          neighbours.add(neighbour);
          nodes.add(mate.get(neighbour) ?? start);
        }
      }
      const set = { nodes: inOrder(nodes), neighbours: inOrder(neighbours) };
      return {
        text: hallInWords(set, figure),
        value: `${nodes.size} > ${neighbours.size}`,
        holds: nodes.size > neighbours.size,
        highlight: { nodes: [...nodes, ...neighbours] },
      };
    });
  };
  const which =
    free.length > MOST_EXPLAINED ? `Each of the first ${MOST_EXPLAINED} free nodes` : "Each free node";
  const text = `${which} is in a set with more nodes than neighbours (Hall)`;
  return free.length === 0 ? [] : [{ text, highlight: { nodes: free }, lines }];
}
