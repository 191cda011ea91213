// Where a run of the algebraic engine is drawn: on the user's graph if it has the same nodes, else beside it.
import { Rational } from "../../base/rational.ts";
import { shown } from "../../base/words.ts";
import { solutionFrame } from "../../kinds/drawing.ts";
import { weightLabel } from "../../model/figure.ts";
import type { EdgeMark, Frame, Marks, MatrixPicture, NodeMark, Region, Tone } from "../../model/frame.ts";
import type { AlgebraicRun } from "../../model/methods/algebraic.ts";
import type { Subject } from "../../model/step.ts";
import { runFigure } from "../blossom/chapter.ts";

/** Marks by the numbers of the run's graph. Hubs and s come after its nodes and are not drawn. */
export interface RunMarks {
  node?: (v: number) => NodeMark | undefined;
  edge?: (e: number) => EdgeMark | undefined;
  regions?: Region[];
  focus?: { nodes?: number[]; edges?: number[]; tone?: Tone };
  matrix?: MatrixPicture;
  /** Whether the run's solution is complete. */
  solved?: boolean;
}

export type Stage = ReturnType<typeof stageOf>;

const isNumber = (value: number | undefined) => value !== undefined;

export function stageOf(run: AlgebraicRun, { figure: user, document, result, terms }: Subject) {
  const { graph, matrix } = run;
  const least = ["distances", "cycle", "cost", "ray", "join"].includes(graph.purpose);
  // The engine always maximises, but its numbers are shown the user's way.
  const sense = least ? -1 : graph.purpose === "solve" ? terms.sense : 1;
  const number = (value: string) => shown(Rational.of(value), sense);
  /** The run's own weights may be raised, or all 1, or not count at all. */
  const labelOf = (e: number) => {
    const { weight, capacity } = graph.edges[e];
    if (!run.degrees && graph.purpose !== "size" && !derived) return undefined;
    const most = derived || terms.model.kind.edgeFields.includes("capacity") ? capacity : 1;
    return weightLabel(run.degrees ? number(weight) : "", most) ?? "";
  };
  const derived =
    graph.original || ["distances", "cycle", "join"].includes(graph.purpose)
      ? undefined
      : runFigure(graph, user);
  const figure = derived ?? user;
  const nodeAt = (v: number) => (derived && v < graph.nodes.length ? v : graph.nodes[v]?.origin);
  const edgeAt = (e: number) => (derived ? e : graph.edges[e].origin);

  const unused = (name: string) => {
    const taken = new Set(figure.nodes.map((node) => node.name));
    let made = name;
    while (taken.has(made)) made += "′";
    return made;
  };
  const hubs = (matrix?.nodes.length ?? 0) - graph.nodes.length;
  const added = (hubs === 2 ? ["h₁", "h₂"] : hubs === 1 ? ["h"] : []).map(unused);
  const nodeName = (v: number) => figure.nodes[nodeAt(v) ?? -1]?.name ?? added[v - graph.nodes.length];

  function place({ node, edge, regions = [], focus }: RunMarks): Marks {
    const nodes: Marks["nodes"] = [];
    const edges: Marks["edges"] = [];
    graph.nodes.forEach((_, v) => {
      const at = nodeAt(v);
      if (at !== undefined) nodes[at] = node?.(v);
    });
    graph.edges.forEach((_, e) => {
      const at = edgeAt(e);
      if (at !== undefined) edges[at] = { label: labelOf(e), ...edge?.(e) };
    });
    const moved = <T extends { nodes?: number[]; edges?: number[] }>(set: T) => ({
      ...set,
      nodes: (set.nodes ?? []).map(nodeAt).filter(isNumber),
      edges: (set.edges ?? []).map(edgeAt).filter(isNumber),
    });
    return { nodes, edges, regions: regions.map(moved), highlights: focus ? [moved(focus)] : [] };
  }

  return {
    sense,
    number,
    isDerived: derived !== undefined,
    hubs: added,
    /** The loops that are added to find distances are not. */
    isDrawn: (e: number) => edgeAt(e) !== undefined,
    nodeName,
    edgeName: (e: number) => `${nodeName(graph.edges[e].source)}–${nodeName(graph.edges[e].target)}`,
    frame(marks: RunMarks): Frame {
      if (!derived) return { ...place(marks), matrix: marks.matrix };
      // Only the last run's solution is a flow of the user's network.
      const last = marks.solved && result.status === "optimal" && result.trace?.runs.at(-1) === run;
      return {
        ...(last && solutionFrame(document, result.edges)),
        derived: { ...place(marks), title: "The split network", figure },
        matrix: marks.matrix,
      };
    },
  };
}
