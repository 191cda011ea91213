import { describe, expect, test, vi } from "vitest";
import { EXAMPLES } from "../../../web/apps/playground/gallery.ts";
import { Job, type JobOptions } from "../../../web/apps/playground/job.ts";
import { fromText, lineOf, toText } from "../../../web/apps/playground/work/text-sync.ts";
import { toEditable } from "../../../web/library/editing/document.ts";
import { changeIds, setKind } from "../../../web/library/editing/edits.ts";
import { doubtOf, type Reading } from "../../../web/library/formats/readings.ts";
import type { EditorDocument } from "../../../web/library/model/editable.ts";
import { EMPTY } from "../../../web/library/model/editable.ts";
import { solve } from "../../../web/library/solver/index.ts";

function thrownBy(action: () => unknown): Error {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
  throw new Error("Nothing was thrown.");
}

describe("the text pane", () => {
  const document = toEditable({
    graph: {
      nodes: [{ id: "a", x: 1, y: 2, degree: 1 }, "b", "c", "lone one"],
      edges: [
        { source: "a", target: "b", weight: 3, capacity: 2 },
        ["b", "c", "0.10000000000000000001"],
        ["c", "a"],
      ],
    },
    problem: { kind: "factor", degree: 2, forbid: { triangles: [{ edges: [0, 1, 2] }] } },
  });

  test.each(["edges", "json"] as const)("%s text gives the same document back", (form) => {
    expect(fromText(toText(document, form), form, document).document).toEqual(document);
  });

  test("editing an edge list keeps places and marked triangles", () => {
    const { graph, problem } = fromText(
      "d a 1\nb a 9 capacity=2\nb c\nc a\na degree=1",
      "edges",
      document,
    ).document;
    expect(graph.nodes.map(({ id }) => id)).toEqual(["a", "b", "c", "d"]);
    expect(graph.nodes[0]).toEqual({ id: "a", x: 1, y: 2, degree: 1 });
    expect(graph.edges[1]).toEqual({ source: "b", target: "a", weight: 9, capacity: 2 });
    expect(problem).toMatchObject({ forbid: { triangles: [{ edges: [1, 2, 3] }] } });
    expect(fromText("a b", "edges", document).document.problem).toEqual({ kind: "factor", degree: 2 });
  });

  const textOf = (from: EditorDocument, text: string) =>
    toText(fromText(text, "edges", from).document, "edges");
  const blank = (problem: object) => toEditable({ graph: { nodes: ["s", "t"] }, problem });

  test.each(EXAMPLES.map((example) => [example.id, toEditable(example.document)] as const))(
    "%s: the edge list alone gives the answer, under any names",
    async (_, example) => {
      const outcome = (document: EditorDocument) =>
        solve(document).then(
          ({ status, exactValue }) => [status, exactValue],
          ({ code }) => code,
        );
      const text = toText(example, "edges");
      const ids = example.graph.nodes.map(({ id }) => ({ id, x: 0, y: 0 }));
      const hints = example.graph.edges.map(({ source, target }) => ({ source, target }));
      const stripped = { ...example, graph: { nodes: ids, edges: hints } };
      expect(await outcome(fromText(text, "edges", stripped).document)).toEqual(await outcome(example));
      const renamed = fromText(
        toText(
          changeIds(example, (id) => `x${id}`),
          "edges",
        ),
        "edges",
        example,
      ).document;
      expect(await outcome(renamed)).toEqual(await outcome(example));
    },
  );

  test.each([
    ["s a 5\na t 3\ns b 2\nb t 4", "s", "t"],
    ["m n 5\nin m 3\nn out 2\nin k 4\nk out 1", "in", "out"],
  ])("a typed flow finds its source and sink", (text, source, sink) => {
    expect(fromText(text, "edges", setKind(EMPTY, "flow")).document.problem).toMatchObject({ source, sink });
  });

  test("a flow's numbers are its capacities, then its costs", () => {
    const edgesFor = (objective: string, text: string) =>
      fromText(text, "edges", blank({ kind: "flow", objective, source: "s", sink: "t" })).document.graph
        .edges;
    expect(edgesFor("max-flow", "s t 5")).toEqual([{ source: "s", target: "t", capacity: 5 }]);
    expect(edgesFor("min-cost-max-flow", "s t 5 2 lower=1\ns t costs=1,2.5")).toEqual([
      { source: "s", target: "t", capacity: 5, weight: 2, lower: 1 },
      { source: "s", target: "t", costs: [1, 2.5] },
    ]);
    expect(() => edgesFor("max-flow", "s t 1.5")).toThrow(/Line 1: capacity is "1.5"/);
  });

  test.each(["1O", "x", "l5", "5km"])("the weight %s in the first line is a slip, not a header", (weight) => {
    expect(() => textOf(blank({ kind: "matching" }), `a b ${weight}\nc d 2`)).toThrow(
      /Line 1: .*not a number/,
    );
  });

  test.each(["a b 1,500", "a b 1 2"])(
    "each way that is offered to read %s works, and names no flag",
    (text) => {
      const read = (reading?: Reading) =>
        fromText(text, "edges", blank({ kind: "matching" }), undefined, reading);
      const { sentence, readings } = doubtOf(thrownBy(read));
      expect(sentence).not.toContain("--");
      expect(new Set(readings.map((reading) => read(reading).document.graph.edges[0].weight)).size).toBe(2);
    },
  );

  test("a first edge that looks like a header stays an edge", () => {
    const numbered = toEditable({
      graph: {
        edges: [
          [3, 2],
          [1, 2],
          [1, 3],
        ],
      },
      problem: { kind: "matching" },
    });
    expect(fromText(toText(numbered, "edges"), "edges", numbered).document.graph.edges).toHaveLength(3);
  });

  test("an error's path finds its line", () => {
    const text = toText(document, "json");
    const line = (path: string) => text.split("\n")[lineOf(text, path) - 1];
    expect(line("graph.edges[1].weight")).toContain("0.1000");
    expect(line("graph.nodes[3].missing")).toContain("lone one");
    expect(line("problem.kind")).toContain("factor");
    expect(lineOf(text, "line 7, column 2")).toBe(7);
  });
});

describe("jobs", () => {
  function started(job: Job<string>) {
    const handle = {} as JobOptions & { finish(value: string): void; ended: Promise<void> };
    handle.ended = job.start(
      (options) => new Promise((finish) => Object.assign(handle, options, { finish })),
    );
    return handle;
  }

  test("a superseded job is stopped, and neither its progress nor its result is seen", async () => {
    const job = new Job<string>(() => {});
    const [old, fresh] = [started(job), started(job)];
    old.onProgress({ stage: "old", done: 1 });
    expect(job.progress).toBeUndefined();
    fresh.finish("fresh");
    await vi.waitFor(() => expect(old.signal.aborted).toBe(true));
    old.finish("old");
    await Promise.all([old.ended, fresh.ended]);
    expect([job.value, job.running, fresh.signal.aborted]).toEqual(["fresh", false, false]);
  });

  test("the best solution so far outlasts later reports", () => {
    const job = new Job<string>(() => {});
    const { onProgress } = started(job);
    onProgress({ stage: "search", done: 1, best: { exactValue: "7", edges: [] } });
    onProgress({ stage: "search", done: 2 });
    expect(job.progress).toMatchObject({ done: 2, best: { exactValue: "7" } });
  });
});
