// The JavaScript that is shipped. Every bundle holds its dependencies.
import { existsSync } from "node:fs";
import { chmod, cp, mkdir, rm, writeFile } from "node:fs/promises";
import { relative } from "node:path";
import { build as rolldown } from "rolldown";
import { defaultClientConditions, type InlineConfig, type Plugin, type Rolldown, build as vite } from "vite";
import { litStyles, plainScript } from "./browsers.ts";
import { forBrowsers, inProject, site } from "./config.ts";
import { chunksPlugin, companionPlugin, EXTRAS_ENTRY, lateGates, mainPlugin, planSplit } from "./extras.ts";
import { buildLessons } from "./lessons.ts";
import {
  asciiOnly,
  deflateAlone,
  eagerImports,
  highsInWorker,
  litWithoutPage,
  lzmaDecoderAlone,
  packedFiles,
  staticImports,
} from "./plugins.ts";

const BANNER = "/*! Blossom Lab, MIT licence. For the libraries inside, see THIRD-PARTY-NOTICES.md. */";
/** Importing these runs nothing, so a figure can take one function of a method without that method's steps. */
const DEFINITIONS_ONLY = /^web\/library\//;
/** The element takes the compact solver. A build/wasm that was filled by other means may hold only the fast one. */
const compactSolver = () =>
  existsSync("build/wasm/compact")
    ? [{ find: /^.*\/build\/wasm\/(?=solver)/, replacement: inProject("build/wasm/compact/") }]
    : [];
const quiet = { configFile: false, logLevel: "warn" } satisfies InlineConfig;

/** What programs import, by the name of each file in dist/ and dist/browser/. */
const LIBRARY_ENTRIES = {
  index: "web/library/solver/index.ts",
  formats: "web/apps/package/formats.ts",
  figures: "web/apps/package/figures.ts",
  homework: "web/apps/package/homework.ts",
};

/** One entry becomes the one file `target`. Several go into the folder `target`, and share one solver and one error class. */
async function forNode(input: string | Record<string, string>, target: string): Promise<void> {
  await rolldown({
    input,
    platform: "node",
    // The SQLite driver is native, and only the server's commands load the server.
    external: ["libsql", "pg-native"],
    plugins: [
      {
        name: "server-apart",
        resolveId: {
          filter: { id: /\/server\/index\.ts$/ },
          handler: (_, importer) => (importer ? { id: "./server.js", external: true } : null),
        },
      },
    ],
    resolve: { conditionNames: ["blossom-lab-bundle", "node", "default"] },
    output: {
      postBanner: BANNER,
      ...(typeof input === "string"
        ? { file: target, codeSplitting: false }
        : { dir: target, chunkFileNames: "node/chunk-[name].js" }),
    },
  });
}

export async function buildLibrary(): Promise<void> {
  await rm("dist/node", { recursive: true, force: true });
  await forNode(LIBRARY_ENTRIES, "dist");
  await forNode("wasm/runtime/node/thread.ts", "dist/runtime/thread.mjs");
  await cp("build/wasm/solver.wasm", "dist/runtime/solver.wasm");
  await cp("build/wasm/wide/wide.wasm", "dist/runtime/wide.wasm");
  await cp("node_modules/highs/build/highs.wasm", "dist/runtime/highs.wasm");
}

export async function buildCli(): Promise<void> {
  await buildLibrary();
  await forNode("web/apps/cli/main.ts", "dist/cli.js");
  await forNode("web/apps/server/index.ts", "dist/server.js");
  await forNode("web/apps/server/grading/thread.ts", "dist/grader.js");
  await chmod("dist/cli.js", 0o755);
}

