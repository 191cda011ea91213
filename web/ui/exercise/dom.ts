// Small helpers that the classroom's elements share.
import { LIMITS } from "../../library/base/limits.ts";
import { parseJson } from "../../library/formats/json-text.ts";
import { toText } from "../../library/formats/text.ts";
import { saveBlob } from "../kit/parts.ts";

/** A key listener that does what submitting a form would. A sandboxed frame submits no form. */
export const onEnter = (act: () => void) => (event: KeyboardEvent) => {
  if (event.key !== "Enter" || event.isComposing) return;
  event.preventDefault();
  act();
};

/** A sandbox may drop a download without a word. It covers frames and the tabs that they open. */
export const downloadsMayFail = () =>
  window.top !== window || (origin === "null" && location.protocol !== "file:");

export function download(name: string, content: string | Uint8Array, type: string): void {
  saveBlob(name, new Blob([content as BlobPart], { type }));
}

export async function textOf(file: File): Promise<string> {
  if (file.size > LIMITS.inflatedLinkBytes) throw new Error(`${file.name} is too large.`);
  return toText(new Uint8Array(await file.arrayBuffer()));
}

export const jsonOf = async (file: File) => parseJson(await textOf(file));
