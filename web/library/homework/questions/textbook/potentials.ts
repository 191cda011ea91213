// "Give optimal potentials" for a bipartite matching with weights. With an optimal matching, they go to the verifier.

import { cached } from "../../../base/collections.ts";
import { Rational, sum, whole } from "../../../base/rational.ts";
import { counted, shown, signed, sumText } from "../../../base/words.ts";
import { clipped, nodeFields, numbersLine } from "../../../kinds/by-hand/forms.ts";
import { entriesName } from "../../../kinds/subgraph/table.ts";
import type { Answer } from "../../../model/answer.ts";
import type { Frame, MatrixMargin } from "../../../model/frame.ts";
import {
  claimsNone,
  correct,
  type Given,
  type Grade,
  incorrect,
  readNumber,
  suboptimal,
} from "../../../model/grading.ts";
import { Malformed, readList, readNode, readObject } from "../../../model/untrusted.ts";
import { readProblem, solveModel } from "../../../solver/internal.ts";
import type { Question } from "../../question.ts";
import { matchingsOf, type QuestionType } from "../type.ts";
import { bipartiteOf, endsOf, idsOf, inTwoSides, namesOf, needsTwoSides, withRequired } from "./bipartite.ts";
import { boardOf, dualOf, needsWeights, reducedCosts } from "./table.ts";

const isPerfect = ({ problem }: Question) => problem.kind === "matching" && Boolean(problem.perfect);

/** The nodes that must be matched. Only their potentials may have either sign. */
function requiredOf(question: Question): number[] {
  if (isPerfect(question)) return [...question.model.ids.keys()];
  return matchingsOf(question.problem)?.sizeFirst ? bipartiteOf(question).required : [];
}

const posed = cached((question: Question) => withRequired(question, requiredOf(question), true));

function task(question: Question): string {
  const { terms, model } = question;
  const required = requiredOf(question);
  const [bound, best, sign] = terms.sense < 0 ? ["≤", "least", "at most"] : ["≥", "greatest", "at least"];
  const all = required.length === model.ids.length;
  const covering = required.length > 0 ? ` that covers ${namesOf(question, required, 30)}` : "";
  const others = [...model.ids.keys()].filter((v) => !required.includes(v));
  const bounded = covering
    ? `That of ${others.length > 1 ? "each of " : ""}${namesOf(question, others, 30)}`
    : "Each";
  const signs = all ? "" : ` ${bounded} must be ${sign} 0.`;
  const none = required.length > 0 ? " If there is no such matching, say that there is none." : "";
  return `Give each node a potential p, such that p(u) + p(v) ${bound} w(uv) for every edge.${signs} The sum of all potentials must equal the ${best} weight of a ${all ? "perfect matching" : `matching${covering}`}.${none}`;
}

/** By node. One that is left out, or blank, is 0. Throws `Malformed`. */
function readPotentials({ model, names }: Question, given: Given): Rational[] {
  const read = new Map<number, Rational>();
  readList(given.potentials, "answer.potentials").forEach((item, i) => {
    const { node, dual } = readObject(item, `answer.potentials[${i}]`);
    const v = readNode(node, `answer.potentials[${i}].node`, model);
    if (read.has(v)) throw new Malformed(`${names[v]} has two potentials.`);
    read.set(
      v,
      readNumber(typeof dual === "string" ? dual.trim() || 0 : dual, `The potential of ${names[v]}`),
    );
  });
  return model.ids.map((_, v) => read.get(v) ?? Rational.ZERO);
}

/** The first constraint that the potentials break. */
function breach(question: Question, potentials: Rational[]): Grade | undefined {
  const { model, names, terms } = question;
  const infeasible = (reason: string, feedback: string, witness: Grade["witness"]): Grade => ({
    ...incorrect(reason, feedback, witness),
    verdict: "infeasible",
  });
  const e = reducedCosts(question, potentials).findIndex(({ sign }) => sign < 0);
  if (e >= 0) {
    const own = endsOf(model, e).map((v) => potentials[v]);
    const feedback = `At ${question.edgeName(e)} the potentials add up to ${sumText(own)} = ${shown(sum(own))}, which is ${terms.sense < 0 ? "more" : "less"} than its weight ${shown(terms.weight(e))}.`;
    return infeasible("edge-uncovered", feedback, { edges: [e] });
  }
  const required = new Set(requiredOf(question));
  const v = potentials.findIndex(({ sign }, u) => sign === -terms.sense && !required.has(u));
  if (v < 0) return undefined;
  const feedback = `${names[v]} may stay unmatched, so its potential must not be ${terms.sense < 0 ? "positive" : "negative"}.`;
  return infeasible("node-dual-sign", feedback, { nodes: [model.ids[v]] });
}

