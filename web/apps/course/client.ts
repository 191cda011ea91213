// The page's way to the homework server, and the sign-in that it keeps.
import type { Refusal } from "../../library/homework/service.ts";
import { browserStore, tabStore } from "../../ui/kit/storage.ts";

export type Role = "teacher" | "student";

/** A refusal by the server. The status is 0 if the server could not be reached. */
export class ApiError extends Error {
  readonly status: number;
  /** The whole reply, which may hold more than the message. */
  readonly body: unknown;

  constructor(status: number, message: string, body?: unknown) {
    super(message);
    this.status = status;
    this.body = body;
  }

  get reason(): string | undefined {
    return (this.body as Partial<Refusal> | undefined)?.error?.reason;
  }
}

export interface CallOptions {
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
  /** Lets the request outlive the page. */
  keepalive?: boolean;
}

/** Sends a request to a path under /api/v1, or to an address that a reply gave. Throws an `ApiError` unless it succeeds. */
export async function send(method: string, path: string, token?: string, options: CallOptions = {}) {
  const { body, headers, ...rest } = options;
  const route = path.replace(/^.*?\/api\/v1(?=\/)/, "");
  const response = await fetch(new URL(`../api/v1${route}`, location.href), {
    ...rest,
    method,
    body: body === undefined ? undefined : JSON.stringify(body),
    headers: {
      ...(body !== undefined && { "Content-Type": "application/json" }),
      ...(token && { Authorization: `Bearer ${token}` }),
      ...headers,
    },
  }).catch(() => {
    throw new ApiError(0, "The server could not be reached. Check your connection, and try again.");
  });
  if (response.ok) return response;
  const refusal = await response.json().catch(() => undefined);
  const message = refusal?.error?.message ?? refusal?.message;
  throw new ApiError(response.status, message ?? `The server failed (status ${response.status}).`, refusal);
}

/** The same, and gives the reply's JSON. */
export async function call<Reply>(method: string, path: string, token?: string, options?: CallOptions) {
  const response = await send(method, path, token, options);
  const text = await response.text().catch(() => {
    throw new ApiError(0, "The connection was lost. Try again.");
  });
  return (text ? JSON.parse(text) : undefined) as Reply;
}

const ROLE = "course.role";
const tokenKey = (role: Role) => `course.${role}`;

/**
 * A browser keeps one sign-in for each role, so a teacher can try a student's link. A student's tab also keeps its own,
 * so that a link to another course, opened in another tab, does not change whose work this tab hands in.
 */
export const signIns = {
  /** The token of the student's own link, if this page was opened by one. */
  fromLink: undefined as string | undefined,

  token: (role: Role) => tabStore.text(tokenKey(role)) || browserStore.text(tokenKey(role)) || undefined,

  keep(role: Role, token: string): void {
    browserStore.writeText(tokenKey(role), token);
    if (role === "student") tabStore.writeText(tokenKey(role), token);
    tabStore.writeText(ROLE, role);
  },

  forget(role: Role): void {
    for (const store of [browserStore, tabStore]) store.writeText(tokenKey(role), "");
  },

  /** The role that this tab last signed in with, or else one that the browser has a sign-in for. */
  role(): Role | undefined {
    const last = tabStore.text(ROLE) as Role | "";
    return last || (["teacher", "student"] as const).find(signIns.token);
  },
};

/** Requests with the sign-in of one role. */
export const clientFor =
  (role: Role) =>
  <Reply>(method: string, path: string, options?: CallOptions) =>
    call<Reply>(method, path, signIns.token(role), options);
