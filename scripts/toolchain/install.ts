// Getting programs from a package manager that is already there: conda-forge into the user's cache, or Debian's.
import { existsSync } from "node:fs";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { announce, attempt, which } from "../shell.ts";

/** Outside the checkout, so that another clone, or an install from git, finds it again. */
export const inCache = (...path: string[]) =>
  join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "blossom-lab", ...path);

/** Holds the id of the process that is creating the prefix, and outlives an interrupted one. */
const unfinished = (prefix: string) => `${prefix}.unfinished`;

export const prefixIsReady = (prefix: string) =>
  existsSync(join(prefix, "conda-meta")) && !existsSync(unfinished(prefix));

async function beingCreated(prefix: string): Promise<boolean> {
  try {
    const creator = Number(await readFile(unfinished(prefix), "utf8"));
    return creator > 0 && creator !== process.pid && process.kill(creator, 0);
  } catch {
    return false;
  }
}

/** False if there is no conda-like program, or it failed. */
export async function createPrefix(prefix: string, packages: string[]): Promise<boolean> {
  const conda = which("micromamba", "mamba", "conda") ?? process.env.MAMBA_EXE ?? process.env.CONDA_EXE;
  if (!conda) return false;
  if (await beingCreated(prefix)) announce(`Waiting for another build, which is creating ${prefix}`);
  while (await beingCreated(prefix)) await sleep(1000);
  if (prefixIsReady(prefix)) return true;

  announce(`Installing from conda-forge into ${prefix}: ${packages.join(" ")}`);
  await mkdir(inCache(), { recursive: true });
  await writeFile(unfinished(prefix), String(process.pid));
  await rm(prefix, { recursive: true, force: true });
  const channel = ["--override-channels", "-c", "conda-forge"];
  const { ok } = await attempt(conda, ["create", "-y", "-p", prefix, ...channel, ...packages]);
  if (!ok) await rm(prefix, { recursive: true, force: true });
  await rm(unfinished(prefix));
  return ok;
}

export const aptCommand = (packages: string[]) => `sudo apt-get install ${packages.join(" ")}`;

let listsAreFresh = false;

/** Without a terminal there is nobody to ask, and so the answer is no. */
async function mayUseSudo(packages: string[]): Promise<boolean> {
  if (!which("sudo") || !process.stdin.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const question = `Some programs are missing. This would install them for the whole machine:\n  ${aptCommand(packages)}\nRun it? [y/N] `;
  const answer = await terminal.question(question).catch(() => "");
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}

/** False if there is no apt-get, no right or no consent to use it, or it failed. */
export async function aptInstall(packages: string[]): Promise<boolean> {
  const root = process.getuid?.() === 0;
  if (process.env.BLOSSOM_LAB_NO_APT || !which("apt-get") || !(root || (await mayUseSudo(packages))))
    return false;
  const [program, ...prefix] = [
    ...(root ? [] : ["sudo"]),
    "env",
    "DEBIAN_FRONTEND=noninteractive",
    "apt-get",
    "-q",
  ];
  announce(`Installing with apt-get: ${packages.join(" ")}`);
  if (!listsAreFresh) listsAreFresh = (await attempt(program, [...prefix, "update"])).ok;
  return (await attempt(program, [...prefix, "install", "-y", "--no-install-recommends", ...packages])).ok;
}
