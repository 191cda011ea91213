// The fields of each kind of proof.
import type { Blossom, Dual } from "../../model/duals.ts";
import type { Penalty } from "../../model/methods/branch-and-bound.ts";

import type { NodeId } from "../../model/schema.ts";
import type { ProofKind } from "../authoring.ts";
import { countsOf } from "../notation.ts";
import type { Question } from "../question.ts";
import type { Answer, NodeNumbers, StudentProof, Uses } from "../submission.ts";
import { certificateHelp, certificateOutline } from "./certificate-help.ts";
import { type Field, type Group, indices, nodesField, replaced } from "./field.ts";

export const PROOF_TITLES: Record<ProofKind, string> = {
  dual: "Duals",
  "odd-set-cover": "Odd-set cover",
  barrier: "Barrier",
  cut: "Cut",
  "violated-cut": "No flow exists",
  ray: "No flow is best",
  "negative-cycle": "Negative cycle",
  json: "Certificate as JSON",
};

/** For a proof that the page made, or that `showable` has passed. */
export const proofKindOf = (proof?: StudentProof) =>
  (proof?.type === "flow" ? "cut" : proof?.type) as ProofKind | undefined;

const NO_DUAL: Dual = { nodeDuals: [], blossoms: [] };
const isPriced = ({ model: { core } }: Question) => core.type === "flow" && core.minCost;

export function emptyProof(question: Question, kind: ProofKind): StudentProof {
  const { core } = question.model;
  switch (kind) {
    case "dual":
      return { type: kind, ...NO_DUAL, ...(core.type === "subgraph" && core.sizeFirst && { size: NO_DUAL }) };
    case "odd-set-cover":
      return { type: kind, nodes: [], oddSets: [] };
    case "barrier":
      return { type: kind, S: [], T: [] };
    case "cut":
      return { type: "flow", cut: { sourceSide: [] }, ...(isPriced(question) && { potentials: [] }) };
    case "violated-cut":
      return { type: kind, nodes: [] };
    case "ray":
      return { type: kind, start: [], direction: [] };
    case "negative-cycle":
      return { type: kind, edges: [] };
    case "json":
      return { type: kind, text: certificateOutline(question) };
  }
}

type Proving = (proof: StudentProof) => Answer;
type ProofOf<Type> = Extract<StudentProof, { type: Type }>;

function numberField(key: string, label: string, value: string, set: (text: string) => Answer) {
  return { kind: "number", key, label, blank: "0", value, with: set } as const;
}

/** A number at each node, or at `only` some. */
function nodeFields(
  { model, names }: Question,
  key: string,
  list: NodeNumbers,
  set: (list: NodeNumbers) => Answer,
  only = [...model.ids.keys()],
): Field[] {
  return only.map((v) => {
    const isOwn = ({ node }: NodeNumbers[number]) => model.indexOf(node) === v;
    const change = (dual: string) => {
      const others = list.filter((entry) => !isOwn(entry));
      return set(dual ? [...others, { node: model.ids[v], dual }] : others);
    };
    return { ...numberField(`${key} ${v}`, names[v], list.find(isOwn)?.dual ?? "", change), node: v };
  });
}

/** `mark` tells the fields of a second dual from those of the first. */
function dualGroups(
  question: Question,
  dual: Dual,
  set: (part: Partial<Dual>) => Answer,
  { title, rule, mark = "" }: { title: string; rule: string; mark?: string },
): Group[] {
  const { model, document } = question;
  const { nodeDuals, blossoms } = dual;
  const fields = nodeFields(question, `y${mark}`, nodeDuals, (list) => set({ nodeDuals: list }));
  const y = { title, help: `${rule} Fractions such as 1/2 are fine.`, fields };
  if (model.core.type === "paths") return [y];

  const sets = blossoms.map((blossom, b): Group => {
    const name = `B${b + 1}${mark}`;
    const change = (part: Partial<Blossom>) =>
      set({ blossoms: replaced(blossoms, b, { ...blossom, ...part }) });
    const own: Field[] = [
      nodesField(`set${mark} ${b}`, `Nodes of ${name}`, blossom.nodes, (nodes) => change({ nodes })),
      numberField(`z${mark} ${b}`, `z(${name})`, blossom.dual, (z) => change({ dual: z })),
    ];
    if (document.problem.kind === "factor") {
      own.push({
        kind: "edges",
        key: `I${mark} ${b}`,
        label: `Leaving edges I(${name})`,
        value: blossom.edges ?? [],
        with: (uses) => change({ edges: indices(uses) }),
      });
      if (model.low.some((least, v) => least > 0 && least < model.high[v]))
        own.push(
          nodesField(`W${mark} ${b}`, `At their lower bound W(${name})`, blossom.lowNodes, (lowNodes) =>
            change({ lowNodes }),
          ),
        );
    }
    return { title: `Blossom ${name}`, fields: own, without: () => set({ blossoms: replaced(blossoms, b) }) };
  });
  const more = {
    label: mark ? "Add a blossom for the size" : "Add a blossom",
    key: `set${mark} ${blossoms.length}`,
    with: () => set({ blossoms: [...blossoms, { nodes: [], dual: "" }] }),
  };
  return [y, ...sets, { fields: [], more }];
}

