// What the sentences of a blossom search assert, each as a test of the picture.
import { Rational } from "../../../web/library/base/rational.ts";
import { figureOf } from "../../../web/library/kinds/drawing.ts";
import { evaluate, numbersIn, same } from "./numbers.ts";
import type { SeenEdge } from "./picture.ts";
import { type Claim, itemsOf, type Sight, sizeOf, total, weightOf } from "./truth.ts";

/** Outer, inner or neither, of a node or a blossom. */
function labelOf(sight: Sight, name: string): string {
  const looks = sight.region(name) ? [sight.region(name)?.role] : sight.node(name)?.looks;
  return looks?.find((look) => look === "outer" || look === "inner") ?? "unlabelled";
}

const slackOf = ({ value }: { value?: string }) => numbersIn(value ?? "0")[0];
const countOf = (sight: Sight, name: string) => sight.edges(name).map(({ count }) => count);
const all = (list: string, test: (name: string) => boolean | undefined) => itemsOf(list).every(test);

/** Each drawn dual has moved by δ, the way that the sentence says, since the step before. */
function dualsMoved(sight: Sight, delta: string, outer: string): boolean {
  const by = (label: string, times: number) =>
    evaluate(delta).times(Rational.of(label === "unlabelled" ? 0 : label === "outer" ? times : -times));
  const { graph, before } = sight;
  const tops = graph.regions.filter(({ role }) => role);
  return (
    graph.nodes.every(
      ({ name, dual, labelled }) =>
        !(labelled && before?.node(name)?.labelled) ||
        same(dual, before?.node(name)?.dual?.plus(by(labelOf(sight, name), outer === "rises" ? 1 : -1))),
    ) && tops.every(({ name, z, role }) => same(z, before?.region(name!)?.z?.plus(by(role!, 2))))
  );
}

/** The step before, or for an augmentation the one before its trail was swapped edge by edge. */
function earlier({ before, step }: Sight): Sight | undefined {
  while (step.title === "Augment" && before?.step.title === "Swap an edge") before = before.before;
  return before;
}

/** How much more an edge is drawn as used than earlier. */
const growth = (sight: Sight, { index, count }: SeenEdge) =>
  count - (earlier(sight)?.graph.edges.find((edge) => edge.index === index)?.count ?? 0);

const grew = (sight: Sight, name: string, by: number) =>
  sight.edges(name).some((edge) => growth(sight, edge) === by);

function edgesAlong(sight: Sight, walk: string): string[] {
  const { nodes, links } = sight.walk(walk);
  return links.map((link, i) => nodes[i] + link + nodes[i + 1]);
}

/** The edges that leave a node, less those that enter it, as drawn. */
function outflowAt({ document, graph }: Sight, name: string): number {
  const { edges } = figureOf(document);
  const signs = graph.edges.flatMap(({ index, ends, count }) =>
    ends.map((v, side) => (v.name !== name ? 0 : edges[index].ends?.[side] === "in" ? -count : count)),
  );
  return signs.reduce((all, units) => all + units, 0);
}

/** Of the units drawn, at the prices drawn. */
function costOf({ graph }: Sight): Rational {
  return total(
    graph.edges.flatMap(({ label = "", count }) => {
      const prices = numbersIn(label.split("@")[1] ?? "");
      return prices.length > 1
        ? prices.slice(0, count)
        : prices.map((price) => price.times(Rational.of(count)));
    }),
  );
}

const sourceOf = ({ document }: Sight) =>
  figureOf(document).nodes.find(({ note }) => note === "source")!.name;

