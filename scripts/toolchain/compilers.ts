// Finds or installs the C++ toolchains. docs/building.md gives the order in which they are looked for.
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { announce, attempt, digest, TaskError, which } from "../shell.ts";
import { aptCommand, aptInstall, createPrefix, inCache, prefixIsReady } from "./install.ts";

export interface Toolchain {
  /** Names its build folder: CMake cannot change compiler in place. */
  id: string;
  /** For the C++ build only. The prefix has a Node of its own, which must not run anything else. */
  env: NodeJS.ProcessEnv;
  cmakeFlags: string[];
}

const PINNED = "emscripten-3.1.58";
const CONDA_PACKAGES = [
  "emscripten=3.1.58",
  "lemon=1.3.1",
  "catch2=2.13",
  "libboost-headers",
  "cmake",
  "ninja",
];
const APT_COMMON = ["liblemon-dev", "libboost-dev", "catch2", "cmake", "ninja-build"];
const LIBRARY_HEADERS = ["lemon/core.h", "boost/multiprecision/cpp_int.hpp"];

const ROUTE = process.env.BLOSSOM_LAB_TOOLCHAIN;
const [conda, system] = [ROUTE !== "system", ROUTE !== "conda"];
const prefix = inCache(PINNED);
const prefixBin = join(prefix, "bin");

const systemFolders = [process.env.CONDA_PREFIX, "/usr", "/usr/local", "/opt/homebrew"];
const systemHas = (header: string) =>
  systemFolders.some((folder) => folder && existsSync(join(folder, "include", header)));

/** An id that changes with the generator too, which CMake cannot change in place either. */
function systemToolchain(name: string, compiler: string, env: NodeJS.ProcessEnv): Toolchain {
  const cmakeFlags = which("ninja") ? ["-GNinja"] : [];
  return { id: `${name}-${digest(compiler, ...cmakeFlags)}`, env, cmakeFlags };
}

function pinnedEmscripten(): Toolchain | undefined {
  if (!prefixIsReady(prefix)) return undefined;
  // An emsdk that is active in this shell would lend its own LLVM and cache to our em++.
  const foreign = Object.keys(process.env).filter((name) =>
    /^(EM_|EMSDK|LLVM$|BINARYEN$|NODE_JS$)/.test(name),
  );
  return {
    id: `${PINNED}-${digest(prefix)}`,
    env: {
      ...Object.fromEntries(foreign.map((name) => [name, undefined])),
      PATH: prefixBin + delimiter + process.env.PATH,
    },
    cmakeFlags: ["-GNinja", `-DBLOSSOM_LAB_INCLUDE_HINTS=${join(prefix, "include")}`],
  };
}

async function systemEmscripten(): Promise<Toolchain | undefined> {
  const compiler = which("em++");
  if (!compiler || !which("cmake") || !LIBRARY_HEADERS.every(systemHas)) return undefined;
  // Debian's Emscripten needs Debian's `acorn`, where only Debian's own Node looks.
  const env = { NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter) };
  const { output } = await attempt(compiler, ["--version"], { env, output: "capture" });
  const version = output.match(/^emcc .*?(\d+\.\d+\.\d+)/m)?.[1];
  const toolchain = systemToolchain(`emscripten-${version}`, compiler, env);
  // Somebody who only installs the package must not be stopped by the warnings of a compiler that we have not seen.
  toolchain.cmakeFlags.push("-DBLOSSOM_LAB_WERROR=OFF");
  return (await canLink(compiler, toolchain)) ? toolchain : undefined;
}

/** Some packaged Emscriptens compile but fail in an optimised link. */
async function canLink(compiler: string, { id, env }: Toolchain): Promise<boolean> {
  const passed = inCache(`${id}.links`);
  if (existsSync(passed)) return true;
  announce(`Trying ${compiler}`);
  const cwd = await mkdtemp(join(tmpdir(), "blossom-lab-"));
  await writeFile(join(cwd, "probe.cpp"), "int main() {}\n");
  const flags = ["-std=c++20", "-O2", "-fwasm-exceptions", "probe.cpp"];
  const { ok, output } = await attempt(compiler, flags, { cwd, env, output: "capture" });
  await rm(cwd, { recursive: true });
  if (!ok) console.error(`${output}\n${compiler} cannot link a small program, so it is passed over.`);
  else await mkdir(inCache(), { recursive: true }).then(() => writeFile(passed, ""));
  return ok;
}

export async function emscripten(): Promise<Toolchain> {
  if (ROUTE && conda && system) {
    throw new TaskError(`BLOSSOM_LAB_TOOLCHAIN is "${ROUTE}". It can be "conda" or "system".`);
  }
  const debian = ["emscripten", ...APT_COMMON];
  const toolchain =
    (conda && pinnedEmscripten()) ||
    (system && (await systemEmscripten())) ||
    (conda && (await createPrefix(prefix, CONDA_PACKAGES)) && pinnedEmscripten()) ||
    (system && (await aptInstall(debian)) && (await systemEmscripten()));
  if (toolchain) return toolchain;
  throw new TaskError(
    `The solver is C++, and no toolchain could be set up to compile it. Do one of these, then try again:
  - Put micromamba, mamba or conda on PATH. The toolchain then goes into ${prefix} (about 3 GB).
  - On Debian or Ubuntu: ${aptCommand(debian)}
  - Put em++ and cmake on PATH, and install the headers of LEMON 1.3.1 and Boost.`,
  );
}

function systemNative(): Toolchain | undefined {
  const compiler = which("c++");
  const complete = compiler && which("cmake") && [...LIBRARY_HEADERS, "catch2/catch.hpp"].every(systemHas);
  return complete ? systemToolchain("native", compiler, {}) : undefined;
}

/** The prefix's CMake and headers, with the machine's own compiler if it has one. */
function pinnedNative(): Toolchain | undefined {
  const pinned = pinnedEmscripten();
  if (!pinned) return undefined;
  const compiler = which("c++");
  return {
    id: `native-${digest(prefix, compiler ?? "")}`,
    env: { PATH: compiler ? process.env.PATH + delimiter + prefixBin : pinned.env.PATH },
    cmakeFlags: [
      ...pinned.cmakeFlags,
      `-DCMAKE_CXX_COMPILER=${compiler ?? join(prefixBin, "clang++")}`,
      ...(compiler ? [] : [`-DCMAKE_EXE_LINKER_FLAGS=-Wl,-rpath,${join(prefix, "lib")}`]),
    ],
  };
}

export async function native(): Promise<Toolchain> {
  const debian = ["g++", ...APT_COMMON];
  const toolchain =
    (system && systemNative()) ||
    (conda && (pinnedNative() || ((await createPrefix(prefix, CONDA_PACKAGES)) && pinnedNative()))) ||
    (system && (await aptInstall(debian)) && systemNative());
  if (toolchain) return toolchain;
  throw new TaskError(
    `The core's tests need a C++20 compiler, CMake, LEMON, Boost and Catch2 2. Run \`${aptCommand(debian)}\`, or put micromamba, mamba or conda on PATH.`,
  );
}
