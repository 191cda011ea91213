// Who is turned away, and what bad input is told.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { SQLITE_FILE } from "../../../web/apps/server/storage.ts";
import {
  ADMIN,
  type Caller,
  callerOf,
  newClass,
  newPlace,
  newTeacher,
  ok,
  outcome,
  PASSWORD,
  pathSheet,
  RIGHT,
  type Served,
  serveHere,
} from "./harness.ts";

const place = await newPlace();
let server: Served;
let owner: Awaited<ReturnType<typeof newTeacher>>;
let made: Awaited<ReturnType<typeof newClass>>;
let receipt: string;

beforeAll(async () => {
  server = await serveHere(place, { trustProxy: true });
  owner = await newTeacher(server);
  made = await newClass(server.url, { feedback: "at-once" }, ["ana", "bo"], owner.call);
  ({ receipt } = await ok(made.handIn("ana", { answers: { value: { value: "123456789" } } })));
  await ok(
    made.as("ana")(`PUT ${made.at}/draft`, { answers: { value: { value: "123456789" } }, revision: 0 }),
  );
});

/** Every route of the API, with this class's ids in it. */
function everyRoute(): { route: string; filled: string }[] {
  const routes = server.routes.filter((route) => route.includes(" /api/v1/") && !route.endsWith("*"));
  return [...new Set(routes.map((route) => route.replace("/api/v1", "")))].map((route) => ({
    route,
    filled: route
      .replace(/\/courses\/:\w+/, made.course)
      .replace(/\/assignments\/:\w+/, made.at)
      .replace(":student", "ana")
      .replace(":receipt", receipt),
  }));
}
const send = (call: Caller, filled: string, body: unknown = {}) =>
  call(filled, filled.startsWith("GET") ? undefined : body);

const PUBLIC = ["POST /teachers", "POST /sessions", "POST /join"];
const OWN = ["GET /me", "GET /courses", "DELETE /sessions/current"];
const FOR_STUDENTS = [
  "GET /courses/:course",
  "GET /assignments/:assignment",
  "GET /assignments/:assignment/draft",
  "PUT /assignments/:assignment/draft",
  "GET /assignments/:assignment/submissions",
  "POST /assignments/:assignment/submissions",
];

describe("every route", () => {
  /** A route that is not listed must refuse, so a new one is covered from its first day. */
  async function expectShut(call: Caller, statuses: number[], isOpen: (route: string) => boolean) {
    const before = await made.rows();
    expect(everyRoute().length).toBeGreaterThan(25);
    for (const { route, filled } of everyRoute()) {
      if (route === "DELETE /sessions/current" && isOpen(route)) continue;
      const { status, text, body } = await send(call, filled);
      expect(text, route).not.toMatch(new RegExp(`123456789|"ANA"|${receipt}`));
      if (isOpen(route)) expect(status, route).toBeLessThan(500);
      else expect([route, statuses.includes(status) || status, body.status]).toEqual([route, true, "error"]);
    }
    expect((await made.rows())[0]).toEqual(before[0]);
    await ok(made.as("ana")("GET /me"));
  }

  test("turns away nobody, and a made-up token", async () => {
    for (const call of [server.nobody, callerOf(server.url, "made-up")])
      await expectShut(call, [401], (route) => PUBLIC.includes(route));
  });

  test("keeps a classmate to their own work", () =>
    expectShut(made.as("bo"), [403, 404], (route) => [...PUBLIC, ...OWN, ...FOR_STUDENTS].includes(route)));

  test("turns away a namesake from another course", async () => {
    const other = await newClass(server.url, {}, ["Ana "]);
    await ok(other.teacher(`POST ${other.course}/students`, { students: [{ id: "ana", name: "Another" }] }));
    await expectShut(other.as("Ana"), [403, 404], (route) => [...PUBLIC, ...OWN].includes(route));
  });

  test("turns away another course's teacher", async () => {
    const { call } = await newTeacher(server);
    await expectShut(call, [403, 404], (route) => !route.includes(":"));
    const own = await newClass(server.url, {}, ["cy"], call);
    for (const route of [
      `GET ${own.at}/submissions/${receipt}`,
      `GET ${own.course}/students/ana`,
      `PUT ${own.at}/marks/ana`,
    ])
      expect(await outcome(send(call, route))).toBe("404 not-found");
    expect((await call("GET /courses")).text).not.toContain(made.course.split("/")[2]);
  });

  test("refuses a request from another site", async () => {
    for (const { filled } of everyRoute())
      expect(await outcome(owner.call(filled, undefined, { origin: "https://example.org" })), filled).toBe(
        "403 forbidden",
      );
    await ok(owner.call("GET /me", undefined, { origin: server.url }));
  });

  test("survives any body", async () => {
    const bodies = ["", "{", "null", "[]", '{"__proto__":1,"answers":[],"sheet":7}', "[".repeat(9000)];
    for (const { route, filled } of everyRoute().filter(
      ({ route }) => /^P/.test(route) && !route.endsWith("/link"),
    ))
      for (const call of [owner.call, made.as("bo")])
        for (const body of bodies)
          expect((await call(filled, body)).status, `${route} ${body.slice(0, 9)}`).toBeLessThan(500);
  });
});