function dualRule(objective: string | undefined, weight: string): string {
  if (objective === "min-weight")
    return `For each edge uv: y(u) + y(v) − the z of the sets around it ≤ ${weight}.`;
  return `For each edge uv: y(u) + y(v) + the z of the sets around it ≥ ${objective === "max-cardinality" ? "1" : weight}.`;
}

function penaltyGroups(penalties: Penalty[], set: (list: Penalty[]) => Answer): Group[] {
  const groups = penalties.map((penalty, i): Group => {
    const change = (part: Partial<Penalty>) => set(replaced(penalties, i, { ...penalty, ...part }));
    const edges: Field = {
      kind: "edges",
      key: `F ${i}`,
      label: `Edges of F${i + 1}`,
      value: penalty.edges,
      with: (uses) => change({ edges: indices(uses) }),
    };
    return {
      title: `Forbidden subgraph F${i + 1}`,
      fields: [
        edges,
        numberField(`price ${i}`, `Price of F${i + 1}`, penalty.price, (price) => change({ price })),
      ],
      without: () => set(replaced(penalties, i)),
    };
  });
  const more = {
    label: "Price a forbidden subgraph",
    key: `F ${penalties.length}`,
    with: () => set([...penalties, { edges: [], price: "" }]),
  };
  const help =
    "A price counts like a z on each edge of its subgraph, and in the bound once for each of those edges but one. If no prices will do, give a search tree as JSON.";
  return [...groups, { fields: [], more, help }];
}

function dualForm(question: Question, proof: ProofOf<"dual">, proving: Proving): Group[] {
  const { problem } = question.document;
  const set = (part: Partial<ProofOf<"dual">>) => proving({ ...proof, ...part });
  const main = (rule: string) => dualGroups(question, proof, set, { title: "Node duals y", rule });
  if (problem.kind === "shortest-paths")
    return main(
      "Along each edge, y may change by at most its length. Each target’s y must exceed the source’s by the length of its path.",
    );
  const { core } = question.model;
  if (core.type !== "subgraph" || !core.sizeFirst) {
    const forbids = problem.kind === "factor" && problem.forbid;
    const prices = forbids ? penaltyGroups(proof.penalties ?? [], (penalties) => set({ penalties })) : [];
    return [...main(dualRule(problem.objective, "its weight")), ...prices];
  }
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
    ...dualGroups(question, size, setSize, { title: "Duals y′ for the size", rule, mark: "′" }),
  ];
}

function cappedNodes({ model: { core, ids } }: Question): number[] {
  return core.type === "flow" ? [...ids.keys()].filter((v) => Number.isFinite(core.nodeCapacity[v])) : [];
}

function cutForm(question: Question, proof: ProofOf<"flow">, proving: Proving): Group[] {
  const { cut = { sourceSide: [] }, potentials = [], tolls = [] } = proof;
  const { core } = question.model;
  const capped = cappedNodes(question);
  const set = (part: Partial<ProofOf<"flow">>) => proving({ ...proof, ...part });
  const fields = [
    nodesField("side", "The source’s side", cut.sourceSide, (sourceSide) =>
      set({ cut: { ...cut, sourceSide } }),
    ),
    nodesField("through", "Nodes that are cut", cut.cutNodes, (cutNodes) =>
      set({ cut: { ...cut, cutNodes } }),
    ),
  ].slice(0, capped.length > 0 ? 2 : 1);
  const back =
    core.type === "flow" && core.lower.some(Boolean)
      ? ", less the lower bounds of the edges that lead back,"
      : "";
  const groups: Group[] = [
    { help: `The capacity of the cut${back} must equal the amount of your flow.`, fields },
  ];
  if (!isPriced(question)) return groups;
  groups.push({
    title: "Potentials π",
    help: "The reduced cost of u→v is its cost + π(u) − π(v). It must be ≥ 0 if the edge could carry more, and ≤ 0 if it could carry less.",
    fields: nodeFields(question, "potential", potentials, (list) => set({ potentials: list })),
  });
  if (capped.length > 0)
    groups.push({
      title: "Tolls",
      help: "A full node may charge a toll, which adds to the cost of every edge that leaves it.",
      fields: nodeFields(question, "toll", tolls, (list) => set({ potentials, tolls: list }), capped),
    });
  return groups;
}

