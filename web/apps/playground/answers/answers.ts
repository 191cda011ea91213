import { isHuge, isTable } from "../../../library/answers/grid.ts";
import { solutionFrame } from "../../../library/kinds/drawing.ts";
import { solvingOf } from "../../../library/kinds/solving.ts";
import type { Frame, Highlight } from "../../../library/model/frame.ts";
import type { Solved } from "../solving.ts";
import { Inquiry } from "./inquiry.ts";
import { NextBest } from "./next-best.ts";
import { type Obstacle, obstacleIn } from "./obstacle.ts";
import { markedIn, pairPrice, priceOfAllMarks } from "./prices.ts";

/** Remedies look at every pair of nodes. Up to this many nodes, nobody waits for them. */
const EXPLAINED_AT_ONCE = 400;

/** What the page finds out beyond the answer itself, and how that is marked on the table and in the drawing. */
export class Answers {
  readonly nextBest: NextBest;
  readonly obstacle: Inquiry<Obstacle>;
  readonly pairPrice: Inquiry<string>;
  readonly marksPrice: Inquiry<string>;
  /** These stay the same objects while nothing changes, so that nothing is drawn again. */
  frame?: Frame;
  lights: Highlight[] = [];
  /** The answer whose list is on the clipboard. */
  copied?: object;
  /** Whether the answer is what the table and the drawing are there to show, and not steps or a proof. */
  telling = false;
  #marked: unknown;

  constructor(changed: () => void) {
    this.nextBest = new NextBest(changed);
    this.obstacle = new Inquiry(changed);
    this.pairPrice = new Inquiry(changed);
    this.marksPrice = new Inquiry(changed);
  }

  /** `edge` is under the table's cursor. */
  follow(answer: Solved | undefined, edge: number | undefined, telling: boolean): void {
    const solved = answer && solvingOf(answer.document.problem.kind).isSubgraph ? answer : undefined;
    const settled = solved?.result.status === "stopped" ? undefined : solved;
    const cheap = solved !== undefined && !isHuge(solved.document);
    const blocked =
      solved?.result.status === "infeasible" && solved.document.graph.nodes.length <= EXPLAINED_AT_ONCE;
    const priced = settled && edge !== undefined && edge < settled.document.graph.edges.length;
    const marked = settled && markedIn(settled.document).length > 0;
    this.nextBest.follow(solved);
    this.obstacle.follow([solved], cheap && blocked, solved && ((options) => obstacleIn(solved, options)));
    this.pairPrice.follow(
      [solved, edge],
      cheap,
      priced ? (options) => pairPrice(settled, edge, options) : undefined,
    );
    this.marksPrice.follow(
      [solved],
      cheap,
      marked ? (options) => priceOfAllMarks(settled, options) : undefined,
    );
    this.telling = telling;
    if (!telling) this.nextBest.shown = undefined;
    this.#mark(telling ? solved : undefined);
  }

  #mark(solved?: Solved): void {
    const { shown } = this.nextBest;
    const about = solved && (shown ?? this.obstacle.found);
    if (about === this.#marked) return;
    [this.#marked, this.frame, this.lights] = [about, undefined, []];
    if (!solved || !about) return;
    const { document, result } = solved;
    this.lights = shown
      ? [
          { edges: shown.difference.added, tone: "good" },
          { edges: shown.difference.removed, tone: "bad" },
        ]
      : (this.obstacle.found?.lights ?? []);
    // The certificate of a table may name other nodes than the small witness does, so it waits for the Proof panel.
    if ((shown || isTable(document)) && !isHuge(document))
      this.frame = solutionFrame(document, (shown ?? result).edges);
  }
}
