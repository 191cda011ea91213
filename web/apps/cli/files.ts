// A file is written beside its place and then moved there, so that a failed run leaves the old one as it was.
import { randomUUID } from "node:crypto";
import { constants, rmSync } from "node:fs";
import { access, copyFile, type FileHandle, lstat, open, realpath, rename, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";

type Fill = (file: FileHandle) => Promise<void>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const nothing = () => undefined;

async function fillAndClose(file: FileHandle, fill: Fill): Promise<void> {
  try {
    await fill(file);
  } finally {
    await file.close();
  }
}

/** Runs `work`, and removes `path` however that ends. */
async function removingAfter(path: string, work: () => Promise<void>): Promise<void> {
  const remove = () => rmSync(path, { force: true });
  const stop = (signal: NodeJS.Signals) => {
    remove();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    await work();
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
    remove();
  }
}

export async function replaceFile(path: string, fill: Fill): Promise<void> {
  const inPlace = async () => fillAndClose(await open(path, "w"), fill);
  const old = await stat(path).catch(nothing);
  // A device, a named pipe, an open stream or a link to a file to come cannot be replaced.
  const special = old ? !old.isFile() : await lstat(path).catch(nothing);
  if (special || /^\/(?:dev\/(?:std|fd\/)|proc\/)/.test(resolve(path))) return inPlace();
  if (old) await access(path, constants.W_OK);
  const place = old ? await realpath(path) : path;
  // Nor can a file in a folder that is closed to us.
  if (old && (await access(dirname(place), constants.W_OK).then(nothing, Boolean))) return inPlace();

  const draft = join(dirname(place), `.blossom-lab-${randomUUID()}.part`);
  const file = await open(draft, "wx", old?.mode);
  await removingAfter(draft, async () => {
    await fillAndClose(file, async () => {
      if (old) await file.chown(old.uid, old.gid).catch(nothing);
      if (old) await file.chmod(old.mode).catch(nothing);
      await fill(file);
    });
    await rename(draft, place).catch(async (error) => {
      // A file that is mounted by itself, as into a container, can only be overwritten.
      if (error.code !== "EBUSY") throw error;
      await copyFile(draft, place);
    });
  });
}
