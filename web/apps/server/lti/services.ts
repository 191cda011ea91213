// A platform's gradebook (Assignment and Grade Services 2.0) and roster (Names and Role Provisioning Services 2.0).
import { randomUUID } from "node:crypto";
import type { JWTPayload } from "jose";
import * as v from "valibot";
import type { RegisteredPlatform } from "../../../library/homework/lti-service.ts";
import { type Outbound, type Outgoing, PlatformError, type Reply } from "./outbound.ts";
import { Address, Identifier, Label, nextPage, readReply, requireSuccess } from "./replies.ts";
import { MEDIA, SCOPE } from "./vocabulary.ts";

const MOST_PAGES = 1000;
export const COLUMN_GONE = "The gradebook no longer has this column, or this student.";

const Grant = v.object({
  access_token: v.pipe(v.string(), v.regex(/^[!-~]+$/)),
  expires_in: v.fallback(v.number(), 300),
});
const LineItem = v.object({ id: Address, resourceId: Label, resourceLinkId: v.nullish(v.string()) });
const Member = v.object({
  user_id: Identifier,
  roles: v.array(v.string()),
  status: v.nullish(v.string(), "Active"),
  name: Label,
  given_name: Label,
  family_name: Label,
  email: Label,
  lis_person_sourcedid: Label,
});
export type Member = v.InferOutput<typeof Member>;

export interface Gradebook {
  url: string;
  scopes: string[];
}

export interface Column {
  resourceLinkId: string;
  resourceId: string;
  label: string;
  scoreMaximum: number;
}

export interface Score {
  userId: string;
  /** Absent to clear the mark. */
  points?: number;
  maximum: number;
  timestamp: string;
  submittedAt?: string;
}

export class PlatformServices {
  readonly #outbound: Outbound;
  readonly #sign: (claims: JWTPayload) => Promise<string>;
  readonly #grants = new Map<string, { token: Promise<string>; expires: number }>();

  constructor(outbound: Outbound, sign: (claims: JWTPayload) => Promise<string>) {
    this.#outbound = outbound;
    this.#sign = sign;
  }

  async members(platform: RegisteredPlatform, url: string): Promise<Member[]> {
    const what = "the request for its roster";
    const members: Member[] = [];
    for await (const page of this.#pages(platform, SCOPE.roster, url, MEDIA.roster))
      members.push(...readReply(v.object({ members: v.array(Member) }), page, what).members);
    return members;
  }

  /** The address of the gradebook's column for a link. It is made if there is none. */
  async lineItem(platform: RegisteredPlatform, { url, scopes }: Gradebook, column: Column): Promise<string> {
    const scope = [SCOPE.lineItems, SCOPE.readLineItems].find((scope) => scopes.includes(scope));
    const items: v.InferOutput<typeof LineItem>[] = [];
    if (scope)
      for await (const page of this.#pages(platform, scope, url, MEDIA.lineItems))
        items.push(...readReply(v.array(LineItem), page, "the request for its gradebook's columns"));
    const found =
      items.find((item) => item.resourceLinkId === column.resourceLinkId) ??
      items.find((item) => item.resourceId === column.resourceId);
    if (found) return found.id;
    if (scope !== SCOPE.lineItems)
      throw new PlatformError("The gradebook has no column for this link, and Blossom Lab may not add one.", {
        lasting: true,
      });
    // Canvas ties only an assignment's link to a column, so ours is known by its resourceId.
    const { resourceLinkId: _, ...item } = column;
    const headers = { accept: MEDIA.lineItem, "content-type": MEDIA.lineItem };
    const reply = await this.#call(platform, scope, url, { headers, body: JSON.stringify(item) });
    return readReply(LineItem, reply, "a new column in its gradebook").id;
  }

  async postScore(platform: RegisteredPlatform, lineItem: string, score: Score): Promise<void> {
    const url = new URL(lineItem);
    url.pathname = `${url.pathname.replace(/\/$/, "")}/scores`;
    const { submittedAt, timestamp } = score;
    const isMark = score.points !== undefined;
    const body = JSON.stringify({
      userId: score.userId,
      scoreGiven: score.points,
      scoreMaximum: score.maximum,
      activityProgress: isMark ? "Completed" : "Initialized",
      gradingProgress: isMark ? "FullyGraded" : "NotReady",
      timestamp,
      submission: submittedAt ? { submittedAt } : undefined,
      // Or else Canvas counts each score as an attempt, and one that is sent after the due time as late.
      "https://canvas.instructure.com/lti/submission": { new_submission: false, submitted_at: submittedAt },
    });
    const headers = { accept: "*/*", "content-type": MEDIA.score };
    const reply = await this.#call(platform, SCOPE.score, url.href, { headers, body });
    if ([404, 410].includes(reply.status)) throw new PlatformError(COLUMN_GONE, { lasting: true });
    requireSuccess(reply, "the mark");
  }

  async *#pages(platform: RegisteredPlatform, scope: string, first: string, accept: string) {
    let url: string | undefined = first;
    for (let count = 0; url; count++) {
      if (count === MOST_PAGES) throw new PlatformError("The platform's list of pages does not end.");
      const page = await this.#call(platform, scope, url, { headers: { accept } });
      yield page;
      url = nextPage(page);
      if (url && !(URL.canParse(url) && new URL(url).origin === new URL(first).origin))
        throw new PlatformError("The platform's next page is on another site.", { lasting: true });
    }
  }

  async #call(platform: RegisteredPlatform, scope: string, url: string, request: Outgoing): Promise<Reply> {
    const key = `${platform.id} ${platform.tokenUrl} ${scope}`;
    const send = async () => {
      const authorization = `Bearer ${await this.#token(key, platform, scope)}`;
      return this.#outbound.send(url, { ...request, headers: { ...request.headers, authorization } });
    };
    const reply = await send();
    if (reply.status !== 401) return reply;
    // A platform may withdraw a token before its time.
    this.#grants.delete(key);
    return send();
  }

  #token(key: string, platform: RegisteredPlatform, scope: string): Promise<string> {
    const kept = this.#grants.get(key);
    if (kept && kept.expires > Date.now()) return kept.token;
    const grant = {
      expires: Infinity,
      token: this.#requestGrant(platform, scope).then(
        ({ access_token, expires_in }) => {
          grant.expires = Date.now() + 0.9 * expires_in * 1000;
          return access_token;
        },
        (error): never => {
          grant.expires = 0;
          throw error instanceof PlatformError ? Object.assign(error, { general: true }) : error;
        },
      ),
    };
    this.#grants.set(key, grant);
    return grant.token;
  }

  async #requestGrant({ clientId, tokenUrl, tokenAudience }: RegisteredPlatform, scope: string) {
    const claims = { iss: clientId, sub: clientId, aud: tokenAudience ?? tokenUrl, jti: randomUUID() };
    const form = new URLSearchParams({
      grant_type: "client_credentials",
      client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
      client_assertion: await this.#sign(claims),
      scope,
    });
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    const reply = await this.#outbound.send(tokenUrl, { headers, body: form.toString() });
    return readReply(Grant, reply, "Blossom Lab's sign-in");
  }
}
