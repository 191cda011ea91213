// A T-join in the editor: which nodes are terminals, and which are on the boundary.
import { patched } from "../../model/editable.ts";
import { capacityIfBarred, type KindEditing, weightAttribute } from "../../model/editing.ts";
import type { NodeId, Statement } from "../../model/schema.ts";
import { type Role, withRole } from "./roles.ts";

const OFFERS: [Role, give: string, take: string][] = [
  ["terminals", "Make terminal", "Unmark terminal"],
  ["boundary", "Put on boundary", "Take off boundary"],
];

export const editing: KindEditing<"t-join"> = {
  start: (old, earlier) =>
    earlier ?? { kind: "t-join", terminals: "sink" in old ? [old.source, old.sink] : [] },
  follow(problem, { nodes }, { node }) {
    const ids = new Map(nodes.map(({ id }) => [String(id), id]));
    const kept = (list: NodeId[] = []) => list.flatMap((id) => ids.get(String(node(id))) ?? []);
    const boundary = kept(problem.boundary);
    return patched<Statement<"t-join">>(problem, {
      terminals: kept(problem.terminals),
      boundary: boundary.length > 0 ? boundary : undefined,
    });
  },
  options: () => [
    {
      type: "note",
      label:
        "Select nodes in the drawing to make them terminals, which need an odd number of chosen edges, or to put them on the boundary, where any number will do.",
    },
  ],
  edgeAttributes: (_, edges) => [weightAttribute("Weight"), ...capacityIfBarred(edges)],
  offers(problem, document, selection) {
    const ids = selection.nodes.map((v) => document.graph.nodes[v].id);
    if (ids.length === 0) return [];
    return OFFERS.map(([role, give, take]) => {
      const having = new Set(problem[role]?.map(String));
      const all = ids.every((id) => having.has(String(id)));
      const plural = role === "terminals" && ids.length > 1 ? "s" : "";
      const edit = () => ({ ...document, problem: withRole(problem, ids, all ? undefined : role) });
      return { label: (all ? take : give) + plural, edit };
    });
  },
};
