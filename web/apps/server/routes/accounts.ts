// Becoming a teacher, and signing in and out.
import { Hono } from "hono";
import * as v from "valibot";
import { normalId } from "../../../library/homework/generator-1.ts";
import { type Me, type Session, SHORTEST_PASSWORD } from "../../../library/homework/service.ts";
import { asTeacher, ownCourse, signedIn } from "../access.ts";
import { addCourseTeacher, addTeacher, openSession, setPassword, teacherByEmail } from "../accounts.ts";
import { bearerOf, type Call, type Env, type Routes } from "../context.ts";
import { filled, readBody } from "../input.ts";
import { addressOf, type Limits } from "../limits.ts";
import { refusal } from "../refusal.ts";
import { digest, hashPassword, passwordFits } from "../secrets.ts";

const email = v.pipe(
  filled(254),
  v.regex(/^[^\s@]+@[^\s@]+$/, "This is not an email address"),
  v.transform(normalId),
);
const password = v.pipe(
  v.string("This must be text"),
  v.maxLength(1000, "This may have at most 1000 characters"),
);
const newPassword = v.pipe(
  password,
  v.minLength(SHORTEST_PASSWORD, `A password needs at least ${SHORTEST_PASSWORD} characters`),
);

const spent = () =>
  refusal(
    403,
    "link-expired",
    "This invitation has been used, or has expired. Ask for a new one.",
    "invitation",
  );

export function accountRoutes(limits: Limits): Routes {
  const routes = new Hono<Env>();

  async function checkPassword(c: Call, account: string, given: string, message: string) {
    const guesser = `${addressOf(c)} ${account}`;
    await limits.spend("guesses", guesser);
    await limits.spend("passwords", addressOf(c));
    const teacher = await teacherByEmail(c.var.service.store.db, account);
    if (!(await passwordFits(given, teacher?.password)) || !teacher)
      throw refusal(c.var.actor ? 403 : 401, "wrong-password", message, "password");
    await limits.forgive("guesses", guesser);
    return teacher;
  }

  routes.post("/teachers", async (c) => {
    const { store, now } = c.var.service;
    const body = await readBody(
      c,
      v.strictObject({ invitation: filled(), name: filled(), email, password: newPassword }),
    );
    const hash = digest(body.invitation);
    const valid = store.db.selectFrom("invitations").select("hash").where("hash", "=", hash);
    if (!(await valid.where("expires_at", ">", now().toISOString()).executeTakeFirst())) throw spent();
    const known =
      (await teacherByEmail(store.db, body.email)) &&
      (await checkPassword(c, body.email, body.password, "This address has an account. Give its password."));
    const hashed = known ? undefined : await hashPassword(body.password);
    const token = await store.write(async (db) => {
      const used = await db
        .deleteFrom("invitations")
        .where("hash", "=", hash)
        .returning("course_id")
        .executeTakeFirst();
      if (!used) throw spent();
      if (!known && (await teacherByEmail(db, body.email)))
        throw refusal(409, "taken", "This address has an account. Give its password.", "email");
      const teacherId =
        known?.id ?? (await addTeacher(db, { name: body.name, email: body.email, password: hashed }));
      if (used.course_id) await addCourseTeacher(db, used.course_id, teacherId);
      // Each start of the server has printed one of these.
      else await db.deleteFrom("invitations").where("course_id", "is", null).execute();
      return openSession(db, { teacherId }, now());
    });
    return c.json({ token } satisfies Session, 201);
  });

  routes.post("/sessions", async (c) => {
    const { store, now } = c.var.service;
    const body = await readBody(c, v.strictObject({ email, password }));
    const { id } = await checkPassword(
      c,
      body.email,
      body.password,
      "The email address or the password is wrong.",
    );
    const token = await store.write((db) => openSession(db, { teacherId: id }, now()));
    return c.json({ token } satisfies Session, 201);
  });

  routes.delete("/sessions/current", async (c) => {
    signedIn(c);
    const hash = digest(bearerOf(c) ?? "");
    await c.var.service.store.write((db) => db.deleteFrom("sessions").where("hash", "=", hash).execute());
    return c.json({});
  });

  routes.get("/me", async (c) => {
    const actor = signedIn(c);
    if (actor.role !== "student") return c.json(actor satisfies Me);
    const { role, login, name, courseId } = actor;
    return c.json({ role, id: login, name, course: await ownCourse(c, courseId) } satisfies Me);
  });

  routes.put("/me/password", async (c) => {
    const { store, now } = c.var.service;
    const actor = asTeacher(c);
    if (actor.role === "admin" || !actor.email)
      throw refusal(403, "forbidden", "This account has no password.");
    const body = await readBody(c, v.strictObject({ password, newPassword }));
    await checkPassword(c, actor.email, body.password, "The present password is wrong.");
    const hashed = await hashPassword(body.newPassword);
    const token = await store.write(async (db) => {
      await setPassword(db, actor.id, hashed);
      return openSession(db, { teacherId: actor.id }, now());
    });
    return c.json({ token } satisfies Session);
  });

  return routes;
}
