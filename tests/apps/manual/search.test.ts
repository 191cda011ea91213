import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { searchIn } from "../../../web/apps/manual/search-engine.ts";

const built = (path: string) => readFileSync(`dist/site/${path}`, "utf8");
const search = searchIn(built("manual/search.json"));
const marks = (pieces: string[]) => pieces.filter((_, i) => i % 2);

test.each([
  ["barrier", "manual/glossary.html#barrier"],
  ["hungarain method", "manual/methods/hungarian.html"],
  ["--column-places", "manual/tables.html#on-the-command-line"],
  ["—column-places", "manual/tables.html#on-the-command-line"],
  ["how do I assign reviewers?", "manual/how-to/assign-reviewers.html"],
  ["--perfect", "manual/command-line.html#stating-the-problem"],
  ["postgres", "manual/hosting.html#postgresql"],
  ["konig", "learn/covers.html"],
])("%s leads to %s", (query, address) => {
  expect(
    search(query)
      .slice(0, 5)
      .map((hit) => hit.address),
  ).toContain(address);
});

test.each([
  ["Konig", "König"],
  ["Koenig", "König"],
  ["--perfect", "--perfect"],
  ["Christofidse", "Christofides"],
])("%s is shown as %s", (query, word) => {
  const [{ heading, excerpt }] = search(query);
  expect([...marks(heading), ...marks(excerpt)]).toContain(word);
  expect(excerpt.join("").length).toBeLessThan(220);
});

test("what is no word finds nothing", () => {
  for (const query of [
    "",
    "  ",
    "(*[\\",
    "--",
    "qqqqzzzz",
    "constructor__proto__x".repeat(3).replaceAll("_", ""),
  ])
    expect(search(query)).toEqual([]);
});

test("every passage leads to its place on a page of the site", () => {
  const addresses = Object.values<string>(JSON.parse(built("manual/search.json")).documentIds);
  const lost = addresses.filter((address) => {
    const [page, anchor] = address.split("#");
    return !built(page).includes(anchor ? `id="${anchor}"` : "<h1");
  });
  expect(addresses.length).toBeGreaterThan(300);
  expect(lost).toEqual([]);
});
