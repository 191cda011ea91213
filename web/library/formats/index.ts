// Graph files in and out, for the page and the command line alike. Each reader loads when it is first needed.

export { FORMATS, type FormatName, READ_FORMATS, WRITE_FORMATS } from "./formats.ts";
export { toProblem } from "./problem.ts";
export { readGraphs, readTables } from "./read.ts";
export { toText } from "./text.ts";
export * from "./types.ts";
export { graphPieces, writeGraph } from "./write.ts";
