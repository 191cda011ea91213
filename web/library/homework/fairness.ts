// Filters that keep variants fair. They run once, for the author: a sheet stores only the seeds that passed, since
// the name of a filter could give the answer away.

import { Rational } from "../base/rational.ts";
import { checkSolution, readProblem } from "../solver/internal.ts";
import { components } from "./asks/proof.ts";
import { compareWorth } from "./asks/solution.ts";
import { findAugmentingPath, findBlossom } from "./asks/structures.ts";
import { generate, plainGraph } from "./generator-1.ts";
import { Question, solveFully } from "./question.ts";
import type { Exercise } from "./sheet.ts";

interface Filter {
  title: string;
  applies(exercise: Exercise): boolean;
  passes(question: Question): Promise<boolean>;
}

const isAboutMatching = ({ ask }: Exercise["exercise"]) => ask === "augmenting-path" || ask === "blossom";
const isSubgraph = ({ problem }: Exercise) => problem.kind === "matching" || problem.kind === "factor";

async function hasAnswer(question: Question): Promise<boolean> {
  const { ask } = question.settings;
  if (ask === "blossom") return findBlossom(question) !== undefined;
  if (ask === "augmenting-path") return (await findAugmentingPath(question)) !== undefined;
  const { status, paths } = await question.optimum();
  const reached = new Set(paths?.map(({ target }) => question.model.indexOf(target)));
  return status === "optimal" && question.targets.every((v) => reached.has(v));
}

/** The same graph with nothing forbidden, and with every bound multiplied by `times`. */
function relaxed({ document, model }: Question, times: number) {
  const { nodes, edges } = plainGraph(document);
  const { objective, maxCardinalityFirst } = document.problem as Record<string, unknown>;
  const capacity = (e: number) =>
    Number.isFinite(model.capacity[e]) ? model.capacity[e] * times : "unbounded";
  const graph = {
    nodes: nodes.map(({ id }, v) => ({ id, degree: [model.low[v] * times, model.high[v] * times] })),
    edges: edges.map((edge, e) => ({ ...edge, capacity: capacity(e) })),
  };
  return solveFully(
    readProblem({ graph, problem: { kind: "factor", degree: 0, objective, maxCardinalityFirst } }),
  );
}

/** Whether half-used edges beat every solution, so that node duals alone prove nothing. No solver's habits enter. */
async function needsBlossom(question: Question): Promise<boolean> {
  if (isAboutMatching(question.settings)) return findBlossom(question) !== undefined;
  const [whole, halves] = [await relaxed(question, 1), await relaxed(question, 2)];
  if (whole.status !== "optimal") return halves.status === "optimal";
  const doubled = Rational.of(whole.exactValue ?? 0).times(Rational.of(2));
  return (
    compareWorth(question.model, halves, { exactValue: String(doubled), size: 2 * (whole.size ?? 0) }) > 0
  );
}

/** Greedy takes the best edge that still fits, again and again. Among equals it takes the first. */
async function greedyFails(question: Question): Promise<boolean> {
  const { model } = question;
  const { source, target, weight, capacity, low, high, core } = model;
  const counts = new Float64Array(source.length);
  const degree = new Float64Array(high.length);
  const order = [...source.keys()].sort((a, b) => Number(BigInt(weight[b]) - BigInt(weight[a])));
  for (const e of order) {
    const [u, v] = [source[e], target[e]];
    const wanted = weight[e] > 0 || (core.type === "subgraph" && core.sizeFirst);
    if (!wanted && degree[u] >= low[u] && degree[v] >= low[v]) continue;
    const room =
      u === v ? Math.floor((high[u] - degree[u]) / 2) : Math.min(high[u] - degree[u], high[v] - degree[v]);
    counts[e] = Math.min(capacity[e], room);
    degree[u] += counts[e];
    degree[v] += counts[e];
  }
  const own = await checkSolution(model, counts);
  return own.reason !== undefined || compareWorth(model, own, await question.optimum()) < 0;
}

async function restrictionMatters(question: Question): Promise<boolean> {
  const [best, free] = [await question.optimum(), await relaxed(question, 1)];
  return best.status !== free.status || compareWorth(question.model, free, best) > 0;
}

export const FILTERS = {
  "has-answer": { title: "“There is none” is wrong", applies: () => true, passes: hasAnswer },
  connected: {
    title: "The graph is connected",
    applies: () => true,
    passes: async ({ model }) => components(model).length <= 1,
  },
  "needs-blossom": { title: "Needs a blossom", applies: isSubgraph, passes: needsBlossom },
  "greedy-fails": {
    title: "Greedy fails",
    applies: (exercise) => isSubgraph(exercise) && !isAboutMatching(exercise.exercise),
    passes: greedyFails,
  },
  "restriction-matters": {
    title: "The forbidden cycles change the optimum",
    applies: ({ problem }) => problem.kind === "factor" && problem.forbid !== undefined,
    passes: restrictionMatters,
  },
} satisfies Record<string, Filter>;

export type FilterName = keyof typeof FILTERS;

export interface SeedSearch {
  seeds: number[];
  tried: number;
  /** How many candidates each filter turned down. */
  rejected: Partial<Record<FilterName, number>>;
}

/** Tries the seeds from 0 upwards until `count` variants pass every filter, or `mostTries` are used up. */
export async function findSeeds(
  exercise: Exercise,
  filters: FilterName[],
  options: { count: number; mostTries?: number; signal?: AbortSignal; onProgress?(search: SeedSearch): void },
): Promise<SeedSearch> {
  const { count, mostTries = 50 * count, signal, onProgress } = options;
  const active = filters.filter((name) => FILTERS[name].applies(exercise));
  const search: SeedSearch = { seeds: [], tried: 0, rejected: {} };
  candidates: while (search.seeds.length < count && search.tried < mostTries && !signal?.aborted) {
    onProgress?.(search);
    const seed = search.tried++;
    const question = new Question(generate(exercise, seed));
    for (const name of active) {
      if (await FILTERS[name].passes(question)) continue;
      search.rejected[name] = (search.rejected[name] ?? 0) + 1;
      continue candidates;
    }
    search.seeds.push(seed);
  }
  return search;
}
