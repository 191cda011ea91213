// One student's work on an assignment: their mark and its changes, their extension, and each attempt.
import { css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type {
  Attempt,
  ClassRow,
  Extension,
  MarkChange,
  NewMark,
  ReceiptPage,
  TeacherAssignment,
} from "../../../library/homework/service.ts";
import { define, emit } from "../../../ui/kit/parts.ts";
import { button, choiceField, labelled, note } from "../../../ui/kit/widgets.ts";
import "./replay.ts";
import { ownZone, timeText } from "../times.ts";
import { api, escaped, type Fields, pointsText, Screen } from "./screen.ts";
import { attemptsField, readTime, timeField } from "./terms.ts";

/** Fires `bl-changed` when the marks must be fetched again. */
class StudentWork extends Screen {
  static override styles = [
    Screen.styles,
    css`
      .forms { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 24rem), 1fr)); gap: 0.8rem; }
      .mark, .extension { display: grid; grid-template-columns: 6rem minmax(0, 1fr); gap: 0.5rem; }
      .extension { grid-template-columns: minmax(0, 1fr) 6rem; }
      .list li { font-size: var(--_text); white-space: pre-line; }
    `,
  ];

  @property({ attribute: false }) assignment!: TeacherAssignment;
  @property({ attribute: false }) row!: ClassRow;
  @state() private receipts: ReceiptPage["submissions"] = [];
  @state() private attempt?: Attempt;
  /** The receipt of the attempt that was last asked for. */
  #wanted?: string;

  get #path(): string {
    return escaped`/assignments/${this.assignment.id}`;
  }

  get #zone(): string {
    return this.assignment.timeZone ?? ownZone();
  }

  protected override async load(): Promise<void> {
    const receipts: ReceiptPage["submissions"] = [];
    let next: string | undefined = this.#path + escaped`/submissions?student=${this.row.student}`;
    while (next) {
      const page: ReceiptPage = await api("GET", next);
      receipts.push(...page.submissions);
      next = page.next;
    }
    this.receipts = receipts;
    const receipt = this.#wanted ?? this.row.receipt ?? receipts.at(-1)?.receipt;
    if (receipt) await this.#show(receipt);
  }

  override willUpdate(changed: Map<string, unknown>): void {
    const before = changed.get("row") as ClassRow | undefined;
    if (before && (before.attempts !== this.row.attempts || before.grading !== this.row.grading))
      void this.reload();
  }

  async #show(receipt: string): Promise<void> {
    this.#wanted = receipt;
    const attempt = await api<Attempt>("GET", this.#path + escaped`/submissions/${receipt}`);
    if (receipt === this.#wanted) this.attempt = attempt;
  }

  async #put(part: "marks" | "extensions", body: NewMark | Extension, done: string): Promise<string> {
    await api("PUT", this.#path + escaped`/${part}/${this.row.student}`, { body });
    emit(this, "bl-changed", {});
    return done;
  }

  #mark() {
    const { points, attempts, override, history = [] } = this.row;
    const { maxPoints } = this.assignment;
    const shown = attempts > 0 || override ? points : undefined;
    const change = (field: Fields) => {
      const mark = { points: Number(field("points")), comment: field("comment").trim() || undefined };
      return this.#put("marks", mark, "The mark is changed.");
    };
    const restore = () =>
      this.act("mark", () => this.#put("marks", { points: null }, "The grader’s mark counts again."));
    const record = ({ by, at, before, points: after, comment }: MarkChange) => {
      const deed =
        after === null
          ? "restored the grader’s mark"
          : `changed ${pointsText(before ?? 0)} to ${pointsText(after)}`;
      return html`<li>${`${by} ${deed}`} <span class="soft">${timeText(at, this.#zone)}</span>${comment && html`<p>${comment}</p>`}</li>`;
    };
    const fields = html`<div class="mark">
      ${labelled("Points", html`<input name="points" type="number" required min="0" max=${maxPoints} step="any" value=${shown ?? ""} />`)}
      ${labelled("Comment for the student", html`<textarea name="comment" rows="1" .defaultValue=${override?.comment ?? ""}></textarea>`)}
    </div>`;
    return html`<form class="card stack" aria-label="Mark" @submit=${this.submits("mark", change)}>
      <h3>Mark: ${pointsText(shown)} of ${pointsText(maxPoints)}</h3>
      ${keyed(history.length, fields)}
      <div class="row"><button>Change the mark</button>${override ? button("Restore the grader’s", restore) : nothing}</div>
      ${this.outcomeAt("mark")}
      <ol class="list" aria-label="Changes" ?hidden=${history.length === 0}>${history.map(record)}</ol>
    </form>`;
  }

  #extension() {
    const { extension } = this.row;
    const grant = (field: Fields) => {
      const due = readTime(field("due"), this.#zone, extension?.due);
      const attempts = Number(field("attempts")) || undefined;
      if (!due && !attempts) throw new Error("Give a due time, a number of attempts, or both.");
      return this.#put("extensions", { due, attempts }, "The extension is granted.");
    };
    const remove = () =>
      this.act("extension", () => this.#put("extensions", {}, "The extension is removed."));
    const fields = html`<div class="extension">
      ${timeField(`Due (${this.#zone.replaceAll("_", " ")})`, "due", extension?.due, this.#zone)}
      ${attemptsField(extension?.attempts, String(this.assignment.attempts ?? "No limit"))}
    </div>`;
    return html`<form class="card stack" aria-label="Extension" @submit=${this.submits("extension", grant)}>
      <h3>Extension</h3>
      ${keyed(JSON.stringify(extension), fields)}
      <div class="row"><button>Grant the extension</button>${extension ? button("Remove it", remove) : nothing}</div>
      ${this.outcomeAt("extension")}
    </form>`;
  }

  #attempts() {
    const { receipts, attempt, row } = this;
    if (row.attempts === 0) {
      const active = row.activeAt && ` They last worked on ${timeText(row.activeAt, this.#zone)}.`;
      return note(
        row.started ? `They have handed nothing in.${active ?? ""}` : "They have not opened the assignment.",
      );
    }
    if (!attempt) return nothing;
    const titles = receipts.map(({ receipt, attempt: number, receivedAt, points, late }) => {
      const parts = [
        timeText(receivedAt, this.#zone),
        points !== undefined && `mark ${pointsText(points)}`,
        late && "late",
      ];
      return [
        receipt,
        `${number}. ${[...parts, receipt === row.receipt && "counts"].filter(Boolean).join(" · ")}`,
      ];
    });
    const choose = (receipt: string) => {
      this.#wanted = receipt;
      void this.act(receipt, () => this.#show(receipt));
    };
    return html`${choiceField("Attempt", Object.fromEntries(titles), this.#wanted ?? attempt.receipt, choose)}
      ${this.outcomeAt(this.#wanted ?? "")}
      ${note(attempt.grading && "This attempt is still being graded.")}
      <bl-replay ?hidden=${attempt.receipt !== this.#wanted} .attempt=${attempt}></bl-replay>`;
  }

  override render() {
    return html`<div class="stack">
      <div class="forms">${this.#mark()}${this.#extension()}</div>
      ${this.row.override ? nothing : this.row.notes.map((text) => note(text))}
      ${this.outcomeAt("load")}${this.#attempts()}
    </div>`;
  }
}

define("bl-student-work", StudentWork);
