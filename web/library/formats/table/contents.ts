// What a cell or a column holds, and what the names that people give to columns and rows say about them.
import { looksNumeric } from "../numbers.ts";
import type { Row } from "./rows.ts";

export const INFINITE = /^[-+]?(?:inf|infinity|∞)$/i;
const ABSENT = /^(?:|[-–—.×x]|--|n\/?a|#n\/a|<na>|nan|null|none)$/i;
const E_MAIL = /^[^\s@]{1,64}@[^\s@]{1,200}\.\w+$/;
const TIME =
  /^(?:\d{1,4}([-/.])\d\d?\1\d{2,4}(?:$|[ T,])|\d\d?:\d\d|(?:\w+,? ){1,3}\d{4},? (?:at )?\d\d?:\d\d)/;
const SAMPLE_CELLS = 200;

export const isGap = (cell: string) => ABSENT.test(cell) || INFINITE.test(cell);
export const isValue = (cell: string) => looksNumeric(cell) || isGap(cell);

export type Content = "numbers" | "words" | "e-mail" | "times" | "nothing";

function contentOf(cell: string): Content {
  if (TIME.test(cell)) return "times";
  if (looksNumeric(cell)) return "numbers";
  return isGap(cell) ? "nothing" : E_MAIL.test(cell) ? "e-mail" : "words";
}

/** What each column mostly holds. A few slips leave a column of numbers one, so that they are reported. */
export function contentsOf(rows: Row[]): Content[] {
  const tallies: (Record<Content, number> & { seen: number })[] = [];
  for (const { cells } of rows) {
    for (let c = 0; c < cells.length; c++) {
      tallies[c] ??= { numbers: 0, words: 0, "e-mail": 0, times: 0, nothing: 0, seen: 0 };
      if (cells[c] === "" || tallies[c].seen++ >= SAMPLE_CELLS) continue;
      tallies[c][contentOf(cells[c])]++;
    }
  }
  return tallies.map(({ numbers, words, times, "e-mail": eMail }) => {
    const text = words + times + eMail;
    if (text <= 2 * numbers) return numbers > 0 ? "numbers" : "nothing";
    return eMail * 2 > text ? "e-mail" : times * 2 > text ? "times" : "words";
  });
}

export const holdsText = (content?: Content) => content !== undefined && !/^n/.test(content);

/** In lower case, with its words apart: `StudentID`, `student_id` and `Student ID:` are all `student id`. */
export const wordsOf = (name = "") =>
  name
    .slice(0, 200)
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\d#]+/gu, " ")
    .trim();

const naming = (pattern: RegExp) => (name?: string) => pattern.test(wordsOf(name));

/** "NO" is Norway. */
export const namesAnId = (name?: string) => name !== "NO" && soundsLikeAnId(name);
const soundsLikeAnId = naming(
  /(?:^| )(?:u?id|no|nr|num|number|#|index|idx|code|phone|mobile|zip|postcode)$|^(?:unnamed \d+|row|s n|matri\w+|\w+nummer|(?:student|user|staff|employee|worker)(?:id|no))$/,
);
export const namesPeople = naming(/name\b|^(?:nom|nombre|nome|naam|prénom)$/);
export const namesPartOfName = naming(
  /^(?:(?:first|given|last|family|sur|fore|vor|nach) ?name|prénom|nom|nombre|apellidos?)$/,
);
/** Columns that describe a row, and are never its partner or a value. */
export const namesARemark = naming(
  /\b(?:e ?mail|timestamp|comments?|notes?|remarks?|department|dept|gender|address|username)\b|^(?:start|completion) time$/,
);
/** Facts about a person, which stand between the name and the values. */
export const namesATrait = naming(/^(?:age|gpa|year|year of \w+|semester)$/);
export const namesAMember = naming(
  /^(?:student|pupil|worker|employee|person|agent|applicant|candidate|participant|volunteer|member|driver|mentor|mentee)s?$/,
);
export const namesAGroup = naming(
  /^(?:class|form|group|team|cohort|section|school|house|major|programm?e?)$/,
);
export const namesATotal = naming(
  /^(?:(?:grand |row |column )?(?:totals?|sum)|total (?:cost|score|time|hour|point)s?|summe|gesamt|average|avg|mean)$/,
);
export const namesAmounts = naming(
  /^(?:total )?(?:suppl(?:y|ies)|demands?|availab\w+|require\w+|needed|angebot|bedarf|offre|demande)\b/,
);
export const namesPlaces = naming(
  /^(?:max\w* |number of |total )?(?:capacity|capacities|places|seats|slots|spots|quota|plätze|kapazität)\b(?! \d)|^(?:maximum|limit|max(?:imum)? (?:students|people|size|tasks|shifts|load))$/,
);
/** Names that a margin may have, but so may a person or a task. */
export const hintsAtMargin = naming(
  /\b(?:capacity|supply|demand|requirements?|stock|production|output|quantity|places|limit|totals?)\b|^min(?:imum)?\b|^max(?:imum)? (?:no|number|per)\b/,
);
export const namesCosts = naming(
  /\b(?:costs?|price|dist|distance|km|miles|time|hours|minutes|duration|penalty|preference|priority|rank(?:ing)?|kosten)\b/,
);
export const namesRanks = naming(/\b(?:rank(?:s|ed|ing)?|choice)\b/);

const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");
const CHOICE = /\b(?:choices?|pref\w*|pick|wish|rank|priority|\w*wahl|\w*wunsch|choix|v[oœ]e?u|keuze)\b/;

export const namesAChoice = (name?: string) => CHOICE.test(wordsOf(name).replace(/\d+/g, " "));

/** The rank in "2nd", "Second choice" or "Choice 2". */
export function rankIn(text: string): number | undefined {
  const plain = wordsOf(text);
  // A form numbers its questions, as in "3. Your 1st choice", so a bare number counts last.
  const ordinal = [...plain.matchAll(/\b(\d{1,3})(?:st|nd|rd|th)\b/g)].at(-1)?.[1];
  const words = plain.replace(/\btop(?= (?:choice|pick|preference)\b)/, "first").split(" ");
  const spelt = words.find((word) => ORDINALS.includes(word));
  const bare = CHOICE.test(plain.replace(/\d+/g, " ")) || /^option \d/.test(plain);
  const number = ordinal ?? (spelt ? ORDINALS.indexOf(spelt) + 1 : bare && plain.match(/\d+/g)?.at(-1));
  return number ? Number(number) : undefined;
}

/** A form writes "Rank the projects [Paint]" above each answer to one question. */
export function questionIn(name = ""): { question: string; item: string } | undefined {
  const parts = /^(?:([^[]*)\[(.+)\]|(.{12,}?) - (.+))$/s.exec(name.slice(0, 2000));
  return parts ? { question: (parts[1] ?? parts[3]).trim(), item: (parts[2] ?? parts[4]).trim() } : undefined;
}

/** The question that all these headings share, and its items. */
export function splitQuestion(names: string[]): { question: string; items: string[] } | undefined {
  const parts = names.map((name) => questionIn(name));
  const question = parts[0]?.question;
  if (question === undefined || names.length < 2 || parts.some((part) => part?.question !== question))
    return undefined;
  return { question, items: parts.map((part) => part?.item ?? "") };
}

/** What names such as "job 1" and "job 2", or "Room A" and "Room B", have in common. */
export const stemOf = (name: string) => name.slice(0, 100).replace(/[\d\s]+|\b\w\b/g, "");

/** The columns that name the rows: a first and a last name, or else the likeliest one column of text. */
export function nameColumns(header: string[], contents: Content[], free: (c: number) => boolean): number[] {
  const holding = (wanted: Content) =>
    contents.flatMap((content, c) => (content === wanted && free(c) ? c : []));
  const words = holding("words");
  const parts = words.filter((c) => namesPartOfName(header[c]));
  if (parts.length > 1) return parts;
  const plain = words.filter((c) => !namesARemark(header[c]) && !namesAnId(header[c]));
  const [best] = [
    ...words.filter((c) => namesPeople(header[c]) && !namesARemark(header[c])),
    ...plain.filter((c) => !namesAGroup(header[c])),
    ...plain,
    ...words.filter((c) => namesAnId(header[c]) || c === 0),
    ...holding("e-mail"),
  ];
  return best === undefined ? [] : [best];
}
