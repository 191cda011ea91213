// The textbook methods by hand. At each position of a random run, every possible move is tried, and the moves that are
// accepted must be those that the method's definition allows.
import { expect, test } from "vitest";
import { withAsk } from "../../../web/apps/classroom/draft.ts";
import { glowShapes } from "../../../web/library/drawing/glow.ts";
import { buildScene } from "../../../web/library/drawing/scene.ts";
import { findSeeds } from "../../../web/library/homework/fairness.ts";
import { MoveDraft } from "../../../web/library/homework/form/move-draft.ts";
import { generate } from "../../../web/library/homework/generator-1.ts";
import { gradeAnswer } from "../../../web/library/homework/grade.ts";
import { modelAnswer } from "../../../web/library/homework/key.ts";
import { Question } from "../../../web/library/homework/question.ts";
import { QUESTIONS, typeOf } from "../../../web/library/homework/questions/index.ts";
import { endsRun, playMove, replay } from "../../../web/library/homework/questions/moves.ts";
import { bipartiteOf } from "../../../web/library/homework/questions/textbook/bipartite.ts";
import { readExercise } from "../../../web/library/homework/read-sheet.ts";
import { showable } from "../../../web/library/homework/showable.ts";
import { feedbackOf, sightOf } from "../../../web/library/homework/sight.ts";
import { figureOf } from "../../../web/library/kinds/drawing.ts";
import type { AnswerMove } from "../../../web/library/model/answer.ts";
import { ask, edges, matchingsIn, randomNetwork, randomTable, subsets } from "./support.ts";

const SEEDS = Array.from({ length: 16 }, (_, i) => i);
const STOP = { type: "stop" };

/** A move, with what it does to the test's own state if it is legal. */
type Option = [move: AnswerMove, effect: false | undefined | (() => unknown)];

/** Plays legal moves at random to the end, and gives their types. */
async function wander(
  question: Question,
  random: { between(a: number, b: number): number },
  options: () => Option[],
) {
  const rules = typeOf(question).rules!;
  const moves: AnswerMove[] = [];
  while (!endsRun(rules, moves.at(-1))) {
    const { position } = replay(rules, question, moves);
    const all = options();
    const replies = all.map(([move]) => playMove(rules, question, position, move));
    const misjudged = all.filter(([, effect], i) => "verdict" in replies[i] === Boolean(effect));
    expect(
      misjudged.map(([move]) => move),
      JSON.stringify(moves),
    ).toEqual([]);
    expect((await gradeAnswer(question, { moves })).score).toBeLessThanOrEqual(moves.length > 0 ? 0.5 : 0);
    sightOf(question, { moves }, false);
    const legal = all.filter(([, effect]) => effect);
    const [move, effect] = legal[random.between(0, legal.length - 1)];
    moves.push(move);
    if (effect) effect();
  }
  for (const answer of [{ moves }, await modelAnswer(question)]) {
    expect(await gradeAnswer(question, showable(question, answer))).toMatchObject({
      verdict: "correct",
      score: 1,
    });
    expect((await gradeAnswer(question, { moves: [...answer.moves!, STOP] })).reason).toBe("run-over");
    sightOf(question, answer, false);
  }
  return moves.map(({ type }) => type);
}

/** Every path from a node, whichever way its edges point. */
function pathsFrom(list: any[], nodes: any[], used: number[] = []): { nodes: any[]; edges: number[] }[] {
  const longer = list.flatMap(({ source, target }, e) => {
    const next = source === nodes.at(-1) ? target : target === nodes.at(-1) ? source : nodes[0];
    return nodes.includes(next) ? [] : pathsFrom(list, [...nodes, next], [...used, e]);
  });
  return [{ nodes, edges: used }, ...longer];
}

const keyOf = (some: unknown[]) => String([...some].sort());

test("Ford-Fulkerson accepts every augmenting path with its bottleneck, and nothing else", async () => {
  let undone = 0;
  for (const seed of SEEDS) {
    const { random, nodes, edges: list, problem } = randomNetwork(`flow ${seed}`, 4, 8);
    const question = ask(list, problem, { ask: "run-ford-fulkerson" }, nodes);
    const flow = list.map(() => 0);
    const paths = pathsFrom(list, [0]).filter((path) => path.nodes.at(-1) === 3);
    await wander(question, random, () => {
      const open = new Map<string, [number, () => void]>();
      for (const path of paths) {
        const signs = path.edges.map((e, i) => (list[e].source === path.nodes[i] ? 1 : -1));
        const room = Math.min(
          ...path.edges.map((e, i) => (signs[i] > 0 ? list[e].capacity - flow[e] : flow[e])),
        );
        const send = () => {
          for (const [i, e] of path.edges.entries()) flow[e] += signs[i] * room;
          undone += Number(signs.includes(-1));
        };
        if (room > 0) open.set(keyOf(path.edges), [room, send]);
      }
      const sends = subsets([...list.keys()])
        .filter(({ length }) => length < 5)
        .flatMap((some) => {
          const [room = 1, send] = open.get(keyOf(some)) ?? [];
          return [room - 1, room, room + 1].map(
            (amount): Option => [
              { type: "send", edges: some, amount: String(amount) },
              amount === room && send,
            ],
          );
        });
      return [...sends, [STOP, open.size === 0 && (() => {})]];
    });
  }
  expect(undone).toBeGreaterThan(0);
});

