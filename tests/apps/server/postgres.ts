// A PostgreSQL of the tests' own, on the loopback address.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import pg from "pg";
import { vi } from "vitest";
import { provide } from "../../../scripts/toolchain/programs.ts";

const NOBODY = 65534;

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await new Promise((done) => probe.close(done));
  return port;
}

export async function startPostgres() {
  const programs = dirname(realpathSync(await provide("postgres")));
  const folder = mkdtempSync(join(tmpdir(), "blossom-lab-postgres-"));
  const isRoot = process.getuid?.() === 0;
  if (isRoot) chownSync(folder, NOBODY, NOBODY);
  const options = { cwd: folder, stdio: "ignore" as const, ...(isRoot && { uid: NOBODY, gid: NOBODY }) };
  const setup = ["-D", folder, "-U", "tests", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"];
  execFileSync(join(programs, "initdb"), setup, { ...options, stdio: "pipe" });
  const port = await freePort();
  const server = spawn(
    join(programs, "postgres"),
    ["-D", folder, "-h", "127.0.0.1", "-p", `${port}`, "-k", ""],
    options,
  );
  const address = (name: string) => `postgres://tests@127.0.0.1:${port}/${name}`;
  const run = async (statement: string) => {
    const client = new pg.Client(address("postgres"));
    await client.connect();
    await client.query(statement).finally(() => client.end());
  };
  await vi.waitFor(() => run("select 1"), { timeout: 60_000, interval: 100 });
  let made = 0;
  return {
    run,
    /** The address of a new, empty database. */
    async create() {
      const name = `test${++made}`;
      await run(`create database ${name}`);
      return address(name);
    },
    async stop() {
      server.kill("SIGINT");
      await once(server, "exit");
      rmSync(folder, { recursive: true });
    },
  };
}
