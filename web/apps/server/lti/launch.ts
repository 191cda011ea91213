// The two halves of a launch (Security Framework 5.1). The browser that begins one is given a proof, in a cookie or in
// the platform's storage, and only a browser that shows the proof can finish it.
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { html } from "hono/html";
import { type Call, courseLink, siteUrl } from "../context.ts";
import { badField, refusal } from "../refusal.ts";
import { digest, newId, newSecret } from "../secrets.ts";
import { admit } from "./admission.ts";
import { fieldsOf, notice, page, waiting } from "./pages.ts";
import { platformsWhere } from "./platforms.ts";
import { after, lti, MINUTE } from "./tables.ts";
import { type Tool, toolAddresses } from "./tool.ts";

const LOGIN_LASTS = 10 * MINUTE;
const COOKIE = {
  path: "/",
  secure: true,
  httpOnly: true,
  sameSite: "None",
  partitioned: true,
  maxAge: LOGIN_LASTS / 1000,
} as const;
const PROBE = "__Host-lti";
/** One for each launch, since a page may begin several at once. */
const proofKey = (state: string) => `__Host-lti-${state}`;
const AGAIN = "Open the link again from your course.";

async function platformFor(c: Call, fields: Record<string, string>) {
  for (const name of ["iss", "login_hint", "target_link_uri"])
    if (!fields[name]) throw badField(name, `The platform did not send this. ${AGAIN}`);
  const { iss: issuer, client_id, lti_deployment_id, target_link_uri } = fields;
  if (!URL.canParse(target_link_uri) || new URL(target_link_uri).origin !== new URL(siteUrl(c)).origin)
    throw badField(
      "target_link_uri",
      `This must be an address at ${siteUrl(c)}. Behind a proxy, start the server with --public-url.`,
    );
  const all = await platformsWhere(c.var.service.store.db, { issuer, ...(client_id && { client_id }) });
  const found =
    all.length > 1 ? all.filter(({ deploymentIds }) => deploymentIds.includes(lti_deployment_id)) : all;
  if (found.length === 1) return found[0];
  if (all.length > 1)
    throw badField("client_id", "Several platforms have this issuer, so the platform must send this.");
  const client = client_id ? ` and the client ID "${client_id}"` : "";
  throw refusal(
    404,
    "not-found",
    `No platform with the issuer "${issuer}"${client} is connected to this server.`,
  );
}

export async function login(c: Call): Promise<Response> {
  const { probed, ...fields } = await fieldsOf(c);
  const platform = await platformFor(c, fields);
  const here = `/lti/login?${new URLSearchParams(fields)}`;
  // Find out whether cookies work before the platform is asked, since it may answer only once.
  const hasCookies = getCookie(c, PROBE) !== undefined;
  if (!hasCookies && !probed) {
    setCookie(c, PROBE, "1", COOKIE);
    return c.redirect(`${here}&probed=1`, 303);
  }
  const newTab = notice(
    "Open Blossom Lab in a new tab",
    "Your browser keeps it from signing you in here. If the new tab says the same, allow cookies for this site.",
    html`<a class="button" href="${here}" target="_blank">Open in a new tab</a>`,
  );
  const storage = hasCookies ? undefined : fields.lti_storage_target;
  if (!hasCookies && !storage) return page(c, 200, newTab);

  const { store, now } = c.var.service;
  const [state, nonce, proof] = [newId() + newId(), newSecret(), newSecret()];
  await store.write(async (db) => {
    await lti(db).deleteFrom("lti_logins").where("expires_at", "<", now().toISOString()).execute();
    await lti(db)
      .insertInto("lti_logins")
      .values({
        hash: digest(state),
        platform_id: platform.id,
        nonce,
        proof_hash: digest(proof),
        target: fields.target_link_uri,
        storage,
        expires_at: after(now(), LOGIN_LASTS),
      })
      .execute();
  });
  const next = new URL(platform.authorizationUrl);
  const query = {
    scope: "openid",
    response_type: "id_token",
    response_mode: "form_post",
    prompt: "none",
    client_id: platform.clientId,
    redirect_uri: toolAddresses(c).launchUrl,
    login_hint: fields.login_hint,
    lti_message_hint: fields.lti_message_hint,
    state,
    nonce,
  };
  for (const [name, value] of Object.entries(query))
    if (value !== undefined) next.searchParams.set(name, value);
  const key = proofKey(state);
  if (storage)
    return page(c, 200, waiting(newTab), {
      act: "put",
      frame: storage,
      origin: next.origin,
      key,
      value: proof,
      next: next.href,
    });
  setCookie(c, key, proof, COOKIE);
  return c.redirect(next.href, 303);
}

export async function launch(c: Call, { messages }: Tool): Promise<Response> {
  const { service } = c.var;
  const { state, id_token, proof: storedProof, error, error_description } = await fieldsOf(c);
  const refuse = (message: string) => refusal(401, "launch-refused", `${message} ${AGAIN}`);
  if (error)
    throw refuse(`The platform did not sign you in (${(error_description ?? error).slice(0, 200)}).`);
  if (!state || !id_token)
    throw badField(state ? "id_token" : "state", `The platform did not send this. ${AGAIN}`);

  const spent = () => refuse("This sign-in has expired, or has been used.");
  const begun = await lti(service.store.db)
    .selectFrom("lti_logins")
    .selectAll()
    .where("hash", "=", digest(state))
    .where("expires_at", ">", service.now().toISOString())
    .executeTakeFirst();
  const [platform] = begun ? await platformsWhere(service.store.db, { id: begun.platform_id }) : [];
  if (!begun || !platform) throw spent();

  const key = proofKey(state);
  if (begun.storage && storedProof === undefined) {
    const { origin } = new URL(platform.authorizationUrl);
    const otherwise = notice(
      "Blossom Lab could not be opened",
      `The platform did not confirm the sign-in. ${AGAIN}`,
    );
    return page(c, 200, waiting(otherwise), {
      act: "get",
      frame: begun.storage,
      origin,
      key,
      launch: { state, id_token },
    });
  }
  // A stranger knows the proof of their own launch, so it counts only when our own page sends it.
  const isFromOurPage = c.req.header("origin") === new URL(siteUrl(c)).origin;
  const proof = begun.storage ? isFromOurPage && storedProof : getCookie(c, key);
  if (!proof || digest(proof) !== begun.proof_hash) throw refuse("This sign-in began in another browser.");

  const { numDeletedRows } = await service.store.write((db) =>
    lti(db).deleteFrom("lti_logins").where("hash", "=", begun.hash).executeTakeFirst(),
  );
  if (!numDeletedRows) throw spent();
  deleteCookie(c, key, COOKIE);
  const message = await messages.read(id_token, platform, begun);
  const url = courseLink(c, String(await admit(service, platform.id, message)));
  return begun.storage ? c.json({ url }) : c.redirect(url, 303);
}
