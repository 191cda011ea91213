// How distances and negative cycles are explained.
import { counted } from "../../base/words.ts";
import type { KindProving } from "../../model/proving.ts";
import { negativeCycleProof, pathTreeProof } from "./proof.ts";
import { pathChapters } from "./steps.ts";
import { treeSteps } from "./tree-steps.ts";

export const proving: KindProving<"shortest-paths"> = {
  certificates: {
    "path-tree": { name: () => "a shortest-path tree with duals", proof: pathTreeProof },
    "negative-cycle": { name: () => "the cycle itself", proof: negativeCycleProof },
  },
  chapters: pathChapters,
  finishing: treeSteps,
  value: ({ paths = [] }) => `${counted(paths.length, "node")} reached`,
  columns: () => [["weight", ({ weight = 1 }) => weight]],
};
