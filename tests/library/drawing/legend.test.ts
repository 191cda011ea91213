import { expect, test } from "vitest";
import { legendOf } from "../../../web/library/drawing/legend.ts";
import { drawingOf } from "../../../web/library/kinds/drawing.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import { storyOf } from "../../../web/library/replay/story.ts";
import { solve } from "../../../web/library/solver/index.ts";

test("the legend of a cheapest flow speaks of flow and potentials", async () => {
  const document: ProblemDocument = {
    graph: { edges: [["s", "t", 3]] },
    problem: { kind: "flow", source: "s", sink: "t", objective: "min-cost-max-flow" },
    method: "augmenting-paths",
  };
  const story = storyOf(document, await solve(document, { trace: true }));
  const legend = legendOf(story.step(story.length - 2).frame, true, drawingOf(document).carrying?.legend);
  expect(legend.map(({ name }) => name)).toEqual(["carries flow", "backward", "potential"]);
});
