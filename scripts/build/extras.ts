// Keeps what few figures use out of the element's builds.
//
// The standalone script is split in two. The modules named here, and all that only they import, go into
// blossom-lab.extras.js. That script holds no copy of a module of the first: it is handed those when it starts.
// In the module builds, each of LATE_PARTS is a chunk.
import { readFileSync } from "node:fs";
import { basename, isAbsolute, relative, resolve } from "node:path";
import { type PluginContext, build as rolldown } from "rolldown";
import type { Plugin } from "vite";
import { digest } from "../shell.ts";

/**
 * Nothing that a released standalone script could do may be listed. A module that is loaded by `import()` needs nothing
 * more. The exports of any other are stand-ins until they have been given to `ready`, of `#extras`.
 */
const EXTRAS = [
  /homework\/questions\/textbook\/.*\.ts$/,
  /ui\/view\/walker\.ts$/,
  /formats\/readers\/(adjacency-list|gexf|konect|mermaid|pajek|tgf|ucinet)\.ts$/,
  /methods\/(augmenting-paths|hopcroft-karp|hungarian)\/steps\.ts$/,
  /(cutting-planes\/search-steps|paths\/tree-steps)\.ts$/,
  /runtime\/(immediate|browser\/glue)\.ts$/,
  /solver\/enumerate\.ts$/,
  /ui\/player\/(program|reduction)\.ts$/,
];

/**
 * The kinds and methods that are loaded only once a document names them, by `loadParts` of `#extras`. Each row is the
 * folders or files of web/library that come together. What any other file imports from them is a stand-in until then.
 */
const LATE_PARTS = [
  ["replay/assignment", "drawing/tableau.ts"],
  ["kinds/t-join", "kinds/postman"],
  ["kinds/tour", "methods/branch-and-cut"],
];

const LOADER = resolve("web/library/base/extras-beside.ts");
const SHARED = "#shared-with-extras";
/** An entry must be a file. `companionPlugin` gives this one other contents. */
export const EXTRAS_ENTRY = "scripts/build/extras.ts";

const nameOf = (id: string) => (isAbsolute(id) ? relative(".", id).replaceAll("\\", "/") : id);
const partOf = (id: string) =>
  LATE_PARTS.findIndex((folders) =>
    folders.some((folder) => `${nameOf(id)}/`.startsWith(`web/library/${folder}/`)),
  );
const isLate = (id: string) => partOf(id) >= 0;
const isExtra = (id: string) => isLate(id) || EXTRAS.some((pattern) => pattern.test(nameOf(id)));
const namesOf = (folders: string[]) => folders.map((folder) => basename(folder));
const quoted = JSON.stringify;
const loaders = (ids: Iterable<string>) =>
  `{${Array.from(ids, (id) => `${quoted(nameOf(id))}: () => import(${quoted(id)})`).join(",")}}`;

const viaLoader = (loader: string) => `import * as __extras from ${quoted(loader)};`;
const standIns = (id: string, names: string[]) =>
  names
    .map((name) => `export const ${name} = __extras.standIn(${quoted(nameOf(id))}, ${quoted(name)});`)
    .join("");

export interface Split {
  /** The extras that the first script imports, with the names of their exports. */
  gates: Map<string, string[]>;
  /** The modules of the first script that the second imports. */
  shared: Set<string>;
  /** Tells the scripts of one build from those of another. */
  stamp: string;
}

/** Lets `look` see which modules the entries reach, and what each imports and exports. */
async function survey(input: string[], conditionNames: string[], look: (graph: PluginContext) => void) {
  await rolldown({
    input,
    write: false,
    treeshake: false,
    logLevel: "silent",
    external: (id, importer) =>
      id === SHARED || id.includes("?") || (!!importer && /^[@a-z]/.test(id) && !isAbsolute(id)),
    resolve: { conditionNames },
    plugins: [
      {
        name: "survey",
        buildEnd() {
          look(this);
        },
      },
    ],
  });
}

