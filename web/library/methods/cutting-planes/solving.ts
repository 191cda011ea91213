// Reads the core's certificate and trace for this method, and puts its reasons into words.

import type { Integer, Integers, Tagged } from "../../../../wasm/runtime/protocol.ts";
import { readNodeDuals } from "../../model/dual-codec.ts";
import type { CuttingPlanesCertificate, CuttingPlanesRun } from "../../model/methods/cutting-planes.ts";
import { toExact, toUserWeight } from "../../model/numbers.ts";
import type { CertificateCodec, MethodSolving, Model, Sentences } from "../../model/solving.ts";
import {
  Malformed,
  readExact,
  readIndices,
  readList,
  readNodes,
  readObject,
  readScaled,
} from "../../model/untrusted.ts";

interface CoreCut {
  nodes: Int32Array;
  edges: Int32Array;
}

interface CoreCertificate extends Tagged {
  triangles: Int32Array;
  scale: Integer;
  nodeDuals: Integers;
  cuts: CoreCut[];
  cutDuals: Integers;
}

function triplesOf(edges: Int32Array): number[][] {
  return Array.from({ length: edges.length / 3 }, (_, t) => Array.from(edges.subarray(3 * t, 3 * t + 3)));
}

const certificate: CertificateCodec<CuttingPlanesCertificate> = {
  decode(tagged, model) {
    const core = tagged as CoreCertificate;
    return {
      type: "cutting-planes",
      triangles: triplesOf(core.triangles),
      nodeDuals: model.ids.map((node, v) => ({
        node,
        dual: toUserWeight(core.nodeDuals[v], model, core.scale),
      })),
      cuts: core.cuts.map(({ nodes, edges }, c) => ({
        nodes: Array.from(nodes, (v) => model.ids[v]),
        edges: Array.from(edges),
        dual: toExact(core.cutDuals[c], model.exponent, core.scale),
      })),
    };
  },

  encode(given, model): CoreCertificate {
    const edgeCount = model.source.length;
    const triangles = readList(given.triangles, "certificate.triangles").flatMap((item, t) => {
      const edges = readIndices(item, `certificate.triangles[${t}]`, edgeCount);
      if (edges.length !== 3) throw new Malformed(`certificate.triangles[${t}] must list three edges.`);
      return Array.from(edges);
    });
    const at = (c: number) => `certificate.cuts[${c}]`;
    const cuts = readList(given.cuts, "certificate.cuts").map((item, c) => readObject(item, at(c)));
    const { scale, columns } = readScaled(
      [
        readNodeDuals(given, "certificate", model, model),
        cuts.map(({ dual }, c) => readExact(dual, `${at(c)}.dual`)),
      ],
      model.exponent,
      "certificate",
    );
    return {
      type: "cutting-planes",
      triangles: Int32Array.from(triangles),
      scale,
      nodeDuals: columns[0],
      cuts: cuts.map(({ nodes, edges }, c) => ({
        nodes: readNodes(nodes, `${at(c)}.nodes`, model),
        edges: readIndices(edges, `${at(c)}.edges`, edgeCount),
      })),
      cutDuals: columns[1],
    };
  },
};

interface CoreRun {
  triangles: Int32Array;
  rounds: {
    feasible: boolean;
    perturbed: boolean;
    value: number;
    edges: Int32Array;
    x: Float64Array;
    cuts: CoreCut[];
    sides: Float64Array;
    fixed: number;
    fixedIn: boolean;
    columns: Float64Array;
    parents: Int32Array;
    starCuts: CoreCut[];
  }[];
}

/** Adding 0 turns −0 into 0. */
const tidy = (value: number) => Number(value.toFixed(6)) + 0;

const cutOf = ({ nodes, edges }: CoreCut) => ({ nodes: Array.from(nodes), edges: Array.from(edges) });

function decodeRun(core: unknown, model: Model): CuttingPlanesRun {
  const { triangles, rounds } = core as CoreRun;
  const toUser = (value: number) => Number(`${(model.sense * value).toFixed(6)}e${model.exponent}`) + 0;
  return {
    method: "cutting-planes",
    triangles: triplesOf(triangles),
    rounds: rounds.map(
      ({
        feasible,
        perturbed,
        value,
        edges,
        x,
        cuts,
        sides,
        fixed,
        fixedIn,
        columns,
        parents,
        starCuts,
      }) => ({
        ...(feasible && {
          point: { value: toUser(value), edges: Array.from(edges), x: Array.from(x, tidy) },
        }),
        perturbed,
        cuts: cuts.map((cut, c) => ({ ...cutOf(cut), side: tidy(sides[c]) })),
        ...(fixed >= 0 && { fixed: { edge: fixed, used: fixedIn } }),
        ...(parents.length > 0 && {
          search: {
            columns: Array.from(columns, tidy),
            parents: Array.from(parents),
            cuts: starCuts.map(cutOf),
          },
        }),
      }),
    ),
  };
}

const INSTEAD = "Use branch-and-bound.";

const sentences = {
  "lp-triangles-only": () => ({
    message: `cutting-planes can forbid only triangles, not squares or bicliques. ${INSTEAD}`,
    path: "problem.forbid",
  }),
  "lp-size-first": () => ({
    message: `cutting-planes does not take maxCardinalityFirst. ${INSTEAD}`,
    path: "problem.maxCardinalityFirst",
  }),
  "lp-capacity": ({ edges }) =>
    `cutting-planes needs every capacity to be 1, and that of edge ${edges[0]} is not.`,
  "lp-degree-range": ({ nodes, numbers }) =>
    `cutting-planes needs each degree to be exact or to start at 0, but node ${nodes[0]} has [${numbers.join(", ")}]. ${INSTEAD}`,
  "triangles-overlap": ({ edges }) => ({
    message: `cutting-planes needs the forbidden triangles to be edge-disjoint, but two of them share edge ${edges[0]}. ${INSTEAD}`,
    path: "problem.forbid.triangles",
  }),
  "lp-weights-too-large": ({ edges, numbers }) => {
    const digits = String(numbers[0]).replace("-", "").length;
    return `The weights are too large or too finely divided for cutting-planes to prove an optimum: that of edge ${edges[0]} has ${digits} digits, counted down to the last decimal place in use. Round them to 9 digits, or use branch-and-bound.`;
  },
  "needs-lp": ({ model }) =>
    model.core.type === "subgraph"
      ? `cutting-planes needs the LP solver, which is not available here. ${INSTEAD}`
      : "This problem needs the LP solver, which is not available here.",
  "lp-failed": () => "The LP solver's numbers were not accurate enough to prove an answer.",
  "blocks-overlap": ({ edges }) => `Two of the certificate's triangles share edge ${edges[0]}.`,
  "cut-edge-not-leaving": ({ edges, numbers }) =>
    `Cut ${numbers[0]} lists edge ${edges[0]}, which does not leave its set.`,
  "cut-not-odd": ({ numbers }) =>
    `The degrees and listed edges of cut ${numbers[0]} add up to an even number.`,
  "cut-dual-negative": ({ numbers }) => `Cut ${numbers[0]} has a negative dual.`,
  "cuts-allow-solution": () => "The duals do not show that there is no solution.",
  "cuts-allow-better": ({ numbers, weight }) =>
    `The duals give the bound ${weight(numbers[0], numbers[1])}, which leaves room for a better solution.`,
} satisfies Sentences;

export const solving = {
  title: "Cutting planes (Kobayashi)",
  kinds: ["factor"],
  certificates: { "cutting-planes": certificate },
  sentences,
  decodeRun,
} satisfies MethodSolving;
