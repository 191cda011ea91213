// Grades a class in the browser, with the same code as `blossom-lab grade`.

import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { counted } from "../../library/base/words.ts";
import { gradeClass } from "../../library/homework/class.ts";
import { type HandedIn, typedIds, withDropped } from "../../library/homework/handed-in.ts";
import { readSheet } from "../../library/homework/read-sheet.ts";
import { makeReport, type Report } from "../../library/homework/report.ts";
import { readRoster, type Student } from "../../library/homework/roster.ts";
import type { Sheet } from "../../library/homework/sheet.ts";
import { questionsStamp } from "../../library/homework/stamp.ts";
import { jsonOf } from "../../ui/exercise/dom.ts";
import { gradebookView } from "../../ui/exercise/gradebook-view.ts";
import { Panel } from "../../ui/exercise/panel.ts";
import { titled } from "../../ui/exercise/prose.ts";
import { columnField, type OpenRoster, openRosterFile } from "../../ui/exercise/roster-choice.ts";
import { define } from "../../ui/kit/parts.ts";
import { sheetStyles } from "../../ui/kit/sheet-styles.ts";
import { button, filePicker, note } from "../../ui/kit/widgets.ts";
import { asStored, type Draft, handedOutFrom, loadDraft, packShelf } from "./draft.ts";
import { droppedFiles, handedIn } from "./dropped-files.ts";
import { SLUGS } from "./pack.ts";
import { reportStyles, reportView } from "./report-view.ts";

type Part = "sheet" | "roster" | "files";

export class Grader extends Panel {
  static override styles = [
    sheetStyles,
    reportStyles,
    css`
      .page { min-height: 75vh; }
      .parts { display: grid; grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr)); gap: 0.8rem; }
      .part { border-style: dashed; border-color: var(--_soft); grid-template-rows: auto 1fr; }
      .part.filled { border-style: solid; border-color: var(--_border); }
    `,
  ];

  @state() private report?: Report;
  @state() private progress?: { done: number; total: number };
  #sheet?: Sheet;
  /** Why the sheet may not be the one that students answered. */
  #warning?: string;
  #roster?: OpenRoster;
  #students?: Student[];
  #adding = Promise.resolve();
  #files: HandedIn[] = [];
  #errors: Partial<Record<Part, string>> = {};
  #running?: AbortController;

  constructor() {
    super();
    // No browser keeps dropped files. The page keeps this element for as long as it is open.
    addEventListener("beforeunload", (event) => this.#files.length > 0 && event.preventDefault());
  }

  /** Runs one change of the inputs. If it fails, the earlier ones stay. */
  async #take(part: Part, change: () => unknown): Promise<void> {
    try {
      await change();
      delete this.#errors[part];
      this.requestUpdate();
      await this.#grade();
    } catch (error) {
      this.#errors[part] = messageOf(error);
      this.requestUpdate();
    }
  }

