export { chapters } from "./chapters.ts";
export { certificateFrame } from "./frame.ts";
export { proof } from "./proof.ts";
