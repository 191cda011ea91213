// The entry of the worker thread.
import { parentPort, workerData } from "node:worker_threads";
import { cores } from "./instance.ts";

const core = cores[workerData as keyof typeof cores];
parentPort?.on("message", (job) => core.serve(job, (message) => parentPort?.postMessage(message)));
