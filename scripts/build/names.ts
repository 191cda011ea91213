// Writes the lists that C++ and TypeScript share. core/model/catalogue.h says how a list is marked.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { filesIn, TaskError } from "../shell.ts";

export const NAMES_FILE = "wasm/runtime/names.ts";

const HEADING = `// Written by scripts/build/names.ts from the lists in core/model. Change those, and run \`npm run build -- wasm\`.
// An enum crosses the boundary as its place in the list, and every other name as itself.
// biome-ignore-all format: generated
`;

/** From `kDualChange` to `dual-change`. */
function spell(enumerator: string): string | undefined {
  const words = /^k((?:[A-Z][a-z0-9]*)+)$/.exec(enumerator)?.[1];
  return words?.replace(/\B[A-Z]/g, "-$&").toLowerCase();
}

/** The names in an enum, in a variant of structs that have a `kType`, or in an array of strings. */
function namesIn(declaration: string, headers: string): (string | undefined)[] {
  const items = /[{<](.*)[}>]/s.exec(declaration.replace(/\/\/.*/g, ""))?.[1].match(/[^,\s][^,]*/g) ?? [""];
  return items.map((text) => {
    const item = text.trim();
    if (/^\s*enum /.test(declaration)) return spell(item);
    if (!declaration.includes("std::variant")) return /^"([a-z-]+)"$/.exec(item)?.[1];
    return new RegExp(`struct ${item} {\\s+static constexpr const char\\* kType = "(.+)"`).exec(headers)?.[1];
  });
}

export function sharedNames(headers: string): string {
  const lists = Array.from(
    headers.matchAll(/Shared[\s/]+as[\s/]+([A-Z_]+)\.\n([^;]*);/g),
    ([, list, declaration]) => {
      const names = namesIn(declaration, headers);
      if (names.includes(undefined) || new Set(names).size < names.length)
        throw new TaskError(
          `The list ${list} in core/model has an item that is repeated or is not a plain name.`,
        );
      const text = `export const ${list} = [${names.map((name) => `"${name}"`).join(", ")}] as const;`;
      return `${text.match(/\S.{0,115}[,;]/g)?.join("\n  ")}\n`;
    },
  );
  return [HEADING, ...lists.sort()].join("\n");
}

export const modelHeaders = () =>
  filesIn("core/model", /\.h$/)
    .map((path) => readFileSync(path, "utf8").replaceAll("\r", ""))
    .join("\n");

export function writeNames(): void {
  const text = sharedNames(modelHeaders());
  if (!existsSync(NAMES_FILE) || readFileSync(NAMES_FILE, "utf8") !== text) writeFileSync(NAMES_FILE, text);
}
