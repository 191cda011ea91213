// Duals as a student's proof that a matching or a factor is optimal.

import * as v from "valibot";
import { signed } from "../../base/words.ts";
import type { Answer, StudentProof } from "../../model/answer.ts";
import type { Asked, Claim, ProofForm } from "../../model/asking.ts";
import type { Blossom, Dual } from "../../model/duals.ts";
import type { Field, Group } from "../../model/fields.ts";
import { nodesField, numberField, replaced } from "../../model/fields.ts";
import type { Given } from "../../model/grading.ts";
import type { Reason } from "../../model/result.ts";
import type { NodeId } from "../../model/schema.ts";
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
type Subgraph = Asked<"matching" | "factor">;

/** What the duals of a kind have beyond those of a matching. */
interface Extras {
  blossomFields?(
    question: Asked,
    blossom: Blossom,
    name: string,
    key: string,
    set: (part: Partial<Blossom>) => Answer,
  ): Field[];
  groups?(question: Asked, proof: Proof, set: (part: Partial<Proof>) => Answer): Group[];
}

const NO_DUAL: Dual = { nodeDuals: [], blossoms: [] };

/** The blossoms of a dual, each with all that it inherits from those inside it. */
function flatBlossoms({ model }: Asked, { blossoms }: Dual) {
  const flat = blossoms.map(({ dual }) => ({
    dual,
    nodes: [] as NodeId[],
    edges: [] as number[],
    lowNodes: [] as NodeId[],
  }));
  blossoms.forEach(({ nodes, edges = [], lowNodes = [] }, own) => {
    for (let b: number | undefined = own; b !== undefined; b = blossoms[b].parent) {
      flat[b].nodes.push(...nodes);
      flat[b].edges.push(...edges);
      flat[b].lowNodes.push(...lowNodes);
    }
  });
  return flat.map((blossom) => {
    const inside = new Set(blossom.nodes.map((id) => model.indexOf(id)));
    const leaves = (e: number) => inside.has(model.source[e]) !== inside.has(model.target[e]);
    return { ...blossom, edges: [...new Set(blossom.edges.filter(leaves))] };
  });
}

/** `mark` tells the fields of a second dual from those of the first. */
function dualGroups(
  question: Asked,
  extras: Extras,
  dual: Dual,
  set: (part: Partial<Dual>) => Answer,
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

function proofGroups(
  question: Subgraph,
  extras: Extras,
  proof: Proof,
  set: (part: Partial<Proof>) => Answer,
): Group[] {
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
  return cause
    ? {
        ...fault,
        ...cause,
        code: fault.code,
        message: `For the size, every weight counts as 1. ${cause.message}`,
      }
    : fault;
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
    const sets = flatBlossoms(question, proof).map(({ nodes, dual, edges }, b) => {
      return {
        key: `b${b}`,
        name: `B${b + 1}`,
        nodes: nodes.map(question.model.indexOf),
        dual: clipped(dual) || "0",
        edges,
      };
    });
    return { sets };
  },
  lines: (question, proof) =>
    proof.size
      ? [
          ...dualLines(question, "For the size, y", proof.size),
          ...dualLines(question, `With a bonus of ${proof.bonus}, y`, proof),
        ]
      : dualLines(question, "y", proof),
  judge: judgeDual,
});
