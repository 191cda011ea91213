// Prints the value of a problem in JSON, and the CPU time of the built library's `solve` alone.
import { readFileSync } from "node:fs";

const { solve } = await import(new URL("../../dist/index.js", import.meta.url).href);
const document = JSON.parse(readFileSync(process.argv[2], "utf8"));
await solve({ graph: { edges: [[0, 1]] }, problem: { kind: "matching" } });
const start = process.cpuUsage();
const { exactValue } = await solve(document);
const { user, system } = process.cpuUsage(start);
console.log(JSON.stringify({ exactValue, milliseconds: (user + system) / 1000 }));
