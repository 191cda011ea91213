// A result for someone who reads it in a terminal.

import { counted } from "../../library/formats/refusals.ts";
import { problemInWords } from "../../library/kinds/problem-words.ts";
import type { Certificate } from "../../library/model/certificate.ts";
import type { Path, Result } from "../../library/model/result.ts";
import type { EdgeObject, NodeId, ProblemDocument, ProblemStatement } from "../../library/model/schema.ts";
import { edgeObject } from "../../library/model/schema.ts";
import { wrap } from "./arguments.ts";
import { printable, styled } from "./output.ts";
import { formatTable, shortName } from "./table.ts";

/** The user's graph, looked up by a result's indices and ids. */
class Names {
  readonly #edges;
  readonly #labels = new Map<string, string>();
  readonly size: string;

  constructor({ graph }: ProblemDocument) {
    this.#edges = graph.edges ?? graph.links ?? [];
    const ids = new Set<string>();
    for (const node of graph.nodes ?? []) {
      ids.add(String(typeof node === "object" ? node.id : node));
      if (typeof node === "object" && typeof node.label === "string")
        this.#labels.set(String(node.id), node.label);
    }
    for (const edge of this.#edges) {
      const { source, target } = edgeObject(edge);
      ids.add(String(source)).add(String(target));
    }
    // Labels that repeat would not tell nodes apart.
    if (new Set(this.#labels.values()).size < this.#labels.size) this.#labels.clear();
    this.size = `${counted(ids.size, "node")}, ${counted(this.#edges.length, "edge")}`;
  }

  node(id: NodeId): string {
    return shortName(this.#labels.get(String(id)) ?? id);
  }

  nodes(ids: NodeId[]): string {
    return `{${[...ids.slice(0, 8).map((id) => this.node(id)), ...(ids.length > 8 ? [`… ${ids.length} in all`] : [])].join(", ")}}`;
  }

  edge(index: number): EdgeObject {
    return edgeObject(this.#edges[index]);
  }
}

function valueInWords(problem: ProblemStatement, { exactValue, size = 0, flow, paths }: Result): string {
  if (problem.kind === "shortest-paths") return `${counted(paths?.length ?? 0, "node")} reached`;
  if (problem.kind === "flow")
    return `flow ${flow}${problem.objective === "min-cost-max-flow" ? `, cost ${exactValue}` : ""}`;
  return `${problem.objective === "max-cardinality" ? "" : `weight ${exactValue}, `}${counted(size, "edge")}`;
}

/** The answer in one line. */
export function headline(problem: ProblemStatement, result: Result): string {
  const say = (style: "green" | "yellow", status: string, rest: string) =>
    `${styled(style, `${status}:`)} ${styled("bold", rest)}`;
  if (result.status === "optimal") return say("green", "Optimal", valueInWords(problem, result));
  if (result.status === "negative-cycle")
    return say("yellow", "Negative cycle", counted(result.cycle?.length ?? 0, "edge"));
  if (result.status === "unbounded")
    return say("yellow", "Unbounded", "the flow can be improved without end");
  if (result.status === "stopped") {
    const best = result.exactValue === undefined ? "no solution yet" : valueInWords(problem, result);
    return say(
      "yellow",
      "Stopped at the time limit",
      `${best}${result.exactBound === undefined ? "" : `; none is better than ${result.exactBound}`}`,
    );
  }
  const lacking =
    problem.kind === "flow"
      ? "no flow meets the bounds"
      : problem.kind === "matching"
        ? "there is no perfect matching"
        : "there is no such subgraph";
  return say("yellow", "Infeasible", lacking);
}

function proofInWords(certificate: Certificate, names: Names): string {
  switch (certificate.type) {
    case "dual":
      return `node duals and ${counted(certificate.blossoms.length, "blossom")}`;
    case "odd-set-cover":
      return `a cover by ${counted(certificate.nodes.length, "node")} and ${counted(certificate.oddSets.length, "odd set")}`;
    case "barrier":
      return `the barrier S = ${names.nodes(certificate.S)}${certificate.T.length > 0 ? `, T = ${names.nodes(certificate.T)}` : ""}`;
    case "path-tree":
      return "a shortest-path tree with duals";
    case "negative-cycle":
      return "the cycle itself";
    case "flow":
      return `${certificate.cut ? "a minimum cut" : "duals on the network"}${certificate.cut && certificate.cost ? " and duals for the cost" : ""}`;
    case "ray":
      return "a flow and a direction that improves it";
    default:
      return `the ${certificate.type} certificate`;
  }
}

function pathTable(source: NodeId, paths: Path[], names: Names, most: number): string[] {
  const walk = (edges: number[]) => {
    const nodes = [source];
    for (const { source: a, target: b } of edges.map((e) => names.edge(e)))
      nodes.push(String(a) === String(nodes.at(-1)) ? b : a);
    const shown = (ids: NodeId[]) => ids.map((id) => names.node(id));
    return (
      nodes.length > Math.max(most / 2, 8)
        ? [...shown(nodes.slice(0, 4)), "…", ...shown(nodes.slice(-3))]
        : shown(nodes)
    ).join(" – ");
  };
  const asked = paths.filter(({ edges }) => edges);
  const columns = [
    { name: "node" },
    { name: "distance", numeric: true },
    ...(asked.length > 0 ? [{ name: "path" }] : []),
  ];
  const rows = asked.length > 0 ? asked : [...paths].sort((a, b) => a.distance - b.distance);
  return formatTable(
    columns,
    rows,
    ({ target, exactDistance, edges = [] }) => [names.node(target), exactDistance, walk(edges)],
    most,
  );
}

function edgeTable(problem: ProblemStatement, result: Result, names: Names, most: number): string[] {
  const used = result.cycle?.map((index) => ({ index, count: 1 })) ?? result.edges;
  const isFlow = problem.kind === "flow";
  const objective = "objective" in problem ? problem.objective : undefined;
  const numbers: [name: string, shown: boolean, cell: (edge: EdgeObject, count: number) => unknown][] = [
    ["flow", isFlow, (_, count) => count],
    ["capacity", isFlow, ({ capacity = 1, costs }) => costs?.length ?? capacity],
    [
      isFlow ? "unit cost" : "weight",
      isFlow ? objective === "min-cost-max-flow" : objective !== "max-cardinality",
      ({ weight = 1, costs }) => (costs?.length ? `${costs[0]}..${costs.at(-1)}` : weight),
    ],
    ["times", !isFlow && used.some(({ count }) => count > 1), (_, count) => count],
  ];
  const shown = numbers.filter(([, wanted]) => wanted);
  const columns = [
    { name: "edge", numeric: true },
    { name: "from" },
    { name: "to" },
    ...shown.map(([name]) => ({ name, numeric: true })),
  ];
  const cellsOf = ({ index, count }: { index: number; count: number }) => {
    const edge = names.edge(index);
    return [
      String(index),
      names.node(edge.source),
      names.node(edge.target),
      ...shown.map(([, , cell]) => printable(String(cell(edge, count)))),
    ];
  };
  return formatTable(columns, used, cellsOf, most);
}

export function summarise(document: ProblemDocument, result: Result, mostRows: number): string {
  const { problem, title } = document;
  const names = new Names(document);
  const table =
    problem.kind === "shortest-paths" && result.paths
      ? pathTable(problem.source, result.paths, names, mostRows)
      : edgeTable(problem, result, names, mostRows);
  const ends =
    problem.kind === "flow" ? ` from ${names.node(problem.source)} to ${names.node(problem.sink)}` : "";
  const width = Math.min(process.stdout.columns || 80, 100);
  const method = wrap(printable(`Method: ${result.method}. ${result.methodReason}`), width);
  return [
    `${title ? `${shortName(title)}: ` : ""}${printable(problemInWords(document))}${ends} (${names.size})`,
    headline(problem, result),
    ...(table.length > 0 ? [""] : []),
    ...table,
    "",
    `${result.verified ? "Proof checked" : styled("red", "Proof NOT checked")}: ${proofInWords(result.certificate, names)}.`,
    ...method.map((line) => styled("dim", line)),
    "",
  ].join("\n");
}
