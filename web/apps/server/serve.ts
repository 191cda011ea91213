// Starting and stopping.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { BlossomLabError } from "../../library/base/error.ts";
import { invite } from "./accounts.ts";
import { makeApp } from "./app.ts";
import type { Log, Service } from "./context.ts";
import { GRADER, SITE } from "./files.ts";
import { GraderPool } from "./grading/pool.ts";
import { Grading } from "./grading/queue.ts";
import { startLti } from "./lti/index.ts";
import { migrate } from "./migrations.ts";
import { digest } from "./secrets.ts";
import { openStore, type Place } from "./storage.ts";

export interface ServerOptions extends Place {
  /** 0 takes any free port. */
  port: number;
  host?: string;
  publicUrl?: string;
  trustProxy?: boolean;
  adminToken?: string;
  /** How long the grader may take over one answer. */
  gradingSeconds?: number;
  now?(): Date;
  log?: Log;
}

export interface RunningServer {
  url: string;
  /** The link for the first teacher, while there is none. */
  invitation?: string;
  service: Service;
  /** Each as a method and a pattern, such as `GET /api/v1/me`. */
  routes: string[];
  /** Finishes the requests that are under way. */
  close(): Promise<void>;
}

const GRACE_MS = 8000;
/** Longer than a proxy keeps an idle connection, so that it never sends on one that is just closing. */
const KEEP_ALIVE_MS = 125_000;

const logLine: Log = (event, fields) =>
  void process.stderr.write(`${JSON.stringify({ time: new Date().toISOString(), event, ...fields })}\n`);

async function listen(server: Server, port: number, host: string): Promise<string> {
  await once(server.listen({ port, host, backlog: 2048 }), "listening").catch(
    (error: NodeJS.ErrnoException) => {
      const cause =
        error.code === "EADDRINUSE" ? "it is in use. Pick another with --port." : messageOf(error);
      throw new BlossomLabError("internal", `Port ${port} of ${host} cannot be used: ${cause}`, {
        reason: error.code,
      });
    },
  );
  const name = { "0.0.0.0": "127.0.0.1", "::": "[::1]" }[host] ?? (host.includes(":") ? `[${host}]` : host);
  return `http://${name}:${(server.address() as AddressInfo).port}`;
}

async function drain(server: Server): Promise<void> {
  const idle = setInterval(() => server.closeIdleConnections(), 50);
  const grace = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await new Promise((done) => server.close(done));
  clearInterval(idle);
  clearTimeout(grace);
}

async function firstInvitation({ store, now }: Service): Promise<string | undefined> {
  const teacher = await store.db
    .selectFrom("teachers")
    .select("id")
    .where("password", "is not", null)
    .limit(1)
    .executeTakeFirst();
  return teacher ? undefined : store.write((db) => invite(db, null, now()));
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { port, host = "127.0.0.1", trustProxy, adminToken, gradingSeconds = 30 } = options;
  const store = await openStore(options);
  const service: Service = {
    store,
    now: options.now ?? (() => new Date()),
    log: options.log ?? logLine,
    publicUrl: options.publicUrl?.replace(/\/+$/, ""),
    trustProxy,
    adminHash: adminToken ? digest(adminToken) : undefined,
    markListeners: [],
    studentExports: [],
  };
  // They run last to first.
  const stops = [() => store.close()];
  const close = async () => {
    for (const stop of stops.splice(0).reverse()) await stop();
  };
  try {
    await migrate(store.db);
    const grading = new Grading(service, new GraderPool({ file: GRADER, seconds: gradingSeconds }));
    stops.push(() => grading.close());
    const lti = startLti(service);
    stops.push(lti.close);
    const app = makeApp(service, grading, lti, SITE);
    const token = await firstInvitation(service);
    const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, getRequestListener(app.fetch));
    const url = await listen(server, port, host);
    stops.push(() => drain(server));
    grading.start();
    return {
      url,
      invitation: token && `${service.publicUrl ?? url}/course/#invite=${token}`,
      service,
      routes: app.routes.map(({ method, path }) => `${method} ${path}`),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
