// The service worker, with the list of the files that it keeps. It is built last, from whatever the site then holds.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { build as rolldown } from "rolldown";
import type { SiteFile } from "../../web/apps/offline/worker.ts";
import { filesIn } from "../shell.ts";
import { plainScript } from "./browsers.ts";

/** The worker itself, the question whether a server is there, and the standalone script, which is for other sites. */
const NOT_KEPT = /^(service-worker\.js|service\.json|blossom-lab\..*)$/;

function siteFiles(folder: string): SiteFile[] {
  const files = new Map<string, SiteFile>();
  for (const file of filesIn(folder)) {
    const path = relative(folder, file).replaceAll(sep, "/");
    if (NOT_KEPT.test(path)) continue;
    const integrity = `sha256-${createHash("sha256").update(readFileSync(file)).digest("base64")}`;
    // The pages and the element have the same large solvers. A script's address matters to its imports.
    const key = path.endsWith(".wasm") ? integrity : path;
    files.set(key, { paths: [...(files.get(key)?.paths ?? []), path], integrity });
  }
  return [...files.values()];
}

export async function buildOffline(folder = "dist/site"): Promise<void> {
  await writeFile(join(folder, "update-notice.js"), await plainScript("web/apps/offline/notice.ts"));
  await rolldown({
    input: "web/apps/offline/worker.ts",
    transform: {
      define: { SITE_FILES: JSON.stringify(siteFiles(folder)), "process.env.NODE_ENV": '"production"' },
    },
    output: { format: "iife", minify: true, file: join(folder, "service-worker.js") },
  });
}
