// Finds on the roster those who uploaded files to a course site.
//
// The site's word comes first: its account for the sender, then its name for them. What a student can choose, which is
// the file's name and the id within it, only decides among those whom the site leaves possible. No student is ever
// given the files of two senders.
import { indicesBy } from "../base/collections.ts";
import { listed } from "../base/words.ts";
import { type CourseSite, lastPart, type Upload } from "./course-sites/site.ts";
import { idInPath } from "./file-name.ts";
import { normalId } from "./generator-1.ts";
import { type HandedIn, likelySubmissions, savedId } from "./handed-in.ts";
import { areAlike, spellingsOf, squashed } from "./names.ts";
import type { Student } from "./roster.ts";

export interface Owner {
  /** Undefined if the file is nobody's for sure. */
  student?: Student;
  notes: string[];
}

interface Sent {
  file: HandedIn;
  upload: Upload;
}

/** One person on the site. */
interface Sender {
  upload: Upload;
  sent: Sent[];
  /** Whom they may be. */
  candidates: Student[];
  /** The candidates rest on the sender's own word. */
  claimed?: boolean;
  student?: Student;
}

function lookUp(
  roster: Student[],
  keysOf: (student: Student) => Iterable<string>,
): (key: string) => Student[] {
  const index = new Map<string, Student[]>();
  for (const student of roster)
    for (const key of new Set(keysOf(student))) if (!index.get(key)?.push(student)) index.set(key, [student]);
  return (key) => (key && index.get(key)) || [];
}

/** The ids that a sender's files were saved under, then those that they are named after. */
async function claimsOf({ sent }: Sender): Promise<string[]> {
  const likely = likelySubmissions(sent.map(({ file }) => file));
  const saved = await Promise.all(likely.map(savedId));
  const stems = sent
    .filter(({ file }) => likely.includes(file))
    .map(({ upload }) => idInPath(lastPart(upload.chosen)));
  return [...saved.flatMap((id) => id ?? []), ...stems];
}

/** Gives each student to the one sender who can be nobody else, until that settles no more. */
function settle(senders: Sender[], taken = new Set<Student>()): Set<Student> {
  for (let before = -1; before < taken.size; ) {
    before = taken.size;
    const open = senders.filter(({ student }) => !student);
    const only = ({ candidates }: Sender) => {
      const free = candidates.filter((student) => !taken.has(student));
      return free.length === 1 ? free[0] : undefined;
    };
    for (const [student, [first, ...rivals]] of indicesBy(open, only)) {
      if (!student || rivals.length > 0) continue;
      open[first].student = student;
      taken.add(student);
    }
  }
  return taken;
}

async function findOnRoster(site: CourseSite, senders: Sender[], everyone: Student[]): Promise<void> {
  const roster = everyone.filter(({ file }) => !file);
  const byAccount = lookUp(roster, ({ account }) =>
    account?.site === site.title ? [normalId(account.id)] : [],
  );
  const byId = lookUp(roster, ({ id, aliases = [] }) => [id, ...aliases].map(normalId));
  const byMailbox = lookUp(roster, ({ id, aliases = [] }) =>
    [id, ...aliases].map((one) => normalId(one).split("@")[0]),
  );
  const byName = lookUp(roster, ({ id, name = "" }) => [...spellingsOf(name), squashed(id)]);
  const first = (find: typeof byId, { accounts }: Upload) =>
    accounts.map((account) => find(normalId(account))).find((found) => found.length > 0) ?? [];

  // If the roster has the site's accounts, a sender who is not among them has left the course.
  if (senders.some(({ upload }) => first(byAccount, upload).length > 0)) {
    for (const sender of senders) sender.candidates = first(byAccount, sender.upload);
    settle(senders);
    return;
  }
  for (const sender of senders) {
    const { upload } = sender;
    const named = byName(squashed(upload.name ?? ""));
    // A site's number for one student may be the school's number for another.
    const fits = ({ name }: Student) => !name || !upload.name || areAlike(name, upload.name);
    const exact = upload.isId ? first(byId, upload).filter(fits) : [];
    const known = exact.length === 0 && upload.isLogin ? first(byMailbox, upload) : exact;
    const both = known.filter((student) => named.includes(student));
    sender.candidates = [both, named, known].find((found) => found.length > 0) ?? [];
  }
  const taken = settle(senders);

  const open = senders.filter(({ student }) => !student);
  const knowsLogins = open.length < senders.length && senders[0].upload.isLogin;
  for (const sender of open) {
    const { upload, candidates } = sender;
    const isPossible = (student: Student) =>
      candidates.length > 0
        ? candidates.includes(student)
        : !knowsLogins && (!student.name || !upload.name || areAlike(student.name, upload.name));
    // Canvas numbers a file that is handed in again.
    const find = (claim: string) =>
      [claim, claim.replace(/-\d+$/, "")]
        .map(normalId)
        .map(byId)
        .find((found) => found.length > 0) ?? [];
    sender.candidates = [...new Set((await claimsOf(sender)).flatMap(find))].filter(isPossible);
    sender.claimed = true;
  }
  settle(open, taken);
}

/** With no roster, a student's id is their login if the class typed those, or else what they typed. */
async function makeUpStudents(senders: Sender[]): Promise<void> {
  const claims: string[][] = [];
  for (const sender of senders) claims.push(await claimsOf(sender));
  const logins = senders.map(({ upload }, i) =>
    upload.isLogin
      ? upload.accounts.findIndex((login) => claims[i].map(normalId).includes(normalId(login)))
      : -1,
  );
  const reading = logins.find((index) => index >= 0);
  const students = new Map<string, Student>();
  senders.forEach((sender, i) => {
    const { accounts, name } = sender.upload;
    const id = reading === undefined ? (claims[i][0] ?? "") : accounts[reading];
    const student = students.get(normalId(id)) ?? { id, name };
    students.set(normalId(id), student);
    sender.candidates = [student];
  });
  settle(senders);
}

function notesOn(
  { upload, student, candidates, claimed }: Sender,
  { title }: CourseSite,
  hasRoster: boolean,
): string[] {
  const who = `"${upload.name || upload.accounts.at(-1)}"`;
  if (student)
    return claimed && student.name
      ? [`${title}'s name ${who} does not single out a student, so the id that the sender gave decided.`]
      : [];
  const ids = listed(candidates.map(({ id }) => `"${id}"`));
  const why = [
    `fits nobody on the roster, or more than one`,
    `gave the id ${ids}, and so did someone else`,
    `may be any of ${ids}`,
  ][Math.min(candidates.length, 2)];
  const cure = hasRoster
    ? `A column "file" in the roster can say whose it is.`
    : `Give ${title}'s class list as the roster.`;
  return [`${title} has this file from ${who}, who ${why}. ${cure}`];
}

export async function ownersOfUploads(
  site: CourseSite,
  all: Sent[],
  roster?: Student[],
): Promise<Map<HandedIn, Owner>> {
  const senders = [...indicesBy(all, ({ upload }) => upload.sender).values()].map(
    (indices): Sender => ({
      upload: all[indices[0]].upload,
      sent: indices.map((i) => all[i]),
      candidates: [],
    }),
  );
  await (roster ? findOnRoster(site, senders, roster) : makeUpStudents(senders));
  const owners = new Map<HandedIn, Owner>();
  for (const sender of senders) {
    for (const { file, upload } of sender.sent) {
      const late = upload.late ? [`${site.title} calls it late. No points were taken off.`] : [];
      owners.set(file, {
        student: sender.student,
        notes: [...notesOn(sender, site, Boolean(roster)), ...late],
      });
    }
  }
  return owners;
}
