// What is stored about platforms. People are known by a registration and their `sub`, never by an issuer alone, which
// many schools share.
import { type Db, stepOf } from "../database/schema.ts";

export type LtiTables = {
  /** The newest signs. `jwk` is the private key. */
  lti_keys: { id: string; jwk: string; created_at: string };
  /** `settings` is JSON. One without an owner is the administrator's. */
  lti_platforms: { id: string; owner_id: string | null; issuer: string; client_id: string; settings: string };
  lti_invitations: { hash: string; owner_id: string | null; expires_at: string };
  /** A launch that has begun. `hash` is that of its state, and `storage` the platform's frame that holds the proof. */
  lti_logins: {
    hash: string;
    platform_id: string;
    nonce: string;
    proof_hash: string;
    target: string;
    storage: string | null;
    expires_at: string;
  };
  /** `gradebook` is JSON. One process at a time sends a course's marks, and holds it until `busy_until`. */
  lti_courses: {
    course_id: string;
    platform_id: string;
    deployment: string;
    context: string;
    roster_url: string | null;
    gradebook: string | null;
    busy_until: string;
  };
  lti_teachers: { platform_id: string; sub: string; teacher_id: string };
  lti_students: { course_id: string; sub: string; student_id: string };
  /** `line_item` is the gradebook's column, if a launch has named one. */
  lti_links: {
    id: string;
    course_id: string;
    resource_link: string;
    assignment_id: string;
    line_item: string | null;
  };
  /** A link that waits for a teacher to choose its assignment. `request` is JSON. */
  lti_choices: { id: string; course_id: string; teacher_id: string; request: string; expires_at: string };
  /**
   * The queue. A row waits while it has a `next_try`, and has failed while it has an `error`. `revision` rises when
   * the row is queued again, and `stamp` is the timestamp that the platform was last given.
   */
  lti_scores: {
    link_id: string;
    student_id: string;
    points: number | null;
    maximum: number;
    submitted_at: string | null;
    release_at: string;
    revision: number;
    next_try: string | null;
    tries: number;
    error: string | null;
    stamp: string | null;
  };
};

export const lti = (db: Db) => db.withTables<LtiTables>();

export const ltiStep = stepOf("002-lti", {
  lti_keys: { columns: { id: "text", jwk: "text", created_at: "text" }, key: ["id"] },
  lti_platforms: {
    columns: { id: "text", owner_id: "teachers?", issuer: "text", client_id: "text", settings: "text" },
    key: ["id"],
    unique: [["issuer", "client_id"]],
  },
  lti_invitations: { columns: { hash: "text", owner_id: "teachers?", expires_at: "text" }, key: ["hash"] },
  lti_logins: {
    columns: {
      hash: "text",
      platform_id: "lti_platforms",
      nonce: "text",
      proof_hash: "text",
      target: "text",
      storage: "text?",
      expires_at: "text",
    },
    key: ["hash"],
    indexes: [["expires_at"]],
  },
  lti_courses: {
    columns: {
      course_id: "courses",
      platform_id: "lti_platforms",
      deployment: "text",
      context: "text",
      roster_url: "text?",
      gradebook: "text?",
      busy_until: "text",
    },
    key: ["course_id"],
    unique: [["platform_id", "deployment", "context"]],
  },
  lti_teachers: {
    columns: { platform_id: "lti_platforms", sub: "text", teacher_id: "teachers" },
    key: ["platform_id", "sub"],
  },
  lti_students: {
    columns: { course_id: "courses", sub: "text", student_id: "students" },
    key: ["student_id"],
    unique: [["course_id", "sub"]],
  },
  lti_links: {
    columns: {
      id: "text",
      course_id: "courses",
      resource_link: "text",
      assignment_id: "assignments",
      line_item: "text?",
    },
    key: ["id"],
    unique: [["course_id", "resource_link"]],
    indexes: [["assignment_id"]],
  },
  lti_choices: {
    columns: {
      id: "text",
      course_id: "courses",
      teacher_id: "teachers",
      request: "text",
      expires_at: "text",
    },
    key: ["id"],
  },
  lti_scores: {
    columns: {
      link_id: "lti_links",
      student_id: "students",
      points: "number?",
      maximum: "number",
      submitted_at: "text?",
      release_at: "text",
      revision: "integer",
      next_try: "text?",
      tries: "integer",
      error: "text?",
      stamp: "text?",
    },
    key: ["link_id", "student_id"],
    indexes: [["next_try"], ["student_id"]],
  },
});

export const after = (now: Date, milliseconds: number) =>
  new Date(now.getTime() + milliseconds).toISOString();
export const MINUTE = 60_000;
