// Grades a class in the browser, with the same code as `blossom-lab grade`.
import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { LIMITS } from "../../library/base/limits.ts";
import { filesInZip, gradeClass, type HandedIn, type Row } from "../../library/homework/class.ts";
import { describeCounts, makeReport, type Report, reportCsv } from "../../library/homework/report.ts";
import { readRoster, type Student } from "../../library/homework/roster.ts";
import { readSheet, type Sheet } from "../../library/homework/sheet.ts";
import { counted } from "../../library/kinds/figure.ts";
import { download, jsonOf, textOf } from "../../ui/exercise/dom.ts";
import { classroomStyles } from "../../ui/exercise/styles.ts";
import { button, filePicker } from "../../ui/exercise/widgets.ts";
import { define } from "../../ui/kit/parts.ts";
import { loadDraft } from "./draft.ts";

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

/** One zip, or one folder, stands for what is in it. */
async function unwrapped(files: HandedIn[], isFolder: boolean): Promise<HandedIn[]> {
  if (isFolder) return files.map((file) => ({ ...file, path: file.path.slice(file.path.indexOf("/") + 1) }));
  if (files.length !== 1 || !/\.zip$/i.test(files[0].path)) return files;
  if (files[0].size > LIMITS.fileBytes)
    throw new Error("The zip is too large. Unpack it and drop the folder.");
  return filesInZip(await files[0].read());
}

export class Grader extends LitElement {
  static override properties = { report: { state: true }, progress: { state: true } };
  static override styles = [
    classroomStyles,
    css`
      .page { min-height: 75vh; }
      .parts { display: grid; grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr)); gap: 0.8rem; }
      .part { border-style: dashed; border-color: var(--_soft); grid-template-rows: auto 1fr; }
      .part.filled { border-style: solid; border-color: var(--_border); }
      .figures { display: flex; flex-wrap: wrap; gap: 0.5rem 2.2rem; margin: 0; }
      dd { margin: 0; font-size: 1.5rem; font-weight: 600; }
      .correct { color: var(--_good); }
      .unreadable, .missing, .unmatched, .failed { color: var(--_bad); }
      .marks :is(td, th):not(:last-child) { white-space: nowrap; }
      .marks td:last-child { min-width: 14rem; }
    `,
  ];

  declare private report?: Report;
  declare private progress?: { done: number; total: number };
  #sheet?: Sheet;
  #roster?: Student[];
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

  #useSheet(read: () => unknown) {
    return this.#take("sheet", async () => {
      this.#sheet = readSheet(await read());
    });
  }

  #useRoster(file?: File) {
    return this.#take("roster", async () => {
      this.#roster = file && readRoster(await textOf(file));
    });
  }

  /** Adds to the files so far; one of the same name is replaced. */
  #useFiles(found: HandedIn[] | Promise<HandedIn[]>, isFolder = false) {
    return this.#take("files", async () => {
      const all = [...this.#files, ...(await unwrapped(await found, isFolder))];
      this.#files = [...new Map(all.map((file) => [file.path, file])).values()];
    });
  }

  #drop(part: Part, event: DragEvent): void {
    event.preventDefault();
    event.stopPropagation();
    const files = [...(event.dataTransfer?.files ?? [])];
    const entries = [...(event.dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
    if (files.length === 0) return;
    if (part === "sheet") void this.#useSheet(() => jsonOf(files[0]));
    else if (part === "roster") void this.#useRoster(files[0]);
    else if (!entries.some(({ isDirectory }) => isDirectory))
      void this.#useFiles(files.map((file) => handedIn(file, file.name)));
    else
      void this.#useFiles(
        Promise.all(entries.map(filesUnder)).then((lists) => lists.flat()),
        entries.length === 1,
      );
  }

  async #grade(): Promise<void> {
    this.#running?.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    const [sheet, roster] = [this.#sheet, this.#roster];
    this.report = this.progress = undefined;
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

  #part(part: Part, title: string, state: string | undefined, wanted: string, buttons: unknown[]) {
    const error = this.#errors[part];
    return html`<section class="card stack part ${state ? "filled" : ""}" aria-label=${title}
      @drop=${(event: DragEvent) => this.#drop(part, event)}>
      <h2>${title}</h2>
      <div role="status">
        ${state ? html`<p>✓ ${state}</p>` : html`<p class="soft">${wanted}</p>`}
        ${error ? html`<p class="error">${error}</p>` : nothing}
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
            <th scope="row">${i + 1}. ${title}</th>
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
    const [sheet, roster, files, draft] = [this.#sheet, this.#roster, this.#files, loadDraft().sheet];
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
            draft.exercises.length > 0 ? quiet("Use my draft", () => this.#useSheet(() => draft)) : nothing,
          ],
        )}
        ${this.#part(
          "roster",
          "2. The roster",
          roster && counted(roster.length, "student"),
          "Drop a CSV file with a column “id”. With no roster, each file’s name is its student’s id.",
          [
            filePicker("Choose the roster", ([file]) => this.#useRoster(file), { accept: ".csv,.tsv,.txt" }),
            roster ? quiet("Remove", () => this.#useRoster()) : nothing,
          ],
        )}
        ${this.#part(
          "files",
          "3. The submissions",
          files.length > 0 ? counted(files.length, "file") : undefined,
          "Drop files, a folder or a zip.",
          [
            filePicker("Choose files", (list) => this.#useFiles(picked(list)), { multiple: true }),
            filePicker("Folder", (list) => this.#useFiles(picked(list), true), { folder: true }),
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
