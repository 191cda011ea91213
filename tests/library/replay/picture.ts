// What a reader can see of a frame, read back from the shapes of its scene and not from the frame's marks.
import type { Rational } from "../../../web/library/base/rational.ts";
import { glowShapes } from "../../../web/library/drawing/glow.ts";
import { positionsOf } from "../../../web/library/drawing/layout.ts";
import type { Pane } from "../../../web/library/drawing/pane.ts";
import { buildScene } from "../../../web/library/drawing/scene.ts";
import { spacingOf } from "../../../web/library/drawing/settle.ts";
import type { Shape } from "../../../web/library/drawing/shapes.ts";
import type { Figure, Frame, Marks } from "../../../web/library/model/frame.ts";
import { numbersIn } from "./numbers.ts";

export interface SeenNode {
  /** The name that a sentence would use, and whether it is written in the picture. */
  name: string;
  labelled: boolean;
  /** The words of its CSS part, such as `outer` and `free`. */
  looks: string[];
  dual?: Rational;
  value?: string;
}

export interface SeenEdge {
  index: number;
  ends: [SeenNode, SeenNode];
  /** `→` or `←` from the first end to the second, or `–`. */
  link: string;
  /** Such as `chosen`, `tight` and `loose`. */
  looks: string[];
  label?: string;
  /** The first number of its label: a weight, or the flow. */
  number?: Rational;
  /** How often it is drawn as used. */
  count: number;
  /** The text after the label: a slack, a fraction. */
  value?: string;
  lit: boolean;
}

export interface SeenRegion {
  name?: string;
  /** Whether its name is written on its outline, or in its node if it is folded. */
  labelled: boolean;
  z?: Rational;
  role?: string;
  nodes: SeenNode[];
  /** The edges that have its diamond. */
  diamonds: number[];
}

export interface SeenGraph {
  nodes: SeenNode[];
  /** The blossoms that are drawn as nodes. */
  shrunk: SeenNode[];
  /** Without those that are folded away. */
  edges: SeenEdge[];
  regions: SeenRegion[];
}

export interface Picture {
  /** The user's graph, then the derived one if there is any. */
  graphs: SeenGraph[];
  /** Every text, those of a matrix or a search tree too. */
  texts: string[];
  /** Equal for two pictures that look the same. */
  print: string;
}

function graphIn(pane: Pane, shapes: Map<string, Shape>, opened?: SeenGraph): SeenGraph {
  const text = (key: string) => {
    const shape = shapes.get(pane.name + key);
    return shape?.kind === "text" ? shape.text : undefined;
  };
  const looks = (key: string) => shapes.get(pane.name + key)?.part?.split(" ") ?? [];
  const first = (words = "") => numbersIn(words)[0];
  const folded = (v: number) => [...pane.folds.keys()].some((stand) => pane.discs[stand] === pane.discs[v]);
  const nodes = pane.figure.nodes.map(({ name }, v): SeenNode => {
    const written = folded(v) ? undefined : (text(`n${v}t`) ?? text(`a${v}name`));
    return {
      name,
      labelled:
        written === name || (written?.endsWith("…") === true && name.startsWith(written.slice(0, -1))),
      looks: looks(`n${v}`),
      dual: first(text(`a${v}dual`)),
      value: text(`a${v}value`),
    };
  });
  // A shrunk blossom is seen as a node. Other folded sets keep their members' names in sentences.
  const shrunk = [...pane.folds].flatMap(([stand, r]) => {
    const { name = "", role = "", kind = "blossom" } = pane.forest.regions[r];
    const node: SeenNode = {
      name,
      labelled: text(`n${stand}t`) === name,
      looks: [...looks(`n${stand}`), role],
    };
    return kind === "blossom" && name[0] === "B" ? { disc: pane.discs[stand], node } : [];
  });
  const drawnFor = (v: number) => shrunk.find(({ disc }) => disc === pane.discs[v])?.node ?? nodes[v];
  const lit = new Set(pane.marks.highlights?.flatMap(({ edges = [] }) => edges));
  const edges = pane.figure.edges.flatMap(({ source, target, ends }, e): SeenEdge[] => {
    if (!shapes.has(`${pane.name}e${e}`)) {
      // What is shrunk away still counts in totals, but has no `link` by which a sentence could name it.
      const inside = drawnFor(source) !== nodes[source] && opened?.edges.find(({ index }) => index === e);
      return inside ? [{ ...inside, ends: [drawnFor(source), drawnFor(target)], link: "" }] : [];
    }
    const label = text(`l${e}weight`);
    const times = /^×(\d+)/.exec(text(`l${e}count`) ?? "") ?? (ends && /^(\d+)\//.exec(label ?? ""));
    return [
      {
        index: e,
        ends: [drawnFor(source), drawnFor(target)],
        link: !ends || ends[0] === ends[1] ? "–" : ends[0] === "out" ? "→" : "←",
        looks: looks(`e${e}`),
        label,
        number: label?.startsWith("[") ? undefined : first(label),
        count: times ? Number(times[1]) : Number(looks(`e${e}`).includes("chosen")),
        value: text(`l${e}value`),
        lit: lit.has(e),
      },
    ];
  });
  const regions = pane.forest.regions.map(({ key, name, role }, r): SeenRegion => {
    const stand = [...pane.folds].find(([, region]) => region === r)?.[0];
    const tag = stand === undefined ? text(`g${key}`) : `${text(`n${stand}t`)}: ${text(`f${stand}dual`)}`;
    return {
      name,
      labelled: name !== undefined && tag?.split(":")[0] === name,
      z: first(tag?.split("z=")[1]),
      role,
      nodes: pane.forest.members(r).map((v) => nodes[v]),
      diamonds: edges.flatMap(({ index }) => (shapes.has(`${pane.name}i${key}/${index}`) ? index : [])),
    };
  });
  return { nodes, shrunk: shrunk.map(({ node }) => node), edges, regions };
}

/** The frame as it is drawn with the nodes this many pixels apart. */
export function pictureOf(figure: Figure, frame: Frame, spacing = 130): Picture {
  const scene = buildScene(figure, frame, { spread: spacing / spacingOf(positionsOf(figure)) });
  const { under, over } = glowShapes(scene);
  const shapes = [...scene.back, ...under, ...scene.front, ...over];
  const byKey = new Map(shapes.map((shape) => [shape.key, shape]));
  const open = <M extends Marks>(marks: M): M => ({
    ...marks,
    regions: marks.regions?.map((region) => ({ ...region, folded: false })),
  });
  const opened = scene.panes.some(({ folds }) => folds.size > 0)
    ? pictureOf(figure, { ...open(frame), derived: frame.derived && open(frame.derived) }, spacing)
    : undefined;
  return {
    graphs: scene.panes.map((pane, i) => graphIn(pane, byKey, opened?.graphs[i])),
    texts: shapes.flatMap((shape) => (shape.kind === "text" ? shape.text : [])),
    print: JSON.stringify(shapes.map((shape) => ({ ...shape, key: "" }))),
  };
}
