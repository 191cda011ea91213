import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseXml, type XmlElement } from "@rgrove/parse-xml";
import { describe, expect, it } from "vitest";
import { drawSvg, drawTikz } from "../../../web/library/drawing/export.ts";
import { texText } from "../../../web/library/drawing/tikz.ts";
import type { Frame } from "../../../web/library/model/frame.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";

const NAMES = [
  "</script><img onerror=x>",
  "=1+1",
  "\\input{x}",
  "50% & $#_^~",
  "^^5cbye",
  "Zoë Čapek",
  "東京 🌸",
  "a\u0000\ud800\nb",
  "]]>\"'",
];
const document: ProblemDocument = {
  title: "<b>\n\\input{x}",
  graph: {
    edges: [
      ...NAMES.map((name, i): [string, string, number] => [name, NAMES[(i + 1) % NAMES.length], -i]),
      ["=1+1", "=1+1", 2],
    ],
  },
  problem: { kind: "matching" },
};
const frame: Frame = {
  nodes: [
    { role: "outer", free: true, dual: "−1.5" },
    { role: "inner", heat: 0.5 },
    { role: "barrier", value: "S" },
  ],
  edges: [{ count: 2 }, { fraction: 0.5, value: "½" }, { role: "cut" }, { role: "tree", towards: "source" }],
  regions: [
    { key: "a", name: "B1", dual: "2", nodes: [0, 1, 2], edges: [2], parent: 1 },
    { key: "b", kind: "cut", nodes: [5] },
  ],
  highlights: [{ nodes: [3], edges: [4], tone: "bad" }],
  matrix: { title: "ζ ≥ 1", rows: ["{"], columns: ["}"], cells: [{ row: 0, column: 0, text: "x₁" }] },
  tree: { title: "Tree", nodes: [{ text: "≤ 3" }, { parent: 0, text: "%", branch: "a–b", state: "pruned" }] },
};

describe("SVG", () => {
  it("is well-formed, and keeps hostile names as text", () => {
    const elements = parseXml(drawSvg(document, frame)).root!.children.filter(
      (child): child is XmlElement => child.type === "element",
    );
    expect(new Set(elements.map(({ name }) => name))).toEqual(
      new Set(["title", "rect", "path", "circle", "text"]),
    );
    expect(elements.map(({ text }) => text)).toEqual(
      expect.arrayContaining([...NAMES.slice(0, 7), "a b", NAMES[8]]),
    );
    expect(
      elements
        .flatMap(({ attributes }) => Object.entries(attributes))
        .filter(([name, value]) => name === "style" || /NaN|undefined/.test(value)),
    ).toEqual([]);
  });

  it("has the same size at any scale of coordinates", () => {
    const sizeAt = (scale: number) => {
      const nodes = [0, 1, 2].map((id) => ({ id, x: id * scale, y: (id % 2) * scale }));
      return parseXml(drawSvg({ graph: { nodes, edges: [[0, 1]] }, problem: { kind: "matching" } }, {})).root!
        .attributes.width;
    };
    expect(sizeAt(0.001)).toBe(sizeAt(1e6));
  });
});

describe("TikZ", () => {
  it("lets no name reach TeX as a command", () => {
    expect(texText("\\input{x} 5%")).toBe("$\\backslash$input$\\{$x$\\}$ 5\\%");
    expect(drawTikz(document, frame)).not.toMatch(/\\input|\^\^|[^\n -~]/);
  });

  it.skipIf(spawnSync("kpsewhich", ["tikz.sty"]).status !== 0)("compiles onto one page", () => {
    const folder = mkdtempSync(join(tmpdir(), "tikz-"));
    writeFileSync(join(folder, "figure.tex"), drawTikz(document, frame, { standalone: true }));
    const { stdout } = spawnSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "figure.tex"], {
      cwd: folder,
      encoding: "utf8",
    });
    rmSync(folder, { recursive: true });
    expect(stdout).toContain("Output written on figure.pdf (1 page");
    expect(stdout).not.toMatch(/Overfull|Warning/);
  });
});
