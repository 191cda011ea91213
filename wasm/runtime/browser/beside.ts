// Loading on need, and the scripts that the standalone script looks for in its own folder.

const ownScript = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;

export const companionKey = (name: string) => Symbol.for(`blossom-lab.companion.${name}`);

/** Remembers a success, and forgets a failure so that it is tried again. */
export function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () => {
    loading ??= load().catch((error) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}

/** Resolves whether or not the script was there. */
function runScriptBeside(own: HTMLScriptElement, file: string): Promise<unknown> {
  const script = document.createElement("script");
  script.src = new URL(file, own.src).href;
  script.nonce = own.nonce;
  return new Promise((resolve) => {
    script.onload = script.onerror = resolve;
    document.head.append(script);
  }).finally(() => script.remove());
}

/** What blossom-lab.NAME.js leaves under its key, if that script is there and `suits`. A page may have run it already. */
export async function companionBeside<T>(name: string, suits = (_: T) => true): Promise<T | undefined> {
  const loaded = () => {
    const found = (globalThis as Record<symbol, T | undefined>)[companionKey(name)];
    return found && suits(found) ? found : undefined;
  };
  if (!loaded() && ownScript?.src) await runScriptBeside(ownScript, `blossom-lab.${name}.js`);
  return loaded();
}
