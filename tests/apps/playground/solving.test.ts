import { expect, test, vi } from "vitest";
import { EXAMPLES } from "../../../web/apps/playground/gallery.ts";
import { Solving } from "../../../web/apps/playground/solving.ts";
import { toEditable } from "../../../web/library/editing/document.ts";
import { storyOf } from "../../../web/library/replay/story.ts";

async function watched(document: Parameters<typeof toEditable>[0], initial?: number[]): Promise<Solving> {
  const solving = new Solving(() => undefined);
  solving.solve(toEditable(document));
  solving.watch({ initial });
  await vi.waitUntil(() => !solving.answer.running && !solving.run.running, { timeout: 60_000, interval: 5 });
  return solving;
}

test.each(EXAMPLES.filter(({ id }) => id !== "vertex-induced"))(
  "the answer to $id is the last step of its run",
  async ({ document, steps }) => {
    const { answer, run } = await watched(document, steps?.initial);
    const story = storyOf(run.value!.document, run.value!.result);
    expect(story.step(story.length - 1).frame).toEqual(answer.value!.frame);
  },
);

test("a run from given edges says when it ends at another optimum", async () => {
  const square = {
    graph: { edges: ["ab", "bc", "cd", "da"].map(([u, v]) => [u, v]) },
    problem: { kind: "matching" },
  };
  const elsewhere: boolean[] = [];
  for (const initial of [
    [0, 2],
    [1, 3],
  ]) {
    const solving = await watched(square as never, initial);
    expect(solving.endedElsewhere).toBe(false);
    solving.watching!.position = storyOf(solving.run.value!.document, solving.run.value!.result).length - 1;
    elsewhere.push(solving.endedElsewhere);
  }
  expect(elsewhere.sort()).toEqual([false, true]);
});
