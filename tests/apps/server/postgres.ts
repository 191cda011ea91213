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
  // The user's PG… variables and language must not reach it, and on macOS it starts only with a locale set.
  const env = { PATH: process.env.PATH, LC_ALL: "C" };
  const options = { cwd: folder, env, ...(isRoot && { uid: NOBODY, gid: NOBODY }) };
  const setup = ["-D", folder, "-U", "tests", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"];
  execFileSync(join(programs, "initdb"), setup, { ...options, stdio: "pipe" });
  const port = await freePort();
  const server = spawn(
    join(programs, "postgres"),
    ["-D", folder, "-h", "127.0.0.1", "-p", `${port}`, "-k", ""],
    { ...options, stdio: ["ignore", "ignore", "pipe"] },
  );
  let said = "";
  server.stderr.on("data", (text) => (said += text));
  const exited = once(server, "close");
  const address = (name: string) => `postgres://tests@127.0.0.1:${port}/${name}?sslmode=disable`;
  const run = async (statement: string) => {
    const client = new pg.Client(address("postgres"));
    await client.connect();
    await client.query(statement).finally(() => client.end());
  };
  await Promise.race([
    vi.waitFor(() => run("select 1"), { timeout: 60_000, interval: 100 }),
    exited.then(() => Promise.reject(new Error(`PostgreSQL did not start: ${said}`))),
  ]);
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
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}
