// Loaded before a program, it writes the CPU time and the peak of memory of the whole process to descriptor 3 at the end.
import { writeSync } from "node:fs";

process.on("exit", () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const usage = { milliseconds: (userCPUTime + systemCPUTime) / 1000, megabytes: (maxRSS * 1024) / 1e6 };
  writeSync(3, JSON.stringify(usage));
});
