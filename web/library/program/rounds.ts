// Solves a problem's linear program, and adds the constraints that the optimum breaks, one by one.
import { loadHighs } from "#runtime";
import { BlossomLabError } from "../base/error.ts";
import { type Rational, sum, whole } from "../base/rational.ts";
import { figureOf } from "../kinds/drawing.ts";
import { programmingOf } from "../kinds/programming.ts";
import { type Cut, checkProgramSize, PROGRAM_LIMITS, type Program, type Row } from "../model/program.ts";
import type { Result } from "../model/result.ts";
import type { ProblemDocument } from "../model/schema.ts";
import type { Subject } from "../model/step.ts";
import { subjectOf } from "../replay/answer.ts";
import { solve } from "../solver/index.ts";
import { brokenOddSet } from "./odd-sets.ts";
import { Simplex, type Verdict } from "./simplex.ts";
import { checkOptimum, writtenOut } from "./written.ts";

/** The program with so many cuts as there are rounds before this one. */
export interface Round {
  verdict: Verdict;
  /** An optimum or, if there is no bound, some point. Empty if there is no point. */
  point: Rational[];
  value: Rational;
  /** As `Simplex` gives them. */
  prices: Rational[];
}

export interface Rounds {
  subject: Subject;
  program: Program;
  rounds: Round[];
  /** Cut i is broken by round i. */
  cuts: Cut[];
  /** Why the last round does not settle the problem, if it does not. */
  unsettled?: "no-cut" | "too-many";
}

/** A program with fewer variables is solved before HiGHS could be fetched. */
const WORTH_A_PROPOSAL = 200;
const BREATH_MS = 30;

export const isWhole = ({ denominator }: Rational) => denominator === 1n;

export const sumAt = ({ terms }: Pick<Row, "terms">, point: readonly Rational[]) =>
  sum(Array.from(terms, ([variable, times]) => point[variable].times(whole(times))));

/** HiGHS's optimum, in floating point: the variables, then the rows' sums. */
async function proposal({ variables, sense }: Program, rows: readonly Row[]): Promise<number[] | undefined> {
  const costs = Float64Array.from(variables, ({ cost }) => sense * Number(String(cost)));
  const makeLp = costs.every(Number.isFinite) && (await loadHighs().catch(() => undefined));
  if (!makeLp) return undefined;
  const bounds = (all: readonly Pick<Row, "low" | "high">[]) =>
    [Float64Array.from(all, ({ low }) => low), Float64Array.from(all, ({ high }) => high)] as const;
  const entries = rows.flatMap(({ terms }) => [...terms]);
  const starts = [0];
  for (const { terms } of rows) starts.push(starts[starts.length - 1] + terms.size);
  const model = makeLp();
  try {
    model.setColumns(costs, ...bounds(variables));
    model.addRows(
      ...bounds(rows),
      Int32Array.from(starts),
      Int32Array.from(entries, ([j]) => j),
      Float64Array.from(entries, ([, times]) => times),
    );
    const primal = model.solve()?.primal;
    return (
      primal && [
        ...primal,
        ...rows.map(({ terms }) => [...terms].reduce((all, [j, times]) => all + times * primal[j], 0)),
      ]
    );
  } finally {
    model.dispose();
  }
}

/** For a caller that has yet to solve the problem. */
export function refuseLargeGraph(document: ProblemDocument): void {
  const { nodes, edges } = figureOf(document);
  checkProgramSize(nodes.length, edges.length);
}

async function programOf(subject: Subject, signal?: AbortSignal): Promise<Program> {
  const { document } = subject;
  const kind = programmingOf(document.problem.kind);
  const plain = kind.program(subject, document.problem);
  const problem = kind.first?.(document.problem);
  if (!problem) return plain;
  const first = await solve({ ...document, problem, method: undefined }, { signal });
  if (first.status === "stopped")
    throw new BlossomLabError("cancelled", "The time ran out before the greatest number of edges was known.");
  return first.status === "optimal" ? kind.program(subject, document.problem, first.value) : plain;
}

/** A last round that settles the problem must agree with the verified answer. */
function checkAgreement({ program: { optimum }, rounds, subject: { result } }: Rounds): void {
  const { verdict, value } = rounds[rounds.length - 1];
  const agrees = optimum
    ? verdict === "optimal" && value.compare(optimum) === 0
    : verdict === result.status ||
      result.status === "stopped" ||
      (result.status === "negative-cycle" && value.sign < 0);
  if (!agrees)
    throw new BlossomLabError("internal", "The linear program disagrees with the solver's answer.");
}

/** Every optimum is checked against its dual in exact arithmetic. Throws `too-large` for a large graph. */
export async function roundsOf(
  document: ProblemDocument,
  result: Result,
  signal?: AbortSignal,
): Promise<Rounds> {
  refuseLargeGraph(document);
  const subject = subjectOf(document, result);
  const program = await programOf(subject, signal);
  const { variables, sense } = program;
  const rows = [...program.balances, ...program.others];
  const simplex = new Simplex(
    variables.map(({ cost }) => cost.times(whole(sense))),
    variables,
  );
  for (const row of rows) simplex.addRow(row);
  const proposed = variables.length >= WORTH_A_PROPOSAL && (await proposal(program, rows));
  if (proposed) simplex.startNear(proposed);

  const all: Rounds = { subject, program, rounds: [], cuts: [] };
  for (let breathed = performance.now(); ; ) {
    if (performance.now() - breathed > BREATH_MS) {
      await new Promise((resume) => setTimeout(resume));
      breathed = performance.now();
    }
    if (signal?.aborted) throw new BlossomLabError("cancelled", "The linear program was not finished.");
    const verdict = simplex.solve();
    const point = verdict === "infeasible" ? [] : simplex.values.slice(0, variables.length);
    const value = sum(point.map((x, j) => x.times(variables[j].cost)));
    const round = { verdict, point, value, prices: simplex.prices() };
    all.rounds.push(round);
    if (verdict === "optimal") checkOptimum(writtenOut(program, all.cuts, round.prices), point);
    if (verdict === "infeasible" || (verdict === "unbounded" && result.status === verdict)) break;
    const fractional = !point.every(isWhole);
    const cut =
      program.forbidden?.(point)[0] ?? (fractional ? brokenOddSet(program, simplex.values) : undefined);
    if (!cut && !fractional) break;
    if (!cut || all.cuts.length === PROGRAM_LIMITS.cuts)
      return { ...all, unsettled: cut ? "too-many" : "no-cut" };
    all.cuts.push(cut);
    simplex.addRow(cut);
  }
  checkAgreement(all);
  return all;
}
