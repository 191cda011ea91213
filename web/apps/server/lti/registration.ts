// LTI Dynamic Registration 1.0. It needs a teacher's invitation, since the visitor names an address that we fetch.
import { html } from "hono/html";
import * as v from "valibot";
import type { PlatformSettings, RegistrationInvitation } from "../../../library/homework/lti-service.ts";
import { type Call, siteUrl } from "../context.ts";
import type { Db } from "../database/schema.ts";
import { badField, refusal } from "../refusal.ts";
import { digest, newSecret } from "../secrets.ts";
import { faultOfAddress, type Outbound, PlatformError } from "./outbound.ts";
import { fieldsOf, notice, page } from "./pages.ts";
import { addPlatform, usableAddress } from "./platforms.ts";
import { Identifier, Label, readReply } from "./replies.ts";
import { after, lti, MINUTE } from "./tables.ts";
import { type Tool, toolAddresses } from "./tool.ts";
import { CLAIM, SCOPE } from "./vocabulary.ts";

const INVITATION_LASTS = 7 * 24 * 60 * MINUTE;

export async function invitePlatform(c: Call, owner_id: string | null): Promise<RegistrationInvitation> {
  const { store, now } = c.var.service;
  const [secret, expires] = [newSecret(), after(now(), INVITATION_LASTS)];
  await store.write(async (db) => {
    await lti(db).deleteFrom("lti_invitations").where("expires_at", "<", now().toISOString()).execute();
    await lti(db)
      .insertInto("lti_invitations")
      .values({ hash: digest(secret), owner_id, expires_at: expires })
      .execute();
  });
  // In the path, since a platform may put its own query in place of ours.
  return { url: `${siteUrl(c)}/lti/register/${secret}`, expires };
}

function description(c: Call, supportedScopes?: string[]) {
  const { loginUrl, launchUrl, keysUrl } = toolAddresses(c);
  const scopes = [SCOPE.lineItems, SCOPE.score, SCOPE.roster].filter(
    (scope) => supportedScopes?.includes(scope) ?? true,
  );
  return {
    application_type: "web",
    client_name: "Blossom Lab",
    response_types: ["id_token"],
    grant_types: ["implicit", "client_credentials"],
    initiate_login_uri: loginUrl,
    redirect_uris: [launchUrl],
    jwks_uri: keysUrl,
    token_endpoint_auth_method: "private_key_jwt",
    scope: scopes.join(" "),
    [CLAIM.toolConfiguration]: {
      domain: new URL(launchUrl).host,
      target_link_uri: launchUrl,
      description: "Homework on matchings in graphs, marked with checked proofs.",
      claims: ["iss", "sub", "name", "given_name", "family_name", "email"],
      "https://canvas.instructure.com/lti/privacy_level": "public",
      messages: [
        {
          type: "LtiDeepLinkingRequest",
          target_link_uri: launchUrl,
          label: "Blossom Lab",
          placements: ["ContentArea", "assignment_selection", "link_selection"],
        },
      ],
    },
  };
}

const Registered = v.object({
  client_id: Identifier,
  [CLAIM.toolConfiguration]: v.nullish(v.object({ deployment_id: v.nullish(Identifier) })),
});

/** Canvas's schools each have a host of their own, under the domain of the issuer that they share. */
export function speaksFor(address: string, issuer: string): boolean {
  if (!URL.canParse(issuer)) return false;
  const [from, claimed] = [new URL(address), new URL(issuer)];
  const isCanvas =
    claimed.hostname === "canvas.instructure.com" && from.hostname.endsWith(".instructure.com");
  return from.host === claimed.host || isCanvas;
}

async function enrol(
  c: Call,
  outbound: Outbound,
  address: string,
  token?: string,
): Promise<PlatformSettings> {
  const usable = usableAddress(outbound.privateHosts);
  const Configuration = v.object({
    issuer: Identifier,
    authorization_endpoint: usable,
    token_endpoint: usable,
    jwks_uri: usable,
    registration_endpoint: usable,
    authorization_server: Label,
    scopes_supported: v.optional(v.array(v.string())),
  });
  const headers: Record<string, string> = token ? { authorization: `Bearer ${token}` } : {};
  const found = readReply(
    Configuration,
    await outbound.send(address, { headers }),
    "the request for its settings",
  );
  if (!speaksFor(address, found.issuer))
    throw new PlatformError(
      `${new URL(address).host} gives the issuer "${found.issuer}", which is another site. If that is right, connect it by the form.`,
    );
  const reply = await outbound.send(found.registration_endpoint, {
    headers: { ...headers, "content-type": "application/json" },
    body: JSON.stringify(description(c, found.scopes_supported)),
  });
  const registered = readReply(Registered, reply, "the registration");
  const deployment = registered[CLAIM.toolConfiguration]?.deployment_id;
  return {
    name: new URL(address).host,
    issuer: found.issuer,
    clientId: registered.client_id,
    deploymentIds: deployment ? [deployment] : [],
    authorizationUrl: found.authorization_endpoint,
    tokenUrl: found.token_endpoint,
    keysUrl: found.jwks_uri,
    tokenAudience: found.authorization_server,
  };
}

/** A GET only asks, so that a preview of the address does not spend it. */
export async function register(c: Call, { outbound }: Tool): Promise<Response> {
  const { store, now } = c.var.service;
  const hash = digest(c.req.param("invitation") ?? "");
  const invitationIn = async (db: Db) => {
    const found = await lti(db)
      .selectFrom("lti_invitations")
      .select("owner_id")
      .where("hash", "=", hash)
      .where("expires_at", ">", now().toISOString())
      .executeTakeFirst();
    if (found) return found;
    throw refusal(
      403,
      "link-expired",
      "This registration address has expired, or has been used. A teacher can make a new one under Course platforms.",
    );
  };
  const { owner_id } = await invitationIn(store.db);
  const { openid_configuration: address, registration_token: token = "" } = await fieldsOf(c);
  if (!address)
    throw badField(
      "",
      "Do not open this address yourself. Paste it into the platform, under dynamic registration.",
    );
  const fault = faultOfAddress(address, outbound.privateHosts);
  if (fault) throw badField("openid_configuration", fault);
  if (/[^!-~]/.test(token)) throw badField("registration_token", "This is not a token.");

  if (c.req.method !== "POST") {
    const form = html`<form method="post">
      <input type="hidden" name="openid_configuration" value="${address}" />
      <input type="hidden" name="registration_token" value="${token}" />
      <button class="button">Connect</button>
    </form>`;
    const text =
      "Blossom Lab will receive the names and email addresses of a course's members, and will write marks to its gradebook.";
    return page(c, 200, notice(`Connect ${new URL(address).host}?`, text, form));
  }
  const settings = await enrol(c, outbound, address, token);
  await store.write(async (db) => {
    const { numDeletedRows } = await lti(db)
      .deleteFrom("lti_invitations")
      .where("hash", "=", hash)
      .executeTakeFirst();
    if (!numDeletedRows) await invitationIn(db);
    await addPlatform(db, owner_id, settings);
  });
  return page(
    c,
    200,
    notice("Blossom Lab is connected", "Now activate it in the platform's list of tools."),
    { act: "close" },
  );
}
