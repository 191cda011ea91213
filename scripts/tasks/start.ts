// npm start [-- OPTIONS OF blossom-lab serve]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import build from "./build.ts";
import { askedPort, USUAL_PORT } from "./serve.ts";

const isFree = (port: number) =>
  new Promise<boolean>((answer) => {
    const probe = createServer().on("error", () => answer(false));
    probe.listen(port, "127.0.0.1", () => probe.close(() => answer(true)));
  });

/** A port that was asked for must be free; otherwise any will do. */
export default async function start(parameters: string[]): Promise<void> {
  await build([]);
  const port = askedPort([]) ?? ((await isFree(USUAL_PORT)) ? USUAL_PORT : 0);
  console.log();
  // Of two --port options, the later counts.
  const server = spawn(process.execPath, ["dist/cli.js", "serve", "--port", String(port), ...parameters], {
    stdio: "inherit",
  });
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => server.kill(signal));
  const [status] = await once(server, "exit");
  process.exitCode = status ?? 1;
}
