// The worker for weights that outgrow 128 bits.
import createModule from "../../../build/wasm/wide/wide.mjs";
import { listen } from "./listen.ts";

listen(createModule);
