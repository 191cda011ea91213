// The manual's search. The build makes the index with these options, and the page asks it.
import MiniSearch, { type Options, type SearchOptions } from "minisearch";

/** What lies under one heading, or one term of the glossary. */
export interface Passage {
  /** The address, from the site's root. */
  id: string;
  /** Where it stands, such as the title of its page. */
  place: string;
  heading: string;
  text: string;
  /** Its examples for a terminal, which count for less than the text that explains an option. */
  commands: string;
  /** How much more than usual it counts. */
  boost: number;
}

/** Pieces of a text. Every second one, starting with the second, is a word that was searched for. */
export type Marked = string[];

export interface Hit {
  address: string;
  place: string;
  heading: Marked;
  excerpt: Marked;
}

const MOST_HITS = 12;
const EXCERPT_LENGTH = 150;
const WORD = /(?<![\p{L}\p{N}-])--\p{L}[\p{L}\p{N}-]*|[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu;
const FILLERS = new Set(
  "a an and are can do does for how i in is it my of on or the to what with".split(" "),
);

/** Without capitals, accents and the s of a plural. */
const folded = (word: string) =>
  word
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/(?<=^\w{2,}[^s])s$/, "");

/** A flag is found as a flag, and by each of its words. */
const termsOf = (word: string) =>
  (word.startsWith("--") ? [word, ...word.split("-").filter(Boolean)] : [word]).map(folded);

const OPTIONS: Options<Passage> = {
  fields: ["heading", "place", "text", "commands"],
  storeFields: ["place", "heading", "text", "commands", "boost"],
  tokenize: (text) => text.match(WORD) ?? [],
  processTerm: (word) => (FILLERS.has(word.toLowerCase()) ? null : termsOf(word)),
  searchOptions: {
    // A phone turns two hyphens into a dash.
    tokenize: (query) => query.replace(/(?<!\S)[–—]/g, "--").match(WORD) ?? [],
    processTerm: (word) => (FILLERS.has(word.toLowerCase()) ? null : folded(word)),
    boost: { heading: 3, place: 1.5, commands: 0.2 },
    boostDocument: (_id, _term, stored) => Number(stored?.boost),
    prefix: (term, i, terms) => term.length > 3 || (term.length > 1 && i === terms.length - 1),
  },
};

/** Two letters in the wrong order count as two mistakes. */
const fuzzy = (term: string) => (term.length > 4 ? 2 : term.length > 3 && 1);
/** Each is tried only if those before it find nothing, so that a word that exists is never taken for a typo. */
const ATTEMPTS: SearchOptions[] = [
  { combineWith: "AND" },
  { combineWith: "AND", fuzzy: (term) => term.length > 3 && 1 },
  { combineWith: "AND", fuzzy },
  { combineWith: "OR", fuzzy },
];

export function indexOf(passages: Passage[]): string {
  const index = new MiniSearch(OPTIONS);
  index.addAll(passages);
  return JSON.stringify(index);
}

const wordsFound = (text: string, terms: string[]) =>
  [...text.matchAll(WORD)].filter(([word]) => termsOf(word).some((term) => terms.includes(term)));

function marked(text: string, terms: string[]): Marked {
  let end = 0;
  const pieces = wordsFound(text, terms).flatMap(({ 0: word, index }) => {
    const before = text.slice(end, index);
    end = index + word.length;
    return [before, word];
  });
  return [...pieces, text.slice(end)];
}

/** The first stretch of the text that holds the most of the terms. */
function excerptOf(text: string, terms: string[]): string {
  const found = wordsFound(text, terms);
  const variety = (from: number) =>
    new Set(
      found
        .filter(({ index }) => index >= from && index < from + EXCERPT_LENGTH / 2)
        .map(([word]) => folded(word)),
    ).size;
  const at = found.reduce(
    (best, { index }) => (variety(index) > variety(best) ? index : best),
    found[0]?.index ?? 0,
  );
  const sentence = text.lastIndexOf(". ", at) + 2;
  const isNear = (start: number) => at - start < EXCERPT_LENGTH / 2;
  const start = isNear(0) ? 0 : isNear(sentence) ? sentence : text.lastIndexOf(" ", at - 30) + 1;
  const end = text.indexOf(" ", start + EXCERPT_LENGTH);
  return `${start === 0 || start === sentence ? "" : "… "}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
}

export function searchIn(indexText: string): (query: string) => Hit[] {
  const index = MiniSearch.loadJSON(indexText, OPTIONS);
  return (query) => {
    for (const attempt of ATTEMPTS) {
      const results = index.search(query, attempt);
      if (results.length === 0) continue;
      return results.slice(0, MOST_HITS).map(({ id, place, heading, text, commands, terms }) => ({
        address: id,
        place,
        heading: marked(heading, terms),
        excerpt: marked(excerptOf(`${text} ${commands}`.trim(), terms), terms),
      }));
    }
    return [];
  };
}
