import { expect, test } from "vitest";
import { type ProblemDocument, solve } from "../../../web/library/solver/index.ts";

const small: ProblemDocument = { graph: { edges: [["a", "b", 2]] }, problem: { kind: "matching" } };

/** Algebra on a graph this large, with these weights, takes minutes. */
function slow(): ProblemDocument {
  const edges = Array.from({ length: 2000 }, (_, i): [number, number, number] => [
    i % 160,
    (i * 7 + Math.floor(i / 160)) % 160,
    1 + ((i * i) % 997),
  ]);
  return { graph: { edges }, problem: { kind: "matching" }, method: "algebraic" };
}

test("a signal stops a run in the middle, and the call behind it is still answered", async () => {
  const controller = new AbortController();
  const stopped = solve(slow(), { signal: controller.signal, onProgress: () => controller.abort() });
  const next = solve(small, { signal: new AbortController().signal });
  await expect(stopped).rejects.toMatchObject({ code: "cancelled" });
  expect(await next).toEqual(await solve(small));
});
