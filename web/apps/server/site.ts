// The static pages, and the headers that every reply carries.
import { existsSync, readFileSync } from "node:fs";
import { serveStatic } from "@hono/node-server/serve-static";
import type { MiddlewareHandler } from "hono";
import { API } from "../../library/homework/service.ts";
import { type Env, siteUrl } from "./context.ts";

const DATA_POLICY = "default-src 'none'; frame-ancestors 'none'";

/**
 * Any site may frame a page, since a school's platform lives at an address that LTI does not tell. Forms may go
 * elsewhere for the same reason: a deep link is posted back to the platform.
 */
const pagePolicy = (secure: boolean) =>
  [
    "default-src 'self'",
    "script-src 'self' 'wasm-unsafe-eval'",
    "worker-src 'self' blob:",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    `form-action 'self' ${secure ? "https:" : "https: http:"}`,
  ].join("; ");

export const safeHeaders: MiddlewareHandler<Env> = async (c, next) => {
  await next();
  const secure = siteUrl(c).startsWith("https:");
  const defaults = {
    "content-security-policy": c.req.path.startsWith(API) ? DATA_POLICY : pagePolicy(secure),
    "cache-control": "no-store",
    "referrer-policy": "no-referrer",
    "x-content-type-options": "nosniff",
    ...(secure && { "strict-transport-security": "max-age=15552000" }),
  };
  for (const [name, value] of Object.entries(defaults))
    if (!c.res.headers.has(name)) c.res.headers.set(name, value);
};

/** A page of the site's root, with links that work at `url`. They stay relative, since a proxy may add a path. */
function rootedFrom(url: string, page: string): string {
  const depth = new URL(url).pathname.split("/").length - 2;
  return page.replaceAll('="./', `="./${"../".repeat(depth)}`);
}

export function siteFiles(root: string): MiddlewareHandler<Env> {
  if (!existsSync(root)) return (_, next) => next();
  const serve = serveStatic({ root });
  const missing = existsSync(`${root}/not-found.html`) && readFileSync(`${root}/not-found.html`, "utf8");
  return async (c, next) => {
    const { path } = c.req;
    // A page's links are relative, and need the slash.
    if (/^(\/[\w-]+)+$/.test(path) && existsSync(`${root}${path}/index.html`))
      return c.redirect(`./${path.split("/").at(-1)}/${new URL(c.req.url).search}`);
    const file = await serve(c, async () => {});
    if (!file) {
      const byPerson = !path.startsWith(API) && c.req.header("accept")?.includes("text/html");
      return byPerson && missing ? c.html(rootedFrom(c.req.url, missing), 404) : next();
    }
    // Those files have their content's hash in their names.
    const lasting = /^\/(assets|element\/chunks)\//.test(path);
    file.headers.set("cache-control", lasting ? "public, max-age=31536000, immutable" : "no-cache");
    // Pages on other origins may embed the element from here.
    file.headers.set("access-control-allow-origin", "*");
    return file;
  };
}