export async function planSplit(entry: string, conditionNames: string[]): Promise<Split> {
  const split: Split = { gates: new Map(), shared: new Set(), stamp: "" };
  await survey([entry], conditionNames, (graph) => {
    const importsOf = (id: string) => {
      const { importedIds = [], dynamicallyImportedIds = [] } = graph.getModuleInfo(id) ?? {};
      return [...importedIds, ...dynamicallyImportedIds];
    };
    const main = new Set([resolve(entry)]);
    for (const id of main) {
      for (const next of importsOf(id)) {
        if (isExtra(next)) split.gates.set(next, graph.getModuleInfo(next)?.exports ?? []);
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
  });
  return split;
}

/** For the first script: an `import()` of an extra asks the loader, and any other import of one gets stand-ins. */
export function mainPlugin(entry: string, { gates, shared, stamp }: Split): Plugin[] {
  const modules: Plugin = {
    name: "extras-left-out",
    enforce: "pre",
    resolveId: (id) => (id === SHARED ? `\0${SHARED}` : null),
    load(id) {
      if (id === `\0${SHARED}`)
        return `export const stamp = ${quoted(stamp)}, shared = {}, lateNames = ${quoted(namesOf(LATE_PARTS.flat()))};`;
      const names = gates.get(resolve(id));
      return names ? viaLoader(LOADER) + standIns(id, names) : null;
    },
  };
  const imports: Plugin = {
    name: "extras-on-need",
    transform: {
      filter: { id: /\/(web|wasm)\/.*\.ts$/, code: "import(" },
      handler(code, id) {
        const changed = code.replace(/\bimport\("(\.[^"]+)"\)/g, (call, path) => {
          const target = resolve(id, "..", path);
          return gates.has(target) ? `__extras.importExtra(${quoted(nameOf(target))})` : call;
        });
        return changed === code ? null : { code: viaLoader(LOADER) + changed, map: null };
      },
    },
  };
  // The entry fills the table, since the shared modules import the loader and must run after it.
  const table: Plugin = {
    name: "extras-shared",
    transform(code, id) {
      if (nameOf(id) !== entry) return null;
      const fill = `import { shared } from ${quoted(SHARED)}; Object.assign(shared, ${loaders(shared)});`;
      return { code: `${code}\n${fill}`, map: null };
    },
  };
  return [modules, imports, table];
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

/** The files of LATE_PARTS that others import, with the names of their exports. */
export async function lateGates(entries: string[]): Promise<Split["gates"]> {
  const gates: Split["gates"] = new Map();
  await survey(entries, ["import", "default"], (graph) => {
    for (const id of graph.getModuleIds()) {
      const { importers = [], exports = [] } = graph.getModuleInfo(id) ?? {};
      if (isLate(id) && !importers.every(isLate)) gates.set(id, exports);
    }
  });
  return gates;
}

/** For the module builds. The `eager` entries have functions that cannot wait, so they bring every part with them. */
export function chunksPlugin(gates: Split["gates"], eager: string[]): Plugin {
  const [PARTS, PART, STAND_IN] = ["#late-parts", "#late-part-", "#stand-in-"];
  const files = [...gates.keys()];
  const base = (file: string) => resolve("web/library/base", file);
  return {
    name: "late-parts",
    enforce: "pre",
    resolveId(source, importer) {
      if (source === PARTS || source.startsWith(PART)) return `\0${source}`;
      if (!importer || !source.startsWith(".") || isLate(importer)) return null;
      const gate = files.indexOf(resolve(importer, "..", source));
      return gate < 0 ? null : `\0${STAND_IN}${gate}`;
    },
    load(id) {
      if (id === `\0${PARTS}`) {
        const row = (folders: string[], i: number) =>
          `{names: ${quoted(namesOf(folders))}, load: () => import("${PART}${i}")}`;
        return `export const parts = [${LATE_PARTS.map(row)}];`;
      }
      if (id.startsWith(`\0${PART}`)) {
        const own = files.filter((file) => id === `\0${PART}${partOf(file)}`);
        const imports = own.map((file, i) => `import * as m${i} from ${quoted(file)};`).join("");
        return `${imports} export const modules = {${own.map((file, i) => `${quoted(nameOf(file))}: m${i}`)}};`;
      }
      const file = files.find((_, i) => id === `\0${STAND_IN}${i}`);
      return file ? viaLoader(base("extras-in-chunks.ts")) + standIns(file, gates.get(file) ?? []) : null;
    },
    transform(code, id) {
      if (!eager.includes(nameOf(id))) return null;
      const supplied = LATE_PARTS.map(
        (_, i) => `import { modules as __part${i} } from "${PART}${i}"; __supply(__part${i});`,
      );
      return {
        code: `import { supply as __supply } from ${quoted(base("stand-ins.ts"))};${supplied.join("")}${code}`,
        map: null,
      };
    },
  };
}
