import { expect, test } from "vitest";
import { RIGHT, WRONG } from "./homework.ts";
import { AGS, instructor, learner } from "./platform.ts";
import { campus } from "./shared-campus.ts";
import { ADMIN, MINUTE, soon } from "./support.ts";

const [ana, bo] = [learner("Ana"), learner("Bo")];

async function setUp(terms?: object) {
  const platform = await campus.connect();
  return { platform, ...(await campus.setHomework(platform, terms)) };
}

test("each new mark reaches the link's column, on one token", async () => {
  const { platform, link, handIn, change, gradeReturn, teacher, course } = await setUp();
  await handIn(ana, WRONG);
  await soon(() => platform.marks).toEqual(["Ana 0"]);
  const { receivedAt } = await handIn(ana, RIGHT);
  await soon(() => platform.scores[1]).toMatchObject({
    item: link.lineItem,
    scoreGiven: 10,
    scoreMaximum: 10,
    activityProgress: "Completed",
    gradingProgress: "FullyGraded",
    submission: { submittedAt: receivedAt },
  });
  await change("Ana", 7.5);
  await soon(() => platform.marks).toEqual(["Ana 0", "Ana 10", "Ana 7.5"]);
  await soon(gradeReturn).toMatchObject({ linked: true, sent: 1, waiting: 0, failed: [] });
  await change("Ana", 7.5);
  expect(await gradeReturn()).toMatchObject({ sent: 1, waiting: 0 });
  expect([platform.scoresPosted, platform.tokens.size]).toEqual([3, 1]);

  const student = `/courses/${course}/students/Ana`;
  expect(JSON.stringify(await campus.ok(teacher, "GET", student))).toContain('"userId":"Ana"');
  await campus.ok(teacher, "DELETE", student);
  expect((await gradeReturn()).sent).toBe(0);
});

test("a mark waits for the due time, and for a student's extension", async () => {
  const inMinutes = (minutes: number) => new Date(campus.now().getTime() + minutes * MINUTE).toISOString();
  const { platform, handIn, gradeReturn, teacher, id } = await setUp({ due: inMinutes(10) });
  await handIn(bo, RIGHT);
  await handIn(ana, RIGHT);
  await soon(gradeReturn).toMatchObject({ waiting: 2 });
  await campus.ok(teacher, "PUT", `/assignments/${id}/extensions/Bo`, { due: inMinutes(30) });
  campus.wait(11 * MINUTE);
  await soon(gradeReturn).toMatchObject({ sent: 1, waiting: 1 });
  expect(platform.marks).toEqual(["Ana 10"]);
  campus.wait(20 * MINUTE);
  await soon(() => platform.marks).toEqual(["Ana 10", "Bo 10"]);
});

test.each(["after-due", "never"])(
  "with feedback %s, a mark waits while there is no due time",
  async (feedback) => {
    const { platform, handIn, gradeReturn, teacher, id } = await setUp({ feedback });
    await handIn(ana, RIGHT);
    await soon(gradeReturn).toMatchObject({ waiting: 1, needsDueTime: true });
    expect(platform.scoresPosted).toBe(0);
    await campus.ok(teacher, "PATCH", `/assignments/${id}`, { due: campus.now().toISOString() });
    await soon(() => platform.marks).toEqual(["Ana 10"]);
  },
);

test("an outage is shown, outlasts a restart, and ends with only the latest mark", async () => {
  const { platform, handIn, change, gradeReturn } = await setUp();
  platform.interfere = (c) => c.text("Down for\nmaintenance", 503, { "retry-after": "1800" });
  await handIn(ana, WRONG);
  await soon(gradeReturn).toMatchObject({
    failed: [{ name: "Student Ana", tries: 1, error: expect.stringContaining("503: Down for maintenance") }],
  });
  await change("Ana", 4);
  await soon(gradeReturn).toMatchObject({ failed: [{ tries: 1 }] });
  const [{ nextTry }] = (await gradeReturn()).failed;
  expect(Date.parse(nextTry) - campus.now().getTime()).toBeGreaterThan(20 * MINUTE);
  await campus.restart();
  platform.interfere = undefined;
  campus.wait(31 * MINUTE);
  await soon(gradeReturn).toMatchObject({ sent: 1, failed: [] });
  expect(platform.marks).toEqual(["Ana 4"]);
});

