// How a flow is explained.

import { whole } from "../../base/rational.ts";
import type { KindProving } from "../../model/proving.ts";
import { isPriced } from "./drawing.ts";
import { FlowNetwork } from "./network.ts";
import { flowProof, rayProof } from "./proof.ts";
import { flowChapters } from "./steps.ts";

export const proving: KindProving<"flow"> = {
  certificates: {
    flow: {
      name: ({ cut, cost }) =>
        cut ? `a minimum cut${cost ? " and duals for the cost" : ""}` : "duals on the network",
      proof: flowProof,
    },
    ray: { name: () => "a flow and a direction that improves it", proof: rayProof },
  },
  chapters: flowChapters,
  worth(subject) {
    const network = new FlowNetwork(subject);
    return subject.terms.weighted
      ? { name: "Cost", lots: (e, from, to) => network.lots(e, from, to) }
      : {
          name: "Out of the source",
          lots: (e, from, to) => [{ units: to - from, cost: whole(network.outflow(e)) }],
        };
  },
  value: ({ flow, exactValue }, problem) => `flow ${flow}${isPriced(problem) ? `, cost ${exactValue}` : ""}`,
  lacking: "no flow meets the bounds",
  columns: (problem) => [
    ["flow", (_, count) => count],
    ["capacity", ({ capacity = 1, costs }) => costs?.length ?? capacity],
    isPriced(problem) && [
      "unit cost",
      ({ weight = 1, costs }) => (costs?.length ? `${costs[0]}..${costs.at(-1)}` : weight),
    ],
  ],
};
