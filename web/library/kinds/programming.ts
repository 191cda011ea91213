// The kinds of problem as linear programs.

import type { KindProgramming } from "../model/program.ts";
import type { Kind } from "../model/schema.ts";
import { programming as flow } from "./flow/programming.ts";
import { programming as paths } from "./paths/programming.ts";
import { programming as postman } from "./postman/programming.ts";
import { subgraphProgramming } from "./subgraph/programming.ts";
import { programming as tJoin } from "./t-join/programming.ts";
import { programming as tour } from "./tour/programming.ts";

const KINDS: { [K in Kind]: KindProgramming<K> } = {
  matching: subgraphProgramming(),
  factor: subgraphProgramming(),
  "shortest-paths": paths,
  flow,
  "t-join": tJoin,
  postman,
  tour,
};

export const programmingOf = (kind: Kind) => KINDS[kind] as KindProgramming;
