// What takes the place of a module's exports in a build that loads the module only on need. See scripts/build/extras.ts.
import type { BlossomLabError } from "./error.ts";

export type Exports = Record<string, object>;

const loaded: Record<string, Exports> = {};
const modules = new WeakMap<object, string>();

export const supply = (some: Record<string, Exports>): void => void Object.assign(loaded, some);

/** False for a stand-in whose module has not come yet. */
export function isLoaded(thing: unknown): boolean {
  const module = modules.get(thing as object);
  return module === undefined || module in loaded;
}

/** Behaves as the function or object that a module exports, once that has been supplied. */
export function standInFor(module: string, name: string, missing: () => BlossomLabError): unknown {
  const real = () => {
    if (!loaded[module]) throw missing();
    return loaded[module][name];
  };
  const proxy = new Proxy(() => {}, {
    apply: (_, self, given) => Reflect.apply(real() as () => unknown, self, given),
    get: (_, key) => Reflect.get(real(), key),
    has: (_, key) => key in real(),
  });
  modules.set(proxy, module);
  return proxy;
}
