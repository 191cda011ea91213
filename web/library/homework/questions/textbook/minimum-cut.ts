// "Give a minimum cut". With a maximum flow, it goes to the verifier.

import { signed } from "../../../base/words.ts";
import type { Answer } from "../../../model/answer.ts";
import { nodesField } from "../../../model/fields.ts";
import type { EdgeMark, Frame } from "../../../model/frame.ts";
import {
  claimsNone,
  correct,
  type Given,
  type Grade,
  incorrect,
  suboptimal,
} from "../../../model/grading.ts";
import type { Reason } from "../../../model/result.ts";
import { readNodes } from "../../../model/untrusted.ts";
import type { Question } from "../../question.ts";
import type { QuestionType } from "../type.ts";
import { idsOf, namesOf, readSet } from "./bipartite.ts";
import { arcsOf, needsDirections, needsMaximumFlow, networkOf } from "./network.ts";

/** Each is one call of the verifier. */
const MOST_NODES_TRIED = 30;

interface Cut {
  side: number[];
  /** The nodes that it runs through. */
  through: number[];
}

const hasLowerBounds = (question: Question) => networkOf(question).lower.some(Boolean);
const hasNodeCapacities = (question: Question) => networkOf(question).nodeCapacity.some(Number.isFinite);
const mayHaveNone = (question: Question) =>
  hasLowerBounds(question) || question.model.capacity.includes(Infinity);

/** The edges whose capacities count. */
function crossing(question: Question, { side, through }: Cut): number[] {
  const [inside, cut] = [new Set(side), new Set(through)];
  return arcsOf(question).flatMap(({ tail, head }, e) =>
    inside.has(tail) && !cut.has(tail) && !inside.has(head) && !cut.has(head) ? e : [],
  );
}

/** What the verifier says of a cut. `capacity` is set if the cut is sound but not a minimum one. */
async function judge(
  question: Question,
  { side, through }: Cut,
): Promise<{ fault?: Reason; capacity?: bigint }> {
  const cut = { sourceSide: idsOf(question, side), cutNodes: idsOf(question, through) };
  let capacity: bigint | undefined;
  // The verifier's own sentence would give the value of the flow away.
  const tooLarge = ({ numbers }: { numbers: bigint[] }) => {
    [capacity] = numbers;
    return `Your cut has capacity ${signed(numbers[0])}`;
  };
  const result = { ...(await question.optimum()), certificate: { type: "flow", cut } };
  const fault = await question.faultIn(result, { "cut-too-large": tooLarge });
  return { fault, capacity };
}

async function solversCut(question: Question): Promise<Cut | undefined> {
  const { status, certificate } = await question.optimum();
  if (status !== "optimal" || certificate.type !== "flow" || !certificate.cut) return undefined;
  const { sourceSide, cutNodes = [] } = certificate.cut;
  return { side: sourceSide.map(question.model.indexOf), through: cutNodes.map(question.model.indexOf) };
}

/** A smaller cut that differs in one node if there is one, so that the answer is not given away, or else `best`. */
async function smallerCut(question: Question, own: Cut, capacity: bigint, best: Cut): Promise<Cut> {
  const differing = [...question.model.ids.keys()].filter(
    (v) => own.side.includes(v) !== best.side.includes(v),
  );
  for (const v of differing.slice(0, MOST_NODES_TRIED)) {
    const side = own.side.includes(v) ? own.side.filter((u) => u !== v) : [...own.side, v];
    const other = await judge(question, { ...own, side });
    if (!other.fault || (other.capacity ?? capacity) < capacity) return { ...own, side };
  }
  return best;
}

function cutInWords(question: Question, { side, through }: Cut): string {
  const cutting = through.length > 0 ? `, cutting through ${namesOf(question, through, 30)}` : "";
  return `{${question.notation.writeNodes(
    idsOf(
      question,
      [...side].sort((a, b) => a - b),
    ),
  )}}${cutting}`;
}

