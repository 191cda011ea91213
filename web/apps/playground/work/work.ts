// The desk in a browser: what a visit starts on, links and examples, and when to save.

import { asError } from "../../../library/base/error.ts";
import { toEditable } from "../../../library/editing/document.ts";
import { isLink, pack } from "../../../library/formats/link.ts";
import { editingOf } from "../../../library/kinds/editing.ts";
import type { ProblemStatement } from "../../../library/model/schema.ts";
import type { BeforeUpdate } from "../../../ui/kit/storage.ts";
import { EXAMPLES, type Example } from "../gallery.ts";
import { faultNotice, type Notice } from "../remarks.ts";
import { browserPlaces, type Draft } from "./autosave.ts";
import { carry, collect } from "./carry.ts";
import { Desk } from "./desk.ts";
import { Files } from "./files.ts";
import { keepPlace, keptPlace, type Place, readLink } from "./place.ts";
import type { TextForm } from "./text-sync.ts";

const PAUSE_MS = 200;

export interface WorkHost {
  /** The desk has changed. `said` is for a screen reader. */
  follow(said: string): void;
  notify(notice: Notice): void;
  askHowToRead(): void;
  goTo(place: Place): void;
  presentExample(example: Example, picked: boolean): void;
}

export class Work {
  readonly desk: Desk;
  readonly files: Files;
  #timer?: ReturnType<typeof setTimeout>;
  #savedAt = -Infinity;
  /** Whether the present drawing, as it is now, waits on the other side of a reload. */
  #carried = false;

  constructor(private readonly host: WorkHost) {
    this.desk = new Desk(browserPlaces(), (said) => {
      host.follow(said);
      this.#saveSoon();
    });
    this.files = new Files({
      desk: this.desk,
      notify: (notice) => host.notify(notice),
      askHowToRead: () => host.askHowToRead(),
      chosenProblem: () => this.chosenProblem,
      toClassroom: (value) => this.#toClassroom(value),
    });
  }

  /** What a visit starts on: a link, this tab's work, the latest work of any tab, or the first example. */
  start(): void {
    const draft = this.desk.ownDraft() ?? this.desk.list()[0];
    const faults: string[] = [];
    const opened = (open: () => void, what: string) =>
      this.#attempt(what, open, (fault) => faults.push(fault));
    const linked =
      isLink(location.hash) && opened(() => this.#openLink(location.hash), "The link could not be opened.");
    if (!linked && !(draft && opened(() => this.desk.resume(draft), "A saved drawing could not be opened.")))
      this.openExample(EXAMPLES[0], false);
    const [entry] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    const place = entry?.type === "navigate" ? undefined : keptPlace(this.#name);
    if (place) this.host.goTo(place);
    if (faults.length > 0) this.host.notify(faultNotice(faults.join(" ")));
    void collect().then((carried) => {
      if (!carried) return;
      this.openDraft(carried);
      // It is again stored nowhere, so closing the tab must ask first.
      this.desk.drawing.edited = true;
    });
  }

  /** After Back, Forward or a link pasted into the address bar. */
  navigated(): void {
    const draft = this.desk.ownDraft();
    if (isLink(location.hash)) this.openText(location.hash);
    else if (draft) this.openDraft(draft, true);
  }

  /** What a reload will open. */
  get #name(): string {
    return isLink(location.hash) ? location.hash.slice(0, 200) : this.desk.drawing.slot.id;
  }

  keepPlace(place: Place): void {
    keepPlace(this.#name, place);
  }

  type(form: TextForm, text: string): void {
    this.desk.type(form, text);
    this.#saveSoon();
  }

  #saveSoon(): void {
    if (this.#carried) void collect();
    this.#carried = false;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.settle(), PAUSE_MS);
    // A reload has chosen its address before the page hears of it, so a link that is out of date must go at once.
    const cheap =
      this.desk.document.graph.edges.length < 200 && performance.now() - this.#savedAt > 3 * PAUSE_MS;
    if (cheap || isLink(location.hash)) this.#save();
  }

  #save(): void {
    if (!this.desk.dirty) return;
    this.#savedAt = performance.now();
    this.desk.save();
    this.host.follow("");
  }

  /** Reads what has been typed, and saves. */
  settle(): void {
    this.desk.readTexts();
    this.#save();
  }

  /** Has the browser ask before it drops work that is stored nowhere. */
  leaving(event: BeforeUnloadEvent): void {
    this.settle();
    if (this.desk.atRisk && !this.#carried) event.preventDefault();
  }

  /** A reload that we ourselves offer must not even cost a large file that could be opened again. */
  updating(event: BeforeUpdate): void {
    this.settle();
    const { desk } = this;
    const { unkept, drawing, document } = desk;
    if (unkept.some((other) => other !== drawing)) event.preventDefault();
    else if (unkept.length > 0)
      event.detail.push(
        carry(desk.draft).then(() => {
          this.#carried = desk.document === document;
        }),
      );
  }

  #attempt(
    what: string,
    action: () => void,
    report = (fault: string): unknown => this.host.notify(faultNotice(fault)),
  ): boolean {
    try {
      action();
      return true;
    } catch (error) {
      report(`${what} ${asError(error).message}`);
      return false;
    }
  }

  openDraft(draft: Draft, travelling = false): void {
    this.#attempt("A saved drawing could not be opened.", () => this.desk.resume(draft, travelling));
  }

  openExample(example: Example, picked = true): void {
    this.desk.open(`Open “${example.document.title}”`, toEditable(example.document), "tab");
    this.host.presentExample(example, picked);
  }

  openText(text: string): void {
    if (/^\s*(https?:\S*)?#v\d/.test(text))
      this.#attempt("The link could not be opened.", () => this.#openLink(text));
    else if (text.trim() !== "") void this.files.read({ content: text, options: {}, graph: 0 });
  }

  #openLink(link: string): void {
    const { document, ...place } = readLink(link);
    if (this.#toClassroom(document)) return;
    const address = location.href;
    const inAddress = link === location.hash;
    this.desk.open("Open a link", toEditable(document), inAddress ? "address" : "shelf");
    // The last save of the drawing before has taken the link out of the address.
    if (inAddress) history.replaceState(null, "", address);
    this.host.goTo(place);
  }

  /** An exercise is to be done, not solved on sight. */
  #toClassroom(value: object): boolean {
    if (!("exercise" in value || "exercises" in value)) return false;
    const fromAddress = isLink(location.hash);
    this.settle();
    const address = new URL(`classroom/#sheet=${pack(value)}`, location.href);
    if (fromAddress) location.replace(address);
    else location.assign(address);
    return true;
  }

  /** The problem on show, if it can be asked of another graph and is more than what a file's format implied. */
  get chosenProblem(): ProblemStatement | undefined {
    const { document, drawing } = this.desk;
    const { problem } = document;
    const chosen = JSON.stringify(problem) !== JSON.stringify(drawing.implied);
    return chosen && editingOf(problem.kind).portable?.(problem) ? problem : undefined;
  }

  makeExercise(): void {
    this.settle();
    this.#attempt("No exercise could be made.", () => {
      window.open(
        new URL(`classroom/#author=${pack(this.desk.document)}`, location.href),
        "_blank",
        "noopener",
      );
    });
  }
}
