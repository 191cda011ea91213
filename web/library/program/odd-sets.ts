// Finds an odd-set constraint that a point breaks, whenever there is one.
//
// Add up the constraints of some nodes, and a bound of each variable whose coefficient is then odd. If the right side
// is odd, halve both sides and round down. These are Edmonds' blossom inequalities for matchings and factors, and by
// Edmonds and Johnson they suffice for bidirected flows too. The point breaks one if the slacks of all that was added
// come to less than 1. Letchford, Reinelt and Theis showed that only the cuts of one Gomory–Hu tree need be tried.
import { treeCuts } from "../base/cut-tree.ts";
import { gcd, type Rational } from "../base/rational.ts";
import { addTerm, type Cut, type Program } from "../model/program.ts";

/** A variable or a row's sum, as an edge between the rows in which it is odd. Rows count from 1, and 0 is the ground. */
interface Strand {
  ends: [number, number];
  /** Its bounds, the nearer first. */
  choices: { bound: number; upper: boolean; slack: bigint }[];
}

const isOdd = (value: number) => value % 2 !== 0;

function strandsOf({ variables, balances }: Program, values: readonly Rational[], unit: bigint): Strand[] {
  const ends = [...variables.map((): number[] => []), ...balances.map((_, i) => [i + 1])];
  balances.forEach(({ terms }, i) => {
    for (const [variable, times] of terms) if (isOdd(times)) ends[variable].push(i + 1);
  });
  return [...variables, ...balances].map(({ low, high }, j) => {
    const value = (values[j].numerator * unit) / values[j].denominator;
    const choice = (bound: number, upper: boolean) =>
      Number.isFinite(bound)
        ? [{ bound, upper, slack: (BigInt(bound) * unit - value) * (upper ? 1n : -1n) }]
        : [];
    // On a tie, a row keeps its upper bound and a variable its lower one, which gives the textbook's form.
    const both = [...choice(high, true), ...choice(low, false)];
    const choices = (j < variables.length ? both.reverse() : both).sort((a, b) => Number(a.slack - b.slack));
    return { ends: [ends[j][0] ?? 0, ends[j][1] ?? 0], choices };
  });
}

/** The bound to take for each strand that leaves the set, so that their sum is odd and their slack is least. */
function oddChoice(strands: readonly Strand[], set: ReadonlySet<number>) {
  const taken = new Map<number, Strand["choices"][number]>();
  let [slack, odd] = [0n, false];
  let turn: { strand: number; extra: bigint } | undefined;
  for (const [strand, { ends, choices }] of strands.entries()) {
    if (set.has(ends[0]) === set.has(ends[1])) continue;
    const [near, far] = choices;
    if (!near) return undefined;
    taken.set(strand, near);
    slack += near.slack;
    odd = odd !== isOdd(near.bound);
    const extra = far && isOdd(far.bound - near.bound) ? far.slack - near.slack : undefined;
    if (extra !== undefined && (!turn || extra < turn.extra)) turn = { strand, extra };
  }
  if (odd) return { taken, slack };
  return (
    turn && { taken: taken.set(turn.strand, strands[turn.strand].choices[1]), slack: slack + turn.extra }
  );
}

function halved(
  { variables, balances }: Program,
  taken: ReadonlyMap<number, Strand["choices"][number]>,
): Cut {
  const sums = new Map<number, number>();
  const nodes = new Set<number>();
  let right = 0;
  for (const [strand, { bound, upper }] of taken) {
    const row = balances[strand - variables.length];
    const sign = upper ? 1 : -1;
    for (const [variable, times] of row?.terms ?? [[strand, 1]]) addTerm(sums, variable, sign * times);
    for (const v of row?.highlight.nodes ?? []) nodes.add(v);
    right += sign * bound;
  }
  const most = Math.floor(right / 2);
  const turned = sums.size > 0 && [...sums.values()].every((times) => times < 0);
  const terms = new Map(
    [...sums].sort(([a], [b]) => a - b).map(([j, times]) => [j, times / (turned ? -2 : 2)]),
  );
  const bounds = turned ? { low: 0 - most, high: Infinity } : { low: -Infinity, high: most };
  const edges = [...terms.keys()].flatMap((j) => variables[j].edge ?? []);
  return {
    family: "Odd sets",
    subject: "odd set",
    nodes: [...nodes],
    terms,
    ...bounds,
    highlight: { nodes: [...nodes], edges },
  };
}

/** `values` are those of the variables and then of the balances' sums. Of the most broken, it gives a smallest. */
export function brokenOddSet(program: Program, values: readonly Rational[]): Cut | undefined {
  const unit = values.reduce((all, { denominator }) => (all * denominator) / gcd(all, denominator), 1n);
  const strands = strandsOf(program, values, unit);
  const links = strands
    .map(({ ends, choices: [near] }) => ({ ends, capacity: near && near.slack < unit ? near.slack : unit }))
    .filter(({ ends, capacity }) => capacity > 0n && ends[0] !== ends[1]);
  let best: ReturnType<typeof oddChoice>;
  for (const set of treeCuts(program.balances.length + 1, links).sort((a, b) => a.length - b.length)) {
    const choice = oddChoice(strands, new Set(set));
    if (choice && choice.slack < (best?.slack ?? unit)) best = choice;
  }
  return best && halved(program, best.taken);
}
