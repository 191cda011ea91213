// What the classroom keeps in a browser, read from a copy of localStorage as version 1 left it.
import { beforeEach, expect, test, vi } from "vitest";
import { faultOf, loadDraft, withDocument } from "../../../web/apps/classroom/draft.ts";
import { Slot, showable } from "../../../web/classroom/work.ts";
import { Assigner } from "../../../web/library/homework/question.ts";
import { readSheet } from "../../../web/library/homework/sheet.ts";
import { fixture } from "./support.ts";

const stored = fixture("sheet/v1.json");
const questionOf = (sheet: unknown) => new Assigner(readSheet(sheet)).questionsFor("s1")[0];
let storage: Record<string, string>;

beforeEach(() => {
  storage = fixture("classroom/v1-storage.json");
  vi.stubGlobal("localStorage", { getItem: (key: string) => storage[key] ?? null });
});

test("a student's work is theirs alone, and outlives a corrected prompt", () => {
  const corrected = structuredClone(stored);
  corrected.exercises[0].exercise.prompt = "Reworded.";
  expect(new Slot(questionOf(corrected), " S1", 0).load().answer).toEqual({ edges: [0, 2] });
  expect(new Slot(questionOf(stored), "s2", 0).load().answer).toBeUndefined();
});

test("a host's answer wins unless the kept one grew from it", () => {
  const slot = new Slot(questionOf(stored), "s1", 0);
  expect(slot.load({ edges: [0] }).answer).toEqual({ edges: [0, 2] });
  expect(slot.load({ edges: [5] }).answer).toEqual({ edges: [5] });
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
