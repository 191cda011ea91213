// Why a matching or a factor has no solution, in people's words, and what would help.

import { disjointSets, indicesBy, range, total } from "../base/collections.ts";
import { counted, listed } from "../base/words.ts";
import { forbidsAnything } from "../kinds/subgraph/forbid.ts";
import { pointsOf } from "../model/points.ts";
import type { SolveOptions } from "../model/result.ts";
import type { ProblemDocument } from "../model/schema.ts";
import type { Model } from "../model/solving.ts";
import { readProblem, type Subgraph, solveModel } from "../solver/internal.ts";
import { type Bottleneck, bottleneckIn } from "./bottleneck.ts";
import { allowPairs, lowerLeasts, type Remedy, raiseMosts } from "./remedies.ts";
import { namesOf, type Sides, sidesOf } from "./sides.ts";

export interface Explanation {
  sentence: string;
  /** The nodes that cannot all be served, and those for which they compete. */
  nodes: number[];
  partners: number[];
  /** Any one of these would give a solution. That with the fewest changes comes first. */
  remedies: Remedy[];
}

type Cause = Omit<Explanation, "remedies">;
type Options = Pick<SolveOptions, "signal">;

const MOST_NAMED = 8;

function bottleneckSentence(
  model: Model,
  { nodes, partners, needed, offered }: Bottleneck,
  ofRows: boolean,
): string {
  const names = namesOf(model.document);
  const [who, whom] = [nodes, partners].map((some) =>
    listed(
      some.map((v) => names[v]),
      MOST_NAMED,
    ),
  );
  if (partners.length === 0) return ofRows ? `${who} cannot take anything.` : `Nobody can take ${who}.`;
  const limit = `${who} can only ${ofRows ? "take" : "be taken by"} ${whom}`;
  if (needed === nodes.length && offered === partners.length) return `${limit}.`;
  const numbers = [needed, offered].map((count) => count.toLocaleString("en-US"));
  return ofRows
    ? `${limit}: that is ${counted(offered, "place")}, where ${numbers[0]} ${needed === 1 ? "is" : "are"} needed.`
    : `${limit}: that fills at most ${numbers[1]} of the ${counted(needed, "place")} that must be filled.`;
}

async function twoSidedCause(model: Model, { rows, columns }: Sides, signal?: AbortSignal): Promise<Cause> {
  const ofRows = await bottleneckIn(model, rows, signal);
  const ofColumns = await bottleneckIn(model, columns, signal);
  const { nodes = [], partners = [], needed = 0 } = ofRows ?? ofColumns ?? {};
  const [wanting, giving] = ofRows ? [rows, columns] : [columns, rows];
  const [wanted, given] = [total(wanting.map((v) => model.low[v])), total(giving.map((v) => model.high[v]))];
  const inAll =
    wanted > given &&
    `In all, ${counted(wanted, "place")} ${ofRows ? "are needed, with room for" : "must be filled, with takers for"} only ${given.toLocaleString("en-US")}.`;
  // A group too large to name is told only if nothing simpler explains it.
  const isSmall = (group?: Bottleneck) => group !== undefined && group.nodes.length <= MOST_NAMED;
  const first = ofRows ?? ofColumns;
  const told = first && (isSmall(first) || !inAll);
  const sentences = [
    told && bottleneckSentence(model, first, first === ofRows),
    (!told || wanted > needed) && inAll,
    ofRows && ofColumns && isSmall(ofColumns) && bottleneckSentence(model, ofColumns, false),
  ];
  return { sentence: sentences.filter(Boolean).join(" "), nodes, partners };
}

/** A node that needs more than all its neighbours could give it, if it has any. */
function starvedNode({ ids, low, high, source, target, capacity, document }: Model): Cause | undefined {
  const offered = new Float64Array(ids.length);
  source.forEach((a, e) => {
    offered[a] += Math.min(capacity[e], high[target[e]]);
    offered[target[e]] += Math.min(capacity[e], high[a]);
  });
  const v = offered.findIndex((most, w) => most > 0 && most < low[w]);
  if (v < 0) return undefined;
  const joined = range(source.length).filter((e) => capacity[e] > 0 && (source[e] === v || target[e] === v));
  const partners = [...new Set(joined.map((e) => source[e] ^ target[e] ^ v))];
  const names = namesOf(document);
  const whom = listed(
    partners.map((w) => names[w]),
    MOST_NAMED,
  );
  const sentence = `${names[v]} needs ${counted(low[v], "partner")}, but can have at most ${offered[v]}, from ${whom}.`;
  return { sentence, nodes: [v], partners };
}

