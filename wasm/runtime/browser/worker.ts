import createModule from "../../../build/wasm/solver.mjs";
import { listen } from "./listen.ts";

listen(createModule);
