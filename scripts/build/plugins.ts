import { readFile } from "node:fs/promises";
import { resolve, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { compress as lzma } from "lzma1";
import type { Plugin } from "vite";

/**
 * `import text from "file?gzip"`: compressed first, because base64 of raw bytes compresses badly. `?lzma` is a fifth
 * smaller, but too slow to unpack for a file as large as HiGHS.
 */
export function packedFiles(): Plugin {
  const query = /\?(gzip|lzma)$/;
  return {
    name: "packed-files",
    enforce: "pre",
    load: {
      filter: { id: query },
      async handler(id) {
        const bytes = await readFile(id.replace(query, ""));
        const packed = id.endsWith("lzma") ? lzma(bytes) : gzipSync(bytes, { level: 9 });
        return `export default "${Buffer.from(packed).toString("base64")}";`;
      },
    },
  };
}

/** The package makes an encoder even to decode, which would keep one in the script. */
export function lzmaDecoderAlone(): Plugin {
  return {
    name: "lzma-decoder-alone",
    enforce: "pre",
    load: { filter: { id: /\/lzma1\/lib\/encoder\.js$/ }, handler: () => "export class Encoder {}" },
  };
}

/**
 * In one file, `import()` saves no download, and it makes the bundler wrap each module behind it in a function that
 * calls those of all its imports. This makes every `import()` an ordinary import.
 */
export function eagerImports(): Plugin {
  return {
    name: "eager-imports",
    transform: {
      order: "post",
      filter: { id: /\.ts$/, code: "import(" },
      handler(code) {
        const paths: string[] = [];
        const body = code.replace(
          /\bimport\(("[^"]+")\)/g,
          (_, path) => `Promise.resolve(__eager${paths.push(path) - 1})`,
        );
        const imports = paths.map((path, i) => `import * as __eager${i} from ${path};`);
        return { code: `${body}\n${imports.join("")}`, map: null };
      },
    },
  };
}

/** HiGHS's loader looks for Node and for its own file. We hand it the bytes, so a bundler must follow neither. */
export function highsInWorker(): Plugin {
  return {
    name: "highs-in-worker",
    enforce: "pre",
    transform: {
      filter: { id: /highs\/build\/highs\.mjs/ },
      handler: (code) => ({
        code: code.replaceAll("import.meta.url", '""').replace('await import("node:module")', "{}"),
        map: null,
      }),
    },
  };
}

/** Puts the playground's page at the site's root, while its sources stay in their own folder. */
export function playgroundAtRoot(): Plugin[] {
  const page = "playground/index.html";
  return [
    {
      name: "playground-at-root:serve",
      apply: "serve",
      configureServer({ middlewares }) {
        middlewares.use((request, _response, next) => {
          request.url = request.url?.replace(/^\/(index\.html)?(?=\?|$)/, `/${page}`);
          // The pages' icon lies outside the server's root.
          request.url = request.url?.replace(/^\/ui\//, `/@fs/${resolve("web/ui")}/`);
          next();
        });
      },
      transformIndexHtml: {
        order: "pre",
        handler: (html, { path }) =>
          path === `/${page}`
            ? html.replace(/(<(?:script|link|img)\b[^>]*?\b(?:src|href)=")\.\//g, "$1/playground/")
            : html,
      },
    },
    {
      name: "playground-at-root:build",
      apply: "build",
      enforce: "post",
      generateBundle(_options, bundle) {
        const html = bundle[page];
        if (html?.type !== "asset") return;
        delete bundle[page];
        const source = String(html.source).replaceAll('="../', '="./');
        this.emitFile({ type: "asset", fileName: "index.html", source });
      },
    },
  ];
}

/** A classic script is read in its page's encoding, which for a file with no `<meta charset>` is not UTF-8. */
export function asciiOnly(): Plugin {
  // Braces only where they must be: a regular expression without the u flag does not know them.
  const escaped = (character: string) => {
    const hex = character.codePointAt(0)?.toString(16) ?? "";
    return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`;
  };
  return {
    name: "ascii-only",
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === "chunk") file.code = file.code.replace(/[^\t\n\r -~]/gu, escaped);
      }
    },
  };
}

/** Lit's browser build reads three globals as it loads, and site generators load our bundle in Node. */
export function litWithoutPage(): Plugin {
  return {
    name: "lit-without-page",
    transform: {
      filter: { id: /\/(lit-html\/lit-html|reactive-element\/(reactive-element|css-tag))\.js$/ },
      handler: (code) => ({
        code: code
          .replace("=document,", "=globalThis.document??{createTreeWalker(){}},")
          .replace("extends HTMLElement", "extends (globalThis.HTMLElement??Object)")
          .replace("instanceof CSSStyleSheet?(", "instanceof (globalThis.CSSStyleSheet??Function)?("),
        map: null,
      }),
    },
  };
}

/** For the development server: runs the builds when a file in these folders changes, and reloads the page after the first. */
export function rebuildOnChange(folders: string[], builds: (() => Promise<void>)[]): Plugin {
  const watched = folders.map((folder) => resolve(folder));
  let last = Promise.resolve();
  let waiting = false;
  return {
    name: "rebuild-on-change",
    configureServer({ watcher, ws }) {
      const rebuild = async () => {
        waiting = false;
        for (const build of builds) {
          if (waiting) return;
          await build();
          if (build === builds[0]) ws.send({ type: "full-reload" });
        }
      };
      const report = ({ message }: Error) =>
        ws.send({
          type: "error",
          err: { message: `${message}\nThe terminal has the compiler's messages.`, stack: "" },
        });
      // One build runs at a time, and changes that come meanwhile share the next.
      watcher.add(watched).on("all", (_change, path) => {
        if (waiting || !watched.some((folder) => path.startsWith(folder + sep))) return;
        waiting = true;
        last = last.then(rebuild).catch(report);
      });
    },
  };
}

/** A module lies whole in one chunk. So links get a copy of fflate, and a figure then has none of what reads archives. */
export function deflateAlone(): Plugin {
  return {
    name: "deflate-alone",
    enforce: "pre",
    async resolveId(source, importer) {
      if (source !== "fflate" || !importer?.endsWith("/formats/link.ts")) return null;
      const found = await this.resolve(source, importer);
      return found && { ...found, id: `${found.id}?for-links` };
    },
  };
}

/** Learns which modules an entry loads at once. */
export function staticImports(entry: string): { plugin: Plugin; has(id: string): boolean } {
  const reached = new Set([resolve(entry)]);
  const plugin: Plugin = {
    name: "static-imports",
    buildEnd() {
      for (const id of reached)
        for (const next of this.getModuleInfo(id)?.importedIds ?? []) reached.add(next);
    },
  };
  return { plugin, has: (id) => reached.has(id) };
}

/** Files at the site's root that a function makes: once in a build, and for each request to the development server. */
export function madeFiles(makers: Record<string, () => Promise<string>>): Plugin {
  return {
    name: "made-files",
    async generateBundle() {
      const emit = async (fileName: string) =>
        this.emitFile({ type: "asset", fileName, source: await makers[fileName]() });
      await Promise.all(Object.keys(makers).map(emit));
    },
    configureServer({ middlewares }) {
      for (const [name, make] of Object.entries(makers)) {
        const type = name.endsWith(".js") ? "text/javascript" : "application/json";
        middlewares.use(`/${name}`, (_request, response, next) =>
          make().then((text) => response.setHeader("content-type", `${type}; charset=utf-8`).end(text), next),
        );
      }
    },
  };
}

/** Gives every page the script that explains its terms. */
export const termsOnEveryPage = (): Plugin => ({
  name: "terms-on-every-page",
  transformIndexHtml: () => [{ tag: "script", attrs: { src: "../terms.js", defer: true }, injectTo: "head" }],
});
