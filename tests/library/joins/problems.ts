import { seededRandom } from "../../../web/library/base/random.ts";

/** A small multigraph with loops, zeros and barred edges. A third are postmen, and a third joins without negative edges. */
export function randomJoin(seed: number, most = 9): any {
  const random = seededRandom(`join ${seed}`);
  const nodes = [..."abcdefghijklmnopqrstuvwxyz".slice(0, random.between(2, most))];
  const node = () => nodes[random.between(0, nodes.length - 1)];
  const edges = Array.from({ length: random.between(nodes.length, 2 * nodes.length) }, () => ({
    source: node(),
    target: node(),
    weight: random.between(seed % 3 === 2 ? -4 : 0, 14) / 2,
    ...(random.next() < 0.05 && { capacity: 0 }),
  }));
  if (seed % 3 === 0) return { graph: { nodes, edges }, problem: { kind: "postman" } };
  const boundary = nodes.filter(() => seed % 2 === 0 && random.next() < 0.15);
  const terminals = nodes.filter((id) => !boundary.includes(id) && random.next() < 0.6);
  if (boundary.length === 0 && terminals.length % 2 === 1) terminals.pop();
  return { graph: { nodes, edges }, problem: { kind: "t-join", terminals, boundary } };
}