const PATH_CLAIMS: Claim[] = [
  { says: "No edge is chosen", holds: (s) => sizeOf(s.graph) === 0 },
  {
    says: "starts with every negative edge",
    holds: (s) => s.graph.edges.every(({ number, count }) => (number?.sign ?? 1) >= 0 || count > 0),
  },
  { says: "set of cycles weighs NUM", holds: (s, weight) => same(weightOf(s.graph), evaluate(weight)) },
  { says: "form cycles at LIST", holds: (s, list) => all(list, (v) => s.node(v)?.looks.includes("free")) },
  { says: "search takes EDGE", holds: (s, e) => grew(s, e, 1) },
  { says: "gives up EDGE", holds: (s, e) => grew(s, e, -1) },
  {
    says: "Node NODE gets its distance: the path WALK weighs (?:SUM = )?NUM,",
    holds: (s, v, walk, _, distance) =>
      walk.endsWith(v) &&
      same(numbersIn(s.node(v)?.value ?? "")[0], evaluate(distance)) &&
      same(
        total(s.graph.edges.flatMap(({ lit, number = Rational.of(1) }) => (lit ? number : []))),
        evaluate(distance),
      ),
  },
  {
    says: "The edge EDGE has level SUM = NUM, and closes a cycle",
    holds(s, name, _, level) {
      const levelOf = ({ ends, number = Rational.of(1) }: SeenEdge) =>
        total([
          ...ends.map(({ value = "" }) => evaluate(value)),
          number.sign < 0 ? number.negated() : number,
        ]);
      const cycle = s.graph.edges.filter(({ lit }) => lit);
      return (
        same(s.fact("Level"), evaluate(level)) &&
        s.edges(name).some((edge) => edge.lit && same(levelOf(edge), evaluate(level))) &&
        cycle.every((edge) => levelOf(edge).compare(evaluate(level)) <= 0)
      );
    },
  },
  {
    says: "LIST ha(?:s|ve) distance NUM, and becomes? (?:a leaf|leaves) at level NUM",
    holds: (s, list, distance, level) =>
      all(list, (v) => same(evaluate(s.node(v)?.value ?? ""), evaluate(distance))) &&
      same(evaluate(`2 × ${distance}`), evaluate(level)),
  },
  {
    says: "which for NODE is SUM = NUM",
    holds: (s, name, _, z) =>
      s.step.frame.tree?.nodes.some(({ text, branch }) => itemsOf(text).includes(name) && branch === z),
  },
  { says: "passes NODE, whose own distance is not", holds: (s, v) => s.node(v)?.value === undefined },
  {
    says: String.raw`cycle of (\d+) edges? weighs NUM`,
    holds: (s, size, weight) => sizeOf(s.graph) === Number(size) && same(weightOf(s.graph), evaluate(weight)),
  },
];

const FLOW_CLAIMS: Claim[] = [
  {
    says: String.raw`(\d+) units? (?:is|are) (pushed|taken back) along WALK(?![^.]*, so)`,
    holds: (s, units, way, walk) =>
      !walk.includes("←") || walk.includes("–")
        ? edgesAlong(s, walk).every((e) => grew(s, e, Number(units) * (way === "pushed" ? 1 : -1)))
        : false,
  },
  {
    says: String.raw`(\d+) units? (?:is|are) pushed along [^.]*, so`,
    holds: (s, units) => s.graph.edges.every((edge) => growth(s, edge) % Number(units) === 0),
  },
  {
    says: String.raw`EDGE carr(?:y|ies) (\d+) (more|less)`,
    holds: (s, e, units, way) => grew(s, e, Number(units) * (way === "more" ? 1 : -1)),
  },
  {
    says: String.raw`NODE is (balanced|\d+ over|\d+ short)`,
    holds: (s, v, state) => {
      const supply = v === sourceOf(s) ? Number(String(s.fact("To send"))) : 0;
      const surplus = (Number.parseInt(state, 10) || 0) * (state.endsWith("over") ? 1 : -1);
      return (s.node(v)?.value ?? "balanced") === state && supply - outflowAt(s, v) === surplus;
    },
  },
  { says: "Every node is balanced", holds: (s) => s.graph.nodes.every(({ value }) => !value) },
  {
    says: "greatest flow from [^.]*? (?:carries|is) NUM",
    holds: (s, amount) => same(Rational.of(outflowAt(s, sourceOf(s))), evaluate(amount)),
  },
  {
    says: "cost goes from NUM to NUM",
    holds: (s, from, to) => same(costOf(s.before!), evaluate(from)) && same(costOf(s), evaluate(to)),
  },
  {
    says: "(?:The cost is|that much costs|change the cost by) NUM",
    holds: (s, cost) => same(costOf(s), evaluate(cost)),
  },
];

