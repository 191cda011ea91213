import { fileURLToPath } from "node:url";
import type { UserConfig } from "vite";
import { CSS_TARGET, litStyles, startScript } from "./browsers.ts";
import { lessonsInDevelopment } from "./lessons-plugin.ts";
import { highsInWorker, playgroundAtRoot } from "./plugins.ts";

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

const PAGES = ["playground/index", "classroom/index", "course/index", "learn/index", "learn/lesson"];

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
        input: PAGES.map((page) => inProject(`web/apps/${page}.html`)),
      },
    },
  }) satisfies UserConfig;
