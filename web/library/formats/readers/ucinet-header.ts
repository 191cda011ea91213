// What a UCINET DL file says before "data:". Its words may be shortened, and stand in any order and on any lines.
import { readWhole } from "../numbers.ts";
import { checkSize, invalid, quote } from "../refusals.ts";
import { eachLine } from "../text.ts";
import { wordsIn } from "./words.ts";

const LAYOUTS = {
  fullmatrix: "fm",
  upperhalf: "uh",
  lowerhalf: "lh",
  edgelist1: "el1",
  edgelist2: "el2",
  nodelist1: "nl1",
  nodelist2: "nl2",
};
type Layout = keyof typeof LAYOUTS;

export interface Side {
  count: number;
  labels: string[];
}

export interface Header {
  layout: Layout;
  /** The same object twice in a one-mode network. */
  rows: Side;
  columns: Side;
  /** The data name the nodes, and do not number them. */
  embedsRows: boolean;
  embedsColumns: boolean;
  diagonal: boolean;
  matrices: number;
  titles: string[];
}

const SETTING =
  /\b(?:(?<key>n[rcm]?|format|diag(?:onal)?)[\s=,]+(?<value>\w+)|(?:(?<of>row|col(?:umn)?|matrix|level)\s+)?labels?(?:\s*:|(?<embedded>[\s=:]+embed\w*:?)))/gi;

export function readHeader(text: string): Header {
  const settings = new Map<string, string>();
  const labels = new Map<string, string[]>();
  const embedded = new Set<string>();
  let list: string[] | undefined;
  eachLine(text, (content, line) => {
    // In a list of labels, only the start of a line can end the list, since "n" may be a label.
    const isSetting = /^(?:(?:n[rcm]?|format|diag\w*)\s*=|(?:\w+\s+)?labels?\s*(?::|=?\s*embed))/i.test(
      content,
    );
    let rest = content;
    if (!list || isSetting) {
      list = undefined;
      for (const { groups = {}, index, 0: whole } of content
        .replace(/:\s*(?=embed)/i, (colon) => " ".repeat(colon.length))
        .matchAll(SETTING)) {
        const of = groups.of?.slice(0, 3).toLowerCase() ?? "";
        if (groups.key) settings.set(groups.key.slice(0, 4).toLowerCase(), groups.value.toLowerCase());
        else if (groups.embedded) embedded.add(of);
        else {
          list = [];
          labels.set(of, list);
          rest = content.slice(index + whole.length);
          break;
        }
      }
    }
    for (const label of list ? wordsIn(rest, line, true) : []) list?.push(label);
  });

  const given = settings.get("form") ?? "fullmatrix";
  const layout = (Object.keys(LAYOUTS) as Layout[]).find(
    (name) => name.startsWith(given) || LAYOUTS[name] === given,
  );
  if (!layout)
    throw invalid(0, `the format ${quote(given)} is not one of ${Object.keys(LAYOUTS).join(", ")}.`);
  const side = (key: string, of: string): Side => {
    const count = readWhole(
      settings.get(key) ?? settings.get("n"),
      0,
      `the number of nodes, as in "dl ${key}=5",`,
    );
    const own = labels.get(of) ?? labels.get("") ?? labels.get("col") ?? [];
    const listed = key === "n" || labels.has(of) || !labels.has("col") ? own : [];
    checkSize(0, count, 0);
    if (listed.length > count) throw invalid(0, `there are ${listed.length} labels for ${count} nodes.`);
    return { count, labels: listed };
  };
  const differ =
    ["row", "col"].every((of) => labels.has(of)) && String(labels.get("row")) !== String(labels.get("col"));
  const twoMode = layout.endsWith("2") || differ || (settings.has("nr") && !settings.has("n"));
  const rows = side(twoMode ? "nr" : "n", "row");
  return {
    layout,
    rows,
    columns: twoMode ? side("nc", "col") : rows,
    embedsRows: embedded.has("") || embedded.has("row"),
    embedsColumns: embedded.has("") || embedded.has("col"),
    diagonal: !/^(?:a|no)/.test(settings.get("diag") ?? ""),
    matrices: readWhole(settings.get("nm") ?? "1", 0, "the number of matrices"),
    titles: labels.get("mat") ?? labels.get("lev") ?? [],
  };
}
