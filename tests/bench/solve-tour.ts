// Reads one file and proves its shortest tour. Prints the length, and the CPU time and peak memory of the whole process.
import { readFileSync } from "node:fs";
import { readGraphs } from "../../web/library/formats/index.ts";
import { solve } from "../../web/library/solver/index.ts";
import { cpuMilliseconds } from "./harness.ts";

const start = cpuMilliseconds();
const [{ graph }] = await readGraphs(readFileSync(process.argv[2]));
const { status, exactValue, certificate } = await solve({ graph, problem: { kind: "tour" } });
console.log(
  JSON.stringify({
    length: status === "optimal" ? exactValue : status,
    cases: certificate.type === "branch-and-cut" && certificate.tree.length,
    seconds: (cpuMilliseconds() - start) / 1000,
    megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6,
  }),
);
