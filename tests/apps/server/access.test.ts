// Who is turned away, and what bad input is told.
import "./quick-passwords.ts";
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
let ownerId: string;
let receipt: string;

beforeAll(async () => {
  server = await serveHere(place, { trustProxy: true });
  owner = await newTeacher(server);
  ownerId = (await ok(owner.call("GET /me"))).id;
  made = await newClass(server.url, { feedback: "at-once" }, ["ana", "bo"], owner.call);
  ({ receipt } = await ok(made.handIn("ana", { answers: { value: { value: "123456789" } } })));
  await ok(
    made.as("ana")(`PUT ${made.at}/draft`, { answers: { value: { value: "123456789" } }, revision: 0 }),
  );
});

/**
 * Who may use each route. A `member` teaches or takes the course, and an `author` is the student whose work it is. An
 * `owner` is the teacher to whom the thing belongs.
 */
const ACCESS = {
  "POST /teachers": "anyone",
  "POST /sessions": "anyone",
  "POST /join": "anyone",
  "GET /me": "signed in",
  "GET /courses": "signed in",
  "DELETE /sessions/current": "signed in",
  "PUT /me/password": "any teacher",
  "POST /courses": "any teacher",
  "GET /courses/:course": "member",
  "PATCH /courses/:course": "owner",
  "DELETE /courses/:course": "owner",
  "DELETE /courses/:course/teachers/:teacher": "owner",
  "POST /courses/:course/links": "owner",
  "POST /courses/:course/invitations": "owner",
  "POST /courses/:course/join-link": "owner",
  "DELETE /courses/:course/join-link": "owner",
  "POST /courses/:course/students": "owner",
  "GET /courses/:course/students/:student": "owner",
  "DELETE /courses/:course/students/:student": "owner",
  "POST /courses/:course/students/:student/link": "owner",
  "POST /courses/:course/assignments": "owner",
  "GET /assignments/:assignment": "member",
  "PATCH /assignments/:assignment": "owner",
  "DELETE /assignments/:assignment": "owner",
  "GET /assignments/:assignment/drafts/:student": "owner",
  "PUT /assignments/:assignment/extensions/:student": "owner",
  "GET /assignments/:assignment/draft": "student",
  "PUT /assignments/:assignment/draft": "student",
  "POST /assignments/:assignment/submissions": "student",
  "GET /assignments/:assignment/submissions": "member",
  "GET /assignments/:assignment/submissions/:receipt": "author or owner",
  "GET /assignments/:assignment/marks": "owner",
  "PUT /assignments/:assignment/marks/:student": "owner",
  "GET /courses/:course/lti": "owner",
  "POST /courses/:course/lti/roster": "owner",
  "GET /assignments/:assignment/grade-return": "owner",
  "POST /assignments/:assignment/grade-return/retry": "owner",
  "GET /lti/platforms": "any teacher",
  "POST /lti/platforms": "any teacher",
  "POST /lti/invitations": "any teacher",
  "POST /lti/keys": "administrator",
  // lti/launch.cases.ts tries these on a platform and a choice that exist.
  "PUT /lti/platforms/:platform": "owner",
  "DELETE /lti/platforms/:platform": "owner",
  "GET /lti/deep-links/:choice": "owner",
  "POST /lti/deep-links/:choice": "owner",
} as const;
type Who = (typeof ACCESS)[keyof typeof ACCESS];

/** They take no token. A platform's signature or an invitation guards those under /lti. */
const OUTSIDE_THE_API =
  /^(\/healthz|\/service\.json|\/lti\/(jwks|page\.(js|css)|login|launch|register\/.*))$/;

/** Every route of the API, with this class's ids in it. */
const everyRoute = () =>
  Object.entries(ACCESS).map(([route, who]) => ({
    route,
    who,
    filled: route
      .replace("/courses/:course", made.course)
      .replace("/assignments/:assignment", made.at)
      .replace(":student", "ana")
      .replace(":teacher", ownerId)
      .replace(":receipt", receipt),
  }));
const send = (call: Caller, filled: string, body: unknown = {}) =>
  call(filled, filled.startsWith("GET") ? undefined : body);

