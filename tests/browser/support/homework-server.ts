// `blossom-lab serve` as it is built, on a free port and with an empty database, for one test.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base } from "@playwright/test";

export interface HomeworkServer {
  /** It ends in a slash. */
  url: string;
  /** The first teacher's link. */
  invitation: string;
  /** The reply's JSON. A refusal is thrown, with its status. */
  call(method: string, path: string, token: string, body?: unknown): Promise<any>;
  stop(): Promise<void>;
}

export const test = base.extend<{ server: HomeworkServer }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  server: async ({}, use) => {
    const data = await mkdtemp(join(tmpdir(), "blossom-lab-"));
    const child = spawn(process.execPath, ["dist/cli.js", "serve", "--port", "0", "--data", data]);
    const ended = once(child, "exit");
    let printed = "";
    const invitation = await new Promise<string>((found, failed) => {
      const read = (text: Buffer) => {
        printed += text;
        const link = /http\S+#invite=\S+(?=\s)/.exec(printed);
        if (link) found(link[0]);
      };
      for (const stream of [child.stdout, child.stderr]) stream.on("data", read);
      void ended.then(() => failed(new Error(`The server stopped: ${printed}`)));
    });
    const url = new URL("/", invitation).href;
    const call: HomeworkServer["call"] = async (method, path, token, body) => {
      const headers = { Authorization: `Bearer ${token}`, "Content-Type": "application/json" };
      const reply = await fetch(`${url}api/v1${path}`, { method, headers, body: JSON.stringify(body) });
      if (!reply.ok) throw new Error(`${reply.status} ${await reply.text()}`);
      return reply.json();
    };
    const stop = async () => {
      child.kill();
      await ended;
    };
    await use({ url, invitation, call, stop });
    await stop();
    await rm(data, { recursive: true });
  },
});
