import type { EditorDocument } from "../model/editable.ts";
import { NOTHING, type Selection } from "../model/selection.ts";

/** One thing that a person did, as the document that it leads to. */
export interface Transaction {
  /** In the imperative, such as "Add node": it is shown on the undo button and read aloud. */
  label: string;
  document: EditorDocument;
  /** What is selected afterwards; by default, what was before. */
  selection?: Selection;
  /** Transactions in a row with the same key, such as the moves of one drag, are undone together. */
  merge?: unknown;
}

interface Entry {
  label: string;
  document: EditorDocument;
  selection: Selection;
}

const DEPTH = 500;
/** Each document has its own list of edges, so a very large one can be undone less far. */
const MOST_EDGES_KEPT = 50_000_000;

/** A document with its past and future. Immutable; successive documents share all that did not change. */
export class History {
  private constructor(
    readonly document: EditorDocument,
    readonly selection: Selection,
    private readonly past: readonly Entry[],
    private readonly future: readonly Entry[],
    private readonly merge?: unknown,
  ) {}

  static of(document: EditorDocument): History {
    return new History(document, NOTHING, [], []);
  }

  get undoLabel(): string | undefined {
    return this.past.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.future.at(-1)?.label;
  }

  apply({ label, document, selection = this.selection, merge }: Transaction): History {
    if (document === this.document) return this.select(selection);
    const merged = merge !== undefined && merge === this.merge;
    const depth = Math.min(DEPTH, Math.ceil(MOST_EDGES_KEPT / document.graph.edges.length));
    const past = merged ? this.past : [...this.past.slice(1 - depth), this.entry(label)];
    return new History(document, selection, past, [], merge);
  }

  /** Replaces the present document by one that means the same, which is nothing to undo. */
  amend(document: EditorDocument): History {
    return new History(document, this.selection, this.past, this.future, this.merge);
  }

  select(selection: Selection): History {
    return selection === this.selection
      ? this
      : new History(this.document, selection, this.past, this.future);
  }

  undo(): History {
    const last = this.past.at(-1);
    if (!last) return this;
    const future = [...this.future, this.entry(last.label)];
    return new History(last.document, last.selection, this.past.slice(0, -1), future);
  }

  redo(): History {
    const next = this.future.at(-1);
    if (!next) return this;
    const past = [...this.past, this.entry(next.label)];
    return new History(next.document, next.selection, past, this.future.slice(0, -1));
  }

  /** The history without the documents that `isGone` picks. The present one stays. */
  without(isGone: (document: EditorDocument) => boolean): History {
    const kept = (entries: readonly Entry[]) => entries.filter(({ document }) => !isGone(document));
    return new History(this.document, this.selection, kept(this.past), kept(this.future));
  }

  private entry(label: string): Entry {
    return { label, document: this.document, selection: this.selection };
  }
}
