// A T-join as homework.
import { listed } from "../../base/words.ts";
import type { Asked, KindAsking } from "../../model/asking.ts";
import type { NodeId } from "../../model/schema.ts";
import { joinAnswer, joinAsking } from "../join/asking.ts";
import { joinProofs } from "../join/hand-proofs.ts";
import { withRole } from "./roles.ts";

const namesOf = (question: Asked, ids: NodeId[] = []) =>
  [...new Set(ids.map((id) => question.nameOf(id)))].sort();

function moatsHelp({ model: { weight, core } }: Asked): string {
  const shore = core.type === "join" && core.boundary.length > 0 ? ", and no boundary node" : "";
  return weight.some((each: number | bigint) => each < 0)
    ? `Take the negative edges first. A moat must hold an odd number of the nodes whose parity is then wrong${shore}. The moats that an edge crosses may add up to at most its |w|, and all widths with the negative weights must give your weight.`
    : `A moat must hold an odd number of terminals${shore}. The moats that an edge crosses may add up to at most its weight, and all widths together must give your weight.`;
}

export const asking: KindAsking<"t-join"> = {
  ...joinAsking,
  goal: (question) =>
    `a T-join of least weight for T = {${namesOf(question, question.problem.terminals).join(", ")}}`,
  note(question) {
    const boundary = namesOf(question, question.problem.boundary);
    const free = boundary.length > 0 ? `, except that ${listed(boundary, Infinity)} may have any degree` : "";
    return `The nodes of T need an odd number of chosen edges and the others an even number${free}.`;
  },
  solution: joinAnswer("T-join", false),
  proofs: joinProofs(
    moatsHelp,
    "Give a set of nodes that no edge leaves, with an odd number of terminals and no boundary node.",
  ),
  renamed: ({ terminals, boundary, ...problem }, node) => ({
    ...problem,
    ...(terminals && { terminals: terminals.map(node) }),
    ...(boundary && { boundary: boundary.map(node) }),
  }),
  choices(problem, { nodes, indexOf }) {
    const chosen = new Set(problem.terminals?.map(indexOf));
    const options = nodes.map(({ name, id = name }, v) => {
      const pressed = chosen.has(v);
      return { label: name, pressed, problem: withRole(problem, [id], pressed ? undefined : "terminals") };
    });
    return { name: "Terminals", help: "The terminals are", options };
  },
};
