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
