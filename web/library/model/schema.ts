// The problem document, written once: its types and its JSON Schema both come from here.

import * as v from "valibot";
import { CORE_METHODS } from "../../../wasm/runtime/names.ts";
import { LIMITS } from "../base/limits.ts";

const OBJECTIVES = ["max-weight", "min-weight", "max-cardinality"] as const;
const FLOW_OBJECTIVES = ["max-flow", "min-cost-max-flow"] as const;
/** These have no steps to watch, and cannot be asked for by name. They run only where `auto` picks them. */
const AUTOMATIC = ["network-simplex", "push-relabel"] as const;
export type AutomaticMethod = (typeof AUTOMATIC)[number];
export const isAutomatic = (method: string): method is AutomaticMethod =>
  AUTOMATIC.some((name) => name === method);
export const METHODS = CORE_METHODS.filter((method) => !isAutomatic(method));

const whole = (least: number) => v.pipe(v.number(), v.integer(), v.minValue(least));
const id = v.union([v.string(), v.pipe(v.number(), v.integer())]);
const count = v.pipe(whole(0), v.maxValue(LIMITS.count));
const decimal = v.union([v.number(), v.string()]);
const capacity = v.union([count, v.literal("unbounded")]);
const degree = v.union([count, v.strictTuple([count, capacity])]);
const end = v.picklist(["in", "out"]);

export const nodeSchema = v.looseObject({
  id,
  degree: v.optional(degree),
  capacity: v.optional(capacity),
});

export const edgeSchema = v.looseObject({
  source: id,
  target: id,
  weight: v.optional(decimal),
  capacity: v.optional(capacity),
  lower: v.optional(count),
  costs: v.optional(v.array(decimal)),
  ends: v.optional(v.strictTuple([end, end])),
});

export const edgeTupleSchema = v.union([v.strictTuple([id, id]), v.strictTuple([id, id, decimal])]);

const edges = v.optional(v.array(v.union([edgeSchema, edgeTupleSchema])));
/** People's own data may use these keys too, so they are checked only where they count. */
const lenient = <Schema extends v.GenericSchema>(schema: Schema) => v.fallback(v.optional(schema), undefined);
const graphSchema = v.looseObject({
  // For a graph whose nodes each have a `side`, "row" or "column": what they are, and whether weights are ranks.
  table: lenient(
    v.looseObject({
      rows: v.optional(v.string()),
      columns: v.optional(v.string()),
      ranks: v.optional(v.boolean()),
    }),
  ),
  // Joins every two nodes that have `at`, and no edge between them, by their distance.
  distances: lenient(v.object({ metric: v.picklist(["euclidean", "great-circle"]), decimals: whole(0) })),
  nodes: v.optional(v.array(v.union([id, nodeSchema]))),
  edges,
  links: edges,
  matrix: lenient(v.array(v.array(v.nullable(decimal)))),
  rows: lenient(v.array(id)),
  columns: lenient(v.array(id)),
});

const triangle = v.union([
  v.strictTuple([id, id, id]),
  v.strictObject({ edges: v.strictTuple([whole(0), whole(0), whole(0)]) }),
]);

const square = v.union([
  v.strictTuple([id, id, id, id]),
  v.strictObject({ edges: v.strictTuple([whole(0), whole(0), whole(0), whole(0)]) }),
]);

export const forbidSchema = v.strictObject({
  triangles: v.optional(v.union([v.literal("all"), v.array(triangle)])),
  squares: v.optional(v.union([v.literal("all"), v.array(square)])),
  bicliques: v.optional(v.pipe(whole(2), v.maxValue(LIMITS.nodes))),
  cycles: v.optional(whole(1)),
});

const objective = v.optional(v.picklist(OBJECTIVES));
const least = v.optional(v.picklist(["min-weight"]));
const ids = v.optional(v.array(id));
const flag = v.optional(v.boolean());

