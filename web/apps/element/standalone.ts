// The entry of blossom-lab.standalone.js. These exports are its global, `BlossomLab`.
import "../../ui/kit/old-browsers.ts";

export * from "../../library/solver/index.ts";
export * from "./index.ts";

declare global {
  var BlossomLab: typeof import("../../library/solver/index.ts") & typeof import("./index.ts");
}
