// The worker has its own copy of this. Only `loadSolver` needs one on the page's thread.
export { default as createModule } from "../../../build/wasm/solver.mjs";
