// Where a join or a postman starts from, and which nodes that leaves with the wrong parity.
import { range } from "../../base/collections.ts";
import type { Subject } from "../../model/step.ts";

export interface Parities {
  postman: boolean;
  /** By edge: 1 if it is taken to begin with, as a negative edge of a join and every edge of a postman are. */
  given: number[];
  terminals: Set<number>;
  boundary: Set<number>;
  /** The nodes to which these counts give the wrong parity. */
  wrong(counts: readonly number[]): number[];
  /** Those for `given`, which every moat holds an odd number of. */
  odd: number[];
  /** What such nodes are called. */
  called: string;
}

export function paritiesOf({ figure, terms: { model, capacity } }: Subject): Parities {
  const core = model.core.type === "join" ? model.core : undefined;
  const postman = core?.postman ?? false;
  const [terminals, boundary] = [new Set(core?.terminals), new Set(core?.boundary)];
  const given = capacity.map((most, e) => Number(most > 0 && (postman || model.weight[e] < 0)));
  const wrong = (counts: readonly number[]) => {
    const lacking = figure.nodes.map((_, v) => Number(terminals.has(v)));
    for (const [e, { source, target }] of figure.edges.entries()) {
      lacking[source] += counts[e];
      lacking[target] += counts[e];
    }
    return range(lacking.length).filter((v) => lacking[v] % 2 === 1 && !boundary.has(v));
  };
  const called = given.includes(1) ? "odd node" : "terminal";
  return { postman, given, terminals, boundary, wrong, odd: wrong(given), called };
}
