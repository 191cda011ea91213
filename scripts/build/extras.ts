// Splits the standalone script in two. The modules named here, and all that only they import, go into
// blossom-lab.extras.js. That script holds no copy of a module of the first: it is handed those when it starts.
import { readFileSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { build as rolldown } from "rolldown";
import type { Plugin } from "vite";
import { digest } from "../shell.ts";

/**
 * Nothing that a released standalone script could do may be listed. A module that is loaded by `import()` needs nothing
 * more. The exports of any other are stand-ins until they have been given to `ready`, of `#extras`.
 */
const EXTRAS = [
  /formats\/readers\/(adjacency-list|gexf|konect|mermaid|pajek|tgf|ucinet)\.ts$/,
  /methods\/(augmenting-paths|hopcroft-karp|hungarian)\/steps\.ts$/,
];

const LOADER = resolve("web/library/base/extras-beside.ts");
const SHARED = "#shared-with-extras";
/** An entry must be a file. `companionPlugin` gives this one other contents. */
export const EXTRAS_ENTRY = "scripts/build/extras.ts";

const nameOf = (id: string) => (isAbsolute(id) ? relative(".", id).replaceAll("\\", "/") : id);
const isExtra = (id: string) => EXTRAS.some((pattern) => pattern.test(nameOf(id)));
const quoted = JSON.stringify;
const loaders = (ids: Iterable<string>) =>
  `{${Array.from(ids, (id) => `${quoted(nameOf(id))}: () => import(${quoted(id)})`).join(",")}}`;

export interface Split {
  /** The extras that the first script imports, with the names of their exports. */
  gates: Map<string, string[]>;
  /** The modules of the first script that the second imports. */
  shared: Set<string>;
  /** Tells the scripts of one build from those of another. */
  stamp: string;
}

export async function planSplit(entry: string, conditionNames: string[]): Promise<Split> {
  const split: Split = { gates: new Map(), shared: new Set(), stamp: "" };
  const survey: Plugin = {
    name: "survey",
    buildEnd() {
      const importsOf = (id: string) => {
        const { importedIds = [], dynamicallyImportedIds = [] } = this.getModuleInfo(id) ?? {};
        return [...importedIds, ...dynamicallyImportedIds];
      };
      const main = new Set([resolve(entry)]);
      for (const id of main) {
        for (const next of importsOf(id)) {
          if (isExtra(next)) split.gates.set(next, this.getModuleInfo(next)?.exports ?? []);
          else main.add(next);
        }
      }
      const extras = new Set(split.gates.keys());
      for (const id of extras) {
        for (const next of importsOf(id)) {
          // To share a whole package would keep all of it. Only Lit has state that two copies would split.
          if (!main.has(next)) extras.add(next);
          else if (isAbsolute(next) || /^lit\b/.test(next)) split.shared.add(next);
        }
      }
      const sources = [...extras, ...split.shared].filter(isAbsolute).sort();
      split.stamp = digest(...sources.map((id) => readFileSync(id)));
    },
  };
  await rolldown({
    input: entry,
    write: false,
    treeshake: false,
    logLevel: "silent",
    external: (id, importer) =>
      id === SHARED || id.includes("?") || (!!importer && /^[@a-z]/.test(id) && !isAbsolute(id)),
    resolve: { conditionNames },
    plugins: [survey],
  });
  return split;
}

/** For the first script: an `import()` of an extra asks the loader, and any other import of one gets stand-ins. */
export function mainPlugin({ gates, shared, stamp }: Split): Plugin[] {
  const viaLoader = `import * as __extras from ${quoted(LOADER)};`;
  const modules: Plugin = {
    name: "extras-left-out",
    enforce: "pre",
    resolveId: (id) => (id === SHARED ? `\0${SHARED}` : null),
    load(id) {
      if (id === `\0${SHARED}`) return `export const stamp = ${quoted(stamp)}, shared = ${loaders(shared)};`;
      const standIn = (name: string) =>
        `export const ${name} = __extras.standIn(${quoted(nameOf(id))}, ${quoted(name)});`;
      const names = gates.get(resolve(id));
      return names ? viaLoader + names.map(standIn).join("") : null;
    },
  };
  const imports: Plugin = {
    name: "extras-on-need",
    transform: {
      filter: { id: /\/web\/.*\.ts$/, code: "import(" },
      handler(code, id) {
        const changed = code.replace(/\bimport\("(\.[^"]+)"\)/g, (call, path) => {
          const target = resolve(id, "..", path);
          return gates.has(target) ? `__extras.importExtra(${quoted(nameOf(target))})` : call;
        });
        return changed === code ? null : { code: viaLoader + changed, map: null };
      },
    },
  };
  return [modules, imports];
}

/** For the second script, which is built as CommonJS so that `require` can stand for the shared modules. */
export function companionPlugin({ gates, shared, stamp }: Split): Plugin {
  return {
    name: "extras-apart",
    enforce: "pre",
    async resolveId(source, importer) {
      const id = shared.has(source) ? source : (await this.resolve(source, importer))?.id;
      return id && (shared.has(id) || shared.has(resolve(id))) ? { id: nameOf(id), external: true } : null;
    },
    load: (id) => (nameOf(id) === EXTRAS_ENTRY ? `export const modules = ${loaders(gates.keys())};` : null),
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== "chunk") continue;
        const start = `start(require,exports){${file.code}\nreturn exports.modules}`;
        file.code = `globalThis[Symbol.for("blossom-lab.companion.extras")]={stamp:${quoted(stamp)},${start}};\n`;
      }
    },
  };
}
