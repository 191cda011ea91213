import { describe, expect, it } from "vitest";
import { seeded } from "../../../web/library/base/random.ts";
import {
  applyPlay,
  blossomAt,
  legalPlays,
  type Play,
  type Search,
  startEdmonds,
  whyIllegal,
} from "../../../web/library/methods/blossom/edmonds.ts";
import { searchFrame } from "../../../web/library/methods/blossom/frame.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import { brokenInvariant } from "./invariants.ts";

type Edge = [number, number, number];
type Options = Omit<Extract<ProblemDocument["problem"], { kind: "matching" }>, "kind">;

const problem = (count: number, edges: Edge[], options: Options = {}): ProblemDocument => ({
  graph: { nodes: Array.from({ length: count }, (_, v) => v), edges },
  problem: { kind: "matching", ...options },
});

/** The size and weight of every matching. */
function matchings(edges: Edge[], from = 0, covered = 0): [number, number][] {
  const more = edges.flatMap(([u, v, w], e) =>
    e < from || u === v || covered & ((1 << u) | (1 << v))
      ? []
      : matchings(edges, e + 1, covered | (1 << u) | (1 << v)).map(([size, weight]): [number, number] => [
          size + 1,
          weight + w,
        ]),
  );
  return [[0, 0], ...more];
}

const VARIANTS: Options[] = [
  {},
  {},
  { objective: "max-cardinality" },
  { perfect: true },
  { objective: "min-weight", maxCardinalityFirst: true },
];

describe("Edmonds' algorithm by hand", () => {
  it("ends at an optimum whichever legal moves are made, and rejects all others", () => {
    const made = new Map<string, number>();
    for (let seed = 0; seed < 150; seed++) {
      const random = seeded(seed);
      const below = (limit: number) => Math.floor(random() * limit);
      const count = 7 + 2 * below(2);
      const edges = Array.from(
        { length: 14 + below(9) },
        (): Edge => [below(count), below(count), seed % 2 ? 5 + below(5) : below(40)],
      );
      // A heavy triangle with two lighter legs becomes an inner blossom, and has to be expanded.
      if (seed % 5 === 1)
        edges.splice(
          0,
          5,
          [0, 1, 300],
          [1, 2, 300 + below(9)],
          [2, 0, 300],
          [0, 3, 200],
          [2, 4, 200 + below(9)],
        );
      const options = VARIANTS[seed % VARIANTS.length];
      let search = startEdmonds(problem(count, edges, options));
      while (!search.stopped) {
        const plays = legalPlays(search);
        if (seed < 10) {
          const all: Play[] = [
            ...edges.flatMap((_, edge) =>
              (["grow", "shrink", "augment"] as const).map((type) => ({ type, edge })),
            ),
            ...search.blossoms.map((_, blossom) => ({ type: "expand" as const, blossom })),
            { type: "stop" },
          ];
          expect(new Set(all.filter((play) => !whyIllegal(search, play)))).toEqual(
            new Set(plays.filter(({ type }) => type !== "dual-change")),
          );
        }
        const play = plays[below(plays.length)];
        made.set(play.type, (made.get(play.type) ?? 0) + 1);
        const next = applyPlay(search, play);
        expect(next.sentence).not.toMatch(/undefined|NaN/);
        expect(brokenInvariant(next.search), `seed ${seed}`).toBeUndefined();
        search = next.search;
      }
      const chosen = edges.filter((_, e) => search.counts[e] > 0);
      expect(new Set(chosen.flatMap((edge) => edge.slice(0, 2))).size).toBe(2 * chosen.length);
      const sense = options.objective === "max-cardinality" ? 0 : options.objective ? -1 : 1;
      const score = ([size, weight]: number[]) =>
        (Object.keys(options).length > 0 ? 1000 * size : 0) + sense * weight;
      const reached = score([chosen.length, chosen.reduce((total, [, , w]) => total + w, 0)]);
      expect(reached, `seed ${seed}`).toBe(Math.max(...matchings(edges).map(score)));
    }
    expect(made.get("shrink")).toBeGreaterThan(50);
    expect(made.get("expand")).toBeGreaterThan(5);
  });

  it("says why a move is illegal", () => {
    const document = problem(5, [
      [0, 1, 6],
      [1, 2, 6],
      [0, 2, 6],
      [2, 3, 4],
      [3, 4, 1],
      [4, 4, 9],
    ]);
    let search: Search = startEdmonds(document);
    const why = (play: Play) => whyIllegal(search, play);
    const make = (play: Play) => {
      search = applyPlay(search, play).search;
    };
    expect(why({ type: "augment", edge: 3 })?.message).toBe(
      "Edge 2–3 is not tight: y(2) + y(3) = 3 + 3 = 6 against its weight 4 leaves slack 2.",
    );
    expect(why({ type: "shrink", edge: 0 })?.code).toBe("wrong-step");
    expect(why({ type: "augment", edge: 5 })?.code).toBe("unusable");
    expect(why({ type: "grow", edge: 6 })?.code).toBe("no-such-edge");
    make({ type: "augment", edge: 1 });
    expect(why({ type: "grow", edge: 1 })?.code).toBe("matched");
    make({ type: "grow", edge: 0 });
    expect(why({ type: "dual-change", delta: "1" })).toMatchObject({
      code: "too-far",
      highlight: { edges: [2] },
    });
    make({ type: "shrink", edge: 2 });
    expect(blossomAt(search, 1)).toBe(0);
    expect(why({ type: "shrink", edge: 0 })?.code).toBe("inside-blossom");
    expect(why({ type: "expand", blossom: 0 })?.code).toBe("not-inner");
    expect(why({ type: "dual-change", delta: "-1" })?.code).toBe("not-positive");
    expect(why({ type: "stop" })?.code).toBe("not-finished");
    const before = search;
    make({ type: "dual-change", delta: "1/3" });
    expect(searchFrame(search, document).regions).toMatchObject([{ key: "b0", dual: "2/3", role: "outer" }]);
    expect(legalPlays(search)).toEqual([{ type: "dual-change", delta: "2/3" }]);
    expect(legalPlays(before)).toEqual([{ type: "dual-change", delta: "1" }]);
    expect(() => make({ type: "stop" })).toThrow(/stops only when/);
  });

  it("starts from a given matching only if that is one, and tight", () => {
    const edges: Edge[] = [
      [0, 1, 2],
      [1, 2, 5],
      [2, 3, 2],
    ];
    expect(legalPlays(startEdmonds(problem(4, edges, { objective: "max-cardinality" }), [1]))).toEqual([
      { type: "grow", edge: 0 },
      { type: "grow", edge: 2 },
    ]);
    expect(() => startEdmonds(problem(4, edges), [1, 2])).toThrow(/not a matching/);
    expect(() => startEdmonds(problem(4, edges), [0])).toThrow(/tight/);
  });
});
