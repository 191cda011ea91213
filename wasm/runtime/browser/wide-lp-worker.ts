// The wide solver with linear programs. The standalone script's companion has only this one.
import createModule from "../../../build/wasm/wide/wide.mjs";
import { highsFrom } from "./highs-from.ts";
import { listen } from "./listen.ts";

listen(createModule, highsFrom);
