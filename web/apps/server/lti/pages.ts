// The few pages that a person sees between a platform and the course pages.
import type { Context } from "hono";
import { html } from "hono/html";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { badField } from "../refusal.ts";
import { type FrameTask, frameScript } from "./frame-script.ts";

/** What the browser has brought, in a form or in the address. */
export async function fieldsOf(c: Context): Promise<Record<string, string>> {
  const text = c.req.method === "POST" ? await c.req.text() : new URL(c.req.url).search;
  if (/%00|\0/.test(text)) throw badField("", "The platform's message holds a null character.");
  return Object.fromEntries(new URLSearchParams(text));
}

export const SCRIPT = `(${frameScript})();`;

export const STYLES = `
  :root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif; }
  main { max-width: 34rem; margin: 12vh auto; padding: 0 1rem; overflow-wrap: anywhere; }
  h1 { font-size: 1.35rem; line-height: 1.25; }
  .button {
    display: inline-block; padding: 0.6rem 1rem; border: 0; border-radius: 0.5rem; background: #2457c5; color: white;
    font: inherit; font-weight: 600; text-decoration: none; cursor: pointer;
  }
`;

type Markup = ReturnType<typeof html>;

export const notice = (title: string, text: string, action?: Markup) =>
  html`<h1>${title}</h1><p>${text}</p>${action}`;

/** What shows while the script works, and what takes its place if it fails. */
export const waiting = (otherwise: Markup) =>
  html`<section><p role="status">Opening Blossom Lab…</p></section>
    <section id="otherwise" role="alert" hidden>${otherwise}</section>`;

export function page(c: Context, status: ContentfulStatusCode, content: Markup, task?: FrameTask) {
  return c.html(
    html`<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>Blossom Lab</title>
          <link rel="stylesheet" href="/lti/page.css" />
          ${task && html`<script defer src="/lti/page.js"></script>`}
        </head>
        <body data-task="${task && JSON.stringify(task)}"><main>${content}</main></body>
      </html>`,
    status,
  );
}
