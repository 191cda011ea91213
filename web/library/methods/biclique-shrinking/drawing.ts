export { chapters } from "./chapter.ts";
export { certificateFrame } from "./frame.ts";
export { proof } from "./proof.ts";
