// A tour as a linear program: degree 2 at each node, and fewer edges than nodes within any smaller set.
import { range } from "../../base/collections.ts";
import { treeCuts } from "../../base/cut-tree.ts";
import { gcd, Rational, sum, whole } from "../../base/rational.ts";
import { tooLarge } from "../../base/wording.ts";
import type { Figure } from "../../model/frame.ts";
import {
  addTerm,
  type Cut,
  type KindProgramming,
  PROGRAM_LIMITS,
  type Program,
  rowAt,
  subscripts,
  type Variable,
} from "../../model/program.ts";
import type { Subject } from "../../model/step.ts";

function subtourRow({ edges }: Figure, nodes: number[]): Cut {
  const inside = new Set(nodes);
  const within = range(edges.length).filter(
    (e) => inside.has(edges[e].source) && inside.has(edges[e].target),
  );
  return {
    family: "Subtours",
    subject: "subtour",
    forbidden: true,
    nodes,
    terms: new Map(within.map((e) => [e, 1])),
    low: -Infinity,
    high: nodes.length - 1,
    highlight: { nodes, edges: within },
  };
}

/** With degree 2, a set holds too much just if less than 2 leaves it. The smallest such set comes first. */
function brokenSubtours(figure: Figure, point: readonly Rational[]): Cut[] {
  const all = range(figure.nodes.length);
  const unit = point.reduce((so, { denominator }) => (so / gcd(so, denominator)) * denominator, 1n);
  const links = figure.edges.flatMap(({ source, target }, e) =>
    point[e].sign > 0
      ? [{ ends: [source, target] as [number, number], capacity: point[e].times(whole(unit)).numerator }]
      : [],
  );
  return treeCuts(all.length, links)
    .map((side) => all.filter((v) => side.includes(v) === 2 * side.length <= all.length))
    .sort((a, b) => a.length - b.length)
    .map((nodes) => subtourRow(figure, nodes))
    .filter(({ terms, high }) => sum(Array.from(terms.keys(), (e) => point[e])).compare(whole(high)) > 0);
}

/** Of a set and the rest, one is enough, so these leave out the last node. */
function everySubtour(figure: Figure): Cut[] {
  const others = range(Math.max(0, figure.nodes.length - 1));
  if (2 ** others.length > PROGRAM_LIMITS.subgraphs)
    throw tooLarge("graph", "This graph has too many sets of nodes to write a subtour constraint for each.");
  return range(2 ** others.length)
    .map((mask) =>
      subtourRow(
        figure,
        others.filter((v) => (mask >> v) & 1),
      ),
    )
    .filter(({ nodes, terms, high }) => nodes.length > 1 && terms.size > high);
}

function program({ figure, terms, result }: Subject): Program {
  const at = subscripts(figure);
  const balances = figure.nodes.map((_, v) => rowAt(v, "Degrees", { letter: "y", index: at(v) }, 2));
  const variables = figure.edges.map(({ source, target }, edge): Variable => {
    for (const v of [source, target]) addTerm(balances[v].terms, edge, 1);
    const high = Number(source !== target && terms.capacity[edge] > 0 && figure.nodes.length >= 3);
    return { name: { letter: "x", index: at(source, target) }, cost: terms.weight(edge), low: 0, high, edge };
  });
  return {
    sense: terms.sense,
    variables,
    balances,
    others: [],
    start: "degree constraints",
    meaning: "Each edge has a variable x, which is 1 if the tour uses it.",
    optimum: result.status === "optimal" ? Rational.parse(result.exactValue) : undefined,
    forbidden: (point) => brokenSubtours(figure, point),
    everyForbidden: () => everySubtour(figure),
  };
}

export const programming: KindProgramming<"tour"> = { program };
