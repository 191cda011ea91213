import { defineConfig } from "vitest/config";

// 0 is no limit: a fuzz run takes as long as it was asked to.
const timeout = process.env.FUZZ_RUNS ? 0 : 120_000;

export default defineConfig({
  cacheDir: "build/vite",
  test: { include: ["tests/**/*.test.ts"], testTimeout: timeout, hookTimeout: timeout },
});
