// Reading what a request holds. Whatever is wrong with it is refused by name.
import * as v from "valibot";
import { parseJson } from "../../library/formats/json-text.ts";
import { MOST_SUBMISSION_BYTES } from "../../library/homework/submission.ts";
import type { Call } from "./context.ts";
import { badField, refusal } from "./refusal.ts";

/** A teacher sends sheets and rosters, a student answers, and anyone else a short form. */
const MOST_BYTES = { admin: 2 ** 22, teacher: 2 ** 22, student: MOST_SUBMISSION_BYTES, nobody: 2 ** 14 };

/** It counts what arrives, since a length need not be announced. */
export async function readText(c: Call): Promise<string> {
  const most = MOST_BYTES[c.var.actor?.role ?? "nobody"];
  const size = most < 2 ** 20 ? `${most / 2 ** 10} kB` : `${most / 2 ** 20} MB`;
  const tooLarge = () => refusal(413, "too-large", `The request is larger than ${size}.`);
  if (Number(c.req.header("content-length")) > most) throw tooLarge();
  const chunks: Buffer[] = [];
  let bytes = 0;
  try {
    for await (const chunk of c.env.incoming.iterator({ destroyOnReturn: false })) {
      bytes += chunk.length;
      if (bytes > most) break;
      chunks.push(chunk);
    }
  } catch {
    throw badField("", "The request broke off before its end.");
  }
  if (bytes > most) throw tooLarge();
  return Buffer.concat(chunks).toString();
}

export async function readBody<S extends v.GenericSchema>(c: Call, schema: S): Promise<v.InferOutput<S>> {
  const text = await readText(c);
  const value = text.trim() === "" ? undefined : parseJson(text);
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw badField("", "The request needs a JSON object as its body.");
  const parsed = v.safeParse(schema, value, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const steps = (issue.path ?? []).map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  const path = steps.join("").replace(/^\./, "").slice(0, 200);
  if (issue.expected === "never") throw badField(path, "There is no such field.");
  throw badField(path, issue.input === undefined ? "This is missing." : `${issue.message.slice(0, 300)}.`);
}

/** One line of text. */
export const line = (most = 200) =>
  v.pipe(
    v.string("This must be text"),
    v.trim(),
    v.maxLength(most, `This may have at most ${most} characters`),
    v.regex(/^[^\p{Cc}\p{Cs}]*$/u, "This must be one line, without control characters"),
  );

export const filled = (most = 200) => v.pipe(line(most), v.nonEmpty("This must not be empty"));

/** Text that either database can hold. */
export const storable = (text: string) => text.replace(/[\0\p{Cs}]/gu, "\uFFFD");

export function whole(least: number, most: number) {
  const message = `This must be a whole number from ${least} to ${most}`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(most, message));
}

const TIME = /^([12]\d{3}-\d\d-\d\d)T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)$/i;

/** `Date` alone would read 30 February as a day in March, and a time without a zone in the server's own. */
function isTime(text: string): boolean {
  const day = TIME.exec(text)?.[1];
  return !!day && !Number.isNaN(Date.parse(text)) && new Date(day).toISOString().startsWith(day);
}

const TIME_FORM = "This must be a time in ISO 8601 with its zone, such as 2027-03-01T17:00:00+01:00";

export const time = v.pipe(
  v.string(TIME_FORM),
  v.check(isTime, TIME_FORM),
  v.transform((text) => new Date(text).toISOString()),
);
