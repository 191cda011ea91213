import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { embedSnippet, scriptJson } from "../../../web/library/formats/snippet.ts";
import { configuredSiteUrl, siteUrl } from "../../../web/ui/kit/site.ts";

afterEach(() => void vi.unstubAllEnvs().unstubAllGlobals());

test("JSON in a page keeps its value and holds nothing that HTML or a template engine acts on", () => {
  const label = fc.string({
    unit: fc.constantFrom("</script>", "<!--", "&lt;", "{", "}", "%", "#", "\\", '"', "\n", "a"),
  });
  fc.assert(
    fc.property(label, label, (key, value) => {
      const document = { graph: { nodes: [{ id: value, [`x${key}`]: { value } }] } };
      const text = scriptJson(document);
      expect(text).not.toMatch(/[<&]|\{[{%#]|\n/);
      expect(JSON.parse(text)).toEqual(document);
    }),
    { seed: 1 },
  );
});

test("a snippet points at the site under its base path and has no blank line", () => {
  const fallback = '<?xml version="1.0"?>\n<svg>\n\n<text>{{x}}</text></svg>\n';
  expect(embedSnippet({ a: 1 }, "https://example.org/lab/", { mode: "player", step: 3, fallback })).toBe(
    `<div data-allow-mismatch>
<script is="vue:script" src="https://example.org/lab/embed.js" defer></script>
<blossom-lab mode="player" step="3" v-pre>
<pre hidden>{"a":1}</pre>
<svg> <text>&#123;{x}}</text></svg>
</blossom-lab>
</div>
`,
  );
});

test("the site is where the build says, else where the page says, else where the page is", () => {
  vi.stubGlobal("location", { href: "https://example.org/lab/classroom/#sheet=1" });
  expect(configuredSiteUrl()).toBeUndefined();
  expect(siteUrl("..")).toBe("https://example.org/lab/");
  vi.stubGlobal("BLOSSOM_LAB_SITE_URL", "https://example.org/page");
  expect(siteUrl()).toBe("https://example.org/page/");
  vi.stubEnv("BLOSSOM_LAB_SITE_URL", "https://example.org/build/");
  expect(siteUrl()).toBe("https://example.org/build/");
});
