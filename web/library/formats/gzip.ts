// Benchmark graphs are published gzipped.
import { Gunzip } from "fflate";
import { BlossomLabError } from "../base/error.ts";
import { checkBytes, invalid } from "./refusals.ts";

/** Deflate grows at most about a thousandfold, so one step gives at most a few megabytes. */
const STEP = 4096;

/** Unpacks into the size that the file's last four bytes state, and stops as soon as there is more. */
export function gunzip(packed: Uint8Array): Uint8Array {
  checkBytes(packed.length);
  const damaged = () =>
    invalid(0, "the gzip file is damaged, cut short or made of several parts. Unpack it first.");
  if (packed.length < 18) throw damaged();
  const size = new DataView(packed.buffer, packed.byteOffset).getUint32(packed.length - 4, true);
  if (size > packed.length * 1100) throw damaged();
  checkBytes(size, "the unpacked file");
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Gunzip((chunk) => {
    if (filled + chunk.length > size) throw damaged();
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += STEP)
      stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  } catch (error) {
    throw error instanceof BlossomLabError ? error : damaged();
  }
  if (filled < size) throw damaged();
  return bytes;
}
