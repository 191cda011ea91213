// Inside a platform's frame, a browser may allow no storage, and the sign-in then lasts only as long as the page.
import { button } from "../../../ui/kit/widgets.ts";
import { signIns } from "../client.ts";

export const isFramed = window.top !== window;

/** Opens one of the teacher's screens in a tab of its own, and carries the sign-in there. */
export function openInTab(route: Record<string, string>): void {
  open(
    `#${new URLSearchParams({ session: signIns.token("teacher") ?? "", ...route })}`,
    "_blank",
    "noopener",
  );
}

export const newTabButton = (course: string) =>
  button("Open the course in a new tab", () => openInTab({ course }));
