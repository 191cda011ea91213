// A static file server on loopback, for the browser tests.
import { readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, resolve, sep } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".md": "text/plain; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

export interface ServerOptions {
  /** 0 takes any free port. */
  port?: number;
  /** The path under which the folder appears, with a slash at each end. */
  base?: string;
  headers?: Record<string, string>;
}

export interface StaticServer {
  url: string;
  close(): void;
}

export function serveFolder(folder: string, options: ServerOptions = {}): Promise<StaticServer> {
  const { port = 0, base = "/", headers = {} } = options;
  const root = resolve(folder);
  const server = createServer(async (request, response) => {
    try {
      const { pathname, search } = new URL(request.url ?? "/", "http://localhost");
      let file = join(root, decodeURIComponent(pathname).slice(base.length));
      if (!pathname.startsWith(base) || !(file + sep).startsWith(root + sep)) throw new Error("outside");
      if ((await stat(file)).isDirectory()) {
        if (!pathname.endsWith("/")) {
          return void response.writeHead(302, { location: `./${pathname.split("/").pop()}/${search}` }).end();
        }
        file = join(file, "index.html");
      }
      const body = await readFile(file);
      const type = TYPES[extname(file)] ?? "application/octet-stream";
      response.writeHead(200, { "content-type": type, "cache-control": "no-cache", ...headers }).end(body);
    } catch {
      response.writeHead(404, { "content-type": "text/plain", ...headers }).end("Not found");
    }
  });
  return new Promise((done, fail) => {
    server.on("error", fail).listen(port, "127.0.0.1", () => {
      const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`;
      done({ url, close: () => server.close().closeAllConnections() });
    });
  });
}
