// The dual that a picture of the lesson shows by hand.
import { total } from "../../../../web/library/base/collections.ts";
import type { Facts } from "../facts.ts";

const oddSets = ({ frame }: Facts) =>
  (frame.regions ?? []).map(({ nodes, value = "" }) => ({
    z: Number(value.replace("z=", "")),
    mostEdges: Math.floor(nodes.length / 2),
  }));

export const z = (figure: Facts) => oddSets(figure)[0].z;

export const paysForAll = ({ edges, slack }: Facts) => edges.every((edge) => slack(edge) >= 0);

export const bound = (figure: Facts) =>
  total([...figure.nodes.map(figure.dual), ...oddSets(figure).map((set) => set.z * set.mostEdges)]);
