import { html, LitElement, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { asError } from "../../library/base/error.ts";
import { solvingOf } from "../../library/kinds/solving.ts";
import type { EditorDocument } from "../../library/model/editable.ts";
import { pathTo } from "../../library/solver/index.ts";
import "../../ui/editor/editor.ts";
import type { Transaction } from "../../library/editing/history.ts";
import { witnessHighlight } from "../../library/kinds/figure.ts";
import type { Frame, Highlight } from "../../library/model/frame.ts";
import { NOTHING, type Selection, single } from "../../library/model/selection.ts";
import { problemFrame } from "../../library/replay/answer.ts";
import type { ChangeDetail, Editor } from "../../ui/editor/editor.ts";
import { handleKey, isTyping } from "../../ui/editor/keys.ts";
import { modalStyles } from "../../ui/kit/dialog.ts";
import { keepFocus } from "../../ui/kit/focus.ts";
import { formStyles } from "../../ui/kit/forms.ts";
import { headerStyles } from "../../ui/kit/header.ts";
import { icon } from "../../ui/kit/icons.ts";
import { define } from "../../ui/kit/parts.ts";
import { applyScheme, type Scheme } from "../../ui/kit/scheme.ts";
import type { Hit } from "../../ui/view/graph-view.ts";
import { type DialogName, dialog } from "./dialogs/dialog.ts";
import { dialogStyles } from "./dialogs/styles.ts";
import { dock } from "./dock.ts";
import { Exploring, type Question } from "./exploring.ts";
import { download, type ExportFormat } from "./exports.ts";
import { type Example, startOf } from "./gallery.ts";
import { header } from "./header.ts";
import { faultNotice, type Notice, remarkView } from "./remarks.ts";
import { progress, side, type Tab } from "./side.ts";
import { Solving } from "./solving.ts";
import { pageStyles, remarkStyles } from "./styles.ts";
import type { Drawing } from "./work/desk.ts";
import type { Place } from "./work/place.ts";
import { Work } from "./work/work.ts";

const NARROW = "(max-width: 760px) and (orientation: portrait), (max-width: 560px)";

/** The page. `work` holds the document; this solves it and puts the panels around it. */
export class Playground extends LitElement {
  static override properties = Object.fromEntries(
    [
      "tab",
      "dialog",
      "notice",
      "folded",
      "duals",
      "lit",
      "pointedAt",
      "narrow",
      "sheetOpen",
      "scheme",
      "dropping",
    ].map((name) => [name, { state: true }]),
  );
  static override styles = [formStyles, headerStyles, modalStyles, remarkStyles, pageStyles, dialogStyles];

  declare tab: Tab;
  declare dialog?: DialogName;
  declare notice?: Notice;
  declare folded: Set<string>;
  declare duals: boolean;
  /** What the pointer is on in a panel, and the blossom that it is on in the drawing. */
  declare lit?: Highlight;
  declare pointedAt?: string;
  declare narrow: boolean;
  declare sheetOpen: boolean;
  declare scheme: Scheme;
  declare private dropping: boolean;
  readonly solving = new Solving(() => this.requestUpdate());
  readonly exploring = new Exploring(() => this.requestUpdate());
  readonly work = new Work(this);
  #selection: Selection = NOTHING;
  #drawing?: Drawing;
  #layout = "";
  #listening?: AbortController;
  #lights: { from: unknown[]; list: Highlight[] } = { from: [], list: [] };

  constructor() {
    super();
    this.tab = "answer";
    this.folded = new Set();
    this.duals = true;
    this.sheetOpen = false;
    keepFocus(this);
  }

  get document(): EditorDocument {
    return this.work.desk.document;
  }

  get editor(): Editor {
    return this.renderRoot.querySelector("bl-editor") as Editor;
  }

  get frame(): Frame | undefined {
    return this.exploring.job.value?.frame ?? this.solving.frame;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal };
    const narrow = matchMedia(NARROW);
    const resize = () => {
      this.narrow = narrow.matches;
    };
    resize();
    this.scheme = applyScheme();
    narrow.addEventListener("change", resize, options);
    addEventListener("keydown", (event) => this.#key(event), options);
    addEventListener("paste", (event) => this.#paste(event), options);
    addEventListener("popstate", () => this.work.navigated(), options);
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, (event) => this.#drag(event), options);
    for (const type of ["pagehide", "visibilitychange"])
      addEventListener(type, () => this.work.settle(), options);
    addEventListener("beforeunload", (event) => this.work.leaving(event), options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
  }

  override firstUpdated(): void {
    this.work.start();
  }

  override willUpdate(): void {
    const edge = single(this.#selection)?.kind === "edge" ? this.#selection.edges[0] : undefined;
    this.exploring.follow(this.tab === "explore" ? this.solving.answer.value : undefined, edge);
    this.toggleAttribute("narrow", this.narrow);
  }

  override updated(): void {
    const watching = this.solving.watching !== undefined;
    const layout = `${watching} ${this.narrow && this.sheetOpen}`;
    // In a large graph, the reader's zoom is worth more than seeing it all.
    if (layout !== this.#layout && this.document.graph.nodes.length <= 100) void this.editor.fit();
    this.#layout = layout;
    if (this.#drawing) this.work.keepPlace(this.solving.place);
  }

  /** Brings the page into step with the desk. */
  follow(said: string): void {
    const { history, drawing } = this.work.desk;
    const switched = drawing !== this.#drawing;
    const first = this.#drawing === undefined;
    this.#drawing = drawing;
    if (switched) {
      this.stopWatching();
      this.notify();
      if (this.tab === "explore") this.tab = "answer";
    }
    this.editor.adopt(history, said);
    if (switched) this.editor.welcome();
    // The keys of the drawing work at once, unless someone is typing or a dialog is still open.
    if (switched && !first && !this.dialog && this.tab !== "text")
      this.editor.view.focus({ preventScroll: true });
    this.requestUpdate();
  }

  askHowToRead(): void {
    this.openDialog("import");
  }

  watchFrom(place: Place): void {
    if (place.step === undefined) this.stopWatching();
    else this.solving.watch(place);
  }

  presentExample({ steps, explore, edge }: Example, picked: boolean): void {
    if (steps) this.solving.watch(steps);
    this.setSheet(picked && !steps);
    if (explore) this.explore(explore);
    if (edge !== undefined) this.editor.select({ nodes: [], edges: [edge] });
  }

  notify(notice?: Notice): void {
    const hadFocus = this.renderRoot.querySelector(".notice:focus-within");
    this.notice = notice;
    if (hadFocus) this.editor.view.focus({ preventScroll: true });
  }

  openDialog(name?: DialogName): void {
    // Closing a dialog, and not just removing it, gives the focus back to where it was.
    this.renderRoot.querySelector("dialog")?.close();
    this.dialog = name;
  }

  showTab(tab: Tab): void {
    this.tab = tab;
    this.lit = undefined;
    if (tab === "explore") this.stopWatching();
  }

  explore(question: Question): void {
    this.exploring.question = question;
    this.showTab("explore");
    this.setSheet(true);
  }

  /** An example that starts from a matching does so again, unless another start is given. */
  watch(initial = startOf(this.document)): void {
    if (this.tab === "explore") this.tab = "answer";
    this.folded = new Set();
    this.solving.watch({ initial: initial?.length ? initial : undefined });
    this.editor.select(NOTHING);
    this.setSheet(false);
    void this.updateComplete.then(() => this.renderRoot.querySelector("bl-player")?.focus());
  }

  stopWatching(): void {
    this.folded = new Set();
    this.solving.stopWatching();
  }

  setSheet(open: boolean): void {
    this.sheetOpen = open;
  }

  setScheme(scheme: Scheme): void {
    this.scheme = applyScheme(scheme);
  }

  async export(format: ExportFormat): Promise<void> {
    const { document, frame = problemFrame(this.document), folded, duals, solving } = this;
    try {
      await download(
        format,
        { document, frame, folded, duals, result: solving.solved?.result },
        solving.watching?.position,
      );
    } catch (error) {
      this.notify(faultNotice(`Nothing was exported. ${asError(error).message}`));
    }
  }

  #changed({ document, solve }: ChangeDetail): void {
    this.work.desk.go(this.editor.history);
    window.document.title = document.title ? `${document.title} · Blossom Lab` : "Blossom Lab";
    if (solve) {
      this.lit = this.pointedAt = undefined;
      this.notify();
      if (this.folded.size > 0) this.folded = new Set();
      this.solving.solve(document);
    }
    this.requestUpdate();
  }

  #key(event: KeyboardEvent): void {
    if (this.dialog) return;
    handleKey(this.editor, event, event.target === document.body);
    if (event.defaultPrevented || isTyping(event)) return;
    // The player's keys reach it wherever the focus is.
    this.renderRoot.querySelector("bl-player")?.handleKey(event);
    if (event.key !== "?") return;
    this.openDialog("help");
    event.preventDefault();
  }

  #receive(data: DataTransfer | null): void {
    const text = data?.getData("text/plain") ?? "";
    // A spreadsheet puts a picture of the cells on the clipboard, beside their text.
    if (data?.files[0] && !(text && data.files[0].type.startsWith("image/")))
      void this.work.files.open(data.files[0]);
    else if (!this.editor.paste(text)) this.work.openText(text);
  }

  #paste(event: ClipboardEvent): void {
    if (event.defaultPrevented || isTyping(event) || this.dialog) return;
    event.preventDefault();
    this.#receive(event.clipboardData);
  }

  #drag(event: DragEvent): void {
    const ours = event.dataTransfer?.types.includes("Files") === true;
    this.dropping = ours && event.type === "dragover";
    if (!ours) return;
    event.preventDefault();
    if (event.type === "drop") this.#receive(event.dataTransfer);
  }

  /** The same array while nothing changes, so that the drawing is not redrawn. */
  #highlights(): Highlight[] {
    const { solving, document, lit } = this;
    const witness = (solving.answer.error ?? solving.run.error)?.witness;
    const paths = !solving.watching && solving.solved?.result.paths ? solving.solved : undefined;
    const end = paths && single(this.#selection)?.kind === "node" ? this.#selection.nodes[0] : undefined;
    const from = [witness, lit, paths, end];
    if (from.some((value, i) => value !== this.#lights.from[i])) {
      const target = end === undefined ? undefined : document.graph.nodes[end].id;
      const reached = paths?.result.paths?.find((path) => String(path.target) === String(target));
      const path = paths && reached && { edges: pathTo(paths.document, paths.result, reached.target) };
      const list = [witness && witnessHighlight(document, witness), lit, path].filter(
        (light) => light !== undefined,
      );
      this.#lights = { from, list };
    }
    return this.#lights.list;
  }

  #actions(): unknown {
    const { edges } = this.#selection;
    const kind = solvingOf(this.document.problem.kind);
    if (edges.length === 0 || !kind.force) return nothing;
    const chosen = this.solving.solved?.result.edges.some(({ index }) => index === edges[0]);
    return html`${
      single(this.#selection) && this.tab !== "explore"
        ? html`<button slot="actions" @click=${() => this.explore("why")}>${chosen ? "Why this edge?" : "Why not this edge?"}</button>`
        : nothing
    }
    ${
      !kind.takesInitial || (this.narrow && edges.length === 1 && !this.solving.watching)
        ? nothing
        : html`<button slot="actions" @click=${() => this.watch([...edges])}>Start steps from ${edges.length > 1 ? "these" : "it"}</button>`
    }`;
  }

  #notices(): TemplateResult {
    const { notice, work, solving } = this;
    const unsaved = {
      saved: undefined,
      "tab-only":
        "This browser’s storage is full or blocked, so the drawing will be lost when the tab closes.",
      unsaved: "This drawing is too large for the browser to save.",
    }[work.desk.drawing.outcome];
    const unread = [...work.desk.drawing.texts.values()].some(({ fault }) => fault);
    const textInView = this.tab === "text" && (!this.narrow || this.sheetOpen);
    const mend = () => {
      this.showTab("text");
      this.setSheet(true);
    };
    const standing = (text: string, label: string, run: () => void) =>
      html`<div class="notice">${remarkView({ text, actions: [{ label, run }] })}</div>`;
    return html`<div class="notices" role="status">
        ${
          notice &&
          html`<div class="notice ${notice.tone ?? ""}">
            <div>${notice.remarks.map(remarkView)}</div>
            <button class="bare" aria-label="Dismiss" @click=${() => this.notify()}>${icon("close")}</button>
          </div>`
        }
        ${unread && !textInView ? standing("Some text that you typed cannot be read, so it is not in the drawing yet.", "Mend the text", mend) : nothing}
        ${unsaved && standing(unsaved, "Download", () => this.export("json"))}
      </div>
      ${solving.answer.slow ? progress(solving.answer, "Solving") : nothing}`;
  }

  override render(): TemplateResult {
    const on =
      <T>(action: (detail: T) => unknown) =>
      (event: CustomEvent<T>) => {
        action(event.detail);
        this.requestUpdate();
      };
    return html`<div
      class="page"
      @bl-edit=${on((transaction: Transaction) => this.editor.apply(transaction))}
      @bl-light=${on(({ highlight }: { highlight?: Highlight }) => Object.assign(this, { lit: highlight }))}
      @bl-fold=${on(({ folded }: { folded: Set<string> }) => Object.assign(this, { folded }))}
    >
      ${header(this)}
      <main>
        ${this.#notices()}
        <bl-editor
          .frame=${live(this.frame)}
          .highlights=${this.#highlights()}
          .folded=${this.folded}
          ?hide-duals=${!this.duals}
          @bl-change=${on((detail: ChangeDetail) => this.#changed(detail))}
          @bl-select=${on((selection: Selection) => {
            this.#selection = selection;
            this.work.desk.go(this.editor.history);
          })}
          @bl-hover=${({ detail: { hit } }: CustomEvent<{ hit?: Hit }>) => {
            this.pointedAt = hit?.kind === "region" ? hit.key : undefined;
          }}
          >${this.#actions()}</bl-editor
        >
        ${dock(this)}
      </main>
      ${side(this)} ${this.dialog ? keyed(this.dialog, dialog(this, this.dialog)) : nothing}
      ${this.dropping ? html`<p class="drop">Drop the file to open it</p>` : nothing}
    </div>`;
  }
}

define("bl-playground", Playground);
