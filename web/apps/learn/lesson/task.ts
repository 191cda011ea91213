// What a reader is asked to pick in a drawing: how the picks are drawn, and what is said after each.
import { cached, range } from "../../../library/base/collections.ts";
import { sum } from "../../../library/base/rational.ts";
import { counted, listed, shown } from "../../../library/base/words.ts";
import { gradeAnswer } from "../../../library/homework/grade.ts";
import { modelAnswer } from "../../../library/homework/key.ts";
import { Question } from "../../../library/homework/question.ts";
import { typeOf } from "../../../library/homework/questions/index.ts";
import type { Ask } from "../../../library/homework/sheet.ts";
import { components, edgesAt, oddComponents } from "../../../library/kinds/by-hand/trails.ts";
import { witnessHighlight } from "../../../library/kinds/drawing.ts";
import { type Answer, countsOf } from "../../../library/model/answer.ts";
import type { Frame, Highlight } from "../../../library/model/frame.ts";
import type { Grade } from "../../../library/model/grading.ts";
import type { ProblemDocument } from "../../../library/model/schema.ts";
import { gallaiEdmonds } from "../../../library/solver/internal.ts";
import { type Marking, markedFrame } from "./marking.ts";
import { cannotGrow, coveredBy, degreesOf, neighboursOf, swapped, uncoveredBy } from "./picks.ts";

/** An edge without a limit is dropped again after this many picks. */
const MOST_USES = 12;

export interface Task {
  document: ProblemDocument;
  ask: keyof typeof RULES;
  marking: Marking;
  /** For `nodes` and `edges`: each right answer. */
  answers?: number[][];
}

/** Numbers of nodes or of edges, one for each use, or the claim that there is no answer. */
export type Picks = number[] | "none";

export interface Standing {
  /** `open`: on the way. `stuck`: allowed, but a better answer needs some picks taken back. */
  state: "open" | "wrong" | "stuck" | "done";
  text: string;
  highlight?: Highlight;
}

interface Rules {
  picks: "node" | "edge";
  /** The question of the homework that grades it, where that has another name. */
  gradedAs?: Ask;
  frame(task: Task, picks: number[], done: boolean): Frame;
  judge(task: Task, picks: number[]): Standing | Promise<Standing>;
  solve?(task: Task): number[] | Promise<number[]>;
}

export const questionOf = cached(({ document, ask, marking }: Task) => {
  const exercise = { ask: RULES[ask].gradedAs ?? (ask as Ask), matching: marking.chosen };
  return new Question({ ...document, exercise });
});

const say = (state: Standing["state"], text: string, highlight?: Highlight): Standing => ({
  state,
  text,
  highlight,
});
const nodeList = (task: Task, nodes: number[]) => listed(nodes.map((v) => questionOf(task).names[v]));
const edgeList = (task: Task, edges: number[]) => listed(edges.map((e) => questionOf(task).edgeName(e)));
const isOrAre = ({ length }: unknown[]) => (length === 1 ? "is" : "are");

function answerOf(task: Task, picks: number[]): Answer {
  const { ids } = questionOf(task).model;
  return RULES[task.ask].picks === "edge" ? { edges: picks } : { nodes: picks.map((v) => ids[v]) };
}

const gradeOf = (task: Task, picks: number[]) => gradeAnswer(questionOf(task), answerOf(task, picks));

function told(task: Task, state: Standing["state"], { feedback, witness = {} }: Grade): Standing {
  const tone = state === "wrong" ? "bad" : "focus";
  return say(state, feedback, witnessHighlight(task.document, witness, tone));
}

/** The author's marks with some more. */
const drawn = ({ document, marking }: Task, more: Marking) => markedFrame(document, marking, more);

/** Flows and paths are incomplete for most of the way, which is no mistake. */
async function judgeRoute(task: Task, picks: number[]): Promise<Standing> {
  const grade = await gradeOf(task, picks);
  if (grade.verdict === "correct") return say("done", grade.feedback);
  return grade.verdict === "suboptimal" ? say("stuck", grade.feedback) : told(task, "open", grade);
}

