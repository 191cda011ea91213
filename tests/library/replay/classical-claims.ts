// What the sentences of Hopcroft-Karp and of augmenting paths claim, and how the picture must bear it out.
import { Rational } from "../../../web/library/base/rational.ts";
import { evaluate, numbersIn, same } from "./numbers.ts";
import type { SeenEdge, SeenNode } from "./picture.ts";
import { type Claim, itemsOf, type Sight, sizeOf } from "./truth.ts";

const own = ({ picture }: Sight) => picture.graphs[0];
const isFree = (node?: SeenNode) => node?.looks.includes("free");
const inCover = ({ looks }: SeenNode) => looks.includes("barrier");
const sameNames = (nodes: SeenNode[], list: string) =>
  String([...new Set(nodes.map(({ name }) => name))].sort()) === String(itemsOf(list).sort());

/** The edges along a walk, in the graph on which the method works. */
function along(s: Sight, walk: string): SeenEdge[] {
  const { nodes, links } = s.walk(walk);
  return links.map((link, i) => s.edges(nodes[i] + link + nodes[i + 1])[0]);
}

export const HOPCROFT_KARP: Claim[] = [
  { says: "layer 0 is LIST", holds: (s, list) => itemsOf(list).every((v) => isFree(s.node(v))) },
  {
    says: String.raw`lead on to LIST, in layer \d+\. No node there is free`,
    holds: (s, list) => !itemsOf(list).some((v) => isFree(s.node(v))),
  },
  {
    says: String.raw`in layer (\d+), namely LIST\. So a shortest augmenting path has (\d+)`,
    holds: (s, layer, list, length) =>
      layer === length &&
      s.picture.texts.includes(`layer ${layer}`) &&
      itemsOf(list).every((v) => isFree(s.node(v))),
  },
  {
    says: "finds the path WALK",
    holds(s, walk) {
      const { nodes } = s.walk(walk);
      const alternates = along(s, walk).every(({ count, lit }, i) => lit && count === i % 2);
      return alternates && isFree(s.node(nodes[0])) && isFree(s.node(nodes.at(-1)!));
    },
  },
  {
    says: String.raw`adds (\d+) edges?(?: and drops (\d+))?`,
    holds: (s, added, dropped = "0") =>
      sizeOf(own(s)) - sizeOf(own(s.before!)) === Number(added) - Number(dropped),
  },
  {
    says: "(?:inside them|Take them all): LIST",
    holds: (s, list) =>
      own(s).edges.every(({ ends }) => ends.some(({ name }) => itemsOf(list).includes(name))) &&
      itemsOf(list).length === sizeOf(own(s)),
  },
  {
    says: String.raw`Every edge ends at this vertex cover of (\d+)`,
    holds: (s, size) =>
      own(s).nodes.filter(inCover).length === Number(size) &&
      own(s).edges.every(({ ends }) => ends.some(inCover)) &&
      sizeOf(own(s)) === Number(size),
  },
  {
    says: "Only LIST can be matched with LIST",
    holds(s, partners, set) {
      const members = s.region("Hall set")!.nodes;
      const neighbours = own(s).edges.flatMap(({ ends: [u, v] }) =>
        members.includes(u) ? v : members.includes(v) ? u : [],
      );
      return sameNames(members, set) && sameNames(neighbours, partners) && neighbours.every(inCover);
    },
  },
];

const roomOf = ({ label }: SeenEdge) => (label?.startsWith("∞") ? Infinity : Number.parseInt(label!, 10));
const reducedCost = ({ label }: SeenEdge) => numbersIn(label!.split("@")[1])[0];
const lit = ({ graph }: Sight) => graph.edges.filter((edge) => edge.lit);
const leaving = ({ graph: { edges, regions } }: Sight) =>
  edges.filter(({ ends: [u, v] }) => regions[0].nodes.includes(u) && !regions[0].nodes.includes(v));

export const AUGMENTING_PATHS: Claim[] = [
  {
    says: "(?:fewest arcs|reduced cost) is WALK",
    holds: (s, walk) => along(s, walk).every((edge) => edge.lit),
  },
  { says: "bottleneck is NUM", holds: (s, least) => Math.min(...lit(s).map(roomOf)) === Number(least) },
  { says: "room for the NUM", holds: (s, units) => lit(s).every((edge) => roomOf(edge) > Number(units)) },
  {
    says: "No arc of it has a limit|It has no limit",
    holds: (s) => lit(s).every((edge) => roomOf(edge) === Infinity),
  },
  {
    says: "WALK(?:, on which a unit)? costs NUM",
    // Along a path the potentials cancel, but for those of its ends.
    holds(s, walk, cost) {
      const edges = along(s, walk);
      if (!edges[0].label?.includes("@")) return evaluate(cost).sign < 0;
      const rise = edges.at(-1)!.ends[1].dual!.minus(edges[0].ends[0].dual!);
      return same(
        edges.map(reducedCost).reduce((all, each) => all.plus(each), rise),
        evaluate(cost),
      );
    },
  },
  { says: "backward arcs? EDGE", holds: (s, name) => s.edges(name)[0].looks.includes("backward") },
  {
    says: "(rises|falls) by NUM on EDGE",
    holds(s, way, units, name) {
      const [{ count, index }] = s.edges(name, [own(s)]);
      return count - own(s.before!).edges[index].count === (way === "rises" ? 1 : -1) * Number(units);
    },
  },
  { says: "source now sends NUM", holds: (s, amount) => same(s.fact("Flow"), evaluate(amount)) },
  {
    says: "[Nn]o reduced cost is negative",
    holds: (s) => s.graph.edges.every((edge) => reducedCost(edge).sign >= 0),
  },
  {
    says: "now have the reduced cost 0",
    holds: (s) => lit(s).every((edge) => same(reducedCost(edge), Rational.ZERO)),
  },
  { says: "Every node is now in balance", holds: (s) => s.graph.nodes.every(({ value }) => !value) },
  { says: "only LIST can be reached", holds: (s, list) => sameNames(s.graph.regions[0].nodes, list) },
  {
    says: "this cut’s capacity, (?:[^=.]* = )?NUM",
    holds: (s, capacity) => leaving(s).length === 0 && same(s.fact("Flow"), evaluate(capacity)),
  },
  { says: "No residual arc leaves", holds: (s) => leaving(s).length === 0 },
  {
    says: String.raw`force (?:[^=.,]* = )?NUM \w+, and the capacities let (?:[^=.,]* = )?NUM`,
    holds: (s, required, room) =>
      Number(required) - Number(room) ===
      s.graph.regions[0].nodes.reduce((all, { value = "0" }) => all + Number.parseInt(value, 10), 0),
  },
];