/** Allowed potentials are optimal unless the tight edges leave a Hall set among the nodes whose potentials can move. */
function improvement(question: Question, potentials: Rational[]): Grade | undefined {
  const graph = bipartiteOf(question);
  const costs = reducedCosts(question, potentials);
  const tight = graph.only((e) => costs[e].sign === 0);
  const required = new Set(requiredOf(question));
  const [set] = [graph.rows, graph.columns].flatMap(
    (side) => tight.hallSet(side.filter((v) => required.has(v) || potentials[v].sign !== 0)) ?? [],
  );
  if (!set) return undefined;
  const { nodes, neighbours } = set;
  const [move, offset, better] =
    question.terms.sense < 0 ? ["Raise", "lower", "larger"] : ["Lower", "raise", "smaller"];
  const how =
    neighbours.length > 0
      ? `The tight edges at ${namesOf(question, nodes)} lead to only ${counted(neighbours.length, "node")}. ${move} those ${nodes.length} a little, and ${offset} ${namesOf(question, neighbours)} by as much.`
      : `No edge at ${namesOf(question, nodes)} is tight. ${move} its potential a little.`;
  return suboptimal(
    question.credit.suboptimal,
    `Your potentials are allowed and add up to ${shown(sum(potentials))}, but a ${better} sum is possible. ${how}`,
    { nodes: idsOf(question, nodes), instead: { nodes: idsOf(question, neighbours) } },
  );
}

async function grade(question: Question, given: Given): Promise<Grade> {
  const best = await posed(question).optimum();
  if (claimsNone(given, "potentials")) {
    if (best.status !== "optimal")
      return correct("There is no such matching, so no sum of potentials is the best.");
    const instead = { edges: bipartiteOf(question).largestMatching() };
    return incorrect("solution-exists", "There is such a matching, and so there are potentials.", {
      instead,
    });
  }
  const potentials = readPotentials(question, given);
  // The verifier would also pass duals that pay too little for an edge, since it knows that an edge is used only once.
  const broken = breach(question, potentials);
  if (broken) return broken;
  const fault = await posed(question).faultIn({ ...best, certificate: dualOf(question, potentials) });
  if (!fault && best.status === "optimal")
    return correct(
      `Your potentials are allowed and add up to ${shown(sum(potentials))}, which is the weight of a matching.`,
    );
  const better = improvement(question, potentials);
  if (!better) throw new Malformed(fault?.message);
  return better;
}

/** The Hungarian method's own, which are whole if the weights are. */
async function solve(question: Question): Promise<Answer> {
  if ((await posed(question).optimum()).status !== "optimal") return { infeasible: true };
  const { document, model, terms } = question;
  const { certificate } = await solveModel(readProblem({ ...document, method: "hungarian" }));
  if (certificate.type !== "dual") throw new Error("The Hungarian method gave no potentials.");
  const potentials = model.ids.map(() => Rational.ZERO);
  for (const { node, dual } of certificate.nodeDuals) potentials[model.indexOf(node)] = Rational.of(dual);
  // Where the most edges come first, every weight has a bonus, which the side that is matched in full gives back.
  const bonus = Rational.of(certificate.bonus ?? 0).times(whole(terms.sense));
  for (const v of bipartiteOf(question).short) potentials[v] = potentials[v].minus(bonus);
  return { potentials: dualOf(question, potentials).nodeDuals };
}

function draw(question: Question, { potentials }: Answer): Frame {
  const { model, terms } = question;
  const typed = new Map(potentials?.map(({ node, dual }) => [model.indexOf(node), signed(clipped(dual))]));
  const nodes = model.ids.map((_, v) => ({ dual: typed.get(v) }));
  const { table, subject } = boardOf(question);
  const { margins, ...matrix } = table.picture({ title: entriesName(subject), entry: terms.weight });
  if (!margins) return { nodes };
  // A printed sheet has no answer, and leaves room for one.
  const blank = potentials && "0";
  const filled = (lines: MatrixMargin[]) =>
    lines.map((line) => ({ ...line, value: typed.get(line.node) ?? blank }));
  return {
    nodes,
    matrix: { ...matrix, margins: { rows: filled(margins.rows), columns: filled(margins.columns) } },
  };
}

export const potentials: QuestionType = {
  title: "Give optimal potentials",
  task,
  credits: ["suboptimal"],
  mayHaveNone: (question) => requiredOf(question).length > 0,
  blank: () => ({ potentials: [] }),
  fields: (question, answer) => ({
    title: "Potentials p",
    help: "An empty box counts as 0. Fractions such as 1/2 are fine.",
    sorted: true,
    fields: nodeFields(
      question,
      "potential",
      answer.potentials ?? [],
      (list) => ({ ...answer, potentials: list }),
      [...bipartiteOf(question).rows, ...bipartiteOf(question).columns],
    ),
  }),
  draw,
  grade,
  solve,
  keyLines: async (question, answer) => numbersLine(question, "Potentials", answer.potentials),
  latePart: "assignment",
  misfit: needsWeights,
  arranged: inTwoSides,
  unfitGraph: needsTwoSides,
  filters: {
    "needs-both-sides": {
      title: "The best entry of each row, or of each column, will not do",
      async passes(question) {
        const { terms, model } = question;
        const graph = bipartiteOf(question);
        for (const side of [graph.rows, graph.columns]) {
          const own = model.ids.map(() => Rational.ZERO);
          for (const v of side) {
            const weights = graph.at(v).map(terms.weight);
            own[v] = weights.sort((a, b) => terms.sense * b.compare(a))[0] ?? Rational.ZERO;
          }
          if (!breach(question, own) && !improvement(question, own)) return false;
        }
        return true;
      },
    },
  },
};
