// Random sequences of all that a person does to their work, in two tabs, against a model that is too simple to be wrong.
import fc from "fast-check";
import { expect, test } from "vitest";
import type { Draft, Places } from "../../../web/apps/playground/work/autosave.ts";
import { Desk } from "../../../web/apps/playground/work/desk.ts";
import { toEditable } from "../../../web/library/editing/document.ts";
import { remove, setKind } from "../../../web/library/editing/edits.ts";
import { changeEdges, type EditorDocument, EMPTY } from "../../../web/library/model/editable.ts";
import { shelfOf, tabOn } from "./places.ts";

/** Every weight is used once in a run, so the weights say whose edges these are. */
interface State {
  weights: number[];
  kind: string;
}
/** A line that cannot be read waits beside the state. */
interface Stored extends State {
  slip?: string;
}
interface Sheet {
  slip?: string;
  /** What it last saw on the shelf. */
  stored?: Stored;
}

const stateOf = ({ graph, problem }: any): State => ({
  weights: graph.edges.map((edge: any) => edge.weight),
  kind: problem.kind,
});
const storedOf = ({ document, typed }: Draft): Stored => ({
  ...stateOf(document),
  slip: typed?.edges?.text.match(/slip\d+/)?.[0],
});
const print = ({ weights, kind, slip }: Stored) => `${weights.toSorted()} ${kind} ${slip}`;

class Tab {
  desk: Desk;
  timeline: { sheet: Sheet; state: State }[] = [];
  at = -1;
  /** Text edits in a row are undone together. */
  typing = false;
  /** Those that have been open since the last reload. */
  sheets = new Set<Sheet>();

  constructor(
    readonly places: Places,
    readonly shelf: Set<Stored>,
    readonly fresh: () => number,
  ) {
    this.desk = new Desk(places);
    this.open("tab");
  }

  get now() {
    return this.timeline[this.at];
  }

  push(state: State, sheet = this.now.sheet) {
    this.timeline.splice(++this.at, Infinity, { sheet, state });
    this.typing = false;
  }

  store() {
    const { sheet, state } = this.now;
    this.shelf.delete(sheet.stored!);
    sheet.stored = { ...state, slip: sheet.slip };
    this.shelf.add(sheet.stored);
  }

  apply(document: EditorDocument) {
    this.desk.go(this.desk.history.apply({ label: "Edit", document }));
    this.push(stateOf(document));
    this.store();
  }

  open(keeping: "tab" | "shelf") {
    const document = toEditable({
      graph: { edges: [["a", "b", this.fresh()]] },
      problem: { kind: "matching" },
    });
    this.desk.open("Open", document, keeping);
    this.push(stateOf(document), {});
    if (keeping === "shelf") this.store();
  }

  travel(by: 1 | -1) {
    const { history } = this.desk;
    this.desk.go(by < 0 ? history.undo() : history.redo());
    if (!this.timeline[this.at + by]) return;
    const { sheet } = this.now;
    this.at += by;
    this.typing = false;
    if (this.now.sheet === sheet) this.store();
  }

  pick(n: number): [Draft, Stored] | undefined {
    const drafts = this.desk.list();
    const draft = drafts[n % drafts.length];
    const same =
      drafts.length === 0 ? [] : [...this.shelf].filter((stored) => print(stored) === print(storedOf(draft)));
    // Of two copies that are alike, the model cannot tell which is meant.
    return same.length === 1 ? [draft, same[0]] : undefined;
  }
}

const ACTIONS: Record<string, (tab: Tab, n: number) => void> = {
  edit: (tab) => tab.apply(changeEdges(tab.desk.document, [0], { weight: tab.fresh() })),
  "switch kind"(tab) {
    const kind = tab.now.state.kind === "matching" ? "factor" : "matching";
    tab.apply(setKind(tab.desk.document, kind, tab.desk.drawing.setAside));
  },
  "type an edge, and mend any slip"(tab) {
    const weight = tab.fresh();
    tab.desk.type("edges", `${tab.desk.text("edges").replace(/.*slip.*\n/, "")}a n${weight} ${weight}\n`);
    const { state, sheet } = tab.now;
    if (tab.typing) tab.at--;
    tab.push({ ...state, weights: [...state.weights, weight] }, sheet);
    [tab.typing, sheet.slip] = [true, undefined];
    tab.store();
  },
  "type a slip"(tab) {
    if (tab.now.sheet.slip) return;
    tab.now.sheet.slip = `slip${tab.fresh()}`;
    tab.desk.type("edges", `${tab.desk.text("edges")}a b ${tab.now.sheet.slip}\n`);
    tab.store();
  },
  "open a file": (tab) => tab.open("shelf"),
  "open an example": (tab) => tab.open("tab"),
  undo: (tab) => tab.travel(-1),
  "undo twice": (tab) => {
    tab.travel(-1);
    tab.travel(-1);
  },
  redo: (tab) => tab.travel(1),
  "open a saved drawing"(tab, n) {
    const [draft, stored] = tab.pick(n) ?? [];
    if (!draft || !stored) return;
    tab.desk.resume(draft);
    const known = [...tab.sheets].find((sheet) => sheet.stored === stored);
    tab.push({ weights: stored.weights, kind: stored.kind }, known ?? { slip: stored.slip, stored });
  },
  "delete the open drawing, and start another"(tab) {
    const { sheet } = tab.now;
    if (!tab.shelf.has(sheet.stored!)) return;
    const { id } = tab.desk.drawing.slot;
    tab.open("tab");
    // An earlier visit may have seen an older revision of the same saved drawing.
    const others = tab.timeline.filter(
      (entry) => entry.sheet !== sheet && entry.sheet.stored && !tab.shelf.has(entry.sheet.stored),
    );
    if (others.length > 0) return;
    tab.desk.remove(id);
    tab.shelf.delete(sheet.stored!);
    tab.timeline = tab.timeline.filter((entry) => entry.sheet !== sheet);
    tab.at = tab.timeline.length - 1;
  },
  reload(tab) {
    tab.desk = new Desk(tab.places);
    tab.desk.resume(tab.desk.ownDraft()!);
    Object.assign(tab, { timeline: [tab.now], at: 0, typing: false, sheets: new Set() });
  },
};

