// Where the blossom method starts from network simplex, it says so.
import { expect, test } from "vitest";
import { solve } from "../../../web/library/solver/index.ts";
import { problem } from "./problems.ts";

const flow = (capacity: number) => ({
  ...problem(
    ["sa", "at"].map(([source, target]) => ({ source, target, capacity })),
    { kind: "flow", source: "s", sink: "t" },
  ),
  method: "blossom",
});

test("a traced run on capacities of 100 is a search from nothing", async () => {
  const result: any = await solve(flow(100), { trace: true });
  expect(result).toMatchObject({ flow: 100, method: "blossom" });
  expect(result.startedFrom).toBeUndefined();
  const events = result.trace.runs.flatMap((run: any) => run.events);
  expect(events.map((event: any) => event.type)).toContain("augment");
});

test("a run that gives up its search names network simplex, in the result and in the trace", async () => {
  const sides = ["ab", "bc", "cd", "de", "ea", "ac"];
  const list = sides.map(([source, target], e) => ({ source, target, weight: 3 + e, capacity: "unbounded" }));
  const document = { ...problem(list, { kind: "factor", degree: 1_000_000 }), method: "blossom" };
  const result: any = await solve(document, { trace: true });
  expect(result.startedFrom).toBe("network-simplex");
  expect(result.methodReason).toContain("network simplex");
  expect(result.trace.runs[0].start.relaxed).toBe(true);
});
