import type { Facts } from "../facts.ts";

/** The value of the flow that a picture shows. */
export const sent = ({ chosen }: Facts) => chosen.filter((edge) => edge.startsWith("s-")).length;

export const carried = ({ chosen }: Facts, edge: string) => chosen.filter((each) => each === edge).length;
