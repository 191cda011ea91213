// Reading what a platform answers.
import * as v from "valibot";
import { PlatformError, type Reply } from "./outbound.ts";

/** Moodle answers 409 to a second score within one second. */
const PASSING = [401, 403, 408, 409, 425, 429];
/** Canvas and Open edX answer 400 to a score that is not the newest, and Canvas 422 until the assignment is published. */
const PASSING_WORDS = /timestamp|unpublished/i;
/** Canvas throttles with 403. */
const THROTTLING_WORDS = /rate limit/i;

/** `what` completes "The platform refused ...". */
export function requireSuccess(reply: Reply, what: string): Reply {
  const { status, headers, text } = reply;
  if (status >= 200 && status < 300) return reply;
  const isPage = String(headers["content-type"]).includes("html");
  const words = isPage
    ? ""
    : text
        .replace(/[\s\p{Cc}]+/gu, " ")
        .trim()
        .slice(0, 200);
  const pause = String(headers["retry-after"]);
  throw new PlatformError(`The platform refused ${what} with status ${status}${words ? `: ${words}` : "."}`, {
    lasting: status < 500 && !PASSING.includes(status) && !PASSING_WORDS.test(words),
    general: [401, 429, 502, 503, 504].includes(status) || THROTTLING_WORDS.test(words),
    retryAfter: Number(pause) * 1000 || Date.parse(pause) - Date.now() || 0,
  });
}

export function readReply<Schema extends v.GenericSchema>(
  schema: Schema,
  reply: Reply,
  what: string,
): v.InferOutput<Schema> {
  const read = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), requireSuccess(reply, what).text);
  if (read.success) return read.output;
  const field = v.getDotPath(read.issues[0]);
  const fault = field ? `has no valid "${field}"` : "is not the JSON that LTI prescribes";
  throw new PlatformError(`The platform's answer to ${what} ${fault}.`);
}

/** The target of `Link: <...>; rel="next"`, unaltered. */
export function nextPage({ headers }: Reply): string | undefined {
  for (const [, target, parameters] of String(headers.link ?? "").matchAll(/<([^>]*)>([^<]*)/g))
    if (/;\s*rel\s*=\s*("([^"]* )?next[ "]|next\b)/i.test(parameters)) return target;
  return undefined;
}

/** Text that both databases can store: PostgreSQL takes no NUL. */
export const storable = (longest: number) => v.pipe(v.string(), v.maxLength(longest), v.excludes("\0"));
export const Identifier = v.pipe(storable(255), v.nonEmpty());
export const Address = v.pipe(storable(2000), v.url(), v.regex(/^https?:/i));

/** A name or a title. Platforms leave them out, or send null, as their privacy settings say. */
export const Label = v.fallback(
  v.optional(
    v.pipe(
      v.string(),
      v.transform(
        (text) =>
          text
            .replace(/\p{Cc}/gu, " ")
            .trim()
            .slice(0, 190) || undefined,
      ),
    ),
  ),
  undefined,
);
