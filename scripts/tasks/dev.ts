// npm run dev [-- --port NUMBER]: the pages from their sources, reloaded when TypeScript or C++ changes.
import { createServer } from "vite";
import { site } from "../build/config.ts";
import { buildSolver, buildWasm, SOLVER_SOURCES } from "../build/core.ts";
import { rebuildOnChange } from "../build/plugins.ts";
import { askedPort } from "./serve.ts";

export default async function dev(parameters: string[]): Promise<void> {
  const port = askedPort(parameters);
  await buildWasm();
  const config = site();
  // The pages never load the compact solver, and need the wide one only for rare weights.
  const rebuild = rebuildOnChange(SOLVER_SOURCES, [() => buildSolver("fast"), () => buildSolver("wide")]);
  const server = await createServer({
    ...config,
    configFile: false,
    plugins: [config.plugins, rebuild],
    server: { ...config.server, port, strictPort: port !== undefined },
  });
  (await server.listen()).printUrls();
}
