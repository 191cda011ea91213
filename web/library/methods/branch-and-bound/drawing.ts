// A certificate of branch and bound, drawn.

import { shown } from "../../base/words.ts";
import { edgeName } from "../../model/figure.ts";
import type { Frame, Region, TreePicture } from "../../model/frame.ts";
import type { BranchingCertificate, SearchCase } from "../../model/methods/branch-and-bound.ts";
import type { Subject } from "../../model/step.ts";
import { decisionsOf, MOST_CASES, priceRegions } from "./cases.ts";
import { Leaves } from "./leaves.ts";

function picture(tree: SearchCase[], leaves: Leaves, { figure }: Subject): TreePicture {
  const nodes = tree.map(({ parent, without, branch }, i): TreePicture["nodes"][number] => {
    const bound = leaves.boundOf(i);
    return {
      parent,
      text: bound ? shown(bound, leaves.sense) : "none",
      branch: without === undefined ? undefined : `no ${edgeName(figure, without)}`,
      state: branch ? "done" : leaves.holdsAnswer(i) ? "best" : "pruned",
      highlight: branch ? { edges: branch } : { edges: decisionsOf(tree, i).avoided, tone: "bad" },
    };
  });
  return { title: "The cases, with their bounds", nodes };
}

/** Adds the certificate to `solution`, which shows the chosen edges: a small tree, and the prices of parts with none. */
export function certificateFrame(
  certificate: BranchingCertificate,
  subject: Subject,
  solution: Frame,
): Frame {
  const prices: Region[] = certificate.parts.flatMap(({ tree }) =>
    priceRegions(subject.figure, tree[0].penalties ?? []),
  );
  const frame = {
    ...solution,
    regions: [...(solution.regions ?? []), ...(prices.length <= MOST_CASES ? prices : [])],
  };
  const branched = certificate.parts.filter(({ tree }) => tree.length > 1);
  if (branched.length !== 1 || branched[0].tree.length > MOST_CASES) return frame;
  const leaves = new Leaves(certificate, branched[0], subject);
  return leaves.areFew ? { ...frame, tree: picture(branched[0].tree, leaves, subject) } : frame;
}
