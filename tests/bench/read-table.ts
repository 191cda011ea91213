// Reads one file, and prints the CPU time that it took and how far it raised the peak of memory.
import { readFileSync } from "node:fs";
import { readGraphs } from "../../web/library/formats/index.ts";
import { workbook } from "../library/formats/workbooks.ts";
import { cpuMilliseconds } from "./harness.ts";

// Loading the readers is no part of reading.
await readGraphs(workbook({ Pairs: [["a", "b", 1]] }));
await readGraphs("a b 1");
const bytes = readFileSync(process.argv[2]);
const [start, before] = [cpuMilliseconds(), process.memoryUsage.rss()];
await readGraphs(bytes);
const milliseconds = cpuMilliseconds() - start;
const megabytes = (process.resourceUsage().maxRSS * 1024 - before) / 1e6;
console.log(JSON.stringify({ milliseconds, megabytes }));
