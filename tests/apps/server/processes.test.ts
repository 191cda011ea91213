// The built program: killed, stopped, run twice on one database, and looked after from the command line.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { sql } from "kysely";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { openStore, SQLITE_FILE } from "../../../web/apps/server/storage.ts";
import { fixture, fixturePath } from "../../library/homework/support.ts";
import {
  allReceipts,
  callerOf,
  DATABASES,
  newClass,
  newFolder,
  newPlace,
  newTeacher,
  ok,
  outcome,
  PASSWORD,
  PROGRAM,
  placeFlags,
  postgres,
  RIGHT,
  serveApart,
  serveHere,
  stop,
} from "./harness.ts";

const run = (...args: string[]) =>
  spawnSync(process.execPath, [PROGRAM, ...args], { encoding: "utf8", env: {} });
const logins = (count: number) => Array.from({ length: count }, (_, i) => `s${i}`);

test.each(DATABASES)(
  "on %s, SIGKILL amid hand-ins loses no receipt, and no retry counts twice",
  async (kind) => {
    const place = await newPlace(kind);
    let server = await serveApart(place);
    const students = logins(12);
    const { at, tokens } = await newClass(server.url, {}, students);
    /** Each student's receipts. Their number is the key of the next hand-in, so one without a reply is sent again. */
    const receipts = new Map(students.map((login) => [login, [] as string[]]));
    const handIn = async (login: string) => {
      const own = receipts.get(login)!;
      const headers = { "idempotency-key": `${own.length}` };
      const reply = await callerOf(server.url, tokens[login])(`POST ${at}/submissions`, RIGHT, headers).catch(
        () => {},
      );
      if (reply) own.push((await ok(Promise.resolve(reply))).receipt);
      return Boolean(reply);
    };
    for (const repliesBeforeKill of [1, 23, 5, 17]) {
      let replies = 0;
      await Promise.all(
        students.map(async (login) => {
          while (await handIn(login)) if (++replies === repliesBeforeKill) server.child.kill("SIGKILL");
        }),
      );
      expect(replies).toBeGreaterThanOrEqual(repliesBeforeKill);
      server = await serveApart(place);
    }
    expect(await Promise.all(students.map(handIn))).not.toContain(false);
    await vi.waitFor(async () => {
      const stored = await allReceipts(server.admin, at);
      expect(
        stored
          .map(({ student, attempt, receipt, points }) => [student, attempt, receipt, points].join())
          .sort(),
      ).toEqual(
        [...receipts]
          .flatMap(([login, own]) => own.map((receipt, i) => [login, i + 1, receipt, 10].join()))
          .sort(),
      );
    }, 30_000);
  },
);

test("two processes on one PostgreSQL give a student's last attempt once, and outlive lost connections", async () => {
  const place = await newPlace("PostgreSQL");
  const servers = await Promise.all([serveApart(place), serveApart(place)]);
  const students = logins(8);
  const { at, tokens, rows } = await newClass(servers[0].url, { attempts: 2 }, students);
  for (const login of students) {
    const race = (keys: string[]) =>
      keys.map((key, i) =>
        callerOf(servers[i % 2].url, tokens[login])(`POST ${at}/submissions`, RIGHT, {
          "idempotency-key": key,
        }),
      );
    const repeats = await Promise.all(race(["a", "a", "a", "a"]).map(ok));
    expect(new Set(repeats.map(({ receipt }) => receipt)).size).toBe(1);
    const last = await Promise.all(race(["b", "c", "d", "e"]).map(outcome));
    expect(last.sort()).toEqual(["201", ...Array(3).fill("409 no-attempts-left")]);
  }
  await (await postgres()).run(
    "select pg_terminate_backend(pid) from pg_stat_activity where datname like 'test%'",
  );
  await vi.waitFor(async () => {
    expect(await rows()).toMatchObject(students.map(() => ({ attempts: 2, points: 10 })));
    expect((await fetch(`${servers[1].url}/healthz`)).status).toBe(200);
  }, 30_000);
});

test("on PostgreSQL, commits wait for the disk whatever the default, and a deadlock fails nobody", async () => {
  const place = await newPlace("PostgreSQL");
  const name = new URL(place.database!).pathname.slice(1);
  await (await postgres()).run(
    `alter database ${name} set synchronous_commit = off; alter database ${name} set deadlock_timeout = 20`,
  );
  const store = await openStore(place);
  onTestFinished(() => store.close());
  const settings = sql`select current_setting('synchronous_commit') as commit,
    current_setting('idle_in_transaction_session_timeout') as idle`;
  expect((await settings.execute(store.db)).rows).toEqual([{ commit: "on", idle: "1min" }]);
  let holding = 0;
  const lock = (first: number, second: number) =>
    store.write(async (db) => {
      await sql`select pg_advisory_xact_lock(${first})`.execute(db);
      holding++;
      await vi.waitUntil(() => holding >= 2, 30_000);
      await sql`select pg_advisory_xact_lock(${second})`.execute(db);
    });
  await Promise.all([lock(1, 2), lock(2, 1)]);
  expect(holding).toBe(3);
});

