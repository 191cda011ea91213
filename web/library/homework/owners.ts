// Whose file is whose. What a course site wrote into a path decides that, or else the name of the file.
import { readDownload } from "./course-sites/index.ts";
import { lastPart } from "./course-sites/site.ts";
import { idInPath } from "./file-name.ts";
import { normalId } from "./generator-1.ts";
import { type HandedIn, nameFinder } from "./handed-in.ts";
import type { Student } from "./roster.ts";
import { type Owner, ownersOfUploads } from "./senders.ts";

const wordsOf = (text: string) => normalId(text).match(/[\p{L}\p{N}]+/gu) ?? [];
const keyOf = (text: string) => wordsOf(text).join(" ");

/** Another student whom a path names after its owner, unless it is exactly the owner's id or listed file. */
function alsoNamed(
  path: string,
  owner: Student,
  findOwner: (path: string) => Student | undefined,
): Student | undefined {
  if (owner.file || normalId(idInPath(path)) === normalId(owner.id)) return undefined;
  const words = wordsOf(idInPath(path));
  return words.map((_, i) => findOwner(words.slice(i).join(" "))).find((other) => other && other !== owner);
}

/**
 * Finds the student whom a path names. A site that is not known may put its own words before the name that a student chose, so the
 * earliest mention wins, and a later one only decides between namesakes.
 */
export function ownerFinder(roster: Student[]): (path: string) => Student | undefined {
  const byFile = new Map(roster.map((student) => [student.file, student]));
  const byId = new Map(roster.map((student) => [normalId(student.id), student]));
  const byWords = new Map<string, Student[]>();
  for (const student of roster) {
    for (const key of new Set([student.id, student.name ?? "", ...(student.aliases ?? [])].map(keyOf)))
      byWords.set(key, [...(byWords.get(key) ?? []), student]);
  }
  return (path) => {
    const exact = byFile.get(path) ?? byFile.get(path.split("/")[0]) ?? byId.get(normalId(idInPath(path)));
    if (exact) return exact.file && !`${path}/`.startsWith(`${exact.file}/`) ? undefined : exact;
    const words = wordsOf(idInPath(path));
    let namesakes: Student[] | undefined;
    for (let start = 0; start < words.length; start++) {
      for (let end = Math.min(words.length, start + 10); end > start; end--) {
        const named = byWords.get(words.slice(start, end).join(" ")) ?? [];
        const found = named.filter((student) => !student.file && (namesakes?.includes(student) ?? true));
        if (found.length === 1) return found[0];
        if (found.length === 0) continue;
        namesakes = found;
        break;
      }
    }
    return undefined;
  };
}

/** The owner of each file, without the files that a site adds to its download. With no roster, students are made up. */
export async function findOwners(all: HandedIn[], roster?: Student[]): Promise<Map<HandedIn, Owner>> {
  const download = readDownload(all.map(({ path }) => path));
  const uploads = new Map(all.map((file, i) => [file, download?.uploads[i]]));
  const isExtra = (file: HandedIn) =>
    !uploads.get(file)?.chosen && download?.site.extras?.test(lastPart(file.path));
  const files = all.filter((file) => !isExtra(file));
  const ids = new Set(roster?.map(({ id }) => normalId(id)));
  const listed = new Set(roster?.map(({ file }) => file));
  const isListed = ({ path }: HandedIn) =>
    path.split("/").some((part) => listed.has(part)) || listed.has(path);
  const sent = files.flatMap((file) => {
    const upload = uploads.get(file);
    return upload && !isListed(file) ? [{ file, upload }] : [];
  });
  const named = download && (await ownersOfUploads(download.site, sent, roster));

  const namesOf = nameFinder(files, (name) => ids.has(name));
  const findOwner = roster ? ownerFinder(roster) : (path: string) => ({ id: idInPath(path) });
  const byFileName = (file: HandedIn): Owner => {
    if (!roster && /^[^/]*\.[ct]sv$/i.test(namesOf(file)[0]))
      return { notes: ["This is a table, not a submission. If it lists the class, give it as the roster."] };
    const student = namesOf(file).map(findOwner).find(Boolean);
    if (!student) return { notes: ["The file's name fits nobody on the roster, or more than one."] };
    const other = roster && alsoNamed(namesOf(file)[0], student, findOwner);
    return { student, notes: other ? [`The file's name also fits "${other.id}". Check whose it is.`] : [] };
  };
  return new Map(files.map((file) => [file, named?.get(file) ?? byFileName(file)]));
}
