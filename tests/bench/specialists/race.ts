// How a row of the table of families is measured.
import { type ProblemDocument, type Result, solve } from "../../../web/library/solver/index.ts";
import { type Bench, median, rounded } from "../harness.ts";
import { type Draws, drawsFrom } from "./draws.ts";

/** A program that a user would pick in place of ours. */
export interface Peer {
  name: string;
  /** Hands the problem over, which is not timed. Each call of what it gives solves it afresh. */
  prepare(bench: Bench, document: ProblemDocument): Promise<() => Promise<Lap>>;
  /** The number of ours that the peer's must equal, if that is not `value`. */
  valueIn?(result: Result): number;
}

export interface Lap {
  /** CPU time for one solve. */
  ms: number;
  value: number;
}

interface Family {
  name: string;
  make(size: number, draws: Draws): ProblemDocument;
  /** The most that the figure may be. */
  target?: number;
}

/** The figure is the CPU time of our whole call over that of the peer's solve. */
interface Race extends Family {
  size: number;
  peer: Peer;
  /** How many calls are timed together, where one is too short for the clock. */
  calls?: number;
}

/** The figure is the exponent with which the whole call grows from the first size to the second. */
interface Growth extends Family {
  sizes: [number, number];
}

export type Row = Race | Growth;

const TURNS = 3;

/** The least CPU time of one call, over two batches of `calls`. */
export async function timePerCall(bench: Bench, call: () => unknown, calls = 1): Promise<number> {
  const batch = async () => {
    for (let i = 0; i < calls; i++) await call();
  };
  return (await bench.cpu(batch, 2)) / calls;
}

/** The median times of the two, which take turns so that both meet the same machine. */
async function inTurns(first: () => Promise<number>, second: () => Promise<number>) {
  const laps: number[][] = [];
  for (let turn = 0; turn < TURNS; turn++) laps.push([await first(), await second()]);
  return [0, 1].map((side) => median(laps.map((lap) => lap[side])));
}

async function race(bench: Bench, { make, size, peer, calls }: Race, seed: number) {
  const document = make(size, drawsFrom(seed));
  const result = await solve(document);
  const value = peer.valueIn?.(result) ?? Number(result.value);
  const lap = await peer.prepare(bench, document);
  const [ours, theirs] = await inTurns(
    () => timePerCall(bench, () => solve(document), calls),
    async () => {
      const found = await lap();
      // A peer that adds up doubles rounds at each step.
      const tolerance = Number.isInteger(value) ? 0 : 1e-11 * Math.abs(value);
      if (!(Math.abs(found.value - value) <= tolerance))
        throw new Error(`${peer.name} found ${found.value}, and we found ${value}.`);
      return found.ms;
    },
  );
  return { figure: ours / theirs, times: `${rounded(ours)} ms against ${rounded(theirs)}` };
}

async function grow(bench: Bench, { make, sizes }: Growth, seed: number) {
  const [small, large] = sizes.map((size) => {
    const document = make(size, drawsFrom(seed));
    return () => bench.cpu(() => solve(document), 1);
  });
  const [fast, slow] = await inTurns(small, large);
  const figure = Math.log(slow / fast) / Math.log(sizes[1] / sizes[0]);
  return { figure, times: `${rounded(fast)} and ${rounded(slow)} ms` };
}

/** Reports the median over the seeds, with each seed's figure beside it. */
export async function measure(bench: Bench, row: Row): Promise<void> {
  const found = [];
  for (const seed of bench.selection.seeds)
    found.push({ seed, ...(await ("peer" in row ? race(bench, row, seed) : grow(bench, row, seed))) });
  bench.report({
    name: `${row.name}, ${"peer" in row ? row.size : row.sizes.join(" to ")}`,
    value: median(found.map(({ figure }) => figure)),
    unit: "peer" in row ? `× ${row.peer.name}` : "as an exponent",
    target: row.target === undefined ? undefined : { atMost: row.target },
    detail: found.map(({ seed, figure, times }) => `seed ${seed}: ${rounded(figure)} (${times})`).join(", "),
  });
}
