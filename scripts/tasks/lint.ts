// npm run lint [-- CHECK...]
import { clangTidy } from "../lint/tidy.ts";
import { announce, attempt, choose, filesIn, npmProgram, TaskError } from "../shell.ts";
import { provide } from "../toolchain/programs.ts";

const passes = async (program: string, ...parameters: string[]) => (await attempt(program, parameters)).ok;
const cppFiles = (pattern: RegExp) =>
  ["core", "wasm", "tests", "recipes/cmake"].flatMap((folder) => filesIn(folder, pattern));

const CHECKS = {
  biome: () => passes(npmProgram("biome"), "check", "--error-on-warnings"),
  types: () => passes(npmProgram("tsc")),
  imports: () =>
    passes(npmProgram("depcruise"), "--config", "scripts/lint/imports.config.mjs", "wasm", "web"),
  "clang-format": async () =>
    passes(await provide("clang-format"), "--dry-run", "-Werror", ...cppFiles(/\.(h|cpp)$/)),
  "clang-tidy": async () => {
    const findings = await clangTidy(cppFiles(/\.cpp$/));
    for (const finding of findings) console.error(finding);
    return findings.length === 0;
  },
};

/** A check that fails does not stop the others. */
export default async function lint(names: string[]): Promise<void> {
  const failed: string[] = [];
  for (const name of choose(CHECKS, names)) {
    announce(`Checking: ${name}`);
    if (!(await CHECKS[name]())) failed.push(name);
  }
  if (failed.length > 0) throw new TaskError(`These checks failed: ${failed.join(", ")}.`);
  console.log("All checks passed.");
}
