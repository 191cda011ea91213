import { expect, test } from "vitest";
import { readGlossary } from "../../../scripts/build/terms.ts";
import { readLessons } from "../../../scripts/lessons/lesson.ts";
import { termFinder } from "../../../web/ui/terms/find.ts";
import { SENSES } from "../../../web/ui/terms/senses.ts";

const glossary = readGlossary();
const find = termFinder(glossary);
const termsIn = (text: string, names?: string[]) => find(text, text, names).map(({ term }) => term.name);

test("every rule of sense belongs to a term of the glossary", () => {
  expect(glossary.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(SENSES)));
});

test.each([
  ["Cut", "The flow fills a cut.", "Cut off the flow, or cut the text."],
  ["Cut", "No flow passes the minimum cut.", "The linear program gets a cut."],
  ["Cutting plane", "The linear program gets a cut.", "No flow passes the minimum cut."],
  ["Cutting plane", "Every tour obeys the cuts.", "A tour crosses the cuts of a network."],
  ["Blossom algorithm", "The blossom algorithm finds it.", "The search shrinks a blossom."],
  ["Blossom", "The search shrinks a blossom.", "The blossom algorithm needs no blossom cut."],
  ["Full", "The flow stops where an edge is full.", "The moats grow until an edge is full."],
  ["Base", "The blossom is entered at its base.", "Change the base address of the site."],
  ["Root", "The tree grows from its root.", "The tree costs a square root."],
  ["Source", "Flow leaves the source.", "The source code of the flow solver."],
  ["Factor", "Each node of the factor has two edges.", "More edges slow it by a factor of 3."],
  ["Assignment", "The Hungarian method finds an assignment.", "Students hand in the assignment."],
  ["Blossom", "Two blossoms nest.", "Open Blossom Lab, or run blossom-lab."],
  ["Node", "Each vertex has an edge.", "A graph can be solved in Node, or in Node.js."],
  ["Tight edge", "The edge is tight.", "The deadline is tight."],
])("%s is found in its own sense only", (term, meant, other) => {
  expect(termsIn(meant)).toContain(term);
  expect(termsIn(other)).not.toContain(term);
});

test("the longest term wins, across a line break too, and a part of a compound is none", () => {
  expect(termsIn("A perfect\nmatching has no odd components, unlike 2-factors.")).toEqual([
    "Perfect matching",
    "Odd component",
    "2-factor",
  ]);
  expect(termsIn("See tour.csv for the blossom-free case.")).toEqual([]);
});

test("a user's names are not terms", () => {
  const text = "Flow goes to sink, past Old Barrier road.";
  expect(termsIn(text)).toContain("Sink");
  expect(termsIn(text, ["sink", "Old Barrier road", "low"])).toEqual(["Flow"]);
});

test("every term that a lesson introduces is in the glossary, which leads back to that lesson", () => {
  for (const { slug, terms } of readLessons()) {
    const taught = glossary.filter(({ lesson }) => lesson?.page === `learn/${slug}.html`);
    expect(taught.length, `${slug} introduces ${terms.join(", ")}`).toBe(terms.length);
  }
});
