// The one owner of a person's work in a tab. Every document in the undo history belongs to one drawing, which also holds
// its typed text and its place in storage. Opening, undoing and redoing therefore switch all of them together.

import { isObject } from "../../../library/base/objects.ts";
import { toEditable } from "../../../library/editing/document.ts";
import type { SetAside } from "../../../library/editing/edits.ts";
import { History, type Transaction } from "../../../library/editing/history.ts";
import type { Reading } from "../../../library/formats/readings.ts";
import { type EditorDocument, EMPTY } from "../../../library/model/editable.ts";
import { NOTHING } from "../../../library/model/selection.ts";
import {
  Autosave,
  type Contents,
  type Draft,
  newSlot,
  type Places,
  type SaveOutcome,
  type Slot,
  slotOf,
} from "./autosave.ts";
import { type TextForm, toText } from "./text-sync.ts";
import { type Typed, TypedText } from "./typed-text.ts";

/** Browsers give a page about 5 MB, which this many edges pass; writing them out would only stall the page. */
const MOST_SAVED_EDGES = 150_000;

export interface Drawing {
  readonly slot: Slot;
  implied?: Contents["implied"];
  readonly texts: Map<TextForm, TypedText>;
  readonly setAside: SetAside;
  outcome: SaveOutcome;
  edited?: boolean;
  /** Its edges got their directions only from a change of problem, and nobody has said that they should keep them. */
  directedByChance?: boolean;
}

/**
 * How a document that is opened is kept before anything is changed. `shelf`: as a saved drawing. `tab`: for a reload, as
 * suits an example. `address`: not at all, as the address holds it.
 */
export type Keeping = "shelf" | "tab" | "address";

function newDrawing(
  opened: EditorDocument,
  slot = newSlot(),
  { typed, setAside, implied }: Partial<Contents> = {},
): Drawing {
  const texts = new Map<TextForm, TypedText>();
  for (const form of ["edges", "json"] as const) {
    const { text, reading } = typed?.[form] ?? {};
    if (typeof text === "string")
      texts.set(form, Object.assign(new TypedText(form, opened, text, reading), { unread: true }));
  }
  return { slot, implied, texts, setAside: isObject(setAside) ? setAside : {}, outcome: "saved" };
}

export class Desk {
  #history = History.of(EMPTY);
  #drawing = newDrawing(EMPTY);
  readonly #owners = new WeakMap<EditorDocument, Drawing>();
  /** Every drawing that has been open in this visit. */
  readonly #drawings = new Set<Drawing>();
  readonly #autosave: Autosave;
  readonly #places: Places;
  #dirty = false;

  /** `changed` hears of every change. The host then calls `save` soon, and at the latest when the page goes away. */
  constructor(
    places: Places,
    private readonly changed: (said: string) => void = () => {},
  ) {
    this.#places = places;
    this.#autosave = new Autosave(places);
  }

  get history(): History {
    return this.#history;
  }

  get document(): EditorDocument {
    return this.#history.document;
  }

  get drawing(): Drawing {
    return this.#drawing;
  }

  /** Whether there is a change that `save` has not seen. */
  get dirty(): boolean {
    return this.#dirty;
  }

