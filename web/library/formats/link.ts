// A share link keeps everything in its fragment, which browsers never send to a server:
//
//   #v1=<base64url of: FNV-1a hash of the text (4 bytes, big-endian), then the text under raw DEFLATE>
//
// The text is the UTF-8 JSON of a `Shared`. Readers ignore keys that they do not know. Links are for ever: a change
// that an older reader would misread takes a new version, and the old reader stays.

import { deflateSync, Inflate } from "fflate";
import { BlossomLabError } from "../base/error.ts";
import { LIMITS } from "../base/limits.ts";
import { isObject } from "../base/objects.ts";
import { asJson } from "../model/input.ts";
import type { ProblemDocument } from "../model/schema.ts";

export interface Shared {
  /** As its author left it: a link may hold a problem that the solver refuses. */
  document: ProblemDocument;
  /** The step of the trace on show; absent for the answer. */
  step?: number;
  /** The player's level of detail. */
  detail?: string;
  /** Set if the player outlines blossoms and does not shrink them. */
  blossoms?: "outlined";
  /** The solution that the trace starts from: edge indices, one for each use. */
  initial?: number[];
}

const HEAD = /^#?v(\d{1,6})=/;
/** DEFLATE grows by at most 1,032 to 1, so one slice of this size overshoots the cap by about a megabyte. */
const SLICE = 1024;

function hash(bytes: Uint8Array): number {
  let value = 0x811c9dc5;
  for (let i = 0; i < bytes.length; i++) value = Math.imul(value ^ bytes[i], 0x01000193);
  return value >>> 0;
}

function tooLarge(): BlossomLabError {
  const limit = `${LIMITS.inflatedLinkBytes / 2 ** 20} MB`;
  return new BlossomLabError("too-large", `A link holds at most ${limit} of JSON. Share a file instead.`, {
    path: "link",
  });
}

function damaged(cause: string): BlossomLabError {
  return new BlossomLabError("invalid-input", `This link is damaged: ${cause}.`, { path: "link" });
}

/** Any JSON value as `v1=…`, safe in a fragment. */
export function pack(value: unknown): string {
  const text = new TextEncoder().encode(JSON.stringify(value, asJson));
  if (text.length > LIMITS.inflatedLinkBytes) throw tooLarge();
  const packed = deflateSync(text, { level: 9 });
  const bytes = new Uint8Array(4 + packed.length);
  new DataView(bytes.buffer).setUint32(0, hash(text));
  bytes.set(packed, 4);
  let binary = "";
  for (let i = 0; i < bytes.length; i += 8192) binary += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return `v1=${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** The fragment, with its `#`, to put after the address of a playground. */
export function encodeLink({ document, step, detail, initial, blossoms }: Shared): string {
  return `#${pack({ document, step, detail, initial, blossoms })}`;
}

const fragmentOf = (link: string) => link.slice(Math.max(0, link.indexOf("#"))).trim();

/** Whether an address or a fragment claims to be a share link, of whatever version. */
export function isLink(link: string): boolean {
  return HEAD.test(fragmentOf(link));
}

function fromBase64(payload: string): Uint8Array {
  // Mail programs wrap long lines, and prose leaves its punctuation at the end.
  const joined = payload.replace(/\s|%20|%0A|%0D/gi, "");
  let end = joined.length;
  while (end > 0 && ".,;)>=".includes(joined[end - 1])) end--;
  const clean = joined.slice(0, end);
  if (/[^\w-]/.test(clean)) throw damaged("it has characters that no link has");
  if (clean.length < 7 || clean.length % 4 === 1) throw damaged("its end is missing");
  const binary = atob(clean.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

function inflate(packed: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate((piece) => {
    size += piece.length;
    pieces.push(piece);
  });
  for (let i = 0; i < packed.length && size <= LIMITS.inflatedLinkBytes; i += SLICE) {
    try {
      stream.push(packed.subarray(i, i + SLICE), i + SLICE >= packed.length);
    } catch {
      throw damaged("part of it is missing or changed");
    }
  }
  if (size > LIMITS.inflatedLinkBytes) throw tooLarge();
  const text = new Uint8Array(size);
  let next = 0;
  for (const piece of pieces) {
    text.set(piece, next);
    next += piece.length;
  }
  return text;
}

/** `JSON.parse` takes any depth, but `JSON.stringify` and `structuredClone` then overflow the stack. */
function checkNesting(text: Uint8Array): void {
  let depth = 0;
  let quoted = false;
  for (let i = 0; i < text.length; i++) {
    const byte = text[i];
    if (byte === 0x22) quoted = !quoted;
    else if (quoted) i += byte === 0x5c ? 1 : 0;
    else if (byte === 0x5d || byte === 0x7d) depth--;
    else if ((byte === 0x5b || byte === 0x7b) && ++depth > LIMITS.nesting + 1) {
      const message = `The document in this link nests more than ${LIMITS.nesting} deep.`;
      throw new BlossomLabError("too-large", message, { path: "link" });
    }
  }
}

const isIndex = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

/** The inverse of `pack`. Throws a BlossomLabError for anything else. */
export function unpack(fragment: string): unknown {
  const head = HEAD.exec(fragment);
  if (!head) throw damaged("it does not start with v1=");
  if (head[1] !== "1") {
    const message = `This link has version ${head[1]}, and this Blossom Lab reads version 1. Open it in a newer one.`;
    throw new BlossomLabError("invalid-input", message, { path: "link" });
  }
  if (fragment.length > LIMITS.inflatedLinkBytes * 1.5) throw tooLarge();
  const bytes = fromBase64(fragment.slice(head[0].length));
  const text = inflate(bytes.subarray(4));
  if (hash(text) !== new DataView(bytes.buffer).getUint32(0))
    throw damaged("part of it is missing or changed");
  checkNesting(text);
  try {
    return JSON.parse(new TextDecoder().decode(text));
  } catch {
    throw damaged("it does not hold JSON");
  }
}

/** Reads a whole address or its fragment. Throws a BlossomLabError; the document is not checked beyond being an object. */
export function decodeLink(link: string): Shared {
  const value = unpack(fragmentOf(link));
  if (!isObject(value) || !isObject(value.document)) throw damaged("it holds no document");
  const { step, detail, initial, blossoms } = value;
  return {
    document: value.document as ProblemDocument,
    ...(typeof step === "number" && isIndex(Math.floor(step)) && { step }),
    ...(blossoms === "outlined" && { blossoms }),
    ...(typeof detail === "string" && { detail }),
    ...(Array.isArray(initial) && initial.every(isIndex) && { initial }),
  };
}
