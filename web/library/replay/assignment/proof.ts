// The proof of an assignment by potentials, as a textbook gives it.

import { sum, whole } from "../../base/rational.ts";
import { shown, sumText } from "../../base/words.ts";
import { meets } from "../../kinds/subgraph/dual.ts";
import {
  addUp,
  countsOf,
  degreesOf,
  forEach,
  indices,
  sides,
  solutionLines,
  totalOf,
} from "../../kinds/subgraph/lines.ts";
import { edgeName } from "../../model/figure.ts";
import type { Proof, Subject } from "../../model/step.ts";
import type { Assignment } from "./table.ts";

/** For potentials that fit the weights as they are given. */
export function assignmentProof({ table, potentials, full }: Assignment, subject: Subject): Proof {
  const { figure, terms } = subject;
  const counts = countsOf(subject);
  const degrees = degreesOf(subject, counts);
  const nameOf = (v: number) => figure.nodes[v].name;
  const paid = (e: number) => [figure.edges[e].source, figure.edges[e].target].map((v) => potentials[v]);
  const excess = (e: number) => sum(paid(e)).compare(terms.weight(e));
  const cellLine = (e: number) => ({
    text: edgeName(figure, e),
    value: `${sumText(paid(e))} ${"<=>"[excess(e) + 1]} ${shown(terms.weight(e))}`,
  });
  const [atLeast, more, better] =
    terms.sense > 0 ? ["≥", "less", "weighs more"] : ["≤", "more", "costs less"];
  const optional = indices(degrees).filter((v) => terms.low[v] === 0 && !full?.includes(v));
  const [fullSide, otherSide] = full?.[0] === table.rows[0] ? ["row", "column"] : ["column", "row"];
  const sums = [table.rows, table.columns].flatMap((side, i) =>
    addUp(
      `The ${i === 0 ? "rows" : "columns"}’ potentials add up to`,
      "nodes",
      side.map((v) => ({ item: v, value: potentials[v], describe: () => ({ text: nameOf(v) }) })),
    ),
  );
  const value = totalOf(counts, terms);
  const rival = full ? `assignment of every ${fullSide}` : "assignment";
  const leftOut =
    optional.length > 0
      ? ` Leaving out a ${full ? otherSide : "row or a column"} cannot help, since its potential is ${atLeast} 0.`
      : "";
  return {
    idea: `Each row and each column has a potential p, and the two potentials of a cell never add up to ${more} than its entry.${leftOut} So no ${rival} ${better} than all the potentials add up to, and this one meets that bound.`,
    sides: sides(["Chosen cells", value], "=", ["Potentials", sum(potentials)]),
    lines: [
      ...solutionLines(subject, terms),
      ...forEach(
        `Every ${fullSide} is matched, so no matching is larger`,
        "nodes",
        full ?? [],
        (v) => degrees[v] === 1,
        (v) => ({ text: nameOf(v) }),
      ),
      ...forEach(
        `Each cell has p(row) + p(column) ${atLeast} w`,
        "edges",
        table.edges,
        (e) => excess(e) !== -terms.sense,
        cellLine,
      ),
      ...forEach(
        "Each chosen cell has p(row) + p(column) = w",
        "edges",
        indices(counts).filter((e) => counts[e] > 0),
        (e) => excess(e) === 0,
        cellLine,
      ),
      ...forEach(
        `Each ${full ? `${otherSide}’s ` : ""}potential is ${atLeast} 0, and 0 where nothing is chosen`,
        "nodes",
        optional,
        (v) =>
          potentials[v].sign === 0 || (degrees[v] === 1 && potentials[v].times(whole(terms.sense)).sign > 0),
        (v) => ({
          text: `${nameOf(v)}, ${degrees[v] ? "matched" : "free"}`,
          value: `p = ${shown(potentials[v])}`,
        }),
      ),
      ...sums,
      meets(value, sums, "The assignment meets the bound"),
    ],
  };
}
