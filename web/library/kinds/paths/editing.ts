// Shortest paths in the editor: the source, and the nodes whose paths are listed.

import { patched, sameId } from "../../model/editable.ts";
import { capacityIfBarred, idIn, idNamed, type KindEditing, weightAttribute } from "../../model/editing.ts";
import type { NodeId, Statement } from "../../model/schema.ts";
import { single } from "../../model/selection.ts";

type Problem = Statement<"shortest-paths">;

const withTargets = (problem: Problem, targets: NodeId[]) =>
  patched(problem, { targets: targets.length > 0 ? targets : undefined });

export const editing: KindEditing<"shortest-paths"> = {
  start: (old, earlier) => earlier ?? { kind: "shortest-paths", source: "source" in old ? old.source : "" },
  follow(problem, graph, { node }) {
    const next = {
      ...problem,
      source:
        idIn(graph, node(problem.source)) ??
        idNamed(graph.nodes, /^(s|source)$/i) ??
        graph.nodes[0]?.id ??
        "",
    };
    if (!Array.isArray(problem.targets)) return next;
    return withTargets(
      next,
      problem.targets.flatMap((id) => idIn(graph, node(id)) ?? []),
    );
  },
  options: (problem) => [
    { type: "node", label: "Source", value: problem.source, set: (source) => ({ ...problem, source }) },
    {
      type: "check",
      label: "List the path to every node",
      value: problem.targets === "all",
      set: (on) => patched(problem, { targets: on && "all" }),
    },
    { type: "note", label: "To see one path, select its last node in the drawing.", solving: true },
  ],
  edgeAttributes: (_, edges) => [weightAttribute("Length"), ...capacityIfBarred(edges)],
  offers(problem, document, selection) {
    const { nodes } = document.graph;
    const id = single(selection)?.kind === "node" ? nodes[selection.nodes[0]].id : undefined;
    if (id === undefined || sameId(id, problem.source)) return [];
    const listed = problem.targets === "all" ? nodes.map((node) => node.id) : (problem.targets ?? []);
    const others = listed.filter((other) => !sameId(other, id));
    const shown = others.length < listed.length;
    return [
      { label: "Make source", edit: () => ({ ...document, problem: { ...problem, source: id } }) },
      {
        label: shown ? "Hide its path" : "Show its path",
        edit: () => ({ ...document, problem: withTargets(problem, shown ? others : [...listed, id]) }),
      },
    ];
  },
};
