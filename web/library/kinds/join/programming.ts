// A join or a postman as a linear program: the degree of each node is its parity plus twice a variable of its own.
import { BlossomLabError } from "../../base/error.ts";
import { Rational } from "../../base/rational.ts";
import { addTerm, type Program, rowAt, subscripts, type Variable } from "../../model/program.ts";
import type { Subject } from "../../model/step.ts";
import { paritiesOf } from "./parities.ts";

export function program(subject: Subject): Program {
  const { figure, terms, result } = subject;
  const { postman, given, terminals, boundary } = paritiesOf(subject);
  if (postman && result.status === "infeasible") {
    const message = "The postman’s linear program is for edges that hang together, and these do not.";
    throw new BlossomLabError("method-not-applicable", message, { path: "graph" });
  }
  const at = subscripts(figure);
  const rows = figure.nodes.map((_, v) =>
    boundary.has(v)
      ? undefined
      : rowAt(v, "Parities", { letter: "y", index: at(v) }, Number(terminals.has(v))),
  );
  const variables = figure.edges.map(({ source, target }, edge): Variable => {
    for (const row of [rows[source], rows[target]]) if (row) addTerm(row.terms, edge, 1);
    const name = { letter: "x", index: at(source, target) };
    return {
      name,
      cost: terms.weight(edge),
      low: postman ? given[edge] : 0,
      high: terms.capacity[edge],
      edge,
    };
  });
  for (const [node, row] of rows.entries()) {
    if (!row) continue;
    row.terms.set(variables.length, -2);
    variables.push({
      name: { letter: "k", index: at(node) },
      cost: Rational.ZERO,
      low: 0,
      high: Infinity,
      node,
    });
  }
  const meaning = postman
    ? "Each edge has a variable x, which is how often the walk takes it. The variable k is how often it passes a node."
    : "Each edge has a variable x, which is 1 if it is chosen. The variable k counts the pairs of chosen edges at a node, and a terminal has one edge more.";
  return {
    sense: -1,
    variables,
    balances: rows.flatMap((row) => row ?? []),
    others: [],
    start: "parity constraints and bounds",
    meaning,
    optimum: Rational.parse(result.exactValue),
  };
}
