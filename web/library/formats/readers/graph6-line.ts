export interface Graph6Line {
  /** `:` for sparse6, `&` for digraph6. */
  prefix: string;
  n: number;
  data: string;
  /** How long `data` must be. */
  length: number;
}

/** Takes a line apart, unless it has a character or a size that the format does not allow. */
export function splitGraph6(line: string): Graph6Line | undefined {
  const start = /^(?:>>(?:graph6|sparse6|digraph6)<<)?([:&]?)(?:~~([?-~]{6})|~([?-}][?-~]{2})|([?-}]))/.exec(
    line,
  );
  if (!start) return undefined;
  const [head, prefix, ...sizes] = start;
  const data = line.slice(head.length);
  if (/[^?-~]/.test(data)) return undefined;
  const n = [...sizes.join("")].reduce((sum, digit) => 64 * sum + digit.charCodeAt(0) - 63, 0);
  const bits = prefix === "&" ? n * n : (n * (n - 1)) / 2;
  return { prefix, n, data, length: prefix === ":" ? data.length : Math.ceil(bits / 6) };
}

const HEAD = 2 ** 16;

/** Whether a text, or the start of one, is lines of graph6 or sparse6. */
export function isGraph6(text: string): boolean {
  if (/^\s*>>(?:graph6|sparse6|digraph6)<</.test(text.slice(0, 100))) return true;
  const lines = text
    .slice(0, HEAD)
    .split("\n", 50)
    .map((line) => line.trim())
    .filter((line) => line !== "" && line[0] !== "#");
  const first = lines.length > 0 ? splitGraph6(lines[0]) : undefined;
  if (!first || !lines.every((line) => /^[:;&]?[?-~]*$/.test(line))) return false;
  return (
    first.data.length === first.length || (lines[0].length > HEAD / 2 && first.data.length < first.length)
  );
}
