// What a launch does once its message is trusted: it finds or makes the course and the person, and signs them in.
import { addCourse, openSession } from "../accounts.ts";
import { assignmentsWhere } from "../assignments.ts";
import type { Service } from "../context.ts";
import type { Db } from "../database/schema.ts";
import { refusal } from "../refusal.ts";
import { newId } from "../secrets.ts";
import { type ChoiceRequest, storedLink, tieLink } from "./links.ts";
import type { Message } from "./message.ts";
import { isOpenEdx, openEdxRoles } from "./open-edx.ts";
import { admitStudent, admitTeacher } from "./people.ts";
import { holdPlatform, savePlatform } from "./platforms.ts";
import type { Gradebook } from "./services.ts";
import { after, lti, MINUTE } from "./tables.ts";
import { CLAIM, roleAmong } from "./vocabulary.ts";

/** Short, so that whoever is taken out of the platform's course is soon out of this one. */
const SESSION_DAYS = 1;
/** Time to write and publish a sheet in another tab. */
const CHOICE_LASTS = 240 * MINUTE;

const forbidden = (message: string) => refusal(403, "forbidden", message);

async function checkDeployment(db: Db, platformId: string, deployment: string): Promise<void> {
  const platform = await holdPlatform(db, platformId);
  // Dynamic registration need not name one.
  if (platform.deploymentIds.length === 0)
    await savePlatform(db, { ...platform, deploymentIds: [deployment] });
  else if (!platform.deploymentIds.includes(deployment))
    throw forbidden(
      `The deployment ID "${deployment}" is not known here. Whoever connected the platform can add it under Course platforms.`,
    );
}

async function courseOf(db: Db, platform_id: string, message: Message): Promise<string> {
  const { [CLAIM.context]: context, [CLAIM.grades]: grades, [CLAIM.roster]: roster } = message;
  if (!context) throw forbidden("The platform did not name a course. Open Blossom Lab from within a course.");
  const key = { platform_id, deployment: message[CLAIM.deployment], context: context.id };
  const known = await lti(db)
    .selectFrom("lti_courses")
    .select("course_id")
    .where((row) => row.and(key))
    .executeTakeFirst();
  const course_id = known?.course_id ?? (await addCourse(db, context.title ?? context.label ?? "Course"));
  if (!known)
    await lti(db)
      .insertInto("lti_courses")
      .values({ ...key, course_id, busy_until: "" })
      .execute();
  const services = {
    roster_url: roster?.context_memberships_url,
    gradebook:
      grades?.lineitems &&
      JSON.stringify({ url: grades.lineitems, scopes: grades.scope } satisfies Gradebook),
  };
  if (services.roster_url || services.gradebook)
    await lti(db).updateTable("lti_courses").set(services).where("course_id", "=", course_id).execute();
  return course_id;
}

/** An assignment, the whole course, or a choice that a teacher has to make. */
async function destinationOf(
  service: Service,
  db: Db,
  course: string,
  message: Message,
): Promise<{ assignment: string } | { course: string } | { request: ChoiceRequest }> {
  if (CLAIM.deepLinking in message) {
    const deepLinking = message[CLAIM.deepLinking];
    if (deepLinking.accept_types.includes("ltiResourceLink")) return { request: { deepLinking } };
    throw forbidden(
      "The platform takes no link to a tool in this place. Add an assignment or an activity instead.",
    );
  }
  const link = { id: message[CLAIM.resourceLink].id, lineItem: message[CLAIM.grades]?.lineitem };
  const named = message[CLAIM.custom]?.assignment;
  const stored = await storedLink(db, course, link);
  // A copied course names the assignments of its original, which are not its own.
  const own = await assignmentsWhere(db, "course_id", course);
  const assignment = own.find(({ id }) => id === named) ?? own.find(({ id }) => id === stored?.assignment_id);
  if (!assignment) return named || link.lineItem ? { request: { link } } : { course };
  await tieLink(service, db, assignment, link);
  return { assignment: assignment.id };
}

async function offerChoice(db: Db, now: Date, course_id: string, teacher_id: string, request: ChoiceRequest) {
  const choice = { id: newId(), course_id, teacher_id, request: JSON.stringify(request) };
  await lti(db).deleteFrom("lti_choices").where("expires_at", "<", now.toISOString()).execute();
  await lti(db)
    .insertInto("lti_choices")
    .values({ ...choice, expires_at: after(now, CHOICE_LASTS) })
    .execute();
  return { "deep-link": choice.id };
}

/** Gives the fragment of the course page at which the launch ends. */
export function admit(service: Service, platformId: string, message: Message): Promise<URLSearchParams> {
  return service.store.write(async (db) => {
    await checkDeployment(db, platformId, message[CLAIM.deployment]);
    if (!message.sub) throw forbidden("The platform did not say who you are. Sign in there first.");
    const roles = message[CLAIM.roles];
    const role = roleAmong(isOpenEdx(message[CLAIM.context]?.id) ? openEdxRoles(roles) : roles);
    if (!role) throw forbidden("Only the teachers and students of the course can open its homework.");
    const course = await courseOf(db, platformId, message);
    const person = {
      ...message,
      user_id: message.sub,
      lis_person_sourcedid: message[CLAIM.lis]?.person_sourcedid,
    };
    const place = await destinationOf(service, db, course, message);
    const now = service.now();

    if (role === "teacher") {
      const teacherId = await admitTeacher(db, platformId, course, person);
      const route = "request" in place ? await offerChoice(db, now, course, teacherId, place.request) : place;
      return new URLSearchParams({
        session: await openSession(db, { teacherId }, now, SESSION_DAYS),
        ...route,
      });
    }
    if ("request" in place)
      throw forbidden("This link is not ready. A teacher has to open it, and choose its assignment.");
    const { id: studentId } = await admitStudent(db, platformId, course, person);
    return new URLSearchParams({
      session: await openSession(db, { studentId }, now, SESSION_DAYS),
      ...place,
    });
  });
}
