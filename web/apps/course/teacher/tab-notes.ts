// What a teacher's tab remembers across reloads. The server keeps only the hashes of links, so it cannot show one twice.
import type { StudentLink } from "../../../library/homework/service.ts";
import { tabStore } from "../../../ui/kit/storage.ts";

const PREFIX = "course.note.";

function tabNote<Value>(name: string) {
  return {
    read: (about = "") => (tabStore.read(`${PREFIX}${name}.${about}`) ?? undefined) as Value | undefined,
    write: (about: string, value?: Value) => void tabStore.write(`${PREFIX}${name}.${about}`, value ?? null),
  };
}

/** By course. */
export const joinLinks = tabNote<string>("join");
/** By course: the students' links that the teacher has yet to pass on. */
export const newLinks = tabNote<StudentLink[]>("links");
/** By the seed of a sheet that has gone to the editor: the assignment that it came from. */
export const editing = tabNote<{ course: string; assignment: string }>("editing");

export function forgetNotes(): void {
  for (const key of tabStore.keys()) if (key.startsWith(PREFIX)) tabStore.writeText(key, "");
}
