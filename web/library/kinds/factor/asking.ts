// A factor as homework: its rules in words, and what degrees and forbidden subgraphs add to a proof by duals.

import { counted, listed } from "../../base/words.ts";
import type { Answer } from "../../model/answer.ts";
import type { Asked, Filter, KindAsking } from "../../model/asking.ts";
import { edgeSetField, type Group, nodesField, numberField, replaced } from "../../model/fields.ts";
import type { Penalty } from "../../model/methods/branch-and-bound.ts";
import { type ListedShape, listedIn, type NodeId, type Statement } from "../../model/schema.ts";
import { valueAnswer } from "../by-hand/counts.ts";
import {
  bestInWords,
  compareSubgraphs,
  relaxed,
  SUBGRAPH_FILTERS,
  sizeOrWeight,
  subgraphAnswer,
} from "../subgraph/asking.ts";
import { dualForm } from "../subgraph/hand-dual.ts";
import { barrierForm, coverForm, searchTreeForm } from "../subgraph/hand-proofs.ts";
import { allListed, moveListed } from "./listed.ts";

type Problem = Statement<"factor">;

function degreeRule({ document }: Asked, { degree }: Problem): string {
  if (degree === undefined) return "every node has the degree written beside it";
  const [low, high] = Array.isArray(degree) ? degree : [degree, degree];
  const range =
    high === "unbounded"
      ? `at least ${low}`
      : low === high
        ? `exactly ${low}`
        : low === 0
          ? `at most ${high}`
          : `from ${low} to ${high}`;
  const excepted = document.graph.nodes?.some(
    (node) => typeof node === "object" && node.degree !== undefined,
  );
  return `every node has degree ${range}${excepted ? ", unless another is written beside it" : ""}`;
}

function forbidRule(question: Asked, { forbid = {} }: Problem): string {
  const { triangles, squares, bicliques, cycles } = forbid;
  const named = (shape: ListedShape, before: string) => {
    const each = listedIn(forbid, shape).map((cycle) => {
      if (!Array.isArray(cycle)) return `{${cycle.edges.map((e) => question.edgeName(e)).join(", ")}}`;
      const names = cycle.map((id) => question.nameOf(id));
      // Four nodes can hold three squares, so their order matters.
      return shape === "squares" ? names.join("–") : `{${names.join(", ")}}`;
    });
    return each.length > 0 && `${before} ${each.join(" or ")}`;
  };
  const shapes = [
    cycles && `no cycle of at most ${counted(cycles, "edge")}`,
    triangles === "all" && "no triangle",
    named("triangles", "no triangle on"),
    squares === "all" && "no cycle on four nodes",
    named("squares", "no square"),
    bicliques && `no complete bipartite subgraph with ${bicliques} nodes on each side`,
  ].filter((shape) => typeof shape === "string");
  return shapes.length > 0 ? `, and that holds ${listed(shapes)}` : "";
}

function penaltyGroups(penalties: Penalty[], set: (list: Penalty[]) => Answer): Group[] {
  const groups = penalties.map((penalty, i): Group => {
    const change = (part: Partial<Penalty>) => set(replaced(penalties, i, { ...penalty, ...part }));
    return {
      title: `Forbidden subgraph F${i + 1}`,
      fields: [
        edgeSetField(`F ${i}`, `Edges of F${i + 1}`, penalty.edges, (edges) => change({ edges })),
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

const dual = dualForm({
  blossomFields({ model: { low, high } }, blossom, name, key, set) {
    const leaving = edgeSetField(`I${key}`, `Leaving edges I(${name})`, blossom.edges, (edges) =>
      set({ edges }),
    );
    if (!low.some((least, v) => least > 0 && least < high[v])) return [leaving];
    return [
      leaving,
      nodesField(`W${key}`, `At their lower bound W(${name})`, blossom.lowNodes, (lowNodes) =>
        set({ lowNodes }),
      ),
    ];
  },
  groups: ({ problem }: Asked<"factor">, proof, set) =>
    problem.forbid ? penaltyGroups(proof.penalties ?? [], (penalties) => set({ penalties })) : [],
});

const restrictionMatters: Filter<Asked<"factor">> = {
  title: "The forbidden cycles change the optimum",
  async passes(question) {
    const [best, free] = [await question.optimum(), await relaxed(question, 1)];
    return best.status !== free.status || compareSubgraphs(question.model, free, best) > 0;
  },
};

export const asking: KindAsking<"factor"> = {
  goal(question) {
    const { problem } = question;
    return `a subgraph, ${bestInWords(problem)}, in which ${degreeRule(question, problem)}${forbidRule(question, problem)}`;
  },
  quantity: sizeOrWeight,
  solution: subgraphAnswer("subgraph", true),
  value: valueAnswer,
  proofs: { dual, "odd-set-cover": coverForm, barrier: barrierForm, json: searchTreeForm },
  offered: ({ forbid }, _, none) => [none ? "barrier" : "dual", ...(forbid ? (["json"] as const) : [])],
  caution:
    "Duals, with prices on forbidden subgraphs, prove many such optima but not all. For the rest, students must type a search tree as JSON.",
  renamed: (problem, node, edge) => moveListed(problem, { node, edge }),
  neededEdges: (problem, edges) =>
    allListed(problem).flatMap((cycle) => {
      if (!Array.isArray(cycle)) return cycle.edges;
      const isCorner = (id: NodeId) => cycle.map(String).includes(String(id));
      return [...edges.keys()].filter((e) => isCorner(edges[e].source) && isCorner(edges[e].target));
    }),
  capacities: ({ forbid }) => ({ refusal: forbid && "With `forbid`, every capacity must be 1." }),
  filters: ({ forbid }) => ({
    ...SUBGRAPH_FILTERS,
    ...(forbid && { "restriction-matters": restrictionMatters }),
  }),
};
