// The formats of the DIMACS challenges: graphs, shortest paths, assignments, maximum and minimum-cost flows.

import { counted } from "../../base/words.ts";
import { GraphBuilder } from "../builder.ts";
import { readWhole } from "../numbers.ts";
import { checkSize, invalid, quote, warning } from "../refusals.ts";
import { eachLine } from "../text.ts";
import type { GraphFile, Reader } from "../types.ts";

/** What follows the two ends on an arc's line. For every other type of problem it is an optional weight. */
const ARC_FIELDS = new Map([
  ["max", ["capacity"]],
  ["min", ["lower", "capacity", "weight"]],
]);

interface Header {
  type: string;
  nodes: number;
  edges: number;
  line: number;
}

function readHeader(words: string[], line: number): Header {
  const nodes = readWhole(words[2], line, 'the number of nodes in "p TYPE NODES EDGES"');
  const edges = readWhole(words[3], line, 'the number of edges in "p TYPE NODES EDGES"');
  const type = words[1].toLowerCase();
  if (/^(?:w?cnf|sat)/.test(type)) throw invalid(line, "this is a satisfiability problem, not a graph.");
  checkSize(line, nodes, edges);
  return { type, nodes, edges, line };
}

/** Supplies become edges from a new source and to a new sink, which must be full. */
function addSupplies(builder: GraphBuilder, supplies: Map<string, [string, number]>): void {
  let balance = 0;
  builder.node("source", 0);
  builder.node("sink", 0);
  for (const [node, [text, line]] of supplies) {
    const amount = readWhole(text.replace(/^[-−]/, ""), line, "a supply");
    const demands = /^[-−]/.test(text);
    balance += demands ? -amount : amount;
    if (amount === 0) continue;
    builder.edge(demands ? node : "source", demands ? "sink" : node, line, [["weight", "0"]]);
    for (const bound of ["lower", "capacity"]) builder.set(bound, String(amount));
  }
  if (balance !== 0)
    throw invalid(0, `supplies and demands must add up to 0, but they add up to ${balance}.`);
  const sentence =
    'supplies and demands were read as edges from a new node "source" and to a new node "sink".';
  builder.warnings.push(warning("supplies", 0, sentence));
}

function impliedProblem(type: string, roles: Map<string, [string, number]>): GraphFile["problem"] {
  if (type === "asn") return { kind: "matching", objective: "min-weight", perfect: true };
  if (type === "min") return { kind: "flow", objective: "min-cost-max-flow", source: "source", sink: "sink" };
  if (type !== "max") return undefined;
  const [source, sink] = ["s", "t"].map((role) => {
    const nodes = [...roles].filter(([, [given]]) => given.toLowerCase() === role);
    if (nodes.length !== 1)
      throw invalid(0, `a maximum-flow file needs one line "n NODE ${role}", but has ${nodes.length}.`);
    return Number(nodes[0][0]);
  });
  return { kind: "flow", source, sink };
}

export const read: Reader = (text, options) => {
  const builder = new GraphBuilder(options);
  const roles = new Map<string, [role: string, line: number]>();
  let header = undefined as Header | undefined;

  function node(word: string | undefined, line: number, count: number): string {
    const number = readWhole(word, line, "a node's number");
    if (number < 1 || number > count)
      throw invalid(line, `there is no node ${number}: the header numbers them from 1 to ${count}.`);
    return String(number);
  }

  eachLine(text, (content, line) => {
    if (/^[cC#%]/.test(content)) return;
    const words = content
      .replace(/\s[c#%](?:\s.*)?$/, "")
      .trim()
      .split(/\s+/, 8);
    // The PACE challenges leave out the "e".
    if (/^\d/.test(content)) words.unshift("e");
    const tag = words[0].toLowerCase();
    if (tag === "p") {
      if (header) throw invalid(line, `there is a "p" line already, at line ${header.line}.`);
      header = readHeader(words, line);
      return;
    }
    if (!header) throw invalid(line, `expected "p TYPE NODES EDGES" before ${quote(content)}.`);
    if (tag === "e" || tag === "a") {
      const fields = ARC_FIELDS.get(header.type);
      if (fields ? words.length !== 3 + fields.length : words.length > 4)
        throw invalid(
          line,
          `expected "${tag} FROM TO ${(fields ?? ["[weight]"]).join(" ").toUpperCase()}", found ${quote(content)}.`,
        );
      builder.edge(node(words[1], line, header.nodes), node(words[2], line, header.nodes), line);
      for (let i = 3; i < words.length; i++) {
        const field = fields?.[i - 3] ?? "weight";
        // LEMON and its generators write a negative capacity for no bound.
        builder.set(field, field === "capacity" && /^[-−]0*[1-9]/.test(words[i]) ? "unbounded" : words[i]);
      }
      if (header.type !== "asn") builder.orient(tag === "a" || Boolean(fields));
    } else if (tag === "n") {
      const [id, role = ""] = [node(words[1], line, header.nodes), words[2]];
      const [earlier = role, at] = roles.get(id) ?? [];
      if (earlier !== role && ARC_FIELDS.has(header.type))
        throw invalid(line, `line ${at} describes node ${id} already.`);
      roles.set(id, [role, line]);
    } else if (tag === "v" && words.length >= 4)
      builder.node(node(words[1], line, header.nodes), line, [
        ["x", words[2]],
        ["up", words[3]],
      ]);
    else if (tag !== "d" && tag !== "x")
      throw invalid(line, `a line starts with c, p, e, a, n or v, not with ${quote(words[0])}.`);
  });
  if (!header) throw invalid(0, 'a DIMACS file needs a line "p TYPE NODES EDGES".');
  builder.numberNodes(1, header.nodes);
  if (builder.edgeCount !== header.edges) {
    const sentence = `the header announces ${counted(header.edges, "edge")}, but the file has ${builder.edgeCount}. It may be cut short.`;
    builder.warnings.push(
      warning(
        "edge-count",
        header.line,
        builder.edgeCount < header.edges ? sentence : sentence.replace(/ It may.*/, ""),
      ),
    );
  }
  if (header.type === "min") addSupplies(builder, roles);
  const problem = impliedProblem(header.type, roles);
  return [{ ...builder.finish("dimacs"), ...(problem && { problem }) }];
};
