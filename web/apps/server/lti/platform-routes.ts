// The routes under /lti, to which a platform sends a browser. They answer with pages, since a person reads them.
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import type { Call, Env, Routes } from "../context.ts";
import { addressOf, type Limits } from "../limits.ts";
import { HttpRefusal, refusal } from "../refusal.ts";
import { launch, login } from "./launch.ts";
import { asRefusal } from "./outbound.ts";
import { notice, page, SCRIPT, STYLES } from "./pages.ts";
import { register } from "./registration.ts";
import type { Tool } from "./tool.ts";

const MOST_KILOBYTES = 128;

function explain(cause: Error, c: Call) {
  const error = asRefusal(cause);
  if (!(error instanceof HttpRefusal)) throw error;
  if (c.req.header("accept") === "application/json") return c.json(error.toJSON(), error.status);
  return page(c, error.status, notice("Blossom Lab could not be opened", error.message));
}

export function platformRoutes(tool: Tool, limits: Limits): Routes {
  const routes = new Hono<Env>().onError(explain);
  routes.get("/jwks", async (c) => c.json(await tool.keys.publicSet()));
  routes.get("/page.js", (c) => c.body(SCRIPT, 200, { "content-type": "text/javascript" }));
  routes.get("/page.css", (c) => c.body(STYLES, 200, { "content-type": "text/css" }));

  const onError = () => {
    throw refusal(413, "too-large", `The platform's message is larger than ${MOST_KILOBYTES} kB.`);
  };
  routes.use(bodyLimit({ maxSize: MOST_KILOBYTES * 1024, onError }), async (c, next) => {
    await limits.spend("address", addressOf(c));
    await next();
  });
  routes.on(["GET", "POST"], "/login", login);
  routes.post("/launch", (c) => launch(c, tool));
  routes.get("/launch", () => {
    throw refusal(400, "launch-refused", "Open this from your course platform, which must use LTI 1.3.");
  });
  routes.on(["GET", "POST"], "/register/:invitation?", (c) => register(c, tool));
  return routes;
}
