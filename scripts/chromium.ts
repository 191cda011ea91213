import { existsSync } from "node:fs";
import { which } from "./shell.ts";

const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

export function findChromium(): string | undefined {
  return (
    process.env.BLOSSOM_LAB_CHROMIUM ??
    which("chromium", "chromium-browser", "google-chrome-stable", "google-chrome") ??
    [MAC_CHROME].find(existsSync)
  );
}

/** Options for Playwright's `chromium.launch`. Chromium's sandbox does not start as root. */
export const launchOptions = () => ({
  executablePath: findChromium(),
  args: ["--disable-gpu", "--disable-quic", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
});

/**
 * The same engine without the browser around it, where that is installed. It opens a page for less than half the
 * processor time, but has no profiles or settings.
 */
export const leanLaunchOptions = () => ({
  ...launchOptions(),
  executablePath: process.env.BLOSSOM_LAB_CHROMIUM ?? which("chromium-headless-shell") ?? findChromium(),
});
