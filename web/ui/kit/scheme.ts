// The reader's choice of light or dark, which every page of the site follows. scheme.css acts on it.
import { define } from "./parts.ts";
import { browserStore, concerns } from "./storage.ts";

const SCHEMES = { "light dark": "System", light: "Light", dark: "Dark" };

function chosenScheme(): keyof typeof SCHEMES {
  const stored = browserStore.text("scheme");
  return stored === "light" || stored === "dark" ? stored : "light dark";
}

/** An icon with an unseen `<select>` over it, so that each device shows its own kind of menu. */
const CHOOSER = `<svg viewBox="0 0 24 24" aria-hidden="true"><circle cx="12" cy="12" r="8"/><path d="M12 4a8 8 0 0 1 0 16z"/></svg>
  <select aria-label="Light or dark" title="Light or dark">${Object.entries(SCHEMES)
    .map(([value, name]) => `<option value="${value}">${name}</option>`)
    .join("")}</select>`;

const STYLES = `
  :host { display: grid; position: relative; place-items: center; width: 2.4rem; height: 2.4rem; border-radius: 0.5rem; }
  :host(:hover) { background: var(--_panel); }
  svg { width: 1.25rem; border-radius: 50%; fill: none; stroke: var(--_ink); stroke-width: 1.7; }
  svg:has(+ :focus-visible) { outline: 2px solid var(--_chosen); outline-offset: 4px; }
  path { fill: var(--_ink); }
  select { position: absolute; inset: 0; width: 100%; background: var(--_paper); color: var(--_ink); font-size: 1rem; opacity: 0; cursor: pointer; }`;

/** Applies the remembered scheme, now and when another tab changes it, and defines the header's `<bl-scheme>`. */
export function followScheme(): void {
  let menu: HTMLSelectElement | undefined;
  const apply = () => {
    document.documentElement.dataset.scheme = chosenScheme();
    if (menu) menu.value = chosenScheme();
  };
  apply();
  addEventListener("storage", (event) => concerns(event, "scheme") && apply());
  addEventListener("pageshow", apply);
  define(
    "bl-scheme",
    class extends HTMLElement {
      constructor() {
        super();
        const root = this.attachShadow({ mode: "open" });
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(STYLES);
        root.adoptedStyleSheets = [sheet];
        root.innerHTML = CHOOSER;
        menu = root.querySelector("select") as HTMLSelectElement;
        menu.addEventListener("change", ({ target }) => {
          browserStore.writeText("scheme", (target as HTMLSelectElement).value);
          apply();
        });
        apply();
      }
    },
  );
}
