// What the classroom keeps in a browser, read from a copy of localStorage as version 1 left it.
import { beforeEach, expect, test, vi } from "vitest";
import { faultOf, loadDraft, withDocument } from "../../../web/apps/classroom/draft.ts";
import { Assigner } from "../../../web/library/homework/question.ts";
import { readSheet } from "../../../web/library/homework/read-sheet.ts";
import { showable } from "../../../web/library/homework/showable.ts";
import { Workbook } from "../../../web/library/homework/workbook.ts";
import { browserStore } from "../../../web/ui/kit/storage.ts";
import { fixture } from "./support.ts";

const stored = fixture("sheet/v1.json");
const questionOf = (sheet: unknown) => new Assigner(readSheet(sheet)).questionsFor("s1")[0];
let storage: Record<string, string>;

beforeEach(() => {
  storage = fixture("classroom/v1-storage.json");
  vi.stubGlobal("localStorage", {
    getItem: (key: string) => storage[key] ?? null,
    setItem: (key: string, text: string) => Object.assign(storage, { [key]: text }),
  });
});

const open = (sheet: unknown, student?: string) => new Workbook(readSheet(sheet), browserStore, { student });
const answersOf = ({ entries }: Workbook) => entries.map(({ answer }) => answer);

test("a student's work is theirs alone, and outlives a corrected prompt", () => {
  const corrected = structuredClone(stored);
  corrected.exercises[0].exercise.prompt = "Reworded.";
  expect(open(stored, "s2").blank).toBe(true);
  for (const sheet of [stored, corrected, stored])
    expect(answersOf(open(sheet, " S1"))[0]).toEqual({ edges: [0, 2] });
});

test("a host's answer wins unless the kept one grew from it, or it is another student's", () => {
  const given = (edges: number[], student?: string) => {
    const book = open(stored, "s1");
    book.takeValue(JSON.stringify({ student, answer: { edges } }), true);
    return answersOf(book)[0];
  };
  expect(given([0])).toEqual({ edges: [0, 2] });
  expect(given([5], "s2")).toEqual({ edges: [0, 2] });
  expect(given([5])).toEqual({ edges: [5] });
});

test("finished work without variants opens locked, for its own sheet and student only", () => {
  storage = fixture("classroom/v1-finished.json");
  const [first, second] = [2, 7].map((weight) => ({
    graph: {
      edges: [
        ["a", "b", weight],
        ["b", "c", 3],
        ["c", "d", 2],
      ],
    },
    problem: { kind: "matching" },
    exercise: { ask: "solution", feedback: "end" },
  }));
  expect(open({ exercises: [first, second] }).blank).toBe(true);
  for (const _ of ["migrated", "read again"])
    expect(open(first)).toMatchObject({
      student: "alice",
      finished: true,
      entries: [{ answer: { edges: [1] } }],
    });
  expect(open(first, "bob").blank).toBe(true);
});

test("old work stays where it is while the storage is full", () => {
  const before = { ...storage };
  vi.spyOn(localStorage, "setItem").mockImplementation(() => {
    throw new Error("full");
  });
  const book = open({ ...stored, title: "Opened while full" }, "s1");
  expect([answersOf(book)[0], book.unkept, storage]).toEqual([{ edges: [0, 2] }, true, before]);
});

test("an answer that the page cannot draw is not shown", () => {
  for (const answer of [
    { edges: [99] },
    { edges: "0" },
    { certificate: { type: "barrier", S: ["z"], T: [] } },
    7,
  ])
    expect(showable(questionOf(stored), answer)).toBeUndefined();
});

test("a teacher's draft comes back with its filters, and a damaged one as a new draft", () => {
  const draft = loadDraft();
  expect(draft).toMatchObject({ sheet: { title: stored.title }, filters: { best: ["greedy-fails"] } });
  expect(faultOf(draft, draft.sheet.exercises[0])).toBeUndefined();
  storage["blossom-lab.sheet"] = '{"version":1,"sheet":{"exercises":[3]}}';
  expect(loadDraft().sheet.exercises).toEqual([]);
});

test("editing a graph keeps the given matching on the same edges", () => {
  const item = stored.exercises[3];
  const edges = item.graph.edges.filter((_: unknown, e: number) => e !== 0 && e !== 1);
  expect(withDocument(item, { graph: { edges }, problem: item.problem }).exercise.matching).toEqual([2]);
  const flow = withDocument(item, { graph: item.graph, problem: { kind: "flow", source: "a", sink: "f" } });
  expect(flow.exercise).toMatchObject({ ask: "solution", matching: undefined });
});
