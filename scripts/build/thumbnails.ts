// Prints the site's thumbnails.json: each example of the gallery, solved and drawn small.
import { EXAMPLES } from "../../web/apps/playground/gallery.ts";
import { thumbnailOf } from "../../web/apps/playground/thumbnail.ts";

const entries = [];
for (const { id, document } of EXAMPLES) entries.push([id, await thumbnailOf(document)]);
console.log(JSON.stringify(Object.fromEntries(entries)));
