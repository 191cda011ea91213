// The exact numbers of a document, read once.
import { cached } from "../base/collections.ts";

import { Rational } from "../base/rational.ts";
import { edgeObject, type ProblemDocument } from "../model/schema.ts";
import type { Model } from "../model/solving.ts";
import type { Subject } from "../model/step.ts";
import { readProblem } from "./solving.ts";

/** Throws if the solver would refuse the document. */
export const termsOf = cached((document: ProblemDocument) => readTerms(readProblem(document)));

function readTerms(model: Model): Subject["terms"] {
  const { document, kind, low, high, capacity, weight, sense, exponent } = model;
  const { problem } = document;
  const minimises =
    kind.minimises || sense < 0 || ("objective" in problem && problem.objective?.startsWith("min"));
  const edges = document.graph.edges ?? document.graph.links ?? [];
  return {
    model,
    low: Array.from(low),
    high: Array.from(high),
    capacity: Array.from(capacity),
    sense: minimises ? -1 : 1,
    weighted: kind.usesWeights(problem),
    weight: (e) => Rational.fromDecimal({ digits: BigInt(weight[e]) * BigInt(sense), exponent }),
    costs: (e) => ((edges[e] && edgeObject(edges[e]).costs) ?? []).map((cost) => Rational.of(cost)),
  };
}
