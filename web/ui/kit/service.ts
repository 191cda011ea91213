/**
 * Whether `blossom-lab serve` is behind this site, for a page one folder below the root. Undefined if nothing answers.
 * Some static hosts answer every address with their front page, so a page of HTML counts as no.
 */
export async function isServed(): Promise<boolean | undefined> {
  try {
    const { ok, status, headers } = await fetch("../healthz");
    if (status >= 500) return undefined;
    return ok && !headers.get("Content-Type")?.includes("html");
  } catch {
    return undefined;
  }
}
