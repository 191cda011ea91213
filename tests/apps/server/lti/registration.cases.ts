import { describe, expect, onTestFinished, test } from "vitest";
import { faultOfAddress, isPublicAddress, Outbound } from "../../../../web/apps/server/lti/outbound.ts";
import { speaksFor } from "../../../../web/apps/server/lti/registration.ts";
import { RIGHT } from "./homework.ts";
import { instructor, LTI, learner, type Platform } from "./platform.ts";
import { campus } from "./shared-campus.ts";
import { ADMIN, Browser, MINUTE, soon, textOf } from "./support.ts";

const invitation = async (): Promise<string> => (await campus.ok(ADMIN, "POST", "/lti/invitations")).url;
const register = (url: string, platform: Platform) =>
  new Browser().request(url, Object.fromEntries(new URLSearchParams(platform.registrationQuery)));
const settingsOf = async ({ clientId }: Platform) =>
  (await campus.ok(ADMIN, "GET", "/lti/platforms")).platforms.find((one: any) => one.clientId === clientId);

describe("dynamic registration", () => {
  test("asks first, works once, and is enough for a mark to return", async () => {
    const [url, platform] = [await invitation(), await campus.newPlatform()];
    expect(await textOf(await fetch(`${url}?${platform.registrationQuery}`))).toContain("Connect 127.0.0.1");
    expect(platform.requests).toEqual([]);
    // Moodle leaves a new tool pending, and Canvas sends no names unless it is asked to.
    expect(await textOf(await register(url, platform))).toContain("Now activate it");
    expect(JSON.stringify(platform.registration)).toContain('privacy_level":"public"');
    expect((await register(url, platform)).status).toBe(403);
    await (await campus.setHomework(platform)).handIn(learner("ana"), RIGHT);
    await soon(() => platform.scores).toHaveLength(1);
    expect(campus.logs.join()).not.toContain(url.split("/").at(-1));
  });

  test("fetches nothing without an invitation that is in force", async () => {
    const [url, platform] = [await invitation(), await campus.newPlatform()];
    campus.wait(8 * 24 * 60 * MINUTE);
    for (const address of [url, `${campus.url}/lti/register`, `${campus.url}/lti/register/guess`])
      expect((await register(address, platform)).status).toBe(403);
    expect(platform.requests).toEqual([]);
  });

  test("refuses a platform that claims another's issuer or lacks a setting, and keeps the invitation", async () => {
    const [url, platform] = [await invitation(), await campus.newPlatform()];
    platform.discovery = { issuer: "https://other.example" };
    expect(await textOf(await register(url, platform))).toContain("another site");
    platform.discovery = { jwks_uri: undefined };
    expect(await textOf(await register(url, platform))).toContain('"jwks_uri"');
    expect(platform.registration).toBeUndefined();
    platform.discovery = {};
    expect((await register(url, platform)).status).toBe(200);
  });

  test("that names no deployment takes the first, and later ones only once they are added", async () => {
    const platform = Object.assign(await campus.newPlatform(), { tellsDeployment: false });
    await register(await invitation(), platform);
    const from = async (deployment: string) => {
      const visit = { user: instructor("t"), course: "c", claims: { [`${LTI}deployment_id`]: deployment } };
      return (await (await campus.begin(platform, visit)).finish()).status;
    };
    expect([await from("a"), await from("b"), await from("a")]).toEqual([303, 403, 303]);
    const { id, ...settings } = await settingsOf(platform);
    await campus.ok(ADMIN, "PUT", `/lti/platforms/${id}`, { ...settings, deploymentIds: ["a", "b"] });
    expect(await from("b")).toBe(303);
  });

  test.each([
    ["https://moodle.example.edu/mod/lti/openid-configuration.php", "https://moodle.example.edu", true],
    [
      "https://school.instructure.com/api/lti/security/openid-configuration",
      "https://canvas.instructure.com",
      true,
    ],
    ["https://notinstructure.com/openid", "https://canvas.instructure.com", false],
    ["https://moodle.example.edu.other.example/openid", "https://moodle.example.edu", false],
  ])("at %s may claim %s: %s", (address, issuer, may) => expect(speaksFor(address, issuer)).toBe(may));
});