/** ES modules that a script tag can load as they are, and that another bundler can take in. */
export async function buildModules(): Promise<void> {
  const entry = { ...LIBRARY_ENTRIES, "blossom-lab": "web/apps/element/index.ts" };
  const figure = staticImports(entry["blossom-lab"]);
  const inFigure = (folder: string) => (id: string) => figure.has(id) && relative(".", id).startsWith(folder);
  const { formats, figures, homework } = entry;
  const lateParts = chunksPlugin(await lateGates(Object.values(entry)), [formats, figures, homework]);
  await rm("dist/browser/chunks", { recursive: true, force: true });
  await vite({
    ...quiet,
    ...forBrowsers(),
    plugins: [litStyles(), litWithoutPage(), highsInWorker(), deflateAlone(), lateParts, figure.plugin],
    resolve: { alias: compactSolver(), conditions: ["blossom-lab-modules", ...defaultClientConditions] },
    build: {
      outDir: "dist/browser",
      emptyOutDir: false,
      target: "es2022",
      reportCompressedSize: false,
      lib: { entry, formats: ["es"] },
      rolldownOptions: {
        treeshake: { moduleSideEffects: (id) => !DEFINITIONS_ONLY.test(relative(".", id)) },
        output: {
          minify: true,
          // What every figure needs goes into three files, which compress better than twenty. A group takes in its
          // imports. The other entries share the first two, and so never load the element.
          codeSplitting: {
            groups: [
              { name: "api", test: inFigure("web/library/solver/") },
              { name: "library", test: inFigure("web/library/") },
              { name: "figure", test: inFigure("") },
            ],
          },
          postBanner: BANNER,
          entryFileNames: "[name].js",
          chunkFileNames: "chunks/[name]-[hash].js",
          assetFileNames: "[name][extname]",
        },
      },
    },
  });
}

const STANDALONE_CONDITIONS = ["blossom-lab-standalone", ...defaultClientConditions];

async function classicScript(
  entry: string,
  fileName: string,
  plugins: Plugin[] = [],
  format: "iife" | "cjs" = "iife",
): Promise<Rolldown.OutputChunk> {
  const built = await vite({
    ...quiet,
    ...forBrowsers(),
    plugins: [
      ...plugins,
      packedFiles(),
      lzmaDecoderAlone(),
      highsInWorker(),
      litStyles(),
      litWithoutPage(),
      asciiOnly(),
    ],
    resolve: { alias: compactSolver(), conditions: STANDALONE_CONDITIONS },
    build: {
      outDir: "dist",
      emptyOutDir: false,
      // An older browser must be able to parse the script, to be told that it is too old.
      target: ["chrome91", "firefox90", "safari15"],
      reportCompressedSize: false,
      lib: { entry, formats: [format], name: "BlossomLab", fileName: () => fileName },
      rolldownOptions: { output: { postBanner: BANNER, codeSplitting: false, dynamicImportInCjs: false } },
    },
  });
  return (built as Rolldown.RolldownOutput[])[0].output[0];
}

export async function buildStandalone(): Promise<void> {
  const entry = "web/apps/element/standalone.ts";
  const split = await planSplit(entry, [...STANDALONE_CONDITIONS, "import", "default"]);
  const { code, exports, fileName } = await classicScript(entry, "blossom-lab.standalone.js", [
    ...mainPlugin(entry, split),
    eagerImports(),
  ]);
  // Imported as a module, a classic script sets no global and exports nothing. This copy does both, as CommonJS, and
  // is still a classic script for those who import only its address.
  const named = exports.map((name) => `exports.${name}=BlossomLab.${name};`).join("");
  await mkdir("dist/commonjs", { recursive: true });
  await writeFile("dist/commonjs/package.json", '{ "type": "commonjs" }\n');
  await writeFile(
    `dist/commonjs/${fileName}`,
    `${code}\nglobalThis.BlossomLab=BlossomLab;if(typeof exports==="object"){${named}}\n`,
  );
  await classicScript(EXTRAS_ENTRY, "blossom-lab.extras.js", [companionPlugin(split)], "cjs");
  await classicScript("wasm/runtime/browser/lp-script.ts", "blossom-lab.lp.js");
  await classicScript("wasm/runtime/browser/wide-script.ts", "blossom-lab.wide.js");
}

/** The pages, and beside them whichever builds of the element there are, for snippets to point to. */
export async function buildSite(): Promise<void> {
  await rm("dist/site/assets", { recursive: true, force: true });
  await vite({ ...quiet, ...site() });
  await buildLessons();
  await writeFile("dist/site/embed.js", await plainScript("web/apps/element/embed.ts"));
  // web/ui/kit/service.ts asks for this.
  await writeFile("dist/site/service.json", "false");
  await rm("dist/site/element", { recursive: true, force: true });
  for (const [from, to] of [
    ["browser", "element"],
    ["blossom-lab.standalone.js", "blossom-lab.standalone.js"],
    ["blossom-lab.extras.js", "blossom-lab.extras.js"],
    ["blossom-lab.lp.js", "blossom-lab.lp.js"],
    ["blossom-lab.wide.js", "blossom-lab.wide.js"],
  ]) {
    if (existsSync(`dist/${from}`)) await cp(`dist/${from}`, `dist/site/${to}`, { recursive: true });
  }
}
