// Biclique shrinking against the same problem as an integer program in HiGHS, on 1,000 nodes.
import loadHighs from "highs";
import { seededRandom } from "../../web/library/base/random.ts";
import { type ProblemDocument, solve } from "../../web/library/solver/index.ts";
import { type Bench, rounded } from "./harness.ts";

type Edge = [number, number, number];

const SIDE = 500;
const RANGE = 1000;

/**
 * Disjoint K_{t,t} with vertex-induced weights, and 3 further random edges a node, which close no square. So the
 * integer program needs a row for the planted bicliques only.
 */
function plantedBicliques(t: number, minimising: boolean) {
  const random = seededRandom(t);
  const side = SIDE - (SIDE % t);
  const near = Array.from({ length: 2 * side }, () => new Set<number>());
  const edges: Edge[] = [];
  const join = (u: number, v: number, gain: number) => {
    near[u].add(v);
    near[v].add(u);
    return edges.push([u, v, minimising ? 3 * RANGE - gain : gain]) - 1;
  };
  const potential = near.map(() => random.between(RANGE / 2, (3 * RANGE) / 2));
  const bicliques = Array.from({ length: side / t }, (_, k) =>
    Array.from({ length: t * t }, (_, i) => {
      const [u, v] = [k * t + Math.floor(i / t), side + k * t + (i % t)];
      return join(u, v, potential[u] + potential[v]);
    }),
  );
  while (edges.length < side * t + 6 * side) {
    const [u, v] = [random.between(0, side - 1), random.between(side, 2 * side - 1)];
    const closesSquare = [...near[u]].some((b) => [...near[b]].some((a) => near[a].has(v)));
    if (!near[u].has(v) && !closesSquare) join(u, v, random.between(1, 2 * RANGE));
  }
  return { nodeCount: 2 * side, edges, bicliques };
}

function integerProgram(
  { nodeCount, edges, bicliques }: ReturnType<typeof plantedBicliques>,
  t: number,
  factor: boolean,
) {
  const at = Array.from({ length: nodeCount }, (): number[] => []);
  for (const [e, [u, v]] of edges.entries()) for (const end of [u, v]) at[end].push(e);
  const total = (list: number[]) => list.map((e) => `x${e}`).join(" + ");
  return [
    factor ? "Minimize" : "Maximize",
    `weight: ${edges.map(([, , weight], e) => `${weight} x${e}`).join(" + ")}`,
    "Subject To",
    ...at.map((list, v) => `degree${v}: ${total(list)} ${factor ? "=" : "<="} ${t}`),
    ...bicliques.map((list, k) => `biclique${k}: ${total(list)} <= ${t * t - 1}`),
    "Binary",
    ...edges.map((_, e) => `x${e}`),
    "End",
  ].join("\n");
}

export default async function (bench: Bench): Promise<void> {
  const highs = await loadHighs();
  for (const [t, factor] of [
    [2, false],
    [2, true],
    [3, false],
    [3, true],
  ] as const) {
    const instance = plantedBicliques(t, factor);
    const graph = { edges: instance.edges };
    const plain: ProblemDocument["problem"] = factor
      ? { kind: "factor", degree: t, objective: "min-weight" }
      : { kind: "factor", degree: [0, t] };
    const document: ProblemDocument = {
      graph,
      problem: { ...plain, forbid: { bicliques: t } },
      method: "biclique-shrinking",
    };
    const program = integerProgram(instance, t, factor);
    const byHighs = () =>
      Math.round(highs.solve(program, { mip_rel_gap: 0, output_flag: false }).ObjectiveValue);

    const { value } = await solve(document);
    const unrestricted = (await solve({ graph, problem: plain })).value;
    if (value !== byHighs()) throw new Error("HiGHS finds another optimum.");
    if (value === unrestricted) throw new Error("The restriction does not change the optimum.");
    const [ours, theirs] = [await bench.cpu(() => solve(document), 30), await bench.cpu(byHighs, 4)];
    bench.report({
      name: `biclique-shrinking, ${factor ? `lightest ${t}-factor` : `heaviest ${t}-matching`}, ${instance.nodeCount} nodes`,
      value: theirs / ours,
      unit: "× faster than HiGHS",
      target: { atLeast: 10 },
      detail: `${rounded(ours)} ms from document to checked result, against ${rounded(theirs)} ms; ${instance.edges.length} edges, optimum ${value}, unrestricted ${unrestricted}`,
    });
  }
}
