// Potentials and duals. The edges of a best matching are tight, so one end of each settles the other.

import { listed, signed } from "../../base/words.ts";
import { gradeAnswer } from "../../homework/grade.ts";

import type { Question } from "../../homework/question.ts";
import { endsOf } from "../../homework/questions/textbook/bipartite.ts";
import type { Answer } from "../../model/answer.ts";
import type { DualCertificate } from "../../model/certificate.ts";
import type { Method } from "../../model/schema.ts";
import { optimaOf, without } from "../exhaustive.ts";
import type { Coach, Hint } from "../topic.ts";
import { onChosenEdges, together } from "./edges.ts";
import { byMethod, chosenEdges, runOf, sayEdges, sayNodes, sentences } from "./telling.ts";

async function solved(question: Question, method: Method) {
  const { edges, certificate, exactValue } = await runOf(question, method);
  const { nodeDuals, blossoms } = certificate as DualCertificate;
  const within = (b: number): number[] => [
    ...blossoms[b].nodes.map(question.model.indexOf),
    ...blossoms.flatMap(({ parent }, child) => (parent === b ? within(child) : [])),
  ];
  const sets = blossoms.flatMap(({ dual }, b) => (dual === "0" ? [] : { nodes: within(b), dual }));
  return { matching: edges.map(({ index }) => index), nodeDuals, sets, value: exactValue };
}

/** Such as `p(a) = 3 and p(b) = 0`. */
function sayNumbers(
  { model, names }: Question,
  letter: string,
  numbers: DualCertificate["nodeDuals"],
  nodes: number[],
) {
  const own = (v: number) => numbers.find(({ node }) => model.indexOf(node) === v)?.dual ?? 0;
  return listed(nodes.map((v) => `${letter}(${names[v]}) = ${signed(own(v))}`).sort(), Infinity);
}

/** One end of each matched edge is left to the student. */
async function halfTheNumbers(question: Question, method: Method, letter: string): Promise<Hint> {
  const { matching, nodeDuals, sets } = await solved(question, method);
  const held = matching.map((e) => endsOf(question.model, e)[1]);
  const given = sayNumbers(question, letter, nodeDuals, without([...question.model.ids.keys()], held));
  return {
    text: sentences(
      `Take ${given}.`,
      ...sets.map(
        ({ nodes, dual }) => `Give the odd set of ${sayNodes(question, nodes)} the dual z = ${dual}.`,
      ),
      `The rest follows, because the edges ${sayEdges(question, matching)} of a best matching must be tight.`,
    ),
    lights: [{ edges: matching, tone: "good" }],
  };
}

/** What the grader says of numbers that have been typed. */
async function onOwnNumbers(question: Question, answer: Answer, typed: unknown[] = []): Promise<Hint> {
  if (answer.infeasible) return { text: "There are such numbers, so take back “There is none”." };
  return { text: typed.length > 0 ? (await gradeAnswer(question, answer)).feedback : "" };
}

const potentialsKey = async (question: Question) => ({
  potentials: (await solved(question, "hungarian")).nodeDuals,
});

export const potentialsCoach: Coach = {
  async pointer(question, answer) {
    const { matching, value } = await solved(question, "hungarian");
    return together(await onOwnNumbers(question, answer, answer.potentials), {
      text: `A cheapest assignment is ${sayEdges(question, matching)}, of weight ${value}. Those edges must be tight.`,
      lights: [{ edges: matching }],
    });
  },
  nearly: (question) => halfTheNumbers(question, "hungarian", "p"),
  async worked(question) {
    const { nodeDuals, value } = await solved(question, "hungarian");
    const numbers = sayNumbers(question, "p", nodeDuals, [...question.model.ids.keys()]);
    const sentence = `The potentials ${numbers} add up to ${value}, the weight of the assignment.`;
    return byMethod(question, "hungarian", { answer: await potentialsKey(question), sentence });
  },
  key: potentialsKey,
};

async function dualKey(question: Question): Promise<Answer> {
  const { matching, nodeDuals, sets } = await solved(question, "blossom");
  const blossoms = sets.map(({ nodes, dual }) => ({ nodes: nodes.map((v) => question.model.ids[v]), dual }));
  return { edges: matching, certificate: { type: "dual", nodeDuals, blossoms } };
}

export const dualsCoach: Coach = {
  async pointer(question, answer) {
    const [optima, own] = [optimaOf(question), chosenEdges(answer)];
    const { sets, value } = await solved(question, "blossom");
    if (!optima.some((edges) => edges.length === own.length && without(own, edges).length === 0))
      return together(onChosenEdges(question, answer, optima, "heaviest matching"), {
        text: `Find the matching first. A heaviest one weighs ${value}.`,
      });
    const typed = answer.certificate?.type === "dual" ? answer.certificate.nodeDuals : [];
    return together(await onOwnNumbers(question, answer, typed), {
      text: sentences(
        `The duals must make ${sayEdges(question, own)} tight, and give every free node 0.`,
        sets.length > 0 && `One proof also uses the odd set of ${sayNodes(question, sets[0].nodes)}.`,
      ),
      lights: [{ nodes: sets[0]?.nodes }],
    });
  },
  nearly: (question) => halfTheNumbers(question, "blossom", "y"),
  async worked(question) {
    const { matching, nodeDuals, sets, value } = await solved(question, "blossom");
    const sentence = sentences(
      `The matching ${sayEdges(question, matching)} weighs ${value}.`,
      `The duals are ${sayNumbers(question, "y", nodeDuals, [...question.model.ids.keys()])}.`,
      ...sets.map(({ nodes, dual }) => `The odd set of ${sayNodes(question, nodes)} has z = ${dual}.`),
      `They pay for every edge, and their bound is ${value} too.`,
    );
    return byMethod(question, "blossom", { answer: await dualKey(question), sentence });
  },
  key: dualKey,
};
