// The wide solver's start for degrees above 1, where an odd dual would keep the search from ever ending.
import { expect, test } from "vitest";
import { solve } from "../../../web/library/solver/index.ts";

const DEGREES = { a: [2, 3], b: [2, 3], c: [2, 2], d: [3, 3], e: [3, 3], f: [1, 2] };
const LIGHT_EDGES =
  "ac:0:2 bd:6:1 db:-2:1 fb:2:1 aa:1:2 fe:3.5:9 da:0:1 ee:1:1 da:0:9 dd:2:1 fb:8:2 ab:-0.5:2 bb:1:1 de:3.5:2 da:8:9 ad:-1:1 df:5:1";

function withHeavyEdge(weight: string): any {
  const edges = `ec:${weight}:1 ${LIGHT_EDGES}`.split(" ").map((word) => {
    const [[source, target], weight, capacity] = word.split(":");
    return { source, target, weight, capacity: Number(capacity) };
  });
  const nodes = Object.entries(DEGREES).map(([id, degree]) => ({ id, degree }));
  return { graph: { nodes, edges }, problem: { kind: "factor", maxCardinalityFirst: true } };
}

test("one edge beyond 128 bits among light ones gives the same answer as a merely heavy one", async ({
  signal,
}) => {
  const narrow = await solve(withHeavyEdge("1000"));
  for (const digits of [30n, 45n, 99n]) {
    const wide = await solve(withHeavyEdge(`1e${digits}`), { signal });
    expect(wide.size).toBe(narrow.size);
    const [whole, fraction = "0"] = wide.exactValue!.split(".");
    expect(Number(`${BigInt(whole) - 10n ** digits}.${fraction}`)).toBe(narrow.value! - 1000);
  }
}, 20_000);
