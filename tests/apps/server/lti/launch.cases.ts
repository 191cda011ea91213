import { randomUUID } from "node:crypto";
import { decodeJwt, SignJWT, UnsecuredJWT } from "jose";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { SHEET } from "./homework.ts";
import { AGS, DL, instructor, LTI, learner, newKey, type Platform, ROLE, type Visit } from "./platform.ts";
import { campus } from "./shared-campus.ts";
import { ADMIN, Browser, type Campus, MINUTE, routeOf, textOf } from "./support.ts";

let platform: Platform;
let homework: Awaited<ReturnType<Campus["setHomework"]>>;
const visit = (more: Partial<Visit> = {}): Visit => ({
  user: learner("ana"),
  course: homework.context,
  link: homework.link,
  ...more,
});
const whoIs = async (more?: Partial<Visit>, at = platform) =>
  campus.ok((await campus.launch(at, visit(more))).session, "GET", "/me");

async function expectRefusal(response: Response, status: number, words: string) {
  expect(await textOf(response)).toContain(words);
  expect([response.status, response.headers.get("location")]).toEqual([status, null]);
}
const attempt = async (more: Partial<Visit>) => (await campus.begin(platform, visit(more))).finish();

beforeAll(async () => {
  platform = await campus.connect();
  homework = await campus.setHomework(platform);
});

test("a deep link brings a column, and takes a student to the assignment", async () => {
  expect(platform.lineItems[0]).toMatchObject({ label: "A short path", scoreMaximum: 10 });
  const { session, assignment } = await campus.launch(platform, visit());
  expect(assignment).toBe(homework.id);
  const { student, course } = await campus.ok(session, "GET", `/assignments/${assignment}`);
  expect([student.name, course.title]).toEqual(["Student ana", "Graph Theory"]);
  expect(campus.logs.join()).not.toContain(session);
});

describe("the signed message", () => {
  const seconds = Math.floor(Date.now() / 1000);
  test.each<[string, Record<string, unknown>, string]>([
    ["another issuer", { iss: "https://other.example" }, '"iss"'],
    ["another audience", { aud: "other" }, '"aud"'],
    ["another authorised party", { azp: "other" }, '"azp"'],
    ["no expiry", { exp: undefined }, '"exp"'],
    ["an expiry in the past", { exp: seconds - 600 }, "expired"],
    ["an old date", { iat: seconds - 3600 }, "expired"],
    ["a date ahead", { iat: seconds + 3600 }, '"iat"'],
    ["no nonce", { nonce: undefined }, '"nonce"'],
    ["another version", { [`${LTI}version`]: "1.1" }, '"version"'],
    ["another type", { [`${LTI}message_type`]: "LtiSubmissionReviewRequest" }, '"message_type"'],
    ["no deployment", { [`${LTI}deployment_id`]: undefined }, '"deployment_id"'],
    ["another target", { [`${LTI}target_link_uri`]: "https://other.example/" }, '"target_link_uri"'],
    ["no link id", { [`${LTI}resource_link`]: {} }, '"resource_link.id"'],
    ["no roles", { [`${LTI}roles`]: undefined }, '"roles"'],
    ["a null character in an id", { sub: "a\0" }, '"sub"'],
  ])("is refused with %s", async (_, claims, words) => expectRefusal(await attempt({ claims }), 401, words));

  test("is refused if a stranger is among its audiences", async () => {
    const claims = { aud: [platform.clientId, "other"], azp: platform.clientId };
    await expectRefusal(await attempt({ claims }), 401, '"aud"');
    expect((await attempt({ claims: { ...claims, aud: [platform.clientId] } })).status).toBe(303);
  });

  test("is refused with another key, no signature, a shared secret or a changed role", async () => {
    await expectRefusal(await attempt({ key: newKey().privateKey }), 401, "signature");
    const secret = Buffer.from(platform.key.publicKey.export({ format: "pem", type: "spki" }));
    const forgeries = [
      (token: string) => new UnsecuredJWT(decodeJwt(token)).encode(),
      (token: string) =>
        new SignJWT(decodeJwt(token))
          .setProtectedHeader({ alg: "HS256", kid: platform.key.kid })
          .sign(secret),
      (token: string) => {
        const promoted = JSON.stringify({ ...decodeJwt(token), [`${LTI}roles`]: instructor("t").roles });
        return token.split(".").with(1, Buffer.from(promoted).toString("base64url")).join(".");
      },
      () => "nonsense",
    ];
    for (const forge of forgeries) {
      const { form, finish } = await campus.begin(platform, visit());
      await expectRefusal(await finish({ ...form, id_token: await forge(form.id_token) }), 401, "signature");
    }
  });

  test("is taken under a platform's new key, and names a key set that cannot be fetched", async () => {
    const rotating = await campus.connect();
    const home = visit({ link: { id: "home" } });
    rotating.interfere = (c) => c.text("Down for maintenance", 503);
    await expectRefusal(await (await campus.begin(rotating, home)).finish(), 424, "its keys with status 503");
    rotating.interfere = undefined;
    await campus.launch(rotating, home);
    rotating.key = newKey();
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + MINUTE });
    onTestFinished(() => void vi.useRealTimers());
    expect(await campus.launch(rotating, home)).toHaveProperty("session");
  });
});

