// The pseudocode of the Hungarian method, for the problem at hand.

import type { HungarianRun } from "../../model/methods/hungarian.ts";
import type { CodeLine } from "../../model/step.ts";
import type { Words } from "./sentences.ts";

export function codeOf({ goal, events }: HungarianRun, { row, column, best, minimises }: Words): CodeLine[] {
  const has = (kind: string) => events.some((event) => event.kind === kind);
  const floored = goal === "weight" || has("floor");
  const [up, down] = minimises ? ["+", "−"] : ["−", "+"];
  const lines: [id: string, indent: number, text: string | false][] = [
    ["reduce-rows", 0, `p(${row}) ← its ${best} entry${goal === "weight" ? ", or 0" : ""}`],
    ["reduce-columns", 0, has("reduce-columns") && `p(${column}) ← its smallest reduced cost`],
    ["match", 0, "choose zeros, no two in a row or a column"],
    ["loop", 0, `while some ${row} is free${floored ? " and does not rest" : ""}`],
    ["augment", 1, `if a path of zeros reaches a free ${column}: flip it`],
    ["swap", 1, floored && `else if it reaches a ${row} at the floor: flip it`],
    ["cover", 1, "else cover the zeros with lines"],
    ["hall", 2, goal === "perfect" && "if all is covered: stop with a Hall set"],
    ["floor", 2, has("floor") && "if all is covered at first: set the floor"],
    ["smallest", 2, `δ ← the smallest uncovered entry${floored ? " or way to the floor" : ""}`],
    ["shift", 2, `p ${up}= δ for uncovered ${row}s, p ${down}= δ for covered ${column}s`],
    ["rest", 1, floored && `let the free ${row}s at the floor rest`],
    ["optimal", 0, "return the chosen zeros and the potentials"],
  ];
  return lines.flatMap(([id, indent, text]) => (text ? { id, indent, text } : []));
}
