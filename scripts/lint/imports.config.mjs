// Which way imports may point, for dependency-cruiser. docs/architecture.md has the picture.
const LAYERS = [
  ["wasm"],
  ["web/library/base"],
  ["web/library/model"],
  ["web/library/kinds"],
  ["web/library/methods"],
  ["web/library/solver"],
  ["formats", "replay", "drawing", "editing", "homework"].map((folder) => `web/library/${folder}`),
  ["web/ui"],
  ["web/apps"],
];

const inAny = (folders) => `^(${folders.join("|")})/`;
const rule = (name, from, to, more) => ({ name, severity: "error", from, to, ...more });

export default {
  forbidden: [
    ...LAYERS.slice(0, -1).map((folders, i) =>
      rule("points-to-a-later-layer", { path: inAny(folders) }, { path: inAny(LAYERS.slice(i + 1).flat()) }),
    ),
    rule("files-import-each-other", {}, { circular: true }),
    rule("folders-import-each-other", { path: "^web/[^/]+/[^/]+" }, { circular: true }, { scope: "folder" }),
    rule(
      "app-imports-another",
      { path: "^web/apps/([^/]+)/" },
      { path: "^web/apps/", pathNot: "^web/apps/$1/" },
    ),
    rule(
      "facet-imports-its-table",
      { path: "^web/library/(kinds|methods)/[^/]+/" },
      { path: "^web/library/$1/[^/]+$" },
    ),
    rule(
      "reaches-into-the-bridge",
      { path: "^web/" },
      { path: "^wasm/", pathNot: "^wasm/runtime/(protocol|message|node|browser)\\.ts$" },
    ),
    rule("library-needs-a-page", { path: "^web/library/" }, { path: "node_modules/@?lit" }),
  ],
  options: {
    doNotFollow: { path: "node_modules|^build/" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "default"] },
  },
};
