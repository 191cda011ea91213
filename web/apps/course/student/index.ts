// The student's part of the page: finds the sign-in that fits the address, and gives the page for it.
import { html, LitElement } from "lit";
import type { Course, StudentAssignment } from "../../../library/homework/service.ts";
import { define } from "../../../ui/kit/parts.ts";
import { browserStore } from "../../../ui/kit/storage.ts";
import { ApiError, signIns } from "../client.ts";
import { AssignmentPage } from "./assignment.ts";
import { Desk } from "./desk.ts";
import { apiFor, type Enrolment, enrol, enrolments } from "./enrolments.ts";
import { CourseHome } from "./home.ts";
import { JoinForm } from "./join.ts";
import { addressOf, pageStyles, showAgain } from "./page.ts";
import { wayBackIn } from "./wording.ts";

class WayIn extends LitElement {
  static override styles = pageStyles;

  heading = "Open your own link";
  text =
    "You need no password. Open your own link to the course in this browser, or open the homework from your course platform. If you have lost the link, your teacher can give you a new one.";

  override render() {
    return html`<section class="card stack narrow">
      <h1>${this.heading}</h1>
      <p>${this.text}</p>
      <p class="soft"><a href="#courses">I am a teacher</a></p>
    </section>`;
  }
}

define("bl-way-in", WayIn);

/** The code by which a student has joined, until the next page has welcomed them. */
let joinedBy: string | undefined;

/** The page for one enrolment. Undefined if the address is not about its course. */
async function pageFor(enrolment: Enrolment, route: URLSearchParams): Promise<Element | undefined> {
  const api = apiFor(enrolment);
  const shared = { enrolment, joined: Boolean(joinedBy) };
  const fetchCourse = () => api<Course>("GET", `/courses/${encodeURIComponent(enrolment.course.id)}`);
  let id = route.get("assignment");
  if (!id) {
    if (route.has("course") && route.get("course") !== enrolment.course.id) return undefined;
    if (route.has("join") && route.get("join") !== enrolment.code) return undefined;
    const course = await fetchCourse();
    if (route.has("course") || course.assignments.length !== 1)
      return Object.assign(new CourseHome(), shared, { course });
    id = course.assignments[0].id;
  }
  try {
    const assignment = await api<StudentAssignment>("GET", `/assignments/${encodeURIComponent(id)}`);
    const desk = new Desk(api, browserStore, assignment);
    await desk.open();
    route.set("assignment", id);
    return Object.assign(new AssignmentPage(), shared, { desk });
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    if (error.status === 403 || error.status === 404) return undefined;
    if (error.reason !== "not-open") throw error;
    const course = await fetchCourse();
    const awaited = course.assignments.find((other) => other.id === id);
    return Object.assign(new CourseHome(), shared, { course, awaited });
  }
}

function joinForm(code: string, route: URLSearchParams): Element {
  const onJoined = () => {
    joinedBy = code;
    route.delete("join");
    showAgain(`#${route}`);
  };
  return Object.assign(new JoinForm(), { code, onJoined });
}

export async function view(route: URLSearchParams): Promise<Element> {
  const [own, code, address] = [signIns.token("student"), route.get("join"), location.hash];
  // Without a course in the address, another sign-in could be a classmate's who used this browser.
  const isSpecific = ["assignment", "course", "join"].some((key) => route.has(key));
  const known = enrolments();
  const tokens = new Set([own, ...(isSpecific ? known.map(({ token }) => token) : [])]);
  let ended = false;
  for (const token of tokens) {
    const enrolment = token && (await enrol(token, joinedBy && token === own ? { code: joinedBy } : {}));
    ended ||= Boolean(token) && token === own && !enrolment;
    if (ended && token === signIns.fromLink) break;
    const page = enrolment && (await pageFor(enrolment, route));
    if (!page) continue;
    joinedBy = undefined;
    signIns.keep("student", enrolment.token);
    const id = route.get("assignment");
    if (location.hash === address)
      history.replaceState(
        null,
        "",
        id ? addressOf("assignment", id) : addressOf("course", enrolment.course.id),
      );
    return page;
  }
  if (code) return joinForm(code, route);
  if (ended) {
    const before = known.find(({ token }) => token === own);
    if (!before && own === signIns.fromLink) {
      const text =
        "Check that you have the whole link, since mail programs sometimes cut one short. If you do, it has been replaced: ask your teacher for the new one.";
      return Object.assign(new WayIn(), { heading: "This link does not work", text });
    }
    const text = `${wayBackIn(before?.byLink ?? window.top === window)} You lose no answers by signing in again.`;
    return Object.assign(new WayIn(), { heading: "You are signed out", text });
  }
  if (!own) return new WayIn();
  const text =
    "It has been removed, or it belongs to a course that this browser is not signed in to. Open your own link to that course.";
  return Object.assign(new WayIn(), { heading: "This homework was not found", text });
}
