// The checks on the signed message that a platform sends at a launch (Security Framework 5.1.3, LTI Core 5.3).
import { createRemoteJWKSet, customFetch, errors, type JWTVerifyGetKey, jwtVerify } from "jose";
import * as v from "valibot";
import type { RegisteredPlatform } from "../../../library/homework/lti-service.ts";
import { refusal } from "../refusal.ts";
import { type Outbound, PlatformError } from "./outbound.ts";
import { Address, Identifier, Label, requireSuccess, storable } from "./replies.ts";
import { CLAIM } from "./vocabulary.ts";

const common = {
  sub: v.nullish(storable(255)),
  name: Label,
  given_name: Label,
  family_name: Label,
  email: Label,
  [CLAIM.version]: v.literal("1.3.0"),
  [CLAIM.deployment]: Identifier,
  [CLAIM.roles]: v.array(v.string()),
  [CLAIM.context]: v.nullish(v.object({ id: Identifier, title: Label, label: Label })),
  [CLAIM.lis]: v.nullish(v.object({ person_sourcedid: Label })),
  // PHP writes an empty object as [], which this accepts.
  [CLAIM.custom]: v.nullish(v.object({ assignment: Label })),
  [CLAIM.roster]: v.nullish(v.object({ context_memberships_url: Address })),
  [CLAIM.grades]: v.nullish(
    v.object({
      scope: v.nullish(v.array(Identifier), []),
      lineitems: v.fallback(v.optional(Address), undefined),
      lineitem: v.fallback(v.optional(Address), undefined),
    }),
  ),
};

const DeepLinking = v.object({
  deep_link_return_url: Address,
  accept_types: v.array(v.string()),
  accept_lineitem: v.nullish(v.boolean()),
  data: v.optional(v.unknown()),
});
export type DeepLinking = v.InferOutput<typeof DeepLinking>;

const Message = v.variant(CLAIM.messageType, [
  v.object({
    ...common,
    [CLAIM.messageType]: v.literal("LtiResourceLinkRequest"),
    [CLAIM.target]: v.string(),
    [CLAIM.resourceLink]: v.object({ id: Identifier }),
  }),
  v.object({
    ...common,
    [CLAIM.messageType]: v.literal("LtiDeepLinkingRequest"),
    [CLAIM.target]: v.optional(v.string()),
    [CLAIM.deepLinking]: DeepLinking,
  }),
]);
export type Message = v.InferOutput<typeof Message>;

const invalid = (cause: string) =>
  refusal(401, "launch-refused", `The platform's message was refused: ${cause}.`);

function causeOf(error: unknown): string {
  if (error instanceof errors.JWTExpired) return "it has expired, or one of the two servers' clocks is wrong";
  if (error instanceof errors.JWTClaimValidationFailed) return `its "${error.claim}" is missing or wrong`;
  return "its signature is not by one of the platform's registered keys";
}

export class MessageReader {
  readonly #outbound: Outbound;
  readonly #keySets = new Map<string, JWTVerifyGetKey>();

  constructor(outbound: Outbound) {
    this.#outbound = outbound;
  }

  async read(token: string, platform: RegisteredPlatform, login: { nonce: string; target: string }) {
    const { payload } = await jwtVerify(token, this.#keysAt(platform.keysUrl), {
      algorithms: ["RS256"],
      issuer: platform.issuer,
      audience: platform.clientId,
      requiredClaims: ["exp", "iat", "nonce"],
      maxTokenAge: "10 minutes",
      clockTolerance: "1 minute",
    }).catch((error) => {
      throw error instanceof PlatformError ? error : invalid(causeOf(error));
    });
    // jwtVerify is content if we are one audience among several.
    if ([payload.aud].flat().some((audience) => audience !== platform.clientId))
      throw invalid('its "aud" also names another tool');
    if ((payload.azp ?? platform.clientId) !== platform.clientId)
      throw invalid('its "azp" names another tool');
    if (payload.nonce !== login.nonce) throw invalid('its "nonce" belongs to another sign-in');

    const read = v.safeParse(Message, payload);
    if (!read.success) {
      const claim = v.getDotPath(read.issues[0])?.replace(/.*\//, "");
      throw invalid(`its "${claim}" is missing or wrong`);
    }
    if ((read.output[CLAIM.target] ?? login.target) !== login.target)
      throw invalid('its "target_link_uri" is not the one that the sign-in began with');
    return read.output;
  }

  #keysAt(address: string): JWTVerifyGetKey {
    const keys =
      this.#keySets.get(address) ??
      createRemoteJWKSet(new URL(address), {
        [customFetch]: async () =>
          new Response(requireSuccess(await this.#outbound.send(address), "the request for its keys").text),
      });
    this.#keySets.set(address, keys);
    return keys;
  }
}
