import { html, LitElement, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { isHuge, isTable } from "../../library/answers/grid.ts";
import { asError } from "../../library/base/error.ts";
import { solvingOf } from "../../library/kinds/solving.ts";
import { methodOf } from "../../library/methods/solving.ts";
import { type EditorDocument, withGraph } from "../../library/model/editable.ts";
import type { Method } from "../../library/model/schema.ts";
import { Answers } from "./answers/answers.ts";
import { exportList, type ListFormat, toldOf } from "./answers/list.ts";
import { answerStyles } from "./answers/styles.ts";
import { ladderStyles } from "./ladder.ts";
import { Lights } from "./lights.ts";
import { notices } from "./notices.ts";
import { type Compared, Panels } from "./panels.ts";
import { chosenOf, chosenOnlyView, chosenPicture, tableView, viewOf } from "./stage.ts";
import "../../ui/editor/editor.ts";
import type { Transaction } from "../../library/editing/history.ts";
import { problemFrame } from "../../library/kinds/drawing.ts";
import type { Frame, Highlight } from "../../library/model/frame.ts";
import { NOTHING, type Selection, single } from "../../library/model/selection.ts";
import type { ChangeDetail, Editor } from "../../ui/editor/editor.ts";
import { handleKey, isTyping } from "../../ui/editor/keys.ts";
import { modalStyles } from "../../ui/kit/dialog.ts";
import { keepFocus } from "../../ui/kit/focus.ts";
import { formStyles } from "../../ui/kit/forms.ts";
import { headerStyles } from "../../ui/kit/header.ts";
import { define } from "../../ui/kit/parts.ts";
import { BEFORE_UPDATE, type BeforeUpdate } from "../../ui/kit/storage.ts";
import type { Hit } from "../../ui/view/graph-view.ts";
import { dialog } from "./dialogs/dialog.ts";
import { dialogStyles } from "./dialogs/styles.ts";
import { dock } from "./dock.ts";
import { Exploring, type Question } from "./exploring.ts";
import { download, type ExportFormat, fileTitle, PICTURES } from "./exports.ts";
import { EXAMPLES, type Example, exampleOf, startOf } from "./gallery.ts";
import { header } from "./header.ts";
import { firstMethod } from "./method-menu.ts";
import { progress } from "./progress.ts";
import { faultNotice, type Notice } from "./remarks.ts";
import { side } from "./side.ts";
import { Solving, withMethod } from "./solving.ts";
import { pageStyles, remarkStyles } from "./styles.ts";
import { tabsFor } from "./tabs.ts";
import { isDirected } from "./two-way.ts";
import { isFirstVisit, welcome, welcomeStyles } from "./welcome.ts";
import type { Drawing } from "./work/desk.ts";
import type { Place } from "./work/place.ts";
import { Work } from "./work/work.ts";

const NARROW = "(max-width: 760px) and (orientation: portrait), (max-width: 560px)";

/** The page. `work` holds the document; this solves it and puts the panels around it. */
export class Playground extends LitElement {
  static override styles = [
    formStyles,
    headerStyles,
    modalStyles,
    remarkStyles,
    pageStyles,
    answerStyles,
    ladderStyles,
    dialogStyles,
    welcomeStyles,
  ];

  @state() private dropping = false;
  readonly panels: Panels = new Panels((changes) => this.#panelsChanging(changes));
  readonly solving = new Solving(
    () => this.requestUpdate(),
    (edges) => this.list(edges),
  );
  readonly exploring: Exploring = new Exploring(() => this.requestUpdate(), this);
  readonly answers = new Answers(() => this.requestUpdate());
  readonly work = new Work(this);
  #selection: Selection = NOTHING;
  /** The edge under the table's cursor. */
  #cell?: number;
  #drawing?: Drawing;
  #layout = "";
  #listening?: AbortController;
  readonly #lights = new Lights();

  constructor() {
    super();
    keepFocus(this);
  }

  get document(): EditorDocument {
    return this.work.desk.document;
  }

  get editor(): Editor {
    return this.renderRoot.querySelector("bl-editor") as Editor;
  }

  get frame(): Frame | undefined {
    const { modelled } = this.panels;
    const { solved } = this.solving;
    const current = modelled?.result === (solved?.rest ?? solved)?.result ? modelled?.frame : undefined;
    return current ?? this.exploring.job.value?.frame ?? this.answers.frame ?? this.solving.frame;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal };
    const narrow = matchMedia(NARROW);
    const resize = () => this.panels.set({ narrow: narrow.matches });
    resize();
    narrow.addEventListener("change", resize, options);
    addEventListener("keydown", (event) => this.#key(event), options);
    addEventListener("paste", (event) => this.#paste(event), options);
    addEventListener("storage", () => this.work.desk.lookAtShelf(), options);
    addEventListener("popstate", () => this.work.navigated(), options);
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, (event) => this.#drag(event), options);
    for (const type of ["pagehide", "visibilitychange"])
      addEventListener(type, () => this.work.settle(), options);
    addEventListener("beforeunload", (event) => this.work.leaving(event), options);
    addEventListener(BEFORE_UPDATE, (event) => this.work.updating(event as BeforeUpdate), options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
  }

  override firstUpdated(): void {
    this.work.start();
    const untouched =
      !location.hash && exampleOf(this.document) === EXAMPLES[0] && this.work.desk.list().length === 0;
    this.panels.set({ welcoming: untouched && isFirstVisit() });
  }

  override willUpdate(): void {
    if (!tabsFor(this.document.problem).includes(this.panels.tab)) this.panels.tab = "answer";
    const edge = single(this.#selection)?.kind === "edge" ? this.#selection.edges[0] : undefined;
    this.exploring.follow(this.panels.tab === "explore" ? this.solving.answer.value : undefined, edge);
    const telling = this.panels.tab === "answer" && !this.solving.watching;
    // An answer about points lists only the pairs that are drawn, which is too few to reason from.
    this.answers.follow(
      this.document.graph.distances ? undefined : this.solving.answer.value,
      viewOf(this) === "drawing" ? undefined : this.#cell,
      telling,
    );
    this.#lights.follow(this, this.#selection, this.#cell);
    this.toggleAttribute("narrow", this.panels.narrow);
  }

  override updated(): void {
    const watching = this.solving.watching !== undefined;
    const layout = `${watching} ${viewOf(this)} ${this.panels.narrow && this.panels.sheetOpen}`;
    // In a large graph, the reader's zoom is worth more than seeing it all.
    if (layout !== this.#layout && this.document.graph.nodes.length <= 100) void this.editor.fit();
    this.#layout = layout;
    if (this.#drawing) this.work.keepPlace(this.#place);
  }

  get #place(): Place {
    const { tab, model, modelView, compared } = this.panels;
    return {
      ...this.solving.place,
      model: tab === "model" ? { name: model, ...modelView } : undefined,
      compared,
    };
  }

  goTo(place: Place): void {
    const { panels } = this;
    if (place.model) {
      const { name, ...modelView } = place.model;
      panels.set({ tab: "model", model: name, modelView, sheetOpen: true });
    } else if (panels.tab === "model") panels.set({ tab: "answer" });
    this.watchFrom(place.model ? {} : place);
    if (place.compared) panels.set({ dialog: "compare", compared: place.compared });
    else if (panels.dialog === "compare") panels.openDialog();
  }

  /** Brings the page into step with the desk. */
  follow(said: string): void {
    const { panels, editor } = this;
    const { history, drawing } = this.work.desk;
    const [switched, first] = [drawing !== this.#drawing, this.#drawing === undefined];
    this.#drawing = drawing;
    if (switched) {
      this.watchFrom({});
      if (panels.dialog === "compare") panels.openDialog();
      panels.set({
        welcoming: false,
        notice: undefined,
        modelView: {},
        tab: panels.replacesAnswer ? "answer" : panels.tab,
      });
      if (isTable(this.document)) panels.set({ view: "table", sheetOpen: true });
      else panels.set({ view: "drawing" });
      // Whoever brings a table wants to know who does what, before why.
      if (isTable(this.document) && panels.tab === "proof") panels.set({ tab: "answer" });
    }
    editor.adopt(history, said);
    this.requestUpdate();
    if (!switched) return;
    editor.welcome();
    this.solving.previous = undefined;
    // The keys of the drawing work at once, unless someone is typing or a dialog is still open.
    if (!first && !panels.dialog && panels.tab !== "text") this.#focusStage();
  }

  #focusStage(): void {
    if (viewOf(this) === "drawing") this.editor.view.focus({ preventScroll: true });
    else void this.updateComplete.then(() => this.renderRoot.querySelector("bl-pair-table")?.focus());
  }

  /** Adds to the pairs of points that are drawn, which is no edit to undo. */
  list(edges: EditorDocument["graph"]["edges"]): void {
    this.work.desk.go(this.work.desk.history.amend(withGraph(this.document, { edges })));
  }

  notify(notice: Notice): void {
    this.panels.set({ notice });
  }

  askHowToRead(): void {
    this.panels.openDialog("import");
  }

  watchFrom(place: Place): void {
    this.panels.set({ folded: new Set() });
    if (place.step === undefined) this.solving.stopWatching();
    else this.solving.watch(place);
  }

  /** An example that starts from a matching does so again, unless another start is given. */
  #watch(initial = startOf(this.document), picked?: Method): void {
    const { panels } = this;
    const wanted = picked ?? this.solving.watching?.method ?? firstMethod(this.document);
    const canStart = wanted === "auto" || methodOf(wanted).takesInitial;
    // Given edges outweigh a method that was only suggested, and a picked method outweighs the edges.
    const method = picked || canStart || !initial?.length ? wanted : undefined;
    const dropped = !initial?.length || (picked && !canStart);
    panels.set({ sheetOpen: false, tab: panels.replacesAnswer ? "answer" : panels.tab });
    this.watchFrom({
      step: 0,
      blossoms: this.solving.place.blossoms,
      method,
      initial: dropped ? undefined : initial,
    });
    this.editor.select(NOTHING);
    void this.updateComplete.then(() => this.renderRoot.querySelector("bl-player")?.focus());
  }

  presentExample({ steps, explore, edge, model }: Example, picked: boolean): void {
    if (steps) this.solving.watch(steps);
    this.panels.set({ sheetOpen: picked && !steps });
    if (explore) this.#explore(explore);
    if (model) this.panels.set({ tab: "model", model, sheetOpen: true });
    if (edge !== undefined) this.editor.select({ nodes: [], edges: [edge] });
  }

  #explore(question: Question): void {
    this.exploring.question = question;
    this.panels.set({ tab: "explore", sheetOpen: true });
  }

  #panelsChanging(changes: Partial<Panels>): void {
    // Closing a dialog, and not just removing it, gives the focus back to where it was.
    if ("dialog" in changes) this.renderRoot.querySelector("dialog")?.close();
    if ("notice" in changes && this.renderRoot.querySelector(".notice:focus-within")) this.#focusStage();
    if (changes.tab) this.panels.lit = undefined;
    if (changes.tab && changes.tab !== "model") this.panels.modelled = undefined;
    if (changes.tab === "explore" || changes.tab === "model") this.watchFrom({});
    this.requestUpdate();
  }

  async #export(format: ExportFormat): Promise<void> {
    const { solving } = this;
    const { document, frame = problemFrame(this.document) } =
      isHuge(this.document) && format in PICTURES ? chosenPicture(this.document, chosenOf(this)) : this;
    const { folded, duals } = this.panels;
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

  async #exportList(format: ListFormat): Promise<void> {
    const { solved } = this.solving;
    if (!solved) return;
    const { shown } = this.answers.nextBest;
    const name = `${fileTitle(this.document)}-${shown ? `solution-${shown.number}` : "answer"}`;
    try {
      await exportList(format, toldOf(solved.document, shown ?? solved.result).table, name);
      if (format === "copy") this.answers.copied = shown ?? solved.result;
      this.requestUpdate();
    } catch (error) {
      this.notify(faultNotice(`Nothing was exported. ${(error as Error).message}`));
    }
  }

  #edit(transaction: Transaction): void {
    const { document, drawing } = this.work.desk;
    if (!isDirected(document) && isDirected(transaction.document))
      drawing.directedByChance = document.graph.edges.length > 0;
    this.editor.apply(transaction);
  }

  #changed({ document, solve }: ChangeDetail): void {
    this.work.desk.go(this.editor.history);
    window.document.title = document.title ? `${document.title} · Blossom Lab` : "Blossom Lab";
    if (solve) {
      this.panels.set({ lit: undefined, pointedAt: undefined, notice: undefined, folded: new Set() });
      this.solving.solve(document);
    }
    this.requestUpdate();
  }

  #key(event: KeyboardEvent): void {
    if (this.panels.dialog) return;
    // Without the drawing, only undo and redo are the editor's.
    const drawn = viewOf(this) !== "table" && !isHuge(this.document);
    if (drawn || /^[yz]$/i.test(event.key)) handleKey(this.editor, event, event.target === document.body);
    if (event.defaultPrevented || isTyping(event)) return;
    // The player's keys reach it wherever the focus is.
    this.renderRoot.querySelector("bl-player")?.handleKey(event);
    if (event.key !== "?") return;
    this.panels.openDialog("help");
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
    if (event.defaultPrevented || isTyping(event) || this.panels.dialog) return;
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

  #actions(): unknown {
    const { edges } = this.#selection;
    const kind = solvingOf(this.document.problem.kind);
    if (edges.length === 0 || !kind.force) return nothing;
    const chosen = this.solving.solved?.result.edges.some(({ index }) => index === edges[0]);
    return html`${
      single(this.#selection) && this.panels.tab !== "explore"
        ? html`<button slot="actions" @click=${() => this.#explore("why")}>${chosen ? "Why this edge?" : "Why not this edge?"}</button>`
        : nothing
    }
    ${
      !kind.takesInitial || (this.panels.narrow && edges.length === 1 && !this.solving.watching)
        ? nothing
        : html`<button slot="actions" @click=${() => this.#watch([...edges])}>Start steps from ${edges.length > 1 ? "these" : "it"}</button>`
    }`;
  }

  override render(): TemplateResult {
    const { document, panels, solving, exploring, answers, work, frame } = this;
    const [view, huge] = [viewOf(this), isHuge(document)];
    const exportList = (format: ListFormat) => this.#exportList(format);
    const apply = (transaction: Transaction) => {
      // The button that was pressed is about to go.
      this.renderRoot.querySelector<HTMLElement>("#panel")?.focus({ preventScroll: true });
      this.editor.apply(transaction);
    };
    const reveal = (edge: number) =>
      view === "drawing"
        ? this.editor.select({ nodes: [], edges: [edge] })
        : this.renderRoot.querySelector("bl-pair-table")?.reveal(edge);
    const point = ({ detail }: CustomEvent<{ edge?: number }>) => {
      this.#cell = detail.edge;
      this.requestUpdate();
    };
    const { dialog: open, duals } = panels;
    const { method, compared, ...place } = this.#place;
    const sharing = { shared: { document: withMethod(document, method), ...place }, frame, duals, compared };
    const select = ({ detail }: CustomEvent<Selection>) => {
      this.#selection = detail;
      work.desk.go(this.editor.history);
      this.requestUpdate();
    };
    const hover = ({ detail: { hit } }: CustomEvent<{ hit?: Hit }>) => {
      const pointedAt = hit?.kind === "region" ? hit.key : undefined;
      if (pointedAt !== panels.pointedAt) panels.set({ pointedAt });
    };
    return html`<div
      class="page"
      @bl-edit=${({ detail }: CustomEvent<Transaction>) => this.#edit(detail)}
      @bl-light=${({ detail }: CustomEvent<{ highlight?: Highlight }>) => panels.set({ lit: detail.highlight })}
      @bl-compare=${({ detail }: CustomEvent<Compared[]>) => panels.set({ compared: detail })}
      @bl-fold=${({ detail }: CustomEvent<{ folded: Set<string> }>) => panels.set({ folded: detail.folded })}
    >
      ${header({ document, panels, work, solving, exportList, export: (format) => this.#export(format) })}
      <main>
        ${notices(panels, work.desk, apply, () => this.#export("json"))}
        ${solving.answer.slow ? progress(solving.answer, "Solving") : nothing}
        <div class="stage ${view}" @bl-cursor=${point} @bl-travel=${({ detail }: CustomEvent<"undo" | "redo">) => this.editor[detail]()}>
        ${
          view === "drawing"
            ? nothing
            : keyed(work.desk.drawing, tableView(this, work.desk.history, this.#lights.inTable))
        }
        ${huge && view !== "table" ? chosenOnlyView(this) : nothing}
        <bl-editor
          ?hidden=${huge || view === "table"}
          .undrawn=${isHuge}
          .frame=${live(huge ? undefined : frame)}
          .highlights=${this.#lights.inDrawing}
          .folded=${panels.folded}
          ?hide-duals=${!duals}
          @bl-change=${({ detail }: CustomEvent<ChangeDetail>) => this.#changed(detail)}
          @bl-select=${select}
          @bl-hover=${hover}
          >${this.#actions()}</bl-editor
        >
        </div>
        ${panels.welcoming && !solving.watching && !(panels.narrow && panels.sheetOpen) ? welcome(panels) : nothing}
        ${dock({ document, panels, solving, watch: (initial, picked) => this.#watch(initial, picked), watchFrom: (place) => this.watchFrom(place) })}
      </main>
      ${side({ document, panels, solving, exploring, answers, work, apply, exportList, reveal })}
      ${
        open
          ? keyed(
              open === "compare" ? work.desk.drawing : open,
              dialog(open, work, sharing, () => panels.openDialog()),
            )
          : nothing
      }
      ${this.dropping ? html`<p class="drop">Drop the file to open it</p>` : nothing}
    </div>`;
  }
}

define("bl-playground", Playground);
