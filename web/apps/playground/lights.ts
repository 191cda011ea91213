// What is lit in the drawing and the table, on top of the frame.
import { witnessHighlight } from "../../library/kinds/drawing.ts";
import type { Highlight } from "../../library/model/frame.ts";
import { type Selection, single } from "../../library/model/selection.ts";
import { pathTo } from "../../library/solver/index.ts";
import { type Stage, viewOf } from "./stage.ts";

/** The arrays stay the same while nothing changes, so that nothing is drawn again. */
export class Lights {
  inTable: Highlight[] = [];
  inDrawing: Highlight[] = [];
  #from: unknown[] = [];

  /** `cell` is the edge under the table's cursor. */
  follow(page: Stage, selection: Selection, cell?: number): void {
    const { solving, document, answers } = page;
    const { lit } = page.panels;
    const witness = (solving.answer.error ?? solving.run.error)?.witness;
    const paths = !solving.watching && solving.solved?.result.paths ? solving.solved : undefined;
    const end = paths && single(selection)?.kind === "node" ? selection.nodes[0] : undefined;
    const pointed = viewOf(page) === "both" && document.graph.edges[cell ?? -1] ? cell : undefined;
    const from = [witness, lit, paths, end, pointed, answers.lights];
    if (from.every((value, i) => value === this.#from[i])) return;
    this.#from = from;
    const target = end === undefined ? undefined : document.graph.nodes[end].id;
    const reached = paths?.result.paths?.find((path) => String(path.target) === String(target));
    const path = paths && reached && { edges: pathTo(paths.document, paths.result, reached.target) };
    this.inTable = [witness && witnessHighlight(document, witness), ...answers.lights, lit, path].filter(
      (light) => light !== undefined,
    );
    this.inDrawing = pointed === undefined ? this.inTable : [{ edges: [pointed] }, ...this.inTable];
  }
}
