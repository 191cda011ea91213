// Damages right answers at random. The grader must give a verdict each time, and never a false "correct".
import { seededRandom } from "../../../web/library/base/random.ts";
import { gradeAnswer, gradeSubmission } from "../../../web/library/homework/grade.ts";
import { modelAnswer } from "../../../web/library/homework/key.ts";
import { Assigner, type Question } from "../../../web/library/homework/question.ts";
import { readSheet } from "../../../web/library/homework/read-sheet.ts";
import { VERDICTS } from "../../../web/library/model/grading.ts";
import { fixture, fixtureText } from "./support.ts";

const ODD = [
  null,
  true,
  false,
  -1,
  0,
  1,
  2,
  5,
  0.5,
  2 ** 31,
  2 ** 53,
  1e308,
  "",
  "a",
  "c",
  "1/0",
  "1/3",
  "-2",
  "1e999999999",
  "__proto__",
  "stop",
  "barrier",
  "dual",
  "odd-set-cover",
  "path-tree",
  "branch-and-bound",
  [],
  {},
  [[]],
  [0, 0],
  { index: 0, count: 2 ** 52 },
  { toString: 1 },
  { length: 2 ** 32 },
];
const KEYS = [
  "edges",
  "infeasible",
  "value",
  "certificate",
  "moves",
  "paths",
  "distances",
  "parent",
  "S",
  "T",
  "bonus",
  "size",
];

export function damaged(value: unknown, random: ReturnType<typeof seededRandom>): any {
  const pick = <T>(list: T[]) => list[random.between(0, list.length - 1)];
  const root = { value: structuredClone(value) };
  for (let round = random.between(1, 3); round > 0; round--) {
    const places: [any, string][] = [];
    const holders: any[] = [root];
    for (const holder of holders) {
      for (const [key, item] of Object.entries(holder)) {
        places.push([holder, key]);
        if (typeof item === "object" && item) holders.push(item);
      }
    }
    const [holder, key] = pick(places);
    const [other, otherKey] = pick(places);
    const next = structuredClone(random.next() < 0.6 ? pick(ODD) : other[otherKey]);
    const roll = random.next();
    if (Array.isArray(holder) && roll < 0.4)
      holder.splice(Number(key), ...((roll < 0.2 ? [1] : [0, next]) as [number]));
    else holder[roll > 0.85 && !Array.isArray(holder) ? pick(KEYS) : key] = next;
  }
  return root.value;
}

/** Whether a matching, and its dual if there is one, are right, worked out here in floating point. */
function holds({ model, settings }: Question, { edges, certificate }: any, optimum: number): boolean {
  const chosen: number[] = edges.flatMap((use: any) =>
    typeof use === "number" ? use : new Array(use.count ?? 1).fill(use.index),
  );
  const ends = (e: number) => [model.source[e], model.target[e]];
  const weight = (e: number) => Number(model.weight[e]);
  const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
  if (new Set(chosen.flatMap(ends)).size !== 2 * chosen.length || sum(chosen.map(weight)) !== optimum)
    return false;
  if (settings.ask !== "proof") return true;
  const number = (text: unknown) =>
    String(text)
      .split("/")
      .map(Number)
      .reduce((a, b) => a / b);
  const y = model.ids.map((id) =>
    number(certificate.nodeDuals?.find(({ node }: any) => node === id)?.dual ?? 0),
  );
  const { blossoms = [] } = certificate;
  if (blossoms.some(({ parent, edges: leaving }: any) => typeof parent === "number" || leaving?.length))
    return true;
  const sets = blossoms.map(({ nodes = [], dual }: any) => ({
    nodes: nodes.map(model.indexOf),
    z: number(dual),
  }));
  const paid = (e: number) =>
    sum(ends(e).map((v) => y[v])) +
    sum(sets.map(({ nodes, z }: any) => (ends(e).every((v) => nodes.includes(v)) ? z : 0)));
  const unpaid = sum(Array.from(model.source, (_, e) => Math.max(0, weight(e) - paid(e))));
  const bound =
    sum(y.map((x) => Math.max(0, x))) +
    sum(sets.map(({ nodes, z }: any) => z * Math.floor(nodes.length / 2))) +
    unpaid;
  return sets.every(({ z }: any) => z >= 0) && bound < optimum + 1e-9;
}

/** Throws on the first fault. Gives how often each verdict came. */
export async function fuzzGrader(seed: number, rounds: number): Promise<Record<string, number>> {
  const random = seededRandom(seed);
  const stored = fixture("sheet/v1.json");
  const others = [
    { kind: "factor", degree: [1, 2] },
    { kind: "factor", degree: 2, forbid: { triangles: "all" } },
    { kind: "flow", source: "a", sink: "f" },
    { kind: "shortest-paths", source: "a" },
  ].flatMap((problem) =>
    ["value", "proof"].map((ask) => ({ graph: stored.exercises[1].graph, problem, exercise: { ask } })),
  );
  const assigner = new Assigner(readSheet({ ...stored, exercises: [...stored.exercises, ...others] }));
  const questions = assigner.questionsFor("s1@example.edu");
  const answers = await Promise.all(questions.map(modelAnswer));
  const text = fixtureText("submission/v1-answers.json");
  const seen: Record<string, number> = {};
  for (let round = 0; round < rounds; round++) {
    const question = questions[round % questions.length];
    const answer = damaged(answers[round % questions.length], random);
    const fault = (what: string) =>
      new Error(`Seed ${seed}, round ${round}: ${what} for ${JSON.stringify(answer)}`);
    const { verdict, score, feedback } = await gradeAnswer(question, answer).catch((error) => {
      throw fault(error.stack);
    });
    if (!VERDICTS.includes(verdict) || !(score >= 0 && score <= 1) || /undefined|NaN/.test(feedback))
      throw fault(feedback);
    const checkable =
      question.document.problem.kind === "matching" && ["solution", "proof"].includes(question.settings.ask);
    if (verdict === "correct" && checkable && !holds(question, answer, (await question.optimum()).value!))
      throw fault("a false “correct”");
    seen[verdict] = (seen[verdict] ?? 0) + 1;
    if (round % 20 !== 0) continue;
    const at = random.between(0, text.length);
    await gradeSubmission(
      assigner,
      "s1@example.edu",
      text.slice(0, at) + text.slice(at + random.between(0, 9)),
    );
    await gradeSubmission(assigner, "s1@example.edu", JSON.stringify(damaged(JSON.parse(text), random)));
  }
  return seen;
}
