// "Prove it": a solution and a certificate, which go to the same verifier as the solver's own.
import { BlossomLabError } from "../../base/error.ts";
import { parseJson } from "../../formats/json-text.ts";
import type { OddSetCover } from "../../model/certificate.ts";
import type { Path, Reason, Result } from "../../model/result.ts";
import type { NodeId } from "../../model/schema.ts";
import type { Model, Sentences } from "../../model/solving.ts";
import { Malformed, readCounts, readList, readNodes, readObject } from "../../model/untrusted.ts";
import { Question } from "../question.ts";
import { nameOf } from "../statement.ts";
import { correct, type Given, type Grade, incorrect, readNumber } from "../verdict.ts";
import { explainPrices, readPrices, splitDual } from "./flow-proofs.ts";
import { gradePaths } from "./paths.ts";
import { gradeSolution } from "./solution.ts";
import { edgesAt, otherEnd } from "./trails.ts";

/** The connected components that are left without the `removed` nodes. */
export function components(model: Model, removed: Iterable<number> = []): number[][] {
  const at = edgesAt(
    model,
    [...model.source.keys()].filter((e) => model.capacity[e] > 0),
  );
  const seen = new Set(removed);
  const found: number[][] = [];
  for (const root of model.ids.keys()) {
    if (seen.has(root)) continue;
    seen.add(root);
    const component = [root];
    for (const v of component) {
      for (const w of at[v].map((e) => otherEnd(model, e, v))) {
        if (!seen.has(w)) component.push(w);
        seen.add(w);
      }
    }
    found.push(component);
  }
  return found;
}

/** The odd-set cover whose capacity is the Tutte-Berge bound of `barrier`. */
export function coverOfBarrier(model: Model, barrier: number[]): OddSetCover {
  const nodes = [...new Set(barrier)];
  const sets = components(model, barrier);
  for (const set of sets) if (set.length % 2 === 0) nodes.push(...set.splice(0, 1));
  const named = (list: number[]) => list.map((v) => model.ids[v]);
  return { type: "odd-set-cover", nodes: named(nodes), oddSets: sets.map(named) };
}

/** The solver's result with the student's solution and certificate in the place of its own. */
function claimedResult({ model }: Question, best: Result, given: Given, certificate: unknown) {
  // Without `cycle`, the edges of a negative cycle may come in any order.
  if (best.status !== "optimal" || best.paths) return { ...best, certificate, cycle: undefined };
  const counts = readCounts(given.edges, "answer.edges", model.source.length);
  const edges = [...counts.keys()]
    .filter((e) => counts[e] > 0)
    .map((index) => ({
      index,
      source: model.ids[model.source[index]],
      target: model.ids[model.target[index]],
      count: counts[index],
    }));
  return { ...best, edges, size: counts.reduce((sum, count) => sum + count, 0), certificate };
}

/** A number as typed numbers are read elsewhere. A blank one is 0. */
const typed = (value: unknown, name: string) =>
  typeof value === "string" ? String(readNumber(value.trim() || "0", name)) : value;

function tidyList(
  owner: Given,
  key: string,
  field: string,
  name: (entry: Given, i: number) => string,
): Given[] {
  return readList(owner[key], `certificate.${key}`).map((item, i) => {
    const entry = readObject(item, `certificate.${key}[${i}]`);
    return { ...entry, [field]: typed(entry[field], name(entry, i)) };
  });
}

function tidyDual(question: Question, dual: Given): Given {
  const y = ({ node }: Given) =>
    `The dual of ${typeof node === "object" ? "a node" : nameOf(question, node as NodeId)}`;
  return {
    ...dual,
    nodeDuals: tidyList(dual, "nodeDuals", "dual", y),
    blossoms: tidyList(dual, "blossoms", "dual", (_, b) => `The dual of B${b + 1}`),
  };
}

function parsed(text: unknown): unknown {
  if (typeof text !== "string" || text.trim() === "") throw new Malformed("The certificate is empty.");
  try {
    return parseJson(text);
  } catch (error) {
    throw error instanceof BlossomLabError ? new Malformed(error.message) : error;
  }
}

/** The student's proof, out of its text if it is one, and with its typed numbers read. */
function readProof(question: Question, value: unknown): Given {
  const outer = readObject(value, "answer.certificate");
  const proof = outer.type === "json" ? readObject(parsed(outer.text), "The certificate") : outer;
  if (proof.type !== "dual") return proof;
  const dual = tidyDual(question, proof);
  const penalties = tidyList(proof, "penalties", "price", (_, i) => `The price of F${i + 1}`);
  // Duals with penalties are a search that ends at its root.
  if (penalties.length > 0)
    return {
      type: "branch-and-bound",
      priced: true,
      parts: [{ nodes: question.model.ids, tree: [{ dual, penalties }] }],
    };
  const size =
    proof.size === undefined ? undefined : tidyDual(question, readObject(proof.size, "certificate.size"));
  return { ...dual, size, bonus: typed(proof.bonus, "The bonus") };
}

