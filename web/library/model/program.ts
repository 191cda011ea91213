// What each kind of problem supplies so that it can be written as a linear program. A figure loads none of this.
import type { Rational } from "../base/rational.ts";
import { tooLarge } from "../base/wording.ts";
import type { Figure, Highlight } from "./frame.ts";
import type { Kind, Statement } from "./schema.ts";
import type { Subject } from "./step.ts";

/** A letter with a subscript. */
export interface Name {
  letter: string;
  index: string;
}

/** Bounds are whole numbers, and infinite where there is none. No variable is negative. */
export interface Variable {
  name: Name;
  cost: Rational;
  low: number;
  high: number;
  /** The edge to whose use it adds, or else the node that it belongs to. */
  edge?: number;
  node?: number;
}

/** low ≤ Σ coefficient × variable ≤ high. */
export interface Row {
  /** The heading that it stands under, such as "Degrees". */
  family: string;
  /** The name of its dual variable. */
  dual: Name;
  terms: Map<number, number>;
  low: number;
  high: number;
  highlight: Highlight;
}

/** A row that is added once a point breaks it. */
export interface Cut extends Omit<Row, "dual"> {
  /** What it is about, such as "odd set" or "triangle". */
  subject: string;
  nodes: number[];
  forbidden?: boolean;
}

export interface Program {
  /** -1 if it minimises. */
  sense: 1 | -1;
  variables: Variable[];
  /** The constraints of the nodes. The sizes of a variable's coefficients in these add up to at most 2. */
  balances: Row[];
  /** Rows that keep to the optima of an earlier objective. */
  others: Row[];
  /** What `balances` are called in a sentence, and what the variables mean. */
  start: string;
  meaning: string;
  /** What the solver found, as a value of this program's objective. */
  optimum?: Rational;
  /** The constraints of the forbidden subgraphs that a point breaks. */
  forbidden?(point: readonly Rational[]): Cut[];
  /** All of them, if they are not just those that are broken with every variable at 1. */
  everyForbidden?(): Cut[];
}

export interface KindProgramming<K extends Kind = Kind> {
  /** The problem whose optimum comes first, if the objective only breaks its ties. */
  first?(problem: Statement<K>): Statement<K> | undefined;
  /** `first` is that optimum, if there is one. The graph is within the limits; a larger program is the kind's to refuse. */
  program(subject: Subject, problem: Statement<K>, first?: number): Program;
}

/** Beyond these a program cannot be read, and exact arithmetic is slow. */
export const PROGRAM_LIMITS = { nodes: 150, variables: 600, cuts: 200, subgraphs: 20_000 } as const;

export function checkProgramSize(nodes: number, variables: number): void {
  const [count, most, what] =
    nodes > PROGRAM_LIMITS.nodes
      ? [nodes, PROGRAM_LIMITS.nodes, "constraints of nodes"]
      : [variables, PROGRAM_LIMITS.variables, "variables"];
  if (count <= most) return;
  const message = `This linear program would have ${count.toLocaleString("en-US")} ${what}, and at most ${most} are written out. Try a smaller part of the graph.`;
  throw tooLarge("graph", message);
}

/** A subscript for some nodes: `ab` if every name in the graph is one letter, or else `Ana,Mon`. */
export function subscripts({ nodes }: Figure): (...some: number[]) => string {
  const separator = nodes.every(({ name }) => name.length === 1) ? "" : ",";
  return (...some) => some.map((v) => nodes[v].name).join(separator);
}

export function addTerm(terms: Map<number, number>, variable: number, coefficient: number): void {
  const sum = (terms.get(variable) ?? 0) + coefficient;
  if (sum === 0) terms.delete(variable);
  else terms.set(variable, sum);
}

/** A row of one node, as yet without terms. */
export function rowAt(node: number, family: string, dual: Name, low: number, high = low): Row {
  return { family, dual, terms: new Map(), low, high, highlight: { nodes: [node] } };
}
