// A flow as a linear program: a variable for each edge, and conservation at each node.
import { total } from "../../base/collections.ts";
import { Rational, whole } from "../../base/rational.ts";
import {
  addTerm,
  checkProgramSize,
  type KindProgramming,
  type Program,
  type Row,
  rowAt,
  subscripts,
  type Variable,
} from "../../model/program.ts";
import type { Subject } from "../../model/step.ts";
import { FlowNetwork } from "./network.ts";

/** With an `amount`, the cheapest flow that sends it. Otherwise the greatest flow. */
function program(subject: Subject, _: unknown, amount?: number): Program {
  const { figure, terms, result } = subject;
  const network = new FlowNetwork(subject);
  const priced = amount !== undefined;
  const costsOf = (e: number) => (priced ? (terms.costs?.(e) ?? []) : []);
  checkProgramSize(0, total(figure.edges.map((_, e) => costsOf(e).length || 1)));
  const at = subscripts(figure);
  const variables: Variable[] = [];
  const throughputs: [Variable, Row, Row][] = [];

  // A node with a capacity is split: what enters it, and what leaves it, both equal a variable of its own.
  const rows = figure.nodes.map((_, v): { into: Row; out: Row; sign: number } | undefined => {
    const row = (letter: string, family = "Conservation", value = 0) =>
      rowAt(v, family, { letter, index: at(v) }, value);
    if (v === network.sink || (v === network.source && !priced)) return undefined;
    const into = v === network.source ? row("p", "The greatest amount", amount) : row("p");
    const high = network.nodeCapacity[v];
    const out = high === Infinity ? into : row("q");
    if (out !== into)
      throughputs.push([
        { name: { letter: "t", index: at(v) }, cost: Rational.ZERO, low: 0, high, node: v },
        into,
        out,
      ]);
    return { into, out, sign: v === network.source ? -1 : 1 };
  });

  figure.edges.forEach(({ source, target }, edge) => {
    const add = (index: string, cost: Rational, low: number, high: number) => {
      for (const { node, enters } of network.ends[edge]) {
        const row = rows[node];
        if (row)
          addTerm((enters ? row.into : row.out).terms, variables.length, enters ? row.sign : -row.sign);
      }
      variables.push({ name: { letter: "x", index }, cost, low, high, edge });
    };
    const [index, lower, costs] = [at(source, target), network.lower[edge], costsOf(edge)];
    for (const [unit, cost] of costs.entries()) add(`${index},${unit + 1}`, cost, Number(unit < lower), 1);
    if (costs.length === 0)
      add(index, priced ? terms.weight(edge) : whole(network.outflow(edge)), lower, terms.capacity[edge]);
  });
  for (const [variable, into, out] of throughputs) {
    into.terms.set(variables.length, -1);
    out.terms.set(variables.length, 1);
    variables.push(variable);
  }

  const meaning = [
    "Each edge has a variable x, which is the flow on it.",
    variables.length - throughputs.length > figure.edges.length &&
      "An edge with a list of costs has one for each unit, and the cheaper units fill first.",
    throughputs.length > 0 && "The variable t is what passes through a node that has a capacity.",
    !priced && terms.weighted && "Costs play no part, because there is no greatest amount.",
  ];
  return {
    sense: priced ? -1 : 1,
    variables,
    balances: [...new Set(rows.flatMap((row) => (row ? [row.into, row.out] : [])))].sort((a, b) =>
      a.family.localeCompare(b.family),
    ),
    others: [],
    start: "conservation constraints and bounds",
    meaning: meaning.filter(Boolean).join(" "),
    optimum: result.status === "optimal" ? Rational.parse(result.exactValue) : undefined,
  };
}

export const programming: KindProgramming<"flow"> = {
  first: (problem) =>
    problem.objective === "min-cost-max-flow" ? { ...problem, objective: "max-flow" } : undefined,
  program,
};
