// A SCORM 1.2 package: one page that holds the sheet and reports its own score.
import { hash } from "../generator-1.ts";
import { keyOf } from "../kept-work.ts";
import type { Sheet } from "../sheet.ts";
import { sheetStamp } from "../stamp.ts";
import { escapeMarkup, type Files, STANDALONE } from "./package.ts";
import { launch } from "./scorm-launcher.ts";

function manifest(identifier: string, title: string, paths: string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="${identifier}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${title}</title>
      <item identifier="sheet" identifierref="page">
        <title>${title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
${paths.map((path) => `      <file href="${path}"/>`).join("\n")}
    </resource>
  </resources>
</manifest>
`;
}

const page = (title: string) => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
  </head>
  <body>
    <main><p role="alert"></p></main>
    <script src="${STANDALONE}"></script>
    <script src="launch.js"></script>
  </body>
</html>
`;

export function scormPackage(sheet: Sheet, scripts: Files): Files {
  const text = JSON.stringify(sheet);
  const title = escapeMarkup([...(sheet.title || "Blossom Lab")].slice(0, 200).join(""));
  const files = {
    "index.html": page(title),
    "launch.js": `(${launch})(window, ${JSON.stringify(text)}, ${JSON.stringify(keyOf(sheetStamp(sheet), ""))});\n`,
    ...scripts,
  };
  return { "imsmanifest.xml": manifest(`blossom-lab-${hash(text)}`, title, Object.keys(files)), ...files };
}
