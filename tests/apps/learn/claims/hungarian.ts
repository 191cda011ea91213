import { total } from "../../../../web/library/base/collections.ts";
import type { Facts } from "../facts.ts";

export const potentialSum = ({ nodes, dual }: Facts) => total(nodes.map(dual));

export const tightEdges = ({ edges, slack }: Facts) => edges.filter((edge) => slack(edge) === 0);
