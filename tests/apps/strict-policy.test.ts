// The documented content security policy ignores a style attribute, and so a page that has one falls apart.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { filesIn } from "../../scripts/shell.ts";

const setsStyleAttribute = (source: string) => /\sstyle=["$]|setAttribute\("style"|styleMap\(/.test(source);

test("no page or component sets a style attribute, where the property would do", () => {
  const samples = ['<p style="top:0">', '<p .style="top:0">'];
  expect(samples.map(setsStyleAttribute)).toEqual([true, false]);
  const sources = ["web/apps", "web/ui"].flatMap((folder) => filesIn(folder, /\.(ts|html)$/));
  expect(sources.filter((file) => setsStyleAttribute(readFileSync(file, "utf8")))).toEqual([]);
});
