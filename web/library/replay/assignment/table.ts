// An optimal assignment with its potentials, as it is shown on the table.

import { sidesOf } from "../../answers/sides.ts";
import { Rational, whole } from "../../base/rational.ts";
import { shown, sumText } from "../../base/words.ts";
import { entriesName, Table } from "../../kinds/subgraph/table.ts";
import { worksOnTable } from "../../methods/solving.ts";
import type { Frame, MatrixPicture } from "../../model/frame.ts";
import type { Subject } from "../../model/step.ts";

export interface Assignment {
  table: Table;
  picture: MatrixPicture;
  /** By node. */
  potentials: Rational[];
  /** Whether the potentials prove the answer by themselves, with no bonus on the weights and no second dual for its size. */
  sufficient: boolean;
  /** The side that is matched in full, if the most edges come first and the potentials rest on that. */
  full?: readonly number[];
}

/** Nothing unless the problem is a weighted matching on a small table, and its proof a dual without blossoms. */
export function assignmentOf(subject: Subject): Assignment | undefined {
  const { document, result, figure, indexOf } = subject;
  const { certificate } = result;
  if (certificate?.type !== "dual" || certificate.blossoms.length > 0 || figure.nodes.length > 40)
    return undefined;
  const { terms } = subject;
  const sides = sidesOf(document);
  const isMatching = terms.high.every((most, v) => most === 1 && terms.low[v] === terms.low[0]);
  if (!sides || !isMatching || !(worksOnTable(result.method) || (sides.stated && terms.weighted)))
    return undefined;
  const table = new Table(subject, sides.rows, sides.columns);
  if (!table.legible || table.edges.length === 0) return undefined;

  const potentials = figure.nodes.map(() => Rational.ZERO);
  for (const { node, dual } of certificate.nodeDuals) potentials[indexOf(node)] = Rational.of(dual);
  let lift = Rational.of(certificate.bonus ?? 0).times(whole(terms.sense));
  // Every largest matching uses all of a side that one of them does, so that side can take the bonus back.
  const full =
    certificate.size && worksOnTable(result.method)
      ? [sides.rows, sides.columns].find(({ length }) => length === result.edges.length)
      : undefined;
  for (const v of full ?? []) potentials[v] = potentials[v].minus(lift);
  if (full) lift = Rational.ZERO;
  const picture = table.picture({
    title:
      lift.sign === 0
        ? entriesName(subject)
        : sumText([Rational.ZERO, lift]).replace("0", entriesName(subject)),
    entry: (e) => terms.weight(e).plus(lift),
    potentials,
    chosen: result.edges.map(({ index }) => index),
  });
  return { table, picture, potentials, full, sufficient: !certificate.size || full !== undefined };
}

/** For a method that works on the table: the table beside the graph, which then needs only the chosen edges' weights. */
export function withTable(frame: Frame, subject: Subject): Frame {
  const assignment = worksOnTable(subject.result.method) ? assignmentOf(subject) : undefined;
  if (!assignment) return frame;
  return {
    ...frame,
    nodes: assignment.potentials.map((potential) => ({ dual: shown(potential) })),
    edges: subject.figure.edges.map(
      ({ label }, e) => frame.edges?.[e] ?? { role: "muted", label: "", said: label },
    ),
    matrix: assignment.picture,
  };
}
