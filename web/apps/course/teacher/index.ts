// The teacher's part of the page: the screen that the address names, behind a sign-in.
import { html, LitElement } from "lit";
import { state } from "lit/decorators.js";
import { define } from "../../../ui/kit/parts.ts";
import { theme } from "../../../ui/kit/theme.ts";
import { signIns } from "../client.ts";
import { AssignmentScreen } from "./assignment.ts";
import { CourseScreen } from "./course.ts";
import { CoursesScreen } from "./courses.ts";
import { PublishScreen } from "./publish.ts";
import type { Screen } from "./screen.ts";
import "./sign-in.ts";

/** By the key of the address, whose value says what the screen is about. */
const SCREENS: Record<string, (about: string, route: URLSearchParams) => Screen> = {
  publish: (packed, route) => Object.assign(new PublishScreen(), { packed, lesson: route.get("pack") }),
  edit: (assignmentId) => Object.assign(new PublishScreen(), { assignmentId }),
  assignment: (assignmentId) => Object.assign(new AssignmentScreen(), { assignmentId }),
  course: (courseId) => Object.assign(new CourseScreen(), { courseId }),
};

class TeacherPart extends LitElement {
  static override styles = theme;

  invitation?: string;
  screen!: Screen;
  @state() private signedIn = Boolean(signIns.token("teacher"));
  /** The screen has been on show. It keeps its fields while the teacher signs in again. */
  #opened = false;

  #signedOut(): void {
    this.signedIn = false;
  }

  #signedIn(): void {
    if (this.invitation) location.replace("#courses");
    this.signedIn = true;
  }

  override render() {
    const open = this.signedIn && !this.invitation;
    this.#opened ||= open;
    const form = html`<bl-sign-in .invitation=${this.invitation} ?expired=${this.#opened}
      .forAnyone=${this.screen instanceof AssignmentScreen && !this.#opened} @bl-signed-in=${this.#signedIn}></bl-sign-in>`;
    return open ? html`<div @bl-signed-out=${this.#signedOut}>${this.screen}</div>` : form;
  }
}

define("bl-teacher", TeacherPart);

export function view(route: URLSearchParams): Element {
  // The tab may have been a student's, and the addresses of courses and assignments serve both roles.
  const token = signIns.token("teacher");
  if (token) signIns.keep("teacher", token);
  const key = Object.keys(SCREENS).find((name) => route.has(name));
  const screen = key ? SCREENS[key](route.get(key) ?? "", route) : new CoursesScreen();
  return Object.assign(new TeacherPart(), { screen, invitation: route.get("invite") ?? undefined });
}
