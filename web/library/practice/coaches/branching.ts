// Forbidden cycles and subtours, solved by branching: ignore the ban, and leave out each edge of a banned cycle in turn.

import { cached } from "../../base/collections.ts";
import type { Question } from "../../homework/question.ts";
import { solutionFrame } from "../../kinds/drawing.ts";
import type { Frame } from "../../model/frame.ts";
import { type Prediction, right, wrong } from "../../model/prediction.ts";
import { forbiddenCycles, gain, relaxedSolutions, type Solution, solutionsOf } from "../exhaustive.ts";
import type { Coach } from "../topic.ts";
import { optimumHints } from "./edges.ts";
import { byHand, type Move, sayEdges, sayNodes, sentences } from "./telling.ts";

/** More cases than this are no longer work for a person. */
export const MOST_CASES = 10;

const FATES = { branch: "Branch", keep: "Keep it as the best so far", drop: "Drop the case" };

interface Case {
  leftOut: number[];
  /** The best that the degrees allow without those edges. */
  relaxed?: Solution;
  /** The best allowed answer of the earlier cases. */
  record?: Solution;
  fate: keyof typeof FATES;
}

/** Depth first, with the most promising case of each branching first. It gives up after one case too many. */
export const casesOf = cached((question: Question): Case[] => {
  const cases: Case[] = [];
  const seen = new Set<string>();
  const relax = (leftOut: number[]) =>
    relaxedSolutions(question).findIndex(({ edges }) => !edges.some((e) => leftOut.includes(e)));
  let best: Solution | undefined;
  function visit(leftOut: number[]): void {
    const key = String([...leftOut].sort());
    if (seen.has(key) || cases.length > MOST_CASES) return;
    seen.add(key);
    const relaxed: Solution | undefined = relaxedSolutions(question)[relax(leftOut)];
    const hopeless = !relaxed || (best && gain(question, relaxed, best) <= 0);
    const [cycle] = hopeless ? [] : forbiddenCycles(question, relaxed.edges);
    const fate = hopeless ? "drop" : cycle ? "branch" : "keep";
    cases.push({ leftOut, relaxed, record: best, fate });
    if (fate === "keep") best = relaxed;
    const rank = (edges: number[]) => (relax(edges) < 0 ? Number.MAX_SAFE_INTEGER : relax(edges));
    const children = cycle?.edges.map((e) => [...leftOut, e]) ?? [];
    for (const child of children.sort((a, b) => rank(a) - rank(b))) visit(child);
  }
  visit([]);
  return cases;
});

const bestFound = (question: Question) =>
  casesOf(question).findLast(({ fate }) => fate === "keep")?.relaxed as Solution;

function wordsFor({ problem, model, kind }: Question) {
  const isTour = problem.kind === "tour";
  return {
    relaxed: model.low.every((least) => least === 2) || isTour ? "2-factor" : "2-matching",
    allowed: isTour ? "tour" : "allowed answer",
    quantity: kind.quantity(problem),
    cycle: ({ length }: number[]) => (isTour ? "subtour" : length === 3 ? "triangle" : "square"),
  };
}

function reasonFor(question: Question, { relaxed, record, fate }: Case): string {
  const say = wordsFor(question);
  if (fate === "drop") return `Nothing in this case can beat ${record?.value}, the best so far.`;
  const [cycle] = forbiddenCycles(question, relaxed?.edges ?? []);
  if (cycle) return `It holds the ${say.cycle(cycle.nodes)} on ${sayNodes(question, cycle.nodes)}.`;
  return `It is ${say.allowed === "tour" ? "a tour" : "allowed"}${record ? `, and beats ${record.value}` : ""}.`;
}

function predictFate(question: Question, own: Case): Prediction {
  return {
    ask: "What happens to this case?",
    choices: Object.values(FATES),
    judge: (guess) =>
      "choice" in guess
        ? (guess.choice === FATES[own.fate] ? right : wrong)(reasonFor(question, own))
        : undefined,
  };
}

function caseMoves(question: Question, own: Case): Move[] {
  const { leftOut, relaxed, record, fate } = own;
  const say = wordsFor(question);
  const edges = [...(solutionFrame(question.shown, relaxed?.edges ?? []).edges ?? [])];
  for (const e of leftOut) edges[e] = { role: "removed" };
  const frame: Frame = { edges };
  const facts = (best?: Solution) => (best ? [{ name: "Best so far", value: String(best.value) }] : []);
  const title = leftOut.length > 0 ? `Without ${sayEdges(question, leftOut)}` : "Start";
  if (!relaxed)
    return [
      {
        title,
        sentence: `There is no ${say.relaxed}, so this case is dropped.`,
        frame,
        facts: facts(record),
      },
    ];
  const [cycle] = fate === "branch" ? forbiddenCycles(question, relaxed.edges) : [];
  const opening = leftOut.length === 0 && "First ask only for the right degrees.";
  return [
    {
      title,
      sentence: sentences(opening, `The best ${say.relaxed} has ${say.quantity} ${relaxed.value}.`),
      frame,
      facts: facts(record),
    },
    {
      title: { branch: "Branch", keep: "Keep", drop: "Drop" }[fate],
      sentence: sentences(
        reasonFor(question, own),
        cycle &&
          `Every ${say.allowed} misses one of its ${cycle.edges.length} edges, so leave out each in turn.`,
      ),
      frame: {
        ...frame,
        highlights: [
          cycle
            ? { edges: cycle.edges, tone: "bad" }
            : { edges: fate === "keep" ? relaxed.edges : [], tone: "good" },
        ],
      },
      facts: facts(fate === "keep" ? relaxed : record),
      before: predictFate(question, own),
    },
  ];
}

export const branchingCoach: Coach = {
  ...optimumHints("best answer", (question) => {
    const say = wordsFor(question);
    const [relaxed] = relaxedSolutions(question);
    const [cycle] = forbiddenCycles(question, relaxed.edges);
    return {
      text: `The best ${say.relaxed} has ${say.quantity} ${relaxed.value}, but holds the ${say.cycle(cycle.nodes)} on ${sayNodes(question, cycle.nodes)}. Try leaving out each of its edges, and aim for ${solutionsOf(question)[0].value}.`,
      lights: [{ edges: cycle.edges }],
    };
  }),
  async worked(question) {
    const { edges, value } = bestFound(question);
    const say = wordsFor(question);
    return byHand([
      ...casesOf(question).flatMap((own) => caseMoves(question, own)),
      {
        title: "Answer",
        sentence: `Every case is settled, so no ${say.allowed} beats this one of ${say.quantity} ${value}.`,
        frame: solutionFrame(question.shown, edges),
      },
    ]);
  },
  key: async (question) => ({ edges: bestFound(question).edges }),
};
