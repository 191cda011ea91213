// Pieces of the forms in which students give proofs.

import * as v from "valibot";
import type { Answer, NodeNumbers } from "../../model/answer.ts";
import type { Asked, ProofForm } from "../../model/asking.ts";
import { type Field, numberField } from "../../model/fields.ts";
import { type Given, readNumber } from "../../model/grading.ts";
import type { NodeId } from "../../model/schema.ts";
import type { Model } from "../../model/solving.ts";
import { readList, readObject } from "../../model/untrusted.ts";

/** A number at each node, or at `only` some. */
export function nodeFields(
  { model, names }: Asked,
  key: string,
  list: NodeNumbers,
  set: (list: NodeNumbers) => Answer,
  only = [...model.ids.keys()],
): Field[] {
  return only.map((v) => {
    const isOwn = ({ node }: NodeNumbers[number]) => model.indexOf(node) === v;
    const change = (dual: string) => {
      const others = list.filter((entry) => !isOwn(entry));
      return set(dual ? [...others, { node: model.ids[v], dual }] : others);
    };
    return { ...numberField(`${key} ${v}`, names[v], list.find(isOwn)?.dual ?? "", change), node: v };
  });
}

/** A typed number, cut to what a drawing has room for. */
export const clipped = (text: string) => text.slice(0, 12);

export const nodeSet = ({ notation }: Asked, ids?: NodeId[]) => `{${notation.writeNodes(ids)}}`;

/** One line of a key, unless the list is empty. */
export function numbersLine(question: Asked, name: string, list: NodeNumbers = []): string[] {
  const items = list.map(({ node, dual }) => `${question.nameOf(node)} = ${dual}`);
  return items.length > 0 ? [`${name}: ${items.join(", ")}`] : [];
}

/** A number as typed numbers are read elsewhere. A blank one is 0. */
export const tidyExact = (value: unknown, name: string) =>
  typeof value === "string" ? String(readNumber(value.trim() || "0", name)) : value;

/** The list under `key`, with the typed number under each entry's `field` read. */
export function tidyList(
  owner: Given,
  key: string,
  field: string,
  name: (entry: Given, i: number) => string,
): Given[] {
  return readList(owner[key], `certificate.${key}`).map((item, i) => {
    const entry = readObject(item, `certificate.${key}[${i}]`);
    return { ...entry, [field]: tidyExact(entry[field], name(entry, i)) };
  });
}

export function tidyNodeDuals(question: Asked, dual: Given): Given[] {
  const name = ({ node }: Given) =>
    `The dual of ${typeof node === "object" ? "a node" : question.nameOf(node as NodeId)}`;
  return tidyList(dual, "nodeDuals", "dual", name);
}

export const EMPTY_DUAL_JSON = '{"nodeDuals": [], "blossoms": []}';
export const DUAL_FORMAT =
  'A dual is {"nodeDuals": [{"node": …, "dual": "1/2"}], "blossoms": [{"nodes": […], "dual": 1, "edges": […]}]}. A node that is left out has 0. A blossom’s "edges" leave it and count for it.';

/**
 * A certificate typed as text. The page links to nothing, so the `format` is told here. `outline` is the text to start
 * from, and must depend only on what the student sees. `numbered`: it calls nodes by their numbers, not their ids.
 */
export const jsonForm = (
  format: string[],
  outline: (model: Model) => string,
  numbered = false,
): ProofForm<"json"> => ({
  title: "Certificate as JSON",
  shape: () => v.object({ type: v.literal("json"), text: v.string() }),
  empty: ({ model }) => ({ type: "json", text: outline(model) }),
  groups(question, proof, set) {
    const { model, names } = question;
    const nodes = model.ids.map((id, i) => `${names[i]} is ${numbered ? i : JSON.stringify(id)}`);
    const edges = Array.from(model.source, (_, e) => `${question.edgeName(e)} is ${e}`);
    const references = [
      { title: "How to write it", lines: format },
      {
        title: "What nodes and edges are called",
        lines: [`Nodes: ${nodes.join(", ")}.`, `Edges: ${edges.join(", ")}.`],
      },
    ];
    const label = this.title;
    const field: Field = {
      kind: "text",
      key: "json",
      label,
      value: proof.text,
      with: (text) => set({ text }),
    };
    return [{ fields: [field], references }];
  },
});
