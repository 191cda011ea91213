// npm run build [-- PART...]
import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { buildCli, buildModules, buildSite, buildStandalone } from "../build/bundles.ts";
import { buildWasm } from "../build/core.ts";
import { buildManual } from "../build/manual.ts";
import { buildMetadata, buildTypes } from "../build/metadata.ts";
import { buildOffline } from "../build/offline.ts";
import { announce, choose } from "../shell.ts";

const PARTS = {
  wasm: buildWasm,
  cli: buildCli,
  element: buildModules,
  standalone: buildStandalone,
  types: buildTypes,
  metadata: buildMetadata,
  site: buildSite,
  manual: buildManual,
};

/** With parts named, the C++ is compiled only if `wasm` is among them or has never been built. */
export default async function build(names: string[]): Promise<void> {
  const missing = names.length > 0 && !existsSync("build/wasm/wide/wide.wasm") ? ["wasm"] : [];
  const parts = choose(PARTS, [...names, ...missing]);
  if (names.length === 0) await rm("dist", { recursive: true, force: true });
  for (const name of parts) {
    announce(`Building: ${name}`);
    await PARTS[name]();
  }
  if (existsSync("dist/site/index.html")) await buildOffline();
}
