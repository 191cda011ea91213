// Where the server finds its other parts: beside the bundle in dist/, or in the checkout when the sources run as they are.
import { fileURLToPath } from "node:url";

const bundled = !import.meta.url.endsWith(".ts");
const beside = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export const SITE = beside(bundled ? "site" : "../../../dist/site");
export const GRADER = bundled
  ? { file: beside("grader.js"), flags: [] }
  : {
      file: beside("grading/thread.ts"),
      flags: ["--import", new URL("../../../scripts/typescript.mjs", import.meta.url).href],
    };
