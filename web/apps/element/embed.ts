// The site's embed.js, which snippets point to. It tells elements where the playground is, and loads the modules.
// A page on another origin can import those only if the host sends CORS headers; the standalone script needs none.
import "../../ui/kit/old-browsers.ts";

function load(own: HTMLScriptElement): void {
  const site = new URL(".", own.src).href;

  (window as { BLOSSOM_LAB_SITE_URL?: string }).BLOSSOM_LAB_SITE_URL ??= site;

  // The page has the element already, or a message in its place.
  if (customElements.get("blossom-lab")) return;
  import(`${site}element/blossom-lab.js`).catch(() => {
    const script = document.createElement("script");
    script.src = `${site}blossom-lab.standalone.js`;
    script.nonce = own.nonce;
    document.head.append(script);
  });
}

const running = typeof document !== "undefined" && document.currentScript;
if (running) load(running as HTMLScriptElement);
