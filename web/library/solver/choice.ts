// Why `auto` ran the method that it did on a problem with forbidden subgraphs.
import type { Sentences } from "../model/solving.ts";

const because = (obstacle: string) => `Branch and bound ran because ${obstacle}.`;

export const sentences = {
  "auto-biclique-shrinking": () =>
    "The graph is bipartite and the degrees are small enough, so Takazawa's biclique shrinking applies, in polynomial time.",
  "auto-half-edges": () =>
    "This is a 2-matching in a subcubic graph, so Paluch and Wasylkiewicz's half-edges apply, in polynomial time.",
  "auto-cutting-planes": () =>
    "No two forbidden triangles share an edge, so Kobayashi's linear program applies, solved by cutting planes.",

  "auto-not-vertex-induced": ({ nodes }) =>
    because(
      `the weights on the square ${nodes.join(", ")} are not vertex-induced, which the polynomial methods need`,
    ),
  "auto-lp-weights-too-large": () => because("the weights have too many digits for cutting planes"),
  "auto-lp-failed": () =>
    because("the LP solver was not accurate enough for cutting planes to prove an answer"),
  "auto-needs-lp": () => because("the LP solver that cutting planes need is not available"),
  "auto-lp-slow": () => because("cutting planes did not finish in half of the time limit"),
  "auto-no-triangle": () => because("the graph has no forbidden triangle, so its first solve is the answer"),
  "auto-triangles-overlap": ({ edges }) =>
    because(`two forbidden triangles share edge ${edges[0]}, and half-edges do not apply either`),
  "auto-lp-degree-range": ({ nodes }) =>
    because(`the degree of node ${nodes[0]} is a range that does not start at 0`),
  "auto-lp-size-first": () => because("no other method for triangles takes maxCardinalityFirst"),
  "auto-bicliques-degree": ({ nodes, numbers }) =>
    because(`the degree of node ${nodes[0]} is not b or [0, b] with b at most ${numbers[2]}`),
  "auto-bicliques-mixed-degrees": () => because("some degrees are exact and others are ranges"),
  "auto-not-simple": () => because("the graph has loops or parallel edges"),
  "auto-not-bipartite": () => because("the graph is not bipartite, and half-edges do not apply either"),
  "auto-no-paper": () => because("no faster method applies"),
} satisfies Sentences;
