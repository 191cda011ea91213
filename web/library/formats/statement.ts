// A problem stated in words, as the command line's flags and the element's attributes give it.

import { BlossomLabError } from "../base/error.ts";
import { defined } from "../base/objects.ts";
import type { Warning } from "../model/result.ts";
import type {
  GraphDocument,
  NodeId,
  NodeObject,
  ProblemDocument,
  ProblemStatement,
} from "../model/schema.ts";
import { KINDS, STATEMENTS } from "../model/schema.ts";
import { toDegree } from "./builder.ts";
import { toId } from "./numbers.ts";
import { toProblem } from "./problem.ts";
import { quote, warning } from "./refusals.ts";
import type { GraphFile } from "./types.ts";

export interface Statement {
  kind?: string;
  objective?: string;
  perfect?: boolean;
  "max-cardinality-first"?: boolean;
  degree?: string;
  forbid?: string;
  source?: string;
  sink?: string;
  targets?: string;
  terminals?: string;
  boundary?: string;
  method?: string;
  seed?: string;
  "time-limit"?: string;
}

export interface Problem {
  document: ProblemDocument;
  /** What the reader had to say. The solver's own warnings come with its result. */
  warnings: Warning[];
}

/** How messages name a part of the statement. */
type Spell = (name: string) => string;
type Fields = Record<string, unknown>;

const asFlag: Spell = (name) => `--${name}`;

function refusal(name: string, spell: Spell, rest: string): BlossomLabError {
  const message = `${spell(name)} ${rest}`;
  return new BlossomLabError("invalid-input", message[0].toUpperCase() + message.slice(1), {
    path: spell(name),
    reason: "usage",
  });
}

function parsed(
  statement: Statement,
  name: keyof Statement,
  spell: Spell,
  wanted: string,
  read: (text: string) => unknown,
): unknown {
  const text = statement[name];
  if (typeof text !== "string") return undefined;
  const value = read(text.trim());
  if (value === undefined) throw refusal(name, spell, `takes ${wanted}, not ${quote(text)}.`);
  return value;
}

function toForbid(text: string): Fields | undefined {
  const forbid: Fields = {};
  for (const item of text.split(/[\s,]+/)) {
    const [, every, sized, size] =
      /^(?:(triangle|square)s?(?:=all)?|(biclique|cycle)s?=(\d+))$/.exec(item) ?? [];
    if (!every && !sized) return undefined;
    forbid[`${every ?? sized}s`] = every ? "all" : Number(size);
  }
  return forbid;
}

/** A node by its id or, since many formats number their nodes, by a label that only it has. */
function nodeNamed(name: string, graph: GraphDocument | undefined): NodeId {
  const nodes = Array.isArray(graph?.nodes) ? graph.nodes : [];
  const labelled = nodes.filter((node) => typeof node === "object" && node?.label === name);
  const [only] = labelled;
  if (labelled.length !== 1 || typeof only !== "object") return toId(name);
  return nodes.some((node) => String(typeof node === "object" ? node?.id : node) === name)
    ? toId(name)
    : only.id;
}

function statedFields(statement: Statement, spell: Spell, graph?: GraphDocument): Fields {
  const node = (name: string) => nodeNamed(name.trim(), graph);
  const nodes = (text: string) => (text === "" ? [] : text.split(",").map(node));
  return defined({
    objective: statement.objective,
    perfect: statement.perfect,
    maxCardinalityFirst: statement["max-cardinality-first"],
    degree: parsed(statement, "degree", spell, "a whole number such as 2, or a range such as 0..2", toDegree),
    forbid: parsed(statement, "forbid", spell, "triangles, squares, cycles=K or bicliques=T", toForbid),
    source: parsed(statement, "source", spell, "a node", node),
    sink: parsed(statement, "sink", spell, "a node", node),
    targets: parsed(statement, "targets", spell, "nodes", (text) =>
      text === "all" ? text : text.split(",").map(node),
    ),
    terminals: parsed(statement, "terminals", spell, "nodes", nodes),
    boundary: parsed(statement, "boundary", spell, "nodes", nodes),
  });
}

