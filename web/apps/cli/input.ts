// Files and standard input, read with a cap on their size, whole or line by line.
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { BlossomLabError } from "../../library/base/error.ts";
import { parseJson } from "../../library/formats/json-text.ts";
import { checkBytes } from "../../library/formats/refusals.ts";
import { toText } from "../../library/formats/text.ts";

const CAUSES: Record<string, string | undefined> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

export function fileError(verb: "read" | "write", path: string, error: unknown): BlossomLabError {
  if (error instanceof BlossomLabError) return error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new BlossomLabError("invalid-input", `Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`, {
    path,
  });
}

/** A file, or standard input for `-`. Its start can be looked at before deciding how to read it. */
export class Input {
  readonly #path: string;
  readonly #stream: AsyncIterator<Buffer>;
  readonly #seen: Buffer[] = [];

  constructor(path: string) {
    this.#path = path;
    if (path === "-" && process.stdin.isTTY)
      process.stderr.write("Reading standard input; end it with Ctrl-D.\n");
    const stream = path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 });
    this.#stream = stream[Symbol.asyncIterator]();
  }

  /** What has arrived once the first line is complete. */
  async head(): Promise<Buffer> {
    let size = this.#seen.reduce((sum, chunk) => sum + chunk.length, 0);
    while (size < 4096 && !this.#seen.at(-1)?.includes(10)) {
      const chunk = await this.#next();
      if (!chunk) break;
      this.#seen.push(chunk);
      size += chunk.length;
    }
    return Buffer.concat(this.#seen);
  }

  async bytes(): Promise<Uint8Array> {
    await this.head();
    if (this.#path !== "-") checkBytes((await stat(this.#path)).size);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of this.#chunks()) {
      size += chunk.length;
      checkBytes(size);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  }

  /** Each line as soon as it is complete, still undecoded, so that a bad one spoils no other. */
  async *lines(): AsyncGenerator<Uint8Array | string> {
    const head = await this.head();
    // Zero bytes are a sign of characters wider than a byte, among which a 10 need not end a line.
    if (head.subarray(0, 4).includes(0) || (head.includes(13) && !head.includes(10)))
      return yield* (await toText(await this.bytes())).split("\n");
    let pieces: Buffer[] = [];
    let size = 0;
    for await (const chunk of this.#chunks()) {
      let start = 0;
      for (let end = chunk.indexOf(10); end >= 0; end = chunk.indexOf(10, start)) {
        yield Buffer.concat([...pieces, chunk.subarray(start, end)]);
        [pieces, size, start] = [[], 0, end + 1];
      }
      size += chunk.length - start;
      checkBytes(size, "a line");
      pieces.push(chunk.subarray(start));
    }
    if (size > 0) yield Buffer.concat(pieces);
  }

  async *#chunks(): AsyncGenerator<Buffer> {
    try {
      yield* this.#seen.splice(0);
      for (let chunk = await this.#next(); chunk; chunk = await this.#next()) yield chunk;
    } finally {
      await this.#stream.return?.();
    }
  }

  async #next(): Promise<Buffer | undefined> {
    try {
      return (await this.#stream.next()).value;
    } catch (error) {
      throw fileError("read", this.#path, error);
    }
  }
}

export function readBytes(path: string): Promise<Uint8Array> {
  return new Input(path).bytes();
}

export async function readJson(path: string): Promise<unknown> {
  const bytes = await readBytes(path);
  try {
    return parseJson(await toText(bytes));
  } catch (error) {
    if (error instanceof BlossomLabError && path !== "-") error.message = `${path}: ${error.message}`;
    throw error;
  }
}
