// The one setting for where links and snippets point: BLOSSOM_LAB_SITE_URL, as an environment variable of the build
// or as a global of the page. The site's embed.js sets the global to wherever it is served from.

/** The address of the hosted site, ending in a slash, if anything says where it is. */
export function configuredSiteUrl(): string | undefined {
  const setting: string | undefined =
    import.meta.env?.BLOSSOM_LAB_SITE_URL ||
    (globalThis as { BLOSSOM_LAB_SITE_URL?: string }).BLOSSOM_LAB_SITE_URL;
  return typeof setting === "string" && setting ? asFolder(setting) : undefined;
}

/** For the site's own pages: the setting, or else the root as the page sees it (`..` from the classroom). */
export function siteUrl(rootFromPage = "."): string {
  return configuredSiteUrl() ?? new URL(rootFromPage, location.href).href;
}

/** An address that an element may link to: never `none`, and never a script. */
export function linkableSite(url: string | undefined): string | undefined {
  if (!url || url === "none") return undefined;
  const { protocol, href } = Object.assign(document.createElement("a"), { href: asFolder(url) });
  return /^(https?|file):$/.test(protocol) ? href : undefined;
}

function asFolder(url: string): string {
  return url.endsWith("/") || url.endsWith(".html") ? url : `${url}/`;
}
