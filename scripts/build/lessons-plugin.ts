import { readFile } from "node:fs/promises";
import { extname, resolve } from "node:path";
import type { Plugin } from "vite";

const TYPES: Record<string, string> = { ".html": "text/html", ".css": "text/css", ".md": "text/markdown" };

/** Makes each file of learn/ when it is asked for, and reloads the page when a lesson changes. */
export function lessonsInDevelopment(): Plugin {
  return {
    name: "lessons",
    apply: "serve",
    configureServer(server) {
      const folder = resolve("lessons");
      server.watcher.add([folder, resolve("scripts/lessons")]).on("all", (_change, path) => {
        if (path.startsWith(folder)) server.ws.send({ type: "full-reload" });
      });
      const template = async (name: string) =>
        server.transformIndexHtml(
          `/learn/${name}.html`,
          await readFile(`web/apps/learn/${name}.html`, "utf8"),
        );
      const file = async (name: string) => {
        const { learnFiles } = (await server.ssrLoadModule(
          resolve("scripts/lessons/site.ts"),
        )) as typeof import("../lessons/site.ts");
        return (await learnFiles(template)).get(name)?.();
      };
      server.middlewares.use((request, response, next) => {
        const [asked, name = "index.html"] =
          /^\/learn\/([\w-]+\.(?:html|css|md))?(?=\?|$)/.exec(request.url ?? "") ?? [];
        if (!asked) return next();
        file(name).then((text) => {
          if (text === undefined) return next();
          response.setHeader("content-type", `${TYPES[extname(name)]}; charset=utf-8`).end(text);
        }, next);
      });
    },
  };
}
