// Holds what the companion pages say of their figures against those figures.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fencesOf, parsePage } from "../../../scripts/manual/pages.ts";
import { range, total } from "../../../web/library/base/collections.ts";
import { listed } from "../../../web/library/base/words.ts";
import type { Result } from "../../../web/library/model/result.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import { storyOf } from "../../../web/library/replay/story.ts";
import { solve } from "../../../web/library/solver/index.ts";

type Edge = [string, string, number?];

function companion(name: string) {
  const markdown = readFileSync(`docs/companions/${name}.md`, "utf8");
  const fences = fencesOf(parsePage(name, markdown));
  const fence = (label: string) => fences.find(({ words }) => words.label === label)!;
  const documentOf = (label: string): ProblemDocument => JSON.parse(fence(label).text);
  return {
    documentOf,
    says: (words: string) => expect(markdown.replace(/\s+/g, " ")).toContain(words),
    async figure(label: string) {
      const document = documentOf(label);
      const result = await solve(document, { trace: true });
      const story = storyOf(document, result);
      const start = Number(fence(label).words.step ?? 0);
      const steps = story
        .positions("event")
        .flatMap((position) => (position >= start ? story.step(position) : []));
      const edges = document.graph.edges as Edge[];
      return {
        document,
        result,
        edges,
        steps,
        opening: steps[0],
        previous: () => story.step(start - 1),
        whole: total(edges.map(([, , w = 1]) => w)),
      };
    },
  };
}

const chosen = ({ edges }: Result) => edges.map(({ source, target }) => `${source}–${target}`);
const degreeIn = (edges: Edge[], v: string) => edges.filter((edge) => edge.includes(v)).length;
const subsetsOf = (edges: Edge[]) =>
  range(2 ** edges.length).map((set) => edges.filter((_, e) => (set >> e) & 1));

describe("Takazawa", () => {
  const { figure, says, documentOf } = companion("takazawa");

  test("a square is shrunk, and two paths move its hole", async () => {
    const { opening, steps } = await figure("A square is shrunk");
    expect(opening.sentence).toContain("would complete the square on u1, u2, v1 and v2");
    const { nodes, edges } = opening.frame.derived!.figure;
    expect(edges.map(({ source, target }) => `${nodes[source].name}–${nodes[target].name}`)).toEqual([
      "U1–V1",
      "u3–V1",
      "U1–v3",
    ]);
    expect(steps.filter(({ sentence }) => sentence.includes("the hole of K1 moves"))).toHaveLength(2);
  });

  test("K3,3 shrinks to one edge, and loses its lightest", async () => {
    const { opening, steps, result, edges, whole } = await figure("The shrunk K3,3");
    for (const [u, v, weight] of edges) expect(weight).toBe(Number(u[1]) + Number(v[1]));
    expect(opening.facts).toContainEqual({ name: "Edges", value: "8" });
    expect(opening.frame.derived!.figure).toMatchObject({ nodes: { length: 2 }, edges: { length: 1 } });
    expect(steps.map(({ title }) => title)).toEqual(["Shrink", "Stop", "Answer"]);
    expect(chosen(result)).not.toContain("u1–v1");
    expect(result.certificate).toMatchObject({ bicliques: [{ dual: String(whole - result.value!) }] });
    says(`All nine edges weigh ${whole},`);
    says(`u1–v1, and weighs ${result.value}.`);
    says(`the dual r = ${whole - result.value!},`);
  });

  test("other weights are refused", async () => {
    await expect(solve(documentOf("Weights that are not vertex-induced"))).rejects.toThrow(
      "weighs 2 and the other 3",
    );
  });
});

