// The page on which a student works, hands in, and reads their feedback.
import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { listed } from "../../../library/base/words.ts";
import { isBlank, setAside, typingFault } from "../../../library/homework/form/typing.ts";
import { titleOf } from "../../../library/homework/questions/index.ts";
import type { Attempt } from "../../../library/homework/service.ts";
import type { Sheet } from "../../../library/homework/sheet.ts";
import { showable } from "../../../library/homework/showable.ts";
import type { Answer } from "../../../library/model/answer.ts";
import { Panel } from "../../../ui/exercise/panel.ts";
import { plainTitle, titled } from "../../../ui/exercise/prose.ts";
import "../../../ui/exercise/question-card.ts";
import type { QuestionCard } from "../../../ui/exercise/question-card.ts";
import { modal } from "../../../ui/kit/dialog.ts";
import { define } from "../../../ui/kit/parts.ts";
import { announced, button } from "../../../ui/kit/widgets.ts";
import { barStyles, handInBar } from "./bar.ts";
import type { Desk } from "./desk.ts";
import { answerTo, type Kept, same } from "./draft.ts";
import type { Enrolment } from "./enrolments.ts";
import { handInStyles, handIns } from "./hand-ins.ts";
import { pageStyles } from "./page.ts";
import { Pulse } from "./pulse.ts";
import { Slot } from "./slot.ts";
import { penaltyText, termsOf } from "./wording.ts";

export class AssignmentPage extends Panel {
  static override styles = [
    pageStyles,
    handInStyles,
    barStyles,
    css`
      dl { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 0.15rem 0.8rem; margin: 0; font-size: var(--_text); }
      dt { color: var(--_soft); }
      dd { margin: 0; }
      dialog ul { display: grid; gap: 0.4rem; margin: 0; padding-inline-start: 1.2rem; }
      #shown { scroll-margin: 1rem; }
    `,
  ];

  enrolment!: Enrolment;
  desk!: Desk;
  joined = false;
  /** The receipt of the attempt that the student chose to see, or "" for their draft. */
  @state() private chosen?: string;
  @state() private asking = false;
  @state() private busy = false;
  readonly #pulse = new Pulse(this);
  #sheet?: Sheet;
  #slots: Slot[] = [];
  #announced?: Desk["outcome"];
  /** The answers changed between the press and the hand-in. */
  #mergedUnseen = false;

