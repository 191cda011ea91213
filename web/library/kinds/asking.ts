// The kinds of problem as homework sees them.

import type { KindAsking } from "../model/asking.ts";
import type { Kind } from "../model/schema.ts";
import { asking as factor } from "./factor/asking.ts";
import { asking as flow } from "./flow/asking.ts";
import { asking as matching } from "./matching/asking.ts";
import { asking as paths } from "./paths/asking.ts";
import { asking as postman } from "./postman/asking.ts";
import { asking as tJoin } from "./t-join/asking.ts";
import { asking as tour } from "./tour/asking.ts";

const KIND_ASKING: { [K in Kind]: KindAsking<K> } = {
  matching,
  factor,
  "shortest-paths": paths,
  flow,
  "t-join": tJoin,
  postman,
  tour,
};

export const askingOf = (kind: Kind) => KIND_ASKING[kind] as KindAsking;
