// The one pure function from a frame to shapes. The page, SVG and TikZ all draw its result.
import type { Figure, Frame, Point } from "../model/frame.ts";
import { Stage } from "./arrange.ts";
import { bulkShapes, dragPane, tintShapes } from "./bulk.ts";
import { type Box, boxAround, middleOf, widthOf } from "./geometry.ts";
import { signPlaces } from "./glow.ts";
import { positionsOf } from "./layout.ts";
import { labelShapes } from "./lettering.ts";
import { graphShapes, regionShapes } from "./paint.ts";
import { makePane, type Pane, type PaneOptions } from "./pane.ts";
import type { Spot } from "./pictures.ts";
import { type Shape, textWidth } from "./shapes.ts";

export interface SceneOptions extends Omit<PaneOptions, "tiny"> {
  /** In the document's units. By default the figure's own, laid out where it has none. */
  positions?: readonly Point[];
  /** Scene units for each unit of the document. Nodes, lines and text have a fixed size in the scene. */
  spread?: number;
  /** The size of a screen pixel in the scene. Text that would be too small to read is left out. */
  pixel?: number;
  /** Whether to write the duals; true by default. */
  duals?: boolean;
  /** Whether a derived graph or a picture goes below the graph and not to its right. */
  below?: boolean;
  /** The stage of this figure and frame, if the caller has it already. */
  stage?: Stage;
  /**
   * The nodes that are being dragged. In a graph that is drawn in bulk they and their edges become `moving`, and the
   * other shapes are those of `before`, an earlier scene of the same drag.
   */
  drag?: { nodes: ReadonlySet<number>; before?: Scene };
}

export interface Scene {
  frame: Frame;
  /** The user's graph, then the derived one if there is any. */
  panes: Pane[];
  spots: Spot[];
  /** Highlights go between these two layers. */
  back: Shape[];
  front: Shape[];
  moving: Shape[];
  box: Box;
  pixel: number;
}

/** The largest `pixel` at which text is drawn. */
const LEGIBLE = 2;
/** Hundreds of labels turn into noise sooner, and are slow to place. */
const CROWD = { size: 300, legible: 1.5 };

export function buildScene(figure: Figure, frame: Frame, options: SceneOptions = {}): Scene {
  const { positions = positionsOf(figure), spread = 1, pixel = 1, duals = true, below = false } = options;
  const before = options.drag?.before;
  if (options.drag && before && !before.panes[0].detailed) {
    const { nodes } = options.drag;
    const pane = dragPane(before.panes[0], nodes, (v) => ({
      x: positions[v].x * spread,
      y: positions[v].y * spread,
    }));
    return {
      ...before,
      panes: [pane, ...before.panes.slice(1)],
      moving: bulkShapes(pane, before.pixel, nodes, true),
    };
  }
  const stage = options.stage ?? new Stage(figure, frame, positions);
  const { box, own, slots, titles } = stage.arrange(spread, below);
  const places = positions.map(({ x, y }) => ({ x: x * spread, y: y * spread }));
  const sight = { ...options, tiny: pixel > 1.3 * LEGIBLE };
  const panes = [makePane("", figure, frame, places, sight)];
  if (frame.derived && stage.derived) {
    const [from, to] = [middleOf(boxAround(stage.derived)), middleOf(slots[0])];
    const moved = stage.derived.map(({ x, y }) => ({
      x: to.x + (x - from.x) * spread,
      y: to.y + (y - from.y) * spread,
    }));
    panes.push(makePane("d", frame.derived.figure, frame.derived, moved, sight));
  }
  const drag = panes[0].detailed ? undefined : options.drag;
  const moving = drag ? bulkShapes(panes[0], pixel, drag.nodes, true) : [];

  const legible = pixel <= LEGIBLE;
  const pictures = stage.pictures.map((picture, i) => {
    const { left, top } = slots[i + panes.length - 1];
    return picture.draw({ x: left, y: top });
  });
  const front = [
    ...panes.flatMap((pane, i) => {
      if (!pane.detailed) return bulkShapes(pane, pixel, i === 0 ? drag?.nodes : undefined);
      const signs = signPlaces(pane);
      const graph = graphShapes(pane, legible, signs);
      const crowded = pane.figure.nodes.length + pane.figure.edges.length > CROWD.size;
      return pixel <= (crowded ? CROWD.legible : LEGIBLE)
        ? [...graph, ...labelShapes(pane, duals, i === 0 ? own : slots[0], signs)]
        : graph;
    }),
    ...pictures.flatMap(({ shapes }) => shapes.filter(({ part }) => duals || part !== "dual")),
    ...titles.map(({ text, at }, i): Shape => {
      // Over a large derived graph, the title keeps its size on the screen, as far as the graph's width allows.
      const size = panes[i + 1]
        ? Math.max(13, Math.min(13 * pixel, widthOf(slots[i]) / textWidth(text, 1)))
        : 13;
      return {
        key: `title${i}`,
        part: "title",
        kind: "text",
        x: at.x,
        y: at.y + (size - 13) / 4,
        text,
        size,
        bold: true,
        fill: "soft",
      };
    }),
  ];
  const back = panes.flatMap((pane) => [...regionShapes(pane, pixel), ...tintShapes(pane, pixel)]);
  return { frame, panes, spots: pictures.flatMap(({ spots }) => spots), back, front, moving, box, pixel };
}
