// The HTML that puts a problem on someone else's page.
import { escapeHtml } from "../base/words.ts";

export const MODES = ["figure", "player", "editor", "exercise"] as const;
export type Mode = (typeof MODES)[number];

export interface SnippetOptions {
  mode?: Mode;
  /** Where a player opens. */
  step?: number;
  /** The player's level of detail. */
  detail?: string;
  blossoms?: string;
  panel?: string;
  /** The solution that a player's run starts from: edge indices, one for each use. */
  initial?: number[];
  hideDuals?: boolean;
  /** SVG markup from `drawSvg`, shown where scripts do not run. */
  fallback?: string;
}

/**
 * JSON that can stand in a page as it is. `<` and `&` would let a label become markup, and `{{`, `{%` and `{#` start
 * code for the template engines of site generators. All of these occur only inside strings.
 */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<&]|\{(?=[{%#])|[\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * The element alone. It has no blank line, which would end an HTML block in Markdown. The problem is in a `<pre>`,
 * because sites that change pages without loading them drop a script element, or run it. `v-pre` keeps Vue out.
 */
export function elementMarkup(document: unknown, options: SnippetOptions = {}): string {
  const { mode, step, detail, blossoms, panel, initial, hideDuals, fallback } = options;
  const attributes = Object.entries({
    mode: mode === "figure" ? undefined : mode,
    initial,
    step,
    detail,
    blossoms,
    panel,
  })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escapeHtml(String(value))}"`);
  return [
    `<blossom-lab${attributes.join("")}${hideDuals ? " hide-duals" : ""} v-pre>`,
    `<pre hidden>${scriptJson(document)}</pre>`,
    ...(fallback ? [inOneLine(fallback)] : []),
    "</blossom-lab>",
  ].join("\n");
}

function inOneLine(svg: string): string {
  return svg
    .replace(/^<\?xml[^>]*>/, "")
    .replace(/\s*\n\s*/g, " ")
    .replace(/\{(?=[{%#])/g, "&#123;")
    .trim();
}

/**
 * The script tag and the element. `site` is the address of the hosted site, as `siteUrl` gives it.
 * The `<div>` keeps Markdown out of them. Browsers ignore `is` and `data-allow-mismatch`, which make VitePress add the
 * script on arrival, and without complaint, where it would refuse a plain one.
 */
export function embedSnippet(document: unknown, site: string, options?: SnippetOptions): string {
  const script = escapeHtml(new URL("embed.js", site).href);
  return `<div data-allow-mismatch>\n<script is="vue:script" src="${script}" defer></script>\n${elementMarkup(document, options)}\n</div>\n`;
}
