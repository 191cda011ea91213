import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import createModule from "../../../build/wasm/solver.mjs";
import { Core } from "../../../wasm/runtime/core.ts";
import { settingsOf } from "../../../web/library/solver/ask.ts";
import { readProblem } from "../../../web/library/solver/internal.ts";
import { chain } from "../../bench/families.ts";
import { problem, TWO_TRIANGLES } from "./problems.ts";

function freshCore() {
  const solver = vi.fn(async () => readFileSync(new URL("../../../build/wasm/solver.wasm", import.meta.url)));
  const core = new Core({ createModule, solver, highs: () => Promise.reject(new Error("not needed")) });
  const run = (list: any[], operation: "solve" | "time" = "solve", extra = {}) => {
    const model = readProblem(problem(list));
    return core.call(operation, { ...settingsOf(model), problem: model.core, ...extra });
  };
  return { solver, run };
}

const FIVE = { value: { totals: { weight: 5 } } };

afterEach(() => vi.restoreAllMocks());

test("memory that cannot grow is reported, and the next solve works", async () => {
  const { run } = freshCore();
  vi.spyOn(WebAssembly.Memory.prototype, "grow").mockImplementation(() => {
    throw new RangeError("Maximum memory size exceeded");
  });
  expect(await run(chain(300_000))).toMatchObject({ failure: "out-of-memory" });
  expect(await run(TWO_TRIANGLES)).toMatchObject(FIVE);
});

test("a trap in the middle of a call is reported, and the next solve gets a fresh solver", async () => {
  const { solver, run } = freshCore();
  const clock = () => {
    throw new WebAssembly.RuntimeError("unreachable");
  };
  expect(await run(TWO_TRIANGLES, "time", { clock })).toEqual({ failure: "internal", detail: "unreachable" });
  expect(await run(TWO_TRIANGLES)).toMatchObject(FIVE);
  expect(solver).toHaveBeenCalledTimes(2);
});
