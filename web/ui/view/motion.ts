// Draws a blossom's nodes together when it shrinks, and apart when it opens. Importing this switches it on.
import { between } from "../../library/drawing/geometry.ts";
import { buildScene, type Scene } from "../../library/drawing/scene.ts";
import type { Shape } from "../../library/drawing/shapes.ts";
import { Projector } from "./projector.ts";

const DURATION_MS = 380;

/** For each node, the first that is drawn on the same disc. */
const groupsOf = ({ panes: [{ discs }] }: Scene) => discs.map((disc) => discs.indexOf(disc));

/** Labels would hop from place to place, so they wait for the end. */
const moves = ({ kind, part }: Shape) => part === "name" || (kind !== "text" && part !== "region-tag");

/** The scene at a `share` of the way. What is one node at both ends stays one. */
function sceneBetween(from: Scene, to: Scene, share: number): Scene {
  const [{ discs: start }, { discs: end, figure, forest }] = [from.panes[0], to.panes[0]];
  const regions = forest.regions.map((region, r) => {
    const [first, ...rest] = forest.members(r);
    const together = rest.every((v) => start[v] === start[first] && end[v] === end[first]);
    return { ...region, folded: together && rest.length > 0 };
  });
  const positions = end.map((disc, v) => between(start[v], disc, share));
  const scene = buildScene(figure, { ...to.frame, regions }, { positions, pixel: to.pixel });
  return { ...scene, front: scene.front.filter(moves) };
}

Projector.motion = (from, to, draw) => {
  const [before, after] = [from.panes[0], to.panes[0]];
  const comparable = before.figure === after.figure && to.panes.length === 1 && to.spots.length === 0;
  if (!comparable || String(groupsOf(from)) === String(groupsOf(to))) return;
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  const started = performance.now();
  const tick = () => {
    const time = (performance.now() - started) / DURATION_MS;
    // Nodes that coincide have no direction between them, so neither end is quite reached.
    const share = 0.05 + 0.9 * time * time * (3 - 2 * time);
    if (time >= 1) draw(to);
    else if (draw(sceneBetween(from, to, share))) requestAnimationFrame(tick);
  };
  tick();
};
