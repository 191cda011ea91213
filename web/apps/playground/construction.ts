// The stages of Christofides' construction, drawn beside the shortest tour.
import { html } from "lit";
import { christofides } from "../../library/answers/christofides.ts";
import { Rational, sum, whole } from "../../library/base/rational.ts";
import { counted, shown, signed } from "../../library/base/words.ts";
import { figureOf } from "../../library/kinds/drawing.ts";
import type { EdgeMark, Figure, Marks, NodeMark } from "../../library/model/frame.ts";
import { toUserWeight } from "../../library/model/numbers.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { walkedMarks } from "../../library/model/walk.ts";
import type { Finding } from "./findings.ts";
import type { JobOptions } from "./job.ts";
import type { Solved } from "./solving.ts";

const STAGES = { tree: "Tree", join: "T-join", walk: "Walk", tour: "Shortcuts" } as const;
type Stage = keyof typeof STAGES;

/** To three decimals, and said to be rounded if it is. */
function ratioText(ratio: Rational): string {
  const { numerator, denominator } = ratio.times(whole(1000));
  const rounded = new Rational((2n * numerator + denominator) / (2n * denominator), 1000n);
  return `${denominator === 1n ? "" : "about "}${shown(rounded)}`;
}

/** `posed` is the document as it was asked, which for points has all their pairs. */
async function stagesOf(
  solved: Solved,
  posed: ProblemDocument,
  options: JobOptions,
): Promise<Record<Stage, Finding>> {
  const { model, tree, odd, join, walk, tour } = await christofides(posed, options);
  const weightOf = (e: number) => toUserWeight(model.weight[e], model);
  const lengths = [tree, join, walk, tour].map((edges) => sum(edges.map((e) => Rational.of(weightOf(e)))));
  const [treeLength, joinLength, walkLength, tourLength] = lengths.map((length) => shown(length));
  const best = Rational.of(solved.result.exactValue ?? 0);
  const ratio = best.sign > 0 ? ratioText(lengths[3].over(best)) : undefined;

  // Each stage draws only its own edges, on nodes that lie as the user's do.
  const own = figureOf(solved.document);
  const nodes = own.nodes.map(({ name }, v) => ({ name, near: [v], shift: { x: 0, y: 0 } }));
  const figureWith = (edges: number[]): Figure => ({
    nodes,
    scale: 1,
    edges: edges.map((e) => ({
      source: model.source[e],
      target: model.target[e],
      label: signed(weightOf(e)),
    })),
  });
  const chosen = (edges: number[]) => edges.map((): EdgeMark => ({ count: 1 }));
  const oddMarks: NodeMark[] = [];
  for (const v of odd) oddMarks[v] = { value: "odd" };
  const walked = figureWith(walk);
  const inWalk = new Set(walk);
  const shortcuts = tour.flatMap((e, i) => (inWalk.has(e) ? [] : i));

  const table = {
    head: ["Stage", "Length"],
    rows: [
      ["Spanning tree", treeLength],
      ["T-join on its odd nodes", joinLength],
      ["Euler walk", walkLength],
      ["Tour after shortcuts", tourLength],
      ["Shortest tour, proved", shown(best)],
      ...(ratio ? [["Ratio", ratio]] : []),
    ],
  };
  // The other pairs, and their weights, would hide the shortest tour.
  const used = new Set(solved.result.edges.map(({ index }) => index));
  const beside = {
    edges: own.edges.map((_, e): EdgeMark => (used.has(e) ? { count: 1 } : { role: "muted", label: "" })),
  };
  const stage = (title: string, figure: Figure, marks: Marks, sentence: string): Finding => ({
    frame: { ...beside, derived: { ...marks, title, figure } },
    sentence,
    table,
  });
  const compared = ratio
    ? `, which is ${ratio} times the proved optimum of ${shown(best)}`
    : `, and the proved optimum is ${shown(best)}`;
  return {
    tree: stage(
      "Spanning tree",
      figureWith(tree),
      { nodes: oddMarks, edges: chosen(tree) },
      `A lightest spanning tree has length ${treeLength}. It gives ${counted(odd.length, "node")} an odd degree.`,
    ),
    join: stage(
      "Tree and T-join",
      figureWith([...tree, ...join]),
      { nodes: oddMarks, edges: [...tree.map((): EdgeMark => ({ role: "tree" })), ...chosen(join)] },
      `A lightest T-join on the odd nodes has length ${joinLength}. With the tree, it gives every node an even degree.`,
    ),
    walk: stage(
      "Euler walk",
      walked,
      { edges: walkedMarks([...walk.keys()], walked.edges) },
      `So one closed walk takes each edge of the tree and of the join. It has length ${walkLength}, and passes every node at least once.`,
    ),
    tour: stage(
      "Christofides’ tour",
      figureWith(tour),
      { edges: chosen(tour), highlights: [{ edges: shortcuts, tone: "good" }] },
      `Skipping each node that the walk has passed before gives a tour of length ${tourLength}${compared}. Where weights obey the triangle inequality, the ratio is never above 1.5.`,
    ),
  };
}

/** One stage at a time, with the buttons that choose it. It opens on the last. */
export async function constructionFinding(
  solved: Solved,
  posed: ProblemDocument,
  changed: () => void,
  options: JobOptions,
): Promise<Finding> {
  const stages = await stagesOf(solved, posed, options);
  let chosen: Stage = "tour";
  const button = (stage: Stage) => {
    const choose = () => {
      chosen = stage;
      Object.assign(finding, stages[stage]);
      changed();
    };
    return html`<button aria-pressed=${stage === chosen} @click=${choose}>${STAGES[stage]}</button>`;
  };
  const finding: Finding = {
    ...stages[chosen],
    body: () =>
      html`<div class="segments" role="group" aria-label="Stage">${(Object.keys(STAGES) as Stage[]).map(button)}</div>`,
  };
  return finding;
}
