import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { CANCELLED, type JobMessage, JobQueue, type ThreadListener } from "../../../wasm/runtime/jobs.ts";

interface FakeThread {
  listener: ThreadListener;
  withLp: boolean;
  jobs: JobMessage[];
  stopped: boolean;
}

const NEEDS_LP: any = { refusal: { code: 3, remark: { reason: "needs-lp" } } };
const settle = () => vi.advanceTimersByTimeAsync(0);

function setUp(failsToStart: (withLp: boolean) => boolean = () => false) {
  const threads: FakeThread[] = [];
  const queue = new JobQueue({
    async start(listener, withLp) {
      if (failsToStart(withLp)) throw new Error("offline");
      const thread: FakeThread = { listener, withLp, jobs: [], stopped: false };
      threads.push(thread);
      return {
        post: (job) => void thread.jobs.push(job),
        stop: () => Object.assign(thread, { stopped: true }),
      };
    },
  });
  const call = (name: string, options = {}) =>
    queue.call("time", name as any, options).then((reply) => (reply === CANCELLED ? "cancelled" : reply));
  const reply = async (reply: any) => {
    await settle();
    threads.at(-1)!.listener.message({ reply });
    await settle();
  };
  const seen = () => threads.map((thread) => thread.jobs.map((job) => job.request));
  return { threads, call, reply, seen };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("jobs run in order on one thread", async () => {
  const { call, reply, seen } = setUp();
  const results = Promise.all([call("a"), call("b")]);
  await reply({ value: 1 });
  await reply({ value: 2 });
  expect(await results).toEqual([{ value: 1 }, { value: 2 }]);
  expect(seen()).toEqual([["a", "b"]]);
});

test("cancelling a long job replaces the thread and loses no other job", async () => {
  const { threads, call, reply, seen } = setUp();
  const controller = new AbortController();
  const [long, next] = [call("long", { signal: controller.signal }), call("next")];
  await settle();
  controller.abort();
  expect(await long).toBe("cancelled");
  await vi.advanceTimersByTimeAsync(1000);
  expect(threads[0].stopped).toBe(true);
  threads[0].listener.message({ reply: { value: -1 } });
  await reply({ value: 2 });
  expect(await next).toEqual({ value: 2 });
  expect(seen()).toEqual([["long"], ["next"]]);
});

test("a cancelled job that is waiting, or about to finish, keeps the thread", async () => {
  const { threads, call, reply, seen } = setUp();
  const controller = new AbortController();
  const { signal } = controller;
  const results = Promise.all([call("running", { signal }), call("waiting", { signal }), call("last")]);
  await settle();
  controller.abort();
  await reply({ value: 1 });
  await vi.advanceTimersByTimeAsync(1000);
  await reply({ value: 3 });
  expect(await results).toEqual(["cancelled", "cancelled", { value: 3 }]);
  expect(await call("late", { signal })).toBe("cancelled");
  expect(seen()).toEqual([["running", "last"]]);
  expect(threads[0].stopped).toBe(false);
});

test("a crash fails only the job that was running", async () => {
  const { threads, call, reply } = setUp();
  const results = Promise.all([call("a"), call("b")]);
  await settle();
  threads[0].listener.crash({ failure: "out-of-memory", detail: "" });
  await reply({ value: 2 });
  expect(await results).toEqual([{ failure: "out-of-memory", detail: "" }, { value: 2 }]);
});

test("a failed load is reported and tried again", async () => {
  let offline = true;
  const { call, reply } = setUp(() => offline);
  expect(await call("a")).toEqual({
    failure: "solver-unavailable",
    detail: "The solver did not load: offline",
  });
  offline = false;
  const second = call("b");
  await reply({ value: 2 });
  expect(await second).toEqual({ value: 2 });
});

test("a job that needs the LP solver moves to a thread that has it, and later jobs stay there", async () => {
  const { threads, call, reply, seen } = setUp();
  const results = Promise.all([call("lp"), call("plain")]);
  for (const answer of [NEEDS_LP, { value: 1 }, { value: 2 }]) await reply(answer);
  expect(await results).toEqual([{ value: 1 }, { value: 2 }]);
  expect(seen()).toEqual([["lp"], ["lp", "plain"]]);
  expect(threads.map((thread) => thread.withLp)).toEqual([false, true]);
});

test("if the LP solver does not load, the job runs again and is told why", async () => {
  const { threads, call, reply } = setUp((withLp) => withLp);
  const result = call("lp");
  await reply(NEEDS_LP);
  expect(threads.at(-1)!.jobs).toMatchObject([{ request: "lp", lpFault: "offline" }]);
  await reply({ value: 1 });
  expect(await result).toEqual({ value: 1 });
});

test("progress reaches its own job, and a callback that throws fails that job alone", async () => {
  const { threads, call, reply } = setUp();
  const onProgress = ({ stage }: { stage: string }) => {
    throw new Error(`saw ${stage}`);
  };
  const results = Promise.all([call("a", { onProgress }), call("b")]);
  await settle();
  threads[0].listener.message({ progress: { stage: "search", done: 1, total: 0 } });
  await vi.advanceTimersByTimeAsync(1000);
  await reply({ value: 2 });
  expect(await results).toEqual([{ failure: "internal", detail: "saw search" }, { value: 2 }]);
});
