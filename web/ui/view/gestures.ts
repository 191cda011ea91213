// Turns pointer events into taps, drags, pans and pinches.
import { between, distance } from "../../library/drawing/geometry.ts";
import type { Point } from "../../library/model/frame.ts";

/** What whoever takes over a drag hears of it. Points are in the document's coordinates. */
export interface Drag {
  move?(point: Point, event: PointerEvent): void;
  end?(point: Point, event: PointerEvent): void;
  /** A second finger, the Escape key or the browser has taken the gesture away. */
  cancel?(): void;
}

export interface GestureTarget {
  /** Whether scrolling belongs to the page. */
  embedded: boolean;
  toDocument(clientX: number, clientY: number): Point;
  panBy(x: number, y: number): void;
  zoomBy(factor: number, clientX?: number, clientY?: number): void;
}

export interface GestureListener {
  press(event: PointerEvent): Drag | undefined;
  tap(event: PointerEvent, double: boolean): void;
  hover(event?: PointerEvent): void;
}

const clientPoint = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });

export class Gestures {
  readonly #target: GestureTarget;
  readonly #listener: GestureListener;
  readonly #pointers = new Map<number, Point>();
  #press?: { start: Point; drag?: Drag; moved: boolean };
  #lastTap?: { at: Point; time: number };

  constructor(surface: HTMLElement, target: GestureTarget, listener: GestureListener) {
    this.#target = target;
    this.#listener = listener;
    surface.addEventListener("pointerdown", (event) => this.#down(event, surface));
    surface.addEventListener("pointermove", (event) => this.#move(event));
    surface.addEventListener("pointerup", (event) => this.#up(event));
    surface.addEventListener(
      "pointercancel",
      (event) => this.#pointers.delete(event.pointerId) && this.cancel(),
    );
    surface.addEventListener("pointerleave", () => listener.hover());
    surface.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    // In a page, one finger scrolls unless it holds something; two fingers always move the drawing.
    const keep = (event: TouchEvent) => {
      if (event.cancelable && (this.#press?.drag || this.#pointers.size > 1)) event.preventDefault();
    };
    surface.addEventListener("touchmove", keep, { passive: false });
  }

  get active(): boolean {
    return this.#pointers.size > 0;
  }

  /** Whether there was a drag to cancel. */
  cancel(): boolean {
    const drag = this.#press?.drag;
    this.#press = undefined;
    drag?.cancel?.();
    return drag !== undefined;
  }

  #down(event: PointerEvent, surface: HTMLElement): void {
    if (event.button > 1) return;
    if (event.isPrimary) this.#pointers.clear();
    this.#pointers.set(event.pointerId, clientPoint(event));
    if (event.isTrusted) surface.setPointerCapture(event.pointerId);
    this.cancel();
    if (this.#pointers.size > 1) return;
    const main = event.button === 0;
    this.#press = {
      start: clientPoint(event),
      moved: !main,
      drag: main ? this.#listener.press(event) : undefined,
    };
  }

  #move(event: PointerEvent): void {
    const [before, now, press] = [this.#pointers.get(event.pointerId), clientPoint(event), this.#press];
    if (!before) {
      this.#listener.hover(event);
      return;
    }
    if (press && !press.moved && distance(press.start, now) < (event.pointerType === "touch" ? 8 : 4)) return;
    this.#pointers.set(event.pointerId, now);
    const other = [...this.#pointers.values()].find((point) => point !== now);
    if (other) {
      const middle = between(now, other, 0.5);
      this.#target.panBy((now.x - before.x) / 2, (now.y - before.y) / 2);
      this.#target.zoomBy((distance(now, other) || 1) / (distance(before, other) || 1), middle.x, middle.y);
    } else if (press) {
      press.moved = true;
      if (press.drag) press.drag.move?.(this.#target.toDocument(now.x, now.y), event);
      else if (!this.#target.embedded || event.pointerType !== "touch")
        this.#target.panBy(now.x - before.x, now.y - before.y);
    }
  }

  #up(event: PointerEvent): void {
    const press = this.#pointers.delete(event.pointerId) ? this.#press : undefined;
    if (!press) return;
    this.#press = undefined;
    press.drag?.end?.(this.#target.toDocument(event.clientX, event.clientY), event);
    if (press.moved) return;
    const last = this.#lastTap;
    const double =
      last !== undefined && event.timeStamp - last.time < 400 && distance(last.at, press.start) < 16;
    this.#lastTap = double ? undefined : { at: press.start, time: event.timeStamp };
    this.#listener.tap(event, double);
  }

  #wheel(event: WheelEvent): void {
    const zooms = event.ctrlKey || event.metaKey;
    if (this.#target.embedded && !zooms) return;
    event.preventDefault();
    const unit = event.deltaMode === 0 ? 1 : 20;
    const [x, y] = [event.deltaX * unit, event.deltaY * unit];
    if (zooms)
      this.#target.zoomBy(
        Math.exp(-Math.sign(y) * Math.min(0.25, Math.abs(y) / 100)),
        event.clientX,
        event.clientY,
      );
    else if (event.shiftKey && x === 0) this.#target.panBy(-y, 0);
    else this.#target.panBy(-x, -y);
  }
}
