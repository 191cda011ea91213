// One student's work on an assignment: their mark and its changes, their extension, each attempt, and their draft.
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
  StudentDraft,
  TeacherAssignment,
} from "../../../library/homework/service.ts";
import { define, emit } from "../../../ui/kit/parts.ts";
import { button, choiceField, labelled, note } from "../../../ui/kit/widgets.ts";
import "./replay.ts";
import { ownZone, timeText } from "../times.ts";
import { api, escaped, type Fields, pointsText, Screen } from "./screen.ts";
import { attemptsField, readTime, timeField } from "./terms.ts";

const DRAFT = "draft";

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
  /** A receipt, or `DRAFT`. */
  @state() private chosen?: string;
  @state() private shown?: { key: string; work: Attempt | StudentDraft };

  get #wanted(): string {
    return this.chosen ?? this.row.receipt ?? DRAFT;
  }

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
    await this.#show(this.#wanted);
  }

  override willUpdate(changed: Map<string, unknown>): void {
    const before = changed.get("row") as ClassRow | undefined;
    const differs = (key: keyof ClassRow) => before && before[key] !== this.row[key];
    const watchesDraft = this.#wanted === DRAFT && differs("activeAt");
    if (watchesDraft || (["attempts", "grading", "receipt", "points", "late"] as const).some(differs))
      void this.reload();
  }

  async #show(key: string): Promise<void> {
    const path = key === DRAFT ? escaped`/drafts/${this.row.student}` : escaped`/submissions/${key}`;
    const work = await api<Attempt | StudentDraft>("GET", this.#path + path);
    if (key === this.#wanted) this.shown = { key, work };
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
      ${labelled("Comment", html`<textarea name="comment" rows="1" .defaultValue=${override?.comment ?? ""}></textarea>`)}
    </div>`;
    return html`<form class="card stack" aria-label="Mark" @submit=${this.submits("mark", change)}>
      <h3>${shown === undefined ? "No mark yet" : `Mark: ${pointsText(shown)} of ${pointsText(maxPoints)}`}</h3>
      ${keyed(history.length, fields)}
      <p class="soft">The student sees both once their feedback is due, or the time for handing in is over.</p>
      <div class="row"><button>Change the mark</button>${override ? button("Restore the grader’s", restore) : nothing}</div>
      ${this.outcomeAt("mark")}
      <ol class="list" aria-label="Changes" ?hidden=${history.length === 0}>${history.map(record)}</ol>
    </form>`;
  }

  #extension() {
    const { extension } = this.row;
    // The class's due time may have been moved past the extension, which then has no effect.
    const ownDue = extension?.due && extension.due > (this.assignment.due ?? "") ? extension.due : undefined;
    const grant = (field: Fields) => {
      const due = readTime(field("due"), this.#zone, ownDue);
      const attempts = Number(field("attempts")) || undefined;
      if (!due && !attempts) throw new Error("Give a due time, a number of attempts, or both.");
      return this.#put("extensions", { due, attempts }, "The extension is granted.");
    };
    const remove = () =>
      this.act("extension", () => this.#put("extensions", {}, "The extension is removed."));
    const fields = html`<div class="extension">
      ${timeField(`Due (${this.#zone.replaceAll("_", " ")})`, "due", ownDue, this.#zone)}
      ${attemptsField(extension?.attempts, String(this.assignment.attempts ?? "No limit"))}
    </div>`;
    return html`<form class="card stack" aria-label="Extension" @submit=${this.submits("extension", grant)}>
      <h3>Extension</h3>
      ${keyed(JSON.stringify(extension), fields)}
      <p class="soft">What you leave empty stays as it is for the class.</p>
      <div class="row"><button>Grant the extension</button>${extension ? button("Remove it", remove) : nothing}</div>
      ${this.outcomeAt("extension")}
    </form>`;
  }

  #attempts() {
    const { receipts, shown, row } = this;
    if (!shown) return nothing;
    const titles = receipts.map(({ receipt, attempt, receivedAt, points, late }) => {
      const parts = [
        timeText(receivedAt, this.#zone),
        points !== undefined && `mark ${pointsText(points)}`,
        late && "late",
        receipt === row.receipt && "counts",
      ];
      return [receipt, `${attempt}. ${parts.filter(Boolean).join(" · ")}`];
    });
    const choices = { ...Object.fromEntries(titles), [DRAFT]: "Their draft" };
    const choose = (key: string) => {
      this.chosen = key;
      void this.act(key, () => this.#show(key));
    };
    return html`${receipts.length > 0 ? choiceField("Attempt", choices, this.#wanted, choose) : nothing}
      ${this.outcomeAt(this.#wanted)}
      <div class="stack" ?hidden=${shown.key !== this.#wanted}>
        ${note("receipt" in shown.work ? shown.work.grading && "This attempt is still being graded." : this.#draftText(shown.work))}
        ${"receipt" in shown.work ? html`<p class="soft">Receipt <code>${shown.work.receipt}</code></p>` : nothing}
        <bl-replay .attempt=${shown.work}></bl-replay>
      </div>`;
  }

  #draftText({ savedAt }: StudentDraft): string {
    const { started, attempts } = this.row;
    if (!started) return "They have not opened the assignment. These are the questions that they will get.";
    const draft = savedAt
      ? `This is their draft as of ${timeText(savedAt, this.#zone)}. A draft is not graded.`
      : "They have saved no draft. These are their questions.";
    return attempts > 0 ? draft : `They have handed nothing in. ${draft}`;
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