describe("a sign-in", () => {
  test("works once, even if it is posted several times at once", async () => {
    const [browser, copies] = [new Browser(), [1, 2, 3, 4].map(() => new Browser())];
    const { form, finish } = await campus.begin(platform, visit(), browser);
    for (const copy of copies) for (const cookie of browser.cookies) copy.cookies.set(...cookie);
    const replies = await Promise.all(copies.map((copy) => finish(form, copy)));
    expect(replies.map(({ status }) => status).sort()).toEqual([303, 401, 401, 401]);
    await expectRefusal(await finish(), 401, "has been used");
  });

  test("does not take an earlier message under a fresh state", async () => {
    const [first, second] = [await campus.begin(platform, visit()), await campus.begin(platform, visit())];
    await first.finish();
    await expectRefusal(
      await second.finish({ ...second.form, id_token: first.form.id_token }),
      401,
      '"nonce"',
    );
  });

  test("ends only in the browser that began it, which may have several under way", async () => {
    const browser = new Browser();
    const [first, second] = [
      await campus.begin(platform, visit(), browser),
      await campus.begin(platform, visit(), browser),
    ];
    await expectRefusal(await first.finish(first.form, new Browser()), 401, "another browser");
    expect([(await second.finish()).status, (await first.finish()).status]).toEqual([303, 303]);
  });

  test("expires", async () => {
    const { finish } = await campus.begin(platform, visit());
    campus.wait(11 * MINUTE);
    await expectRefusal(await finish(), 401, "expired");
  });

  test("may begin with a form, and without a client id", async () => {
    const { client_id: _, ...fields } = Object.fromEntries(new URL(platform.loginUrl(visit())).searchParams);
    const redirect = await new Browser().open(platform.tool.loginUrl, fields);
    expect(await platform.authorize(redirect.headers.get("location")!)).toHaveProperty("id_token");
  });

  test("without cookies takes its proof from the platform's storage, through our own page alone", async () => {
    const browser = Object.assign(new Browser(), { takesCookies: false });
    const page = await textOf(await browser.open(platform.loginUrl(visit({ storage: "_parent" }))));
    const task = JSON.parse(/data-task="(.*?)">/.exec(page)![1]);
    const form = await platform.authorize(task.next);
    const post = (proof: string, origin: string) =>
      browser.request(platform.tool.launchUrl, { ...form, proof }, { origin });
    expect(await textOf(await browser.request(platform.tool.launchUrl, form))).not.toContain(task.value);
    await expectRefusal(await post(task.value, platform.url), 401, "another browser");
    await expectRefusal(await post("a guess", campus.url), 401, "another browser");
    expect(routeOf((await (await post(task.value, campus.url)).json()).url).assignment).toBe(homework.id);
  });

  test.each([
    ["iss", "<b>other</b>", 404, 'issuer "&lt;b&gt;other'],
    ["client_id", "other", 404, 'client ID "other"'],
    ["login_hint", "", 400, "login_hint"],
    ["target_link_uri", "https://other.example/", 400, "target_link_uri"],
    ["iss", "a\0", 400, "null character"],
    ["lti_message_hint", "x".repeat(200_000), 413, "larger"],
  ])("is not begun with a bad %s", async (name, value, status, words) => {
    const fields = { ...Object.fromEntries(new URL(platform.loginUrl(visit())).searchParams), [name]: value };
    await expectRefusal(await new Browser().open(platform.tool.loginUrl, fields), status, words);
  });
});