  /** The drawings that a reload would lose: those out of sight or too large, which are not on the shelf. */
  get unkept(): Drawing[] {
    return [...this.#drawings].filter(
      (drawing) =>
        drawing.outcome === "unsaved" || (drawing.outcome === "tab-only" && drawing !== this.#drawing),
    );
  }

  /** Whether closing the tab would lose changes to one of those. */
  get atRisk(): boolean {
    return this.unkept.some(({ edited }) => edited);
  }

  /** The present drawing, as `resume` takes it. */
  get draft(): Draft {
    const { id, seen = { writer: "", revision: 0 } } = this.#drawing.slot;
    return { version: 1, id, ...seen, savedAt: Date.now(), ...this.#contents(), stranded: true };
  }

  /** The saved drawings, newest first. */
  list(): Draft[] {
    this.save();
    return this.#autosave.list();
  }

  /** What this tab held before a reload, or before Back or Forward left this entry. */
  ownDraft(): Draft | undefined {
    return this.#autosave.ownDraft();
  }

  /** Takes an edit, an undo or a redo. */
  go(history: History, said = ""): void {
    const { document } = history;
    if (document === this.document) {
      this.#history = history;
      return;
    }
    const owner = this.#owners.get(document) ?? this.#drawing;
    const switching = owner !== this.#drawing;
    if (switching) this.#leave(true);
    [this.#history, this.#drawing] = [history, owner];
    this.#owners.set(document, owner);
    for (const text of owner.texts.values()) text.follow(document);
    if (switching) this.#hold();
    else this.#dirty = owner.edited = true;
    this.changed(said);
  }

  apply(transaction: Transaction): void {
    this.go(this.#history.apply(transaction), transaction.label);
  }

  /** The earlier drawing stays saved, and one undo away. */
  open(label: string, document: EditorDocument, keeping: Keeping, implied?: Contents["implied"]): void {
    this.#leave(keeping !== "address");
    this.#enter(label, newDrawing(document, newSlot(), { implied }), document);
    if (keeping === "tab") this.#hold();
    this.#dirty = keeping === "shelf";
    this.changed(label);
  }

  /** Throws if the draft's document is of the wrong form. `travelling` says that Back or Forward has brought it. */
  resume(draft: Draft, travelling = false): void {
    const document = toEditable(draft.document);
    const label = "Open a saved drawing";
    this.#leave(!travelling);
    // A draft that was open earlier is the same drawing, or each visit would take the other's saves for another tab's.
    const known = [...this.#drawings].find(
      ({ slot: { id, seen } }) =>
        id === draft.id && seen?.writer === draft.writer && seen.revision === draft.revision,
    );
    this.#enter(
      label,
      known?.outcome === "saved" ? known : newDrawing(document, slotOf(draft), draft),
      document,
    );
    this.#dirty = draft.stranded === true;
    this.#hold();
    this.changed(label);
  }

  /** Deletes a saved drawing for good: neither an undo nor a reload brings it back. */
  remove(id: string): void {
    this.save();
    this.#autosave.remove(id);
    const isGone = (drawing?: Drawing) => drawing?.slot.id === id;
    if (isGone(this.#drawing)) this.open("New drawing", EMPTY, "tab");
    for (const drawing of this.#drawings) if (isGone(drawing)) this.#drawings.delete(drawing);
    this.#history = this.#history.without((document) => isGone(this.#owners.get(document)));
    this.changed("Deleted");
  }

  /** After another tab has changed the shelf. */
  lookAtShelf(): void {
    const { slot, outcome } = this.#drawing;
    if (outcome !== "saved" || !slot.seen?.revision || this.#autosave.holds(slot)) return;
    this.#drawing.outcome = "deleted";
    this.changed("");
  }

  /** What the Text panel shows. */
  text(form: TextForm): string {
    return this.#drawing.texts.get(form)?.text ?? toText(this.document, form);
  }

  /** Keeps what has been typed. The host calls `readTexts` after a pause. */
  type(form: TextForm, text: string, reading?: Reading): void {
    const { texts } = this.#drawing;
    const typed = texts.get(form) ?? new TypedText(form, this.document, text);
    texts.set(form, Object.assign(typed, { text, unread: true, reading: { ...typed.reading, ...reading } }));
    this.#dirty = this.#drawing.edited = true;
  }

  /** Makes the drawing what the typed text says, if that can be read. */
  readTexts(): void {
    for (const typed of this.#drawing.texts.values()) {
      if (!typed.unread) continue;
      const document = typed.read();
      if (document && toText(document, "json") !== toText(this.document, "json")) {
        typed.agree(document);
        this.apply({ label: "Edit the text", document, selection: NOTHING, merge: typed.base });
      } else this.changed("");
    }
  }

  save(): void {
    if (!this.#dirty) return;
    this.#dirty = false;
    const tooLarge = this.document.graph.edges.length > MOST_SAVED_EDGES;
    this.#drawing.outcome = tooLarge ? "unsaved" : this.#autosave.save(this.#drawing.slot, this.#contents());
  }

  #contents(): Contents {
    const { document, drawing } = this;
    const typed: Typed = {};
    for (const [form, { text, reading }] of drawing.texts)
      if (text !== toText(document, form)) typed[form] = { text, reading };
    return { document, typed, setAside: drawing.setAside, implied: drawing.implied };
  }

  #hold(): void {
    const { slot, outcome } = this.#drawing;
    const stranded = outcome === "tab-only" || outcome === "unsaved" || this.#dirty;
    if (this.document.graph.edges.length <= MOST_SAVED_EDGES)
      this.#autosave.hold(slot, this.#contents(), stranded);
  }

  /** With `branching`, work that the shelf would not take keeps its entry in the browser's history. */
  #leave(branching = false): void {
    this.save();
    if (branching && this.#drawing.outcome === "tab-only") this.#places.tab.branch();
  }

  #enter(label: string, drawing: Drawing, given: EditorDocument): void {
    // A copy, because a document is known by its identity and the same one may be opened twice.
    const document = { ...given };
    const first = this.#drawings.size === 0;
    this.#drawing = drawing;
    this.#drawings.add(drawing);
    this.#owners.set(document, drawing);
    for (const text of drawing.texts.values()) text.follow(document);
    this.#history = first
      ? History.of(document)
      : this.#history.apply({ label, document, selection: NOTHING });
  }
}
