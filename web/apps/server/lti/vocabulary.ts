// The names that 1EdTech's specifications give to claims, scopes, roles and media types.
const SPEC = "https://purl.imsglobal.org/spec";

export const CLAIM = {
  version: `${SPEC}/lti/claim/version`,
  messageType: `${SPEC}/lti/claim/message_type`,
  deployment: `${SPEC}/lti/claim/deployment_id`,
  target: `${SPEC}/lti/claim/target_link_uri`,
  resourceLink: `${SPEC}/lti/claim/resource_link`,
  roles: `${SPEC}/lti/claim/roles`,
  context: `${SPEC}/lti/claim/context`,
  custom: `${SPEC}/lti/claim/custom`,
  lis: `${SPEC}/lti/claim/lis`,
  grades: `${SPEC}/lti-ags/claim/endpoint`,
  roster: `${SPEC}/lti-nrps/claim/namesroleservice`,
  deepLinking: `${SPEC}/lti-dl/claim/deep_linking_settings`,
  contentItems: `${SPEC}/lti-dl/claim/content_items`,
  data: `${SPEC}/lti-dl/claim/data`,
  toolConfiguration: `${SPEC}/lti-tool-configuration`,
} as const;

export const SCOPE = {
  lineItems: `${SPEC}/lti-ags/scope/lineitem`,
  readLineItems: `${SPEC}/lti-ags/scope/lineitem.readonly`,
  score: `${SPEC}/lti-ags/scope/score`,
  roster: `${SPEC}/lti-nrps/scope/contextmembership.readonly`,
} as const;

export const MEDIA = {
  lineItem: "application/vnd.ims.lis.v2.lineitem+json",
  lineItems: "application/vnd.ims.lis.v2.lineitemcontainer+json",
  score: "application/vnd.ims.lis.v1.score+json",
  roster: "application/vnd.ims.lti-nrps.v2.membershipcontainer+json",
} as const;

const MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";

/** Only roles in the course count: a student in Canvas may well be an instructor of the institution. */
export function roleAmong(roles: string[]): "teacher" | "student" | undefined {
  const has = (name: string) => roles.includes(name) || roles.includes(`${MEMBERSHIP}#${name}`);
  const hasSubRole = (name: string) => roles.some((role) => role.startsWith(`${MEMBERSHIP}/${name}#`));
  if (has("Instructor")) return "teacher";
  // Before the assistants, since Open edX calls a student who moderates the forum one.
  if (has("Learner") || hasSubRole("Learner")) return "student";
  return hasSubRole("Instructor") ? "teacher" : undefined;
}
