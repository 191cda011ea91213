// Where the server finds its built parts: beside the bundle, or in the checkout's dist/ when the sources run as they are.
import { fileURLToPath } from "node:url";

const DIST = import.meta.url.endsWith(".ts") ? "../../../dist/" : "./";
const built = (name: string) => fileURLToPath(new URL(DIST + name, import.meta.url));

export const SITE = built("site");
export const GRADER = built("grader.js");
