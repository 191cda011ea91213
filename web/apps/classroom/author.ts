// Where a teacher writes a sheet, tries it as a student and hands it out.

import { type CSSResultGroup, css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { counted } from "../../library/base/words.ts";
import { pack } from "../../library/formats/link.ts";
import { titleOf } from "../../library/homework/questions/index.ts";
import { readExercise, readSheet } from "../../library/homework/read-sheet.ts";
import {
  type Exercise,
  hasVariants,
  isSheet,
  type Sheet,
  type Variants,
} from "../../library/homework/sheet.ts";
import { EMPTY } from "../../library/model/editable.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { readProblem } from "../../library/solver/internal.ts";
import { jsonOf } from "../../ui/exercise/dom.ts";
import { defineExercise } from "../../ui/exercise/exercise.ts";
import { type Message, messageNote } from "../../ui/exercise/sheet-notes.ts";
import { define } from "../../ui/kit/parts.ts";
import { lastPublished } from "../../ui/kit/service.ts";
import {
  announced,
  button,
  choiceButtons,
  filePicker,
  inputOf,
  labelled,
  note,
  textField,
} from "../../ui/kit/widgets.ts";
import {
  activeFilters,
  asStored,
  type Draft,
  draftOf,
  fairnessKey,
  faultOf,
  loadDraft,
  ownShelf,
  type Shelf,
  withExercise,
} from "./draft.ts";
import { SeedSearches } from "./seed-searches.ts";
import "./graph-panel.ts";
import "./hand-out.ts";
import { Panel } from "../../ui/exercise/panel.ts";
import { titled } from "../../ui/exercise/prose.ts";
import { sheetStyles } from "../../ui/kit/sheet-styles.ts";
import { settingsForm } from "./settings-form.ts";
import "./variants-panel.ts";

export type Tab = "write" | "preview" | "hand-out";

const withSeeds = (item: Exercise, seeds?: number[]): Exercise => {
  const { variants } = item.exercise;
  return { ...item, exercise: { ...item.exercise, variants: variants && { ...variants, seeds } } };
};

export class Author extends Panel {
  static override styles: CSSResultGroup = [
    sheetStyles,
    css`
      :host { container-type: inline-size; }
      .exercise, .heading { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem; }
      .pair { display: grid; grid-template-columns: 5.5rem minmax(0, 1fr); gap: 0.6rem; }
      .list button {
        max-width: 15rem; overflow: hidden; text-overflow: ellipsis; white-space: nowrap;
        display: inline-block;
      }
      [aria-label="Steps"] { gap: 0; border-bottom: 1px solid var(--_border); }
      [aria-label="Steps"] button { border: 0; border-radius: 0; background: none; }
      [aria-label="Steps"] [aria-pressed="true"] { box-shadow: 0 2px var(--_chosen); }
      @container (max-width: 24rem) { [aria-label="Steps"] button { padding-inline: 0.5rem; font-size: var(--_text); } }
      .who { max-width: 18rem; }
      @container (min-width: 48rem) {
        .exercise { grid-template-columns: minmax(0, 1fr) 21rem; }
        .heading { grid-template-columns: 1fr 1.4fr 1fr; }
      }
    `,
  ];

  /** There is a server to publish on. */
  @property({ type: Boolean }) served = false;
  @state() protected draft: Draft;
  @state() protected tab: Tab = "write";
  @state() private current = 0;
  @state() protected message?: Message & { undo?: () => void; undoLabel?: string };
  @state() private previewId = "student 1";
  protected readonly tabs: Record<Tab, string> = {
    write: "Write",
    preview: "Try as a student",
    "hand-out": "Hand out",
  };
  /** The ids that the field for printing starts with. */
  protected readonly printedIds?: string;
  readonly #shelf: Shelf;
  readonly #searches = new SeedSearches({
    progressed: () => this.requestUpdate(),
    failed: (error) =>
      Object.assign(this, { message: { text: `The search for variants failed. ${messageOf(error)}` } }),
    found: (id, seeds) => {
      const item = this.draft.sheet.exercises.find(({ exercise }) => exercise.id === id);
      if (item) this.#change(withSeeds(item, seeds));
    },
  });
  /** Changes when the draft is replaced from outside, so that the editor starts afresh. */
  #epoch = 0;
  #finished?: { of: Sheet; sheet: Sheet };

  constructor(shelf = ownShelf, draft = loadDraft()) {
    super();
    this.#shelf = shelf;
    this.draft = draft;
    defineExercise();
  }

  /** Another tab, opened from the playground, has added to the draft. */
  readonly #follow = (event: StorageEvent) => {
    if (!this.#shelf.isChangedBy(event)) return;
    this.draft = this.#shelf.load() ?? this.draft;
    this.#epoch++;
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("storage", this.#follow);
    this.#searches.follow(this.draft);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("storage", this.#follow);
    this.#searches.stop();
  }

  /** Makes a problem, or a copy of an exercise, the sheet's last exercise. Throws if it is neither. */
  add(value: unknown): void {
    readProblem(value);
    const document = value as ProblemDocument;
    this.#commit(withExercise(this.draft, document, document.exercise && readExercise(value).exercise));
    this.current = this.draft.sheet.exercises.length - 1;
    this.tab = "write";
  }

  /** A sheet takes the place of the draft. Anything else is added to it or, once that is published, starts the next. */
  open(value: unknown, name: string): void {
    if (isSheet(value)) this.#askToReplace(draftOf(readSheet(value)), `Opened ${name}.`);
    else if (this.#isPublished) this.#startNextWith(value);
    else this.add(value);
  }

  startNext(): void {
    if (this.#isPublished) this.replace(draftOf(), "Your last sheet is published, so this is a new one.");
  }

  get #isPublished(): boolean {
    return lastPublished.is(pack(this.draft.sheet));
  }

  #startNextWith(value: unknown): void {
    readProblem(value);
    const published = this.draft;
    const start = (draft: Draft) => {
      this.replace(draft);
      this.add(value);
    };
    start(draftOf());
    const text = "Your last sheet is published, so this exercise starts a new one.";
    this.message ??= { text, undo: () => start(published), undoLabel: "Add it to the last sheet instead" };
  }

  #commit(draft: Draft): void {
    this.draft = draft;
    this.message = this.#shelf.save(draft)
      ? undefined
      : { text: "This browser cannot keep your draft. Save the sheet under “Hand out” before you leave." };
    this.#searches.follow(this.draft);
  }

  protected replace(draft: Draft, text?: string): void {
    const before = this.draft;
    this.#epoch++;
    if (this.#shelf === ownShelf) lastPublished.forget();
    this.#commit(draft);
    if (text && before.sheet.exercises.length > 0) this.message = { text, undo: () => this.replace(before) };
  }

  /** Undo does not outlive a reload, so a draft that is not published goes only if the teacher agrees. */
  #askToReplace(draft: Draft, done: string): void {
    const replace = () => this.replace(draft, done);
    const { length } = this.draft.sheet.exercises;
    const text = `This replaces your draft and its ${counted(length, "exercise")}. To keep it, cancel and save it under “Hand out”.`;
    if (length === 0 || this.#isPublished) replace();
    else this.message = { text, choices: { "Replace the draft": replace } };
    void this.focusOn("#asking");
  }

  #withSheet(part: Partial<Sheet>): Draft {
    return { ...this.draft, sheet: { ...this.draft.sheet, ...part } };
  }

  /** Seeds that were accepted for another graph or other filters are dropped. */
  #change(next: Exercise, filters?: string[]): void {
    const id = next.exercise.id ?? "";
    const kept = (item: Exercise) => !filters && fairnessKey(item) === fairnessKey(next);
    const exercises = this.draft.sheet.exercises.map((item) =>
      item.exercise.id !== id ? item : kept(item) ? next : withSeeds(next),
    );
    const draft = this.#withSheet({ exercises });
    this.#commit(filters ? { ...draft, filters: { ...draft.filters, [id]: filters } } : draft);
  }

  async #open(file: File): Promise<void> {
    try {
      this.open(await jsonOf(file), file.name);
    } catch (error) {
      this.message = { text: `${file.name} was not opened. ${messageOf(error)}` };
    }
  }

  #exercise(item: Exercise, at: number) {
    const { exercises } = this.draft.sheet;
    const { id = "" } = item.exercise;
    const search = this.#searches.get(id);
    const fault = search?.busy ? undefined : faultOf(this.draft, item);
    const rest = exercises.filter((other) => other !== item);
    const move = (to: number) => {
      this.#commit(this.#withSheet({ exercises: [...rest.slice(0, to), item, ...rest.slice(to)] }));
      this.current = to;
    };
    const vary = ({ detail }: CustomEvent<Variants | null>) =>
      this.#change({ ...item, exercise: { ...item.exercise, variants: detail ?? undefined } });
    const look = "quiet";
    const actions = [
      button("Earlier", () => move(at - 1), { look, disabled: at === 0 }),
      button("Later", () => move(at + 1), { look, disabled: at === rest.length }),
      button("Duplicate", () => this.add(asStored(item)), { look, disabled: Boolean(fault) }),
      button(
        "Remove",
        () => this.replace(this.#withSheet({ exercises: rest }), `Removed exercise ${at + 1}.`),
        { look },
      ),
    ];
    const redraw = ({ detail }: CustomEvent<Exercise>) => this.#change(detail);
    const filter = ({ detail }: CustomEvent<string[]>) => this.#change(item, detail);
    return html`<section class="card stack" aria-label="Exercise ${at + 1}">
        <div class="row apart">
          <h2>Exercise ${at + 1}</h2>
          <div class="row">${actions}</div>
        </div>
        <div class="exercise">
          <bl-graph-panel .item=${item} @bl-item=${redraw}></bl-graph-panel>
          <div class="stack">${settingsForm(item, (next) => this.#change(next))}</div>
        </div>
        ${announced(note(fault, "bad"))}
      </section>
      <section class="card stack" aria-label="Variants">
        <bl-variants .item=${item} .filters=${activeFilters(this.draft, item)} .search=${search?.state}
          ?busy=${search?.busy} @bl-variants=${vary} @bl-filters=${filter}></bl-variants>
      </section>`;
  }

  #write() {
    const { title, description, idLabel, exercises } = this.draft.sheet;
    const at = Math.min(this.current, exercises.length - 1);
    const set = (key: keyof Sheet) => (text?: string) => this.#commit(this.#withSheet({ [key]: text }));
    const entry = (item: Exercise, i: number) =>
      button(
        titled(`${i + 1}. ${titleOf(item.title, item.exercise)}`),
        () => Object.assign(this, { current: i }),
        {
          pressed: i === at,
        },
      );
    return html`<div class="heading">
        ${textField("Title of the sheet", title, set("title"), { help: "Homework 1" })}
        ${textField("Introduction", description, set("description"), { rows: 1 })}
        ${textField("Ask students for", idLabel, set("idLabel"), { help: "Your student id" })}
      </div>
      <div class="row list" role="group" aria-label="Exercises">
        ${exercises.map(entry)}${button("+ New exercise", () => this.add(EMPTY))}
      </div>
      ${
        at < 0
          ? note(html`Draw a graph here with “New exercise”, or take one from the
              <a href="../">playground</a> with “Make an exercise”. The <a href="./#pack">course pack</a> has sheets
              that are ready to use.`)
          : keyed(`${this.#epoch} ${exercises[at].exercise.id}`, this.#exercise(exercises[at], at))
      }`;
  }

  /** Why the sheet cannot leave yet. */
  #faults(): string[] {
    const { draft } = this;
    const faults = draft.sheet.exercises.flatMap((item, i) => {
      const fault = faultOf(draft, item);
      return fault ? `Exercise ${i + 1}: ${fault}` : [];
    });
    return draft.sheet.exercises.length === 0 ? ["The sheet has no exercise yet."] : faults;
  }

  /** `more` is added to the address of the page that publishes. */
  protected publishButton(more = "") {
    return this.served ? button("Publish", () => this.#publish(more), { look: "primary" }) : nothing;
  }

  #publish(more: string): void {
    const faults = this.#faults();
    if (faults.length > 0) this.message = { text: `The sheet cannot be published yet. ${faults.join(" ")}` };
    else location.assign(`../course/#publish=${pack(this.draft.sheet)}${more}`);
  }

  /** The later tabs, which need a whole sheet. */
  #whole() {
    const { draft } = this;
    const faults = this.#faults();
    if (faults.length > 0) return faults.map((fault) => note(fault, "bad"));
    if (this.#finished?.of !== draft.sheet)
      this.#finished = { of: draft.sheet, sheet: asStored(draft.sheet) };
    const { sheet } = this.#finished;
    if (this.tab === "hand-out")
      return html`<bl-hand-out .sheet=${sheet} .shelf=${this.#shelf} .ids=${this.printedIds}></bl-hand-out>`;
    const typed = (event: Event) =>
      Object.assign(this, { previewId: inputOf(event).value.trim() || this.previewId });
    const who = labelled(
      "As the student with the id",
      html`<input .value=${this.previewId} @change=${typed} />`,
    );
    return html`<div class="who" ?hidden=${!hasVariants(sheet)}>${who}</div>
      <bl-exercise preview .source=${sheet} student=${this.previewId}></bl-exercise>`;
  }

  protected heading() {
    return html`<div class="row apart">
      <h1>Write a sheet</h1>
      <div class="row">
        ${filePicker("Open a file", ([file]) => this.#open(file), { accept: ".json" })}
        ${button("New sheet", () => this.#askToReplace(draftOf(), "Started a new sheet."))}
        ${this.publishButton()}
      </div>
    </div>`;
  }

  override render() {
    const { message, tab } = this;
    const undo = message?.undo;
    const dismiss = () => Object.assign(this, { message: undefined });
    return html`<div class="stack">
      ${this.heading()}
      ${choiceButtons("Steps", Object.entries(this.tabs), tab, (key) => Object.assign(this, { tab: key }))}
      ${announced(undo ? note(html`${message.text} ${button(message.undoLabel ?? "Undo", undo)}`) : message && messageNote(message, dismiss))}
      ${tab === "write" ? this.#write() : this.#whole()}
    </div>`;
  }
}

define("bl-author", Author);
