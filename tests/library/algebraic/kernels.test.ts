import { expect, test } from "vitest";
import { loadKernels } from "../../bench/wasm/kernels.ts";

test("the SIMD kernels and the eliminations on them agree with scalar code", async () => {
  const kernels = await loadKernels({ simd: true });
  for (const prime of [167_772_161, 257, 3]) expect(kernels.countFailures(prime), `modulo ${prime}`).toBe(0);
});
