// The kinds of problem as the editor sees them.

import type { KindEditing } from "../model/editing.ts";
import type { Kind } from "../model/schema.ts";
import { editing as factor } from "./factor/editing.ts";
import { editing as flow } from "./flow/editing.ts";
import { editing as matching } from "./matching/editing.ts";
import { editing as paths } from "./paths/editing.ts";
import { editing as postman } from "./postman/editing.ts";
import { editing as tJoin } from "./t-join/editing.ts";
import { editing as tour } from "./tour/editing.ts";

const KIND_EDITING: { [K in Kind]: KindEditing<K> } = {
  matching,
  factor,
  "shortest-paths": paths,
  flow,
  "t-join": tJoin,
  postman,
  tour,
};

/** As a menu names them, which it does before they have all been loaded. */
export const KIND_TITLES: Record<Kind, string> = {
  matching: "Matching",
  factor: "Factor or b-matching",
  "shortest-paths": "Shortest paths",
  flow: "Flow",
  "t-join": "T-join",
  postman: "Postman’s walk",
  tour: "Travelling salesman’s tour",
};

export const editingOf = (kind: Kind) => KIND_EDITING[kind] as KindEditing;
