// What the pages under Teach share: the header with their own links, and the page around their content.
import { css, html, nothing } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { brand, headerStyles, siteLinks } from "./header.ts";
import { MARK } from "./mark.ts";

/** `classroom` is that page's address, and `current` the fragment of the link to mark. Courses need a server. */
export function teachHeader(classroom: string, current: string, served?: boolean) {
  const link = (page: string, to: string, title: string) =>
    html`<a href="${page}#${to}" aria-current=${current === to ? "page" : nothing}>${title}</a>`;
  return html`<header>${unsafeHTML(siteLinks("..", MARK, "Teach"))}
    <nav aria-label="Teach">
      ${link(classroom, "pack", "Course pack")}${link(classroom, "author", "Write")}${link(classroom, "grade", "Grade")}
      ${served ? link("../course/", "courses", "Courses") : nothing}
      <a href="../manual/${current === "courses" ? "online-homework" : "teaching"}.html">Guide</a>
    </nav>
  </header>`;
}

/** A student's work has no link from it to a solver, and a page that frames it has a header of its own. */
export const studentHeader = () =>
  window.top === window
    ? html`<header class="student">${unsafeHTML(brand(MARK))}<bl-scheme></bl-scheme></header>`
    : nothing;

export const teachStyles = [
  headerStyles,
  css`
    :host { min-height: 100vh; background: var(--_panel); }
    header.student { justify-content: space-between; min-height: 2.7rem; }
    header.student .brand span { display: inline; }
    main { max-width: 70rem; margin: auto; padding: 1.4rem 1rem 4rem; }
    @media (max-width: 30rem) { main { padding-inline: 0.5rem; } }
  `,
];
