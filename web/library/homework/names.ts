// People's names as course sites write them into file names: in another order, and without spaces, signs or accents.

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
};
const SPELT_OUT: Record<string, string> = { ä: "ae", ö: "oe", ü: "ue", å: "aa", ø: "oe" };

const respelt = (text: string, letters: Record<string, string>) =>
  text.replace(/\P{ASCII}/gu, (letter) => letters[letter] ?? letter);

/** In lower case, without accents. */
export function plainWords(text: string): string[] {
  const bare = text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
  return respelt(bare.toLowerCase(), PLAIN).match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];
}

export const squashed = (name: string) => plainWords(name).join("");

/** What `squashed` may give for this person's name in a file's name. */
export function spellingsOf(name: string): Set<string> {
  const lower = name.normalize("NFC").toLowerCase();
  const spellings = [lower, respelt(lower, SPELT_OUT), lower.replace(/\P{ASCII}/gu, "")];
  // The family name may come first or last, and nothing says how many words it has.
  const turns = (words: string[]) => words.map((_, i) => [...words.slice(i), ...words.slice(0, i)].join(""));
  return new Set(spellings.flatMap((spelling) => turns(plainWords(spelling))));
}

/** Whether two names may be one person's, as with a middle name or a short first name: they share a word. */
export function areAlike(listed: string, inFile: string): boolean {
  const [words, whole] = [plainWords(inFile), squashed(inFile)];
  const shares = (word: string) => words.includes(word) || (words.length === 1 && whole.includes(word));
  return plainWords(listed).some((word) => word.length > 1 && shares(word));
}
