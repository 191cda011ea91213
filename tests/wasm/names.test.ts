// The lists that C++ and TypeScript share, and the manual's table of where each paper's results are.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { modelHeaders, NAMES_FILE, sharedNames } from "../../scripts/build/names.ts";

test("the names that TypeScript has are those of the core's headers", () => {
  expect(readFileSync(NAMES_FILE, "utf8")).toBe(sharedNames(modelHeaders()));
});

test("enums, variants and lists of strings are read, past comments and line breaks", () => {
  const text = sharedNames(`
    struct One {
      static constexpr const char* kType = "the-one";
    };
    /// Steps. Shared
    /// as STEPS.
    enum class Step { kDualChange, kK4, };
    /// Shared as TYPES.
    using Type = std::variant<One>;
    /// Shared as WORDS.
    inline constexpr const char* kWords[] = {
        // First, these
        "a-b", "c"};`);
  expect(text.replace(/\s+/g, " ")).toContain(
    'STEPS = ["dual-change", "k4"] as const; export const TYPES = ["the-one"] as const; export const WORDS = ["a-b", "c"]',
  );
});

test.each([
  "enum class Step { kGrow = 2, kShrink };",
  'inline constexpr const char* kWords[] = {"a", "a"};',
  'inline constexpr const char* kWords[] = {"a" "b"};',
  "using Type = std::variant<Unknown>;",
])("a list that could be misread stops the build: %s", (declaration) => {
  expect(() => sharedNames(`/// Shared as LIST.\n${declaration}`)).toThrow(/The list LIST/);
});

test("each function that the table of papers names is in its file", () => {
  const rows = [...readFileSync("docs/papers.md", "utf8").matchAll(/\| `([\w/.]+)` \| (`.+`) \|$/gm)];
  expect(rows.length).toBeGreaterThan(50);
  for (const [, file, names] of rows) {
    const source = readFileSync(`core/${file}`, "utf8");
    for (const name of names.match(/\w+/g) ?? [])
      expect(source, `${name} in ${file}`).toMatch(new RegExp(`(class|struct) ${name}\\b|[ :]${name}\\(`));
  }
});
