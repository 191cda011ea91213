// What makes the shipped files work in the oldest supported browsers, and tell still older ones so.
import { transform } from "lightningcss";
import { build as rolldown } from "rolldown";
import type { Plugin } from "vite";
import { OLDEST } from "../../web/ui/kit/old-browsers.ts";

export const CSS_TARGET = Object.entries(OLDEST).map(([browser, version]) => browser + version);

const targets = Object.fromEntries(
  Object.entries(OLDEST).map(([browser, version]) => {
    const [major, minor = 0] = version.split(".").map(Number);
    return [browser, (major << 16) | (minor << 8)];
  }),
);

/** Minified, with the prefixes and without the syntax that the oldest browsers need and lack. */
export const lowerCss = (text: string, filename: string) =>
  transform({ filename, code: Buffer.from(text), targets, minify: true }).code.toString();

/** Does that to Lit's `css` templates, but for those with holes or escapes. */
export function litStyles(): Plugin {
  return {
    name: "lit-styles",
    enforce: "pre",
    transform: {
      filter: { id: /\/web\/.*\.ts$/, code: "css`" },
      handler: (code, id) => ({
        code: code.replace(
          /\bcss`([^`$\\]*)`/g,
          (_, text) => `css\`${lowerCss(text, id).replaceAll("\\", "\\\\")}\``,
        ),
        map: null,
      }),
    },
  };
}

/** A small classic script that any browser with custom elements can parse. */
export async function plainScript(input: string): Promise<string> {
  const { output } = await rolldown({
    input,
    write: false,
    transform: { target: "es2015" },
    output: { format: "iife", minify: true },
  });
  return output[0].code;
}

/** Starts each page of the site with this script. A strict policy allows no inline script. */
export function startScript(input: string): Plugin[] {
  const fileName = "start.js";
  const inHead = (attrs: Record<string, string>) => () => [
    { tag: "script", attrs, injectTo: "head" as const },
  ];
  return [
    {
      name: "start-script:build",
      apply: "build",
      async buildStart() {
        this.emitFile({ type: "asset", fileName, source: await plainScript(input) });
      },
      transformIndexHtml: inHead({ src: `../${fileName}` }),
    },
    {
      name: "start-script:serve",
      apply: "serve",
      transformIndexHtml: inHead({ type: "module", src: `/@fs/${input}` }),
    },
  ];
}