test.each([
  [{ due: "2027-03-01T12:00" }, "due", "with its zone"],
  [{ due: "2027-02-30T12:00Z" }, "due", "ISO 8601"],
  [{ opens: "2027-03-02T12:00Z", due: "2027-03-01T12:00Z" }, "due", "after the opening"],
  [{ attempts: 0 }, "attempts", "whole number from 1"],
  [{ attempts: true }, "attempts", "whole number"],
  [{ late: { penalty: 0.1 } }, "late", "needs a due time"],
  [{ due: "2027-03-01T12:00Z", late: { penalty: 20 } }, "late.penalty", "from 0 to 1"],
  [{ timeZone: "Mars/Olympus" }, "timeZone", "time zone"],
  [{ deadline: "soon" }, "deadline", "no such field"],
  [{ sheet: undefined }, "sheet", "missing"],
  [{ sheet: pathSheet({ ask: "essay" }) }, "sheet.exercises[1].exercise.ask", "essay"],
])("publishing %j is refused at %s", async (given, path, words) => {
  const { status, body } = await owner.call(`POST ${made.course}/assignments`, {
    sheet: pathSheet(),
    ...given,
  });
  expect([status, body.status, body.error.code, body.error.path]).toEqual([
    400,
    "error",
    "invalid-input",
    path,
  ]);
  expect(body.error.message).toContain(words);
});

test.each([
  [[{ id: "x" }, { id: "X" }], "students[1].id"],
  [[{ id: " " }], "students[0].id"],
  [[{ id: ".." }], "students[0].id"],
  [[{ id: "x", name: "a\0b" }], "students[0].name"],
])("the roster %j is refused whole", async (students, path) => {
  expect(await owner.call(`POST ${made.course}/students`, { students })).toMatchObject({
    status: 400,
    body: { error: { path } },
  });
  expect(await made.rows()).toHaveLength(2);
});

test("a hand-in that is too large is refused, whether or not it announces its length", async () => {
  const text = JSON.stringify({ ...RIGHT, padding: "x".repeat(2 ** 20) });
  expect(await outcome(made.handIn("bo", text))).toBe("413 too-large");
  const streamed = await fetch(`${server.url}/api/v1${made.at}/submissions`, {
    method: "POST",
    headers: { authorization: `Bearer ${made.tokens.bo}` },
    body: new Blob([text]).stream(),
    duplex: "half",
  } as RequestInit);
  expect(streamed.status).toBe(413);
  expect(await outcome(made.handIn("bo"))).toBe("201");
});

test("a student who floods is slowed alone, and a class behind one address is not", async () => {
  const { course, teacher, as } = await newClass(server.url, {}, ["flood", "calm"]);
  const { token: code } = await ok(teacher(`POST ${course}/join-link`));
  for (let wave = 0; wave < 20; wave++)
    await Promise.all(
      Array.from({ length: 50 }, (_, i) =>
        ok(server.nobody("POST /join", { code, id: `${wave}-${i}`, name: "S" })),
      ),
    );
  const flood = () => Promise.all(Array.from({ length: 50 }, () => as("flood")("GET /me")));
  let refused: Awaited<ReturnType<Caller>> | undefined;
  for (let wave = 0; wave < 30 && !refused; wave++)
    refused = (await flood()).find(({ status }) => status === 429);
  expect(Number(refused?.headers.get("retry-after"))).toBeGreaterThan(0);
  await ok(as("calm")("GET /me"));
});

test("guessing a password is stopped, without locking its owner out elsewhere", async () => {
  const signIn = (password: string, address: string) =>
    outcome(
      server.nobody("POST /sessions", { email: owner.email, password }, { "x-forwarded-for": address }),
    );
  const guesses = await Promise.all(Array.from({ length: 12 }, (_, i) => signIn(`guess ${i}`, "192.0.2.1")));
  expect(guesses.filter((guess) => guess === "429 too-many-requests")).toHaveLength(2);
  expect(await signIn(PASSWORD, "192.0.2.2")).toBe("201");
});

test("no secret is in the database or the log", async () => {
  const { token: code } = await ok(owner.call(`POST ${made.course}/join-link`));
  const { token: invitation } = await ok(owner.call(`POST ${made.course}/invitations`));
  await server.nobody(`GET /me?token=${owner.token}`);
  const [stored, logged] = [
    readFileSync(join(place.data, SQLITE_FILE), "latin1"),
    JSON.stringify(server.logged),
  ];
  expect([stored.includes(owner.email), logged.includes("/api/v1/me")]).toEqual([true, true]);
  for (const secret of [
    ADMIN,
    PASSWORD,
    owner.token,
    made.tokens.ana,
    code,
    invitation,
    server.invitation!.split("=")[1],
  ])
    expect([stored.includes(secret), logged.includes(secret)]).toEqual([false, false]);
});

test("the site comes with a strict policy, and nothing beside it is served", async () => {
  const page = await fetch(`${server.url}/course`);
  expect([page.status, page.url]).toEqual([200, `${server.url}/course/`]);
  expect(page.headers.get("content-security-policy")).toMatch(
    /^default-src 'self'; script-src 'self' 'wasm-unsafe-eval';/,
  );
  expect((await owner.call("GET /me")).headers.get("cache-control")).toBe("no-store");
  for (const path of ["/..%2Fcli.js", "/%2e%2e%5ccli.js", "/%", "/a%00", "/api/v1/nothing"])
    expect([400, 404], path).toContain((await fetch(server.url + path)).status);
});
