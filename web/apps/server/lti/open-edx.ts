// Where Open edX departs from the specifications in ways that would lock people out, or lose marks without an error.

/** It does not name its product in a launch, but the ids of its courses have a form of their own. */
export const isOpenEdx = (context = "") => /^(course|ccx)-v1:/.test(context);

const AS_COURSE_ROLE: Record<string, string> = {
  "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor": "Instructor",
  "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Student": "Learner",
};

/** Its older releases state a person's role in the course as a role in the institution. */
export const openEdxRoles = (roles: string[]) =>
  roles.some((role) => role.includes("/membership"))
    ? roles
    : roles.map((role) => AS_COURSE_ROLE[role] ?? role);

/** It accepts a score of 0 and then drops it, which would leave an earlier, higher mark standing. */
export const openEdxPoints = (points?: number) => points || 1e-6;

/** A column that a tool adds there is no part of its gradebook. */
export const OPEN_EDX_NEEDS_COLUMN =
  "Open edX gave this component no column. In Studio, let the tool submit grades only (declarative), and open the component again.";

export const OPEN_EDX_CAUTION =
  "Open edX ignores marks without saying so, unless the component is scored and accepts grades past its deadline.";
