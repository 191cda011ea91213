// Browser tests open the built site, or with BLOSSOM_LAB_DEV=1 the development server.
import { defineConfig } from "@playwright/test";
import { leanLaunchOptions } from "./scripts/chromium.ts";

const port = process.env.BLOSSOM_LAB_PORT ?? "5179";

// Playwright forces colour in its workers. With both set, each Node program that a test starts would print a warning.
if (process.env.NO_COLOR) delete process.env.FORCE_COLOR;

export default defineConfig({
  testDir: "tests/browser",
  testMatch: "**/*.spec.ts",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // The service worker would download the whole site in each test, and answer before any route.
  use: { baseURL: `http://127.0.0.1:${port}/`, launchOptions: leanLaunchOptions(), serviceWorkers: "block" },
  webServer: {
    command: process.env.BLOSSOM_LAB_DEV
      ? `npx vite --port ${port} --strictPort`
      : `node scripts/run.mjs serve --port ${port}`,
    port: Number(port),
    timeout: 120_000,
  },
});
