// npm's `prepare`: builds what goes into the package, for `npm pack` and for an install from git.
import { realpathSync } from "node:fs";
import build from "./build.ts";

export default async function prepare(): Promise<void> {
  const { npm_command, npm_config_global, npm_config_ignore_scripts, INIT_CWD = "." } = process.env;
  // npm runs it after a plain install in the checkout too, where nobody has asked for a compiler yet.
  const plainInstall =
    (npm_command === "ci" || npm_command === "install") &&
    npm_config_global !== "true" &&
    realpathSync(INIT_CWD) === process.cwd();
  // npm 10 runs it for `npm pack --ignore-scripts` as well.
  if (!plainInstall && npm_config_ignore_scripts !== "true") await build([]);
}