test("a lasting refusal stops one student's mark until the teacher sends it again", async () => {
  const { platform, handIn, gradeReturn, teacher, id } = await setUp();
  platform.interfere = async (c) =>
    c.req.path.endsWith("/scores") && (await c.req.json()).userId === "Ana"
      ? c.json({ errors: "Not a student" }, 422)
      : undefined;
  await handIn(ana, RIGHT);
  await handIn(bo, RIGHT);
  await soon(gradeReturn).toMatchObject({ sent: 1, failed: [{ student: "Ana" }] });
  expect((await gradeReturn()).failed[0]).not.toHaveProperty("nextTry");
  platform.interfere = undefined;
  // The platform has also withdrawn its token, and the server has a new key.
  platform.tokens.clear();
  expect((await campus.ok(ADMIN, "POST", "/lti/keys")).keys).toHaveLength(2);
  await campus.ok(teacher, "POST", `/assignments/${id}/grade-return/retry?failed=1`);
  await soon(gradeReturn).toMatchObject({ sent: 2, failed: [] });
  expect(platform.marks).toEqual(["Bo 10", "Ana 10"]);
  await campus.ok(teacher, "POST", `/assignments/${id}/grade-return/retry`);
  await soon(() => platform.marks.slice(2).sort()).toEqual(["Ana 10", "Bo 10"]);
});

test("a gradebook that hangs holds up no other course, and a mark changed meanwhile is not lost", async () => {
  const [slow, quick] = [await setUp(), await setUp()];
  const answer = slow.platform.hang();
  await slow.handIn(ana, RIGHT);
  await soon(() => slow.platform.scoresPosted).toBe(1);
  await slow.change("Ana", 3);
  await quick.handIn(bo, RIGHT);
  await soon(() => quick.platform.marks).toEqual(["Bo 10"]);
  answer();
  await soon(() => slow.platform.marks).toEqual(["Ana 10", "Ana 3"]);
});

test("a deleted column is a failure, until a new link takes its place", async () => {
  const { platform, handIn, link, context, gradeReturn } = await setUp();
  platform.lineItems[0] = undefined;
  await handIn(ana, RIGHT);
  await soon(gradeReturn).toMatchObject({ failed: [{ error: expect.stringContaining("no longer has") }] });
  const anew = { ...link, id: "anew", lineItem: platform.addLineItem(context, {}) };
  await campus.launch(platform, { user: instructor("t"), course: context, link: anew });
  await soon(gradeReturn).toMatchObject({ sent: 1, failed: [] });
  expect(platform.scores).toMatchObject([{ item: anew.lineItem, scoreGiven: 10 }]);
});

test("marks that came before a link was opened follow, and a withdrawn mark is cleared", async () => {
  const { platform, handIn, change, link, context, gradeReturn } = await setUp();
  const menu = { id: "menu" };
  await handIn(ana, RIGHT, menu);
  await campus.launch(platform, { user: bo, course: context, link: menu });
  await change("Bo", 2);
  expect(await gradeReturn()).toMatchObject({ linked: false, waiting: 0 });
  await campus.launch(platform, { user: instructor("t"), course: context, link });
  await soon(() => platform.marks.sort()).toEqual(["Ana 10", "Bo 2"]);
  await change("Bo", null);
  await soon(() => platform.marks.at(-1)).toBe("Bo undefined");
});

test("a platform that lets no column be made says so to the teacher", async () => {
  const { platform, change, link, context, gradeReturn } = await setUp();
  const claims = {
    [`${AGS}claim/endpoint`]: { scope: [`${AGS}scope/score`], lineitems: `${platform.url}/items` },
  };
  await campus.launch(platform, { user: ana, course: context, link, claims });
  await change("Ana", 1);
  await soon(gradeReturn).toMatchObject({ failed: [{ error: expect.stringContaining("may not add one") }] });
});