describe("Paluch and Wasylkiewicz", () => {
  const { figure, says } = companion("paluch-wasylkiewicz");

  test.each(["triangle", "square"])(
    "the gadget of a %s has the size and the optimum given",
    async (shape) => {
      const { opening, result, edges, whole } = await figure(`The gadget of a ${shape}`);
      const gadget = opening.frame.derived!.figure;
      expect(opening.title).toBe("Gadget graph");
      says(
        `${gadget.nodes.length - edges.length} new nodes and ${gadget.edges.length} edges. The whole ${shape} weighs ${whole}, and the answer weighs ${result.value}.`,
      );
    },
  );

  test("the halves weigh what is said", async () => {
    expect((await figure("The gadget of a triangle")).previous().sentence).toContain(
      "2 at a, 4 at b and 6 at c, doubled",
    );
    says("r(a) = 1, r(b) = 2 and r(c) = 3");
    const [ab, , cd] = (await figure("The gadget of a square")).edges;
    says(`a–b and c–d weigh ${ab[2]! + cd[2]!} together`);
  });

  test("the table of the double triangle lists the best choices", async () => {
    const { opening, result, edges } = await figure("The gadget of a double triangle");
    const weightOf = (some: Edge[]) => total(some.map(([, , w]) => w!));
    const [both, atA, atB] = [
      [1, 1],
      [2, 1],
      [1, 2],
    ].map(([a, b]) => {
      const choices = subsetsOf(edges)
        .filter((some) => degreeIn(some, "a") === a && degreeIn(some, "b") === b)
        .filter((some) => degreeIn(some, "c") < 3 && degreeIn(some, "d") < 3)
        .sort((s, t) => weightOf(t) - weightOf(s));
      const most = weightOf(choices[0]);
      const best = choices
        .filter((some) => weightOf(some) === most)
        .map((some) => listed(some.map(([u, v]) => `${u}–${v}`)));
      says(`| ${a} | ${b} | ${best.join(", or ")} | ${most} |`);
      return most;
    });
    for (const weight of [atA, atB]) says(`${weight} − ${both} = −${both - weight}`);
    expect(opening.frame.derived!.figure.edges.map(({ label }) => label)).toEqual(
      [atA, atB].map((weight) => `−${2 * (both - weight)}`),
    );
    says(`so the answer weighs ${result.value}.`);
  });

  test("of two triangles only the heavier gets a gadget", async () => {
    const { previous, result } = await figure("Two triangles and one gadget");
    expect(previous().sentence).toMatch(/^The triangle on a, c and d has each edge cut/);
    expect(result.certificate).toMatchObject({ gadgets: [{ kind: "triangle" }] });
  });
});

describe("Kobayashi", () => {
  const { figure } = companion("kobayashi");

  test("our graph has every property of Example 1", async () => {
    const { edges, result } = await figure("The point of Example 1");
    expect(result).toMatchObject({ status: "infeasible", certificate: { type: "cutting-planes" } });
    const nodes = [...new Set(edges.flatMap((edge) => [edge[0], edge[1]]))];
    const isForced = ([u, v]: Edge) => degreeIn(edges, u) === 2 || degreeIn(edges, v) === 2;
    for (const edge of edges) expect(edge[2]).toBe(isForced(edge) ? 1 : 0.5);

    const triangles = nodes
      .flatMap((u, i) => nodes.slice(0, i).flatMap((v, j) => nodes.slice(0, j).map((w) => [u, v, w])))
      .map((corners) => edges.filter(([u, v]) => corners.includes(u) && corners.includes(v)))
      .filter((sides) => sides.length === 3);
    expect(triangles.map((sides) => total(sides.map(([, , x]) => x!)))).toEqual(Array(6).fill(1.5));
    expect(new Set(triangles.flat()).size).toBe(18);

    const complete = (some: Edge[], next: number): Edge[][] => {
      const rest = edges.slice(next);
      if (nodes.some((v) => degreeIn(some, v) > 2 || degreeIn(some, v) + degreeIn(rest, v) < 2)) return [];
      return rest.length === 0
        ? [some]
        : [...complete([...some, rest[0]], next + 1), ...complete(some, next + 1)];
    };
    const factors = complete([], 0);
    expect(factors).toHaveLength(2);
    for (const edge of edges)
      expect(factors.filter((factor) => factor.includes(edge)).length / 2).toBe(edge[2]);
    for (const factor of factors)
      expect(triangles.some((sides) => sides.every((side) => factor.includes(side)))).toBe(true);
    const drawn = await Promise.all(["The first 2-factor", "The second 2-factor"].map(figure));
    expect(drawn.map(({ result }) => chosen(result)).sort()).toEqual(
      factors.map((factor) => factor.map(([u, v]) => `${u}–${v}`)).sort(),
    );
  });

  test("the search opens at the shares, and finds a cut on an edge of a tree", async () => {
    const { steps } = await figure("The search for a cut");
    expect(steps.slice(0, 6).map(({ title }) => title.replace(/ \d.*/, ""))).toEqual([
      "Shares",
      "Star graph",
      "Cut trees",
      "Try a cut",
      "Odd cut",
      "Cut",
    ]);
    expect(steps[3].sentence).toMatch(/^Without the edge/);
  });

  test("the rounds on Example 1 add cuts until no point is left", async () => {
    const { steps } = await figure("The rounds on Example 1");
    expect(steps.at(-2)?.sentence).toMatch(/^No point meets the degrees and the cuts/);
  });
});

