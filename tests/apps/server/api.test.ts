// What teachers and students do, on both databases.
import "./quick-passwords.ts";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import type { MarkNews } from "../../../web/apps/server/context.ts";
import { newId } from "../../../web/apps/server/secrets.ts";
import { gradeSubmission } from "../../../web/library/homework/grade.ts";
import { Assigner } from "../../../web/library/homework/question.ts";
import { readSheet } from "../../../web/library/homework/read-sheet.ts";
import { questionsStamp } from "../../../web/library/homework/stamp.ts";
import { fixture } from "../../library/homework/support.ts";
import {
  allReceipts,
  callerOf,
  DATABASES,
  newClass,
  newTeacher,
  ok,
  outcome,
  PARTLY,
  PASSWORD,
  pathSheet,
  RIGHT,
  type Served,
  sharedServer,
} from "./harness.ts";
import "./upkeep.cases.ts";

const day = (n: number, rest = "12:00:00.000") => `2027-03-${String(n).padStart(2, "0")}T${rest}Z`;
const secretIn = (link: string) => link.split("=")[1];

describe.each(DATABASES)("on %s", (kind) => {
  let server: Served;
  const open = (terms = {}, logins?: string[]) => newClass(server.url, terms, logins);
  const setTime = (time: string) => Object.assign(server.clock, { time });
  beforeAll(async () => {
    server = await sharedServer(kind);
  });
  beforeEach(() => void setTime(day(1)));

  describe("accounts", () => {
    test("the first teacher's link works once, even if two use it together", async () => {
      const invitation = secretIn(server.invitation!);
      const join = (email: string) =>
        server.nobody("POST /teachers", { invitation, name: "T", email, password: PASSWORD });
      const outcomes = await Promise.all(
        ["a@example.org", "b@example.org"].map((email) => outcome(join(email))),
      );
      expect(outcomes.sort()).toEqual(["201", "403 link-expired"]);
    });

    test("a teacher signs in and out, changes their password, and a session expires", async () => {
      const { email, call } = await newTeacher(server);
      const signIn = (password: string) =>
        server.nobody("POST /sessions", { email: email.toUpperCase(), password });
      expect(await outcome(signIn("something else"))).toBe("401 wrong-password");
      const second = callerOf(server.url, (await ok(signIn(PASSWORD))).token);
      expect(await ok(second("GET /me"))).toMatchObject({ role: "teacher", email });
      await ok(second("DELETE /sessions/current"));
      expect(await outcome(second("GET /me"))).toBe("401 signed-out");
      const { token } = await ok(
        call("PUT /me/password", { password: PASSWORD, newPassword: "a new password" }),
      );
      expect(await outcome(call("GET /me"))).toBe("401 signed-out");
      expect(await outcome(signIn("a new password"))).toBe("201");
      expect(await outcome(callerOf(server.url, token)("GET /me"))).toBe("200");
      setTime("2027-05-01T00:00:00Z");
      expect(await outcome(callerOf(server.url, token)("GET /me"))).toBe("401 signed-out");
    });

    test("an invitation adds a colleague who has an account only with their password, and expires", async () => {
      const { course, teacher } = await open();
      const { email, call } = await newTeacher(server);
      const accept = (invitation: string, password: string) =>
        outcome(server.nobody("POST /teachers", { invitation, name: "T", email, password }));
      const [first, second] = [
        await ok(teacher(`POST ${course}/invitations`)),
        await ok(teacher(`POST ${course}/invitations`)),
      ];
      expect(await accept(first.token, "not their password")).toBe("401 wrong-password");
      expect(await outcome(call(`GET ${course}`))).toBe("404 not-found");
      expect(await accept(first.token, PASSWORD)).toBe("201");
      expect((await ok(call(`GET ${course}`))).teachers).toMatchObject([{ email }]);
      setTime(day(9));
      expect(await accept(second.token, PASSWORD)).toBe("403 link-expired");
    });

    test("a join link adds new students, takes over nobody, and can be replaced or ended", async () => {
      const { course, at, teacher } = await open();
      const newCode = async () => secretIn((await ok(teacher(`POST ${course}/join-link`))).link);
      const join = (code: string, id: string) => server.nobody("POST /join", { code, id, name: "Cy" });
      const code = await newCode();
      const { token } = await ok(join(code, "cy"));
      expect((await ok(callerOf(server.url, token)(`GET ${at}`))).student).toEqual({ id: "cy", name: "Cy" });
      expect(await outcome(join(code, " ANA "))).toBe("409 taken");
      const next = await newCode();
      expect(await outcome(join(code, "di"))).toBe("403 link-expired");
      await ok(teacher(`DELETE ${course}/join-link`));
      expect(await outcome(join(next, "di"))).toBe("403 link-expired");
    });

    test("a roster that is sent again keeps the links, and a reissued link ends the old one but not the work", async () => {
      const odd = "o'brien/é %2F?#";
      const { course, at, teacher, as, handIn } = await open({}, [odd]);
      await ok(handIn(odd));
      const { students } = await ok(
        teacher(`POST ${course}/students`, { students: [{ id: odd, name: "Renamed" }, { id: 17 }] }),
      );
      expect(students.map(({ id, token }: any) => [id, Boolean(token)])).toEqual([
        [odd, false],
        ["17", true],
      ]);
      expect((await ok(as(odd)("GET /me"))).name).toBe("Renamed");
      const { token } = await ok(teacher(`POST ${course}/students/${encodeURIComponent(odd)}/link`));
      expect(await outcome(as(odd)(`GET ${at}`))).toBe("401 signed-out");
      expect((await ok(callerOf(server.url, token)(`GET ${at}`))).attemptsUsed).toBe(1);
    });

    test("a student's data is exported, and deleted without a trace", async () => {
      const { course, at, teacher, as, handIn, rows } = await open();
      const { receipt } = await ok(handIn("ana"));
      await ok(handIn("bo"));
      await ok(as("ana")(`PUT ${at}/draft`, { ...PARTLY, revision: 0 }));
      await ok(teacher(`PUT ${at}/marks/ana`, { points: 9, comment: "Untidy" }));
      await ok(teacher(`PUT ${at}/extensions/ana`, { attempts: 5 }));
      expect((await ok(teacher(`GET ${course}/students/ana`))).assignments).toMatchObject([
        {
          points: 9,
          draft: PARTLY,
          extension: { attempts: 5 },
          submissions: [{ receipt, ...RIGHT, marks: { points: 10 } }],
        },
      ]);
      const { store } = server.service;
      const { student_id } = await store.db
        .selectFrom("submissions")
        .selectAll()
        .where("receipt", "=", receipt)
        .executeTakeFirstOrThrow();
      await ok(teacher(`DELETE ${course}/students/ana`));
      for (const { name } of await store.db.introspection.getTables())
        expect(
          JSON.stringify(
            await store.db
              .selectFrom(name as any)
              .selectAll()
              .execute(),
          ),
        ).not.toMatch(new RegExp(`${receipt}|${student_id}`));
      expect(await rows()).toMatchObject([{ student: "bo", points: 10 }]);
    });
  });

  describe("handing in", () => {
    test("each student gets their variant without its seed, and the command line's marks", async () => {
      const sheet = fixture("sheet/v1.json");
      const logins = ["s1@example.edu", "S2@example.edu", "s3@example.edu"];
      const { at, as, handIn, rows } = await open({ sheet }, logins);
      const work = fixture("submission/v1-answers.json");
      const assigner = new Assigner(readSheet(sheet));
      for (const [i, login] of logins.entries()) {
        const { text, body } = await as(login)(`GET ${at}`);
        expect(text).not.toMatch(new RegExp(`"seeds?"|"variants"|${sheet.seed}`));
        const documents = (from: Assigner) => from.questionsFor(login).map(({ document }) => document);
        expect(documents(new Assigner(readSheet(body.sheet)))).toEqual(documents(assigner));
        await ok(handIn(login, { ...work, stamp: questionsStamp(readSheet(body.sheet)), points: 99 }));
        const { exercises, points, score } = await gradeSubmission(assigner, login, JSON.stringify(work));
        expect((await rows())[i]).toMatchObject(
          JSON.parse(JSON.stringify({ student: login, exercises, points, score })),
        );
      }
    });

    test("the server's clock opens and closes the work, and a repeat gets its receipt even afterwards", async () => {
      const { at, as, handIn } = await open({ opens: "2027-03-02T13:00:00+01:00", due: day(5) });
      expect(await outcome(as("ana")(`GET ${at}`))).toBe("409 not-open");
      expect(await outcome(handIn("ana"))).toBe("409 not-open");
      setTime(day(2));
      await ok(handIn("bo"));
      setTime(day(5));
      const first = await ok(handIn("ana", RIGHT, "key"));
      expect(first).toMatchObject({ receivedAt: day(5), attempt: 1, late: false });
      setTime(day(5, "12:00:00.001"));
      expect(await outcome(handIn("ana"))).toBe("409 past-due");
      expect(await ok(handIn("ana", RIGHT, "key"))).toMatchObject(first);
    });

    test("only a new, readable hand-in uses an attempt", async () => {
      const { handIn, rows } = await open({ attempts: 2 });
      expect(await outcome(handIn("ana", "{"))).toBe("400 bad-field");
      expect(await outcome(handIn("ana", { ...RIGHT, stamp: 1 }))).toBe("409 sheet-changed");
      const repeats = await Promise.all(Array.from({ length: 8 }, () => ok(handIn("ana", RIGHT, "one"))));
      expect(new Set(repeats.map(({ receipt }) => receipt)).size).toBe(1);
      expect(await outcome(handIn("ana", PARTLY, "one"))).toBe("409 key-reused");
      expect((await ok(handIn("bo", RIGHT, "one"))).receipt).not.toBe(repeats[0].receipt);
      const race = await Promise.all(Array.from({ length: 8 }, () => outcome(handIn("ana", PARTLY))));
      expect(race.sort()).toEqual(["201", ...Array(7).fill("409 no-attempts-left")]);
      expect((await rows())[0]).toMatchObject({ attempts: 2, points: 4 });
    });

    test("a broken answer costs only its exercise", async () => {
      const { handIn, rows } = await open();
      await ok(handIn("ana", { answers: { edges: { edges: ["\0\ud800", 1e300] }, value: { value: 4 } } }));
      expect((await rows())[0]).toMatchObject({
        points: 4,
        exercises: [{ verdict: "unreadable" }, { verdict: "correct" }],
      });
    });

    test("late work loses its share, and an extension lifts that, even afterwards", async () => {
      const { at, teacher, as, handIn, rows } = await open({
        due: day(5),
        attempts: 1,
        late: { until: day(7), penalty: 0.25 },
      });
      setTime(day(6));
      expect((await ok(handIn("ana"))).late).toBe(true);
      expect((await rows())[0]).toMatchObject({ points: 7.5, score: 0.75, late: true });
      await ok(teacher(`PUT ${at}/extensions/ana`, { due: day(10), attempts: 2 }));
      expect((await rows())[0]).toMatchObject({ points: 10, late: false });
      setTime(day(9));
      expect(await ok(as("ana")(`GET ${at}`))).toMatchObject({
        due: day(10),
        state: "open",
        feedbackAt: day(10),
      });
      expect([await outcome(handIn("ana")), await outcome(handIn("bo"))]).toEqual(["201", "409 past-due"]);
      await ok(teacher(`PUT ${at}/extensions/ana`, {}));
      expect((await rows())[0]).toMatchObject({ points: 7.5, attempts: 2 });
    });

    test("a draft follows its student, and an older one never overwrites it", async () => {
      const { at, as, rows } = await open({}, ["ana", "bo", "cy"]);
      const save = (work: object, revision: number) => as("ana")(`PUT ${at}/draft`, { ...work, revision });
      await ok(as("bo")(`GET ${at}`));
      expect((await ok(save(PARTLY, 0))).revision).toBe(1);
      expect((await ok(save(PARTLY, 0))).revision).toBe(1);
      expect(await save(RIGHT, 0)).toMatchObject({
        status: 409,
        body: { draft: { ...PARTLY, revision: 1 } },
      });
      await ok(save(RIGHT, 1));
      expect((await ok(as("ana")(`GET ${at}`))).draft).toMatchObject({ ...RIGHT, revision: 2 });
      expect(await ok(as("bo")(`GET ${at}/draft`))).toEqual({ answers: {}, revision: 0 });
      expect((await rows()).map(({ started }) => started)).toEqual([true, true, false]);
    });

    test("the pages of receipts hold each once, though all have the same time", async () => {
      const { at, teacher, as, handIn } = await open();
      const given = [(await ok(handIn("ana"))).receipt, (await ok(handIn("bo"))).receipt];
      const { store } = server.service;
      const first = store.db.selectFrom("submissions").selectAll().where("receipt", "=", given[0]);
      const row = await first.executeTakeFirstOrThrow();
      const copies = Array.from({ length: 502 }, (_, i) => ({ ...row, receipt: newId(), attempt: i + 2 }));
      await store.write((db) => db.insertInto("submissions").values(copies).execute());
      given.push(...copies.map(({ receipt }) => receipt));
      expect((await ok(teacher(`GET ${at}/submissions`))).next).toBeDefined();
      expect((await allReceipts(teacher, at)).map(({ receipt }) => receipt).sort()).toEqual(given.sort());
      const own = await allReceipts(as("ana"), at);
      expect(own.map(({ student }) => student)).toEqual(Array(503).fill("ana"));
      const attempts = own.slice(0, 500).map(({ attempt }) => attempt);
      expect(attempts).toEqual(attempts.toSorted((a, b) => a - b));
    });
  });

  describe("feedback", () => {
    /** All that a student can fetch, without what differs between any two students. */
    async function seenBy(
      { course, at, as, handIn }: Awaited<ReturnType<typeof open>>,
      login: string,
      work: object,
    ) {
      const reply = await ok(handIn(login, work, "key"));
      const paths = [course, at, `${at}/submissions`, `${at}/submissions/${reply.receipt}`];
      const pages = await Promise.all(paths.map((path) => ok(as(login)(`GET ${path}`))));
      return JSON.stringify([reply, pages], (key, value) =>
        ["receipt", "student", "answers"].includes(key) ? undefined : value,
      );
    }
    const OTHER_VALUE = { answers: { ...RIGHT.answers, value: { value: 5 } } };

    test.each([
      ["before the due time", { due: day(5) }, day(5)],
      ["while late work is taken", { due: day(5), late: { until: day(7), penalty: 0.5 } }, day(6)],
      ["without a due time", {}, day(20)],
      ["if there is to be none", { due: day(5), feedback: "never" }, day(20)],
      ["if the exercise gives none", { due: day(5), sheet: pathSheet({ feedback: "never" }) }, day(20)],
      [
        "until the end",
        { feedback: "at-once", attempts: 2, counts: "best", sheet: pathSheet({ feedback: "end" }) },
        day(2),
      ],
    ])("a right and a wrong answer look the same %s", async (_, terms, later) => {
      const made = await open(terms);
      for (const time of [day(1), later]) {
        setTime(time);
        expect(await seenBy(made, "ana", RIGHT)).toEqual(await seenBy(made, "bo", OTHER_VALUE));
      }
    });

    test("it comes after each student's own due time, with the witness", async () => {
      const made = await open({ due: day(5) });
      const { at, teacher, as, handIn } = made;
      await ok(teacher(`PUT ${at}/extensions/bo`, { due: day(9) }));
      const { receipt } = await ok(handIn("ana", PARTLY));
      await ok(handIn("bo", PARTLY));
      setTime(day(6));
      expect(await ok(as("ana")(`GET ${at}/submissions/${receipt}`))).toMatchObject({
        ...PARTLY,
        feedback: {
          points: 4,
          exercises: [{ verdict: "suboptimal", witness: { add: [0, 2], remove: [1] } }, {}],
        },
      });
      expect((await ok(as("ana")(`GET ${at}`))).mark).toEqual({ points: 4, maxPoints: 10, receipt });
      expect(await seenBy(made, "bo", PARTLY)).not.toMatch(/verdict|"mark"/);
    });

    test("a sheet that asks for it at once gets that, unless the terms say otherwise", async () => {
      const sheet = pathSheet({ feedback: "never" });
      Object.assign(sheet.exercises[0].exercise, { feedback: "immediate" });
      const shown = async (terms: object) =>
        (await ok((await open({ due: day(5), ...terms })).handIn("ana"))).feedback?.exercises;
      expect(await shown({ sheet })).toMatchObject([{ exercise: "edges", verdict: "correct" }]);
      expect(await shown({ sheet, feedback: "after-due" })).toBeUndefined();
      expect(await shown({ sheet: pathSheet({ feedback: "immediate" }) })).toMatchObject([
        { exercise: "value" },
      ]);
      expect(await shown({ sheet: pathSheet({ feedback: "end" }), attempts: 1 })).toBeUndefined();
    });

    test("by default, an exercise that does not ask for it at once waits, even one that an edit brings", async () => {
      const sheet = pathSheet({ feedback: "immediate" });
      const { at, teacher, as, handIn } = await open({
        due: day(5),
        sheet: { exercises: [sheet.exercises[1]] },
      });
      expect(await ok(as("ana")(`GET ${at}`))).not.toHaveProperty("feedbackAt");
      await ok(teacher(`PATCH ${at}`, { sheet }));
      const { feedback } = await ok(handIn("ana"));
      expect(feedback).toEqual({
        maxPoints: 10,
        exercises: [expect.objectContaining({ exercise: "value" })],
      });
      expect((await ok(as("ana")(`GET ${at}`))).feedbackAt).toBe(day(5));
      setTime(day(6));
      expect((await ok(as("ana")(`GET ${at}`))).mark.points).toBe(10);
    });

    test("an extension that the class's due time has overtaken neither closes the work nor releases it", async () => {
      const { at, teacher, handIn } = await open({ due: day(5) });
      expect(await outcome(teacher(`PUT ${at}/extensions/ana`, { due: day(4) }))).toBe("400 bad-field");
      await ok(teacher(`PUT ${at}/extensions/ana`, { due: day(7) }));
      await ok(teacher(`PATCH ${at}`, { due: day(10) }));
      setTime(day(8));
      const reply = await ok(handIn("ana"));
      expect([reply.late, reply.feedback]).toEqual([false, undefined]);
    });

    test("at once, it keeps to the hints, and what waits for the end comes with the last attempt", async () => {
      const { handIn } = await open({
        feedback: "at-once",
        attempts: 2,
        sheet: pathSheet({ feedback: "end", hints: "none" }),
      });
      expect((await ok(handIn("ana", OTHER_VALUE))).feedback).toEqual({
        maxPoints: 10,
        exercises: [expect.objectContaining({ exercise: "edges" })],
      });
      const { points, exercises } = (await ok(handIn("ana", OTHER_VALUE))).feedback;
      expect([points, exercises[1].feedback, exercises[1].reason]).toEqual([
        6,
        "This is not right.",
        undefined,
      ]);
    });
  });

  describe("marks", () => {
    test("an edit shows whose marks would change, and changes them only when applied", async () => {
      const { at, teacher, handIn, rows } = await open({ due: day(5) }, ["ana", "bo", "cy"]);
      for (const [login, work] of [
        ["ana", RIGHT],
        ["ana", PARTLY],
        ["bo", RIGHT],
      ] as const)
        await ok(handIn(login, work));
      const points = async () => (await rows()).map((row) => row.points);
      const sheet = pathSheet();
      Object.assign(sheet.exercises[0].exercise, { credit: { suboptimal: 0.5 } });
      sheet.exercises.reverse();
      const changes = [{ student: "ana", name: "ANA", before: 4, after: 7 }];
      expect(await ok(teacher(`PATCH ${at}?preview=1`, { sheet }))).toMatchObject({
        applied: false,
        changes,
        questionsChanged: false,
      });
      expect(await points()).toEqual([4, 10, 0]);
      expect(await ok(teacher(`PATCH ${at}`, { sheet }))).toMatchObject({ applied: true, changes });
      expect(await points()).toEqual([7, 10, 0]);
      expect((await ok(teacher(`PATCH ${at}`, { counts: "best", due: null }))).changes).toMatchObject([
        { after: 10 },
      ]);
      expect(await ok(teacher(`GET ${at}`))).not.toHaveProperty("due");
    });

    test("hand-ins that race with an edit all end with the new sheet's marks", async () => {
      const logins = Array.from({ length: 16 }, (_, i) => `s${i}`);
      const { at, teacher, handIn, rows } = await open({}, logins);
      await Promise.all(
        logins.map(async (login, i) => {
          await ok(handIn(login));
          if (i === 3) await ok(teacher(`PATCH ${at}`, { sheet: pathSheet({ points: 14 }) }));
          await ok(handIn(login));
        }),
      );
      await rows();
      expect(new Set((await allReceipts(teacher, at)).map(({ points }) => points))).toEqual(new Set([20]));
    });

    test("a changed mark keeps its record, and reaches the student only when marks are due", async () => {
      const { call } = await newTeacher(server, "Grader");
      const { at, as, handIn, rows } = await newClass(server.url, { due: day(5) }, ["ana", "=bo"], call);
      await ok(handIn("ana", PARTLY));
      const etag = (await call(`GET ${at}/marks`)).headers.get("etag")!;
      expect((await call(`GET ${at}/marks`, undefined, { "if-none-match": etag })).status).toBe(304);
      await ok(call(`PUT ${at}/marks/ana`, { points: 0, comment: "Copied" }));
      expect((await call(`GET ${at}/marks`, undefined, { "if-none-match": etag })).status).toBe(200);
      expect((await rows())[0]).toMatchObject({
        points: 0,
        override: { by: "Grader", before: 4, at: day(1) },
      });
      expect((await call(`GET ${at}/marks?format=csv`)).text).toMatch(
        /ana,ANA,0,10,0,graded.*Copied"\s+"'=bo/,
      );
      expect((await as("ana")(`GET ${at}`)).text).not.toContain("Copied");
      setTime(day(6));
      expect((await ok(as("ana")(`GET ${at}`))).mark).toMatchObject({ points: 0, comment: "Copied" });
      expect((await ok(call(`PUT ${at}/marks/ana`, { points: null }))).history).toHaveLength(2);
      expect((await rows())[0].points).toBe(4);
    });

    test("listeners hear of a mark with its release time, and their failure undoes the change", async () => {
      const { at, teacher, handIn, rows } = await open({ due: day(5) });
      const heard: MarkNews[] = [];
      server.service.markListeners.push(async (_, news) => {
        if (news.points === 1) throw new Error("The listener fails.");
        heard.push(news);
      });
      await ok(handIn("ana"));
      await ok(teacher(`PUT ${at}/extensions/ana`, { due: day(6) }));
      const changes = [
        teacher(`PUT ${at}/marks/ana`, { points: 1 }),
        teacher(`PUT ${at}/marks/bo`, { points: 2 }),
      ];
      expect(await Promise.all(changes.map(outcome))).toEqual(["500", "200"]);
      server.service.markListeners.pop();
      expect(heard.map(({ points, releaseAt }) => [points, releaseAt])).toEqual([
        [10, day(5)],
        [10, day(6)],
        [2, day(5)],
      ]);
      expect((await rows()).map(({ points }) => points)).toEqual([10, 2]);
    });
  });
});