test("a phase of Hopcroft-Karp accepts the layers from either side, and every maximal set of shortest paths", async () => {
  const played: string[] = [];
  for (const seed of SEEDS) {
    const { random, rows, columns, nodes, edges: list } = randomTable(`phase ${seed}`, 4, 3, 8);
    const all = [...rows, ...columns];
    const matchings = matchingsIn(list);
    const matching = matchings[random.between(0, matchings.length - 1)];
    const question = ask(list, { kind: "matching" }, { ask: "run-hopcroft-karp", matching }, nodes);
    const free = all.filter((id) => !matching.some((e) => id === list[e].source || id === list[e].target));
    const alternating = (id: string) =>
      pathsFrom(list, [id]).filter((path) =>
        path.edges.every((e, i) => matching.includes(e) === (i % 2 === 1)),
      );
    const augmenting = free
      .flatMap(alternating)
      .filter((path) => path.edges.length > 0 && free.includes(path.nodes.at(-1)));
    const shortest = augmenting.filter((path) =>
      augmenting.every((other) => other.edges.length >= path.edges.length),
    );
    const isFirst = (set: string[]) =>
      all.every((id) => {
        const component = pathsFrom(list, [id]).map((path) => path.nodes.at(-1));
        const within = (some: string[]) => keyOf(some.filter((other) => component.includes(other)));
        return [rows, columns].some(
          (side) => within(set) === within(free.filter((other) => side.includes(other))),
        );
      });
    const [layers, used]: [string[][], string[]] = [[], []];
    const types = await wander(question, random, () => {
      const reaching = (layers[0] ?? []).flatMap(alternating);
      const distance = (id: string) =>
        Math.min(...reaching.filter((path) => path.nodes.at(-1) === id).map((path) => path.edges.length));
      const next =
        layers.length > (shortest[0]?.edges.length ?? Infinity)
          ? []
          : all.filter((id) => distance(id) === layers.length);
      const needed = next.some((id) => free.includes(id)) ? next.filter((id) => free.includes(id)) : next;
      const isNext = (set: string[]) =>
        next.length > 0 && set.every((id) => next.includes(id)) && needed.every((id) => set.includes(id));
      const complete = layers.length > 0 ? next.length === 0 : isFirst([]);
      const fitting = complete ? shortest.filter((path) => !path.nodes.some((id) => used.includes(id))) : [];
      return [
        ...subsets(all).map(
          (set): Option => [
            { type: "layer", nodes: set },
            (layers.length > 0 ? isNext : isFirst)(set) && (() => layers.push(set)),
          ],
        ),
        ...subsets([...list.keys()]).map((some): Option => {
          const path = fitting.find((other) => keyOf(other.edges) === keyOf(some));
          return [{ type: "path", edges: some }, path && (() => used.push(...path.nodes))];
        }),
        [STOP, complete && fitting.length === 0 && (() => {})],
      ];
    });
    played.push(String(types));
  }
  expect(played.some((run) => run.includes("layer,layer,layer,layer,path"))).toBe(true);
  expect(played.some((run) => run.includes("path,path"))).toBe(true);
});

