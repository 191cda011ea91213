// The CMake builds of the C++ core. CMakePresets.json has their options.
import { existsSync, readFileSync, statSync } from "node:fs";
import { cp, mkdir, mkdtemp, readdir, rename, rm, utimes } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { announce, digest, filesIn, run } from "../shell.ts";
import { emscripten, native, type Toolchain } from "../toolchain/compilers.ts";
import { inCache } from "../toolchain/install.ts";
import { writeNames } from "./names.ts";

export const JOBS = availableParallelism();
export const SOLVER_SOURCES = ["cmake", "core", "wasm/bindings"];
const SOLVERS_KEPT = 12;

/**
 * The same solver three times. Every figure downloads the compact one, and all else runs the fast one. Both hand a
 * problem whose weights outgrow 128 bits to the wide one, and the compact one does so with all that it leaves out.
 */
const SOLVERS = { fast: "build/wasm", compact: "build/wasm/compact", wide: "build/wasm/wide" };
type Solver = keyof typeof SOLVERS;

export interface BuildFolder {
  folder: string;
  env: Toolchain["env"];
}

async function configure(
  { env, id, cmakeFlags }: Toolchain,
  preset: string,
  [program, ...words]: string[],
): Promise<BuildFolder> {
  const folder = join("build", `${id}-${preset}`);
  await run(program, [...words, "--preset", preset, "-B", folder, ...cmakeFlags], { env, output: "capture" });
  return { folder, env };
}

export const configureWasm = async (solver: Solver) =>
  configure(await emscripten(), solver, ["emcmake", "cmake"]);

export const configureNative = async (sanitize = false) =>
  configure(await native(), sanitize ? "sanitize" : "tests", ["cmake"]);

export async function compile({ folder, env }: BuildFolder): Promise<void> {
  await run("cmake", ["--build", folder, "--parallel", String(JOBS)], { env });
}

/** The wide solver has a name of its own, since it is shipped beside one of the others. */
const filesOf = (solver: Solver) =>
  ["mjs", "wasm"].map((type) => `${solver === "wide" ? "wide" : "solver"}.${type}`);

async function copySolver(solver: Solver, from: string, to: string): Promise<void> {
  for (const file of filesOf(solver)) await cp(join(from, file), join(to, file));
}

/**
 * Finished solvers are kept in the user's cache under a hash of their sources and toolchain, because an install from
 * git starts in a new clone every time.
 */
export async function buildSolver(solver: Solver): Promise<void> {
  const folder = SOLVERS[solver];
  const { id } = await emscripten();
  const sources = ["CMakeLists.txt", "CMakePresets.json", ...SOLVER_SOURCES.flatMap((each) => filesIn(each))];
  const kept = inCache(
    "solvers",
    digest(id, solver, ...sources.flatMap((path) => [path, readFileSync(path)])),
  );
  if (filesOf(solver).every((file) => existsSync(join(kept, file)))) {
    await copySolver(solver, kept, folder);
    await utimes(kept, new Date(), new Date()).catch(() => {});
    return;
  }
  announce(`Compiling the ${solver} solver. The first time, this takes a few minutes`);
  const build = await configureWasm(solver);
  await compile(build);
  await copySolver(solver, build.folder, folder);
  await keep(solver, folder, kept).catch((error) =>
    console.error(`The solver was built, but not cached: ${error.message}`),
  );
}

async function keep(solver: Solver, folder: string, kept: string): Promise<void> {
  const shelf = inCache("solvers");
  await mkdir(shelf, { recursive: true });
  const draft = await mkdtemp(`${kept}-`);
  await copySolver(solver, folder, draft);
  await rm(kept, { recursive: true, force: true });
  await rename(draft, kept);
  // Another build may rename its draft meanwhile.
  const timeOf = (path: string) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const newestFirst = (await readdir(shelf))
    .map((name) => join(shelf, name))
    .sort((a, b) => timeOf(b) - timeOf(a));
  for (const old of newestFirst.slice(SOLVERS_KEPT)) await rm(old, { recursive: true, force: true });
}

export async function buildWasm(): Promise<void> {
  writeNames();
  // The toolchain is installed once. The builds then run side by side, because a link keeps only one core busy.
  await emscripten();
  await Promise.all((["fast", "compact", "wide"] as const).map(buildSolver));
}
