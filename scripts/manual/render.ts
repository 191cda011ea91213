// One page of the manual as HTML.
import { posix } from "node:path";
import { Marked, type RendererExtension, type Tokens } from "marked";
import { escapeHtml } from "../../web/library/base/words.ts";
import { siteLinks } from "../../web/ui/kit/header.ts";
import { slugOf } from "../lessons/lesson.ts";
import { highlight } from "./highlight.ts";
import {
  anchorFor,
  anchorsOf,
  type Fence,
  fenceOf,
  GLOSSARY,
  type Page,
  plainText,
  type Section,
  targetOf,
} from "./pages.ts";

/** Where a file of the project lies in the site, if it is published. */
export function sitePath(file: string): string | undefined {
  if (file === "README.md") return "manual/index.html";
  if (file === "lessons/README.md") return "manual/writing-a-lesson.html";
  if (slugOf(file)) return `learn/${slugOf(file)}.html`;
  if (file === "CONTRIBUTING.md") return "manual/contributing.html";
  if (file === "LICENSE" || file === "THIRD-PARTY-NOTICES.md") return `${file.replace(".md", "")}.txt`;
  if (!file.startsWith("docs/") || !posix.extname(file)) return undefined;
  return file.replace("docs/", "manual/").replace(/\.md$/, ".html");
}

const from = (page: Page, path: string) =>
  posix.relative(posix.dirname(sitePath(page.source) ?? ""), path) || ".";

function address(page: Page, href: string): string | undefined {
  const target = targetOf(page, href);
  if (!target) return href;
  const path = sitePath(target.file);
  return path && from(page, path) + (target.anchor ? `#${target.anchor}` : "");
}

/** With the word `grid`, plain CSV is shown as in a spreadsheet. Its text stays, for copying. */
function grid(text: string): string {
  const cell = (words: string, heads: boolean) =>
    heads ? `<th>${escapeHtml(words)}</th>` : `<td>${escapeHtml(words)}</td>`;
  const rows = text.split("\n").map(
    (row, r) =>
      `<tr>${row
        .split(",")
        .map((words, c) => cell(words, r === 0 || c === 0))
        .join("")}</tr>`,
  );
  return `<table>${rows.join("")}</table><code hidden>${escapeHtml(text)}</code>`;
}

function codeBlock({ language, words, text }: Fence): string {
  const caption = words.file ?? words.from ?? ("output" in words ? "Output" : "");
  const code =
    "grid" in words ? grid(text) : `<pre tabindex="0"><code>${highlight(text, language)}</code></pre>`;
  const pre = `<div class="example${"output" in words ? " output" : ""}">${code}</div>\n`;
  return caption
    ? `<figure class="file"><figcaption>${escapeHtml(caption)}</figcaption>${pre}</figure>\n`
    : pre;
}

/** Without scripts, the reader sees the problem's text. */
function figure({ words, text }: Fence): string {
  const { expect, source, ...attributes } = words;
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
  const element = `<blossom-lab${written.join("")}><pre>${escapeHtml(text)}</pre></blossom-lab>\n`;
  const language = text.startsWith("{") ? "json" : "text";
  return source === undefined ? element : codeBlock({ language, words: {}, text }) + element;
}

