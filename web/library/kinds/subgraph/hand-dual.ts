// Duals as a student's proof that a matching or a factor is optimal.

import * as v from "valibot";
import { signed } from "../../base/words.ts";
import type { StudentProof } from "../../model/answer.ts";
import type { Asked, Claim, ProofForm } from "../../model/asking.ts";
import type { Blossom, Dual } from "../../model/duals.ts";
import type { Patch } from "../../model/fields.ts";
import { type Field, type Group, nodesField, numberField, replaced } from "../../model/fields.ts";
import type { Given } from "../../model/grading.ts";
import type { Reason } from "../../model/result.ts";
import type { SubgraphKind } from "../../model/schema.ts";
import type { Sentences } from "../../model/solving.ts";
import { readObject } from "../../model/untrusted.ts";
import {
  clipped,
  nodeFields,
  nodeSet,
  numbersLine,
  tidyExact,
  tidyList,
  tidyNodeDuals,
} from "../by-hand/forms.ts";
import { isSizeFirst } from "./asking.ts";

type Proof = Extract<StudentProof, { type: "dual" }>;
type Subgraph = Asked<SubgraphKind>;

/** What the duals of a kind have beyond those of a matching. */
interface Extras {
  blossomFields?(question: Asked, blossom: Blossom, name: string, key: string, set: Patch<Blossom>): Field[];
  groups?(question: Asked, proof: Proof, set: Patch<Proof>): Group[];
}

const NO_DUAL: Dual = { nodeDuals: [], blossoms: [] };

/** The blossoms of a dual, each with all that it inherits from those inside it. */
function flatBlossoms({ model }: Asked, { blossoms }: Dual) {
  const within = blossoms.map((): Blossom[] => []);
  for (const [own, blossom] of blossoms.entries())
    for (let b: number | undefined = own; b !== undefined; b = blossoms[b].parent) within[b].push(blossom);
  return within.map((parts, b) => {
    const nodes = parts.flatMap((part) => part.nodes);
    const inside = new Set(nodes.map(model.indexOf));
    const leaves = (e: number) => inside.has(model.source[e]) !== inside.has(model.target[e]);
    const edges = [...new Set(parts.flatMap((part) => part.edges ?? []).filter(leaves))];
    return { dual: blossoms[b].dual, nodes, edges, lowNodes: parts.flatMap((part) => part.lowNodes ?? []) };
  });
}

/** `mark` tells the fields of a second dual from those of the first. */
function dualGroups(
  question: Asked,
  extras: Extras,
  dual: Dual,
  set: Patch<Dual>,
  { title, rule, mark = "" }: { title: string; rule: string; mark?: string },
): Group[] {
  const { nodeDuals, blossoms } = dual;
  const fields = nodeFields(question, `y${mark}`, nodeDuals, (list) => set({ nodeDuals: list }));
  const sets = blossoms.map((blossom, b): Group => {
    const name = `B${b + 1}${mark}`;
    const change = (part: Partial<Blossom>) =>
      set({ blossoms: replaced(blossoms, b, { ...blossom, ...part }) });
    const own: Field[] = [
      nodesField(`set${mark} ${b}`, `Nodes of ${name}`, blossom.nodes, (nodes) => change({ nodes })),
      numberField(`z${mark} ${b}`, `z(${name})`, blossom.dual, (z) => change({ dual: z })),
      ...(extras.blossomFields?.(question, blossom, name, `${mark} ${b}`, change) ?? []),
    ];
    return { title: `Blossom ${name}`, fields: own, without: () => set({ blossoms: replaced(blossoms, b) }) };
  });
  const more = {
    label: mark ? "Add a blossom for the size" : "Add a blossom",
    key: `set${mark} ${blossoms.length}`,
    with: () => set({ blossoms: [...blossoms, { nodes: [], dual: "" }] }),
  };
  return [{ title, help: `${rule} Fractions such as 1/2 are fine.`, fields }, ...sets, { fields: [], more }];
}

function dualRule(objective: string | undefined, weight: string): string {
  if (objective === "min-weight")
    return `For each edge uv: y(u) + y(v) − the z of the sets around it ≤ ${weight}.`;
  return `For each edge uv: y(u) + y(v) + the z of the sets around it ≥ ${objective === "max-cardinality" ? "1" : weight}.`;
}

