// One right answer to a question, for the teacher's key. Grading never compares with it.

import { overloadOf } from "../kinds/flow/overload.ts";
import { termsOf } from "../kinds/terms.ts";
import type { Dual } from "../model/duals.ts";
import type { Result } from "../model/result.ts";
import type { NodeId } from "../model/schema.ts";
import { readCounts } from "../model/untrusted.ts";
import { findPrices } from "./asks/flow-proofs.ts";
import { completeRun, describeMove } from "./asks/run.ts";
import { findAugmentingPath, findBlossom } from "./asks/structures.ts";
import { type Notation, usesOf } from "./notation.ts";
import type { Question } from "./question.ts";
import { nameOf, quantityOf } from "./statement.ts";
import type { Answer, NodeNumbers, StudentProof } from "./submission.ts";

/** A longer certificate is of no use on paper. */
const MOST_PRINTED = 3000;

/** The solver's proof, in the form that a student would give where there is one. */
function byHand(question: Question, { certificate, edges }: Result): StudentProof {
  if (certificate.type !== "flow") return certificate;
  const { model, document } = question;
  const { cut, cost, lowerBounds } = certificate;
  if (cut && cost)
    return { type: "flow", cut, ...findPrices(question, readCounts(edges, "edges", model.source.length)) };
  const overload = lowerBounds && overloadOf(termsOf(document).model, lowerBounds);
  if (!overload) return certificate;
  const [nodes, cutNodes] = [overload.nodes, overload.cutNodes].map((list) => list.map((v) => model.ids[v]));
  return { type: "violated-cut", nodes, cutNodes };
}

export async function modelAnswer(question: Question): Promise<Answer> {
  const { ask } = question.settings;
  if (ask === "run") return { moves: completeRun(question) };
  if (ask === "augmenting-path" || ask === "blossom") {
    const edges = ask === "blossom" ? findBlossom(question) : await findAugmentingPath(question);
    return edges ? { edges } : { infeasible: true };
  }
  const best = await question.optimum();
  const proof = ask === "proof" ? { certificate: byHand(question, best) } : {};
  if (best.status !== "optimal") return { infeasible: true, ...proof };
  if (best.paths) {
    const asked = new Set(question.targets);
    const paths = best.paths.filter(({ target }) => asked.has(question.model.indexOf(target)));
    if (paths.length === 0) return { infeasible: true };
    return ask === "value"
      ? { distances: paths.map(({ target, exactDistance }) => ({ target, distance: exactDistance })) }
      : { paths: paths.map(({ target, edges = [] }) => ({ target, edges })), ...proof };
  }
  if (ask === "value") return { value: best.exactValue };
  return { edges: usesOf(new Map(best.edges.map(({ index, count }) => [index, count]))), ...proof };
}

/** The blossoms of a dual, each with all that it inherits from those inside it. */
export function flatBlossoms({ model }: Question, { blossoms }: Dual) {
  const flat = blossoms.map(({ dual }) => ({
    dual,
    nodes: [] as NodeId[],
    edges: [] as number[],
    lowNodes: [] as NodeId[],
  }));
  blossoms.forEach(({ nodes, edges = [], lowNodes = [] }, own) => {
    for (let b: number | undefined = own; b !== undefined; b = blossoms[b].parent) {
      flat[b].nodes.push(...nodes);
      flat[b].edges.push(...edges);
      flat[b].lowNodes.push(...lowNodes);
    }
  });
  return flat.map((blossom) => {
    const inside = new Set(blossom.nodes.map((id) => model.indexOf(id)));
    const leaves = (e: number) => inside.has(model.source[e]) !== inside.has(model.target[e]);
    return { ...blossom, edges: [...new Set(blossom.edges.filter(leaves))] };
  });
}

function proofLines(question: Question, notation: Notation, certificate: StudentProof): string[] {
  const set = (ids?: NodeId[]) => `{${notation.writeNodes(ids)}}`;
  const through = (ids?: NodeId[]) => (ids?.length ? `, cutting through ${set(ids)}` : "");
  const numbers = (name: string, list: NodeNumbers = []) =>
    list.length > 0
      ? [`${name}: ${list.map(({ node, dual }) => `${nameOf(question, node)} = ${dual}`).join(", ")}`]
      : [];
  const dualLines = (name: string, dual: Dual) => [
    ...numbers(name, dual.nodeDuals),
    ...flatBlossoms(question, dual)
      .filter(({ dual: z }) => z !== "0")
      .map(({ nodes, edges, lowNodes, dual: z }) => {
        const leaving = edges.length > 0 ? `, I = {${notation.writeEdges(edges)}}` : "";
        return `z = ${z} on ${set(nodes)}${leaving}${lowNodes.length > 0 ? `, W = ${set(lowNodes)}` : ""}`;
      }),
  ];
  const asJson = () => {
    const text = JSON.stringify(certificate);
    return [text.length > MOST_PRINTED ? "The certificate is too long to print." : `Certificate: ${text}`];
  };
  switch (certificate.type) {
    case "dual": {
      const { size, bonus } = certificate;
      return size
        ? [...dualLines("For the size, y", size), ...dualLines(`With a bonus of ${bonus}, y`, certificate)]
        : dualLines("y", certificate);
    }
    case "odd-set-cover":
      return [
        `Cover: nodes ${set(certificate.nodes)}, odd sets ${certificate.oddSets.map(set).join(", ") || "none"}`,
      ];
    case "barrier":
      return [
        `Barrier: S = ${set(certificate.S)}${certificate.T.length > 0 ? `, T = ${set(certificate.T)}` : ""}`,
      ];
    case "negative-cycle":
      return [`Negative cycle: ${notation.writeEdges(certificate.edges)}`];
    case "flow": {
      const { cut, potentials, tolls } = certificate;
      if (!cut) return asJson();
      return [
        `Source’s side of a minimum cut: ${set(cut.sourceSide)}${through(cut.cutNodes)}`,
        ...numbers("Potentials", potentials),
        ...numbers("Tolls", tolls),
      ];
    }
    case "violated-cut":
      return [`Overloaded set: ${set(certificate.nodes)}${through(certificate.cutNodes)}`];
    case "ray":
      return [
        `A flow: ${notation.writeEdges(certificate.start) || "none"}`,
        `What can be added for ever: ${notation.writeEdges(certificate.direction)}`,
      ];
    default:
      return asJson();
  }
}

/** The lines that a printed key gives for `answer`. */
export async function keyLines(question: Question, answer: Answer): Promise<string[]> {
  const { notation } = question;
  const { infeasible, edges, moves, certificate } = answer;
  const lines = infeasible ? ["There is none."] : [];
  if (edges) lines.push(`Edges: ${notation.writeEdges(edges) || "none"}`);
  if (moves) lines.push(`Moves: ${moves.map((move) => describeMove(question, move)).join("; ")}`);
  const { ask } = question.settings;
  if (!infeasible && ask !== "augmenting-path" && ask !== "blossom") {
    const { exactValue, paths = [] } = await question.optimum();
    if (exactValue) lines.push(`Optimal ${quantityOf(question.document)}: ${exactValue}`);
    for (const { target, exactDistance, edges: way } of paths) {
      if (!question.targets.includes(question.model.indexOf(target))) continue;
      lines.push(
        `To ${nameOf(question, target)}: length ${exactDistance}, by ${notation.writeEdges(way) || "no edge"}`,
      );
    }
  }
  return certificate ? [...lines, ...proofLines(question, notation, certificate)] : lines;
}
