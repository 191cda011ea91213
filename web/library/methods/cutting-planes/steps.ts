// Each round's point of the linear program, and the cuts that remove it.

import { isLoaded } from "#extras";
import { counted, signed } from "../../base/words.ts";
import { edgeName, edgeNames, nodeNames } from "../../model/figure.ts";
import type { Figure, Frame, Region } from "../../model/frame.ts";
import type { CuttingPlanesRun, CuttingRound } from "../../model/methods/cutting-planes.ts";
import type { Chapter, CodeLine, Detail, LeadIn, Moment, Step, Subject } from "../../model/step.ts";
import { chapterOf } from "../../model/step.ts";
import { outlines } from "./drawing.ts";
import { isWhole, pointMarks, shareText } from "./point.ts";
import { searchSteps } from "./search-steps.ts";

const CODE: CodeLine[] = [
  { id: "start", text: "share each triangle among its proper subsets" },
  { id: "repeat", text: "repeat" },
  { id: "solve", text: "solve the linear program for a point x", indent: 1 },
  { id: "infeasible", text: "if it has no point, there is no solution", indent: 1 },
  { id: "integral", text: "if x is whole, it is optimal", indent: 1 },
  { id: "star", text: "replace each triangle by a star, with values from y", indent: 1 },
  { id: "tree", text: "try the cuts of that graph's Gomory–Hu trees", indent: 1 },
  { id: "cut", text: "add a row for each that is violated", indent: 1 },
  { id: "fix", text: "if there are none, round one edge of x for good", indent: 1 },
];

/** The cuts of a round after these are shown only at the finest level. */
const MAIN_CUTS = 3;

const valueText = (value: number) =>
  signed(Math.abs(value) < 1 ? Number(value.toPrecision(4)) : Number(value.toFixed(3)));

const leaving = ({ edges }: Figure, nodes: number[]) => {
  const inside = new Set(nodes);
  return (e: number) => inside.has(edges[e].source) !== inside.has(edges[e].target);
};

/** Whether a round's cuts are met with the same fractions of edges. Rows also see how triangles are shared. */
function staysAfter({ rounds }: CuttingPlanesRun, index: number): boolean {
  const [now, next] = [rounds[index], rounds[index + 1]].map((round) =>
    JSON.stringify(round?.point && pointMarks(round)),
  );
  return rounds[index]?.cuts.length > 0 && now === next;
}

function opening(run: CuttingPlanesRun, { figure }: Subject): Step {
  const { triangles } = run;
  const regions = outlines(run, figure, () => true);
  return {
    title: "Start",
    line: "start",
    frame: regions.length > 0 ? { regions } : { highlights: [{ edges: triangles.flat() }] },
    sentence:
      triangles.length === 0
        ? "No triangle is forbidden here, so the linear program starts with the degrees alone."
        : `The linear program starts with the degrees and ${counted(triangles.length, "forbidden triangle")}. A triangle is shared out among the seven ways to use some but not all of its edges.`,
  };
}

function solving(run: CuttingPlanesRun, index: number, { figure }: Subject): Step {
  const round = run.rounds[index];
  const frame = { edges: pointMarks(round) };
  if (!round.point) {
    const sentence = `No point meets the degrees${index > 0 ? " and the cuts" : " and avoids the triangles"}, even with fractions of edges, so there is no solution.`;
    return { frame, title: "No point", line: "infeasible", sentence };
  }
  const value = valueText(round.point.value);
  const ties =
    round.perturbed && !run.rounds[index - 1].perturbed ? "Tiny amounts on the weights now break ties. " : "";
  if (index === run.rounds.length - 1) {
    const sentence = `${ties}The best point is whole, so it is a solution, and no solution beats its weight of ${value}.`;
    return { frame, title: "Whole", line: "integral", sentence };
  }
  if (staysAfter(run, index - 1)) {
    const { cuts } = run.rounds[index - 1];
    const shared = (triangle: number[]) => cuts.some(({ nodes }) => triangle.some(leaving(figure, nodes)));
    const met = cuts
      .slice(0, MAIN_CUTS)
      .map(
        ({ nodes, edges }, c): Region => ({ key: `cut${c}`, kind: "cut", nodes, edges, value: "now ≥ 1" }),
      );
    return {
      frame: { ...frame, regions: [...met, ...outlines(run, figure, shared)] },
      title: "Share anew",
      line: "solve",
      sentence: `${ties}The edges keep their fractions, and the weight stays ${value}. What has changed is how the triangles that a new row crosses are shared among their subsets, so that the row is now met.`,
    };
  }
  const fractional = round.point.x.filter((x) => !isWhole(x)).length;
  const sentence = `${ties}The best point weighs ${value}, but uses ${counted(fractional, "edge")} only in part.`;
  return { frame, title: "Solve", line: "solve", sentence };
}

