// The words of a line in formats where a name with spaces stands in quotes.
import { invalid } from "../refusals.ts";

const SPACED = /["“][^"”]*["”]?|\S+/g;
const LISTED = /["“][^"”]*["”]?|'[^']*'(?![^\s,])|[^\s,]+/g;

/** Without their quotes. With `commas`, those separate words too, and single quotes serve as well. */
export function wordsIn(content: string, line: number, commas = false): string[] {
  return (content.match(commas ? LISTED : SPACED) ?? []).map((word) => {
    if (commas && /^'.*'$/.test(word)) return word.slice(1, -1);
    if (word[0] !== '"' && word[0] !== "“") return word;
    if (word.length < 2 || !/["”]$/.test(word))
      throw invalid(line, "a quotation mark opens here and never closes.");
    return word.slice(1, -1);
  });
}
