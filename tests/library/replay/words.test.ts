import { expect, it } from "vitest";
import { seeded } from "../../../web/library/base/random.ts";
import { Rational } from "../../../web/library/base/rational.ts";
import { signed } from "../../../web/library/base/words.ts";
import { evaluate } from "./numbers.ts";

it.each([
  ["−2.5", "-2.5"],
  ["1e99", 1e99],
  ["1e99", 10n ** 99n],
  ["(1e99−3)", 10n ** 99n - 3n],
  ["−(5e98+12)", -5n * 10n ** 98n - 12n],
  ["1.7976931348623157e308", Number.MAX_VALUE],
  ["(1+6.123233995736766e-17)", "1.00000000000000006123233995736766"],
  ["123456789123456789123456789", "123456789123456789123456789"],
])("writes %s", (text, value) => expect(signed(value)).toBe(text));

it("keeps sums of very different sizes exact and short", () => {
  const random = seeded(1);
  const term = () => Rational.of(`${Math.floor(random() * 2000) - 1000}e${Math.floor(random() * 200) - 100}`);
  for (let i = 0; i < 500; i++) {
    const value = term().plus(term()).plus(term());
    const text = signed(String(value));
    expect(String(evaluate(text))).toBe(String(value));
    expect(text.length, text).toBeLessThan(40);
  }
});