function cutting(run: CuttingPlanesRun, round: CuttingRound, index: number, { figure }: Subject): Step {
  const { nodes, edges, side } = round.cuts[index];
  const crossing = new Set(round.point?.edges.filter(leaving(figure, nodes)));
  const crossed = (triangle: number[]) => triangle.some((e) => crossing.has(e));
  const frame: Frame = {
    edges: pointMarks(round),
    regions: [
      { key: "cut", name: "S", kind: "cut", nodes, edges, value: `${shareText(side)} < 1` },
      ...outlines(run, figure, crossed),
    ],
    highlights: [{ edges: [...crossing] }],
  };
  const names = nodeNames(figure, nodes);
  const exit =
    edges.length === 0 ? "with no edge leaving it" : `and leave it by just ${edgeNames(figure, edges)}`;
  const pairs = run.triangles.some(crossed) ? ", where two edges of one triangle cancel out" : "";
  const verdict = staysAfter(run, run.rounds.indexOf(round))
    ? `As its triangles are shared out now, this point is at ${shareText(side)}. The new row forbids that sharing.`
    : `This point is at ${shareText(side)}, and the new constraint cuts it off.`;
  return {
    frame,
    title: round.cuts.length > 1 ? `Cut ${index + 1} of ${round.cuts.length}` : "Cut",
    line: "cut",
    sentence: `By parity, no solution can fill the degrees of S = {${names}} ${exit}. So it is at a distance of at least 1 from doing so${pairs}. ${verdict}`,
  };
}

function fixing(
  round: CuttingRound,
  { edge, used }: { edge: number; used: boolean },
  { figure }: Subject,
): Step {
  return {
    frame: { edges: pointMarks(round), highlights: [{ edges: [edge], tone: used ? "good" : "bad" }] },
    title: "Round off",
    line: "fix",
    sentence: `No cut is violated, so this point is a mixture of optimal solutions. Keeping its whole edges and ${used ? "taking" : "dropping"} ${edgeName(figure, edge)} loses nothing.`,
  };
}

export function chapters(run: CuttingPlanesRun, subject: Subject): Chapter[] {
  const steps: Moment[] = [["phase", () => opening(run, subject)]];
  const leadIns: LeadIn[] = [];
  let rows = 0;
  run.rounds.forEach((round, r) => {
    const searching = (cut?: number) =>
      isLoaded(searchSteps) ? searchSteps(run, r, subject.figure, cut) : [];
    const add = (detail: Detail, make: () => Step, leads: (() => Step)[] = []) => {
      const facts = [
        { name: "Round", value: String(r + 1) },
        { name: "Cuts", value: String(rows) },
        ...(round.point ? [{ name: "Weight", value: valueText(round.point.value) }] : []),
      ];
      leadIns[steps.length] = {
        steps: leads.map((lead) => () => ({ ...lead(), facts: facts.filter(({ name }) => name !== "Cuts") })),
      };
      steps.push([detail, () => ({ ...make(), facts })]);
    };
    add("phase", () => solving(run, r, subject));
    round.cuts.forEach((_, c) => {
      rows++;
      add(c < MAIN_CUTS ? "event" : "edge", () => cutting(run, round, c, subject), searching(c));
    });
    const { fixed } = round;
    if (fixed) add("event", () => fixing(round, fixed, subject), searching());
  });
  return [{ ...chapterOf("Cutting planes", CODE, steps), leadIn: (index) => leadIns[index] }];
}
