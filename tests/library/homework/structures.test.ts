import { describe, expect, test } from "vitest";
import { gradeAnswer } from "../../../web/library/homework/grade.ts";
import {
  type EdmondsMove,
  firstPosition,
  legalMoves,
  type Position,
  tryMove,
} from "../../../web/library/homework/questions/run.ts";
import { ask, edges, everyCounts, randomGraph, uses } from "./support.ts";

const LARGEST = { kind: "matching", objective: "max-cardinality" };

/** The edge sets of all augmenting paths and all blossoms, by following every alternating path from a free node. */
function alternatingStructures(list: any[], matching: number[], nodeCount: number) {
  const found = { "augmenting-path": new Set<string>(), blossom: new Set<string>() };
  const key = (path: number[]) => String([...path].sort());
  const isFree = (v: number) => !matching.some((e) => list[e].source === v || list[e].target === v);
  const extend = (nodes: number[], path: number[]) => {
    const v = nodes.at(-1)!;
    list.forEach(({ source, target }, e) => {
      if (
        (source !== v && target !== v) ||
        source === target ||
        matching.includes(e) !== (path.length % 2 === 1)
      )
        return;
      const w = source + target - v;
      const at = nodes.indexOf(w);
      if (at >= 0 && at % 2 === 0 && path.length % 2 === 0) found.blossom.add(key([...path.slice(at), e]));
      if (at < 0 && isFree(w)) found["augmenting-path"].add(key([...path, e]));
      else if (at < 0) extend([...nodes, w], [...path, e]);
    });
  };
  for (let v = 0; v < nodeCount; v++) if (isFree(v)) extend([v], []);
  return found;
}

test.each(["augmenting-path", "blossom"] as const)(
  "exactly the true answers to %s are accepted",
  async (kind) => {
    const reasons = new Set<string | undefined>();
    for (let seed = 0; seed < 30; seed++) {
      const { nodes, edges: list } = randomGraph(`structures ${seed}`, 5 + (seed % 3), 8, seed % 5 === 0);
      const covered = new Set<number>();
      const matching = [...list.keys()].filter((e) => {
        const { source, target } = list[e];
        return (
          source !== target && !covered.has(source) && !covered.has(target) && covered.add(source).add(target)
        );
      });
      const truth = alternatingStructures(list, matching, nodes.length)[kind];
      const question = ask(list, LARGEST, { ask: kind, matching }, nodes);
      for (const chosen of everyCounts(list.map(() => 1)).map(uses)) {
        const { verdict, reason } = await gradeAnswer(question, { edges: [...chosen].reverse() });
        if (verdict !== (truth.has(String(chosen)) ? "correct" : "incorrect"))
          expect.fail(`Seed ${seed}, ${chosen}: ${verdict}`);
        reasons.add(reason);
      }
      expect((await gradeAnswer(question, { infeasible: true })).verdict).toBe(
        truth.size ? "incorrect" : "correct",
      );
    }
    const own = kind === "blossom" ? ["not-a-cycle", "not-odd", "no-stem"] : ["not-a-path", "end-not-free"];
    expect(reasons).toEqual(new Set([undefined, "not-alternating", ...own]));
  },
);

describe("a run by hand", () => {
  test("ends at an optimum, whichever legal moves are chosen", async () => {
    const played = new Set<string>();
    for (let seed = 0; seed < 45; seed++) {
      const { nodes, edges: list, random } = randomGraph(`run ${seed}`, 8, 15, false);
      for (const edge of list) edge.weight = random.between(3, 9);
      const problem = [
        LARGEST,
        { kind: "matching" },
        { kind: "matching", perfect: true, objective: "min-weight" },
      ][seed % 3];
      const question = ask(list, problem, { ask: "run" }, nodes);
      const moves: EdmondsMove[] = [];
      let position = firstPosition(question);
      while (!position.search.stopped) {
        const [move] = random.shuffled(legalMoves(question, position));
        position = tryMove(question, position, move) as Position;
        moves.push(move);
        played.add(move.type);
      }
      expect((await gradeAnswer(question, { moves })).verdict).toBe("correct");
      expect((await gradeAnswer(question, { moves: moves.slice(0, -1) })).reason).toBe("unfinished");
      const solution = ask(list, problem, undefined, nodes);
      const none = (await solution.optimum()).status === "infeasible";
      if (!none)
        expect((await gradeAnswer(solution, { edges: uses([...position.search.counts]) })).verdict).toBe(
          "correct",
        );
    }
    expect(played.size).toBe(6);
  });

  test("rejects an illegal move with its number and reason, and credits the progress before it", async () => {
    const question = ask(edges("ab3 bc2 cd1"), { kind: "matching" }, { ask: "run" });
    const grade = (...moves: any[]) => gradeAnswer(question, { moves });
    const first = { type: "augment", edge: 0 };
    expect(await grade({ type: "augment", edge: 1 })).toMatchObject({
      verdict: "incorrect",
      score: 0,
      witness: { edges: [1] },
      feedback: expect.stringMatching(/^Move 1.*tight/),
    });
    expect(await grade(first, { type: "dual-change", delta: 5 })).toMatchObject({
      score: 0.25,
      feedback: expect.stringMatching(/^Move 2/),
    });
    const reasons = [];
    for (const move of [
      { type: "stop" },
      { type: "shrink", edge: 0 },
      { type: "expand", node: "a" },
      { type: "dual-change", delta: -1 },
    ])
      reasons.push((await grade(move)).reason);
    expect(new Set([...reasons, undefined, "unfinished"]).size).toBe(6);
    expect((await grade({ type: "grow", edge: 9 })).verdict).toBe("unreadable");
  });
});
