// In a browser that is too old, this takes the names of the element and of the pages first, and shows a message under
// them. It is also built alone, to run where the rest would not parse, so it imports nothing.

/** The build and its tests take their targets from here. */
export const OLDEST = { chrome: "111", firefox: "121", safari: "16.4" };

/** The newest thing that we need is `color-mix` in Chrome, `:has` in Firefox and `attachInternals` in Safari. */
const isTooOld = () =>
  !(
    CSS.supports("color", "color-mix(in srgb, red, red)") &&
    CSS.supports("selector(:has(a))") &&
    "attachInternals" in HTMLElement.prototype
  );

function showMessage(host: HTMLElement): void {
  const message = document.createElement("p");
  message.setAttribute("role", "alert");
  message.style.cssText = "padding:1em;border:1px solid;font-family:sans-serif";
  message.textContent = `This browser is too old for Blossom Lab, which needs Safari ${OLDEST.safari}, Chrome or Edge ${OLDEST.chrome}, Firefox ${OLDEST.firefox}, or newer.`;
  // The slot keeps a fallback picture on show.
  host.attachShadow({ mode: "open" }).append(message, document.createElement("slot"));
}

if (typeof customElements !== "undefined" && typeof CSS !== "undefined" && "supports" in CSS && isTooOld()) {
  for (const name of ["blossom-lab", "bl-playground", "bl-classroom", "bl-course"]) {
    if (customElements.get(name)) continue;
    customElements.define(
      name,
      class extends HTMLElement {
        constructor() {
          super();
          showMessage(this);
        }
      },
    );
  }
}
