// Servers for the tests: in this process, where the test sets the clock, or the built program.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect } from "vitest";
import { type ServerOptions, startServer } from "../../../web/apps/server/index.ts";
import type { Place } from "../../../web/apps/server/storage.ts";
import { startPostgres } from "./postgres.ts";

export const ADMIN = "the administrator's token";
export const PASSWORD = "correct horse battery";
export const PROGRAM = resolve("dist/cli.js");
export const DATABASES = ["SQLite", "PostgreSQL"] as const;

const cleanups: (() => unknown)[] = [];
afterAll(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup();
});

export function newFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "blossom-lab-server-"));
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

let started: ReturnType<typeof startPostgres> | undefined;

export function postgres() {
  if (!started) cleanups.push(async () => (await started)?.stop());
  started ??= startPostgres();
  return started;
}

export async function newPlace(kind: (typeof DATABASES)[number] = "SQLite"): Promise<Place> {
  return { data: newFolder(), database: kind === "SQLite" ? undefined : await (await postgres()).create() };
}

export const placeFlags = ({ data, database }: Place) =>
  database ? ["--database", database] : ["--data", data];

export interface Reply {
  status: number;
  headers: Headers;
  text: string;
  body: any;
}

/** `route` is such as "POST /courses". A body that is text goes as it is. */
export function callerOf(url: string, token?: string) {
  return async (route: string, body?: unknown, headers: Record<string, string> = {}): Promise<Reply> => {
    const [method, path] = route.split(" ");
    const response = await fetch(path.startsWith("http") ? path : `${url}/api/v1${path}`, {
      method,
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = response.headers.get("content-type")?.includes("json");
    return {
      status: response.status,
      headers: response.headers,
      text,
      body: isJson && text && JSON.parse(text),
    };
  };
}
export type Caller = ReturnType<typeof callerOf>;

export async function ok(reply: Promise<Reply>): Promise<any> {
  const { status, body, text } = await reply;
  expect(status, text).toBeLessThan(300);
  return body;
}

/** Such as "409 past-due". */
export async function outcome(reply: Promise<Reply>): Promise<string> {
  const { status, body } = await reply;
  return [status, body?.error?.reason].filter(Boolean).join(" ");
}

export async function serveHere(place: Place, options: Partial<ServerOptions> = {}) {
  const clock = { time: "2027-03-01T09:00:00.000Z" };
  const logged: unknown[] = [];
  const server = await startServer({
    ...place,
    port: 0,
    adminToken: ADMIN,
    now: () => new Date(clock.time),
    log: (...entry) => void logged.push(entry),
    ...options,
  });
  cleanups.push(server.close);
  return { ...server, clock, logged, admin: callerOf(server.url, ADMIN), nobody: callerOf(server.url) };
}
export type Served = Awaited<ReturnType<typeof serveHere>>;

const shared = new Map<string, Promise<Served>>();

/** One server on each database for all the cases of a test file, since it and its grader are slow to start. */
export function sharedServer(kind: (typeof DATABASES)[number]): Promise<Served> {
  const server = shared.get(kind) ?? newPlace(kind).then(serveHere);
  shared.set(kind, server);
  return server;
}

export async function stop(child: ChildProcess, signal: NodeJS.Signals): Promise<number | null> {
  if (child.kill(signal)) await once(child, "exit");
  return child.exitCode;
}

export async function serveApart(place: Place, ...flags: string[]) {
  const child = spawn(process.execPath, [PROGRAM, "serve", "--port", "0", ...placeFlags(place), ...flags], {
    env: { BLOSSOM_LAB_ADMIN_TOKEN: ADMIN },
  });
  cleanups.push(() => stop(child, "SIGKILL"));
  const output = { printed: "", logged: "" };
  child.stderr.on("data", (text) => (output.logged += text));
  const url = await new Promise<string>((ready, fail) => {
    child.on("close", () => fail(new Error(output.logged)));
    child.stdout.on("data", (text) => {
      output.printed += text;
      const address = /running at (\S+)\//.exec(output.printed)?.[1];
      if (address) ready(address);
    });
  });
  return { child, url, output, admin: callerOf(url, ADMIN) };
}

const exercise = (id: string, ask: string, more = {}) => ({
  graph: {
    edges: [
      ["a", "b", 2],
      ["b", "c", 3],
      ["c", "d", 2],
    ],
  },
  problem: { kind: "matching" },
  exercise: { id, ask, ...more },
});

/** Two questions on a path, whose best matching is its outer edges. `settings` go to the second. */
export const pathSheet = (settings = {}) => ({
  title: "Paths",
  exercises: [
    exercise("edges", "solution", { points: 6 }),
    exercise("value", "value", { points: 4, ...settings }),
  ],
});
export const RIGHT = { answers: { edges: { edges: [0, 2] }, value: { value: 4 } } };
/** Worth 4 of 10. */
export const PARTLY = { answers: { edges: { edges: [1] }, value: { value: 4 } } };

/** A course with one assignment. `at` is the assignment's path, and `as` calls as a student. */
export async function newClass(
  url: string,
  terms = {},
  logins = ["ana", "bo"],
  teacher = callerOf(url, ADMIN),
) {
  const course = `/courses/${(await ok(teacher("POST /courses", { title: "Graphs" }))).id}`;
  const roster = logins.map((id) => ({ id, name: id.toUpperCase() }));
  const { students } = await ok(teacher(`POST ${course}/students`, { students: roster }));
  const { id } = await ok(teacher(`POST ${course}/assignments`, { sheet: pathSheet(), ...terms }));
  const tokens: Record<string, string> = Object.fromEntries(students.map((one: any) => [one.id, one.token]));
  const at = `/assignments/${id}`;
  const as = (login: string) => callerOf(url, tokens[login]);
  return {
    course,
    at,
    tokens,
    as,
    teacher,
    handIn: (login: string, work: unknown = RIGHT, key?: string) =>
      as(login)(`POST ${at}/submissions`, work, key ? { "idempotency-key": key } : {}),
    rows: async (): Promise<any[]> => (await ok(teacher(`GET ${at}/marks`))).rows,
  };
}

let teachers = 0;

/** A teacher who was invited to a course of their own. */
export async function newTeacher({ url, admin, nobody }: Served, name = "Teacher") {
  const { id } = await ok(admin("POST /courses", { title: "Own" }));
  const { token: invitation } = await ok(admin(`POST /courses/${id}/invitations`));
  const email = `teacher${++teachers}@example.org`;
  const { token } = await ok(nobody("POST /teachers", { invitation, name, email, password: PASSWORD }));
  return { email, token, invitation, call: callerOf(url, token) };
}

/** Follows `next` to the end. */
export async function allReceipts(call: Caller, at: string): Promise<any[]> {
  const receipts = [];
  for (let next = `${at}/submissions`; next; ) {
    const page = await ok(call(`GET ${next}`));
    receipts.push(...page.submissions);
    next = page.next;
  }
  return receipts;
}
