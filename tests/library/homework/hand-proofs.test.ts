// Proofs for flows, forbidden subgraphs, size first and negative lengths, given through the page's own fields.

import { describe, expect, test } from "vitest";
import { FLAWS } from "../../../wasm/runtime/names.ts";
import {
  blankAnswer,
  emptyProof,
  fieldsOf,
  formOf,
  offeredProofs,
} from "../../../web/library/homework/form/fields.ts";
import { gradeAnswer } from "../../../web/library/homework/grade.ts";
import { modelAnswer } from "../../../web/library/homework/key.ts";
import type { Question } from "../../../web/library/homework/question.ts";
import { asksFor, QUESTIONS, taskOf } from "../../../web/library/homework/questions/index.ts";
import { showable } from "../../../web/library/homework/showable.ts";
import { summaryOf } from "../../../web/library/kinds/drawing.ts";
import { answerFrame, subjectOf } from "../../../web/library/replay/answer.ts";
import { toReason } from "../../../web/library/solver/remark.ts";
import { ask, edges, everyCounts, fixture, randomGraph, uses } from "./support.ts";

const PROOF = { ask: "proof" };
const FLOW = { kind: "flow", source: "s", sink: "t" };
const CHEAPEST = { ...FLOW, objective: "min-cost-max-flow" };
const arc = (ends: string, capacity: unknown, more = {}) => ({
  source: ends[0],
  target: ends[1],
  capacity,
  ...more,
});

/** Fills in fields by key, or presses a button by its label, with a reload after each. */
function fill(question: Question, entries: Record<string, any>, start = blankAnswer(question, false)) {
  let answer = start;
  for (const [key, value] of Object.entries(entries)) {
    const form = formOf(question, answer);
    const field: any =
      fieldsOf(form).find((one) => one.key === key) ??
      form.proof.find(({ more }) => more?.label === key)?.more;
    answer = showable(question, JSON.parse(JSON.stringify(field.with(value))))!;
  }
  return gradeAnswer(question, answer);
}

function randomNetwork(seed: number, objective: string) {
  const { random, nodes, edges: list } = randomGraph(`network ${seed}`, 6, 11);
  for (const edge of list) {
    edge.capacity = random.between(1, 3);
    if (random.next() < 0.2) edge.lower = random.between(1, edge.capacity);
    const roll = random.next();
    if (roll < 0.15) edge.costs = [-1, 1, 4].slice(0, edge.capacity);
    else if (roll < 0.3) edge.capacity = "unbounded";
    if (edge.costs) delete edge.weight;
    if (random.next() < 0.2) edge.ends = ["in", "out"];
  }
  for (const node of nodes.slice(1, 5)) if (random.next() < 0.4) node.capacity = random.between(0, 2);
  return ask(list, { kind: "flow", source: 0, sink: 5, objective }, PROOF, nodes);
}