/** Without two sides, the cause is one node, or else the solver's barrier. Only that of a perfect matching has plain words. */
async function generalCause(model: Model, signal?: AbortSignal): Promise<Cause> {
  const { ids, low, high, source, target, capacity, document, indexOf } = model;
  const starved = starvedNode(model);
  if (starved) return starved;
  const { certificate } = await solveModel(
    { ...model, document: { ...document, method: "blossom" } },
    { signal },
  );
  const [partners, wanting] =
    certificate.type === "barrier"
      ? [certificate.S, certificate.T].map((some) => some.map(indexOf))
      : [[], []];
  if (!low.every((least, v) => least === 1 && high[v] === 1)) {
    const odd = low.every((least, v) => least === high[v]) && total([...low]) % 2 === 1;
    const sentence = odd
      ? `The degrees add up to ${total([...low])}, which is odd, but every pair takes two.`
      : "No set of pairs gives everyone the right number of partners.";
    return odd ? { sentence, nodes: [], partners: [] } : { sentence, nodes: wanting, partners };
  }
  const inBarrier = new Set(partners);
  const { find, unite } = disjointSets(ids.length);
  source.forEach((a, e) => {
    if (capacity[e] > 0 && !inBarrier.has(a) && !inBarrier.has(target[e])) unite(a, target[e]);
  });
  // One more odd group than the barrier has nodes is enough.
  const groups = [...indicesBy(range(ids.length), find).values()]
    .filter((group) => group.length % 2 === 1 && !inBarrier.has(group[0]))
    .sort((a, b) => a.length - b.length)
    .slice(0, partners.length + 1);
  const names = namesOf(document);
  const named = (some: number[]) => listed(some.map((v) => names[v]));
  const nodes = groups.flat();
  let sentence = `${named(nodes)} can only pair with ${named(partners)}.`;
  if (partners.length === 0) {
    sentence =
      nodes.length === 1
        ? `${named(nodes)} cannot pair with anyone.`
        : `${named(nodes)} can only pair with each other, and ${nodes.length} is an odd number.`;
  } else if (nodes.length > groups.length) {
    const each = listed(groups.map((group) => `(${named(group)})`));
    sentence = `The groups ${each} are of odd size, so each needs a partner from outside, and that can only be ${named(partners)}.`;
  }
  return { sentence, nodes, partners };
}

/** `model` may ask for more than its document does, whose own lower bounds are `least`. */
async function explain(
  model: Model,
  least: Float64Array,
  signal?: AbortSignal,
): Promise<Explanation | undefined> {
  const lower = await lowerLeasts(model, signal);
  if (lower.changes === 0) return undefined;
  const sides = sidesOf(model.document);
  const cause = await (sides ? twoSidedCause(model, sides, signal) : generalCause(model, signal));
  const remedies = [
    await raiseMosts(model, lower.changes, least, signal),
    await allowPairs(model, signal),
    least === model.low ? lower : undefined,
  ].filter((remedy) => remedy !== undefined);
  return { ...cause, remedies: remedies.sort((a, b) => a.changes - b.changes) };
}

function explainable(document: ProblemDocument): Model | undefined {
  if (pointsOf(document.graph)) return undefined;
  const model = readProblem(document);
  return model.kind.isSubgraph && !forbidsAnything((model.core as Subgraph).forbid) ? model : undefined;
}

/** Undefined if there is a solution, for points, and for all but matchings and factors that forbid nothing. */
export async function whyNoSolution(
  document: ProblemDocument,
  { signal }: Options = {},
): Promise<Explanation | undefined> {
  const model = explainable(document);
  return model && explain(model, model.low, signal);
}

/** Why not every row of a table can have a partner. Undefined if they all can, or if there are no two sides. */
export async function whyLeftOut(
  document: ProblemDocument,
  { signal }: Options = {},
): Promise<Explanation | undefined> {
  const model = explainable(document);
  const sides = model && sidesOf(document);
  if (!model || !sides) return undefined;
  const core = model.core as Subgraph;
  const low = model.low.map((least, v) => (sides.isRow[v] && model.high[v] > 0 ? Math.max(least, 1) : least));
  return explain({ ...model, low, core: { ...core, factor: { ...core.factor, low } } }, model.low, signal);
}