test("the Hungarian method accepts every reduction, smallest cover and optimal assignment of zeros", async () => {
  const played = new Set<string>();
  for (const seed of SEEDS) {
    const [height, width] = [
      [3, 3],
      [3, 3],
      [2, 4],
      [4, 3],
    ][seed % 4];
    const { random, rows, columns, nodes, edges: list } = randomTable(`table ${seed}`, height, width, 9);
    const sense = seed % 3 ? 1 : -1;
    const problem = {
      kind: "matching",
      objective: sense > 0 ? "min-weight" : "max-weight",
      maxCardinalityFirst: true,
    };
    const question = ask(list, problem, { ask: "run-hungarian" }, nodes);
    const [all, size] = [[...rows, ...columns], Math.min(height, width)];
    const reducible = height === width ? all : height < width ? rows : columns;
    const entries = list.map(({ weight }) => sense * weight);
    const indices = [...list.keys()];
    const crossings = (set: string[], e: number) =>
      set.filter((id) => id === list[e].source || id === list[e].target).length;
    const weightOf = (some: number[]) => some.reduce((total, e) => total + sense * list[e].weight, 0);
    const full = matchingsIn(list).filter(({ length }) => length === size);
    const best = full.filter((some) => full.every((other) => weightOf(some) <= weightOf(other))).map(keyOf);
    let lines: string[] | undefined;
    const change = (by: (e: number) => number) => () => {
      for (const e of indices) entries[e] += by(e);
      lines = undefined;
    };
    const types = await wander(question, random, () => {
      const least = (some: number[]) => Math.min(...some.map((e) => entries[e]));
      const around = (value: number) => (Number.isFinite(value) ? [value - 1, value, value + 1] : [0]);
      const reduced = least(indices) >= 0;
      const covers = subsets(all).filter((set) =>
        indices.every((e) => entries[e] !== 0 || crossings(set, e) > 0),
      );
      const fewest = covers.filter((set) => covers.every(({ length }) => length >= set.length)).map(keyOf);
      const drawn = lines && lines.length < size ? lines : undefined;
      const smallest = least(indices.filter((e) => crossings(lines ?? [], e) === 0));
      const hopeless =
        reducible.some((id) => indices.every((e) => !crossings([id], e))) || (drawn && smallest === Infinity);
      return [
        ...all.flatMap((node) => {
          const own = least(indices.filter((e) => crossings([node], e)));
          return around(own).map(
            (delta): Option => [
              { type: "reduce", node, delta: String(delta) },
              delta === own && reducible.includes(node) && change((e) => -delta * crossings([node], e)),
            ],
          );
        }),
        ...subsets(all).map(
          (set): Option => [
            { type: "cover", nodes: set },
            reduced && fewest.includes(keyOf(set)) && (() => (lines = set)),
          ],
        ),
        ...around(smallest).map(
          (delta): Option => [
            { type: "shift", delta: String(delta) },
            drawn && delta === smallest && change((e) => delta * (crossings(drawn, e) - 1)),
          ],
        ),
        ...subsets(indices)
          .filter(({ length }) => length <= size)
          .map(
            (some): Option => [
              { type: "assign", edges: some },
              reduced && some.every((e) => entries[e] === 0) && best.includes(keyOf(some)) && (() => {}),
            ],
          ),
        [STOP, hopeless && (() => expect(full).toEqual([]))],
      ];
    });
    for (const type of types) played.add(type);
  }
  expect([...played].sort()).toEqual(["assign", "cover", "reduce", "shift", "stop"]);
});

const FLOW = { kind: "flow", source: "s", sink: "t" };
const arcs = (text: string) =>
  edges(text).map(([source, target, capacity = 1]) => ({ source, target, capacity }));

test("a path is typed by its nodes or by its edges, and picked either way", () => {
  const question = ask(arcs("sa sb ab at bt bt"), FLOW, { ask: "run-ford-fulkerson" });
  const draft = (text: string) => new MoveDraft(question, typeOf(question).rules!.tools[0], text, "1");
  for (const text of ["s b a t", "s, b, a, t", "s-b-a-t", "s→b→a→t", "s->b, b->a, a->t", "sb ab at"])
    expect(draft(text).move(), text).toEqual({ type: "send", edges: [1, 2, 3], amount: "1" });
  expect(() => draft("s t").move()).toThrow("No edge joins s and t.");
  expect(() => draft("s b t").move()).toThrow("b->t#2");
  expect(() => draft("s-q").move()).toThrow("no node “q”");
  expect(draft("s a b a t").move().edges).toEqual([0, 2, 2, 3]);
  expect(draft("s, b").withPick("node", 1)).toBe("s, b, a");
  expect(draft("s, b").withPick("edge", 5)).toBe("s->b, b->t#2");
});

async function passing(list: any[], problem: object, exercise: object) {
  const question = ask(list, problem, exercise);
  const filters = Object.entries(typeOf(question).filters ?? {}).filter(([name]) => name !== "has-answer");
  const results = await Promise.all(filters.map(([, filter]) => filter.passes(question)));
  return filters.flatMap(([name], i) => (results[i] ? name : []));
}

