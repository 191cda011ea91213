// Half-edges against the unrestricted 2-matching of the same graph, on 100,000 nodes.

import { seededRandom } from "../../web/library/base/random.ts";
import { type ProblemDocument, solve } from "../../web/library/solver/index.ts";
import { type Bench, rounded } from "./harness.ts";

const NODES = 100_000;
const RANGE = 1000;

/** A random cubic graph in which `share` of the nodes lie on cycles of the given lengths, with potentials in `range`. */
function plantedCycles(lengths: number[], share: number, range: number[]): [number, number, number][] {
  const random = seededRandom(`${lengths} ${share}`);
  const edges: [number, number, number][] = [];
  const near = Array.from({ length: NODES }, (): number[] => []);
  const join = (u: number, v: number, weight: number) => {
    near[u].push(v);
    near[v].push(u);
    edges.push([u, v, weight]);
  };
  for (let first = 0, k = 0; first + 4 <= share * NODES; first += lengths[k++ % lengths.length]) {
    const potentials = Array.from({ length: lengths[k % lengths.length] }, () =>
      random.between(range[0], range[1]),
    );
    potentials.forEach((potential, i) => {
      const next = (i + 1) % potentials.length;
      join(first + i, first + next, potential + potentials[next]);
    });
  }
  // A square by chance would not be vertex-induced.
  const ends = random.shuffled(near.flatMap((list, v) => Array(3 - list.length).fill(v)));
  for (let i = 0; i + 1 < ends.length; i += 2) {
    const [u, v] = [ends[i], ends[i + 1]];
    const closesSquare = near[u].some((b) => near[b].some((a) => near[a].includes(v)));
    if (u !== v && !near[u].includes(v) && !closesSquare) join(u, v, random.between(1, RANGE));
  }
  return edges;
}

/** The edges of a cycle weigh as much as the others on average, or twice as much. */
const EVEN = [0, RANGE / 2];
const HEAVY = [RANGE / 4, (3 * RANGE) / 4];

// The last is the worst case: the largest gadget graph, and an unrestricted optimum that needs almost no search.
// Its target is therefore set by the size of the gadget graph.
const FAMILIES = [
  { name: "a fifth of the nodes on heavy triangles and squares", lengths: [3, 4], share: 0.2, range: HEAVY },
  { name: "every node on a triangle or square", lengths: [3, 4], share: 1, range: EVEN },
  { name: "every node on a heavy triangle", lengths: [3], share: 1, range: HEAVY, bySize: true },
];

export default async function (bench: Bench): Promise<void> {
  for (const { name, lengths, share, range, bySize } of FAMILIES) {
    const graph = { edges: plantedCycles(lengths, share, range) };
    const plain: ProblemDocument = { graph, problem: { kind: "factor", degree: [0, 2] } };
    const restricted: ProblemDocument = {
      graph,
      problem: { kind: "factor", degree: [0, 2], forbid: { triangles: "all", squares: "all" } },
      method: "half-edges",
    };
    const { value, certificate } = await solve(restricted);
    if ((await solve(plain)).value === value) throw new Error("The restriction does not change the optimum.");
    if (certificate.type !== "half-edges") throw new Error(`The proof is by ${certificate.type}.`);
    const growth = certificate.dual.nodeDuals.length / NODES;
    // In turns, so that both meet the same machine.
    let [baseline, ours] = [Infinity, Infinity];
    for (let round = 0; round < 3; round++) {
      baseline = Math.min(baseline, await bench.cpu(() => solve(plain), 3));
      ours = Math.min(ours, await bench.cpu(() => solve(restricted), 3));
    }
    bench.report({
      name: `half-edges, ${NODES} nodes, ${name}`,
      value: ours / baseline,
      unit: "× the unrestricted 2-matching",
      target: { atMost: bySize ? Number((1.5 * growth).toFixed(2)) : 4 },
      detail: `${rounded(ours)} ms against ${rounded(baseline)} ms, from document to checked result; the gadget graph has ${rounded(growth)} times the nodes`,
    });
  }
}
