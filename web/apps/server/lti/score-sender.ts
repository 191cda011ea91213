// Sends queued marks. Each course's go one after another, so a slow gradebook holds up no other course.
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../../../../wasm/runtime/message.ts";
import type { Service } from "../context.ts";
import type { Db } from "../database/schema.ts";
import { isOpenEdx, OPEN_EDX_NEEDS_COLUMN, openEdxPoints } from "./open-edx.ts";
import { PlatformError } from "./outbound.ts";
import { type Connection, connectionOf } from "./platforms.ts";
import type { PlatformServices } from "./services.ts";
import { after, lti, MINUTE } from "./tables.ts";

const SWEEP = 1000;
/** How long a course stays with a process that has died. */
const LEASE = 2 * MINUTE;
const LONGEST_PAUSE = 60 * MINUTE;
/** About three days. */
const MOST_TRIES = 80;

const dueScores = (db: Db, now: Date) =>
  lti(db)
    .selectFrom("lti_scores")
    .innerJoin("lti_links", "lti_links.id", "link_id")
    .where("next_try", "<=", now.toISOString())
    .where("release_at", "<", now.toISOString());

const nextScore = (db: Db, now: Date, courseId: string) =>
  dueScores(db, now)
    .innerJoin("lti_students", "lti_students.student_id", "lti_scores.student_id")
    .innerJoin("assignments", "assignments.id", "assignment_id")
    .selectAll("lti_scores")
    .select(["sub", "title", "assignment_id", "resource_link", "line_item"])
    .where("lti_links.course_id", "=", courseId)
    .orderBy("next_try")
    .limit(1)
    .executeTakeFirst();
type Due = NonNullable<Awaited<ReturnType<typeof nextScore>>>;

/** The row, unless it has been queued again since it was read. */
const updateOf = (db: Db, { link_id, student_id, revision }: Due) =>
  lti(db)
    .updateTable("lti_scores")
    .where((row) => row.and({ link_id, student_id, revision }));

function outcomeOf({ tries: before }: Due, now: Date, failure?: PlatformError) {
  if (!failure) return { tries: 0, error: null, next_try: null };
  const tries = before + 1;
  const pause = Math.min(Math.max(1000 * 2 ** tries, failure.retryAfter), LONGEST_PAUSE);
  return {
    tries,
    error: failure.message,
    next_try: failure.lasting || tries >= MOST_TRIES ? null : after(now, pause),
  };
}

/** One process's turn at one course. */
class Round {
  readonly #service: Service;
  readonly #services: PlatformServices;
  readonly #connection: Connection;
  readonly #columns = new Map<string, Promise<string>>();
  #heldUntil: string;
  /** Once the platform as a whole has failed, the other marks share that outcome without troubling it. */
  #outage?: PlatformError;

  constructor(service: Service, services: PlatformServices, connection: Connection) {
    this.#service = service;
    this.#services = services;
    this.#connection = connection;
    this.#heldUntil = connection.busy_until;
  }

  async run(stopping: AbortSignal): Promise<void> {
    const { store, now, log } = this.#service;
    // What fails now is due later than this, and so waits for another round.
    const start = now();
    while (!stopping.aborted) {
      const score = await store.write((db) => this.#take(db, start));
      if (!score) break;
      const failure = this.#outage ?? (await this.#send(score));
      if (failure && stopping.aborted) break;
      if (failure && !this.#outage)
        log("mark-not-returned", { assignment: score.assignment_id, lasting: failure.lasting });
      if (failure?.general) this.#outage = failure;
      await store.write((db) =>
        updateOf(db, score)
          .set(outcomeOf(score, now(), failure))
          .execute(),
      );
    }
    await store.write((db) => this.#hold(db, ""));
  }

  /** False if another process has the course. */
  async #hold(db: Db, until: string): Promise<boolean> {
    const { numUpdatedRows } = await lti(db)
      .updateTable("lti_courses")
      .set({ busy_until: until })
      .where((row) => row.and({ course_id: this.#connection.course_id, busy_until: this.#heldUntil }))
      .executeTakeFirst();
    // Having lost the course, this round must not match, and so release, another's hold.
    this.#heldUntil = numUpdatedRows ? until : "lost";
    return numUpdatedRows > 0;
  }

  async #take(db: Db, start: Date): Promise<(Due & { stamp: string }) | undefined> {
    const now = this.#service.now();
    const score =
      (await this.#hold(db, after(now, LEASE))) && (await nextScore(db, start, this.#connection.course_id));
    if (!score) return undefined;
    // Timestamps must rise, and Moodle compares whole seconds.
    const stamp = new Date(
      Math.max(now.getTime(), score.stamp ? Date.parse(score.stamp) + 1000 : 0),
    ).toISOString();
    await updateOf(db, score).set({ stamp }).execute();
    return { ...score, stamp };
  }

  async #send(score: Due & { stamp: string }): Promise<PlatformError | undefined> {
    try {
      const column = this.#columns.get(score.link_id) ?? this.#columnOf(score);
      this.#columns.set(score.link_id, column);
      const { platform, context } = this.#connection;
      const points = score.points ?? undefined;
      await this.#services.postScore(platform, await column, {
        userId: score.sub,
        points: isOpenEdx(context) ? openEdxPoints(points) : points,
        maximum: score.maximum,
        timestamp: score.stamp,
        submittedAt: score.submitted_at ?? undefined,
      });
      return undefined;
    } catch (error) {
      return error instanceof PlatformError
        ? error
        : new PlatformError(`The mark could not be sent: ${messageOf(error)}`);
    }
  }

  async #columnOf({ line_item, resource_link, assignment_id, title, maximum }: Due): Promise<string> {
    if (line_item) return line_item;
    const { platform, gradebook, context } = this.#connection;
    if (isOpenEdx(context)) throw new PlatformError(OPEN_EDX_NEEDS_COLUMN, { lasting: true });
    if (!gradebook)
      throw new PlatformError(
        "The platform offers no gradebook. Let the tool send grades there, and open the link again.",
        { lasting: true },
      );
    const column = {
      resourceLinkId: resource_link,
      resourceId: assignment_id,
      label: title,
      scoreMaximum: maximum,
    };
    return this.#services.lineItem(platform, JSON.parse(gradebook), column);
  }
}

/** Sends until `stopping` fires, and settles once all has been put down. */
export async function sendScores(
  service: Service,
  services: PlatformServices,
  stopping: AbortSignal,
): Promise<void> {
  const { store, now, log } = service;
  const rounds = new Map<string, Promise<void>>();
  const postponed = (error: unknown) => void log("grade-return-postponed", { cause: messageOf(error) });
  const serve = async (courseId: string) => {
    const connection = await connectionOf(store.db, courseId);
    if (connection && connection.busy_until < now().toISOString())
      await new Round(service, services, connection).run(stopping);
  };
  while (await sleep(SWEEP, true, { signal: stopping }).catch(() => false)) {
    const due = await dueScores(store.db, now()).select("course_id").distinct().execute().catch(postponed);
    for (const { course_id } of due ?? []) {
      if (!rounds.has(course_id))
        rounds.set(
          course_id,
          serve(course_id)
            .catch(postponed)
            .finally(() => rounds.delete(course_id)),
        );
    }
  }
  await Promise.all(rounds.values());
}
