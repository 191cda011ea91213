// The files that a teacher drops or picks, with all that lies in their folders.
import type { HandedIn } from "../../library/homework/handed-in.ts";

export function handedIn(file: File, path = file.webkitRelativePath || file.name): HandedIn {
  return { path, size: file.size, read: async () => new Uint8Array(await file.arrayBuffer()) };
}

async function filesUnder(entry: FileSystemEntry): Promise<HandedIn[]> {
  if (entry.isFile) {
    const path = entry.fullPath.slice(1);
    const file = new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [
      await file.then(
        (found) => handedIn(found, path),
        (error) => ({ path, size: 0, read: () => Promise.reject(error) }),
      ),
    ];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: HandedIn[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return files;
    for (const inner of batch) files.push(...(await filesUnder(inner)));
  }
}

/** Call it during the drop: the browser empties the transfer afterwards. */
export async function droppedFiles({ files, items }: DataTransfer): Promise<HandedIn[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return [...files].map((file) => handedIn(file));
  return (await Promise.all(entries.map(filesUnder))).flat();
}
