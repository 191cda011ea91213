// Shortest paths as homework. The teacher names the targets, or else every node is one.

import { listed } from "../../base/words.ts";
import type { KindAsking } from "../../model/asking.ts";
import { askedPaths, distancesAnswer, pathsAnswer, targetsOf } from "./hand-answers.ts";
import { PATH_PROOFS } from "./hand-proofs.ts";

export const asking: KindAsking<"shortest-paths"> = {
  posed: (problem) => (problem.targets?.length ? problem : { ...problem, targets: "all" }),
  goal(question) {
    const { problem, names } = question;
    const targets = targetsOf(question).map((v) => names[v]);
    const each = Array.isArray(problem.targets) ? `each of ${listed(targets, Infinity)}` : "every other node";
    return `a shortest path from ${question.nameOf(problem.source)} to ${targets.length === 1 ? targets[0] : each}`;
  },
  note: ({ model }) =>
    model.weight.some((length: number | bigint) => length < 0)
      ? "A path repeats no node. If the source can reach a negative cycle, say that there is none."
      : undefined,
  quantity: () => "length",
  solution: pathsAnswer,
  value: distancesAnswer,
  inParts: ({ targets }) => targets?.length !== 1,
  keyLines: (question, best) =>
    askedPaths(question, best).map(
      ({ target, exactDistance, edges }) =>
        `To ${question.nameOf(target)}: length ${exactDistance}, by ${question.notation.writeEdges(edges) || "no edge"}`,
    ),
  proofs: PATH_PROOFS,
  offered: (_, edges, none) => [
    none ? "negative-cycle" : edges.some(({ weight }) => Number(weight) < 0) ? "json" : "dual",
  ],
  renamed: (problem, node) => ({
    ...problem,
    source: node(problem.source),
    ...(Array.isArray(problem.targets) && { targets: problem.targets.map(node) }),
  }),
  filters: () => ({
    "has-answer": {
      title: "“There is none” is wrong",
      async passes(question) {
        const best = await question.optimum();
        return best.status === "optimal" && askedPaths(question, best).length >= targetsOf(question).length;
      },
    },
  }),
  choices(problem, { nodes, indexOf }) {
    const chosen = Array.isArray(problem.targets) ? problem.targets.map(indexOf) : [];
    const options = nodes.map(({ name }, v) => {
      const pressed = chosen.includes(v);
      const ids = (pressed ? chosen.filter((w) => w !== v) : [...chosen, v]).flatMap(
        (w) => nodes[w]?.id ?? [],
      );
      return {
        label: name,
        pressed,
        problem: { ...problem, targets: ids.length > 0 ? ids : ("all" as const) },
      };
    });
    const help =
      chosen.length > 0 ? "Ask for the path to" : "Every node is a target, unless you choose some:";
    return { name: "Targets", help, options: options.filter((_, v) => v !== indexOf(problem.source)) };
  },
};
