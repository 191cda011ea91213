// Keeps a group of SVG elements equal to a list of shapes, touching only what has changed.
import type { Shape } from "../../library/drawing/shapes.ts";
import { type Attributes, attributesOf, inkClasses, tagOf } from "../../library/drawing/svg.ts";

interface Drawn {
  element: SVGElement;
  attributes: Attributes;
  text?: string;
  /** Its place in the group when that was last drawn; -1 if it is new. */
  place: number;
}

const layers = new WeakMap<Element, Map<string, Drawn>>();

export function drawShapes(group: Element, shapes: readonly Shape[]): void {
  const before = layers.get(group) ?? new Map<string, Drawn>();
  const after = new Map<string, Drawn>();
  layers.set(group, after);
  for (const shape of shapes) {
    const key = shape.kind + shape.key;
    if (after.has(key)) continue;
    const drawn = before.get(key) ?? {
      element: document.createElementNS("http://www.w3.org/2000/svg", tagOf(shape)),
      attributes: {},
      place: -1,
    };
    before.delete(key);
    after.set(key, drawn);
    const attributes = attributesOf(shape);
    attributes.class = inkClasses(shape);
    attributes.part = shape.part;
    for (const name in attributes) {
      const value = attributes[name];
      if (value === drawn.attributes[name]) continue;
      if (value === undefined) drawn.element.removeAttribute(name);
      else drawn.element.setAttribute(name, String(value));
    }
    drawn.attributes = attributes;
    if (shape.kind === "text" && shape.text !== drawn.text) {
      drawn.text = shape.text;
      drawn.element.textContent = shape.text;
    }
  }
  for (const { element } of before.values()) element.remove();
  const order = [...after.values()];
  const staying = longestInOrder(order);
  let next: Element | null = null;
  for (let i = order.length - 1; i >= 0; i--) {
    if (!staying.has(order[i])) group.insertBefore(order[i].element, next);
    order[i].place = i;
    next = order[i].element;
  }
}

/** The most elements that can stay where they are. Each one that moves has its style and layout worked out again. */
function longestInOrder(order: readonly Drawn[]): Set<Drawn> {
  const ends: number[] = [];
  const previous = order.map(() => -1);
  order.forEach(({ place }, i) => {
    if (place < 0) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (order[ends[middle]].place < place) low = middle + 1;
      else high = middle;
    }
    previous[i] = ends[low - 1] ?? -1;
    ends[low] = i;
  });
  const staying = new Set<Drawn>();
  for (let i = ends.at(-1) ?? -1; i >= 0; i = previous[i]) staying.add(order[i]);
  return staying;
}