test("the filters tell graphs that need the idea from those that do not", async () => {
  const flow = { ask: "run-ford-fulkerson" };
  expect(await passing(arcs("sa sb at bt"), FLOW, flow)).toEqual([]);
  expect(await passing(arcs("sa sb ab at bt"), FLOW, flow)).toEqual(["can-need-backward-arc"]);
  expect(await passing(arcs("sa ab bt sc cd db ae ef ft"), FLOW, flow)).toEqual([
    "needs-backward-arc",
    "can-need-backward-arc",
  ]);
  expect(await passing(arcs("sa1 ab2 bt2"), FLOW, { ask: "minimum-cut" })).toEqual([]);
  expect(await passing(arcs("sa2 ab1 bt2"), FLOW, { ask: "minimum-cut" })).toEqual(["inner-cut"]);

  const least = { kind: "matching", objective: "min-weight", perfect: true };
  const table = (digits: string) =>
    [...digits].map((weight, i) => ["abc"[Math.floor(i / 3)], "xyz"[i % 3], Number(weight)]);
  expect(await passing(table("123213321"), least, { ask: "run-hungarian" })).toEqual([]);
  expect(await passing(table("000011011"), least, { ask: "run-hungarian" })).toEqual(["one-shift"]);
  expect(await passing(table("123213321"), least, { ask: "potentials" })).toEqual([]);
  expect(await passing(table("000011011"), least, { ask: "potentials" })).toEqual(["needs-both-sides"]);

  const any = { kind: "matching" };
  expect(await passing(edges("ax ay bz cz"), any, { ask: "vertex-cover" })).toEqual(["needs-both-sides"]);
  expect(await passing(edges("ax ay bz"), any, { ask: "vertex-cover" })).toEqual([]);
  expect(await passing(edges("ax ay bz cz"), any, { ask: "hall-set" })).toEqual([]);
  expect(await passing(edges("ax ay bx by"), any, { ask: "hall-set" })).toEqual(["needs-three-nodes"]);
  expect(await passing(edges("ax by"), any, { ask: "run-hopcroft-karp" })).toEqual(["two-paths"]);
  expect(await passing(edges("ax bx by cy cz"), any, { ask: "run-hopcroft-karp", matching: [1, 3] })).toEqual(
    ["long-paths"],
  );
});

test("variants that need two changes of potentials have two in their model answers", async () => {
  const exercise = readExercise({
    graph: { matrix: Array.from({ length: 4 }, () => [1, 1, 1, 1]) },
    problem: { kind: "matching", objective: "min-weight", perfect: true },
    exercise: { ask: "run-hungarian", variants: { generator: 1, weights: [1, 20], names: true } },
  });
  const { seeds, tried } = await findSeeds(exercise, ["two-shifts"], { count: 5 });
  expect([seeds.length, tried > 5]).toEqual([5, true]);
  for (const seed of seeds) {
    const { moves } = await modelAnswer(new Question(generate(exercise, seed)));
    expect(moves!.filter(({ type }) => type === "shift").length).toBeGreaterThanOrEqual(2);
  }
});

const LARGEST = { kind: "matching", objective: "max-cardinality" };
const RING = "a1 b1 b2 c2 c3 d3 d4 e4 e5 f5 f6 a6";

test.each([
  ["hall-set", "a1 a2 a3 b1 b2 c1 c2 c4 d3 d4 d5 e3 e4 e5", ["has-answer", "needs-three-nodes"]],
  ["run-hopcroft-karp", RING, ["two-paths"]],
  ["run-hopcroft-karp", RING, ["long-paths"]],
] as const)("what %s varies at first lets its filters choose: %s, %j", async (name, list, filters) => {
  const plain = readExercise({ graph: { edges: edges(list) }, problem: LARGEST, exercise: { ask: name } });
  const variants = { generator: 1, ...QUESTIONS[name].varies?.(plain) } as const;
  const exercise = { ...plain, exercise: { ask: name, variants } };
  const { seeds, tried } = await findSeeds(exercise, [...filters], { count: 3 });
  expect([seeds.length, tried > 3]).toEqual([3, true]);
});

test("a variant that falls into pieces keeps the sides of the drawing, whichever way its edges were drawn", () => {
  const exercise = { ask: "solution", variants: { generator: 1, dropEdges: 3 } };
  const drawn = readExercise({ graph: { edges: edges("ax xb by yc cz zd") }, problem: LARGEST, exercise });
  for (const seed of SEEDS) {
    const question = new Question(generate(withAsk(drawn, "hall-set"), seed));
    expect(bipartiteOf(question).rows.map((v) => question.names[v])).toEqual([..."abcd"]);
  }
});

test("a path that is left lights only the residual arcs that it takes", async () => {
  const question = ask(arcs("sa2 at2 ab1 bt1"), FLOW, { ask: "run-ford-fulkerson" });
  const moves = [{ type: "send", edges: [0, 2, 3], amount: "1" }];
  const grade = await gradeAnswer(question, { moves: [...moves, STOP] });
  const scene = buildScene(figureOf(question.shown), sightOf(question, { moves }, false).frame);
  const { over } = glowShapes(scene, feedbackOf(question, grade, false)?.highlights);
  // Each green edge has one disc: s→a and a→t, in the network and beside it.
  expect(over.filter(({ kind }) => kind === "circle")).toHaveLength(4);
});