  #useSheet(read: () => unknown, warning?: string) {
    return this.#take("sheet", async () => {
      this.#sheet = readSheet(await read());
      this.#warning = warning;
    });
  }

  #useDraft(draft: Draft) {
    const out = handedOutFrom(draft);
    const changed = out && questionsStamp(out) !== questionsStamp(draft.sheet);
    const unknown =
      "This browser has no record that this draft was handed out. If students got another version, choose its file.";
    const stale =
      "Your draft is not the sheet that you handed out: its questions or variants have changed since, so right answers may be marked wrong.";
    return this.#useSheet(() => asStored(draft.sheet), changed ? stale : out ? undefined : unknown);
  }

  #useRoster(roster?: OpenRoster | Promise<OpenRoster>) {
    return this.#take("roster", async () => {
      this.#roster = await roster;
    });
  }

  #useFiles(found: HandedIn[] | Promise<HandedIn[]>) {
    return this.#take("files", async () => {
      const files = await found;
      // Drops are added one after the other, however long each takes to unpack.
      const adding = this.#adding.then(async () => {
        this.#files = await withDropped(this.#files, files);
      });
      this.#adding = adding.catch(() => {});
      await adding;
    });
  }

  #drop(part: Part, event: DragEvent): void {
    event.preventDefault();
    event.stopPropagation();
    const { dataTransfer } = event;
    const file = dataTransfer?.files[0];
    if (!file) return;
    if (part === "sheet") void this.#useSheet(() => jsonOf(file));
    else if (part === "roster") void this.#useRoster(openRosterFile(file));
    else void this.#useFiles(droppedFiles(dataTransfer));
  }

  async #grade(): Promise<void> {
    this.#running?.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    this.report = this.progress = undefined;
    const typed = this.#roster && (await typedIds(this.#files));
    if (signal.aborted) return;
    this.#roster &&= { ...this.#roster, typed, idLabel: this.#sheet?.idLabel };
    const [sheet, opened] = [this.#sheet, this.#roster];
    this.#students = undefined;
    this.requestUpdate();
    try {
      this.#students = opened && readRoster(opened.text, opened);
      if (opened) delete this.#errors.roster;
    } catch (error) {
      this.#errors.roster = messageOf(error);
      return;
    }
    const roster = this.#students;
    if (!sheet || this.#files.length === 0) return;
    const onProgress = (done: number, total: number) => {
      if (!signal.aborted) this.progress = { done, total };
    };
    try {
      const rows = await gradeClass(sheet, this.#files, { roster, signal, onProgress });
      if (!signal.aborted) Object.assign(this, { report: makeReport(sheet, rows), progress: undefined });
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }

  #part(
    part: Part,
    title: string,
    state: string | undefined,
    wanted: string,
    buttons: unknown[],
    more?: unknown,
  ) {
    const error = this.#errors[part];
    return html`<section class="card stack part ${state ? "filled" : ""}" aria-label=${title}
      @drop=${(event: DragEvent) => this.#drop(part, event)}>
      <h2>${title}</h2>
      <div class="stack tight" role="status">
        ${state ? html`<p>✓ ${titled(state)}</p>` : html`<p class="soft">${wanted}</p>`}
        ${error ? html`<p class="error">${error}</p>` : nothing}
        ${more}
      </div>
      <div class="row">${buttons}</div>
    </section>`;
  }

  /** Offers the sheets of the course pack that were handed out from this browser, as they were then. */
  #packChoice() {
    const offer = (slug: string) => {
      const sheet = packShelf(slug).handedOut();
      const use = () => this.#useSheet(() => sheet);
      return sheet ? button(titled(`Use “${sheet.title || slug}”`), use, { look: "quiet" }) : [];
    };
    return SLUGS.flatMap(offer);
  }

  override render() {
    const { report, progress } = this;
    const [sheet, roster, files, draft] = [this.#sheet, this.#students, this.#files, loadDraft()];
    const out = this.#warning && handedOutFrom(draft);
    const quiet = (label: string, act: () => unknown) => button(label, act, { look: "quiet" });
    const picked = (list: File[]) => list.map((file) => handedIn(file));
    const gradebook =
      report &&
      gradebookView(report, this.#roster, (next) => {
        this.#roster = next;
        this.requestUpdate();
      });
    return html`<div class="stack page" @dragover=${(event: Event) => event.preventDefault()}
      @drop=${(event: DragEvent) => this.#drop("files", event)}>
      <h1>Grade a class</h1>
      <p class="soft">Every answer is graded afresh, on this computer. No file is sent anywhere.</p>
      <div class="parts">
        ${this.#part(
          "sheet",
          "1. The sheet",
          sheet && `${sheet.title || "A sheet"}, ${counted(sheet.exercises.length, "exercise")}`,
          "Drop the sheet that you handed out.",
          [
            filePicker("Choose the sheet", ([file]) => this.#useSheet(() => jsonOf(file)), {
              accept: ".json",
            }),
            draft.sheet.exercises.length > 0 ? quiet("Use my draft", () => this.#useDraft(draft)) : nothing,
            out ? quiet("Use the one I handed out", () => this.#useSheet(() => out)) : nothing,
            this.#packChoice(),
          ],
          note(this.#warning, "bad"),
        )}
        ${this.#part(
          "roster",
          "2. The roster",
          roster && counted(roster.length, "student"),
          "Drop your course site’s gradebook export, or any CSV file with a column of ids. With no roster, the files give the ids.",
          [
            filePicker("Choose the roster", ([file]) => this.#useRoster(openRosterFile(file)), {
              accept: ".csv,.tsv,.txt",
            }),
            this.#roster ? quiet("Remove", () => this.#useRoster()) : nothing,
          ],
          columnField(this.#roster, sheet?.idLabel, (next) => this.#useRoster(next)),
        )}
        ${this.#part(
          "files",
          "3. The submissions",
          files.length > 0 ? counted(files.length, "file") : undefined,
          "Drop files, folders or zips.",
          [
            filePicker("Choose files", (list) => this.#useFiles(picked(list)), { multiple: true }),
            filePicker("Folder", (list) => this.#useFiles(picked(list)), { folder: true }),
            files.length > 0 ? quiet("Clear", () => this.#take("files", () => files.splice(0))) : nothing,
          ],
        )}
      </div>
      ${progress && html`<progress aria-label="Grading" value=${progress.done / progress.total}></progress>`}
      ${report ? reportView(report, gradebook) : nothing}
    </div>`;
  }
}

define("bl-grader", Grader);
