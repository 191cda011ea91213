// Serves the site that was last built, as a static host would.
import { TaskError } from "../shell.ts";
import { serveFolder } from "../static-server.ts";

export const USUAL_PORT = 5173;

export function askedPort(parameters: string[]): number | undefined {
  const flag = parameters.join("=").match(/^--port=(.*)$/)?.[1];
  if (parameters.length > 0 && flag === undefined) throw new TaskError("The only option is --port NUMBER.");
  const asked = flag ?? process.env.BLOSSOM_LAB_PORT ?? process.env.PORT;
  if (asked && !/^\d+$/.test(asked)) throw new TaskError(`A port is a number, and "${asked}" is not.`);
  return asked ? Number(asked) : undefined;
}

/** A port that was asked for must be free; otherwise any will do. */
export default async function serve(parameters: string[]): Promise<void> {
  const asked = askedPort(parameters);
  // Pages on other origins may embed the element from here, as from a real host.
  const listen = (port: number) =>
    serveFolder("dist/site", { port, headers: { "access-control-allow-origin": "*" } });
  const { url } = await listen(asked ?? USUAL_PORT).catch((error: Error) => {
    if (asked) throw new TaskError(`Port ${asked} cannot be used: ${error.message}`);
    return listen(0);
  });
  console.log(`\nBlossom Lab is running at ${url}\nPress Ctrl+C to stop it.`);
}
