// Puts the routes together, behind what every request passes through.
import { Hono, type MiddlewareHandler } from "hono";
import { HTTPException } from "hono/http-exception";
import { routePath } from "hono/route";
import { sql } from "kysely";
import { BlossomLabError, isRefusal } from "../../library/base/error.ts";
import { API } from "../../library/homework/service.ts";
import { actorOf } from "./accounts.ts";
import { bearerOf, type Call, type Env, type Routes, type Service, siteUrl } from "./context.ts";
import type { Grading } from "./grading/queue.ts";
import { addressOf, Limits } from "./limits.ts";
import type { Lti } from "./lti/index.ts";
import { badField, HttpRefusal, notFound, refusal } from "./refusal.ts";
import { accountRoutes } from "./routes/accounts.ts";
import { courseRoutes } from "./routes/courses.ts";
import { markRoutes } from "./routes/marks.ts";
import { publishingRoutes } from "./routes/publishing.ts";
import { studentRoutes } from "./routes/students.ts";
import { submissionRoutes } from "./routes/submissions.ts";
import { workingRoutes } from "./routes/working.ts";
import { safeHeaders, siteFiles } from "./site.ts";

/** Another site's request carries no token, as there are no cookies. It is refused all the same. */
const ownOriginOnly: MiddlewareHandler<Env> = (c, next) => {
  const origin = c.req.header("origin");
  const host = c.req.header("host");
  if (
    origin === undefined ||
    [new URL(siteUrl(c)).origin, `http://${host}`, `https://${host}`].includes(origin)
  )
    return next();
  const message = "The request comes from another site. Behind a proxy, start the server with --public-url.";
  throw refusal(403, "forbidden", message, "Origin");
};

const identify =
  (limits: Limits): MiddlewareHandler<Env> =>
  async (c, next) => {
    const token = bearerOf(c);
    const actor = token ? await actorOf(c.var.service, token) : undefined;
    c.set("actor", actor);
    if (!actor) await limits.spend("address", addressOf(c));
    else if (actor.role !== "admin") await limits.spend(actor.role, actor.id);
    return next();
  };

function replyTo(error: Error, c: Call): Response {
  if (error instanceof HTTPException)
    return replyTo(refusal(error.status, "bad-request", error.message || "The request is refused."), c);
  if (error instanceof HttpRefusal) {
    if (error.retryAfter) c.header("retry-after", String(error.retryAfter));
    if (error.status === 401) c.header("www-authenticate", "Bearer");
    return c.json(error.toJSON(), error.status);
  }
  if (error instanceof BlossomLabError && isRefusal(error)) return c.json(error.toJSON(), 400);
  c.var.service.log("failure", { route: routePath(c), cause: error.stack ?? error.message });
  return c.json(new BlossomLabError("internal", "The server failed. Try again in a moment.").toJSON(), 500);
}

export function makeApp(service: Service, grading: Grading, lti: Lti, site: string): Routes {
  const limits = new Limits();
  const api = new Hono<Env>().use(ownOriginOnly, identify(limits));
  api.route("/", accountRoutes(limits));
  api.route("/", courseRoutes());
  api.route("/", studentRoutes());
  api.route("/", publishingRoutes(grading));
  api.route("/", workingRoutes(limits));
  api.route("/", submissionRoutes(grading, limits));
  api.route("/", markRoutes(grading));
  api.route("/", lti.teacherRoutes);

  const app = new Hono<Env>();
  app.use(async (c, next) => {
    c.set("service", service);
    const start = performance.now();
    await next();
    // The route's pattern names no student, and a query may hold a secret.
    const route = routePath(c);
    if (route.endsWith("*") || (c.req.method === "GET" && c.res.status < 400)) return;
    const ms = Math.round(performance.now() - start);
    service.log("request", { method: c.req.method, route, status: c.res.status, ms });
  });
  app.use(safeHeaders, (c, next) => {
    if (c.req.url.includes("%00")) throw badField("", "The address holds a null character.");
    return next();
  });
  app.get("/healthz", async (c) => {
    const ready = await sql`select 1`.execute(service.store.db).catch(() => undefined);
    return ready ? c.json({ status: "ok" }) : c.json({ status: "no-database" }, 503);
  });
  // The static site has a file of this name that says `false`.
  app.get("/service.json", (c) => c.json(true));
  app.route(API, api);
  app.route("/lti", lti.platformRoutes(limits));
  app.get("*", siteFiles(site));
  app.notFound((c) => replyTo(notFound("address"), c));
  app.onError(replyTo);
  return app;
}
