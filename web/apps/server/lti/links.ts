// Which assignment a link in a platform opens, and the teacher's choice of it (Deep Linking 2.0).
import { type Assignment, assignmentById } from "../assignments.ts";
import type { Service } from "../context.ts";
import type { Db } from "../database/schema.ts";
import { announceMarks } from "../marks.ts";
import { newId, newSecret } from "../secrets.ts";
import type { DeepLinking } from "./message.ts";
import type { Connection } from "./platforms.ts";
import { lti } from "./tables.ts";
import { CLAIM } from "./vocabulary.ts";

export interface ResourceLink {
  id: string;
  lineItem?: string;
}

/** The platform is making a link, or has one that names no assignment of this course. */
export type ChoiceRequest = { deepLinking: DeepLinking } | { link: ResourceLink };

export const storedLink = (db: Db, courseId: string, { id }: ResourceLink) =>
  lti(db)
    .selectFrom("lti_links")
    .selectAll()
    .where("course_id", "=", courseId)
    .where("resource_link", "=", id)
    .executeTakeFirst();

/** If the link or its column is new, the marks that exist already are queued for it. */
export async function tieLink(
  service: Service,
  db: Db,
  { id, courseId }: Assignment,
  link: ResourceLink,
): Promise<void> {
  const known = await storedLink(db, courseId, link);
  const line_item = link.lineItem ?? known?.line_item ?? null;
  if (known?.assignment_id === id && known.line_item === line_item) return;
  // So that a mark that is being saved is either seen here, or sees the link.
  await service.store.lock(db, "assignments", id);
  if (known) await lti(db).deleteFrom("lti_links").where("id", "=", known.id).execute();
  await lti(db)
    .insertInto("lti_links")
    .values({ id: newId(), course_id: courseId, resource_link: link.id, assignment_id: id, line_item })
    .execute();
  await announceMarks(service, db, await assignmentById(db, id));
}

/** The claims of the message that makes the link. */
export function deepLinkingResponse(
  { platform, deployment }: Connection,
  request: DeepLinking,
  { id, title, maxPoints }: Assignment,
  url: string,
) {
  const isGraded = request.accept_lineitem !== false && maxPoints > 0;
  const lineItem = isGraded ? { label: title, scoreMaximum: maxPoints, resourceId: id } : undefined;
  return {
    iss: platform.clientId,
    aud: platform.issuer,
    nonce: newSecret(),
    [CLAIM.messageType]: "LtiDeepLinkingResponse",
    [CLAIM.version]: "1.3.0",
    [CLAIM.deployment]: deployment,
    [CLAIM.data]: request.data,
    [CLAIM.contentItems]: [{ type: "ltiResourceLink", title, url, custom: { assignment: id }, lineItem }],
  };
}
