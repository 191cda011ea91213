import { expect, test } from "vitest";
import { seededRandom } from "../../../web/library/base/random.ts";
import { Rational, whole } from "../../../web/library/base/rational.ts";
import { termsOf } from "../../../web/library/kinds/terms.ts";
import { replay } from "../../../web/library/methods/biclique-shrinking/replay.ts";
import { chaptersOf, methodProof } from "../../../web/library/methods/explaining.ts";
import { GadgetGraph } from "../../../web/library/methods/half-edges/gadget-graph.ts";
import type { Frame } from "../../../web/library/model/frame.ts";
import type { Chapter, Proof, ProofLine } from "../../../web/library/model/step.ts";
import { answerFrame, subjectOf } from "../../../web/library/replay/answer.ts";
import { type ProblemDocument, type Result, solve } from "../../../web/library/solver/index.ts";
import { bipartiteProblem, edgesOf, factor, subcubicProblem } from "./problems.ts";

const chosenIn = ({ edges = [] }: Frame) => edges.flatMap((mark, e) => (mark?.count ? e : []));
const allLines = (lines: ProofLine[]): ProofLine[] =>
  lines.flatMap((line) => [line, ...allLines(line.lines?.() ?? [])]);
const BROKEN_TEXT = /undefined|NaN|\[object| {2}| [.,]/;

async function* traced(documents: ProblemDocument[], method: "biclique-shrinking" | "half-edges") {
  for (const given of documents) {
    const document = { ...given, method };
    const result = await solve(document, { trace: true }).catch((error) => {
      if (error.reason !== "not-vertex-induced") throw error;
    });
    if (result) yield { document, result, subject: subjectOf(document, result), run: result.trace?.runs[0] };
  }
}

/** Checks the words of each step, and gives their titles. */
function titlesOf(chapter: Chapter): string[] {
  return chapter.details.map((_, i) => {
    const { title, sentence, line } = chapter.step(i);
    expect(sentence).not.toMatch(BROKEN_TEXT);
    expect(chapter.code.map(({ id }) => id)).toContain(line);
    return title;
  });
}

function expectSound(proof: Proof, result: Result): void {
  const lines = allLines(proof.lines);
  expect(
    lines.filter(({ holds, text, value }) => holds === false || BROKEN_TEXT.test(`${text}${value ?? ""}`)),
  ).toEqual([]);
  if (result.status === "optimal") expect(proof.sides?.right.value.replace("−", "-")).toBe(result.exactValue);
  else expect(Number(proof.sides?.left.value)).toBeGreaterThan(Number(proof.sides?.right.value));
}

test("a run of biclique shrinking replays to its answer, keeping its invariants", async () => {
  const random = seededRandom("biclique steps");
  const overlapping = factor(edgesOf("ar:2 as:2 bp:2 bq:2 br:3 bs:3 cr:4 cs:4"), {
    forbid: { squares: "all" },
  });
  const documents = [overlapping, ...Array.from({ length: 50 }, () => bipartiteProblem(random))];
  const seen = new Set<string>();
  for await (const { document, result, subject, run } of traced(documents, "biclique-shrinking")) {
    if (run?.method !== "biclique-shrinking" || result.certificate.type !== run.method)
      throw new Error("Wrong method");
    const { nodes, edges } = subject.figure;
    const { weight, sense } = termsOf(document);
    for (const [i, { type }] of run.events.entries()) {
      seen.add(type);
      const { chosen, duals, blocks } = replay(run, nodes.length, edges.length, i + 1);
      const surplus = edges.map(({ source, target }, e) =>
        (run.goal === "size" ? whole(0) : weight(e))
          .minus(Rational.of(duals[source]))
          .minus(Rational.of(duals[target])),
      );
      const holes = new Set(Array.from(blocks.values(), ({ hole }) => hole));
      expect(
        surplus.filter(({ sign }, e) => sign * sense * (chosen[e] || holes.has(e) ? 1 : -1) < 0),
      ).toEqual([]);
      for (const block of blocks.values()) {
        expect(block.edges.filter((e) => !chosen[e])).toEqual([block.hole]);
        expect(new Set(block.edges.map((e) => String(surplus[e]))).size).toBe(1);
      }
    }
    const [chapter] = chaptersOf(run, subject);
    expect(titlesOf(chapter).at(-1)).toBe("Stop");
    const last = chapter.step(chapter.details.length - 1).frame;
    if (result.status === "optimal") expect(chosenIn(last)).toEqual(chosenIn(answerFrame(document, result)));
    expectSound(methodProof(result.certificate, subject), result);
    seen.add(result.status).add(run.goal);
  }
  expect([...seen].sort().join(" ")).toBe(
    "augment expand infeasible optimal release search shrink size size-then-weight stop weight",
  );
});

test("the gadget graph that is drawn is the one that the engine solved, and the steps end at the answer", async () => {
  const random = seededRandom("half-edge steps");
  const diamond = factor(edgesOf("ac:4 ad:3 bc:2 bd:1 cd:5"), {
    forbid: { triangles: "all", squares: "all" },
  });
  // Only a tie leaves a cycle to clean up: here a triangle weighs as much as the best path.
  const ties = Array.from({ length: 8 }, () =>
    factor(random.shuffled(edgesOf("ac:2 ad:2 bc:2 bd:2 cd:5")), { forbid: { triangles: "all" } }),
  );
  const documents = [diamond, ...ties, ...Array.from({ length: 40 }, () => subcubicProblem(random))];
  const seen = new Set<string>();
  for await (const { result, subject, run } of traced(documents, "half-edges")) {
    if (run?.method !== "half-edges" || result.certificate.type !== run.method)
      throw new Error("Wrong method");
    const drawn = new GadgetGraph(run.gadgets, subject);
    const solved = run.engine.graph;
    expect(drawn.nodes.map(({ low, high }) => [low, high])).toEqual(
      solved.nodes.map(({ low, high }) => [low, high]),
    );
    expect(
      drawn.edges.map(({ source, target, gain = whole(0) }) => [source, target, String(gain.plus(gain))]),
    ).toEqual(solved.edges.map(({ source, target, weight }) => [source, target, weight]));
    const [building, solving, recovering] = chaptersOf(run, subject);
    for (const title of [
      ...titlesOf(building),
      ...titlesOf(recovering),
      ...run.gadgets.map(({ kind }) => kind),
    ])
      seen.add(title);
    expect(chosenIn(solving.step(solving.details.length - 1).frame.derived ?? {})).toEqual(
      run.gadgetSolution,
    );
    expect(chosenIn(recovering.step(recovering.details.length - 1).frame)).toEqual(
      result.edges.map(({ index }) => index),
    );
    expectSound(methodProof(result.certificate, subject), result);
  }
  expect([...seen]).toEqual(
    expect.arrayContaining(["Spare", "Read back", "Clean up", "triangle", "square", "double-triangle", "k4"]),
  );
});
