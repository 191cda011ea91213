// The test platform, made to behave as each product does where it differs from the others.
import { describe, expect, test } from "vitest";
import { RIGHT, WRONG } from "./homework.ts";
import { instructor, LTI, learner, ROLE } from "./platform.ts";
import { campus } from "./shared-campus.ts";
import { ADMIN, MINUTE, soon } from "./support.ts";

const [ana, bo] = [learner("Ana"), learner("Bo")];

describe("Canvas", () => {
  const issuer = "https://canvas.instructure.com";

  test("is charged no attempt for a mark, even of a student whom it does not name", async () => {
    const platform = await campus.connect({ issuer });
    const { handIn, teacher, id } = await campus.setHomework(platform);
    const { receivedAt } = await handIn({ sub: "7f3a", roles: ana.roles }, RIGHT);
    await soon(() => platform.scores).toMatchObject([
      {
        userId: "7f3a",
        submission: { submittedAt: receivedAt },
        "https://canvas.instructure.com/lti/submission": { new_submission: false },
      },
    ]);
    expect((await campus.ok(teacher, "GET", `/assignments/${id}/marks`)).rows[0].name).toBe("7f3a");
  });

  test.each([
    [400, "Provided timestamp is before last updated timestamp", true],
    [422, "This assignment is still unpublished", true],
    [422, "User not found in course or is not a student", false],
  ] as const)("refuses with %i, %s: tried again is %s", async (status, message, isTriedAgain) => {
    const platform = await campus.connect({ issuer });
    const { handIn, gradeReturn } = await campus.setHomework(platform);
    platform.interfere = (c) =>
      c.req.path.endsWith("/scores") ? c.json({ errors: { message } }, status) : undefined;
    await handIn(ana, RIGHT);
    await soon(gradeReturn).toMatchObject({ failed: [{ error: expect.stringContaining(message) }] });
    expect("nextTry" in (await gradeReturn()).failed[0]).toBe(isTriedAgain);
  });

  test("is left in peace while it throttles, and gets every mark afterwards", async () => {
    const platform = await campus.connect({ issuer });
    const due = new Date(campus.now().getTime() + 5 * MINUTE).toISOString();
    const { handIn, gradeReturn } = await campus.setHomework(platform, { due });
    for (const student of [ana, bo]) await handIn(student, RIGHT);
    await soon(gradeReturn).toMatchObject({ waiting: 2 });
    platform.interfere = (c) =>
      c.req.path.endsWith("/scores")
        ? c.text("403 Forbidden (Rate Limit Exceeded)", 403, { "retry-after": "120" })
        : undefined;
    campus.wait(6 * MINUTE);
    await soon(gradeReturn).toMatchObject({ failed: [{ tries: 1 }, { tries: 1 }] });
    expect(platform.scoresPosted).toBe(1);
    platform.interfere = undefined;
    campus.wait(3 * MINUTE);
    await soon(() => platform.marks.sort()).toEqual(["Ana 10", "Bo 10"]);
  });
});

test("Moodle refuses none of several marks that follow within a second", async () => {
  const platform = await campus.connect();
  const { context, link, change } = await campus.setHomework(platform);
  await campus.launch(platform, { user: ana, course: context, link });
  for (const points of [1, 2, 3, 4]) {
    await change("Ana", points);
    await soon(() => platform.marks.at(-1)).toBe(`Ana ${points}`);
  }
  expect(platform.scoresPosted).toBe(4);
});

test("Blackboard's schools share one registration, and their courses stay apart", async () => {
  const platform = Object.assign(await campus.newPlatform(), { issuer: "https://blackboard.com" });
  await campus.ok(ADMIN, "POST", "/lti/platforms", {
    ...platform.settings,
    deploymentIds: ["north", "south"],
  });
  const at = (school: string) =>
    campus.launch(platform, {
      user: instructor(school),
      course: "_1_1",
      link: { id: "_2_1" },
      claims: { [`${LTI}deployment_id`]: school },
    });
  const [north, south] = [await at("north"), await at("south")];
  expect((await at("north")).course).toBe(north.course);
  expect((await campus.api(south.session, "GET", `/courses/${north.course}`)).status).toBe(404);
});

test("Brightspace gives a token only for its own audience, and the teacher is told", async () => {
  const platform = await campus.connect();
  platform.tokenAudience = "https://api.brightspace.com/auth/token";
  const { handIn, gradeReturn, teacher, id } = await campus.setHomework(platform);
  await handIn(ana, RIGHT);
  await soon(gradeReturn).toMatchObject({ failed: [{ error: expect.stringContaining("sign-in") }] });
  const { platforms } = await campus.ok(ADMIN, "GET", "/lti/platforms");
  const registered = platforms.find(({ clientId }: any) => clientId === platform.clientId);
  await campus.ok(ADMIN, "PUT", `/lti/platforms/${registered.id}`, platform.settings);
  await campus.ok(teacher, "POST", `/assignments/${id}/grade-return/retry`);
  await soon(() => platform.marks).toEqual(["Ana 10"]);
});

describe("Open edX", () => {
  const course = "course-v1:Example+GT101+2027";

  test("gets a mark of 0 as a number that it does not drop, and the teacher is warned of late marks", async () => {
    const platform = await campus.connect();
    const { handIn, change, gradeReturn } = await campus.setHomework(platform, undefined, course);
    await handIn(ana, WRONG);
    await soon(() => platform.marks).toEqual(["Ana 0.000001"]);
    await change("Ana", 6);
    await soon(() => platform.marks.at(-1)).toBe("Ana 6");
    expect((await gradeReturn()).caution).toContain("past its deadline");
  });

  test("is given no column of ours, which would not reach its gradebook", async () => {
    const platform = await campus.connect();
    const { handIn, link, gradeReturn } = await campus.setHomework(platform, undefined, course);
    await handIn(ana, RIGHT, { ...link, lineItem: undefined });
    await soon(gradeReturn).toMatchObject({ failed: [{ error: expect.stringContaining("In Studio") }] });
    expect(platform.requests.filter((request) => request.includes("/items"))).toEqual([]);
  });

  test.each([
    [["institution/person#Instructor", "institution/person#Student"], "teacher"],
    [["institution/person#Student"], "student"],
    [["institution/person#Instructor", "membership#Learner"], "student"],
  ])("sends the roles %j for a %s", async (names, role) => {
    const user = { sub: "x", roles: names.map((name) => ROLE + name) };
    const { session } = await campus.launch(await campus.connect(), { user, course, link: { id: "block" } });
    expect((await campus.ok(session, "GET", "/me")).role).toBe(role);
  });
});
