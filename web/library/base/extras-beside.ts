// `#extras` in the standalone script, whose newer parts are in blossom-lab.extras.js. See scripts/build/extras.ts.
import { shared, stamp } from "#shared-with-extras";
import { companionBeside, once } from "../../../wasm/runtime/browser/beside.ts";
import { BlossomLabError } from "./error.ts";

type Exports = Record<string, object>;
type Loaders = Record<string, () => Promise<Exports>>;

interface Extras {
  stamp: string;
  start(require: (name: string) => Exports, exports: object): Loaders;
}

const standIns = new WeakSet<object>();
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
  return modules;
});

export const importExtra = async (module: string) => (await loadExtras())[module];

/** Behaves as the function or object that a module exports, once that has been loaded. */
export function standIn(module: string, name: string): unknown {
  const real = () => {
    if (!modules) throw missing();
    return modules[module][name];
  };
  const proxy = new Proxy(() => {}, {
    apply: (_, self, given) => Reflect.apply(real() as () => unknown, self, given),
    get: (_, key) => Reflect.get(real(), key),
    has: (_, key) => key in real(),
  });
  standIns.add(proxy);
  return proxy;
}

export async function ready(...things: unknown[]): Promise<void> {
  if (things.some((thing) => standIns.has(thing as object))) await loadExtras();
}
