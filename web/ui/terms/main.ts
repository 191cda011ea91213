// The site's terms.js, which is built alone and lies at the site's root.
import type { Term } from "./find.ts";
import { markTerms } from "./marking.ts";

/** The build writes the glossary in. */
declare const GLOSSARY: Term[];

markTerms(GLOSSARY, new URL(".", (document.currentScript as HTMLScriptElement).src));
