// The courses that this browser is signed in to. A student's token belongs to one course, and they may take several.
import * as v from "valibot";
import type { Me } from "../../../library/homework/service.ts";
import { browserStore } from "../../../ui/kit/storage.ts";
import { ApiError, type CallOptions, call, signIns } from "../client.ts";

const KEY = "course.enrolments";
/** A connection that hangs must end, so that it can be tried again. */
const PATIENCE_MS = 20_000;

const enrolmentSchema = v.object({
  token: v.string(),
  id: v.string(),
  name: v.string(),
  course: v.object({ id: v.string(), title: v.string() }),
  /** The token is that of the student's own link, and not of a launch from a learning platform. */
  byLink: v.optional(v.boolean()),
  /** The code of the join link that they came by. */
  code: v.optional(v.string()),
});
export type Enrolment = v.InferOutput<typeof enrolmentSchema>;

export function enrolments(): Enrolment[] {
  const kept = browserStore.read(KEY);
  return v.is(v.array(enrolmentSchema), kept) ? kept : [];
}

const outside = ({ course }: Enrolment) => enrolments().filter((other) => other.course.id !== course.id);

export const isSignedOut = (error: unknown) => error instanceof ApiError && error.status === 401;

/** Asks whose token this is, and remembers it. Undefined if the server knows no such student. */
export async function enrol(token: string, more: Partial<Enrolment> = {}): Promise<Enrolment | undefined> {
  const me = await call<Me>("GET", "/me", token).catch((error) => {
    if (!isSignedOut(error)) throw error;
  });
  if (me?.role !== "student") return undefined;
  const { id, name, course } = me;
  const before = enrolments().find((other) => other.course.id === course.id && other.id === id);
  const byLink = token === signIns.fromLink || (before?.token === token && before.byLink);
  const enrolment = { token, id, name, course, byLink, code: before?.code, ...more };
  browserStore.write(KEY, [enrolment, ...outside(enrolment)]);
  return enrolment;
}

/** Leaves the link in force: the student needs it to come back. */
export function signOut(enrolment: Enrolment): void {
  browserStore.write(KEY, outside(enrolment));
  signIns.forget("student");
}

export type Api = <Reply>(method: string, path: string, options?: CallOptions) => Promise<Reply>;

/** Requests as one student, whoever signs in later. If their sign-in has ended, one from another tab takes its place. */
export function apiFor(enrolment: Enrolment): Api {
  return async function api<Reply>(method: string, path: string, options?: CallOptions): Promise<Reply> {
    const { token, id, course } = enrolment;
    try {
      return await call<Reply>(method, path, token, { signal: AbortSignal.timeout(PATIENCE_MS), ...options });
    } catch (error) {
      const newer = enrolments().find((other) => other.course.id === course.id && other.id === id);
      if (!isSignedOut(error) || !newer || newer.token === token) throw error;
      Object.assign(enrolment, newer);
      signIns.keep("student", newer.token);
      return api(method, path, options);
    }
  };
}