/** A page's text. A lesson brings its own addresses, and renderers for its own tokens. */
export function article(page: Page, addressOf = address, extensions: RendererExtension[] = []): string {
  const anchors = anchorsOf(page);
  const markdown = new Marked({
    extensions,
    renderer: {
      code(token) {
        const fence = fenceOf(token);
        return fence.language === "blossom-lab" ? figure(fence) : codeBlock(fence);
      },
      heading(token) {
        const [tag, id] = [`h${token.depth}`, anchors.get(token)];
        const anchor = `<a class="anchor" href="#${id}" aria-label="Link to this section">#</a>`;
        return `<${tag} id="${id}">${this.parser.parseInline(token.tokens)}${token.depth > 1 ? anchor : ""}</${tag}>\n`;
      },
      // The search leads to a term of the glossary by its row.
      tablerow({ text }) {
        const term =
          page.source === GLOSSARY && /^<td>(.*?)<\/td>/.exec(text)?.[1].replace(/<.*?>|&.*?;/g, "");
        return term ? `<tr id="${anchorFor(term)}">\n${text}</tr>\n` : false;
      },
      // Source files are not published, so a link to one stays as its text.
      link({ href, tokens }: Tokens.Link) {
        const [to, text] = [addressOf(page, href), this.parser.parseInline(tokens)];
        return to ? `<a href="${escapeHtml(to)}">${text}</a>` : text;
      },
      image: ({ href, text }) =>
        `<img src="${escapeHtml(addressOf(page, href) ?? "")}" alt="${escapeHtml(text)}">`,
    },
  });
  return markdown
    .parser(page.tokens)
    .replace(/<table>.*?<\/table>/gs, '<div class="table" tabindex="0">$&</div>');
}

function contents(current: Page, sections: Section[]): string {
  const headings = [...anchorsOf(current)]
    .filter(([heading]) => heading.depth === 2)
    .map(([heading, id]) => `<li><a href="#${id}">${escapeHtml(plainText(heading.tokens))}</a></li>`);
  const item = (page: Page) => {
    const here = page === current;
    const title = page.source === "README.md" ? "Overview" : escapeHtml(page.title);
    const link = `<a href="${from(current, sitePath(page.source) ?? "")}"${here ? ' aria-current="page"' : ""}>${title}</a>`;
    return `<li>${link}${here && headings.length > 1 && page.source !== "docs/contents.md" ? `<ul>${headings.join("")}</ul>` : ""}</li>`;
  };
  // A newcomer sees the first steps and the tasks. Any other group is folded until the reader is in it.
  const group = ({ title, pages }: Section, i: number) => {
    const list = `<ul>${pages.map(item).join("\n")}</ul>`;
    const open = i === 1 || pages.includes(current) ? " open" : "";
    return title ? `<details${open}><summary>${escapeHtml(title)}</summary>${list}</details>` : list;
  };
  return sections.map(group).join("\n");
}

/** What the server shows at a mistyped address. It makes each `./` lead to the site's root from there. */
export const MISSING_PAGE = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>No such page · Blossom Lab</title>
<link rel="icon" href="./manual/mark.svg">
<link rel="stylesheet" href="./manual/manual.css">
<script src="./start.js"></script>
</head>
<body>
<header>${siteLinks(".", "./manual/mark.svg")}</header>
<main>
<h1>There is no page at this address</h1>
<p>It may be mistyped, or the link may have been cut short. You can go on from the <a href="./learn/">list of lessons</a>,
the <a href="./manual/contents.html">contents of the manual</a> or <a href="./course/">your online homework</a>.</p>
</main>
</body>
</html>
`;

export function renderPage(page: Page, sections: Section[]): string {
  const root = from(page, ".");
  const body = article(page);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.source === "README.md" ? "" : `${escapeHtml(page.title)} · `}Blossom Lab manual</title>
<link rel="icon" href="${root}/manual/mark.svg">
<link rel="stylesheet" href="${root}/manual/manual.css">
<script src="${root}/start.js"></script>
<script type="module" src="${root}/manual/manual.js"></script>
${page.source === GLOSSARY ? "" : `<script src="${root}/terms.js" defer></script>`}
${body.includes("<blossom-lab") ? `<script src="${root}/embed.js" defer></script>` : ""}
</head>
<body>
<header>
${siteLinks(root, `${root}/manual/mark.svg`, "Manual")}
<bl-search></bl-search>
<nav aria-label="Manual"><a href="#manual-contents">Contents</a></nav>
</header>
<main>
${body}</main>
<nav id="manual-contents" aria-label="Contents">
${contents(page, sections)}
</nav>
</body>
</html>
`;
}
