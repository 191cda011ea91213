// What the editor knows of each kind of problem as a whole.

import type { ListedFields } from "../formats/writers/edge-list.ts";
import type { Method, ProblemStatement } from "../model/schema.ts";
import { type EditorDocument, patched } from "./document.ts";
import { changeForbid, listedTriangles, remove } from "./edits.ts";
import { NOTHING } from "./selection.ts";
import { selectedTriangle } from "./triangles.ts";

type Kind = ProblemStatement["kind"];

/** The options that each kind had when it was last chosen. */
export type SetAside = Partial<Record<Kind, { problem: ProblemStatement; method?: Method }>>;

/** The attributes that bear on the answer, and that an edge list must therefore show. */
export function listedFields({ problem }: EditorDocument): ListedFields {
  if (problem.kind !== "flow")
    return { columns: ["weight"], edges: ["capacity"], nodes: problem.kind === "factor" ? ["degree"] : [] };
  const columns = problem.objective === "min-cost-max-flow" ? ["capacity", "weight"] : ["capacity"];
  return { columns, edges: ["lower", "costs", "ends"], nodes: ["capacity"] };
}

function firstOf(kind: Kind, old: ProblemStatement): ProblemStatement {
  const source = "source" in old ? old.source : "";
  const problems: Record<Kind, ProblemStatement> = {
    matching: { kind: "matching", objective: "max-weight" },
    factor: { kind: "factor", objective: "max-weight", degree: [0, 2] },
    "shortest-paths": { kind: "shortest-paths", source },
    flow: { kind: "flow", objective: "max-flow", source, sink: "" },
  };
  return problems[kind];
}

/** Drops what a problem says of nodes and edges that have gone since it was set aside. */
function pruned(document: EditorDocument): EditorDocument {
  const triangles = listedTriangles(document).filter(
    (triangle) => Array.isArray(triangle) || selectedTriangle(document, { nodes: [], edges: triangle.edges }),
  );
  const stillThere =
    triangles.length < listedTriangles(document).length ? changeForbid(document, { triangles }) : document;
  return remove(stillThere, NOTHING);
}

/** Another kind of problem on the same graph. The present options are put in `setAside`, and that kind's come out. */
export function setKind(document: EditorDocument, kind: Kind, setAside: SetAside = {}): EditorDocument {
  const { problem: old, method } = document;
  if (old.kind === kind) return document;
  setAside[old.kind] = { problem: old, method };
  const general = method === "blossom" || method === "algebraic" ? method : undefined;
  let { problem, method: own } = setAside[kind] ?? { problem: firstOf(kind, old) };
  // Matchings and factors have the same objectives.
  if (
    (old.kind === "matching" || old.kind === "factor") &&
    (problem.kind === "matching" || problem.kind === "factor")
  )
    problem = { ...problem, objective: old.objective ?? "max-weight" };
  return pruned(patched(document, { problem, method: general ?? own }));
}
