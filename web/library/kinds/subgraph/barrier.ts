// The proof that no factor exists.

import { whole } from "../../base/rational.ts";
import { counted, listed } from "../../base/words.ts";
import type { Barrier } from "../../model/duals.ts";
import type { Proof, ProofLine, Subject } from "../../model/step.ts";
import { barrierParts } from "./drawing.ts";
import { hallSetOf } from "./hall.ts";
import { hallProof } from "./hall-proof.ts";
import { sides, tallyOn } from "./lines.ts";

export function barrierProof(barrier: Barrier, subject: Subject): Proof {
  const hallSet = hallSetOf(barrier, subject);
  if (hallSet) return hallProof(hallSet, subject);
  const { low, high, capacity } = subject.terms;
  const { s, t, odd, ends, supply } = barrierParts(barrier, subject);
  const names = (nodes: number[]) => listed(nodes.map((v) => subject.figure.nodes[v].name)) || "no nodes";
  const total = (items: number[], values: number[]) => items.reduce((sum, i) => sum + values[i], 0);
  const [needed, offered, nearby] = [total(t, low), total(s, high), total(supply, capacity)];
  const tutte = t.length === 0 && low.every((least, v) => least === 1 && high[v] === 1);
  const components: ProofLine = {
    text: tutte
      ? "Each odd component of the rest needs a partner in S"
      : "Each odd component of the rest wastes one edge end",
    value: String(odd.length),
    highlight: { regions: odd.map((_, i) => `k${i}`) },
    lines: () =>
      odd.map((nodes, i) => ({
        text: `K${i + 1}: ${names(nodes)}, with ${tutte ? counted(nodes.length, "node") : `degrees and edges to T that add up to ${ends[i]}`}`,
        value: "1",
        highlight: { regions: [`k${i}`] },
      })),
  };
  const line = (text: string, kind: "nodes" | "edges", items: number[], values: number[]): ProofLine =>
    tallyOn(subject, kind)(text, items, (i) => values[i])[0] ?? { text, value: "0" };
  const ofS = line(`S (${names(s)}) can take at most`, "nodes", s, high);
  const ofT = [
    line(`T (${names(t)}) needs at least`, "nodes", t, low),
    line("Edges that avoid S can give T at most", "edges", supply, capacity),
  ];
  const [demand, most] = [needed + odd.length, offered + nearby];
  return {
    idea: tutte
      ? "Take away the nodes of S. A component with an odd number of nodes cannot be matched within itself, so it needs a partner in S. There are more such components than nodes in S (Tutte)."
      : "Count edge ends. The nodes of T need their degrees, and by parity each odd component of the rest takes one more end from S or leaves one edge to T unused. That is more than there is (Tutte and Lovász).",
    sides: sides([tutte ? "Odd components" : "Ends needed", whole(demand)], ">", [
      tutte ? "Nodes in S" : "Ends available",
      whole(most),
    ]),
    lines: [
      ...(t.length > 0 ? ofT : []),
      components,
      ofS,
      {
        text: "More is needed than there is",
        value: t.length > 0 ? `${needed} + ${odd.length} > ${nearby} + ${offered}` : `${demand} > ${most}`,
        holds: demand > most,
      },
    ],
  };
}
