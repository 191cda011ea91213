import { readFileSync } from "node:fs";
import { seededRandom } from "../../../web/library/base/random.ts";
import { Question } from "../../../web/library/homework/question.ts";
import { readExercise } from "../../../web/library/homework/read-sheet.ts";

export const fixturePath = (name: string) => new URL(`../../fixtures/${name}`, import.meta.url).pathname;
export const fixtureText = (name: string) => readFileSync(fixturePath(name), "utf8");
export const fixture = (name: string) => JSON.parse(fixtureText(name));

export function ask(
  edges: any[],
  problem: any,
  exercise: any = { ask: "solution" },
  nodes?: any[],
): Question {
  return new Question(readExercise({ graph: { nodes, edges }, problem, exercise }));
}

/** Edges such as "ab5 bc": two one-letter ends, and perhaps a weight. */
export const edges = (text: string) =>
  text.split(" ").map((word) => (word.length > 2 ? [word[0], word[1], Number(word.slice(2))] : [...word]));

export function randomGraph(seed: string, nodeCount: number, edgeCount: number, loops = true) {
  const random = seededRandom(seed);
  const list = Array.from({ length: edgeCount }, () => {
    const source = random.between(0, nodeCount - 1);
    const target = (source + random.between(loops && random.next() < 0.3 ? 0 : 1, nodeCount - 1)) % nodeCount;
    return { source, target, weight: random.between(-1, 4) } as any;
  });
  return { random, edges: list, nodes: Array.from({ length: nodeCount }, (_, id) => ({ id }) as any) };
}

/** Every vector from all zeros up to `most`. */
export function everyCounts(most: number[]): number[][] {
  return most.reduce<number[][]>(
    (all, top) => all.flatMap((head) => Array.from({ length: top + 1 }, (_, count) => [...head, count])),
    [[]],
  );
}

export const uses = (counts: number[]) => counts.flatMap((count, e) => new Array(count).fill(e));

export function swapped(counts: number[], { add, remove }: any): number[] {
  const next = [...counts];
  for (const e of add) next[e]++;
  for (const e of remove) next[e]--;
  return next;
}

export const subsets = <T>(items: readonly T[]) =>
  everyCounts(items.map(() => 1)).map((counts) => items.filter((_, i) => counts[i]));

/** Every matching, as its edges. */
export const matchingsIn = (list: any[]) =>
  subsets([...list.keys()]).filter(
    (some) => new Set(some.flatMap((e) => [list[e].source, list[e].target])).size === 2 * some.length,
  );

/** A bipartite graph with stated sides. Its edges may be parallel, and are written from either end. */
export function randomTable(seed: string, rowCount: number, columnCount: number, edgeCount: number) {
  const random = seededRandom(seed);
  const [rows, columns] = [[..."abcde".slice(0, rowCount)], [..."vwxyz".slice(0, columnCount)]];
  const list = Array.from({ length: edgeCount }, () => {
    const ends = [rows[random.between(0, rowCount - 1)], columns[random.between(0, columnCount - 1)]];
    const [source, target] = random.next() < 0.3 ? ends.reverse() : ends;
    return { source, target, weight: random.between(-2, 7) } as any;
  });
  const nodes = [
    ...rows.map((id) => ({ id, side: "row" })),
    ...columns.map((id) => ({ id, side: "column" })),
  ];
  return { random, rows, columns, nodes, edges: list };
}

/** A flow from the first node to the last. */
export function randomNetwork(seed: string, nodeCount: number, edgeCount: number) {
  const { random, nodes, edges: list } = randomGraph(seed, nodeCount, edgeCount, false);
  const arcs = list.map(({ source, target }) => {
    const forward = random.next() < 0.8 === source < target;
    return {
      source: forward ? source : target,
      target: forward ? target : source,
      capacity: random.between(1, 5),
    } as any;
  });
  return { random, nodes, edges: arcs, problem: { kind: "flow", source: 0, sink: nodeCount - 1 } };
}