describe("Gabow and Sankowski", () => {
  const { figure, says } = companion("gabow-sankowski");

  test("the prism is solved by its matrix", async () => {
    const { opening, result } = await figure("A factor from a matrix");
    expect(opening.frame.matrix).toBeDefined();
    says(`so the best weighs ${result.value}.`);
  });

  test("each of two paths passes the other's end", async () => {
    const { document, edges } = await figure("Two paths that no tree holds");
    const { paths } = await solve({
      ...document,
      problem: { kind: "shortest-paths", source: "c", targets: ["a", "b"] },
    });
    const walks = paths!.flatMap(({ target, distance, edges: path }) =>
      target === "c" ? [] : [[target, distance, path!.map((e) => edges[e].slice(0, 2).join(""))]],
    );
    expect(walks).toEqual([
      ["a", -1, ["bc", "ab"]],
      ["b", -1, ["ac", "ab"]],
    ]);
  });

  test("the tree is built at the levels of the paper's Section 7", async () => {
    const { steps } = await figure("The shortest-path structure");
    expect(steps[0].title).toBe("Levels");
    const made = steps.slice(1, -2).map(({ facts, frame }) => {
      const { nodes } = frame.tree!;
      const parts = range(nodes.length).filter((p) => nodes[p].state === "current");
      const children = nodes.filter(({ parent = -1 }) => parts.includes(parent));
      const names = (some: { text: string }[]) =>
        some
          .flatMap(({ text }) => text.split(", "))
          .sort()
          .join(" ");
      return [facts![0].value, names(parts.map((p) => nodes[p])), names(children)];
    });
    expect(made).toEqual([
      ["−2", "a b j", ""],
      ["0", "c d e g t", ""],
      ["0", "B1", "a b c"],
      ["1", "B2", "B1 d e t"],
      ["2", "f h i", ""],
      ["3", "B3", "B2 f g h i"],
    ]);
    expect(steps[3].sentence).toMatch(/B1, which has the exit c–e/);
    // Section 7 works out this difference.
    expect(steps[3].sentence).toContain("for a is −2 − 0 = −2");
  });

  test("the path from j is the paper's", async () => {
    const { result, edges } = await figure("The path from j");
    const { distance, edges: path } = result.paths!.find(({ target }) => target === "j")!;
    const walk = ["t"];
    for (const [u, v] of path!.map((e) => edges[e])) walk.unshift(u === walk[0] ? v : u);
    says(`the path ${walk.join(", ")} out of the tree. It weighs −${-distance},`);
  });
});
