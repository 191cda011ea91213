// The bar at the top of every page: the mark, the parts of the site, the choice of scheme, and the page's own
// tools, which on a phone get a second row.
// It is written as text, because the manual is built ahead of time and works without scripts.
import { css } from "lit";

const SECTIONS = { Playground: "", Learn: "learn/", Teach: "classroom/", Manual: "manual/" };

export const brand = (mark: string) =>
  `<span class="brand"><img src="${mark}" alt="" width="26" height="26"><span>Blossom Lab</span></span>`;

/** What a `<header>` starts with. `root` leads from the page to the site's root, and `mark` to mark.svg. */
export function siteLinks(root: string, mark: string, current?: keyof typeof SECTIONS): string {
  const links = Object.entries(SECTIONS).map(
    ([name, path]) =>
      `<a href="${root}/${path}"${name === current ? ' aria-current="true"' : ""}>${name}</a>`,
  );
  return `${brand(mark)}<nav aria-label="Site">${links.join("")}</nav><bl-scheme></bl-scheme>`;
}

export const headerStyles = css`
  header {
    display: flex; align-items: center; gap: 0 0.35rem; min-height: 3.1rem; padding: 0 0.6rem 0 0.9rem;
    border-bottom: 1px solid var(--_border); background: var(--_paper); font-size: var(--_text); line-height: 1.45;
  }
  header > * { flex: none; }
  .brand { display: flex; align-items: center; gap: 0.45rem; margin-right: 0.6rem; font-size: var(--_body); font-weight: 650; }
  header nav { display: flex; }
  header > nav:first-of-type { margin-right: auto; }
  header nav a { padding: 0 0.6rem; color: var(--_soft); line-height: 3rem; text-decoration: none; outline-offset: -4px; }
  header nav a:hover { color: var(--_ink); }
  header nav a[aria-current] { color: var(--_ink); box-shadow: inset 0 -2px var(--_chosen); }
  bl-scheme { order: 1; }
  @media (max-width: 760px) {
    .brand { margin-right: 0; }
    .brand span { display: none; }
  }
  @media (max-width: 760px) and (orientation: portrait), (max-width: 560px) {
    header { flex-wrap: wrap; gap: 0 0.2rem; min-height: 0; padding: 0 0.35rem 0 0.6rem; }
    /* The links take what the mark and the scheme leave, so that the row is full. */
    header > nav:first-of-type { flex: 1 0 calc(100% - 5.5rem); }
    header nav a { padding: 0 0.5rem; line-height: 2.6rem; }
    bl-scheme { order: 0; }
  }
`;