function settings(statement: Statement, spell: Spell): Fields {
  const matching = (pattern: RegExp) => (text: string) =>
    pattern.test(text) ? Number.parseFloat(text) : undefined;
  return defined({
    method: statement.method,
    seed: parsed(statement, "seed", spell, "a whole number", matching(/^\d{1,15}$/)),
    timeLimit: parsed(
      statement,
      "time-limit",
      spell,
      "a number of seconds",
      matching(/^(?:\d+\.?\d*|\.\d+)(?:e-?\d\d?)?s?$/),
    ),
  });
}

/** An unknown kind or objective suits everything here: the solver refuses it with a better message. */
function suits(kind: string, field: string, value: unknown): boolean {
  if (!(STATEMENTS.get(kind)?.fields.includes(field) ?? true)) return false;
  const having = KINDS.filter((other) => STATEMENTS.get(other)?.objectives.includes(String(value)));
  return (
    field !== "objective" ||
    having.length === 0 ||
    !STATEMENTS.has(kind) ||
    having.some((other) => other === kind)
  );
}

/** The file's problem with the statement laid over it. Its kind changes if the statement needs another. */
export function stateProblem(
  { problem: implied, graph, network }: GraphFile,
  statement: Statement,
  spell: Spell,
): ProblemStatement | undefined {
  const stated = statedFields(statement, spell, graph);
  const fields = Object.entries(stated);
  // Demands state a problem only where no source or sink does.
  const base = network?.demands && ("source" in stated || "sink" in stated) ? undefined : implied;
  if (fields.length === 0 && statement.kind === undefined) return base;
  const unsuited = (kind: string) => fields.filter(([field, value]) => !suits(kind, field, value));
  const kinds = [...(base ? [base.kind] : []), ...KINDS];
  const kind = statement.kind ?? kinds.sort((a, b) => unsuited(a).length - unsuited(b).length)[0];
  for (const [field, value] of unsuited(kind)) {
    const name = field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const fitting = KINDS.filter((other) => suits(other, field, value)).join(" or ");
    throw refusal(
      name,
      spell,
      `${field === "objective" ? `${value} ` : ""}belongs to a ${fitting} problem, but this is a ${kind} problem.`,
    );
  }
  const kept = Object.entries(base ?? {}).filter(
    ([field, value]) => base?.kind === kind || suits(kind, field, value),
  );
  const problem: Fields = Object.assign({ kind }, Object.fromEntries(kept), stated, { kind });
  const lacking = ["source", "sink"].find(
    (field) => STATEMENTS.get(kind)?.fields.includes(field) && problem[field] === undefined,
  );
  if (lacking) throw refusal(lacking, spell, `is needed for a ${kind} problem.`);
  return problem as ProblemStatement;
}

/** Refuses what is malformed whatever the graph, so before any is read. */
export function checkStatement(statement: Statement, spell = asFlag): void {
  statedFields(statement, spell);
  settings(statement, spell);
}

/** A name that is one node's id and another's label is taken as the id. */
function doubtfulNames(graph: GraphDocument | undefined, statement: Statement): Warning[] {
  const { source, sink, targets, terminals, boundary } = statement;
  const lists = [targets, terminals, boundary].flatMap((list) => list?.split(",") ?? []);
  const nodes = graph?.nodes;
  const names = new Set([source, sink, ...lists].flatMap((name) => name?.trim() ?? []));
  return (names.size > 0 && Array.isArray(nodes) ? nodes : []).flatMap((node) => {
    const label = typeof node === "object" && node?.label;
    if (typeof label !== "string" || !names.has(label)) return [];
    const { id } = node as NodeObject;
    if (label === String(id) || String(nodeNamed(label, { nodes })) !== label) return [];
    const sentence = `${quote(label)} was taken as a node's id. The node with that label has the id ${quote(id)}.`;
    return [warning("id-or-label", 0, sentence)];
  });
}

export function problemOf(file: GraphFile, statement: Statement, spell = asFlag): Problem {
  const problem = stateProblem(file, statement, spell);
  // A document must state its problem; only a plain graph file has a default.
  const { document, warnings } =
    file.document && !problem ? { ...file, document: file.document } : toProblem(file, problem);
  return {
    document: { ...document, ...settings(statement, spell) },
    warnings: [...warnings, ...doubtfulNames(file.graph, statement)],
  };
}
