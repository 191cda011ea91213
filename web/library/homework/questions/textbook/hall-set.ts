// "Give a Hall set": nodes of one side that have fewer neighbours than they are many.

import { counted } from "../../../base/words.ts";
import { nodesField } from "../../../model/fields.ts";
import { claimsNone, correct, type Given, type Grade, incorrect } from "../../../model/grading.ts";
import type { Question } from "../../question.ts";
import { needsMatchings, type QuestionType } from "../type.ts";
import {
  bipartiteOf,
  confirmHallSet,
  idsOf,
  inTwoSides,
  namesOf,
  needsTwoSides,
  readSet,
  someEdges,
  weightsNote,
  withRequired,
} from "./bipartite.ts";

/** The larger of two sides is always a Hall set, so the question is then about the smaller one. */
function sidesAsked(question: Question): number[][] {
  const { square, rows, columns, short } = bipartiteOf(question);
  return square ? [rows, columns] : [short];
}

const findHallSet = (question: Question) => bipartiteOf(question).hallSet(bipartiteOf(question).short);

async function gradeNone(question: Question): Promise<Grade> {
  const { status } = await withRequired(question, bipartiteOf(question).short, false).optimum();
  if (status === "optimal") return correct("A matching covers the whole side, so there is no Hall set.");
  const graph = bipartiteOf(question);
  const edges = graph.largestMatching();
  const free = graph.short.filter((v) => !graph.at(v).some((e) => edges.includes(e)));
  return incorrect(
    "solution-exists",
    `There is a Hall set: even a largest matching leaves ${namesOf(question, free)} without a partner. Keep looking.`,
    { nodes: idsOf(question, free), instead: { edges } },
  );
}

async function grade(question: Question, given: Given): Promise<Grade> {
  if (claimsNone(given, "nodes")) return gradeNone(question);
  const nodes = readSet(question, given);
  if (nodes.length === 0)
    return incorrect("empty-set", "No node is chosen, and the empty set is no Hall set.");
  const graph = bipartiteOf(question);
  const sides = sidesAsked(question);
  const side = new Set(sides.find((some) => some.includes(nodes[0])) ?? sides[0]);
  const stray = nodes.find((v) => !side.has(v));
  if (stray !== undefined) {
    const pair = graph.square ? [nodes[0], stray] : [stray];
    const where = graph.square ? "are on different sides" : "is not on the side that the question is about";
    return incorrect("wrong-side", `${namesOf(question, pair)} ${where}.`, { nodes: idsOf(question, pair) });
  }
  const neighbours = graph.neighbours(nodes);
  const which = neighbours.length > 0 ? `, namely ${namesOf(question, neighbours)}` : "";
  const tally = `Your set has ${counted(nodes.length, "node")} and ${counted(neighbours.length, "neighbour")}${which}.`;
  if (neighbours.length < nodes.length) {
    await confirmHallSet(question, nodes, { nodes, neighbours });
    return correct(`${tally} So no matching covers it.`);
  }
  return incorrect("enough-neighbours", `${tally} A Hall set has fewer neighbours than nodes.`, {
    nodes: idsOf(question, neighbours),
  });
}

export const hallSet: QuestionType = {
  title: "Give a Hall set",
  task(question) {
    const { square, short } = bipartiteOf(question);
    const where = square ? "of one side" : `among ${namesOf(question, short, 30)}`;
    return `Give a Hall set, or say that there is none: some nodes ${where} that together have fewer neighbours than there are nodes in the set.${weightsNote(question)}`;
  },
  mayHaveNone: () => true,
  blank: () => ({ nodes: [] }),
  fields: (_, answer) => ({
    fields: [nodesField("nodes", "Nodes of the set", answer.nodes, (nodes) => ({ ...answer, nodes }))],
  }),
  // Finding the neighbours is the student's part, so they are not marked.
  draw: ({ model }, { nodes = [] }) => ({
    regions: nodes.length > 0 ? [{ key: "hall", kind: "set", nodes: nodes.map(model.indexOf) }] : [],
  }),
  grade,
  async solve(question) {
    const set = findHallSet(question);
    return set ? { nodes: idsOf(question, set.nodes) } : { infeasible: true };
  },
  async keyLines(question, { nodes }) {
    if (!nodes) return [];
    const { notation, model } = question;
    const neighbours = idsOf(question, bipartiteOf(question).neighbours(nodes.map(model.indexOf)));
    return [
      `Hall set: {${notation.writeNodes(nodes)}}, with the neighbours {${notation.writeNodes(neighbours)}}`,
    ];
  },
  misfit: needsMatchings,
  arranged: inTwoSides,
  varies: someEdges,
  unfitGraph: needsTwoSides,
  filters: {
    "needs-three-nodes": {
      title: "No set of one or two nodes will do",
      advice:
        "Leaving edges out never removes a small set. Give every node two edges or more, and then leave a few out.",
      async passes(question) {
        const graph = bipartiteOf(question);
        return sidesAsked(question).every((side) => {
          const few = side.map((v) => graph.neighbours([v])).filter(({ length }) => length < 2);
          return new Set(few.flat()).size === few.length;
        });
      },
    },
  },
};
