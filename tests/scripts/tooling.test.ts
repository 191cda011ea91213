// What the npm scripts do to a contributor's machine, with stand-ins for sudo and for the compiler.
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createServer } from "vite";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { rebuildOnChange } from "../../scripts/build/plugins.ts";
import { aptInstall } from "../../scripts/toolchain/install.ts";

const question = vi.hoisted(() => vi.fn());
vi.mock("node:readline/promises", () => ({ createInterface: () => ({ question, close() {} }) }));

let folder: string;
beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), "blossom-lab-test-"));
});
afterEach(async () => {
  vi.unstubAllEnvs().restoreAllMocks();
  await rm(folder, { recursive: true });
});

test.each([
  { terminal: true, answer: "y", used: true },
  { terminal: true, answer: "", used: false },
  { terminal: false, answer: "y", used: false },
])("sudo runs only after a yes: $terminal, $answer", async ({ terminal, answer, used }) => {
  const trace = join(folder, "ran");
  for (const name of ["sudo", "apt-get"])
    await writeFile(join(folder, name), `#!/bin/sh\n: > "${trace}"\n`, { mode: 0o755 });
  vi.stubEnv("PATH", folder).stubEnv("BLOSSOM_LAB_NO_APT", "");
  vi.spyOn(process, "getuid").mockReturnValue(1000);
  process.stdin.isTTY = terminal;
  question.mockResolvedValue(answer);
  expect([await aptInstall(["cmake"]), existsSync(trace)]).toEqual([used, used]);
});

test("the development server rebuilds on a change, shows a failure, and reloads once it is mended", async () => {
  const [root, core] = [join(folder, "web"), join(folder, "core")];
  for (const each of [root, core]) await mkdir(each);
  const build = vi.fn().mockRejectedValue(new Error("It does not compile."));
  const plugins = [rebuildOnChange([core], [build])];
  const server = await createServer({
    root,
    plugins,
    configFile: false,
    server: { middlewareMode: true, ws: false },
  });
  const send = vi.spyOn(server.ws, "send");
  const changeUntil = (type: string) =>
    vi.waitFor(
      async () => {
        await writeFile(join(core, "solve.cpp"), type);
        expect(send).toHaveBeenCalledWith(expect.objectContaining({ type }));
      },
      { timeout: 60_000, interval: 300 },
    );
  await changeUntil("error");
  expect(send).not.toHaveBeenCalledWith({ type: "full-reload" });
  build.mockResolvedValue(undefined);
  await changeUntil("full-reload");
  await server.close();
});
