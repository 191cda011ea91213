// A course platform on the loopback address, written from 1EdTech's specifications. It shares no code with the tool,
// and is as strict as the strictest real platform.
import { generateKeyPairSync, type KeyObject, randomUUID } from "node:crypto";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { type Context, Hono } from "hono";
import { html, raw } from "hono/html";
import { createLocalJWKSet, jwtVerify, SignJWT } from "jose";

export const LTI = "https://purl.imsglobal.org/spec/lti/claim/";
export const DL = "https://purl.imsglobal.org/spec/lti-dl/claim/";
export const AGS = "https://purl.imsglobal.org/spec/lti-ags/";
const NRPS = "https://purl.imsglobal.org/spec/lti-nrps/";
const TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
export const ROLE = "http://purl.imsglobal.org/vocab/lis/v2/";
const SCOPES = [`${AGS}scope/lineitem`, `${AGS}scope/score`, `${NRPS}scope/contextmembership.readonly`];

export interface User {
  sub: string;
  roles: string[];
  name?: string;
  email?: string;
  status?: string;
}
export const instructor = (sub: string): User => ({
  sub,
  name: `Dr ${sub}`,
  roles: [`${ROLE}membership#Instructor`],
});
export const learner = (sub: string): User => ({
  sub,
  name: `Student ${sub}`,
  roles: [`${ROLE}membership#Learner`],
});

export interface Link {
  id: string;
  custom?: object;
  lineItem?: string;
}

export interface Visit {
  user: User;
  course: string;
  /** Without one, the visit is a request for a deep link. */
  link?: Link;
  /** They replace the right ones, and `undefined` removes one. */
  claims?: Record<string, unknown>;
  key?: KeyObject;
  /** The frame that keeps values for the tool. */
  storage?: string;
}

export const newKey = () => ({ kid: randomUUID(), ...generateKeyPairSync("rsa", { modulusLength: 2048 }) });
const firstKey = newKey();

export class Platform {
  url = "";
  issuer = "";
  readonly clientId = randomUUID();
  key = firstKey;
  tokenAudience?: string;
  /** What dynamic registration's discovery document says differently. */
  discovery: object = {};
  tellsDeployment = true;
  tool = { loginUrl: "", launchUrl: "", keysUrl: "" };
  registration: any;
  members: User[] = [];
  readonly links: Link[] = [];
  readonly lineItems: any[] = [];
  readonly scores: any[] = [];
  readonly requests: string[] = [];
  readonly tokens = new Map<string, string[]>();
  /** It may answer in place of a service. */
  interfere?: (c: Context) => Response | undefined | Promise<Response | undefined>;
  readonly #visits = new Map<string, Visit>();
  readonly #assertions = new Set<unknown>();
  #server!: Server;

  static async start(): Promise<Platform> {
    const platform = new Platform();
    const { port } = await new Promise<AddressInfo>((resolve) => {
      const options = {
        fetch: platform.#routes().fetch,
        hostname: "127.0.0.1",
        port: 0,
        overrideGlobalObjects: false,
      };
      platform.#server = serve(options, resolve) as Server;
    });
    platform.issuer = platform.url = `http://127.0.0.1:${port}`;
    return platform;
  }

  stop(): void {
    this.#server.close().closeAllConnections();
  }

  /** What its administrator would type into the tool. */
  get settings() {
    return {
      name: "Example University",
      issuer: this.issuer,
      clientId: this.clientId,
      deploymentIds: ["1"],
      authorizationUrl: `${this.url}/authorize`,
      tokenUrl: `${this.url}/token`,
      keysUrl: `${this.url}/keys`,
      tokenAudience: this.tokenAudience,
    };
  }

  get registrationQuery(): string {
    return String(
      new URLSearchParams({ openid_configuration: `${this.url}/openid`, registration_token: "once" }),
    );
  }

