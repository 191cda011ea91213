// When an element may start its work: once the parser has given it its children, and it has come near the screen
// or the page has settled. Printing cannot wait for a solver, so a figure that was never seen must be ready before.
import type { ReactiveController, ReactiveControllerHost } from "lit";

interface Listener {
  seen(): void;
  childrenChanged(): void;
}

/** Long enough for the figures on screen to be first in the solver's queue. */
const SETTLE_MS = 500;

export class Presence implements ReactiveController {
  readonly #host: ReactiveControllerHost & HTMLElement;
  readonly #listener: Listener;
  #sight?: IntersectionObserver;
  #children?: MutationObserver;
  #textWhenRemoved?: string | null;
  /** It stays true once the element has been seen, so later changes are solved wherever the reader has scrolled. */
  visible = false;
  settled = false;

  constructor(host: ReactiveControllerHost & HTMLElement, listener: Listener) {
    this.#host = host;
    this.#listener = listener;
    host.addController(this);
  }

  get ready(): boolean {
    return this.#host.isConnected && this.#host.ownerDocument.readyState !== "loading";
  }

  hostConnected(): void {
    const host = this.#host;
    const { seen, childrenChanged } = this.#listener;
    this.#sight = new IntersectionObserver(
      (entries) => {
        if (entries.some((entry) => entry.isIntersecting)) this.#show();
      },
      { rootMargin: "300px" },
    );
    this.#sight.observe(host);
    this.#children = new MutationObserver(childrenChanged);
    this.#children.observe(host, { childList: true, characterData: true, subtree: true });
    host.ownerDocument.addEventListener("DOMContentLoaded", seen);
    globalThis.addEventListener("beforeprint", this.#show);
    setTimeout(() => {
      this.settled = true;
      seen();
    }, SETTLE_MS);
    if (this.#textWhenRemoved !== undefined && this.#textWhenRemoved !== host.textContent) childrenChanged();
    seen();
  }

  hostDisconnected(): void {
    if (this.#children?.takeRecords().length) this.#listener.childrenChanged();
    this.#textWhenRemoved = this.#host.textContent;
    this.#sight?.disconnect();
    this.#children?.disconnect();
    this.#host.ownerDocument.removeEventListener("DOMContentLoaded", this.#listener.seen);
    globalThis.removeEventListener("beforeprint", this.#show);
  }

  readonly #show = (): void => {
    this.visible = true;
    this.#sight?.disconnect();
    this.#listener.seen();
  };
}
