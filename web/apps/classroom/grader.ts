// Grades a class in the browser, with the same code as `blossom-lab grade`.

import { css, html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { counted } from "../../library/base/words.ts";
import { gradeClass, type Row } from "../../library/homework/class.ts";
import { type HandedIn, withDropped } from "../../library/homework/handed-in.ts";
import { describeCounts, makeReport, type Report, reportCsv } from "../../library/homework/report.ts";
import { readRoster, type Student } from "../../library/homework/roster.ts";
import { readSheet, type Sheet } from "../../library/homework/sheet.ts";
import { questionsStamp } from "../../library/homework/stamp.ts";
import { download, jsonOf } from "../../ui/exercise/dom.ts";
import { Panel } from "../../ui/exercise/panel.ts";
import { titled } from "../../ui/exercise/prose.ts";
import { define } from "../../ui/kit/parts.ts";
import { sheetStyles } from "../../ui/kit/sheet-styles.ts";
import { button, filePicker, note } from "../../ui/kit/widgets.ts";
import { asStored, type Draft, handedOutFrom, loadDraft } from "./draft.ts";
import { columnField, type OpenRoster, openRosterFile } from "./roster-choice.ts";

type Part = "sheet" | "roster" | "files";

const bytesOf = async (file: File) => new Uint8Array(await file.arrayBuffer());
const handedIn = (file: File, path: string): HandedIn => ({
  path,
  size: file.size,
  read: () => bytesOf(file),
});

async function filesUnder(entry: FileSystemEntry): Promise<HandedIn[]> {
  if (entry.isFile) {
    const path = entry.fullPath.slice(1);
    const file = new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [
      await file.then(
        (found) => handedIn(found, path),
        (error) => ({ path, size: 0, read: () => Promise.reject(error) }),
      ),
    ];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: HandedIn[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return files;
    for (const inner of batch) files.push(...(await filesUnder(inner)));
  }
}

export class Grader extends Panel {
  static override styles = [
    sheetStyles,
    css`
      .page { min-height: 75vh; }
      .parts { display: grid; grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr)); gap: 0.8rem; }
      .part { border-style: dashed; border-color: var(--_soft); grid-template-rows: auto 1fr; }
      .part.filled { border-style: solid; border-color: var(--_border); }
      .figures { display: flex; flex-wrap: wrap; gap: 0.5rem 2.2rem; margin: 0; }
      dd { margin: 0; font-size: var(--_title); font-weight: 600; }
      .correct { color: var(--_good); }
      .unreadable, .missing, .unmatched, .failed { color: var(--_bad); }
      .marks :is(td, th):not(:last-child) { white-space: nowrap; }
      .marks td:last-child { min-width: 14rem; }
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
    const files = [...(event.dataTransfer?.files ?? [])];
    const entries = [...(event.dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
    if (files.length === 0) return;
    if (part === "sheet") void this.#useSheet(() => jsonOf(files[0]));
    else if (part === "roster") void this.#useRoster(openRosterFile(files[0]));
    else if (!entries.some(({ isDirectory }) => isDirectory))
      void this.#useFiles(files.map((file) => handedIn(file, file.name)));
    else void this.#useFiles(Promise.all(entries.map(filesUnder)).then((lists) => lists.flat()));
  }

  async #grade(): Promise<void> {
    this.#running?.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    const [sheet, opened] = [this.#sheet, this.#roster];
    this.report = this.progress = this.#students = undefined;
    try {
      this.#students = opened && readRoster(opened.text, { ...opened, idLabel: sheet?.idLabel });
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

  #row({ student, name, file, status, points, exercises, notes }: Row, columns: number): TemplateResult {
    const marks =
      status === "graded" && exercises
        ? exercises.map(
            (mark) =>
              html`<td class=${mark.verdict} title=${mark.feedback}>
                ${+mark.points.toFixed(2)} ${mark.verdict === "correct" ? "✓" : `(${mark.verdict})`}
              </td>`,
          )
        : html`<td colspan=${columns} class=${status}>${status}</td>`;
    return html`<tr><th scope="row">${student || file}</th>${this.#roster ? html`<td>${name}</td>` : nothing}
      <td class="number">${points === undefined ? "" : +points.toFixed(2)}</td>
      ${marks}<td class="soft">${notes.join(" ")}</td></tr>`;
  }

  #results(report: Report) {
    const { statuses, points, maxPoints, exercises } = report.summary;
    const figure = (term: string, value?: number) =>
      value === undefined
        ? nothing
        : html`<div><dt class="soft">${term}</dt><dd>${+value.toFixed(2)}</dd></div>`;
    return html`<section class="card stack" aria-label="Class summary">
        <div class="row apart">
          <h2>Class summary</h2>
          <div class="row">
            ${button("Save CSV", () => download("marks.csv", reportCsv(report), "text/csv"), { look: "primary" })}
            ${button("Save JSON", () => download("marks.json", JSON.stringify(report, null, 1), "application/json"))}
          </div>
        </div>
        <dl class="figures">
          ${Object.entries(statuses).map(([status, count]) => figure(status, count))}
          ${figure(`mean, out of ${maxPoints}`, points?.mean)}${figure("median", points?.median)}
        </dl>
        <div class="scroll" tabindex="0" role="group" aria-label="By exercise"><table>
          <thead><tr><th>Exercise</th><th class="number">Mean</th><th>Verdicts</th><th>Mistakes</th></tr></thead>
          <tbody>${exercises.map(
            ({ title, meanScore = 0, verdicts, reasons }, i) => html`<tr>
            <th scope="row">${i + 1}. ${titled(title)}</th>
            <td class="number">${Math.round(meanScore * 100)}%</td>
            <td>${describeCounts(verdicts)}</td><td>${Object.entries(reasons)
              .map(([reason, count]) => `${reason.replaceAll("-", " ")} (${count})`)
              .join(", ")}</td></tr>`,
          )}</tbody>
        </table></div>
      </section>
      <section class="card scroll" tabindex="0" aria-label="Marks"><table class="marks">
        <thead><tr>
          <th>Student</th>${this.#roster ? html`<th>Name</th>` : nothing}<th class="number">Points</th>
          ${exercises.map((_, i) => html`<th>No. ${i + 1}</th>`)}<th>Notes</th>
        </tr></thead>
        <tbody>${report.rows.map((row) => this.#row(row, exercises.length))}</tbody>
      </table></section>`;
  }

  override render() {
    const { report, progress } = this;
    const [sheet, roster, files, draft] = [this.#sheet, this.#students, this.#files, loadDraft()];
    const out = this.#warning && handedOutFrom(draft);
    const quiet = (label: string, act: () => unknown) => button(label, act, { look: "quiet" });
    const picked = (list: File[]) => list.map((file) => handedIn(file, file.webkitRelativePath || file.name));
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
          ],
          note(this.#warning, "bad"),
        )}
        ${this.#part(
          "roster",
          "2. The roster",
          roster && counted(roster.length, "student"),
          "Drop a CSV file with a column of ids. With no roster, each file’s name is its student’s id.",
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
      ${report ? this.#results(report) : nothing}
    </div>`;
  }
}

define("bl-grader", Grader);
