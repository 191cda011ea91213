// A homework server with a platform connected to it, and a browser's part in a launch.
import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, vi } from "vitest";
import { startServer } from "../../../../web/apps/server/index.ts";
import { answered, SHEET } from "./homework.ts";
import { instructor, type Link, Platform, type User, type Visit } from "./platform.ts";

// The queue is looked at every second, which the tests need not sit through.
vi.mock("node:timers/promises", async (original) => {
  const timers = await original<typeof import("node:timers/promises")>();
  const setTimeout: typeof timers.setTimeout = (delay = 0, ...rest) => timers.setTimeout(delay / 25, ...rest);
  return { ...timers, setTimeout };
});

export const ADMIN = "the-administrator";
export const MINUTE = 60_000;

/** Keeps cookies, and follows no redirect by itself. */
export class Browser {
  readonly cookies = new Map<string, string>();
  takesCookies = true;

  async request(url: string, form?: Record<string, string>, headers = {}): Promise<Response> {
    const response = await fetch(url, {
      redirect: "manual",
      headers: {
        connection: "close",
        cookie: [...this.cookies].map((pair) => pair.join("=")).join("; "),
        ...headers,
      },
      ...(form && { method: "POST", body: new URLSearchParams(form) }),
    });
    for (const cookie of this.takesCookies ? response.headers.getSetCookie() : []) {
      const [name, value] = cookie.split(/[=;]/);
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    return response;
  }

  /** Follows redirects while they stay on that server. */
  async open(url: string, form?: Record<string, string>): Promise<Response> {
    const response = await this.request(url, form);
    const next = response.headers.get("location");
    return next?.startsWith("/") ? this.open(new URL(next, url).href) : response;
  }
}

export const textOf = async (page: Response) =>
  (await page.text()).replaceAll("&quot;", '"').replaceAll("&#39;", "'").replaceAll("&amp;", "&");

export const soon = <T>(read: () => T) => expect.poll(read, { timeout: 30_000, interval: 50 });

export const routeOf = (url: string) => Object.fromEntries(new URLSearchParams(new URL(url).hash.slice(1)));

export async function startCampus(database?: string) {
  vi.stubEnv("BLOSSOM_LAB_LTI_PRIVATE_HOSTS", "127.0.0.1");
  const data = mkdtempSync(join(tmpdir(), "blossom-lti-"));
  const logs: string[] = [];
  let ahead = 0;
  const now = () => new Date(Date.now() + ahead);
  const start = (port = 0, publicUrl?: string) =>
    startServer({
      port,
      publicUrl,
      data,
      database,
      adminToken: ADMIN,
      now,
      log: (...line) => logs.push(JSON.stringify(line)),
    });
  let server = await start();
  const { url } = server;
  const platforms: Platform[] = [];

  async function api(token: string | undefined, method: string, path: string, body?: unknown) {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { ...(token && { authorization: `Bearer ${token}` }), connection: "close" },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
    return { status: response.status, body: (await response.json()) as any };
  }

  async function ok(...request: Parameters<typeof api>): Promise<any> {
    const { status, body } = await api(...request);
    expect(status, JSON.stringify(body)).toBeLessThan(300);
    return body;
  }

  async function newPlatform(): Promise<Platform> {
    const platform = await Platform.start();
    platforms.push(platform);
    platform.tool = (await ok(ADMIN, "GET", "/lti/platforms")).tool;
    return platform;
  }

  /** The first half of a launch, up to the form that the platform has the browser post. */
  async function begin(platform: Platform, visit: Visit, browser = new Browser()) {
    const redirect = await browser.open(platform.loginUrl(visit));
    const form = await platform.authorize(redirect.headers.get("location")!);
    return { form, finish: (sent = form, by = browser) => by.request(platform.tool.launchUrl, sent) };
  }

  /** Gives the fragment of the page at which it ends. */
  async function launch(platform: Platform, visit: Visit) {
    const response = await (await begin(platform, visit)).finish();
    expect(response.status, await textOf(response)).toBe(303);
    return routeOf(response.headers.get("location")!);
  }

  async function connect(changes: Partial<Platform> = {}): Promise<Platform> {
    const platform = Object.assign(await newPlatform(), changes);
    await ok(ADMIN, "POST", "/lti/platforms", platform.settings);
    return platform;
  }

  /** A teacher publishes a sheet in a new course of the platform, and adds a deep link to it. */
  async function setHomework(
    platform: Platform,
    terms: object = { feedback: "at-once" },
    context: string = randomUUID(),
  ) {
    const { session: teacher, "deep-link": choice } = await launch(platform, {
      user: instructor("t"),
      course: context,
    });
    const course: string = (await ok(teacher, "GET", `/lti/deep-links/${choice}`)).course.id;
    const { id } = await ok(teacher, "POST", `/courses/${course}/assignments`, { sheet: SHEET, ...terms });
    const answer = await ok(teacher, "POST", `/lti/deep-links/${choice}`, { assignment: id });
    expect(await textOf(await new Browser().request(answer.url, { JWT: answer.jwt }))).toContain("Back in");
    const link = platform.links.at(-1)!;
    return {
      context,
      course,
      id: id as string,
      teacher,
      link,
      async handIn(user: User, edges: number[], through: Link = link) {
        const { session } = await launch(platform, { user, course: context, link: through });
        return ok(session, "POST", `/assignments/${id}/submissions`, answered(edges));
      },
      change: (student: string, points: number | null) =>
        ok(teacher, "PUT", `/assignments/${id}/marks/${student}`, { points }),
      gradeReturn: () => ok(teacher, "GET", `/assignments/${id}/grade-return`),
    };
  }

  return {
    url,
    logs,
    api,
    ok,
    newPlatform,
    connect,
    begin,
    launch,
    setHomework,
    now,
    /** Moves the server's clock on. */
    wait(milliseconds: number) {
      ahead += milliseconds;
    },
    /** Another server on the same database, as if both were behind this address. */
    startAnother: () => start(0, url),
    async restart() {
      await server.close();
      server = await start(Number(new URL(url).port));
    },
    async stop() {
      await server.close();
      for (const platform of platforms) platform.stop();
      rmSync(data, { recursive: true, force: true });
    },
  };
}
export type Campus = Awaited<ReturnType<typeof startCampus>>;
