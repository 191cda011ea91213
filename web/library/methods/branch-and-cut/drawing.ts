// A certificate of branch and cut, drawn where it is small enough to read.

import { shown, signed } from "../../base/words.ts";
import { edgeName } from "../../model/figure.ts";
import type { Figure, Frame, NodeMark, TreePicture } from "../../model/frame.ts";
import type { TourCertificate } from "../../model/methods/branch-and-cut.ts";
import type { Subject } from "../../model/step.ts";
import { MOST_CASES } from "../branch-and-bound/cases.ts";
import { arePricedAtOnce, type Cases, casesOf, decisionsOf, lengthSign, type Origin } from "./cases.ts";
import { cutRegions, numbered } from "./cuts.ts";

/** More nodes' duals, or more cuts, would hide the tour. The Proof panel lights each of them up. */
const MOST_NODES = 30;
const MOST_CUTS = 6;

/** Where a case hangs in a picture of the tree. */
export function hanging(
  { parent, edge, used }: Origin,
  figure: Figure,
): Partial<TreePicture["nodes"][number]> {
  if (edge === undefined) return {};
  return {
    parent,
    branch: `${used ? "" : "no "}${edgeName(figure, edge)}`,
    highlight: { edges: [edge], tone: used ? "good" : "bad" },
  };
}

function picture(cases: Cases): TreePicture {
  const { subject, origins, tree } = cases;
  const tour = new Set(subject.result.edges.map(({ index }) => index));
  const nodes = origins.map((origin, i): TreePicture["nodes"][number] => {
    const { used, avoided } = decisionsOf(origins, i);
    const holdsTour = tour.size > 0 && used.every((e) => tour.has(e)) && !avoided.some((e) => tour.has(e));
    return {
      ...hanging(origin, subject.figure),
      text: cases.isEmpty(i) ? "none" : shown(cases.bound(i), lengthSign(subject)),
      state: "branch" in tree[i] ? "done" : holdsTour ? "best" : "pruned",
    };
  });
  return { title: "The cases, with their bounds", nodes };
}

/** Adds the certificate to `solution`, which shows the tour: a small tree, or the duals of a single case. */
export function certificateFrame(certificate: TourCertificate, subject: Subject, solution: Frame): Frame {
  const { tree, cuts } = certificate;
  const [root] = tree;
  if (!root || subject.figure.nodes.length > MOST_NODES) return solution;
  if ("branch" in root) {
    const fits = tree.length <= MOST_CASES && arePricedAtOnce(tree, subject);
    return fits ? { ...solution, tree: picture(casesOf(certificate, subject)) } : solution;
  }
  if (root.cutDuals.length > MOST_CUTS || subject.result.status !== "optimal") return solution;
  const nodes: NodeMark[] = [];
  for (const { node, dual } of root.nodeDuals) nodes[subject.indexOf(node)] = { dual: signed(dual) };
  const regions = root.cutDuals.flatMap(({ cut, dual }) =>
    cutRegions(numbered(cuts[cut], subject), `cut${cut}`, { name: `C${cut + 1}`, dual: signed(dual) }),
  );
  return { ...solution, nodes, regions };
}
