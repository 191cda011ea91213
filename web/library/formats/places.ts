import type { GraphFile } from "./types.ts";

/** Whether whoever opens this file may well want a tour, which is not what it is asked by default. */
export const listsPlaces = ({ format }: GraphFile): boolean => format === "tsplib" || format === "points";
