// A grading thread that does what each answer tells it to. The text of a hand-in is one word for each exercise.
import { parentPort } from "node:worker_threads";

parentPort.on("message", (orders) => {
  for (const word of orders.flatMap(({ text, from }) => text.split(" ").slice(from))) {
    if (word === "hang") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    if (word === "crash") process.exit(1);
    if (word === "throw") return parentPort.postMessage({ failure: "The solver failed." });
    parentPort.postMessage({ grade: { verdict: "correct", score: 1, feedback: "" } });
  }
});
parentPort.postMessage({ ready: true });
