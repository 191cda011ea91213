// Feedback that is withheld does not leak: an answer looks the same on a question where it is right as on a twin, with
// the same nodes and edges, where it may be wrong.
import { expect, test } from "vitest";
import { typingFault } from "../../../web/library/homework/form/typing.ts";
import { gradeAnswer } from "../../../web/library/homework/grade.ts";
import { modelAnswer } from "../../../web/library/homework/key.ts";
import type { Question } from "../../../web/library/homework/question.ts";
import { QUESTIONS } from "../../../web/library/homework/questions/index.ts";
import type { Ask } from "../../../web/library/homework/sheet.ts";
import { ASKS, FEEDBACK_TIMES, HINT_LEVELS } from "../../../web/library/homework/sheet.ts";
import { showable } from "../../../web/library/homework/showable.ts";
import { feedbackOf, sightOf, withMove } from "../../../web/library/homework/sight.ts";
import type { Answer } from "../../../web/library/model/answer.ts";
import { ask, randomGraph, randomNetwork, randomTable } from "./support.ts";

const PROBLEMS = [
  { kind: "matching" },
  { kind: "matching", objective: "max-cardinality" },
  { kind: "matching", perfect: true, objective: "min-weight" },
  { kind: "factor", degree: [0, 2], forbid: { triangles: "all" } },
  { kind: "shortest-paths", source: 0 },
  { kind: "flow", source: 0, sink: 1 },
];

/** The twin's edges join other nodes. Nothing that is shown of an answer may notice, but for the names of edges. */
function twins(seed: string, problem: any, settings: any): Question[] {
  const { nodes, edges } = randomGraph(seed, 6, 8, false);
  const others = randomGraph(`${seed} twin`, 6, 8, false).edges.map((edge, e) => (e === 0 ? edges[0] : edge));
  const matching =
    QUESTIONS[settings.ask as Ask].givesMatching && problem.objective === "max-cardinality" ? [0] : undefined;
  return [edges, others].map((list) => ask(list, problem, { ...settings, matching }, nodes));
}

async function seen(question: Question, answer: Answer, finished: boolean) {
  const sights = [];
  const replies = [];
  for (const [i, move] of (answer.moves ?? []).entries()) {
    const reply = withMove(question, { moves: answer.moves!.slice(0, i) }, move);
    replies.push(reply);
    if (!("verdict" in reply)) sights.push(sightOf(question, reply, finished));
  }
  sights.push(sightOf(question, answer, finished));
  const grade = await gradeAnswer(question, answer);
  const feedback = feedbackOf(question, grade, finished);
  return { grade, feedback, replies, sights, fault: typingFault(question, answer) };
}

const unnamed = (shown: unknown) => JSON.stringify(shown).replace(/\d[–→]\d( \(\w+\))?/g, "edge");

const TEXTBOOK = ASKS.filter((kind) => QUESTIONS[kind].unfitGraph);

test.each(ASKS.filter((kind) => !TEXTBOOK.includes(kind)))("%s", { timeout: 60_000 }, async (kind) => {
  let [withheld, bare] = [0, 0];
  for (const problem of QUESTIONS[kind].givesMatching ? PROBLEMS.slice(0, 3) : PROBLEMS)
    for (const feedback of FEEDBACK_TIMES)
      for (const hints of HINT_LEVELS)
        for (const finished of [false, true]) {
          const seed = JSON.stringify([kind, problem, feedback, hints, finished]);
          const [own, twin] = twins(seed, problem, { ask: kind, feedback, hints });
          const answer = showable(own, await modelAnswer(own))!;
          const [right, other] = [await seen(own, answer, finished), await seen(twin, answer, finished)];
          expect(right.grade.verdict, seed).toBe("correct");
          const wrong = other.grade.verdict !== "correct";
          if (feedback === "never" || (feedback === "end" && !finished)) {
            expect(unnamed({ ...other, grade: 0 }), seed).toBe(unnamed({ ...right, grade: 0 }));
            expect(right.feedback, seed).toBeUndefined();
            if (wrong) withheld++;
            continue;
          }
          expect(other.feedback?.verdict, seed).toBe(other.grade.verdict);
          if (hints === "drawing") continue;
          expect([other.feedback?.witness, other.feedback?.highlights], seed).toEqual([undefined, undefined]);
          if (hints === "reason") continue;
          for (const { feedback: told, sights } of [right, other]) {
            if (told?.verdict !== "unreadable") expect(told?.feedback, seed).toMatch(/^This [a-z ,]+\.$/);
            for (const { sentence } of sights)
              if (sentence) expect(sentence, seed).toMatch(/^Move \d+: [^,:]+\.$/);
          }
          if (wrong) bare++;
        }
  expect(Math.min(withheld, bare)).toBeGreaterThan(0);
});

/** These questions draw their weights and edges, so a twin would differ. Here one question meets right and wrong answers. */
test.each(TEXTBOOK)("%s", async (kind) => {
  const [network, table] = [randomNetwork("withheld", 5, 12), randomTable("withheld", 4, 4, 7)];
  const { edges, nodes, problem } = QUESTIONS[kind].misfit?.({ kind: "matching" }, kind)
    ? network
    : { ...table, problem: { kind: "matching" } };
  const asked = (settings: object) => ask(edges, problem, { ask: kind, ...settings }, nodes);
  const right = showable(asked({}), await modelAnswer(asked({})))!;
  const wrong: Answer = right.moves
    ? { moves: right.moves.slice(1) }
    : {
        ...right,
        nodes: right.nodes?.slice(1),
        potentials: right.potentials?.map(({ node }) => ({ node, dual: "0" })),
      };
  for (const answer of [right, wrong]) {
    const { grade } = await seen(asked({}), answer, false);
    expect(grade.verdict === "correct").toBe(answer === right);
    expect(grade.witness === undefined).toBe(answer === right);
    for (const [feedback, finished] of [
      ["end", false],
      ["never", true],
    ] as const) {
      const { grade: _, ...shown } = await seen(asked({ feedback }), answer, finished);
      expect(JSON.stringify(shown)).not.toMatch(/"(verdict|tone|derived|chosen)"|"covered":true/);
      for (const { sentence = "Move 1: " } of shown.sights) expect(sentence).toMatch(/^Move \d+: /);
    }
    const bare = await seen(asked({ hints: "none" }), answer, false);
    expect(bare.feedback).toEqual({
      verdict: grade.verdict,
      score: grade.score,
      feedback: expect.stringMatching(/^This /),
    });
  }
});