test("the form's faults are named", async () => {
  const { settings } = await campus.connect();
  const faultOf = async (changes: object) => {
    const { status, body } = await campus.api(ADMIN, "POST", "/lti/platforms", { ...settings, ...changes });
    return `${status} ${body.error.path}`;
  };
  expect(await faultOf({})).toBe("409 clientId");
  expect(await faultOf({ deploymentIds: [] })).toBe("400 deploymentIds");
  expect(await faultOf({ authorizationUrl: "javascript:void 0" })).toBe("400 authorizationUrl");
  expect(await faultOf({ keysUrl: "keys" })).toBe("400 keysUrl");
});

test("disconnecting ends launches, and keeps the marks", async () => {
  const platform = await campus.connect();
  const { handIn, teacher, id, gradeReturn } = await campus.setHomework(platform);
  await handIn(learner("ana"), RIGHT);
  await campus.ok(ADMIN, "DELETE", `/lti/platforms/${(await settingsOf(platform)).id}`);
  expect((await new Browser().open(platform.loginUrl({ user: learner("ana"), course: "c" }))).status).toBe(
    404,
  );
  expect((await campus.ok(teacher, "GET", `/assignments/${id}/marks`)).rows).toMatchObject([{ points: 10 }]);
  expect(await gradeReturn()).toEqual({
    linked: false,
    sent: 0,
    waiting: 0,
    needsDueTime: false,
    failed: [],
  });
});

test("the key set holds nothing private", async () => {
  const { keys } = await (await fetch(`${campus.url}/lti/jwks`)).json();
  expect(keys.map((key: object) => Object.keys(key).sort())).toEqual([
    ["alg", "e", "kid", "kty", "n", "use"],
  ]);
});

describe("the guard on addresses", () => {
  test("tells public from private", () => {
    const open = ["8.8.8.8", "172.32.0.1", "2606:4700::1"];
    const closed =
      "0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.2 169.254.0.1 172.31.0.1 192.168.0.1 255.255.255.255 :: ::1 ::ffff:10.0.0.1 64:ff9b::a00:1 2002:a00:1:: fd00::1 fe80::1 name".split(
        " ",
      );
    expect([...open, ...closed].filter(isPublicAddress)).toEqual(open);
  });

  test.each([
    ["https://lms.example.edu/keys", undefined],
    ["http://lms.internal/keys", undefined],
    ["http://lms.example.edu/keys", "https://"],
    ["ftp://lms.internal/keys", "https://"],
    ["https://user:word@lms.example.edu/", "password"],
    ["https://0x0a000001/", "private"],
    ["https://[::ffff:10.0.0.1]/", "private"],
  ])("judges %s", (address, words) =>
    expect(faultOfAddress(address, ["lms.internal"])).toEqual(words && expect.stringContaining(words)),
  );

  test("holds for a name that leads to the loopback address, and no redirect is followed", async () => {
    const [platform, other] = [await campus.newPlatform(), await campus.newPlatform()];
    const stopping = new AbortController();
    onTestFinished(() => stopping.abort());
    const { port } = new URL(platform.url);
    for (const host of ["127.0.0.1", "localhost"])
      await expect(new Outbound([], stopping.signal).send(`https://${host}:${port}/keys`)).rejects.toThrow(
        "private address",
      );
    platform.interfere = (c) => c.redirect(`${other.url}/keys`);
    expect((await new Outbound(["127.0.0.1"], stopping.signal).send(`${platform.url}/keys`)).status).toBe(
      302,
    );
    expect([platform.requests, other.requests]).toEqual([["GET /keys"], []]);
  });
});
