// The routes under /api/v1 by which teachers manage platforms, links, rosters and grade return.
import { Hono } from "hono";
import * as v from "valibot";
import type {
  CourseConnection,
  LinkAnswer,
  LinkChoice,
  PlatformList,
} from "../../../library/homework/lti-service.ts";
import { asTeacher, taughtAssignment, taughtCourse } from "../access.ts";
import { assignmentsWhere } from "../assignments.ts";
import { type Call, clock, type Env, type Routes } from "../context.ts";
import { filled, readBody } from "../input.ts";
import { badField, notFound, refusal } from "../refusal.ts";
import { type ChoiceRequest, deepLinkingResponse, tieLink } from "./links.ts";
import { asRefusal } from "./outbound.ts";
import { takeRoster } from "./people.ts";
import {
  addPlatform,
  connectionOf,
  holdPlatform,
  platformsWhere,
  removePlatform,
  savePlatform,
  settingsSchema,
} from "./platforms.ts";
import { invitePlatform } from "./registration.ts";
import { gradeReturnOf, sendAgain } from "./score-queue.ts";
import { lti } from "./tables.ts";
import { type Tool, toolAddresses } from "./tool.ts";

/** Null for the administrator. */
function teacherIdOf(c: Call): string | null {
  const actor = asTeacher(c);
  return actor.role === "teacher" ? actor.id : null;
}

function ownPlatforms(c: Call) {
  const owner_id = teacherIdOf(c);
  return platformsWhere(c.var.service.store.db, owner_id ? { owner_id } : {});
}

async function ownPlatform(c: Call, id: string): Promise<string> {
  if ((await ownPlatforms(c)).some((platform) => platform.id === id)) return id;
  throw notFound("platform");
}

async function ownChoice(c: Call, id: string) {
  const teacherId = teacherIdOf(c);
  const { db } = c.var.service.store;
  const choice = await lti(db)
    .selectFrom("lti_choices")
    .selectAll()
    .where((row) => row.and({ id, ...(teacherId && { teacher_id: teacherId }) }))
    .where("expires_at", ">", clock(c))
    .executeTakeFirst();
  const connection = choice && (await connectionOf(db, choice.course_id));
  if (!choice || !connection)
    throw refusal(404, "not-found", "This choice has expired. Begin again in your course platform.");
  const course = await taughtCourse(c, choice.course_id);
  const request: ChoiceRequest = JSON.parse(choice.request);
  return { course, connection, request, assignments: await assignmentsWhere(db, "course_id", course.id) };
}

export function teacherRoutes({ keys, outbound, services }: Tool): Routes {
  const routes = new Hono<Env>();
  const Settings = settingsSchema(outbound.privateHosts);

  routes.get("/lti/platforms", async (c) =>
    c.json({ platforms: await ownPlatforms(c), tool: toolAddresses(c) } satisfies PlatformList),
  );

  routes.post("/lti/platforms", async (c) => {
    const owner = teacherIdOf(c);
    const settings = await readBody(c, Settings);
    return c.json({ id: await c.var.service.store.write((db) => addPlatform(db, owner, settings)) }, 201);
  });

  routes.put("/lti/platforms/:platform", async (c) => {
    const id = await ownPlatform(c, c.req.param("platform"));
    const settings = await readBody(c, Settings);
    await c.var.service.store.write((db) => savePlatform(db, { ...settings, id }));
    return c.json({ id });
  });

  routes.delete("/lti/platforms/:platform", async (c) => {
    const id = await ownPlatform(c, c.req.param("platform"));
    await c.var.service.store.write((db) => removePlatform(db, id));
    return c.json({});
  });

  routes.post("/lti/invitations", async (c) => c.json(await invitePlatform(c, teacherIdOf(c)), 201));

  routes.post("/lti/keys", async (c) => {
    if (teacherIdOf(c)) throw refusal(403, "forbidden", "This needs the administrator's token.");
    await keys.replace();
    return c.json(await keys.publicSet(), 201);
  });

  routes.get("/lti/deep-links/:choice", async (c) => {
    const { course, assignments } = await ownChoice(c, c.req.param("choice"));
    return c.json({
      course,
      assignments: assignments.map(({ id, title }) => ({ id, title })),
    } satisfies LinkChoice);
  });

  routes.post("/lti/deep-links/:choice", async (c) => {
    const { service } = c.var;
    const { connection, request, assignments } = await ownChoice(c, c.req.param("choice"));
    const body = await readBody(c, v.strictObject({ assignment: filled() }));
    const assignment = assignments.find(({ id }) => id === body.assignment);
    if (!assignment) throw badField("assignment", "The course has no such assignment.");
    if ("link" in request) {
      await service.store.write(async (db) => {
        await holdPlatform(db, connection.platform.id);
        await tieLink(service, db, assignment, request.link);
      });
      return c.json({} satisfies LinkAnswer);
    }
    const claims = deepLinkingResponse(
      connection,
      request.deepLinking,
      assignment,
      toolAddresses(c).launchUrl,
    );
    return c.json({
      url: request.deepLinking.deep_link_return_url,
      jwt: await keys.sign(claims),
    } satisfies LinkAnswer);
  });

  routes.get("/courses/:course/lti", async (c) => {
    const { id } = await taughtCourse(c, c.req.param("course"));
    const connection = await connectionOf(c.var.service.store.db, id);
    return c.json({
      platform: connection?.platform.name,
      offersRoster: Boolean(connection?.roster_url),
    } satisfies CourseConnection);
  });

  routes.post("/courses/:course/lti/roster", async (c) => {
    const { store } = c.var.service;
    const { id } = await taughtCourse(c, c.req.param("course"));
    const connection = await connectionOf(store.db, id);
    if (!connection?.roster_url)
      throw refusal(409, "no-roster", "No platform offers a roster for this course.");
    const members = await services.members(connection.platform, connection.roster_url).catch((error) => {
      throw asRefusal(error);
    });
    return c.json(await takeRoster(store, connection, members));
  });

  routes.get("/assignments/:assignment/grade-return", async (c) =>
    c.json(await gradeReturnOf(c.var.service.store.db, await taughtAssignment(c, c.req.param("assignment")))),
  );

  routes.post("/assignments/:assignment/grade-return/retry", async (c) => {
    const { store, now } = c.var.service;
    const assignment = await taughtAssignment(c, c.req.param("assignment"));
    await store.write((db) => sendAgain(db, assignment.id, now(), c.req.query("failed") === "1"));
    return c.json(await gradeReturnOf(store.db, assignment));
  });

  return routes;
}