  /** The attempt on show. When no more can be handed in, it is at first the one that counts. */
  get #attempt(): Attempt | undefined {
    const { attempts, assignment, latest, takesHandIns } = this.desk;
    if (this.chosen !== undefined) return attempts.get(this.chosen);
    return takesHandIns ? undefined : (attempts.get(assignment.mark?.receipt ?? "") ?? latest);
  }

  override willUpdate(): void {
    const { sheet, title } = this.desk.assignment;
    if (sheet === this.#sheet) return;
    if (!same(sheet, this.#sheet)) this.#slots = sheet.exercises.map((_, i) => new Slot(sheet, i));
    this.#sheet = sheet;
    document.title = `${plainTitle(title || "Homework")} · Blossom Lab`;
  }

  override updated(): void {
    const { outcome } = this.desk;
    if (outcome === this.#announced) return;
    this.#announced = outcome;
    // A receipt that comes after a wait must not take the student out of a field.
    const isTyping = this.shadowRoot?.activeElement?.matches("bl-question");
    if (outcome && "receipt" in outcome && !isTyping) void this.focusOn("#hand-ins");
  }

  #cards(): QuestionCard[] {
    return [...this.renderRoot.querySelectorAll<QuestionCard>("bl-question")];
  }

  #changed(): void {
    this.desk.outcome = undefined;
    this.#pulse.saveSoon();
    this.requestUpdate();
  }

  /** What the student should know before handing in, and where to go to mend the first of it. */
  #warnings(): { texts: string[]; mend?: { position: number; key?: string } } {
    const { assignment, attemptsLeft, latest, questionsChanged, draft } = this.desk;
    const { answers } = draft.kept;
    const texts: string[] = [];
    const blanks: number[] = [];
    let mend: { position: number; key?: string } | undefined;
    for (const [position, slot] of this.#slots.entries()) {
      const answer = slot.show(answerTo(slot.id, answers));
      const fault = answer && typingFault(slot.question, answer);
      if (fault) {
        texts.push(`Question ${position + 1} cannot be read. ${fault.message}`);
        mend ??= { position, key: fault.key };
      } else if (this.#cards()[position]?.unplayed) {
        texts.push(`Question ${position + 1} has a move that you typed and did not play.`);
        mend ??= { position, key: "move" };
      } else if (!answer || isBlank(slot.question, answer)) blanks.push(position);
    }
    if (blanks.length > 0) {
      const numbers = listed(blanks.map((position) => String(position + 1)));
      texts.push(
        blanks.length > 1 ? `Questions ${numbers} have no answer.` : `Question ${numbers} has no answer.`,
      );
      mend ??= { position: blanks[0] };
    }
    if (questionsChanged) texts.push("Your teacher has changed the questions since you began.");
    if (latest && same(latest.answers, answers))
      texts.push(`You handed in the same answers as attempt ${latest.attempt}.`);
    if (assignment.state === "late") {
      const replaces =
        latest && assignment.counts === "last" ? ` It replaces attempt ${latest.attempt}.` : "";
      texts.push(`The due time has passed. A late hand-in ${penaltyText(assignment)}.${replaces}`);
    }
    if (attemptsLeft === 1)
      texts.push(
        `This is your ${latest ? "last" : "only"} attempt. You cannot change your answers afterwards.`,
      );
    return { texts, mend };
  }

  async #press(): Promise<void> {
    const { desk } = this;
    if (this.busy) return;
    this.busy = true;
    // The due time may have passed, or another device may have handed in.
    const [{ answers, pending }, waited] = [desk.draft.kept, desk.trouble];
    if (pending || !waited) await desk.refresh();
    if (!pending && !desk.takesHandIns) {
      const refusal =
        desk.attemptsLeft > 0 ? "The time for handing in has run out." : "You have no attempts left.";
      desk.outcome = { refusal };
    } else if (!pending) {
      this.#mergedUnseen = !same(answers, desk.draft.kept.answers);
      if (this.#mergedUnseen || this.#warnings().texts.length > 0) this.asking = true;
      else await this.#handIn();
    }
    this.busy = false;
  }

  async #handIn(): Promise<void> {
    Object.assign(this, { asking: false, chosen: undefined, busy: true });
    await this.focusOn("#hand-in");
    this.desk.acceptQuestions();
    await this.desk.handIn();
    this.busy = false;
  }

  #question() {
    const { texts, mend } = this.#warnings();
    if (this.#mergedUnseen) texts.unshift("Your answers have just changed, perhaps on another device.");
    const close = async () => {
      this.asking = false;
      await this.focusOn("#hand-in");
    };
    const goBack = async () => {
      await close();
      if (mend) await this.#cards()[mend.position].enter(mend.key);
    };
    const body = html`<ul>${texts.map((text) => html`<li>${text}</li>`)}</ul>
      <div class="row">
        ${button("Yes, hand in", () => this.#handIn(), mend ? {} : { look: "primary" })}
        ${button(mend ? `Go to question ${mend.position + 1}` : "Not yet", goBack, mend ? { look: "primary" } : {})}
      </div>`;
    return modal("asking", "Hand in now?", body, close);
  }

  async #show(receipt: string): Promise<void> {
    if (receipt) await this.desk.read(receipt);
    if (receipt && !this.desk.attempts.has(receipt)) return;
    this.chosen = receipt;
    await this.updateComplete;
    if (this.renderRoot.querySelector("#shown")) await this.focusOn("#shown");
    else await this.#cards()[0].enter();
  }

  #rivalNote({ id }: Slot, position: number) {
    const { draft } = this.desk;
    const swap = () => {
      draft.swapWithRival(id);
      this.#changed();
    };
    const keep = async () => {
      draft.put("rivals", id, undefined);
      this.requestUpdate();
      await this.#cards()[position].enter();
    };
    return html`<div class="note row apart">
      <p>You also answered question ${position + 1} on another device, so there are two versions. The one below is handed in.</p>
      <div class="row">${button("Show the other", swap)}${button("Keep this one", keep)}</div>
    </div>`;
  }

  #card(slot: Slot, position: number, kept: Kept, attempt?: Attempt) {
    const { id, question } = slot;
    const { draft, latest, takesHandIns } = this.desk;
    const given = answerTo(id, (attempt ?? kept).answers);
    const answer = slot.show(given);
    // Feedback on the last hand-in stays beside an answer for as long as that stands.
    const graded = attempt ?? (same(given, answerTo(id, latest?.answers)) ? latest : undefined);
    const grade = graded?.feedback?.exercises.find(({ exercise }) => exercise === id);
    const aside = [answerTo(id, kept.aside)]
      .flat()
      .flatMap((other) => (other && showable(question, other)) || []);
    const locked = Boolean(attempt) || !takesHandIns;
    const revise = ({ detail }: CustomEvent<Answer>) => {
      draft.put("aside", id, setAside(aside, answer, detail));
      draft.put("answers", id, detail);
      slot.revise(detail);
      this.#changed();
    };
    const heading =
      (this.#slots.length > 1 ? `${position + 1}. ` : "") + titleOf(question.title, question.settings);
    return html`${announced(!locked && answerTo(id, kept.rivals) ? this.#rivalNote(slot, position) : nothing)}
      ${keyed(
        question,
        html`<bl-question heading=${heading} .question=${question} .answer=${answer} .aside=${aside} .grade=${grade}
          .earned=${grade?.points} ?finished=${Boolean(grade)} ?locked=${locked} @bl-answer=${revise}></bl-question>`,
      )}`;
  }

  /** Says whose answers the cards hold, unless they are the draft that can still be handed in. */
  #shownNote(kept: Kept, attempt?: Attempt) {
    const { takesHandIns, latest, assignment } = this.desk;
    if (!attempt && takesHandIns) return nothing;
    const hasOwnDraft = !same(kept.answers, {}) && !same(kept.answers, latest?.answers);
    const why =
      assignment.state === "closed" ? "This assignment is closed." : "You have used all your attempts.";
    const text = attempt
      ? `These are your answers of attempt ${attempt.attempt}.${attempt.grading ? " They are being marked." : ""}`
      : hasOwnDraft || latest
        ? "This is your draft, which was not handed in."
        : "You handed nothing in.";
    const label = takesHandIns ? "Back to my draft" : hasOwnDraft && "Show my unsent draft";
    return html`<div id="shown" class="note row apart" tabindex="-1">
      <p>${takesHandIns ? nothing : html`<strong>${why}</strong>`} ${text}</p>
      ${attempt && label ? button(label, () => this.#show("")) : nothing}
    </div>`;
  }

  override render() {
    const { desk, enrolment } = this;
    const { assignment, takesHandIns } = desk;
    const { description } = assignment.sheet;
    const [{ kept }, attempt] = [desk.draft, this.#attempt];
    const accept = () => {
      desk.acceptQuestions();
      this.requestUpdate();
    };
    const changed = html`<div class="note bad row apart">
      <p>Your teacher has changed the questions since you began. Check that your answers still fit.</p>
      ${button("I have checked", accept)}
    </div>`;
    const bar = {
      busy: this.busy,
      byLink: enrolment.byLink,
      working: takesHandIns && !attempt,
      press: () => this.#press(),
    };
    return html`<div class="stack">
      <bl-student-account .enrolment=${enrolment} ?joined=${this.joined}></bl-student-account>
      <h1>${titled(assignment.title || "Homework")}</h1>
      <dl>${termsOf(assignment, desk.now).map(([label, text]) => html`<dt>${label}</dt><dd>${text}</dd>`)}</dl>
      ${description ? html`<bl-prose .text=${description}></bl-prose>` : nothing}
      ${handIns(desk, attempt?.receipt, (receipt) => this.#show(receipt))}
      ${announced(takesHandIns && desk.questionsChanged ? changed : nothing)}
      ${this.#shownNote(kept, attempt)}
      ${this.#slots.map((slot, position) => this.#card(slot, position, kept, attempt))}
    </div>
    ${handInBar(desk, bar)}
    ${this.asking && takesHandIns ? this.#question() : nothing}`;
  }
}

define("bl-student-assignment", AssignmentPage);