async function judgeSolution(task: Task, picks: number[]): Promise<Standing> {
  const question = questionOf(task);
  const { model, terms, problem, names } = question;
  if (!["matching", "factor", "tour"].includes(problem.kind)) return judgeRoute(task, picks);
  const at = edgesAt(model, picks);
  const { low, high } = degreesOf(question);
  const crowded = at.findIndex(({ length }, v) => length > high[v]);
  if (crowded >= 0) {
    const text = `${names[crowded]} has ${counted(at[crowded].length, "chosen edge")}, and may have only ${high[crowded]}. Pick one again to take it back.`;
    return say("wrong", text, { nodes: [crowded], edges: at[crowded], tone: "bad" });
  }
  const weight = terms.weighted ? `, with a total of ${shown(sum(picks.map(terms.weight)))}` : "";
  const tally = `You have ${counted(picks.length, "edge")}${weight}.`;
  const full = cannotGrow(question, picks);
  const short = range(names.length).filter((v) => at[v].length < low[v]);
  if (short.length > 0) {
    const lack = `${nodeList(task, short)} ${isOrAre(short)} still short of an edge`;
    return full
      ? say("stuck", `${tally} No other fits, and ${lack}.`, { nodes: short })
      : say("open", short.length > 3 ? `${tally} Keep going.` : `${tally} ${lack}.`);
  }
  const grade = await gradeOf(task, picks);
  if (grade.verdict === "correct") return say("done", `${tally} Nothing does better.`);
  if (grade.verdict !== "suboptimal") return told(task, "wrong", grade);
  return full
    ? say("stuck", `${tally} No other edge fits, but this is not the best.`)
    : say("open", `${tally} There is room for more.`);
}

const solution: Rules = {
  picks: "edge",
  frame: ({ document, marking }, chosen) => markedFrame(document, { ...marking, chosen }),
  judge: judgeSolution,
};

/** Like `solution`, but the aim is to get stuck. */
const deadEnd: Rules = {
  ...solution,
  gradedAs: "solution",
  async judge(task, picks) {
    const standing = await judgeSolution(task, picks);
    if (standing.state === "stuck") return { ...standing, state: "done" };
    return standing.state === "done" ? say("stuck", `${standing.text} Try to do worse.`) : standing;
  },
  /** The matching with the fewest edges that cannot grow. Lessons' graphs are small enough to try them all. */
  solve(task) {
    const question = questionOf(task);
    const { source, target } = question.model;
    for (let level: number[][] = [[]]; ; ) {
      const found = level.find((edges) => cannotGrow(question, edges));
      if (found) return found;
      level = level.flatMap((edges) =>
        uncoveredBy(
          question,
          edges.flatMap((e) => [source[e], target[e]]),
        ).flatMap((e) => (e > (edges.at(-1) ?? -1) ? [[...edges, e]] : [])),
      );
    }
  },
};

const augmentingPath: Rules = {
  picks: "edge",
  frame(task, edges, done) {
    const { document, marking } = task;
    if (!done) return drawn(task, { free: true, glow: { edges } });
    const chosen = swapped(marking.chosen ?? [], edges);
    return markedFrame(document, { ...marking, chosen }, { free: true, glow: { edges } });
  },
  async judge(task, picks) {
    const grade = await gradeOf(task, picks);
    const { chosen = [] } = task.marking;
    if (grade.verdict === "correct")
      return say(
        "done",
        `Flipping your path turns ${counted(chosen.length, "edge")} into ${chosen.length + 1}.`,
      );
    const at = edgesAt(questionOf(task).model, picks);
    const clash = at.findIndex(({ length }, v) => length === 2 && !at[v].some((e) => chosen.includes(e)));
    if (clash >= 0) {
      const text = `At ${nodeList(task, [clash])} your path has two thin edges in a row. Thin and thick must take turns.`;
      return say("wrong", text, { edges: at[clash], tone: "bad" });
    }
    if (at.some(({ length }) => length > 2)) return told(task, "wrong", grade);
    if (grade.reason !== "end-not-free") return say("open", grade.feedback);
    const end = nodeList(task, witnessHighlight(task.document, grade.witness ?? {}).nodes?.slice() ?? []);
    return say("open", `Your path stops at ${end}, which is not free. Go on from there.`);
  },
};

