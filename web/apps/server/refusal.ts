import type { ContentfulStatusCode } from "hono/utils/http-status";
import { BlossomLabError } from "../../library/base/error.ts";

/** A refusal with its HTTP status. Any other `BlossomLabError` that blames the input is a 400. */
export class HttpRefusal extends BlossomLabError {
  readonly status: ContentfulStatusCode;
  /** In seconds. */
  retryAfter?: number;

  constructor(status: ContentfulStatusCode, reason: string, message: string, path = "") {
    super(status === 413 ? "too-large" : "invalid-input", message, { reason, path });
    this.status = status;
  }
}

export const refusal = (...parts: ConstructorParameters<typeof HttpRefusal>) => new HttpRefusal(...parts);

export const badField = (path: string, message: string) =>
  refusal(400, "bad-field", path ? `${path}: ${message}` : message, path);

/** Also for what exists but is someone else's, so that ids cannot be probed. */
export const notFound = (what: string) => refusal(404, "not-found", `There is no such ${what}.`);
