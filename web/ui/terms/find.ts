// Finds the glossary's terms in a text.
import { SENSES, type Sense } from "./senses.ts";

export interface Term {
  name: string;
  /** As HTML. */
  meaning: string;
  /** The lesson that teaches it. Its page is given from the site's root. */
  lesson?: { title: string; page: string };
}

export interface Use {
  term: Term;
  start: number;
  end: number;
}

/** `around` is the paragraph and what else tells its subject. `names` are the user's own words, which are never terms. */
export type Finder = (text: string, around?: string, names?: readonly string[]) => Use[];

const ARTICLE =
  /\b(an?|the|its|this|that|each|every|any|no|one|of|and|minimum|smallest|cheapest|\w+['’]s) $/i;

/** Classes of Unicode letters are slow to compile, so they are in `standsAlone`, and not in each term's pattern. */
const asWord = (forms: string) => new RegExp(`\\b(?:${forms})(?!\\w)`, "gi");

/** It is no part of a longer word, a compound, a file's name or an address. */
const standsAlone = (text: string, { start, end }: Use) =>
  !/[\p{L}/.@–-]/u.test(text[start - 1] ?? "") && !/^([\p{L}/@–-]|\.\w)/u.test(text.slice(end, end + 2));

const plainForms = (name: string) =>
  `${name.replace(/[()]/g, "\\$&").replace(/s$/, "").replaceAll(" ", "\\s+")}s?`;

export const isEveryday = ({ name }: Term) => SENSES[name]?.everyday === true;

function isMeant(
  { topic, otherTopic, afterArticle, unless }: Sense,
  text: string,
  { start, end }: Use,
  around: string,
): boolean {
  const before = text.slice(Math.max(0, start - 30), start).replace(/\s+/g, " ");
  const after = text.slice(end, end + 30).replace(/\s+/g, " ");
  return (
    (!topic || topic.test(around)) &&
    !otherTopic?.test(around) &&
    (!afterArticle || ARTICLE.test(before)) &&
    !unless?.test(`${before}_${after}`.replaceAll("’", "'")) &&
    // A capital in the middle of a sentence makes it a name, such as Node or Ray.
    !(/[a-z,] $/.test(before) && /^[A-Z][a-z]+$/.test(text.slice(start, end)))
  );
}

function isInName(text: string, { start, end }: Use, name: string): boolean {
  const at = text.indexOf(name, Math.max(0, start - name.length + 1));
  const isWhole = !/\p{L}/u.test((text[at - 1] ?? "") + (text[at + name.length] ?? ""));
  return at >= 0 && at < end && isWhole;
}

/** Where uses overlap, the longer one counts: "perfect matching" and not "matching". */
export function termFinder(terms: readonly Term[]): Finder {
  const entries = terms.map((term) => {
    const sense = SENSES[term.name] ?? {};
    return {
      term,
      sense,
      pattern: asWord(sense.forms?.replaceAll(/ (?=\w)/g, "\\s+") ?? plainForms(term.name)),
    };
  });
  return (text, around = text, names = []) => {
    const uses = entries.flatMap(({ term, sense, pattern }) =>
      [...text.matchAll(pattern)]
        .map(({ index, 0: word }) => ({ term, start: index, end: index + word.length }))
        .filter(
          (use) =>
            standsAlone(text, use) &&
            isMeant(sense, text, use, around) &&
            !names.some((name) => isInName(text, use, name)),
        ),
    );
    let reached = 0;
    return uses
      .sort((a, b) => a.start - b.start || b.end - a.end)
      .filter(({ start, end }) => {
        if (start < reached) return false;
        reached = end;
        return true;
      });
  };
}