const blossom: Rules = {
  picks: "edge",
  frame: (task, edges) => drawn(task, { free: true, glow: { edges } }),
  async judge(task, picks) {
    const grade = await gradeOf(task, picks);
    if (grade.verdict === "correct") return say("done", grade.feedback);
    return grade.reason === "not-a-cycle" ? say("open", grade.feedback) : told(task, "wrong", grade);
  },
};

const vertexCover: Rules = {
  picks: "node",
  frame(task, solid) {
    const question = questionOf(task);
    const edges = coveredBy(question, solid);
    return drawn(task, { solid, faint: { edges } });
  },
  async judge(task, picks) {
    const missed = uncoveredBy(questionOf(task), picks);
    const tally = `You have ${counted(picks.length, "node")}`;
    const left = missed.length > 3 ? counted(missed.length, "edge") : edgeList(task, missed);
    if (missed.length > 0) return say("open", `${tally}, and ${left} ${isOrAre(missed)} not yet covered.`);
    return (await gradeOf(task, picks)).verdict === "correct"
      ? say("done", `${tally}, and every edge is covered. No fewer will do.`)
      : say("stuck", `${tally}, and every edge is covered. But fewer will do.`);
  },
};

const hallSet: Rules = {
  picks: "node",
  frame(task, solid) {
    const question = questionOf(task);
    const edges = uncoveredBy(question, solid);
    const nodes = neighboursOf(question, solid);
    return drawn(task, { solid, glow: { nodes }, faint: { edges: solid.length > 0 ? edges : [] } });
  },
  async judge(task, picks) {
    const grade = await gradeOf(task, picks);
    if (grade.reason === "wrong-side") return told(task, "wrong", grade);
    const neighbours = neighboursOf(questionOf(task), picks);
    const tally = `You have ${counted(picks.length, "node")}, with edges to ${counted(neighbours.length, "node")}`;
    return grade.verdict === "correct"
      ? say("done", `${tally}. They cannot all be matched.`)
      : say("open", `${tally}. You need a group with fewer neighbours than members.`);
  },
};

const minimumCut: Rules = {
  picks: "node",
  frame(task, picks) {
    const question = questionOf(task);
    const { edges = [] } = typeOf(question).draw?.(question, answerOf(task, picks)) ?? {};
    const cut = range(edges.length).filter((e) => edges[e]);
    return drawn(task, { cut, sets: picks.length > 0 ? [{ kind: "cut", nodes: picks }] : [] });
  },
  async judge(task, picks) {
    const grade = await gradeOf(task, picks);
    if (grade.verdict === "correct") return say("done", grade.feedback);
    // The rest of the grader's sentence gives a smaller cut away.
    if (grade.verdict === "suboptimal")
      return say("stuck", grade.feedback.replace(/, but .*/, ". There is a smaller one."));
    return told(task, "open", grade);
  },
};

const barrier: Rules = {
  picks: "node",
  gradedAs: "solution",
  frame(task, solid) {
    const question = questionOf(task);
    const edges = coveredBy(question, solid);
    const pieces = solid.length > 0 ? components(question.model, solid) : [];
    const sets = pieces.map((nodes) => ({
      kind: "set" as const,
      nodes,
      value: nodes.length % 2 ? "odd" : "even",
    }));
    return drawn(task, { solid, faint: { edges }, sets });
  },
  async judge(task, picks) {
    const question = questionOf(task);
    const odd = oddComponents(question.model, picks).length;
    const free = question.names.length - 2 * ((await question.optimum()).size ?? 0);
    const tally = `Taking out ${counted(picks.length, "node")} leaves ${counted(odd, "odd piece")}.`;
    const proved = odd - picks.length;
    const gain = `So every matching leaves at least ${counted(Math.max(proved, 0), "node")} free`;
    if (proved === free) return say("done", `${tally} ${gain}.`);
    return proved > 0
      ? say("stuck", `${tally} ${gain}, but another choice shows more.`)
      : say("open", `${tally} That forces no node to be free.`);
  },
  async solve(task) {
    const { model } = questionOf(task);
    return (await gallaiEdmonds(model)).A.map(model.indexOf);
  },
};

