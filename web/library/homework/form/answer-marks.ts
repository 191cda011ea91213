// How a student's answer, and the feedback on it, show in the drawing.

import { signed } from "../../base/words.ts";
import { clipped } from "../../kinds/by-hand/forms.ts";
import { solutionFrame, witnessHighlight } from "../../kinds/drawing.ts";
import { type Answer, countsOf, usesOf } from "../../model/answer.ts";
import type { Frame, Highlight, NodeMark, Region } from "../../model/frame.ts";
import type { GradeWitness } from "../../model/grading.ts";
import type { NodeId } from "../../model/schema.ts";
import type { Question } from "../question.ts";
import { typeOf } from "../questions/index.ts";
import { proofForm } from "../questions/proof.ts";
import { givenMarks } from "../questions/type.ts";

/** Sets, given whole, as regions: each lies in the smallest set that holds it, unless it meets a sibling there. */
export function nested(sets: Region[]): Region[] {
  const whole = sets.filter(({ nodes }) => nodes.length > 0).sort((a, b) => b.nodes.length - a.nodes.length);
  const regions = whole.map((set) => ({ ...set }));
  whole.forEach(({ nodes }, i) => {
    const parent = regions.slice(0, i).findLastIndex((other) => nodes.every((v) => other.nodes.includes(v)));
    if (parent < 0) return;
    regions[i].parent = parent;
    regions[parent].nodes = regions[parent].nodes.filter((v) => !nodes.includes(v));
  });
  return regions;
}

/** The question with `answer` drawn in. Where a matching is given, that is thick, and the answer glows. */
export function answerMarks(question: Question, answer: Answer): Frame {
  const type = typeOf(question);
  if (type.draw) return type.draw(question, answer);
  const { model, shown } = question;
  const { certificate, paths, distances = [] } = answer;
  const nodes: NodeMark[] = [];
  const mark = (ids: NodeId[] | undefined, how: NodeMark) => {
    for (const v of ids?.map(model.indexOf) ?? []) nodes[v] = { ...nodes[v], ...how };
  };
  const proof = certificate && proofForm(question, certificate.type)?.draw?.(question, certificate, mark);
  const onPaths = paths && [...new Set(paths.flatMap(({ edges }) => edges))];
  const own = countsOf(answer.edges ?? onPaths ?? proof?.edges);
  if (type.givesMatching) return { ...givenMarks(question), highlights: [{ edges: [...own.keys()] }] };
  const { edges, regions: forbidden = [] } = solutionFrame(shown, usesOf(own));
  for (const { target, distance } of distances) mark([target], { value: signed(clipped(distance)) });
  return { edges, nodes, regions: [...nested(proof?.sets ?? []), ...forbidden] };
}

export function witnessMarks({ shown }: Question, witness: GradeWitness = {}): Highlight[] {
  return [
    witnessHighlight(shown, witness),
    { edges: witness.remove, tone: "bad" },
    { edges: witness.add, tone: "good" },
    ...(witness.instead ? [{ ...witnessHighlight(shown, witness.instead, "good"), ordered: true }] : []),
  ];
}
