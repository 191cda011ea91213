// The certificates of flows, between the core's numbers and the user's ids and decimals.
import type { CoreDual, Tagged } from "../../../../wasm/runtime/protocol.ts";
import type { FlowCertificate, FlowRay } from "../../model/certificate.ts";
import { decodeDual, encodeDual, namedNodes } from "../../model/dual-codec.ts";
import { PLAIN } from "../../model/numbers.ts";
import type { CertificateCodec, HandCodec, Model } from "../../model/solving.ts";
import { numberedNodes, readCounts, readNodes, readObject } from "../../model/untrusted.ts";

const GOALS = ["lowerBounds", "amount", "cost"] as const;

type CoreFlow = Tagged &
  Partial<Record<(typeof GOALS)[number], CoreDual>> & {
    cut?: { sourceSide: Int32Array; cutNodes: Int32Array };
  };

const unitsOf = (goal: string, { exponent }: Model) =>
  goal === "cost" ? ({ exponent, sense: -1 } as const) : PLAIN;

const flow: CertificateCodec<FlowCertificate, CoreFlow> = {
  decode(core, model) {
    const certificate: FlowCertificate = { type: "flow" };
    if (core.cut)
      certificate.cut = {
        sourceSide: namedNodes(core.cut.sourceSide, model),
        cutNodes: namedNodes(core.cut.cutNodes, model),
      };
    for (const goal of GOALS) {
      const proof = core[goal];
      if (proof)
        certificate[goal] = decodeDual(proof, numberedNodes(2 * model.ids.length), unitsOf(goal, model));
    }
    return certificate;
  },
  encode(given, model) {
    const core: CoreFlow = { type: "flow" };
    if (given.cut !== undefined) {
      const { sourceSide, cutNodes } = readObject(given.cut, "certificate.cut");
      core.cut = {
        sourceSide: readNodes(sourceSide, "certificate.cut.sourceSide", model),
        cutNodes: readNodes(cutNodes, "certificate.cut.cutNodes", model),
      };
    }
    for (const goal of GOALS) {
      if (given[goal] === undefined) continue;
      core[goal] = encodeDual(
        given[goal],
        `certificate.${goal}`,
        numberedNodes(2 * model.ids.length),
        unitsOf(goal, model),
      );
    }
    return core;
  },
};

const sparse = (counts: Float64Array) =>
  Array.from(counts, (count, index) => ({ index, count })).filter(({ count }) => count > 0);

const ray: CertificateCodec<FlowRay, Tagged & { start: Float64Array; direction: Float64Array }> = {
  decode: ({ start, direction }) => ({ type: "ray", start: sparse(start), direction: sparse(direction) }),
  encode: (given, { source }) => ({
    type: "ray",
    start: readCounts(given.start, "certificate.start", source.length),
    direction: readCounts(given.direction, "certificate.direction", source.length),
  }),
};

const violatedCut: HandCodec = {
  encode: (given, model) => ({
    type: "violated-cut",
    nodes: readNodes(given.nodes, "certificate.nodes", model),
    cutNodes: readNodes(given.cutNodes, "certificate.cutNodes", model),
  }),
};

export const certificates = { flow, ray, "violated-cut": violatedCut };
