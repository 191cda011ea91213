// The drawing in words, for screen readers and the edge table.

import { counted, listed } from "../base/words.ts";
import { edgeName } from "../model/figure.ts";
import type { EdgeMark, Figure, Marks } from "../model/frame.ts";
import { forestOf } from "../model/regions.ts";

const EDGE_ROLES = {
  tree: "in the tree",
  tight: "tight",
  loose: "not tight",
  muted: "",
  removed: "removed",
  backward: "backward",
  cut: "in the cut",
};
const NODE_ROLES = { outer: "outer", inner: "inner", barrier: "in the proof's node set", muted: "" };
const KINDS = { blossom: "Blossom", set: "Set", cut: "Cut", forbidden: "Forbidden set", moat: "Moat" };

const joined = (parts: (string | false | undefined)[]) => parts.filter(Boolean).join(", ");

export function edgeState({ count = 0, fraction, role, value, said }: EdgeMark = {}): string {
  const use = count > 1 ? `chosen ${count} times` : count > 0 ? "chosen" : fraction ? "partly chosen" : "";
  return joined([use, role && EDGE_ROLES[role], value, said]);
}

export function describeEdge(figure: Figure, marks: Marks, edge: number): string {
  const mark = marks.edges?.[edge];
  const label = mark?.label ?? figure.edges[edge].label;
  const owners = (marks.regions ?? []).filter(({ edges, name }) => name && edges?.includes(edge));
  const owned =
    owners.length > 0 &&
    `in ${listed(
      owners.map(({ name }) => `I(${name})`),
      3,
    )}`;
  return joined([`Edge ${edgeName(figure, edge)}`, label, edgeState(mark), owned]);
}

export function describeNode(figure: Figure, marks: Marks, node: number): string {
  const { role, free, dual, value } = marks.nodes?.[node] ?? {};
  const partners: string[] = [];
  let degree = 0;
  figure.edges.forEach(({ source, target }, e) => {
    if (source !== node && target !== node) return;
    degree++;
    if (marks.edges?.[e]?.count) partners.push(figure.nodes[source === node ? target : source].name);
  });
  const around = marks.regions?.[forestOf(marks.regions).around(node)];
  return joined([
    `Node ${figure.nodes[node].name}`,
    figure.nodes[node].note ?? (figure.nodes[node].terminal && "terminal"),
    counted(degree, "edge"),
    partners.length > 0 && `joined to ${listed(partners, 4)}`,
    free && "free",
    role && NODE_ROLES[role],
    value,
    dual !== undefined && `dual ${dual}`,
    around && `in ${around.name ?? "an outlined set"}`,
  ]);
}

/** The names of a region's nodes, cut short. */
export function memberNames(figure: Figure, marks: Marks, region: number, most = 8): string {
  const forest = forestOf(marks.regions);
  const members = forest.members(region, most).sort((a, b) => a - b);
  const names = members.map((v) => figure.nodes[v]?.name);
  const rest = forest.size(region) - names.length;
  return rest > 0 ? `${names.join(", ")} and ${rest} more` : names.join(", ");
}

export function describeRegion(figure: Figure, marks: Marks, region: number): string {
  const forest = forestOf(marks.regions);
  const { kind = "blossom", name = "", role, dual, value, base } = forest.regions[region];
  const parent = forest.regions[forest.parent(region)];
  return joined([
    `${KINDS[kind]} ${name}`.trim(),
    `${counted(forest.size(region), "node")} (${memberNames(figure, marks, region)})`,
    base !== undefined && `base ${figure.nodes[base].name}`,
    role,
    dual !== undefined && `dual ${dual}`,
    value,
    parent?.name && `inside ${parent.name}`,
  ]);
}

export function describeGraph(figure: Figure, { edges = [], regions = [] }: Marks): string {
  const chosen = edges.filter((mark) => mark?.count).length;
  const blossoms = regions.filter(({ kind = "blossom" }) => kind === "blossom").length;
  return joined([
    `Graph with ${counted(figure.nodes.length, "node")} and ${counted(figure.edges.length, "edge")}`,
    chosen > 0 && `${chosen} chosen`,
    blossoms > 0 && counted(blossoms, "blossom"),
  ]);
}