export const problemSchema = v.variant("kind", [
  v.strictObject({ kind: v.literal("matching"), objective, perfect: flag, maxCardinalityFirst: flag }),
  v.strictObject({
    kind: v.literal("factor"),
    objective,
    degree: v.optional(degree),
    maxCardinalityFirst: flag,
    forbid: v.optional(forbidSchema),
  }),
  v.strictObject({
    kind: v.literal("shortest-paths"),
    source: id,
    targets: v.optional(v.union([v.literal("all"), v.array(id)])),
  }),
  v.strictObject({
    kind: v.literal("flow"),
    objective: v.optional(v.picklist(FLOW_OBJECTIVES)),
    source: id,
    sink: id,
  }),
  v.strictObject({ kind: v.literal("t-join"), objective: least, terminals: ids, boundary: ids }),
  v.strictObject({ kind: v.literal("postman"), objective: least }),
  v.strictObject({
    kind: v.literal("tour"),
    objective: v.optional(v.picklist(["min-weight", "max-weight"])),
  }),
]);

/** The fields of each kind of problem, and the objectives that it can have. */
export const STATEMENTS = new Map<string, { fields: string[]; objectives: readonly string[] }>(
  problemSchema.options.map(({ entries }) => [
    entries.kind.literal,
    {
      fields: Object.keys(entries),
      objectives: "objective" in entries ? entries.objective.wrapped.options : [],
    },
  ]),
);
export const KINDS = problemSchema.options.map(({ entries }) => entries.kind.literal);

export const documentSchema = v.strictObject({
  $schema: v.optional(v.string()),
  version: v.optional(v.literal(1)),
  title: v.optional(v.string()),
  description: v.optional(v.string()),
  graph: graphSchema,
  problem: problemSchema,
  method: v.optional(v.picklist(METHODS)),
  seed: v.optional(whole(0)),
  timeLimit: v.optional(v.pipe(v.number(), v.minValue(0))),
  // The solver ignores it; the homework checker has its schema.
  exercise: v.optional(v.looseObject({})),
});

export type NodeId = v.InferOutput<typeof id>;
export type Degree = v.InferOutput<typeof degree>;
export type NodeObject = v.InferOutput<typeof nodeSchema>;
export type EdgeObject = v.InferOutput<typeof edgeSchema>;
export type GraphDocument = v.InferOutput<typeof graphSchema>;
export type ProblemStatement = v.InferOutput<typeof problemSchema>;
export type Kind = ProblemStatement["kind"];
export type Statement<K extends Kind> = Extract<ProblemStatement, { kind: K }>;
/** The kinds that ask for a best set of edges, as matchings and factors do. They can share what kinds/subgraph has. */
export type SubgraphKind = {
  [K in Kind]: "maxCardinalityFirst" extends keyof Statement<K> ? K : never;
}[Kind];
export type ProblemDocument = v.InferOutput<typeof documentSchema>;
export type Method = (typeof METHODS)[number];

export function edgeObject(edge: NonNullable<GraphDocument["edges"]>[number]): EdgeObject {
  if (!Array.isArray(edge)) return edge;
  const [source, target, weight] = edge;
  return weight === undefined ? { source, target } : { source, target, weight };
}

/** The least and the most, which is `Infinity` for "unbounded". */
export const degreeRange = (degree: Degree): [number, number] =>
  Array.isArray(degree) ? [degree[0], degree[1] === "unbounded" ? Infinity : degree[1]] : [degree, degree];

export const forbiddenIn = (problem: ProblemStatement) => ("forbid" in problem ? problem.forbid : undefined);

export type Forbid = NonNullable<Statement<"factor">["forbid"]>;

/** The cycles that can be listed one by one, each by its nodes in order or by its edges. */
export const LISTED_SIDES = { triangles: 3, squares: 4 } as const;
export type ListedShape = keyof typeof LISTED_SIDES;
export type ListedCycle = NodeId[] | { edges: number[] };

export function listedIn(forbid: Forbid | undefined, shape: ListedShape): ListedCycle[] {
  const listed = forbid?.[shape];
  return Array.isArray(listed) ? listed : [];
}

export const forbidsEvery = (forbid: Forbid | undefined, shape: ListedShape) =>
  forbid?.[shape] === "all" || (forbid?.cycles ?? 0) >= LISTED_SIDES[shape];
