// How a student's answer, and the feedback on it, show in the drawing.

import { signed } from "../../base/words.ts";
import { solutionFrame, witnessHighlight } from "../../kinds/drawing.ts";
import type { Frame, Highlight, NodeMark, Region } from "../../model/frame.ts";
import type { NodeId } from "../../model/schema.ts";
import { flatBlossoms } from "../key.ts";
import { countsOf, usesOf } from "../notation.ts";
import type { Question } from "../question.ts";
import { takesMatching } from "../sheet.ts";
import type { Answer, StudentProof } from "../submission.ts";
import type { GradeWitness } from "../verdict.ts";

/** Sets, given whole, as regions: each lies in the smallest set that holds it, unless it meets a sibling there. */
function nested(sets: Region[]): Region[] {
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

function proofMarks(
  question: Question,
  certificate?: StudentProof,
): { nodes: NodeMark[]; regions: Region[] } {
  const numbers = (ids: NodeId[]) => ids.map((id) => question.model.indexOf(id));
  const nodes: NodeMark[] = [];
  const mark = (ids: NodeId[], how: NodeMark) => {
    for (const v of numbers(ids)) nodes[v] = how;
  };
  let sets: Region[] = [];
  if (certificate?.type === "dual") {
    for (const { node, dual } of certificate.nodeDuals) mark([node], { dual: signed(dual.slice(0, 12)) });
    sets = flatBlossoms(question, certificate).map(({ nodes: ids, dual, edges }, b) => {
      return { key: `b${b}`, name: `B${b + 1}`, nodes: numbers(ids), dual: dual.slice(0, 12) || "0", edges };
    });
  } else if (certificate?.type === "odd-set-cover") {
    mark(certificate.nodes, { role: "barrier" });
    sets = certificate.oddSets.map((ids, i) => ({
      key: `set${i}`,
      name: `Set ${i + 1}`,
      nodes: numbers(ids),
    }));
  } else if (certificate?.type === "barrier") {
    mark(certificate.S, { role: "barrier", value: "S" });
    mark(certificate.T, { role: "outer", value: "T" });
  } else if (certificate?.type === "flow" && certificate.cut) {
    mark(certificate.cut.cutNodes ?? [], { role: "barrier" });
    sets = [{ key: "cut", kind: "cut", nodes: numbers(certificate.cut.sourceSide) }];
    for (const { node, dual } of certificate.potentials ?? [])
      mark([node], { ...nodes[numbers([node])[0]], dual: signed(dual.slice(0, 12)) });
  } else if (certificate?.type === "violated-cut") {
    mark(certificate.cutNodes ?? [], { role: "barrier" });
    sets = [{ key: "cut", kind: "cut", nodes: numbers(certificate.nodes) }];
  }
  return { nodes, regions: nested(sets) };
}

/** The question with `answer` drawn in. Where a matching is given, that is thick, and the answer glows. */
export function answerMarks(question: Question, answer: Answer): Frame {
  const { settings, model, shown } = question;
  const { certificate, paths, distances = [] } = answer;
  const cycle = certificate?.type === "negative-cycle" ? certificate.edges : [];
  const start = certificate?.type === "ray" ? certificate.start : undefined;
  const own = countsOf(answer.edges ?? start ?? [...new Set(paths?.flatMap(({ edges }) => edges) ?? cycle)]);
  const given = takesMatching(settings.ask);
  const thick = given ? countsOf(settings.matching) : own;
  const { edges, regions: forbidden = [] } = solutionFrame(shown, usesOf(thick));
  const { nodes, regions } = proofMarks(question, certificate);
  for (const { target, distance } of distances)
    nodes[model.indexOf(target)] = { value: signed(distance.slice(0, 12)) };
  if (!given) return { edges, nodes, regions: [...regions, ...forbidden] };
  const covered = new Set([...thick.keys()].flatMap((e) => [model.source[e], model.target[e]]));
  return {
    edges,
    nodes: model.ids.map((_, v) => ({ free: !covered.has(v) })),
    highlights: [{ edges: [...own.keys()] }],
  };
}

export function witnessMarks({ shown }: Question, witness: GradeWitness = {}): Highlight[] {
  return [
    witnessHighlight(shown, witness),
    { edges: witness.remove, tone: "bad" },
    { edges: witness.add, tone: "good" },
  ];
}