describe("flows", () => {
  test("a cut and potentials prove the least cost, and a fault is shown at its edge", async () => {
    const network = [
      arc("sa", 1, { weight: 1 }),
      arc("at", 2, { weight: 5 }),
      arc("ab", 2, { weight: 1 }),
      arc("bt", 2, { weight: 1 }),
    ];
    const question = ask(network, CHEAPEST, PROOF);
    const right = {
      edges: [0, 2, 3],
      side: ["s"],
      "potential 1": "1",
      "potential 3": "2",
      "potential 2": "3",
    };
    expect((await fill(question, right)).verdict).toBe("correct");
    expect((await fill(question, { ...right, "potential 0": "−7,5" })).verdict).toBe("correct");
    expect(await fill(question, { ...right, "potential 2": "4" })).toMatchObject({
      score: 0.5,
      feedback: expect.stringContaining("Edge b→t has room for more, but its reduced cost is −1"),
      witness: { edges: [3] },
    });
    expect((await fill(question, { ...right, "potential 0": "1" })).reason).toBe("edge-not-tight");
    expect((await fill(question, { ...right, side: ["s", "a"] })).reason).toBe("cut-too-large");
    expect(await fill(question, { ...right, "potential 1": "one" })).toMatchObject({
      score: 0.5,
      feedback: expect.stringContaining("The potential of a must be"),
    });
  });

  test("every directed network has a proof that the fields hold, and an infeasible one shows its cut", async () => {
    const seen = new Set<string>();
    for (let seed = 0; seed < 150; seed++) {
      const question = randomNetwork(seed, seed % 3 ? "min-cost-max-flow" : "max-flow");
      const answer = showable(question, await modelAnswer(question))!;
      const proof: any = answer.certificate;
      expect(offeredProofs(question, Boolean(answer.infeasible)), `seed ${seed}`).toContain(proof.type);
      expect((await gradeAnswer(question, answer)).verdict, `seed ${seed}`).toBe("correct");
      seen.add(proof.tolls?.length ? "tolls" : proof.cutNodes?.length ? "cut nodes" : proof.type);
      if (proof.type !== "violated-cut") continue;
      const { regions } = answerFrame(question.document, await question.optimum());
      expect(regions![0].nodes).toEqual([...proof.nodes, ...proof.cutNodes]);
    }
    expect([...seen].sort()).toEqual(["cut nodes", "flow", "ray", "tolls", "violated-cut"]);
  });

  test("a set is accepted exactly if it breaks Hoffman's condition", async () => {
    const network = [
      arc("sa", 5, { lower: 3 }),
      arc("ab", 9),
      arc("bt", 1),
      arc("at", 1),
      arc("sc", 1),
      arc("ct", 4),
    ];
    const question = ask(network, FLOW, PROOF);
    const accepted: string[] = [];
    for (const set of everyCounts([1, 1, 1, 1, 1]).map(uses)) {
      const overloaded = set.map((v) => "abcst"[v]);
      const { score } = await fill(question, { overloaded }, blankAnswer(question, true));
      if (score === 1) accepted.push(overloaded.join(""));
    }
    expect(accepted.sort()).toEqual(["ab", "cst"]);
    expect(summaryOf(subjectOf(question.document, await question.optimum())).sentence).toContain(
      "At a and b together, at least 3 must enter, and at most 2 can leave.",
    );
  });

  test("a ray proves that no flow is best, and a violated cut does not", async () => {
    const question = ask([arc("sa", "unbounded", { lower: 1 }), arc("at", "unbounded")], FLOW, PROOF);
    const ray = { infeasible: true, certificate: emptyProof(question, "ray") };
    expect((await fill(question, { start: [0, 1], direction: [0, 1] }, ray)).score).toBe(1);
    expect((await fill(question, { start: [0, 1], direction: [0] }, ray)).reason).toBe("flow-not-conserved");
    expect((await fill(question, { overloaded: ["a"] }, blankAnswer(question, true))).score).toBe(0.5);
  });
});

test("with the most edges first, a bonus and two duals are the proof", async () => {
  const question = ask(edges("ab1 bc5 cd1"), { kind: "matching", maxCardinalityFirst: true }, PROOF);
  const right = { edges: [0, 2], bonus: "3", "y 1": "4", "y 2": "4", "y′ 1": "1", "y′ 2": "1" };
  expect((await fill(question, right)).verdict).toBe("correct");
  expect((await fill(question, { ...right, bonus: "" })).score).toBe(0.5);
  expect(await fill(question, { ...right, "y′ 0": "1" })).toMatchObject({
    reason: "size-unproved",
    witness: { edges: [0] },
  });
});

test("a price on a forbidden triangle proves what duals alone cannot", async () => {
  const question = ask(
    edges("ab2 bc2 ca2"),
    { kind: "factor", degree: [0, 2], forbid: { triangles: "all" } },
    PROOF,
  );
  const priced = { edges: [0, 1], "Price a forbidden subgraph": 0, "F 0": [0, 1, 2], "price 0": "2" };
  expect((await fill(question, priced)).verdict).toBe("correct");
  expect((await fill(question, { ...priced, "price 0": "1" })).feedback).toContain(
    "Your duals and prices leave room",
  );
  for (const wrong of [{ "price 0": "1" }, { "price 0": "-2" }, { "F 0": [0, 1] }])
    expect((await fill(question, { ...priced, ...wrong })).score).toBe(0.5);
});