const asGrade = ({ code, message, witness }: Reason) => incorrect(code, message, witness);

async function checkPrices(question: Question, best: Result, given: Given, proof: Given) {
  const prices = readPrices(question, proof);
  const fault = await question.faultIn(
    claimedResult(question, best, given, { ...proof, cost: splitDual(prices) }),
  );
  if (fault?.code !== "cost-unproved") return fault && asGrade(fault);
  const counts = readCounts(given.edges, "answer.edges", question.model.source.length);
  return explainPrices(question, counts, prices) ?? asGrade(fault);
}

/** The student's paths are known to be shortest, so the solver's stand in for them. */
async function checkPotentials(question: Question, every: Path[], { nodeDuals }: Given) {
  const paths = every.filter(({ edges }) => edges);
  const fault = await question.faultIn({
    status: "optimal",
    paths,
    certificate: { type: "potentials", nodeDuals },
  });
  return fault && asGrade(fault);
}

/** Where the verifier's own sentence would not fit the form that the student filled in. */
function sentencesFor({ type, priced }: Given): Sentences | undefined {
  if (type === "violated-cut")
    return { "wrong-certificate": () => "A violated cut can only prove that no flow exists at all." };
  // A student who only gave prices has drawn no tree.
  if (!priced) return undefined;
  return {
    "search-allows-solution": () => "Your duals and prices leave room for a solution.",
    "search-allows-better": ({ numbers, weight }) =>
      `Your duals and prices leave room for a solution of weight ${weight(numbers[0])}.`,
  };
}

/** The verifier does not say where the duals for the size fail, but it does for the problem that only counts edges. */
async function explainSize(question: Question, given: Given, size: unknown): Promise<Reason | undefined> {
  const { graph, problem } = question.document;
  if (size === undefined || (problem.kind !== "matching" && problem.kind !== "factor")) return undefined;
  const counting = { ...problem, objective: "max-cardinality", maxCardinalityFirst: false } as const;
  const fault = await new Question({ graph, problem: counting, exercise: question.settings }).faultIn({
    status: "optimal",
    edges: given.edges,
    certificate: { ...size, type: "dual" },
  });
  return fault && { ...fault, message: `For the size, every weight counts as 1. ${fault.message}` };
}

/** What is wrong with the proof of a right answer, if anything. */
async function findFlaw(question: Question, given: Given): Promise<Grade | undefined> {
  const { model, document } = question;
  const best = await question.optimum();
  // With no negative cycle, the right "there is none" of a path problem needs no more than the graph.
  if (given.infeasible && best.status === "optimal") return undefined;
  if (given.certificate === undefined) return incorrect("no-proof", "The proof is missing.");
  const stated = readProof(question, given.certificate);
  if (
    stated.type === "flow" &&
    stated.potentials !== undefined &&
    model.core.type === "flow" &&
    best.status === "optimal"
  )
    return checkPrices(question, best, given, stated);
  if (best.paths && stated.type === "dual") return checkPotentials(question, best.paths, stated);

  const { problem } = document;
  const isLargest = problem.kind === "matching" && problem.objective === "max-cardinality";
  const isTutteBerge =
    isLargest && best.status === "optimal" && stated.type === "barrier" && !readList(stated.T, "T").length;
  const barrier = isTutteBerge ? [...new Set(readNodes(stated.S, "certificate.S", model))] : undefined;
  const certificate = barrier ? coverOfBarrier(model, barrier) : stated;
  const fault = await question.faultIn(
    claimedResult(question, best, given, certificate),
    sentencesFor(stated),
  );
  if (!fault) return undefined;
  if (fault.code === "size-unproved")
    return asGrade({ ...fault, ...(await explainSize(question, given, stated.size)), code: fault.code });
  if (!barrier) return asGrade(fault);
  const odd = components(model, barrier).filter(({ length }) => length % 2 === 1).length;
  const bound = (model.ids.length + barrier.length - odd) / 2;
  const feedback = `Without the ${barrier.length} nodes of S, ${odd} odd components are left. That shows only that a matching has at most ${bound} edges.`;
  return incorrect("bound-not-tight", feedback, { nodes: barrier.map((v) => model.ids[v]) });
}

export async function gradeProof(question: Question, given: Given): Promise<Grade> {
  const isPaths = question.model.core.type === "paths";
  const solution = await (isPaths ? gradePaths : gradeSolution)(question, given);
  if (solution.verdict !== "correct")
    return { ...solution, score: Math.min(solution.score, question.credit.solution) };
  const flaw = await findFlaw(question, given).catch((error: unknown) => {
    // A slip of the pen in the proof must not cost the credit for the solution.
    if (error instanceof Malformed) return incorrect("malformed-result", error.message);
    throw error;
  });
  if (!flaw) return correct(`${solution.feedback} Your proof holds.`);
  const feedback = `${solution.feedback} But that is not proved yet. ${flaw.feedback}`;
  return { ...flaw, score: question.credit.solution, feedback };
}