describe("people", () => {
  test.each([
    [["membership#Learner", "institution/person#Instructor", "system/person#Administrator"], "student"],
    [["membership/Instructor#TeachingAssistant"], "teacher"],
    [["membership#Learner", "membership#Instructor"], "teacher"],
    [["membership#Learner", "membership/Instructor#TeachingAssistant"], "student"],
  ])("with the roles %j are a %s", async (roles, role) => {
    const user = { sub: randomUUID(), roles: roles.map((name) => ROLE + name) };
    expect((await whoIs({ user })).role).toBe(role);
  });

  test.each<[string, Record<string, unknown>, string]>([
    [
      "no role in the course",
      { [`${LTI}roles`]: [`${ROLE}institution/person#Instructor`, `${ROLE}membership#Mentor`] },
      "Only the teachers",
    ],
    ["no identity", { sub: undefined }, "who you are"],
    ["no course", { [`${LTI}context`]: undefined }, "within a course"],
    ["an unknown deployment", { [`${LTI}deployment_id`]: "2" }, 'deployment ID "2"'],
  ])("are refused with %s", async (_, claims, words) => expectRefusal(await attempt({ claims }), 403, words));

  test("are told apart by the case of their ids, and from a student who was added with the same id", async () => {
    await campus.ok(homework.teacher, "POST", `/courses/${homework.course}/students`, {
      students: [{ id: "bo", name: "Bo" }],
    });
    const ids = [];
    for (const sub of ["bo", "BO", "bo"]) ids.push((await whoIs({ user: learner(sub) })).id);
    expect(ids).toEqual(["bo-2", "BO-3", "bo-2"]);
  });

  test("and courses of another registration are others, even under the same issuer", async () => {
    const twin = await campus.connect({ issuer: platform.issuer });
    const { session } = await campus.launch(twin, visit({ user: instructor("t") }));
    expect((await campus.api(session, "GET", `/courses/${homework.course}`)).status).toBe(404);
  });

  test("lose the course when they come back as learners", async () => {
    const { session } = await campus.launch(platform, visit({ user: instructor("tutor") }));
    await campus.ok(session, "GET", `/assignments/${homework.id}/marks`);
    await campus.launch(platform, visit({ user: learner("tutor") }));
    expect((await campus.api(session, "GET", `/assignments/${homework.id}/marks`)).status).toBe(404);
  });

  test("are fetched from every page of the roster, and keep their work when they leave", async () => {
    const { teacher, course, context, link } = await campus.setHomework(platform);
    for (const sub of ["a", "gone"])
      await campus.launch(platform, { user: learner(sub), course: context, link });
    const nameless = { sub: "c", roles: ["Learner"] };
    platform.members = [
      instructor("t"),
      learner("a"),
      { ...learner("gone"), status: "Inactive" },
      { ...learner("b"), email: "b@example.edu" },
      nameless,
    ];
    const fetchRoster = () => campus.api(teacher, "POST", `/courses/${course}/lti/roster`);
    expect((await fetchRoster()).body).toEqual({ students: 3, added: 2, left: ["Student gone"] });
    expect((await fetchRoster()).body.added).toBe(0);
    const { students } = await campus.ok(teacher, "GET", `/courses/${course}`);
    expect(students.map(({ id }: any) => id)).toEqual(["a", "gone", "b@example.edu", "c"]);

    const other = await campus.newPlatform();
    onTestFinished(() => void Object.assign(platform, { interfere: undefined }));
    platform.interfere = (c) => c.json({ members: [] }, 200, { link: `<${other.url}/more>; rel="next"` });
    expect((await fetchRoster()).body.error.message).toContain("another site");
    expect(other.requests).toEqual([]);
    platform.interfere = (c) => c.json({ members: [{ roles: [] }] });
    expect(await fetchRoster()).toMatchObject({
      status: 424,
      body: { error: { message: expect.stringContaining("members.0.user_id") } },
    });
  });
});