async function grade(question: Question, given: Given): Promise<Grade> {
  const best = await solversCut(question);
  if (claimsNone(given, "nodes", "cutNodes")) {
    if (!best) return correct("This network has no maximum flow.");
    const edges = (await question.optimum()).edges.map(({ index }) => index);
    const feedback = "This network has a maximum flow, and so a minimum cut. Keep looking.";
    return incorrect("solution-exists", feedback, { instead: { edges } });
  }
  const through = [...new Set(readNodes(given.cutNodes, "answer.cutNodes", question.model))];
  const own = { side: readSet(question, given).filter((v) => !through.includes(v)), through };
  if (!best)
    return incorrect(
      "no-maximum-flow",
      "No cut has the value of a maximum flow, since there is no such flow.",
    );
  const { fault, capacity } = await judge(question, own);
  if (!fault) {
    const { flow = 0 } = await question.optimum();
    return correct(
      `Your cut has capacity ${signed(flow)}, and a flow carries as much, so no cut is smaller.`,
    );
  }
  if (capacity === undefined) {
    const { source, sink } = networkOf(question);
    const misplaced = [source, sink].filter((v) => own.side.includes(v) === (v === sink));
    const witness =
      fault.code === "cut-not-separating" ? { nodes: idsOf(question, misplaced) } : fault.witness;
    return { ...incorrect(fault.code, fault.message, witness), verdict: "infeasible" };
  }
  const smaller = await smallerCut(question, own, capacity, best);
  const [before, after] = [own, smaller].map((cut) => crossing(question, cut));
  const without = (these: number[], those: number[]) => these.filter((item) => !those.includes(item));
  return suboptimal(
    question.credit.suboptimal,
    `${fault.message}, but it is smaller if the source’s side is ${cutInWords(question, smaller)}.`,
    {
      nodes: idsOf(question, without([...own.side, ...own.through], [...smaller.side, ...smaller.through])),
      edges: without(before, after),
      instead: {
        nodes: idsOf(question, [
          ...without(smaller.side, own.side),
          ...without(smaller.through, own.through),
        ]),
        edges: without(after, before),
      },
    },
  );
}

const cutOf = ({ model }: Question, { nodes = [], cutNodes = [] }: Answer): Cut => ({
  side: nodes.map(model.indexOf),
  through: cutNodes.map(model.indexOf),
});

function draw(question: Question, answer: Answer): Frame {
  const cut = cutOf(question, answer);
  const inside = cut.side.filter((v) => !cut.through.includes(v));
  const edges: EdgeMark[] = [];
  for (const e of crossing(question, cut)) edges[e] = { role: "cut" };
  return {
    nodes: question.model.ids.map((_, v) => (cut.through.includes(v) ? { role: "barrier" } : undefined)),
    edges,
    regions: inside.length > 0 ? [{ key: "cut", kind: "cut", nodes: inside }] : [],
  };
}

export const minimumCut: QuestionType = {
  title: "Give a minimum cut",
  task(question) {
    const { source, sink } = networkOf(question);
    const { names, kind } = question;
    return [
      `Give a minimum cut between ${names[source]} and ${names[sink]}, as the set of the nodes on the source’s side.`,
      kind.note?.(question),
      hasLowerBounds(question) &&
        "The least amounts of the edges that lead back are taken off a cut’s capacity.",
      mayHaveNone(question) && "If the network has no maximum flow, say that there is none.",
    ]
      .filter(Boolean)
      .join(" ");
  },
  credits: ["suboptimal"],
  mayHaveNone,
  blank: () => ({ nodes: [] }),
  fields(question, answer) {
    const side = nodesField("nodes", "The source’s side", answer.nodes, (nodes) => ({ ...answer, nodes }));
    const through = nodesField("through", "Nodes that are cut", answer.cutNodes, (cutNodes) => ({
      ...answer,
      cutNodes,
    }));
    return { fields: hasNodeCapacities(question) ? [side, through] : [side] };
  },
  draw,
  grade,
  async solve(question) {
    const cut = await solversCut(question);
    if (!cut) return { infeasible: true };
    const nodes = idsOf(question, cut.side);
    return cut.through.length > 0 ? { nodes, cutNodes: idsOf(question, cut.through) } : { nodes };
  },
  async keyLines(question, answer) {
    if (!answer.nodes) return [];
    const { flow = 0 } = await question.optimum();
    return [
      `The source’s side: ${cutInWords(question, cutOf(question, answer))}`,
      `Capacity: ${signed(flow)}`,
    ];
  },
  misfit: needsMaximumFlow,
  unfitGraph: needsDirections,
  filters: {
    "inner-cut": {
      title: "Cutting off the source or the sink alone will not do",
      async passes(question) {
        const { source, sink } = networkOf(question);
        for (const side of [[source], [...question.model.ids.keys()].filter((v) => v !== sink)])
          if (!(await judge(question, { side, through: [] })).fault) return false;
        return true;
      },
    },
  },
};
