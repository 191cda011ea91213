// The fields of each question.
import type { NodeId } from "../../model/schema.ts";
import { proofKinds } from "../authoring.ts";
import type { Question } from "../question.ts";
import { quantityOf } from "../statement.ts";
import type { Answer } from "../submission.ts";
import { type Field, type Group, indices } from "./field.ts";
import { emptyProof, proofGroups } from "./proof-fields.ts";

export interface Form {
  solution: Group[];
  proof: Group[];
}

/** The answer with nothing filled in. That can be right: the empty matching, the empty barrier. */
export function blankAnswer(question: Question, none: boolean): Answer {
  const {
    settings: { ask },
    targets,
    document,
    model,
  } = question;
  const [kind] = ask === "proof" ? proofKinds(document, none) : [];
  const proof = kind && { certificate: emptyProof(question, kind) };
  const many = model.core.type === "paths" && targets.length !== 1;
  if (none) return { infeasible: true, ...proof };
  if (ask === "run") return { moves: [] };
  if (ask === "value") return many ? { distances: [] } : { value: "" };
  return { ...(many ? { paths: [] } : { edges: [] }), ...proof };
}

function targetFields(question: Question, answer: Answer): Group {
  const { model, names, targets } = question;
  const { distances = [], paths = [] } = answer;
  const at = (v: number) => (entry: { target: NodeId }) => model.indexOf(entry.target) === v;
  const others = <T extends { target: NodeId }>(list: T[], v: number) =>
    list.filter((entry) => !at(v)(entry));
  if (question.settings.ask === "value") {
    const fields = targets.map(
      (v): Field => ({
        kind: "number",
        key: `distance ${v}`,
        label: names[v],
        node: v,
        blank: "∞",
        value: distances.find(at(v))?.distance ?? "",
        with: (distance) => ({ distances: [...others(distances, v), { target: model.ids[v], distance }] }),
      }),
    );
    return { title: "Distances", help: "Leave a node blank if no path leads to it.", fields };
  }
  const fields = targets.map(
    (v): Field => ({
      kind: "edges",
      key: `path ${v}`,
      label: `Path to ${names[v]}`,
      value: paths.find(at(v))?.edges ?? [],
      with: (uses) => ({
        ...answer,
        paths: [...others(paths, v), { target: model.ids[v], edges: indices(uses) }],
      }),
    }),
  );
  return { help: "Leave a path empty if there is none.", fields };
}

function solutionGroup(question: Question, answer: Answer): Group {
  const {
    settings: { ask },
    model,
    document,
  } = question;
  if (model.core.type === "paths" && question.targets.length !== 1) return targetFields(question, answer);
  if (ask === "value") {
    const label = `Optimal ${quantityOf(document)}`;
    return {
      fields: [
        { kind: "number", key: "value", label, value: answer.value ?? "", with: (value) => ({ value }) },
      ],
    };
  }
  const isPath = ask === "augmenting-path" || model.core.type === "paths";
  const label = isPath ? "Edges of the path" : ask === "blossom" ? "Edges of the cycle" : "Chosen edges";
  const repeats =
    model.core.type !== "paths" &&
    document.problem.kind !== "matching" &&
    model.capacity.some((most) => most > 1);
  const help = repeats
    ? "Pick an edge again to use it once more, or type its count after a star."
    : undefined;
  const value = answer.edges ?? [];
  return {
    help,
    fields: [{ kind: "edges", key: "edges", label, repeats, value, with: (edges) => ({ ...answer, edges }) }],
  };
}

export function formOf(question: Question, answer: Answer): Form {
  return {
    solution: answer.infeasible ? [] : [solutionGroup(question, answer)],
    proof: proofGroups(question, answer),
  };
}

export const fieldsOf = ({ solution, proof }: Form) =>
  [...solution, ...proof].flatMap(({ fields }) => fields);
