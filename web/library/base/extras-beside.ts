// `#extras` in the standalone script, whose newer parts are in blossom-lab.extras.js. See scripts/build/extras.ts.
import { lateNames, shared, stamp } from "#shared-with-extras";
import { companionBeside, once } from "../../../wasm/runtime/browser/beside.ts";
import { BlossomLabError } from "./error.ts";
import { type Exports, isLoaded, standInFor, supply } from "./stand-ins.ts";

export { isLoaded };

type Loaders = Record<string, () => Promise<Exports>>;

interface Extras {
  stamp: string;
  start(require: (name: string) => Exports, exports: object): Loaders;
}

let modules: Record<string, Exports> | undefined;

const missing = (why = "") =>
  new BlossomLabError(
    "solver-unavailable",
    `This needs blossom-lab.extras.js${why}. Put it beside blossom-lab.standalone.js.`,
  );

const loadAll = async (loaders: Loaders): Promise<Record<string, Exports>> =>
  Object.fromEntries(
    await Promise.all(Object.entries(loaders).map(async ([name, load]) => [name, await load()])),
  );

const loadExtras = once(async () => {
  let other = false;
  const extras = await companionBeside<Extras>("extras", (found) => {
    other = found.stamp !== stamp;
    return !other;
  });
  if (!extras) throw missing(other ? " of the same release" : "");
  const own = await loadAll(shared);
  modules = await loadAll(extras.start((name) => own[name], {}));
  supply(modules);
  return modules;
});

export const importExtra = async (module: string) => (await loadExtras())[module];

export const standIn = (module: string, name: string) => standInFor(module, name, missing);

export async function ready(...things: unknown[]): Promise<void> {
  if (!things.every(isLoaded)) await loadExtras();
}

export const loadParts = (...names: unknown[]) =>
  !modules && names.some((name) => lateNames.includes(name)) ? loadExtras() : undefined;