  loginUrl(visit: Visit): string {
    const hint = `${randomUUID()} &?=é`;
    this.#visits.set(hint, visit);
    return `${this.tool.loginUrl}?${new URLSearchParams({
      iss: this.issuer,
      client_id: this.clientId,
      login_hint: visit.user.sub,
      lti_message_hint: hint,
      target_link_uri: this.tool.launchUrl,
      ...(visit.storage && { lti_storage_target: visit.storage }),
    })}`;
  }

  /** A page of the platform that shows this address in a frame. */
  framing(src: string): string {
    return `${this.url}/page?${new URLSearchParams({ src })}`;
  }

  pageUrl(visit: Visit): string {
    return this.framing(this.loginUrl(visit));
  }

  /** Every score that it has taken, in order. */
  get marks(): string[] {
    return this.scores.map(({ userId, scoreGiven }) => `${userId} ${scoreGiven}`);
  }

  get scoresPosted(): number {
    return this.requests.filter((request) => request.endsWith("/scores")).length;
  }

  /** Keeps scores waiting until the function that it gives is called. */
  hang(): () => void {
    let answer = () => {};
    const held = new Promise<undefined>((resolve) => {
      answer = () => resolve(undefined);
    });
    this.interfere = (c) => (c.req.path.endsWith("/scores") ? held : undefined);
    return answer;
  }

  addLineItem(course: string, fields: object): string {
    const id = `${this.url}/courses/${course}/items/${this.lineItems.length}?type=7`;
    this.lineItems.push({ ...fields, id, course });
    return id;
  }

  /** The form that answers the tool's authentication request (Security Framework 5.1.1.2 and 5.1.1.3). */
  async authorize(url: string): Promise<{ state: string; id_token: string }> {
    const query = Object.fromEntries(new URL(url).searchParams);
    const visit = this.#visits.get(query.lti_message_hint)!;
    const required = {
      scope: "openid",
      response_type: "id_token",
      response_mode: "form_post",
      prompt: "none",
      client_id: this.clientId,
      redirect_uri: this.tool.launchUrl,
      login_hint: visit.user.sub,
    };
    for (const [name, value] of Object.entries(required))
      if (query[name] !== value) throw new Error(`Wrong ${name}`);
    const { user, course, link } = visit;
    const now = Math.floor(Date.now() / 1000);
    const claims = {
      iss: this.issuer,
      aud: this.clientId,
      iat: now,
      exp: now + 300,
      nonce: query.nonce,
      sub: user.sub,
      name: user.name,
      email: user.email,
      [`${LTI}version`]: "1.3.0",
      [`${LTI}deployment_id`]: "1",
      [`${LTI}target_link_uri`]: this.tool.launchUrl,
      [`${LTI}roles`]: user.roles,
      [`${LTI}context`]: { id: course, title: "Graph Theory" },
      [`${LTI}message_type`]: link ? "LtiResourceLinkRequest" : "LtiDeepLinkingRequest",
      [`${LTI}resource_link`]: link && { id: link.id },
      [`${LTI}custom`]: link?.custom,
      [`${DL}deep_linking_settings`]: link
        ? undefined
        : {
            deep_link_return_url: `${this.url}/courses/${course}/links`,
            accept_types: ["ltiResourceLink"],
            accept_presentation_document_targets: ["iframe"],
            data: `data of ${course}`,
          },
      [`${AGS}claim/endpoint`]: {
        scope: SCOPES.slice(0, 2),
        lineitems: `${this.url}/courses/${course}/items?type=7`,
        lineitem: link?.lineItem,
      },
      [`${NRPS}claim/namesroleservice`]: {
        context_memberships_url: `${this.url}/courses/${course}/members`,
        service_versions: ["2.0"],
      },
      ...visit.claims,
    };
    const signed = new SignJWT(claims).setProtectedHeader({ alg: "RS256", kid: this.key.kid });
    return { state: query.state, id_token: await signed.sign(visit.key ?? this.key.privateKey) };
  }

