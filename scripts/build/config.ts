import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { UserConfig } from "vite";
import { CSS_TARGET, litStyles, startScript } from "./browsers.ts";
import { lessonsInDevelopment } from "./lessons-plugin.ts";
import { highsInWorker, madeFiles, playgroundAtRoot, termsOnEveryPage } from "./plugins.ts";
import { termsScript } from "./terms.ts";

export const inProject = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** What every build for a browser has in common. */
export const forBrowsers = () =>
  ({
    base: "./",
    cacheDir: inProject("build/vite"),
    publicDir: false,
    envPrefix: "BLOSSOM_LAB_SITE",
    worker: { format: "iife", plugins: () => [highsInWorker()] },
  }) satisfies UserConfig;

const PAGES = [
  "playground/index",
  "classroom/index",
  "course/index",
  "learn/index",
  "learn/lesson",
  "learn/practice",
  "learn/slides",
];

/** In a process of its own, because Vite would bundle the solver with this file. */
async function thumbnails(): Promise<string> {
  const script = ["--import", "./scripts/typescript.mjs", "scripts/build/thumbnails.ts"];
  return (await promisify(execFile)(process.execPath, script, { cwd: inProject(".") })).stdout;
}

/** The playground, the classroom, the page of online homework, and the frames of the lessons. */
export const site = () =>
  ({
    ...forBrowsers(),
    root: inProject("web/apps"),
    appType: "mpa",
    plugins: [
      highsInWorker(),
      litStyles(),
      startScript(inProject("web/ui/kit/start.ts")),
      madeFiles({ "terms.js": termsScript, "thumbnails.json": thumbnails }),
      termsOnEveryPage(),
      playgroundAtRoot(),
      lessonsInDevelopment(),
    ],
    server: {
      host: "127.0.0.1",
      fs: { allow: [inProject("."), fileURLToPath(new URL("..", import.meta.resolve("highs")))] },
    },
    optimizeDeps: { exclude: ["highs"] },
    build: {
      outDir: inProject("dist/site"),
      emptyOutDir: false,
      target: "es2022",
      cssTarget: CSS_TARGET,
      // A strict content security policy allows no data: URL.
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      rolldownOptions: {
        // Solving the gallery is most of the build, as expected.
        checks: { pluginTimings: false },
        input: PAGES.map((page) => inProject(`web/apps/${page}.html`)),
      },
    },
  }) satisfies UserConfig;
