// What a teacher's tab remembers across reloads. The server keeps only the hashes of links, so it cannot show one twice.
import type { StudentLink } from "../../../library/homework/service.ts";
import { browserStore, tabStore } from "../../../ui/kit/storage.ts";

import type { FormValues } from "./terms.ts";

const PREFIX = "course.note.";

function tabNote<Value>(name: string) {
  return {
    read: (about = "") => (tabStore.read(`${PREFIX}${name}.${about}`) ?? undefined) as Value | undefined,
    write: (about: string, value?: Value) => void tabStore.write(`${PREFIX}${name}.${about}`, value ?? null),
  };
}

/** The address is from the roster, for a mail merge. The server never gets it. */
export type NewLink = StudentLink & { email?: string };

/** By course. */
export const joinLinks = tabNote<string>("join");
/** By course: the students' links that the teacher has yet to pass on. */
export const newLinks = tabNote<NewLink[]>("links");
/** By the seed of a sheet that has gone to the editor: the course and the assignment that were chosen for it. */
export const editing = tabNote<{ course: string; assignment?: string }>("editing");
/** By the sheet's seed and the assignment, if there is one: the fields of the form that the teacher has changed. */
export const unsent = tabNote<{ sheetTitle?: string; values: FormValues }>("unsent");

/** The course that the teacher last looked at or published in, in any tab. Publishing offers it first. */
export const lastCourse = {
  read: () => browserStore.text("course.last"),
  write: (id: string) => browserStore.writeText("course.last", id),
};

export function forgetNotes(): void {
  for (const key of tabStore.keys()) if (key.startsWith(PREFIX)) tabStore.writeText(key, "");
}
