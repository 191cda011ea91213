// The worker that takes over once a problem needs a linear program.
import createModule from "../../../build/wasm/solver.mjs";
import { highsFrom } from "./highs-from.ts";
import { listen } from "./listen.ts";

listen(createModule, highsFrom);
