// What the front ends use beyond the public API.
export { readProblem } from "../kinds/solving.ts";
export { distancesOf } from "./all-distances.ts";
export { ask } from "./ask.ts";
export { type Subgraph, solveVariation } from "./bounded.ts";
export { readOptions } from "./input.ts";
export { readPackedProblem } from "./packed.ts";
export { prepareSolve, solveModel } from "./solve.ts";
export { gallaiEdmonds, planarLayout } from "./structure.ts";
export { checkSolution, verifyModel } from "./verify.ts";
