// Why there is no solution, or why someone is left out, with the changes that would help.
import { html, nothing, type TemplateResult } from "lit";
import { gridOf, isTable, outlineOf } from "../../../library/answers/grid.ts";
import { whyLeftOut, whyNoSolution } from "../../../library/answers/no-solution.ts";
import {
  marksOf,
  pairName,
  pinsInTheWay,
  remainderOf,
  takesMarks,
  withMark,
} from "../../../library/answers/pins.ts";
import { namesOf } from "../../../library/answers/sides.ts";
import { range } from "../../../library/base/collections.ts";
import { listed } from "../../../library/base/words.ts";
import type { Transaction } from "../../../library/editing/history.ts";
import { type EditorDocument, patched, withGraph } from "../../../library/model/editable.ts";
import type { Highlight } from "../../../library/model/frame.ts";
import type { JobOptions } from "../job.ts";
import type { Solved } from "../solving.ts";

export interface Obstacle {
  sentence: string;
  /** The name of the condition that fails. */
  theorem?: string;
  lights: Highlight[];
  remedies: { sentence: string; document: EditorDocument }[];
}

function witnessLights(document: EditorDocument, nodes: number[], partners: number[]): Highlight[] {
  const grid = isTable(document) ? gridOf(document) : undefined;
  const wanting = new Set(nodes);
  const edges =
    grid &&
    range(grid.rowOf.length).filter(
      (e) =>
        document.graph.edges[e].capacity !== 0 &&
        (wanting.has(grid.rows[grid.rowOf[e]]) || wanting.has(grid.columns[grid.columnOf[e]])),
    );
  return [
    { nodes, tone: "bad" },
    { nodes: partners, edges, tone: "focus" },
  ];
}

/** There would be a solution but for the pins. */
async function pinObstacle(document: EditorDocument, options: JobOptions): Promise<Obstacle | undefined> {
  const pins = await pinsInTheWay(document, { signal: options.signal });
  if (!pins?.length) return undefined;
  const { nodes = [], partners = [] } = (await whyNoSolution(remainderOf(document), options)) ?? {};
  const [who, whom] = [nodes, partners].map((some) =>
    listed(some.map((v) => namesOf(outlineOf(document))[v])),
  );
  const cause = who && whom ? ` ${who} can only pair with ${whom}, where too few places are left.` : "";
  const unpin = `Unpin ${listed(pins.map((e) => pairName(document, e)))}.`;
  return {
    sentence: `The pins leave no solution.${cause}`,
    lights: witnessLights(document, nodes, partners),
    remedies: [{ sentence: unpin, document: withMark(document, pins) }],
  };
}

export async function obstacleIn({ document, result }: Solved, options: JobOptions): Promise<Obstacle> {
  const infeasible = result.status === "infeasible";
  const pinned = marksOf(document).pinned.length > 0;
  const found = await (infeasible ? whyNoSolution : whyLeftOut)(document, options);
  if (found) {
    const { sentence, nodes, partners, remedies } = found;
    const theorem = gridOf(document) ? "Hall’s condition" : "Tutte’s condition";
    const lights = witnessLights(document, nodes, partners);
    // Remedies keep the nodes, with their places, and write every edge as an object.
    return { sentence, theorem, lights, remedies: remedies as unknown as Obstacle["remedies"] };
  }
  const best = pinned ? "best solution with these pins" : "best solution";
  // Where cycles are forbidden, no cause has been looked for.
  const sentence =
    infeasible || !takesMarks(document)
      ? ""
      : `There is room for every row whose most is above 0, but the ${best} does not use it. To insist on someone, set their least to 1.`;
  const ofPins = infeasible && pinned ? await pinObstacle(document, options) : undefined;
  return ofPins ?? { sentence, lights: [], remedies: [] };
}

/** The nodes may have been moved, and the title changed, since the remedy was found. */
function applied(current: EditorDocument, { graph, problem, method }: EditorDocument): EditorDocument {
  const nodes = current.graph.nodes.map((node, v) => patched(node, { degree: graph.nodes[v].degree }));
  return withGraph(patched(current, { problem, method }), { nodes, edges: graph.edges });
}

export function obstacleView(
  { sentence, theorem, remedies }: Obstacle,
  current: EditorDocument,
  apply: (transaction: Transaction) => void,
): unknown {
  if (!sentence) return nothing;
  const remedyView = (remedy: Obstacle["remedies"][number], i: number): TemplateResult => {
    const label = remedy.sentence.slice(0, -1);
    return html`<li>
      <span>${i > 0 ? `Or ${remedy.sentence[0].toLowerCase()}${remedy.sentence.slice(1)}` : remedy.sentence}</span>
      <button aria-label="Apply: ${label}" @click=${() => apply({ label, document: applied(current, remedy.document) })}>Apply</button>
    </li>`;
  };
  return html`<div class="obstacle">
    <p class="finding">${sentence}</p>
    ${remedies.length > 0 ? html`<h3>The fewest changes that would help</h3><ul class="offers">${remedies.map(remedyView)}</ul>` : nothing}
    ${theorem && html`<p class="help">In the terms of matching theory, ${theorem} fails.</p>`}
  </div>`;
}