test("any other certificate can be typed, and a slip in it keeps the solution's credit", async () => {
  const questions = [
    ask(edges("ab1 bc2 bd3 cd-4"), { kind: "shortest-paths", source: "a", targets: ["d"] }, PROOF),
    ask(
      edges("ab2 bc2 ca2 cd1 da1"),
      { kind: "factor", degree: [0, 2], forbid: { triangles: "all" } },
      PROOF,
    ),
    ask([arc("sa", 3), arc("aa", 1, { ends: ["out", "out"] })], CHEAPEST, PROOF, ["s", "a", "t"]),
  ];
  for (const question of questions) {
    expect(asksFor(question.document)).toContain("proof");
    expect(offeredProofs(question, false)).toContain("json");
    const key = await modelAnswer(question);
    const start = { ...key, certificate: emptyProof(question, "json") };
    const json = JSON.stringify(key.certificate);
    expect((await fill(question, { json }, start)).verdict).toBe("correct");
    expect((await gradeAnswer(question, showable(question, key))).verdict).toBe("correct");
    const outline = await gradeAnswer(question, start);
    expect([outline.score, outline.reason === "malformed-result"]).toEqual([0.5, false]);
    expect(await fill(question, { json: `\n${json.slice(0, -1)}` }, start)).toMatchObject({
      score: 0.5,
      feedback: expect.stringMatching(/line 2/i),
    });
    for (const text of ["", "null", "[]", '{"type":"json"}', '{"type":"dual","size":1}'])
      expect((await fill(question, { json: text }, start)).score).toBe(0.5);
  }
});

test("the teacher is warned of JSON by the weights that students will get", () => {
  const caution = (text: string, weights?: number[]) =>
    QUESTIONS.proof.caution?.({
      graph: { edges: edges(text) },
      problem: { kind: "shortest-paths", source: "a" },
      exercise: { ...PROOF, variants: weights && { generator: 1, weights } },
    } as any);
  const cases = [caution("ab1"), caution("ab-1"), caution("ab-1", [1, 9]), caution("ab1", [-2, 9])];
  expect(cases.map(Boolean)).toEqual([false, true, false, true]);
});

test("a flow's task explains lower bounds only if it has some", () => {
  expect(taskOf(ask([arc("st", 2, { lower: 1 })], FLOW))).toContain("the least and the most");
  expect(taskOf(ask([arc("st", 2)], FLOW))).toMatch(/An edge shows its capacity\.$/);
});

test("stored proofs by hand stay right", async () => {
  for (const { exercise, answer } of fixture("submission/v1-hand-proofs.json")) {
    const question = ask(exercise.graph.edges, exercise.problem, PROOF, exercise.graph.nodes);
    expect((await gradeAnswer(question, showable(question, answer))).verdict).toBe("correct");
  }
});

test("every sentence of the verifier reaches students in the drawing's names", async () => {
  const nodes = ["Ash", "Birch", "Cedar", "Dogwood"].map((label, v) => ({ id: 700 + v, label }));
  const list = Array.from({ length: 50 }, (_, e) => [700 + (e % 2), 702]);
  const question = ask(list, { kind: "factor", degree: 1 }, PROOF, nodes);
  const remark = { nodes: Int32Array.of(0, 1, 2, 3), edges: Int32Array.of(47), numbers: [88n, 1n, 1n] };
  const said = FLAWS.map((reason) => {
    const { message, witness } = toReason({ ...remark, reason }, question.model, question.wording);
    expect(witness).toEqual({ nodes: [700, 701, 702, 703], edges: [47] });
    expect(message, reason).not.toMatch(/70\d|47/);
    if (reason.startsWith("blossom-")) expect(message, reason).not.toContain("88");
    return message;
  });
  expect(said).toContain("Blossom B89 has a negative dual.");
  expect(said.join()).toMatch(/Edge Birch–Cedar .*at Ash:/);
  expect((await gradeAnswer(question, { edges: [0, 1] })).feedback).toMatch(/^Node Cedar has degree 2/);
});
