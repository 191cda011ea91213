// The HTML that puts a problem on someone else's page.

export const MODES = ["figure", "player", "editor", "exercise"] as const;
export type Mode = (typeof MODES)[number];

export interface SnippetOptions {
  mode?: Mode;
  /** Where a player opens. */
  step?: number;
  /** SVG markup from `drawSvg`, shown where scripts do not run. */
  fallback?: string;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * JSON that can stand inside a script element. `<` would let a label end the element, and `{{`, `{%` and `{#` start
 * code for the template engines of site generators. All of these occur only inside strings.
 */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /<|\{(?=[{%#])|[\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The element alone. It has no blank line, which would end an HTML block in Markdown. */
export function elementMarkup(document: unknown, { mode, step, fallback }: SnippetOptions = {}): string {
  const attributes = [
    mode && mode !== "figure" ? ` mode="${escapeHtml(mode)}"` : "",
    step === undefined ? "" : ` step="${Number(step)}"`,
  ];
  return [
    `<blossom-lab${attributes.join("")}>`,
    `<script type="application/json">${scriptJson(document)}</script>`,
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

/** The script tag and the element. `site` is the address of the hosted site, as `siteUrl` gives it. */
export function embedSnippet(document: unknown, site: string, options?: SnippetOptions): string {
  const script = escapeHtml(new URL("embed.js", site).href);
  return `<script src="${script}" defer></script>\n${elementMarkup(document, options)}\n`;
}
