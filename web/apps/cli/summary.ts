// A result for someone who reads it in a terminal.

import { counted } from "../../library/base/words.ts";
import { drawingOf, figureOf, problemInWords } from "../../library/kinds/drawing.ts";
import { provingOf, readingOf } from "../../library/kinds/proving.ts";
import type { Use } from "../../library/model/drawing.ts";
import { edgesOf } from "../../library/model/figure.ts";
import type { Path, Result } from "../../library/model/result.ts";
import type { EdgeObject, NodeId, ProblemDocument, ProblemStatement } from "../../library/model/schema.ts";
import { stopsOf } from "../../library/model/walk.ts";
import { wrap } from "./arguments.ts";
import { type Excerpt, edgeCount, excerptOf } from "./excerpt.ts";
import { printable, styled } from "./output.ts";
import { formatTable, shortName } from "./table.ts";

/** The user's graph, looked up by a result's indices and ids. */
class Names {
  readonly edges: EdgeObject[];
  readonly node: (id: NodeId) => string;

  constructor(document: ProblemDocument) {
    const { nodes, indexOf } = figureOf(document);
    // Labels that repeat would not tell nodes apart.
    const labelled = nodes.some(({ id, name }) => name !== String(id));
    const distinct = labelled && new Set(nodes.map(({ name }) => name)).size === nodes.length;
    this.node = (id) => shortName(distinct ? nodes[indexOf(id)].name : id);
    this.edges = edgesOf(document);
  }

  nodes(ids: NodeId[]): string {
    return `{${[...ids.slice(0, 8).map((id) => this.node(id)), ...(ids.length > 8 ? [`… ${ids.length} in all`] : [])].join(", ")}}`;
  }
}

/** The answer in one line. */
export function headline(problem: ProblemStatement, result: Result): string {
  const { value, lacking = "" } = provingOf(problem.kind);
  const valueInWords = () => value(result, problem);
  const say = (style: "green" | "yellow", status: string, rest: string) =>
    `${styled(style, `${status}:`)} ${styled("bold", rest)}`;
  if (result.status === "optimal") return say("green", "Optimal", valueInWords());
  if (result.status === "negative-cycle")
    return say("yellow", "Negative cycle", counted(result.cycle?.length ?? 0, "edge"));
  if (result.status === "unbounded")
    return say("yellow", "Unbounded", "the flow can be improved without end");
  if (result.status === "stopped") {
    const best = result.exactValue === undefined ? "no solution yet" : valueInWords();
    return say(
      "yellow",
      "Stopped at a limit",
      `${best}${result.exactBound === undefined ? "" : `; none is better than ${result.exactBound}`}`,
    );
  }
  return say("yellow", "Infeasible", lacking);
}

function pathTable(source: NodeId, paths: Path[], names: Names, most: number): string[] {
  const walk = (edges: number[]) => {
    const nodes = [source];
    for (const { source: a, target: b } of edges.map((e) => names.edges[e]))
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

/** A used edge. On a walk it has a direction of its own. */
type Leg = Use & { from?: NodeId; to?: NodeId };

function edgeTable({ document, result, indexOf }: Excerpt, names: Names, most: number): string[] {
  const { problem } = document;
  const { nodes, edges } = figureOf(document);
  const stops = stopsOf(result.walk ?? [], edges).map((v) => nodes[v].id);
  const used: Leg[] =
    (result.walk ?? result.cycle)?.map((index, i) => ({
      index,
      count: 1,
      from: stops[i],
      to: stops[i + 1],
    })) ?? result.edges;
  const repeats = used.some(({ count }) => count > 1);
  const shown = provingOf(problem.kind)
    .columns(problem, repeats)
    .filter((column) => column !== false);
  const columns = [
    { name: "edge", numeric: true },
    { name: "from" },
    { name: "to" },
    ...shown.map(([name]) => ({ name, numeric: true })),
  ];
  const cellsOf = ({ index, count, from, to }: Leg) => {
    const edge = names.edges[index];
    return [
      String(indexOf(index)),
      names.node(from ?? edge.source),
      names.node(to ?? edge.target),
      ...shown.map(([, cell]) => printable(String(cell(edge, count)))),
    ];
  };
  return formatTable(columns, used, cellsOf, most);
}

/** `remarks` are paragraphs, as lines, to follow the table. */
export function summarise(
  document: ProblemDocument,
  result: Result,
  mostRows: number,
  ...remarks: string[][]
): string {
  const { problem, title } = document;
  const part = excerptOf(document, result);
  const names = new Names(part.document);
  const size = `${counted(figureOf(part.document).nodes.length, "node")}, ${counted(edgeCount(document), "edge")}`;
  const terminals = (drawingOf(document).terminals ?? []).map(
    (field) => Reflect.get(problem, field) as NodeId,
  );
  const table = result.paths
    ? pathTable(terminals[0], result.paths, names, mostRows)
    : edgeTable(part, names, mostRows);
  const ends = terminals.length > 1 ? ` from ${terminals.map((id) => names.node(id)).join(" to ")}` : "";
  const { certificate } = result;
  const wording = { nodes: (ids: NodeId[]) => names.nodes(ids) };
  const proof =
    readingOf(problem.kind, certificate)?.name(certificate, wording) ?? `the ${certificate.type} certificate`;
  const width = Math.min(process.stdout.columns || 80, 100);
  const method = wrap(printable(`Method: ${result.method}. ${result.methodReason}`), width);
  return [
    `${title ? `${shortName(title)}: ` : ""}${printable(problemInWords(part.document))}${ends} (${size})`,
    headline(problem, result),
    ...(table.length > 0 ? [""] : []),
    ...table,
    ...remarks.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])),
    "",
    `Proof checked: ${proof}.`,
    ...method.map((line) => styled("dim", line)),
    "",
  ].join("\n");
}