describe("every route", () => {
  test("has a row in the table above, and in the manual", () => {
    const guarded = server.routes.filter(
      (route) => !route.endsWith("*") && !OUTSIDE_THE_API.test(route.split(" ")[1]),
    );
    expect(new Set(guarded)).toEqual(new Set(Object.keys(ACCESS).map((key) => key.replace(" ", " /api/v1"))));
    const manual = ["server-api", "lti"].map((page) => readFileSync(`docs/${page}.md`, "utf8")).join();
    const undescribed = Object.keys(ACCESS).filter((route) => {
      const [method, path] = route.replace(/:\w+/g, "[A-Z]+").split(" ");
      return !new RegExp(`\`${method}(\`, \`\\w+)? (/api/v1)?${path}\``).test(manual);
    });
    expect(undescribed).toEqual([]);
  });

  /** The caller gets past the routes of `admitted` and no others, and never sees or changes Ana's work. */
  async function expectKeptTo(admitted: Who[], call: Caller, refusals = [403, 404]) {
    const [before] = await made.rows();
    const last = ({ route }: { route: string }) => Number(route === "DELETE /sessions/current");
    for (const { route, who, filled } of everyRoute().sort((a, b) => last(a) - last(b))) {
      const { status, text, body } = await send(call, filled);
      expect(text, route).not.toMatch(new RegExp(`123456789|"ANA"|${receipt}`));
      expect(admitted.includes(who) ? [200, 201, 400] : refusals, route).toContain(status);
      if (status >= 400) expect(body.error.message, route).toMatch(/\w/);
    }
    expect((await made.rows())[0]).toEqual(before);
    await ok(made.as("ana")("GET /me"));
  }

  test("turns away nobody, and a made-up token", async () => {
    for (const call of [server.nobody, callerOf(server.url, "made-up")])
      await expectKeptTo(["anyone"], call, [401]);
  });

  test("keeps a classmate to their own work", async () => {
    await expectKeptTo(["anyone", "signed in", "member", "student"], made.as("bo"));
    expect(await ok(made.as("bo")(`GET ${made.at}/submissions?student=ana`))).toEqual({ submissions: [] });
    await ok(made.as("ana")(`GET ${made.at}/submissions/${receipt}`));
  });

  test("turns away a namesake from another course", async () => {
    const other = await newClass(server.url, {}, ["Ana"]);
    await ok(other.teacher(`POST ${other.course}/students`, { students: [{ id: "ana", name: "Another" }] }));
    await expectKeptTo(["anyone", "signed in"], other.as("Ana"));
  });

  test("turns away another course's teacher", async () => {
    const { call } = await newTeacher(server);
    const own = await newClass(server.url, {}, ["cy"], call);
    for (const route of [
      `GET ${own.at}/submissions/${receipt}`,
      `GET ${own.course}/students/ana`,
      `PUT ${own.at}/marks/ana`,
    ])
      expect(await outcome(send(call, route))).toBe("404 not-found");
    expect((await call("GET /courses")).text).not.toContain(made.course.split("/")[2]);
    await expectKeptTo(["anyone", "signed in", "any teacher"], call);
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
    for (const { route, who, filled } of everyRoute().filter(
      ({ route }) => /^P/.test(route) && !route.endsWith("/link"),
    ))
      for (const body of bodies) {
        const call = who === "student" ? made.as("bo") : owner.call;
        expect((await call(filled, body)).status, `${route} ${body.slice(0, 9)}`).toBeLessThan(500);
      }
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

test.each([
  ["large", `{"answer":[${Array(60_000).fill("1e20")}]}`],
  ["deep", `{"answer":${"[".repeat(199)}${"]".repeat(199)}}`],
])("answers that are too %s for the grader once they are stored get no receipt", async (words, text) => {
  const { status, body } = await made.handIn("bo", text);
  expect([status, body.error?.message]).toEqual([400, expect.stringContaining(words)]);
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

test("a mistyped address gives a browser a page whose links lead on, and a program an error", async () => {
  const headers = { accept: "text/html" };
  for (const path of ["/lern", "/learn/hal.html", "/manual/how-to/nothing/"]) {
    const page = await fetch(server.url + path, { headers });
    const [, lessons] = /href="([^"]*)">list of lessons/.exec(await page.text())!;
    expect([page.status, new URL(lessons, page.url).href]).toEqual([404, `${server.url}/learn/`]);
  }
  const reply = await fetch(`${server.url}/api/v1/nothing`, { headers });
  expect(await reply.json()).toMatchObject({ error: { reason: "not-found" } });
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
