// A move while it is typed or picked, before it is played. None of this depends on whether the move is legal.

import { type AnswerMove, countsOf } from "../../model/answer.ts";
import { isNumber } from "../../model/grading.ts";
import { Malformed } from "../../model/untrusted.ts";
import { unlessMalformed } from "../notation.ts";
import type { Question } from "../question.ts";
import type { Tool } from "../questions/moves.ts";

const toggled = (list: number[], item: number) =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];

export class MoveDraft {
  constructor(
    private readonly question: Question,
    private readonly tool: Tool,
    private readonly text: string,
    private readonly number: string,
  ) {}

  readonly #nodes = () => this.question.notation.readNodes(this.text).map(this.question.model.indexOf);

  readonly #edges = () =>
    this.tool.pick?.readPath?.(this.question, this.text) ?? [
      ...countsOf(this.question.notation.readEdges(this.text)).keys(),
    ];

  #takes(kind: "edge" | "node"): boolean {
    const { pick } = this.tool;
    return Boolean(pick?.key.startsWith(kind) || pick?.readPath);
  }

  /** As much as can be read. */
  get picks(): { nodes?: number[]; edges?: number[] } {
    return {
      nodes: this.#takes("node") ? unlessMalformed(this.#nodes) : undefined,
      edges: this.#takes("edge") ? unlessMalformed(this.#edges) : undefined,
    };
  }

  /** The text after a pick in the drawing. Nothing if the move has no use for it, as for a node amid a path's edges. */
  withPick(kind: "edge" | "node", index: number): string | undefined {
    const { notation, model } = this.question;
    const { nodes, edges } = this.picks;
    if (!this.#takes(kind) || (kind === "node" && edges && !nodes)) return undefined;
    const before = this.tool.pick?.key === kind ? [] : ((kind === "edge" ? edges : nodes) ?? []);
    const after = toggled(before, index);
    return kind === "edge" ? notation.writeEdges(after) : notation.writeNodes(after.map((v) => model.ids[v]));
  }

  /** Throws `Malformed`. */
  move(): AnswerMove {
    const { type, pick, number } = this.tool;
    const ids = () => this.#nodes().map((v) => this.question.model.ids[v]);
    const one = <T>(items: T[], noun: string) => {
      if (items.length !== 1) throw new Malformed(`Type one ${noun}, or pick it in the drawing.`);
      return items[0];
    };
    const move: AnswerMove = { type };
    if (pick?.key === "edge") move.edge = one(this.#edges(), "edge");
    if (pick?.key === "node") move.node = one(ids(), "node");
    if (pick?.key === "edges") move.edges = this.#edges();
    if (pick?.key === "nodes") move.nodes = ids();
    if (move.edges?.length === 0) throw new Malformed("Type some edges, or pick them in the drawing.");
    if (number && !isNumber(this.number)) throw new Malformed("Type a number, such as 2, 0.5 or 1/2.");
    return number ? { ...move, [number.key]: this.number.trim() } : move;
  }
}
