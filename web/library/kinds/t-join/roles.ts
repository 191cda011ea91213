import { patched } from "../../model/editable.ts";
import type { NodeId, Statement } from "../../model/schema.ts";

export type Role = "terminals" | "boundary";

/** The statement in which these nodes have this role and no other. */
export function withRole(problem: Statement<"t-join">, ids: NodeId[], role?: Role): Statement<"t-join"> {
  const changed = new Set(ids.map(String));
  const list = (own: Role) => [
    ...(problem[own] ?? []).filter((id) => !changed.has(String(id))),
    ...(own === role ? ids : []),
  ];
  const boundary = list("boundary");
  return patched(problem, {
    terminals: list("terminals"),
    boundary: boundary.length > 0 ? boundary : undefined,
  });
}
