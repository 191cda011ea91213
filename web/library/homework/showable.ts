// Answers from files, hosts and storage are untrusted. Only those that pass here reach the fields and the drawing.
import * as v from "valibot";
import type { Question } from "./question.ts";
import type { Answer } from "./submission.ts";
import { isNumber } from "./verdict.ts";

const WITH_FIELDS = /^(dual|odd-set-cover|barrier|flow|violated-cut|ray|negative-cycle|json)$/;
/** Nested blossoms, and duals on the split network. */
const BEYOND_FIELDS = /"(parent|amount|cost|lowerBounds)":/;

/** `value` as an answer that the page can show for this question, if it is one. */
export function showable({ model }: Question, value: unknown): Answer | undefined {
  const node = v.pipe(
    v.union([v.string(), v.number()]),
    v.check((id) => model.indexOf(id) >= 0),
  );
  const edge = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(model.source.length - 1));
  const text = v.pipe(v.union([v.string(), v.number()]), v.transform(String));
  const [nodes, edges] = [v.array(node), v.array(edge)];
  const blossom = v.strictObject({
    nodes,
    dual: text,
    edges: v.optional(edges),
    lowNodes: v.optional(nodes),
  });
  const numbers = v.array(v.object({ node, dual: text }));
  const dual = { nodeDuals: numbers, blossoms: v.array(blossom) };
  const use = v.object({ index: edge, count: v.pipe(v.number(), v.safeInteger(), v.minValue(0)) });
  const withFields = v.variant("type", [
    v.object({
      type: v.literal("dual"),
      ...dual,
      size: v.optional(v.object(dual)),
      bonus: v.optional(text),
      penalties: v.optional(v.array(v.object({ edges, price: text }))),
    }),
    v.object({ type: v.literal("odd-set-cover"), nodes, oddSets: v.array(nodes) }),
    v.object({ type: v.literal("barrier"), S: nodes, T: nodes }),
    v.strictObject({
      type: v.literal("flow"),
      cut: v.object({ sourceSide: nodes, cutNodes: v.optional(nodes) }),
      potentials: v.optional(numbers),
      tolls: v.optional(numbers),
    }),
    v.object({ type: v.literal("violated-cut"), nodes, cutNodes: v.optional(nodes) }),
    v.object({ type: v.literal("ray"), start: v.array(use), direction: v.array(use) }),
    v.object({ type: v.literal("negative-cycle"), edges }),
    v.object({ type: v.literal("json"), text: v.string() }),
  ]);
  // A certificate that no fields can hold is shown as its text.
  const asText = v.pipe(
    v.looseObject({ type: v.string() }),
    v.check((proof) => !WITH_FIELDS.test(proof.type) || BEYOND_FIELDS.test(JSON.stringify(proof))),
    v.transform((certificate) => ({ type: "json" as const, text: JSON.stringify(certificate) })),
  );
  const schema = v.partial(
    v.object({
      infeasible: v.boolean(),
      edges: v.array(v.union([edge, use])),
      value: text,
      paths: v.array(v.object({ target: node, edges })),
      distances: v.array(v.object({ target: node, distance: text })),
      certificate: v.union([withFields, asText]),
      moves: v.array(
        v.variant("type", [
          v.object({ type: v.picklist(["grow", "shrink", "augment"]), edge }),
          v.object({ type: v.literal("expand"), node }),
          v.object({ type: v.literal("dual-change"), delta: v.pipe(text, v.check(isNumber)) }),
          v.object({ type: v.literal("stop") }),
        ]),
      ),
      unread: v.record(v.string(), v.string()),
    }),
  );
  const parsed = v.safeParse(schema, value, { abortEarly: true });
  return parsed.success ? parsed.output : undefined;
}
