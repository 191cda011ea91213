import { expect, test } from "vitest";
import { findOverload } from "../../../web/library/kinds/flow/overload.ts";
import { termsOf } from "../../../web/library/kinds/terms.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { randomGraph } from "../homework/support.ts";

test.each(["auto", "blossom"])(
  "%s: the duals of a directed network with no flow give a violated cut",
  async (method) => {
    let infeasible = 0;
    for (let seed = 0; seed < Number(process.env.FUZZ_RUNS ?? 80); seed++) {
      const { random, nodes, edges } = randomGraph(`overload ${seed}`, 8, 20);
      for (const edge of edges) {
        edge.capacity = random.between(1, 5);
        if (random.next() < 0.2) edge.lower = random.between(1, edge.capacity);
        if (random.next() < 0.1) edge.capacity = "unbounded";
      }
      for (const node of nodes.slice(2)) if (random.next() < 0.3) node.capacity = random.between(0, 4);
      const document: any = {
        graph: { nodes, edges },
        problem: { kind: "flow", source: 0, sink: 1 },
        method,
      };
      const { status, certificate }: any = await solve(document);
      if (status !== "infeasible") continue;
      infeasible++;
      const found = findOverload(termsOf(document).model, certificate.lowerBounds);
      expect(found, `seed ${seed}`).toBeDefined();
      const { nodes: inside, cutNodes, inward } = found!;
      const reached = [...inside, ...cutNodes];
      let surplus = -cutNodes.reduce((sum, v) => sum + nodes[v].capacity, 0);
      for (const { source, target, lower = 0, capacity } of edges) {
        const [from, to] = inward ? [source, target] : [target, source];
        if (!inside.includes(from) && reached.includes(to)) surplus += lower;
        if (inside.includes(from) && !reached.includes(to)) surplus -= capacity;
      }
      expect(surplus, `seed ${seed}`).toBeGreaterThan(0);
      expect(Math.min(...reached)).toBeGreaterThan(1);
    }
    expect(infeasible).toBeGreaterThan(20);
  },
);
