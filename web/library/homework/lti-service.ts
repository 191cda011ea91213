// The JSON of the routes that connect the homework server to a course platform by LTI 1.3.

/** What a platform's administrator tells us. */
export interface PlatformSettings {
  name: string;
  issuer: string;
  clientId: string;
  deploymentIds: string[];
  authorizationUrl: string;
  tokenUrl: string;
  keysUrl: string;
  /** Only where it is not the token URL, as in Brightspace. */
  tokenAudience?: string;
}

export interface RegisteredPlatform extends PlatformSettings {
  id: string;
}

/** What we tell a platform's administrator. */
export interface ToolAddresses {
  loginUrl: string;
  launchUrl: string;
  keysUrl: string;
}

/** GET /lti/platforms */
export interface PlatformList {
  tool: ToolAddresses;
  platforms: RegisteredPlatform[];
}

/** POST /lti/invitations: an address for dynamic registration, which works once. */
export interface RegistrationInvitation {
  url: string;
  expires: string;
}

/** GET /lti/deep-links/ID: a platform waits for the teacher to say which assignment a link opens. */
export interface LinkChoice {
  course: { id: string; title: string };
  assignments: { id: string; title: string }[];
}

/** POST /lti/deep-links/ID: what the browser posts to the platform. Empty if the link exists there already. */
export interface LinkAnswer {
  url?: string;
  jwt?: string;
}

/** GET /courses/ID/lti */
export interface CourseConnection {
  /** Its name. Absent if the course belongs to no platform. */
  platform?: string;
  offersRoster: boolean;
}

/** POST /courses/ID/lti/roster */
export interface RosterChange {
  students: number;
  added: number;
  /** The names of students whom the platform no longer lists. Their work is kept. */
  left: string[];
}

export interface FailedReturn {
  student: string;
  name: string;
  error: string;
  tries: number;
  /** Absent once the server has stopped trying. */
  nextTry?: string;
}

/** GET /assignments/ID/grade-return */
export interface GradeReturn {
  platform?: string;
  /** How this platform may lose a mark that it has accepted. */
  caution?: string;
  /** Whether anybody has opened a link to this assignment from the platform. No mark goes there before. */
  linked: boolean;
  sent: number;
  /** Marks that are about to go, or that students may not see yet. */
  waiting: number;
  /** Whether some of those wait for a due time that has not been set. */
  needsDueTime: boolean;
  failed: FailedReturn[];
}
