// Loaded before a program, it writes the CPU time and the peak of memory of the whole process to descriptor 3 at the end.
import { readFileSync, writeSync } from "node:fs";

process.on("exit", () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  // On Linux, maxRSS starts from the size of the parent process.
  const peak =
    process.platform === "linux"
      ? /VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]
      : maxRSS;
  const usage = { milliseconds: (userCPUTime + systemCPUTime) / 1000, megabytes: (peak * 1024) / 1e6 };
  writeSync(3, JSON.stringify(usage));
});
