// The package as its users get it, and programs run in a project outside the checkout.
import { join } from "node:path";
import { run } from "../../../scripts/shell.ts";

/** `npm test` leaves its own settings in the environment, and they would point these runs back at the checkout. */
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(package|lifecycle|command|config_local_prefix)/.test(name))
    .map((name) => [name, undefined]),
);

export const inFolder = (cwd: string, program: string, ...parameters: string[]) =>
  run(program, parameters, { cwd, env, output: "capture" });

export const install = (cwd: string, what: string) =>
  inFolder(cwd, "npm", "install", "--include=dev", "--prefer-offline", "--no-audit", "--no-fund", what);

/** Gives the tarball's path. It does not build: the build is already there, and other tests are reading it. */
export async function pack(folder: string): Promise<string> {
  const printed = await inFolder(
    ".",
    "npm",
    "pack",
    "--ignore-scripts",
    "--silent",
    "--pack-destination",
    folder,
  );
  return join(folder, printed.trim());
}
