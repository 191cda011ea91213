// What every page of the site runs before it is first drawn. It is built alone, as start.js.
import "./old-browsers.ts";
import { keepOffline } from "./offline.ts";
import { followScheme } from "./scheme.ts";

followScheme();

// The development server runs this as a module, which has no current script, and so keeps nothing offline.
const own = document.currentScript;
if (own instanceof HTMLScriptElement) keepOffline(new URL(".", own.src).href);