const withCounts = (uses: Uses) => Array.from(countsOf(uses), ([index, count]) => ({ index, count }));

export function proofGroups(question: Question, answer: Answer): Group[] {
  const { certificate: proof } = answer;
  const { problem } = question.document;
  const proving: Proving = (certificate) => ({ ...answer, certificate });
  const single = (help: string, ...fields: Field[]) => [{ help, fields }];
  switch (proof?.type) {
    case "dual":
      return dualForm(question, proof, proving);
    case "odd-set-cover": {
      const { nodes, oddSets } = proof;
      const withSet = (i: number, set?: NodeId[]) =>
        proving({ ...proof, oddSets: replaced(oddSets, i, set) });
      const help =
        "Every edge needs an end among the single nodes, or both ends in one odd set. A node counts 1, and a set of 2k + 1 nodes counts k.";
      return [
        {
          help,
          fields: [nodesField("cover", "Single nodes", nodes, (ids) => proving({ ...proof, nodes: ids }))],
        },
        ...oddSets.map((set, i) => ({
          title: `Odd set ${i + 1}`,
          fields: [nodesField(`set ${i}`, `Nodes of set ${i + 1}`, set, (ids) => withSet(i, ids))],
          without: () => withSet(i),
        })),
        {
          fields: [],
          more: {
            label: "Add an odd set",
            key: `set ${oddSets.length}`,
            with: () => withSet(oddSets.length, []),
          },
        },
      ];
    }
    case "barrier": {
      const S = nodesField("S", "Nodes of S", proof.S, (ids) => proving({ ...proof, S: ids }));
      const T = nodesField("T", "Nodes of T", proof.T, (ids) => proving({ ...proof, T: ids }));
      if (problem.kind === "factor")
        return single("Two disjoint sets that break the Tutte–Lovász condition. Either may be empty.", S, T);
      const need = answer.infeasible
        ? "more than |S| odd components"
        : "as many odd components as |S| and your free nodes together";
      return single(`Removing S must leave ${need}. S may be empty.`, S);
    }
    case "flow":
      return cutForm(question, proof, proving);
    case "violated-cut": {
      const fields = [
        nodesField("overloaded", "The overloaded set", proof.nodes, (nodes) => proving({ ...proof, nodes })),
        nodesField("through", "Nodes that are cut", proof.cutNodes, (cutNodes) =>
          proving({ ...proof, cutNodes }),
        ),
      ];
      return single(
        "More must enter the set than can leave it, or the reverse. It holds both the source and the sink, or neither.",
        ...fields.slice(0, cappedNodes(question).length > 0 ? 2 : 1),
      );
    }
    case "ray": {
      const field = (key: "start" | "direction", label: string): Field => ({
        kind: "edges",
        key,
        label,
        repeats: key === "start",
        value: proof[key],
        with: (uses) => proving({ ...proof, [key]: withCounts(uses) }),
      });
      return single(
        "Give any flow, and unbounded edges that can be added to it again and again, each time for the better. Type a count after a star.",
        field("start", "A flow"),
        field("direction", "What can be added"),
      );
    }
    case "negative-cycle":
      return single("Needed only if a negative cycle is why there is none.", {
        kind: "edges",
        key: "cycle",
        label: "Edges of the cycle",
        value: proof.edges,
        with: (uses) => proving({ ...proof, edges: indices(uses) }),
      });
    case "json": {
      const field: Field = {
        kind: "text",
        key: "json",
        label: PROOF_TITLES.json,
        value: proof.text,
        with: (text) => proving({ ...proof, text }),
      };
      return [{ fields: [field], references: certificateHelp(question) }];
    }
    default:
      return [];
  }
}
