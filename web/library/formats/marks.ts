// How to tell two formats that have no keyword from a table.

/** The first lines that are not blank, without the last one if the head of the file may have cut it short. */
function firstLines(head: string): string[] {
  const lines = head.split("\n").slice(0, head.length < 2 ** 16 ? undefined : -1);
  return lines.map((line) => line.trim()).filter(Boolean);
}

/** Different ids, then a line "#", then edges between those ids. */
export function isTgf(head: string): boolean {
  if (!head.includes("#")) return false;
  const rows = firstLines(head).map((line) => line.split(/\s+/, 2));
  const middle = rows.findIndex(([first]) => first[0] === "#");
  const ids = new Set(rows.slice(0, middle).map(([id]) => id));
  const edges = rows.slice(middle + 1);
  const joins = ([source, target]: string[]) => ids.has(source) && ids.has(target);
  return (
    middle > 0 && rows[middle].join() === "#" && ids.size === middle && edges.length > 0 && edges.every(joins)
  );
}

/** NetworkX's three lines of comments, or a node and a colon on each line. */
export function isAdjacencyList(head: string, code: string): boolean {
  if (/^#.*\n\s*# GMT /.test(head)) return true;
  const lines = firstLines(code.slice(0, 4096))
    .slice(0, 20)
    .filter((line) => !/^(?:#|%|\/\/)/.test(line));
  // An arrow to one node is an edge, but to several it is a list.
  const arrowed = lines.every((line) => /^[^,;\t]{1,80} (?:->|→)(?: |$)/.test(line));
  if (arrowed && lines.some((line) => /, *\p{L}/u.test(line))) return true;
  const headed = lines.filter((line) => /^[^:,;\t{]{1,80}:(?!\/|\d\d\b)/.test(line));
  // In a table of costs, a name and a colon are followed by numbers.
  const isCosts = headed.every((line) => /^\D.*:[-\d.,;\s]+$/.test(line));
  return headed.length > 1 && headed.length === lines.length && !isCosts;
}
