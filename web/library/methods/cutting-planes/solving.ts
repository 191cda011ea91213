import type { Integer, Integers, Tagged } from "../../../../wasm/runtime/protocol.ts";
import type { Exact } from "../../model/certificate.ts";
import type { CertificateCodec, Sentences } from "../../model/codec.ts";
import { readNodeDuals } from "../../model/dual-codec.ts";
import type { Model } from "../../model/model.ts";
import { toExact, toUserWeight } from "../../model/numbers.ts";
import type { NodeId } from "../../model/schema.ts";
import {
  Malformed,
  readExact,
  readIndices,
  readList,
  readNodes,
  readObject,
  readScaled,
} from "../../model/untrusted.ts";

/** Prices for the degrees and the cuts. docs/methods/cutting-planes.md gives the bound that follows from them. */
export interface CuttingPlanesCertificate {
  type: "cutting-planes";
  /** The forbidden triangles, each as three edge indices. */
  triangles: number[][];
  /** π. A node that is left out has dual 0. */
  nodeDuals: { node: NodeId; dual: Exact }[];
  /** Sets S, with edges F that leave them such that b(S) + |F| is odd, and λ ≥ 0. */
  cuts: { nodes: NodeId[]; edges: number[]; dual: Exact }[];
}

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

export const certificate: CertificateCodec<CuttingPlanesCertificate> = {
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

/** One solve of the linear program. Its numbers are the LP solver's, to six places, and prove nothing. */
export interface CuttingRound {
  /** Absent if the program has no point. `value` is by the weights as given; `edges` are those with x > 0. */
  point?: { value: number; edges: number[]; x: number[] };
  /** Whether tiny amounts were added to the weights to break ties. */
  perturbed: boolean;
  /** The rows added. `side` is a row's left side at the point, which ought to be at least 1. */
  cuts: { nodes: number[]; edges: number[]; side: number }[];
  /** Where no row is violated and the point is fractional: the edge that is rounded. */
  fixed?: { edge: number; used: boolean };
}

export interface CuttingPlanesRun {
  method: "cutting-planes";
  triangles: number[][];
  rounds: CuttingRound[];
}

interface CoreRun extends Tagged {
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
  }[];
}

/** Adding 0 turns −0 into 0. */
const tidy = (value: number) => Number(value.toFixed(6)) + 0;

export function decodeRun(core: Tagged, model: Model): CuttingPlanesRun {
  const { triangles, rounds } = core as CoreRun;
  const toUser = (value: number) => Number(`${(model.sense * value).toFixed(6)}e${model.exponent}`) + 0;
  return {
    method: "cutting-planes",
    triangles: triplesOf(triangles),
    rounds: rounds.map(({ feasible, perturbed, value, edges, x, cuts, sides, fixed, fixedIn }) => ({
      ...(feasible && { point: { value: toUser(value), edges: Array.from(edges), x: Array.from(x, tidy) } }),
      perturbed,
      cuts: cuts.map((cut, c) => ({
        nodes: Array.from(cut.nodes),
        edges: Array.from(cut.edges),
        side: tidy(sides[c]),
      })),
      ...(fixed >= 0 && { fixed: { edge: fixed, used: fixedIn } }),
    })),
  };
}

const INSTEAD = "Use branch-and-bound.";

export const sentences: Sentences = {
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
};
