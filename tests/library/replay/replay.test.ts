import { describe, expect, it } from "vitest";
import { Rational } from "../../../web/library/base/rational.ts";
import { drawSvg } from "../../../web/library/drawing/export.ts";
import { Replay, Search } from "../../../web/library/methods/blossom/search.ts";
import { Survey } from "../../../web/library/methods/blossom/survey.ts";
import type { BlossomRun } from "../../../web/library/model/methods/blossom.ts";
import { storyOf } from "../../../web/library/replay/story.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { brokenInvariant } from "./invariants.ts";
import { randomProblem } from "./problems.ts";

const boundOf = (search: Search) => {
  const survey = new Survey(search);
  return survey.bound(search.counts.map((_, e) => survey.cover(e)))!;
};

describe("traces of the engine", () => {
  it("keep every invariant at every event, and end at the answer", async () => {
    const seen = new Set<string>();
    for (let seed = 0; seed < 300; seed++) {
      const document = randomProblem(seed);
      const result = await solve(document, { trace: true });
      const runs = result.trace!.runs as BlossomRun[];
      for (const run of runs) {
        const search = new Search(run.graph, run.start);
        let bound = boundOf(search);
        expect(brokenInvariant(search), `seed ${seed}, start`).toBeUndefined();
        for (const [i, event] of run.events.entries()) {
          const place = `seed ${seed}, ${run.graph.purpose}, event ${i} (${event.type})`;
          seen.add(event.type);
          expect(brokenInvariant(search.apply(event)), place).toBeUndefined();
          if (event.type !== "dual-change" || search.probe >= 0) continue;
          expect(Math.min(...event.candidates.map(({ delta }) => Number(delta))), place).toBe(
            Number(event.delta),
          );
          expect(boundOf(search).compare(bound), place).toBeLessThanOrEqual(0);
          bound = boundOf(search);
        }
        const survey = new Survey(search);
        expect(search.stopped, `seed ${seed}`).toBe(true);
        if (search.probe >= 0 && !result.paths) expect(survey.weight.sign, `seed ${seed}`).toBe(1);
        else if (search.probe >= 0) {
          const distances = run.graph.nodes.flatMap(({ origin }, v) =>
            origin === undefined ? [] : String(survey.y(v).minus(survey.y(search.probe))),
          );
          expect(distances, `seed ${seed}`).toEqual(result.paths!.map(({ exactDistance }) => exactDistance));
        } else if (survey.deficiency.every((lack) => lack === 0))
          expect(survey.weight.compare(boundOf(search)), `seed ${seed}`).toBe(0);
        if (run !== runs.at(-1) || !run.graph.original || result.status !== "optimal") continue;
        expect(search.counts.flatMap((count, index) => (count ? { index, count } : []))).toEqual(
          result.edges.map(({ index, count }) => ({ index, count })),
        );
      }
    }
    expect([...seen].sort()).toEqual([
      "augment",
      "demand",
      "dual-change",
      "expand",
      "grow",
      "plant",
      "shrink",
      "stop",
      "turn-outer",
    ]);
  });

  it("give a sentence, a line of pseudocode and a picture for every step", async () => {
    for (let seed = 0; seed < 12; seed++) {
      const document = randomProblem(seed);
      const story = storyOf(document, await solve(document, { trace: true }));
      for (let position = 0; position < story.length; position++) {
        const { sentence, line, chapter, frame, facts } = story.step(position);
        const place = `seed ${seed}, step ${position}`;
        expect(sentence, place).toMatch(/\w.*\.$/);
        expect(sentence + JSON.stringify(facts ?? []), place).not.toMatch(/undefined|null|NaN|\[object| {2}/);
        if (position < story.length - 1)
          expect(
            chapter.code.map(({ id }) => id),
            place,
          ).toContain(line);
        if (position % 40 === 20) expect(drawSvg(document, frame), place).not.toMatch(/NaN|undefined/);
      }
      expect(story.positions("phase").length).toBeLessThanOrEqual(story.positions("event").length);
      expect(story.positions("edge").filter(Number.isInteger)).toHaveLength(story.length);
      if (seed % 6 > 3) continue;
      const [last, answer] = [2, 1].map((back) => story.step(story.length - back).frame.regions ?? []);
      const named = (regions: typeof last) =>
        regions.flatMap(({ name, dual }) => (dual && dual !== "0" ? `${name} ${dual}` : [])).sort();
      if (answer.some(({ dual }) => dual) && last.some(({ dual }) => dual))
        expect(named(answer), `seed ${seed}`).toEqual(named(last));
    }
  });

  it("reach the same state from a snapshot as from the start", async () => {
    const edges = Array.from({ length: 400 }, (_, e): [number, number, number] => [
      e % 120,
      (e * e + 7) % 113,
      (e * 37) % 50,
    ]);
    const { trace } = await solve({ graph: { edges }, problem: { kind: "matching" } }, { trace: true });
    const run = trace!.runs[0] as BlossomRun;
    const replay = new Replay(run);
    expect(run.events.length).toBeGreaterThan(130);
    for (const count of [run.events.length, 3, 129, 64, 128]) {
      const direct = run.events
        .slice(0, count)
        .reduce((search, event) => search.apply(event), new Search(run.graph, run.start));
      expect(replay.after(count)).toEqual(direct);
    }
    expect(new Survey(replay.after(0)).weight).toEqual(Rational.ZERO);
  });
});
