// A teacher's upkeep of a course: lost links, a look at a draft, colleagues, renaming and deleting.
import { beforeAll, describe, expect, test } from "vitest";
import {
  callerOf,
  DATABASES,
  newClass,
  newTeacher,
  ok,
  outcome,
  PASSWORD,
  RIGHT,
  type Served,
  sharedServer,
} from "./harness.ts";

describe.each(DATABASES)("upkeep on %s", (kind) => {
  let server: Served;
  beforeAll(async () => {
    server = await sharedServer(kind);
  });

  test("only the links of those who have not started are replaced, and only in that course", async () => {
    const { course, at, teacher, as, handIn } = await newClass(server.url, {}, ["ana", "bo", "cy"]);
    const other = await newClass(server.url, {}, ["cy"]);
    await ok(as("ana")(`GET ${at}`));
    await ok(handIn("bo"));
    const { students } = await ok(teacher(`POST ${course}/links`, { for: "not-started" }));
    expect(students.map(({ id }: { id: string }) => id)).toEqual(["cy"]);
    const callers = [as("ana"), as("bo"), other.as("cy"), callerOf(server.url, students[0].token), as("cy")];
    const outcomes = await Promise.all(callers.map((call) => outcome(call("GET /me"))));
    expect(outcomes).toEqual(["200", "200", "200", "200", "401 signed-out"]);
  });

  test("a look at a draft gives the student's own sheet, and does not count as their start", async () => {
    const { at, teacher, as, rows } = await newClass(server.url);
    await ok(as("ana")(`PUT ${at}/draft`, { answers: RIGHT.answers, revision: 0 }));
    const { sheet } = await ok(as("ana")(`GET ${at}`));
    expect(await ok(teacher(`GET ${at}/drafts/ana`))).toMatchObject({ answers: RIGHT.answers, sheet });
    expect((await ok(teacher(`GET ${at}/drafts/bo`))).answers).toEqual({});
    expect((await rows()).map(({ started }) => started)).toEqual([true, false]);
  });

  test("a colleague who is removed cannot come back by a kept invitation, and the last teacher stays", async () => {
    const [first, second] = [await newTeacher(server), await newTeacher(server)];
    const { course, at } = await newClass(server.url, {}, ["ana"], first.call);
    const invite = async () => (await ok(first.call(`POST ${course}/invitations`))).token;
    const accept = (invitation: string) =>
      outcome(
        server.nobody("POST /teachers", { invitation, name: "T", email: second.email, password: PASSWORD }),
      );
    const remove = async ({ call }: typeof first) =>
      outcome(first.call(`DELETE ${course}/teachers/${(await ok(call("GET /me"))).id}`));
    const kept = await invite();
    expect(await accept(await invite())).toBe("201");
    expect([await remove(second), await remove(second), await remove(first)]).toEqual([
      "200",
      "404 not-found",
      "409 last-teacher",
    ]);
    expect(await outcome(second.call(`GET ${at}/marks`))).toBe("404 not-found");
    expect(await accept(kept)).toBe("403 link-expired");
    expect((await ok(second.call("GET /courses"))).courses).toHaveLength(1);
  });

  test("deleting an assignment takes its hand-ins, and deleting a course its students", async () => {
    const { course, at, teacher, as, handIn } = await newClass(server.url);
    const other = await newClass(server.url);
    const receipts = [(await ok(handIn("ana"))).receipt, (await ok(other.handIn("ana"))).receipt];
    await ok(teacher(`PATCH ${course}`, { title: "Flows" }));
    await ok(teacher(`DELETE ${at}`));
    expect(await ok(as("ana")(`GET ${course}`))).toMatchObject({ title: "Flows", assignments: [] });
    expect(await outcome(handIn("ana"))).toBe("404 not-found");
    await ok(teacher(`DELETE ${course}`));
    expect(await outcome(as("ana")("GET /me"))).toBe("401 signed-out");
    const left = server.service.store.db
      .selectFrom("answers")
      .select("receipt")
      .where("receipt", "in", receipts);
    expect(await left.execute()).toEqual([{ receipt: receipts[1] }]);
  });
});
