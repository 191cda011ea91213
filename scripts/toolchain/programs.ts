// The programs that tests and linters need besides the compilers.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { findChromium } from "../chromium.ts";
import { TaskError, which } from "../shell.ts";
import { aptCommand, aptInstall, createPrefix, inCache, prefixIsReady } from "./install.ts";

const CLANG = { prefix: "clang-tools-19", packages: ["clang=19", "clang-tools=19"] };
const SITE_TOOLS = { prefix: "site-generators", packages: ["mkdocs", "mkdocs-material", "sphinx"] };

function mkdocsWithMaterial(): string | undefined {
  const program = which("mkdocs");
  // The help lists the themes that are installed.
  const help = program && spawnSync(program, ["build", "--help"], { encoding: "utf8" }).stdout;
  return help?.includes("material") ? program : undefined;
}

/** Debian keeps it off the PATH, in a folder for each version. */
function postgresOnSystem(): string | undefined {
  const folder = "/usr/lib/postgresql";
  const versions = existsSync(folder) ? readdirSync(folder) : [];
  return (
    versions.map((version) => join(folder, version, "bin/postgres")).findLast(existsSync) ?? which("postgres")
  );
}

function pythonWithScipy(): string | undefined {
  const hasScipy = (python?: string) => python && spawnSync(python, ["-c", "import scipy"]).status === 0;
  return [which("python3"), "/usr/bin/python3"].find(hasScipy);
}

interface Source {
  onSystem(): string | undefined;
  apt: string;
  conda?: typeof CLANG;
  otherwise?: string;
}

const SOURCES = {
  chromium: {
    onSystem: findChromium,
    apt: "chromium",
    otherwise: "set BLOSSOM_LAB_CHROMIUM to Chrome's path",
  },
  "clang-format": { onSystem: () => which("clang-format-19"), apt: "clang-format-19", conda: CLANG },
  "clang-tidy": { onSystem: () => which("clang-tidy-19"), apt: "clang-tidy-19", conda: CLANG },
  curl: { onSystem: () => which("curl"), apt: "curl", conda: { prefix: "curl", packages: ["curl"] } },
  firefox: { onSystem: () => which("firefox-esr", "firefox"), apt: "firefox-esr" },
  mkdocs: { onSystem: mkdocsWithMaterial, apt: "mkdocs-material", conda: SITE_TOOLS },
  postgres: {
    onSystem: postgresOnSystem,
    apt: "postgresql",
    // It will not run as root, and no other user can reach root's cache.
    conda: process.getuid?.() === 0 ? undefined : { prefix: "postgresql", packages: ["postgresql"] },
  },
  // Only the benchmark asks for Python, and only for SciPy.
  python3: {
    onSystem: pythonWithScipy,
    apt: "python3-scipy",
    conda: { prefix: "scipy", packages: ["scipy"] },
  },
  "sphinx-build": { onSystem: () => which("sphinx-build"), apt: "python3-sphinx", conda: SITE_TOOLS },
} satisfies Record<string, Source>;

export type ProgramName = keyof typeof SOURCES;

export function findProgram(name: ProgramName): string | undefined {
  const { onSystem, conda }: Source = SOURCES[name];
  const cached =
    conda && prefixIsReady(inCache(conda.prefix)) ? join(inCache(conda.prefix), "bin", name) : "";
  return onSystem() ?? [cached].find(existsSync);
}

/** Finds the program, or installs it, or says how to. */
export async function provide(name: ProgramName): Promise<string> {
  const { apt, conda, otherwise = `put ${name} on PATH` }: Source = SOURCES[name];
  if (!findProgram(name) && conda) await createPrefix(inCache(conda.prefix), conda.packages);
  if (!findProgram(name)) await aptInstall([apt]);
  const program = findProgram(name);
  if (program) return program;
  const other = conda ? "put micromamba, mamba or conda on PATH" : otherwise;
  throw new TaskError(`${name} is missing. Run \`${aptCommand([apt])}\`, or ${other}.`);
}
