// The entry of blossom-lab.standalone.js. These exports are its global, `BlossomLab`.
export * from "../../library/solver/index.ts";
export * from "./index.ts";