test("no sequence of actions loses, mixes or revives anyone's work", () => {
  const step = fc.tuple(fc.constantFrom(0, 0, 1), fc.constantFrom(...Object.keys(ACTIONS)), fc.nat(9));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: "max" }), (steps) => {
      const [storage, shelf] = [shelfOf(), new Set<Stored>()];
      let used = 10;
      const tabs = [0, 1].map(() => new Tab(tabOn(storage), shelf, () => used++));
      for (const [which, action, n] of steps) {
        const tab = tabs[which];
        ACTIONS[action](tab, n);
        const { desk, now } = tab;
        tab.sheets.add(now.sheet);
        desk.readTexts();
        desk.save();
        const slip = desk.text("edges").match(/slip\d+/)?.[0];
        expect(print({ ...stateOf(desk.document), slip })).toBe(
          print({ ...now.state, slip: now.sheet.slip }),
        );
        const listed = Array.from(desk.text("edges").matchAll(/ (\d+)$/gm), ([, weight]) => Number(weight));
        expect(listed.toSorted()).toEqual(now.state.weights.toSorted());
        expect(desk.list().map(storedOf).map(print).sort()).toEqual([...shelf].map(print).sort());
      }
    }),
    { seed: 12, numRuns: 250 },
  );
});

const opened = (places: Places) => {
  const desk = new Desk(places);
  desk.open(
    "Open",
    toEditable({ graph: { edges: [["a", "b", 1]] }, problem: { kind: "matching" } }),
    "shelf",
  );
  desk.save();
  return desk;
};

test("deleting the drawing on show clears it, for an undo and a reload too", () => {
  const tab = tabOn(shelfOf());
  const desk = opened(tab);
  desk.remove(desk.drawing.slot.id);
  desk.go(desk.history.undo());
  const reloaded = new Desk(tab);
  reloaded.resume(reloaded.ownDraft()!);
  expect([desk.document.graph.edges, reloaded.document.graph.edges, reloaded.list()]).toEqual([[], [], []]);
});

test("work that a full shelf refused is shelved after a reload that finds room", () => {
  const full = tabOn(shelfOf(0));
  expect(opened(full).drawing.outcome).toBe("tab-only");
  const desk = new Desk(tabOn(shelfOf(), full.tab.read()));
  desk.resume(desk.ownDraft()!);
  expect(desk.list()).toHaveLength(1);
});

test("comments and spacing in the text outlast an edit of the drawing", () => {
  const desk = opened(tabOn(shelfOf()));
  desk.type("edges", "# mine\na   b 1\nb c 2  # dear\nc d 3\n");
  desk.readTexts();
  desk.go(desk.history.apply({ label: "Edit", document: changeEdges(desk.document, [2], { weight: 7 }) }));
  expect(desk.text("edges")).toBe("# mine\na   b 1\nb c 2  # dear\nc d 7\n");
  for (const kind of ["flow", "matching"] as const)
    desk.apply({ label: "Edit", document: setKind(desk.document, kind) });
  expect(desk.text("edges")).toBe("# mine\na b 1\nb c 2  # dear\nc d 7\n");
  desk.apply({ label: "Edit", document: remove(desk.document, { nodes: [0, 1], edges: [] }) });
  expect(desk.text("edges")).toBe("# mine\n# dear\nc d 7\n");
});

test("a tab knows when its drawing is deleted elsewhere, and when work out of sight is stored nowhere", () => {
  const shelf = shelfOf(1);
  const [desk, other] = [opened(tabOn(shelf)), new Desk(tabOn(shelf))];
  desk.open("New", EMPTY, "tab");
  desk.type("edges", "a b slip");
  desk.save();
  expect(desk.atRisk).toBe(false);
  desk.go(desk.history.undo());
  expect(desk.atRisk).toBe(true);
  other.remove(desk.drawing.slot.id);
  desk.lookAtShelf();
  expect(desk.drawing.outcome).toBe("deleted");
});