test("SIGTERM lets a hand-in that is under way finish", async () => {
  const { child, url, output } = await serveApart(await newPlace());
  expect(output.printed).toContain(`${url}/course/#invite=`);
  const { at, tokens } = await newClass(url);
  const headers = { authorization: `Bearer ${tokens.ana}`, expect: "100-continue" };
  const sending = request(`${url}/api/v1${at}/submissions`, { method: "POST", headers });
  await once(sending, "continue");
  const stopped = stop(child, "SIGTERM");
  await vi.waitFor(() => expect(fetch(`${url}/healthz`)).rejects.toThrow(), 5000);
  const [response] = await once(sending.end(JSON.stringify(RIGHT)), "response");
  expect([response.resume().statusCode, await stopped]).toEqual([201, 0]);
});

describe("upkeep", () => {
  test("a backup of a running server moves to PostgreSQL and back, and only a whole one is restored", async () => {
    let place = await newPlace();
    const { at, tokens, handIn, rows, teacher } = await newClass((await serveApart(place)).url);
    await ok(handIn("ana"));
    await ok(teacher(`PUT ${at}/marks/bo`, { points: 0.1, comment: "Két sor\n\u2028🌸" }));
    for (const kind of ["PostgreSQL", "SQLite"] as const) {
      const file = join(newFolder(), "backup.gz");
      expect(run("backup", file, ...placeFlags(place))).toMatchObject({ status: 0 });
      expect(run("restore", file, ...placeFlags(place))).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("in use"),
      });
      place = await newPlace(kind);
      writeFileSync(`${file}.cut`, readFileSync(file).subarray(0, -40));
      expect(run("restore", `${file}.cut`, ...placeFlags(place))).toMatchObject({ status: 2 });
      expect(run("restore", file, ...placeFlags(place))).toMatchObject({ status: 0 });
      const { url, admin } = await serveHere(place);
      expect((await ok(admin(`GET ${at}/marks`))).rows).toEqual(await rows());
      await ok(callerOf(url, tokens.ana)("GET /me"));
    }
  });

  test("reset-password works beside the server, and signs the teacher out", async () => {
    const place = await newPlace();
    const server = await serveHere(place);
    const { email, call } = await newTeacher(server);
    expect(run("reset-password", "nobody@example.org", ...placeFlags(place)).status).toBe(2);
    const fresh = run("reset-password", email, ...placeFlags(place))
      .stdout.trim()
      .split(" ")
      .at(-1);
    const signIns = [PASSWORD, fresh].map((password) => server.nobody("POST /sessions", { email, password }));
    expect(await Promise.all([call("GET /me"), ...signIns].map(outcome))).toEqual([
      "401 signed-out",
      "401 wrong-password",
      "201",
    ]);
    expect((await serveHere(place)).invitation).toBeUndefined();
  });

  test("the first release's database and backup open whole", async () => {
    const { at, student, email, marks, gradeReturn } = fixture("server/v1.json");
    const [copied, restored] = [await newPlace(), await newPlace("PostgreSQL")];
    writeFileSync(
      join(copied.data, SQLITE_FILE),
      gunzipSync(readFileSync(fixturePath("server/v1.sqlite.gz"))),
    );
    expect(run("restore", fixturePath("server/v1-backup.gz"), ...placeFlags(restored))).toMatchObject({
      status: 0,
    });
    for (const place of [copied, restored]) {
      const { url, nobody, admin } = await serveHere(place);
      expect(await ok(admin(`GET ${gradeReturn}`))).toMatchObject({ linked: true, sent: 1 });
      const { token } = await ok(nobody("POST /sessions", { email, password: PASSWORD }));
      expect(await ok(callerOf(url, token)(`GET ${at}/marks`))).toMatchObject(marks);
      expect(await ok(callerOf(url, student)(`GET ${at}`))).toMatchObject({
        attemptsUsed: 2,
        draft: { revision: 1 },
      });
    }
  });

  test("a later release's database is refused", async () => {
    const place = await newPlace();
    await (await serveHere(place)).close();
    const store = await openStore(place);
    await store.db
      .insertInto("kysely_migration" as any)
      .values({ name: "999-later", timestamp: "2030" })
      .execute();
    await store.close();
    await expect(serveApart(place)).rejects.toThrow("from a later release");
  });

  test("without the SQLite driver, the other commands and PostgreSQL still work", async () => {
    const folder = newFolder();
    for (const name of ["cli.js", "server.js", "runtime"])
      cpSync(join("dist", name), join(folder, name), { recursive: true });
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    const alone = (...args: string[]) =>
      spawnSync(process.execPath, ["cli.js", ...args], {
        cwd: folder,
        encoding: "utf8",
        input: "a b\n",
        env: {},
      });
    expect(alone("solve", "-").status).toBe(0);
    expect(alone("serve", "--port", "0")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("--database"),
    });
    expect(
      alone("restore", fixturePath("server/v1-backup.gz"), ...placeFlags(await newPlace("PostgreSQL")))
        .status,
    ).toBe(0);
    for (const name of ["dist/index.js", "dist/cli.js"])
      expect(readFileSync(name, "utf8")).not.toMatch(/kysely|node_modules\/hono/);
  });

  test("a mistyped folder is not taken for an empty database", () => {
    const data = join(newFolder(), "mistyped");
    expect([run("backup", join(newFolder(), "b.gz"), "--data", data).status, existsSync(data)]).toEqual([
      2,
      false,
    ]);
  });
});
