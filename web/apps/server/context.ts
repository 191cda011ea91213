// What every route can reach.
import type { HttpBindings } from "@hono/node-server";
import type { Context, Hono } from "hono";
import type { Db } from "./database/schema.ts";
import type { Store } from "./database/store.ts";

export interface MarkNews {
  assignmentId: string;
  /** The row's id, not the login. */
  studentId: string;
  /** What counts. Undefined if there is no mark. */
  points?: number;
  maxPoints: number;
  /** Of the attempt that counts. */
  receivedAt?: string;
  /** The student must not learn the mark before this time. */
  releaseAt?: string;
}

/** Runs inside the transaction in which a mark may have changed. */
export type MarkListener = (db: Db, news: MarkNews) => Promise<void>;

export type Log = (event: string, fields?: Record<string, unknown>) => void;

export interface Service {
  store: Store;
  now(): Date;
  /** Never give it a token, a password, a query or a body. */
  log: Log;
  /** The site's address as people see it, without a final slash. */
  publicUrl?: string;
  /** The client's address is the last in X-Forwarded-For. */
  trustProxy?: boolean;
  adminHash?: string;
  markListeners: MarkListener[];
  /** Each adds what it holds about a student to their export. */
  studentExports: ((db: Db, studentId: string) => Promise<object>)[];
}

export interface Student {
  id: string;
  login: string;
  name: string;
  courseId: string;
}

export type Staff =
  { role: "admin"; name: string } | { role: "teacher"; id: string; name: string; email?: string };
export type Actor = Staff | ({ role: "student" } & Student);

export interface Env {
  Bindings: HttpBindings;
  Variables: { service: Service; actor?: Actor };
}
export type Routes = Hono<Env>;
export type Call = Context<Env>;

export const siteUrl = (c: Call) => c.var.service.publicUrl ?? new URL(c.req.url).origin;

/** A browser sends no fragment, so a secret in one reaches no proxy's log. */
export const courseLink = (c: Call, fragment: string) => `${siteUrl(c)}/course/#${fragment}`;

export const bearerOf = (c: Call) => /^Bearer +(.+)$/i.exec(c.req.header("authorization") ?? "")?.[1];

/** The server's clock, in the form in which times are stored. */
export const clock = (c: Call) => c.var.service.now().toISOString();