  async #verify(token: unknown, audience: string): Promise<any> {
    const keys = createLocalJWKSet(await (await fetch(this.tool.keysUrl)).json());
    const expected = {
      issuer: this.clientId,
      audience,
      algorithms: ["RS256"],
      requiredClaims: ["iat", "exp"],
    };
    const { payload, protectedHeader } = await jwtVerify(String(token), keys, expected);
    if (!protectedHeader.kid) throw new Error("No kid");
    return payload;
  }

  #demand(c: Context, scope: string, header: string, type: string): void {
    const scopes = this.tokens.get(c.req.header("authorization")?.replace("Bearer ", "") ?? "");
    if (!scopes?.includes(scope)) throw Object.assign(new Error("Bad token"), { status: 401 });
    if (c.req.header(header) !== `application/vnd.ims.${type}+json`) throw new Error(`Wrong ${header}`);
    if (!c.req.header("user-agent")) throw new Error("No user agent");
  }

  /** Two to a page. */
  #page<T>(c: Context, all: T[]): T[] {
    const url = new URL(c.req.url);
    const start = Number(url.searchParams.get("From"));
    url.searchParams.set("From", String(start + 2));
    if (start + 2 < all.length) c.header("link", `<${c.req.url}>; rel="current", <${url}>; rel="next"`);
    return all.slice(start, start + 2);
  }

  #routes(): Hono {
    const app = new Hono();
    app.onError((error: any, c) => c.json({ error: error.message }, error.status ?? 400));
    app.use(async (c, next) => {
      this.requests.push(`${c.req.method} ${c.req.path}`);
      return (await this.interfere?.(c)) ?? next();
    });
    // As in Brightspace, the key names no algorithm.
    app.get("/keys", (c) =>
      c.json({ keys: [{ ...this.key.publicKey.export({ format: "jwk" }), kid: this.key.kid }] }),
    );
    app.get("/authorize", async (c) => {
      const fields = Object.entries(await this.authorize(c.req.url));
      return c.html(html`<form method="post" action="${this.tool.launchUrl}">
        ${fields.map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}">`)}
        </form><script>document.forms[0].submit()</script>`);
    });
    app.get("/page", (c) =>
      c.html(html`<!doctype html><meta name="viewport" content="width=device-width"><body style="margin:0">
        <script>${raw(STORAGE)}</script><iframe name="store" src="/store" hidden></iframe>
        <iframe title="Tool" src="${c.req.query("src")}" style="width:100%;height:98vh;border:0"></iframe>`),
    );
    app.get("/store", (c) => c.html(`<script>${STORAGE}</script>`));

    app.get("/openid", (c) =>
      c.json({
        issuer: this.issuer,
        authorization_endpoint: `${this.url}/authorize`,
        token_endpoint: `${this.url}/token`,
        jwks_uri: `${this.url}/keys`,
        registration_endpoint: `${this.url}/register`,
        scopes_supported: ["openid", ...SCOPES],
        ...this.discovery,
      }),
    );
    app.post("/register", async (c) => {
      if (c.req.header("authorization") !== "Bearer once") return c.json({ error: "Bad token" }, 401);
      const asked = await c.req.json();
      if (asked.token_endpoint_auth_method !== "private_key_jwt" || !asked[TOOL].domain)
        throw new Error("Bad tool");
      this.registration = asked;
      this.tool = {
        loginUrl: asked.initiate_login_uri,
        launchUrl: asked.redirect_uris[0],
        keysUrl: asked.jwks_uri,
      };
      const deployment_id = this.tellsDeployment ? "1" : undefined;
      return c.json({ ...asked, client_id: this.clientId, [TOOL]: { ...asked[TOOL], deployment_id } });
    });

    app.post("/token", async (c) => {
      const form = await c.req.parseBody();
      const { sub, jti } = await this.#verify(
        form.client_assertion,
        this.tokenAudience ?? `${this.url}/token`,
      );
      const isRight =
        form.grant_type === "client_credentials" &&
        form.client_assertion_type === "urn:ietf:params:oauth:client-assertion-type:jwt-bearer" &&
        sub === this.clientId;
      if (!isRight || !jti || this.#assertions.has(jti)) throw new Error("invalid_grant");
      this.#assertions.add(jti);
      const token = randomUUID();
      this.tokens.set(token, String(form.scope).split(" "));
      return c.json({ access_token: token, token_type: "bearer", expires_in: 3600, scope: form.scope });
    });

    app.post("/courses/:course/links", async (c) => {
      const course = c.req.param("course");
      const answer = await this.#verify((await c.req.parseBody()).JWT, this.issuer);
      const isRight =
        answer[`${LTI}message_type`] === "LtiDeepLinkingResponse" &&
        answer[`${LTI}version`] === "1.3.0" &&
        answer[`${LTI}deployment_id`] === "1" &&
        answer[`${DL}data`] === `data of ${course}`;
      if (!isRight || !answer.nonce) throw new Error("Bad deep linking response");
      for (const item of answer[`${DL}content_items`]) {
        if (item.type !== "ltiResourceLink" || item.url !== this.tool.launchUrl) throw new Error("Bad item");
        const id = randomUUID();
        const lineItem = item.lineItem && this.addLineItem(course, { ...item.lineItem, resourceLinkId: id });
        this.links.push({ id, custom: item.custom, lineItem });
      }
      return c.html("<h1>Back in the platform</h1>");
    });

    app.get("/courses/:course/members", (c) => {
      this.#demand(c, SCOPES[2], "accept", "lti-nrps.v2.membershipcontainer");
      const members = this.#page(c, this.members).map(({ sub, ...rest }) => ({ user_id: sub, ...rest }));
      return c.json({ id: c.req.url, context: { id: c.req.param("course") }, members });
    });
    app.get("/courses/:course/items", (c) => {
      this.#demand(c, SCOPES[0], "accept", "lis.v2.lineitemcontainer");
      const items = this.lineItems.filter(({ course }) => course === c.req.param("course"));
      return c.json(this.#page(c, items));
    });
    app.post("/courses/:course/items", async (c) => {
      this.#demand(c, SCOPES[0], "content-type", "lis.v2.lineitem");
      const item = await c.req.json();
      if (!item.label || !(item.scoreMaximum > 0)) throw new Error("Bad line item");
      return c.json({ ...item, id: this.addLineItem(c.req.param("course"), item) }, 201);
    });
    app.post("/courses/:course/items/:item/scores", async (c) => {
      this.#demand(c, SCOPES[1], "content-type", "lis.v1.score");
      const item = this.lineItems[Number(c.req.param("item"))];
      if (!item || c.req.query("type") !== "7") return c.json({ error: "No such line item" }, 404);
      const score = { ...(await c.req.json()), item: item.id };
      if (!/\.\d+(Z|[+-]\d\d:\d\d)$/.test(score.timestamp) || !(score.scoreMaximum > 0))
        throw new Error("Bad score");
      // Moodle compares whole seconds.
      const second = ({ timestamp }: any) => Math.floor(Date.parse(timestamp) / 1000);
      const last = this.scores.findLast((old) => old.item === item.id && old.userId === score.userId);
      if (last && second(last) >= second(score)) return c.json({ error: "A later score exists" }, 409);
      this.scores.push(score);
      return c.body(null, 204);
    });
    return app;
  }
}

/** LTI postMessage Storage, with each origin's values apart. */
const STORAGE = `
  const kept = new Map();
  addEventListener("message", ({ data, origin, source }) => {
    if (data.subject === "org.imsglobal.lti.close") return document.body.append("Registration closed");
    if (data.subject === "lti.put_data") kept.set(origin + data.key, data.value);
    source.postMessage({ ...data, subject: data.subject + ".response", value: kept.get(origin + data.key) ?? null }, origin);
  });`;