function proofGroups(question: Subgraph, extras: Extras, proof: Proof, set: Patch<Proof>): Group[] {
  const { problem } = question;
  const main = (rule: string) => dualGroups(question, extras, proof, set, { title: "Node duals y", rule });
  if (!isSizeFirst(question.model))
    return [
      ...main(dualRule(problem.objective, "its weight")),
      ...(extras.groups?.(question, proof, set) ?? []),
    ];
  const { size = NO_DUAL, bonus = "" } = proof;
  const setSize = (part: Partial<Dual>) => set({ size: { ...size, ...part } });
  const rule = `These show that no solution has more edges. ${dualRule("max-cardinality", "1")}`;
  return [
    {
      help: "Make every edge better by one bonus, so that your solution is the best of any size.",
      fields: [numberField("bonus", "Bonus", bonus, (text) => set({ bonus: text }))],
    },
    ...main(
      dualRule(problem.objective, `its weight ${problem.objective === "min-weight" ? "−" : "+"} the bonus`),
    ),
    ...dualGroups(question, extras, size, setSize, { title: "Duals y′ for the size", rule, mark: "′" }),
  ];
}

function dualLines(question: Asked, name: string, dual: Dual): string[] {
  const blossoms = flatBlossoms(question, dual)
    .filter(({ dual: z }) => z !== "0")
    .map(({ nodes, edges, lowNodes, dual: z }) => {
      const leaving = edges.length > 0 ? `, I = {${question.notation.writeEdges(edges)}}` : "";
      const low = lowNodes.length > 0 ? `, W = ${nodeSet(question, lowNodes)}` : "";
      return `z = ${z} on ${nodeSet(question, nodes)}${leaving}${low}`;
    });
  return [...numbersLine(question, name, dual.nodeDuals), ...blossoms];
}

const tidyDual = (question: Asked, dual: Given): Given => ({
  ...dual,
  nodeDuals: tidyNodeDuals(question, dual),
  blossoms: tidyList(dual, "blossoms", "dual", (_, b) => `The dual of B${b + 1}`),
});

/** A student who only gave prices has drawn no tree, of which the verifier's own sentences speak. */
const PRICED: Sentences = {
  "search-allows-solution": () => "Your duals and prices leave room for a solution.",
  "search-allows-better": ({ numbers, weight }) =>
    `Your duals and prices leave room for a solution of weight ${weight(numbers[0])}.`,
};

async function judgeDual(
  question: Subgraph,
  proof: Given,
  { edges, verify }: Claim,
): Promise<Reason | undefined> {
  const dual = tidyDual(question, proof);
  const penalties = tidyList(proof, "penalties", "price", (_, i) => `The price of F${i + 1}`);
  // Duals with penalties are a search that ends at its root.
  const parts = [{ nodes: question.model.ids, tree: [{ dual, penalties }] }];
  if (penalties.length > 0) return verify({ type: "branch-and-bound", parts }, PRICED);
  const size =
    proof.size === undefined ? undefined : tidyDual(question, readObject(proof.size, "certificate.size"));
  const fault = await verify({ ...dual, size, bonus: tidyExact(proof.bonus, "The bonus") });
  if (fault?.code !== "size-unproved" || !size) return fault;

  // The verifier does not say where the duals for the size fail, but it does for the problem that only counts edges.
  const problem = { ...question.problem, objective: "max-cardinality", maxCardinalityFirst: false } as const;
  const cause = await question
    .about({ ...question.document, problem })
    .faultIn({ status: "optimal", edges, certificate: { ...size, type: "dual" } });
  if (!cause) return fault;
  return { ...cause, code: fault.code, message: `For the size, every weight counts as 1. ${cause.message}` };
}

export const dualForm = (extras: Extras = {}): ProofForm<"dual"> => ({
  title: "Duals",
  shape({ nodes, edges, text, numbers }) {
    const blossom = v.strictObject({
      nodes,
      dual: text,
      edges: v.optional(edges),
      lowNodes: v.optional(nodes),
    });
    const dual = { nodeDuals: numbers, blossoms: v.array(blossom) };
    return v.object({
      type: v.literal("dual"),
      ...dual,
      size: v.optional(v.object(dual)),
      bonus: v.optional(text),
      penalties: v.optional(v.array(v.object({ edges, price: text }))),
    });
  },
  beyond: ["parent"],
  empty: ({ model }) => ({ type: "dual", ...NO_DUAL, ...(isSizeFirst(model) && { size: NO_DUAL }) }),
  groups: (question: Subgraph, proof, set) => proofGroups(question, extras, proof, set),
  draw(question, proof, mark) {
    for (const { node, dual } of proof.nodeDuals) mark([node], { dual: signed(clipped(dual)) });
    const sets = flatBlossoms(question, proof).map(({ nodes: ids, dual, edges }, b) => {
      const nodes = ids.map(question.model.indexOf);
      return { key: `b${b}`, name: `B${b + 1}`, nodes, dual: clipped(dual) || "0", edges };
    });
    return { sets };
  },
  lines(question, proof) {
    if (!proof.size) return dualLines(question, "y", proof);
    const main = dualLines(question, `With a bonus of ${proof.bonus}, y`, proof);
    return [...dualLines(question, "For the size, y", proof.size), ...main];
  },
  judge: judgeDual,
});