export const BLOSSOM_CLAIMS: Claim[] = [
  { says: "starts from the empty", holds: (s) => sizeOf(s.graph) === 0 },
  { says: String.raw`starts with (\d+) edges? chosen`, holds: (s, size) => sizeOf(s.graph) === Number(size) },
  {
    says: "Every node gets the dual y = NUM",
    holds: (s, y) => s.graph.nodes.every((v) => same(v.dual, evaluate(y))),
  },
  {
    says: "(?:Here|at first:) every edge counts 1",
    holds: (s) => s.graph.edges.every(({ number }) => !number || same(number, Rational.of(1))),
  },
  {
    says: "[Ee]very weight is (raised|lowered) by NUM",
    holds: (s, way, amount) =>
      s.graph.edges.every(({ index, number }) => {
        const edge = s.document.graph.edges![index];
        const given = Rational.of((Array.isArray(edge) ? edge[2] : edge.weight) ?? 1);
        return same(number, given[way === "raised" ? "plus" : "minus"](evaluate(amount)));
      }),
  },
  {
    says: "LIST (?:is|are|stays?) free",
    holds: (s, list) => all(list, (v) => (s.region(v) && !s.node(v)) || s.node(v)?.looks.includes("free")),
  },
  { says: "the free nodes LIST", holds: (s, list) => all(list, (v) => s.node(v)?.looks.includes("free")) },
  { says: "LIST stays? free, with y = 0", holds: (s, list) => all(list, (v) => s.node(v)?.dual?.sign === 0) },
  {
    says: "Every node is matched",
    holds: (s) => s.graph.nodes.every(({ looks }) => !looks.includes("free")),
  },
  {
    says: "LIST becomes? (inner|outer)",
    holds: (s, list, label) => all(list, (v) => labelOf(s, v) === label),
  },
  {
    says: "(?:from|to|the) (inner|outer|unlabelled) (?:node|blossom) NODE",
    holds: (s, label, v) => labelOf(s, v) === label,
  },
  {
    says: "Inner blossom NODE has z = 0, so",
    holds: (s, b) => s.before?.region(b)?.role === "inner" && !s.region(b),
  },
  {
    says: "NODE has z = NUM",
    holds: (s, b, z) => same((s.region(b) ?? s.before?.region(b))?.z, evaluate(z)),
  },
  { says: "brings z of NODE to 0", holds: (s, b) => s.region(b)?.z?.sign === 0 },
  { says: String.raw`brings y\(NODE\) to NUM`, holds: (s, v, y) => same(s.node(v)?.dual, evaluate(y)) },
  { says: "makes EDGE tight", holds: (s, e) => s.edges(e).some((edge) => slackOf(edge).sign === 0) },
  { says: "(?:matched|used) (?:edge|loop) EDGE", holds: (s, e) => countOf(s, e).some((count) => count > 0) },
  {
    says: "edge EDGE, from [^.]*? has slack NUM",
    holds: (s, e, slack) => s.edges(e).some((edge) => same(slackOf(edge), evaluate(slack))),
  },
  {
    says: "δ ≤ NUM: [^:]*?(?:slack|=) NUM(?! [+−])(, which (?:falls|rises|moves) (?:from both ends|by 2δ))?",
    holds: (_, delta, room, twice) => {
      const limit = evaluate(delta).times(Rational.of(twice ? 2 : 1));
      return same(limit, evaluate(room.replace(/^−/, "")));
    },
  },
  {
    says: String.raw`y\(NODE\) \+ y\(NODE\)(?: [+−] Σz)? = SUM = NUM against its weight NUM`,
    holds: (s, u, v, terms, sum, weight) => {
      const [first, second] = numbersIn(terms.replaceAll("− ", "−"));
      return (
        same(first, s.node(u)?.dual) &&
        same(second, s.node(v)?.dual) &&
        same(evaluate(sum), evaluate(weight)) &&
        s.edges(`${u}–${v}`).some(({ number = Rational.of(1) }) => same(number, evaluate(weight)))
      );
    },
  },
  { says: "δ = NUM: y (falls|rises) at outer nodes", holds: dualsMoved },
  {
    says: "δ = NUM[^;]*; z rises by NUM",
    holds: (_, delta, z) => same(total([delta, delta].map(evaluate)), evaluate(z)),
  },
  {
    says: "weight goes from NUM to NUM",
    holds: (s, from, to) =>
      same(weightOf(s.graph), evaluate(to)) && same(earlier(s)?.fact("Weight"), evaluate(from)),
  },
  {
    says: "weight stays NUM",
    holds: (s, weight) =>
      same(weightOf(s.graph), evaluate(weight)) && same(earlier(s)?.fact("Weight"), evaluate(weight)),
  },
  {
    says: "Edge EDGE (?:is taken|joins the matching)",
    holds: (s, e) => countOf(s, e).some((count) => count > 0),
  },
  {
    says: String.raw`Edge EDGE is (taken|given up) (\d+) times`,
    holds: (s, e, way, times) => grew(s, e, Number(times) * (way === "taken" ? 1 : -1)),
  },
  {
    says: String.raw`in turn, (\d+) times each`,
    holds: (s, times) => s.graph.edges.every((edge) => growth(s, edge) % Number(times) === 0),
  },
  {
    says: "LIST (?:has|have) room for more edges",
    holds: (s, list) => all(list, (v) => s.node(v)?.looks.includes("free")),
  },
  {
    says: "LIST (?:has|have) too many edges",
    holds: (s, list) => all(list, (v) => s.node(v)?.value?.endsWith("over")),
  },
  { says: "Edge EDGE leaves the matching", holds: (s, e) => countOf(s, e).includes(0) },
  {
    says: String.raw`Edge EDGE is used (\d+) times? (more|less), which makes (\d+)`,
    holds: (s, e, times, way, count) =>
      countOf(s, e).includes(Number(count)) &&
      s.edges(e).some((edge) => growth(s, edge) === Number(times) * (way === "more" ? 1 : -1)),
  },
  {
    says: "closes an? (odd )?cycle through LIST.*? blossom NODE",
    holds: (s, odd, list, b) => {
      const inside = s.region(b)?.nodes ?? [];
      const holds = (part: string) =>
        (s.region(part)?.nodes ?? [s.node(part)!]).every((v) => inside.includes(v));
      return all(list, holds) && (!odd || inside.length % 2 === 1);
    },
  },
  {
    says: String.raw`closes an? (odd )?cycle through LIST\..* This is the blossom`,
    holds: (s, odd) => !odd || s.graph.edges.filter(({ lit }) => lit).length % 2 === 1,
  },
  {
    says: "shrinks to one node, the outer blossom NODE",
    holds: (s, b) => s.node(b)?.looks.includes("folded"),
  },
  {
    says: "to be lifted through LIST",
    holds: (s, list) => all(list, (b) => s.node(b)?.looks.includes("folded")),
  },
  {
    says: "LIST (?:is|are) opened",
    holds: (s, list) => all(list, (b) => s.before?.node(b) && s.region(b)?.labelled && !s.node(b)),
  },
  {
    says: "(?:shrunk graph,|alternating:|cycles?:) WALK",
    holds: (s, walk) =>
      edgesAlong(s, walk).every((e) => e.includes("…") || s.edges(e).some(({ lit }) => lit)),
  },
  {
    says: "opened, and the (?:path|trail) (takes the way round|needs no edge)",
    holds: (s, way) => {
      const seen = ({ graph }: Sight) => graph.edges.filter(({ lit, link }) => lit && link).length;
      return seen(s) > seen(s.before!) === way.startsWith("takes");
    },
  },
  { says: "weight has met the dual bound", holds: (s) => same(s.fact("Weight"), s.fact("Dual bound")) },
  {
    says: "no matching is perfect|degrees cannot all be met",
    holds: ({ document: { problem } }) => problem.kind !== "matching" || problem.perfect,
  },
  {
    says: "duals are for weights (raised|lowered) by NUM",
    holds: ({ graph, before }, way, amount) =>
      graph.edges.every(({ number = Rational.of(1) }, e) =>
        same(before?.graph.edges[e].number, number[way === "raised" ? "plus" : "minus"](evaluate(amount))),
      ),
  },
  ...PATH_CLAIMS,
  ...FLOW_CLAIMS,
];

/** Whether the size and the weight beside the picture are those of the edges that it draws as chosen. */
export function falseFacts(sight: Sight, graph = sight.graph): string[] {
  const drawn = { Edges: Rational.of(sizeOf(graph)), Weight: weightOf(graph) };
  return Object.entries(drawn).flatMap(([name, value]) =>
    sight.fact(name) && !same(sight.fact(name), value)
      ? `${name} is given as ${sight.fact(name)}, and drawn as ${value}`
      : [],
  );
}