/** The author has listed the right answers. */
function givenAnswer(picks: Rules["picks"]): Rules {
  const only = (some: number[]) => (picks === "node" ? { nodes: some } : { edges: some });
  return {
    picks,
    gradedAs: "solution",
    // A green edge has a plus sign, which would say that it is added.
    frame: (task, own, done) => drawn(task, { [done && picks === "node" ? "good" : "glow"]: only(own) }),
    judge(task, own) {
      const strays = (answer: number[]) => own.filter((pick) => !answer.includes(pick));
      const [nearest] = [...(task.answers ?? [])].sort(
        (a, b) => strays(a).length - strays(b).length || a.length - b.length,
      );
      const [wrong, list] = [strays(nearest), picks === "node" ? nodeList : edgeList];
      if (wrong.length > 0)
        return say(
          "wrong",
          `The answer does without ${list(task, wrong)}. Pick ${wrong.length > 1 ? "them" : "it"} again to undo that.`,
          {
            ...only(wrong),
            tone: "bad",
          },
        );
      return own.length < nearest.length
        ? say("open", "Right so far, but there is more.")
        : say("done", `Yes: ${list(task, own)}.`);
    },
    solve: ({ answers = [] }) => answers[0],
  };
}

export const RULES = {
  solution,
  "dead-end": deadEnd,
  "augmenting-path": augmentingPath,
  blossom,
  "vertex-cover": vertexCover,
  "hall-set": hallSet,
  "minimum-cut": minimumCut,
  barrier,
  nodes: givenAnswer("node"),
  edges: givenAnswer("edge"),
};

export const startOf = ({ ask, marking }: Task): number[] =>
  ask === "solution" || ask === "dead-end" ? (marking.chosen ?? []) : [];

/** The picks after one more. An edge that has room is used once more, and anything else that was picked is dropped. */
export function withPick(task: Task, picks: number[], pick: number): number[] {
  const { terms, problem } = questionOf(task);
  const counts = task.ask === "solution" && problem.kind !== "shortest-paths" && problem.kind !== "tour";
  const most = counts ? Math.min(terms.capacity[pick], MOST_USES) : 1;
  return (countsOf(picks).get(pick) ?? 0) < most ? [...picks, pick] : picks.filter((each) => each !== pick);
}

export const frameOf = (task: Task, picks: Picks, done = false) =>
  picks === "none" ? RULES[task.ask].frame(task, [], false) : RULES[task.ask].frame(task, picks, done);

/** Whether "there is none" is offered. That never depends on whether it is right. */
export function mayHaveNone(task: Task): boolean {
  const question = questionOf(task);
  return !RULES[task.ask].gradedAs && Boolean(typeOf(question).mayHaveNone?.(question));
}

export async function judge(task: Task, picks: Picks): Promise<Standing> {
  if (picks !== "none") return RULES[task.ask].judge(task, picks);
  const { verdict, feedback } = await gradeAnswer(questionOf(task), { infeasible: true });
  return verdict === "correct" ? say("done", "Right: there is none.") : say("wrong", feedback);
}

export async function solveTask(task: Task): Promise<Picks> {
  const own = RULES[task.ask].solve;
  if (own) return own(task);
  const question = questionOf(task);
  const { infeasible, nodes, edges, paths } = await modelAnswer(question);
  if (infeasible) return "none";
  const uses = [...countsOf(edges ?? paths?.[0].edges)].flatMap(([e, count]) => Array(count).fill(e));
  return nodes?.map(question.model.indexOf) ?? uses;
}