describe("a link", () => {
  test("that names nothing and has no column opens the course", async () => {
    const { course } = await campus.launch(platform, visit({ link: { id: "menu", custom: [] } }));
    expect(course).toBe(homework.course);
  });

  test("in a copied course waits for its teacher, who cannot choose the original's assignment", async () => {
    const copy = { course: "copy", link: { ...homework.link, id: "copied" } };
    await expectRefusal(await attempt(copy), 403, "not ready");
    const { session, "deep-link": choice } = await campus.launch(
      platform,
      visit({ ...copy, user: instructor("t") }),
    );
    const path = `/lti/deep-links/${choice}`;
    expect((await campus.api(session, "POST", path, { assignment: homework.id })).status).toBe(400);
    const { course } = await campus.ok(session, "GET", path);
    const { id } = await campus.ok(session, "POST", `/courses/${course.id}/assignments`, { sheet: SHEET });
    expect(await campus.ok(session, "POST", path, { assignment: id })).toEqual({});
    expect((await campus.launch(platform, visit(copy))).assignment).toBe(id);
  });

  test("is made only by a teacher, and only as the platform's settings allow", async () => {
    await expectRefusal(await attempt({ link: undefined }), 403, "A teacher has to");
    const asking = (settings: object) => ({
      user: instructor("t"),
      link: undefined,
      claims: {
        [`${AGS}claim/endpoint`]: undefined,
        [`${DL}deep_linking_settings`]: {
          deep_link_return_url: platform.url,
          accept_types: ["ltiResourceLink"],
          ...settings,
        },
      },
    });
    await expectRefusal(await attempt(asking({ accept_types: ["file"] })), 403, "takes no link");
    await expectRefusal(
      await attempt(asking({ deep_link_return_url: "javascript:void 0" })),
      401,
      "deep_link_return_url",
    );
    const { session, "deep-link": choice } = await campus.launch(
      platform,
      visit(asking({ accept_lineitem: false })),
    );
    const { jwt } = await campus.ok(session, "POST", `/lti/deep-links/${choice}`, {
      assignment: homework.id,
    });
    expect(decodeJwt(jwt)[`${DL}content_items`]).toEqual([
      expect.not.objectContaining({ lineItem: expect.anything() }),
    ]);
  });
});

test("each teacher's route refuses nobody, a student, and another course's teacher", async () => {
  const student = (await campus.launch(platform, visit())).session;
  const stranger = (await campus.launch(platform, visit({ user: instructor("x"), course: "x" }))).session;
  const choice = (await campus.launch(platform, visit({ user: instructor("t"), link: undefined })))[
    "deep-link"
  ];
  const [{ id }] = (await campus.ok(ADMIN, "GET", "/lti/platforms")).platforms;
  const strangerGets = {
    "GET /lti/platforms": 200,
    "POST /lti/platforms": 400,
    "POST /lti/invitations": 201,
    "POST /lti/keys": 403,
    [`PUT /lti/platforms/${id}`]: 404,
    [`DELETE /lti/platforms/${id}`]: 404,
    [`GET /lti/deep-links/${choice}`]: 404,
    [`POST /lti/deep-links/${choice}`]: 404,
    [`GET /courses/${homework.course}/lti`]: 404,
    [`POST /courses/${homework.course}/lti/roster`]: 404,
    [`GET /assignments/${homework.id}/grade-return`]: 404,
    [`POST /assignments/${homework.id}/grade-return/retry`]: 404,
  };
  for (const [route, status] of Object.entries(strangerGets)) {
    const [method, path] = route.split(" ");
    const replies = await Promise.all(
      [undefined, student, stranger].map((token) => campus.api(token, method, path)),
    );
    expect(
      replies.map((reply) => reply.status),
      route,
    ).toEqual([401, 403, status]);
  }
  expect((await campus.ok(stranger, "GET", "/lti/platforms")).platforms).toEqual([]);
});
