// The topics of practice, one for each lesson and in the same order. A topic's key is its lesson's slug.

import type { Topic } from "../topic.ts";
import { factors, negativeEdges, shortCycles, tours } from "./beyond.ts";
import { augmenting, covers, flows, hall, hungarian, matchings } from "./bipartite.ts";
import { blossoms, duals, tutteBerge } from "./general.ts";

export const TOPICS = {
  matchings,
  "augmenting-paths": augmenting,
  covers,
  hall,
  flows,
  hungarian,
  blossoms,
  "tutte-berge": tutteBerge,
  duals,
  factors,
  "negative-edges": negativeEdges,
  "short-cycles": shortCycles,
  tours,
} satisfies Record<string, Topic>;

export type Slug = keyof typeof TOPICS;
export const SLUGS = Object.keys(TOPICS) as Slug[];
