// The tables. Columns are text or numbers, which both databases read alike: times are ISO 8601 in UTC, flags are 0 or 1.
import type { CreateTableBuilder, Kysely } from "kysely";

export interface Tables {
  teachers: { id: string; name: string; email: string | null; password: string | null };
  courses: { id: string; title: string; join_hash: string | null; created_at: string };
  course_teachers: { course_id: string; teacher_id: string };
  /** `login` is the id that people see, and `login_key` its normal form, which picks the variant. */
  students: {
    id: string;
    course_id: string;
    login: string;
    login_key: string;
    name: string;
    position: number;
    link_hash: string | null;
  };
  sessions: { hash: string; teacher_id: string | null; student_id: string | null; expires_at: string };
  /** One without a course is for the first teacher. */
  invitations: { hash: string; course_id: string | null; expires_at: string };
  /** `sheet` and `terms` are JSON. `revision` rises with each edit. */
  assignments: {
    id: string;
    course_id: string;
    title: string;
    max_points: number;
    sheet: string;
    terms: string;
    revision: number;
    created_at: string;
  };
  extensions: { assignment_id: string; student_id: string; due: string | null; attempts: number | null };
  /** A student's first visit makes the row, with revision 0. */
  drafts: { assignment_id: string; student_id: string; answers: string; revision: number; saved_at: string };
  /** `marks` is JSON, and `points` its total before any penalty. Both are null until the grader has finished. */
  submissions: {
    receipt: string;
    assignment_id: string;
    student_id: string;
    attempt: number;
    idempotency_key: string | null;
    received_at: string;
    points: number | null;
    marks: string | null;
  };
  /** A submission's text. It stands apart so that a table of marks does not read through it. */
  answers: { receipt: string; text: string };
  mark_changes: {
    assignment_id: string;
    student_id: string;
    position: number;
    points: number | null;
    points_before: number | null;
    comment: string | null;
    changed_by: string;
    changed_at: string;
  };
}

export type Db = Kysely<Tables>;

/** One migration. Once released it never changes. */
export interface Step {
  name: string;
  /** The tables that it makes, each after those that it refers to. A backup holds them in this order. */
  tables: string[];
  up(db: Kysely<unknown>): Promise<void>;
}

type Table = CreateTableBuilder<string, string>;

const TYPES = { text: "text", integer: "integer", number: "double precision" } as const;

/** Columns by name. A type that ends in `?` may be null, and any other word names the table whose `id` it holds. */
function withColumns(table: Table, columns: Record<string, string>): Table {
  return Object.entries(columns).reduce((built, [name, declared]) => {
    const type = declared.replace("?", "");
    const plain = TYPES[type as keyof typeof TYPES];
    return built.addColumn(name, plain ?? "text", (column) => {
      const linked = plain ? column : column.references(`${type}.id`).onDelete("cascade");
      return declared.endsWith("?") ? linked : linked.notNull();
    });
  }, table);
}

const OF_STUDENT = { assignment_id: "assignments", student_id: "students" };

interface Layout {
  columns: Record<string, string>;
  key: string[];
  unique?: string[][];
  indexes?: string[][];
  more?(table: Table): Table;
}

const FIRST_TABLES: Record<string, Layout> = {
  teachers: {
    columns: { id: "text", name: "text", email: "text?", password: "text?" },
    key: ["id"],
    unique: [["email"]],
  },
  courses: {
    columns: { id: "text", title: "text", join_hash: "text?", created_at: "text" },
    key: ["id"],
    unique: [["join_hash"]],
  },
  course_teachers: {
    columns: { course_id: "courses", teacher_id: "teachers" },
    key: ["teacher_id", "course_id"],
  },
  students: {
    columns: {
      id: "text",
      course_id: "courses",
      login: "text",
      login_key: "text",
      name: "text",
      position: "integer",
      link_hash: "text?",
    },
    key: ["id"],
    unique: [["course_id", "login_key"], ["link_hash"]],
    indexes: [["course_id", "position"]],
  },
  sessions: {
    columns: { hash: "text", teacher_id: "teachers?", student_id: "students?", expires_at: "text" },
    key: ["hash"],
    indexes: [["student_id"], ["expires_at"]],
  },
  invitations: { columns: { hash: "text", course_id: "courses?", expires_at: "text" }, key: ["hash"] },
  assignments: {
    columns: {
      id: "text",
      course_id: "courses",
      title: "text",
      max_points: "number",
      terms: "text",
      revision: "integer",
      created_at: "text",
      sheet: "text",
    },
    key: ["id"],
    indexes: [["course_id"]],
  },
  extensions: {
    columns: { ...OF_STUDENT, due: "text?", attempts: "integer?" },
    key: ["assignment_id", "student_id"],
  },
  drafts: {
    columns: { ...OF_STUDENT, revision: "integer", saved_at: "text", answers: "text" },
    key: ["assignment_id", "student_id"],
    indexes: [["student_id"]],
  },
  submissions: {
    columns: {
      receipt: "text",
      ...OF_STUDENT,
      attempt: "integer",
      idempotency_key: "text?",
      received_at: "text",
      points: "number?",
      marks: "text?",
    },
    key: ["receipt"],
    unique: [
      ["student_id", "assignment_id", "attempt"],
      ["student_id", "assignment_id", "idempotency_key"],
    ],
    indexes: [["assignment_id", "received_at", "receipt"], ["points"]],
  },
  answers: {
    columns: { receipt: "text", text: "text" },
    key: ["receipt"],
    more: (table) =>
      table.addForeignKeyConstraint("answers_receipt", ["receipt"], "submissions", ["receipt"], (link) =>
        link.onDelete("cascade"),
      ),
  },
  mark_changes: {
    columns: {
      ...OF_STUDENT,
      position: "integer",
      points: "number?",
      points_before: "number?",
      comment: "text?",
      changed_by: "text",
      changed_at: "text",
    },
    key: ["assignment_id", "student_id", "position"],
  },
};

/** A migration that makes tables. */
export const stepOf = (name: string, layouts: Record<string, Layout>): Step => ({
  name,
  tables: Object.keys(layouts),
  async up({ schema }) {
    for (const [name, { columns, key, unique = [], indexes = [], more }] of Object.entries(layouts)) {
      const table = withColumns(schema.createTable(name), columns).addPrimaryKeyConstraint(
        `${name}_key`,
        key,
      );
      await (more?.(table) ?? table).execute();
      for (const indexed of [...unique, ...indexes]) {
        const index = schema
          .createIndex(`${name}_by_${indexed.join("_")}`)
          .on(name)
          .columns(indexed);
        await (unique.includes(indexed) ? index.unique() : index).execute();
      }
    }
  },
});

export const coursesStep = stepOf("001-courses", FIRST_TABLES);
